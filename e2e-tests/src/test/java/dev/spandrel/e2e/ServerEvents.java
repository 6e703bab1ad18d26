package dev.spandrel.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A study's server-sent events, as they arrive. */
final class ServerEvents implements AutoCloseable {
    record Event(String id, String kind, JsonNode data) {}

    private final List<Event> events = new CopyOnWriteArrayList<>();
    private final Stream<String> lines;
    private final Thread reader = new Thread(this::read);

    ServerEvents(Platform platform, String token, String study, String lastEventId) throws Exception {
        this(platform, token, study, lastEventId, "");
    }

    ServerEvents(Platform platform, String token, String study, String lastEventId, String query) throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(
                        URI.create(platform.url() + "/api/studies/" + study + "/events" + query))
                .header("Authorization", "Bearer " + token);
        if (lastEventId != null) {
            request.header("Last-Event-ID", lastEventId);
        }
        HttpResponse<Stream<String>> response = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .build()
                .send(request.build(), HttpResponse.BodyHandlers.ofLines());
        assertThat(response.statusCode()).isEqualTo(200);
        lines = response.body();
        reader.setDaemon(true);
        reader.start();
    }

    private void read() {
        Map<String, String> fields = new HashMap<>();
        try {
            lines.forEach(line -> {
                if (line.contains(":")) {
                    fields.put(
                            line.substring(0, line.indexOf(':')),
                            line.substring(line.indexOf(':') + 1).strip());
                } else if (fields.containsKey("data")) {
                    events.add(new Event(fields.get("id"), fields.get("event"), Cli.json(fields.get("data"))));
                    fields.clear();
                }
            });
        } catch (UncheckedIOException closed) {
            fields.clear();
        }
    }

    List<Event> of(String kind) {
        return events.stream().filter(event -> event.kind().equals(kind)).toList();
    }

    Event awaitResults(long revision) {
        Predicate<Event> wanted = event -> event.data().path("revision").asLong() == revision;
        return await().atMost(Platform.PATIENCE)
                .until(() -> of("results").stream().filter(wanted).findFirst(), Optional::isPresent)
                .orElseThrow();
    }

    boolean hasEnded() {
        return !reader.isAlive();
    }

    @Override
    public void close() {
        lines.close();
    }
}
