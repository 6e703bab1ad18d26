package dev.spandrel.infra;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.http.HttpClient;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ProbeTest {
    @Test
    void aReadyServiceHasNoObstacle() throws IOException {
        assertThat(obstacle(200, "{\"status\": \"UP\"}")).isEmpty();
    }

    @Test
    void onlyTheFailedChecksAreNamed() throws IOException {
        String health = """
                {"status": "DOWN", "checks": [
                  {"name": "Kafka", "status": "UP", "data": {"nodes": "one"}},
                  {"name": "Result store", "status": "DOWN", "data": {"reason": "wrong password"}},
                  {"name": "Topics", "status": "DOWN"}]}
                """;
        assertThat(obstacle(503, health)).contains("Result store is down (wrong password), Topics is down");
    }

    @Test
    void anyOtherAnswerIsNamedByItsStatus() throws IOException {
        assertThat(obstacle(502, "<html>")).contains("it answers with status 502");
        assertThat(obstacle(500, "{\"details\": \"no checks\"}")).contains("it answers with status 500");
    }

    private static Optional<String> obstacle(int status, String body) throws IOException {
        HttpServer service = HttpServer.create(new InetSocketAddress(Ports.HOST, 0), 0);
        service.createContext("/q/health/ready", exchange -> {
            byte[] bytes = body.getBytes(UTF_8);
            exchange.sendResponseHeaders(status, bytes.length);
            exchange.getResponseBody().write(bytes);
            exchange.close();
        });
        service.start();
        try {
            String url = "http://" + Ports.HOST + ":" + service.getAddress().getPort();
            return Probe.ofService(HttpClient.newHttpClient(), url).obstacle();
        } finally {
            service.stop(0);
        }
    }
}
