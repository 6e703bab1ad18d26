package dev.spandrel.infra;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;

/** Loads the demo study on the first start. One that the user has changed or deleted is left as it is. */
final class Demo {
    private Demo() {}

    static void loadOnce(Path home, DataFolder folder, String url) throws IOException, InterruptedException {
        Path mark = folder.root().resolve("demo-loaded");
        if (Files.exists(mark)) {
            return;
        }
        System.err.println("  loading the demo");
        HttpClient http =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        HttpRequest.Builder request = HttpRequest.newBuilder().header("Authorization", "Bearer " + folder.adminToken());
        HttpResponse<String> loaded = http.send(
                request.copy()
                        .uri(URI.create(url + "/api/studies/demo?reason=First+start"))
                        .header("Content-Type", "application/yaml")
                        .header("If-None-Match", "*")
                        .PUT(HttpRequest.BodyPublishers.ofFile(home.resolve("examples/demo.yaml")))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
        if (loaded.statusCode() != 202 && loaded.statusCode() != 412) {
            throw new StartException("the demo was refused: " + loaded.body());
        }
        Files.writeString(mark, "");
        HttpResponse<String> results = http.send(
                request.uri(URI.create(url + "/api/studies/demo/results/risk?atLeast=1&wait=120"))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
        if (results.statusCode() != 200) {
            System.err.println("warning: the demo has no results: " + results.body());
        }
    }
}
