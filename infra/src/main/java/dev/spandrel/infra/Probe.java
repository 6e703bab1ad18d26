package dev.spandrel.infra;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Collectors;

/** Asks a process whether it is ready. */
interface Probe {
    /** What keeps it from being ready; empty once it is. */
    Optional<String> obstacle();

    static Probe ofPort(int port) {
        return () -> Ports.answers(port) ? Optional.empty() : Optional.of("its port is not open");
    }

    static Probe ofService(HttpClient http, String url) {
        HttpRequest request = HttpRequest.newBuilder(URI.create(url + "/q/health/ready"))
                .timeout(Duration.ofSeconds(20))
                .build();
        return () -> http.sendAsync(request, HttpResponse.BodyHandlers.ofString())
                .thenApply(response -> response.statusCode() == 200
                        ? Optional.<String>empty()
                        : failedChecks(response.body())
                                .or(() -> Optional.of("it answers with status " + response.statusCode())))
                .exceptionally(failure -> Optional.of("it does not answer"))
                .join();
    }

    private static Optional<String> failedChecks(String health) {
        try {
            return new ObjectMapper()
                    .readTree(health)
                    .path("checks")
                    .valueStream()
                    .filter(check -> check.path("status").asText().equals("DOWN"))
                    .map(Probe::describe)
                    .reduce((some, more) -> some + ", " + more);
        } catch (JsonProcessingException e) {
            return Optional.empty();
        }
    }

    private static String describe(JsonNode check) {
        String details = check.path("data").valueStream().map(JsonNode::asText).collect(Collectors.joining(", "));
        return check.path("name").asText() + " is down" + (details.isEmpty() ? "" : " (" + details + ")");
    }
}
