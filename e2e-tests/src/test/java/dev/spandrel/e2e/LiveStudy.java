package dev.spandrel.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Supplier;

/** A study on the platform. It keeps each acknowledged change, so that `spandrel assess` can judge the results. */
public final class LiveStudy {
    private final Platform platform;
    private final String id;
    private final Path file;
    private final Map<Long, String> acknowledged = Collections.synchronizedMap(new TreeMap<>());

    public LiveStudy(Platform platform, String id, Path file) {
        this.platform = platform;
        this.id = id;
        this.file = file;
        assertThat(accepted(request().body(Platform.read(file)).put(path("")))).isEqualTo(1);
    }

    public String id() {
        return id;
    }

    public String path(String rest) {
        return "/api/studies/" + id + rest;
    }

    public RequestSpecification request() {
        return platform.admin().contentType("application/yaml");
    }

    public long change(String change) {
        return change(request(), change);
    }

    long change(RequestSpecification request, String change) {
        long revision = accepted(request.body(change).patch(path("")));
        assertThat(acknowledged.put(revision, change))
                .as("another change with revision " + revision)
                .isNull();
        return revision;
    }

    /** Sends a change again and again under one idempotency key, as a careful client does during a fault. */
    long insist(Supplier<RequestSpecification> request, String change) {
        String key = UUID.randomUUID().toString();
        return await().atMost(Platform.PATIENCE)
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(300))
                .ignoreExceptions()
                .until(() -> change(request.get().header("Idempotency-Key", key), change), revision -> true);
    }

    long revision() {
        return acknowledged.size() + 1L;
    }

    public JsonNode get(String rest) {
        Response response = platform.admin().urlEncodingEnabled(false).get(path(rest));
        assertThat(response.statusCode()).as(response.asString()).isEqualTo(200);
        return Cli.json(response.asString());
    }

    /** The results of the last acknowledged change. */
    public JsonNode results() {
        return get("/results?wait=120&atLeast=" + revision());
    }

    JsonNode assertEqualsAssess() {
        JsonNode results = results();
        assertThat(results.path("revision").asLong()).isEqualTo(revision());
        assertSameTables(results, assess(results.path("at").asText(), acknowledged.values()));
        return results;
    }

    JsonNode assess(String at, Collection<String> changes) {
        try {
            List<String> arguments = new ArrayList<>(List.of("assess", file.toString(), "--json", "--at", at));
            for (String change : changes) {
                Path saved = Files.createTempFile(
                        Files.createDirectories(platform.data().resolve("changes")), id, ".txt");
                arguments.addAll(
                        List.of("--change", Files.writeString(saved, change).toString()));
            }
            return Cli.json(Cli.run(Map.of(), arguments.toArray(String[]::new)).ok());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** To the last digit. */
    static void assertSameTables(JsonNode actual, JsonNode expected) {
        assertThat(expected.path("risk")).hasSize(1);
        expected.forEachEntry((table, rows) -> {
            if (!Set.of("revision", "at", "cause", "status").contains(table)) {
                assertThat(actual.get(table)).as(table).isEqualTo(rows);
            }
        });
    }

    /** The first row of a table with this value in this field. */
    static JsonNode row(JsonNode results, String table, String field, String value) {
        return results.path(table)
                .valueStream()
                .filter(row -> row.path(field).asText().equals(value))
                .findFirst()
                .orElseThrow();
    }

    static double risk(JsonNode results) {
        return results.at("/risk/0/total").doubleValue();
    }

    private static long accepted(Response response) {
        if (response.statusCode() != 202) {
            throw new IllegalStateException(response.statusCode() + " " + response.asString());
        }
        return Cli.json(response.asString()).path("revision").asLong();
    }
}
