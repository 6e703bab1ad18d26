package dev.spandrel.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Walks every route of the OpenAPI description with values that users get wrong. None may be answered with a 5xx. */
class AwkwardValuesIT {
    private static final Platform PLATFORM = Platform.shared();
    private static final String ID = "awkward";
    private static final String STUDY = "/api/studies/" + ID;
    private static final int ROUNDS = Integer.getInteger("awkward.rounds", 1);

    private static final List<String> TEXTS = List.of(
            "",
            " ",
            "a\0b",
            "-1",
            "0",
            "1.5",
            "1e400",
            "99999999999999999999",
            "999999999999999",
            "NaN",
            "null",
            "*",
            "\"",
            "it's",
            "100%",
            "a,b",
            "a/b",
            "a\nb",
            "Brücke 橋 \uD83C\uDF09",
            "\uD800",
            "x".repeat(1500),
            "+999999-01-01T00:00:00Z",
            "-999999999-01-01T00:00:00Z",
            "0000-00-00",
            "9999-12-31T23:59:59-18:00");
    private static final List<String> JSON = List.of(
            "null",
            "true",
            "-1",
            "0",
            "1e308",
            "1e-320",
            "99999999999999999999",
            "[]",
            "[null]",
            "[[]]",
            "{}",
            "{\"\": 1}",
            "{\"a\\u0000\": 1}",
            "{\"id\": null}",
            "[{\"id\": {}}]",
            "{\"file\": \"\"}",
            "[{\"file\": 1}]",
            "{\"dist\": \"\"}");

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Random random = new Random(Long.getLong("awkward.seed", 1));
    private final List<String> failures = new ArrayList<>();
    private LiveStudy study;

    @BeforeEach
    void load() {
        study = PLATFORM.load(ID, "whole-chain");
        study.results();
    }

    @AfterEach
    void noneFailed() {
        PLATFORM.admin().delete(STUDY);
        assertThat(failures).isEmpty();
    }

    private <T> T any(List<T> values) {
        return values.get(random.nextInt(values.size()));
    }

    private void send(String method, String address, Map<String, String> headers, byte[] body, String what) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(PLATFORM.url() + address))
                .header("Authorization", "Bearer " + PLATFORM.adminToken())
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
        headers.forEach(request::header);
        HttpResponse<InputStream> response = http.sendAsync(request.build(), HttpResponse.BodyHandlers.ofInputStream())
                .join();
        try (InputStream answer = response.body()) {
            // Results that are not there yet are a 503 by design.
            if (response.statusCode() >= 500
                    && !new String(answer.readAllBytes(), UTF_8).contains("results are not ready")) {
                String asked = method + " " + address + " " + headers + " " + what;
                failures.add(response.statusCode() + " " + asked.replaceAll("x{20,}", "x..."));
            }
        } catch (IOException e) {
            failures.add(e + " " + method + " " + address);
        }
    }

    @Test
    void inEveryParameterOfEveryRoute() {
        JsonNode paths = Cli.json(PLATFORM.admin().get("/q/openapi?format=json").asString())
                .path("paths");
        assertThat(paths.size()).isGreaterThan(15);
        paths.forEachEntry((route, methods) -> methods.forEachEntry((method, operation) -> {
            List<JsonNode> parameters =
                    new ArrayList<>(operation.path("parameters").valueStream().toList());
            if (route.endsWith("{table}")) {
                for (String name : List.of("filter", "search", "sort", "offset", "limit", "asset")) {
                    parameters.add(Cli.json("{\"in\": \"query\", \"name\": \"" + name + "\"}"));
                }
            }
            for (String name : List.of("Accept", "Content-Type", "Cookie")) {
                parameters.add(Cli.json("{\"in\": \"header\", \"name\": \"" + name + "\"}"));
            }
            for (JsonNode parameter : parameters) {
                call(method, route, parameter, "a\0b");
                for (int i = 0; i < 4 * ROUNDS; i++) {
                    call(method, route, parameter, any(TEXTS));
                }
            }
            for (int i = 0; operation.has("requestBody") && i < 4 * ROUNDS; i++) {
                String body = any(random.nextBoolean() ? TEXTS : JSON);
                String type = any(List.of(
                        "application/json",
                        "text/plain; charset=none",
                        "multipart/form-data",
                        "multipart/form-data; boundary=b",
                        "/"));
                send(method.toUpperCase(), path(route), Map.of("Content-Type", type), body.getBytes(UTF_8), body);
            }
        }));
    }

    private static String path(String route) {
        return route.replace("{id}", ID)
                .replace("{table}", "assetRisk")
                .replace("{list}", "assets")
                .replaceAll("\\{\\w+}", "1");
    }

    private void call(String method, String route, JsonNode parameter, String value) {
        String name = parameter.path("name").asText();
        String encoded = URLEncoder.encode(value, UTF_8).replace("+", "%20");
        String place = parameter.path("in").asText();
        String address = path(place.equals("path") ? route.replace("{" + name + "}", encoded) : route)
                + (place.equals("query") ? "?" + name + "=" + encoded + "&wait=0" : "?wait=0");
        Map<String, String> headers = place.equals("header") ? Map.of(name, value.replaceAll("[^ -~]", "?")) : Map.of();
        // A PUT has no body, so that it makes no study under an awkward id.
        String body = method.equals("patch") || method.equals("post") ? "name: Awkward" : "";
        send(method.toUpperCase(), address, headers, body.getBytes(UTF_8), "");
        if (method.equals("delete") && PLATFORM.admin().get(STUDY).statusCode() == 404) {
            load();
        }
    }

    @Test
    void inAMultipartBody() {
        String whole = "--b\r\nContent-Disposition: form-data; name=\"change\"; filename=\"c.yaml\"\r\n"
                + "Content-Type: text/plain; charset=utf-8\r\nContent-Transfer-Encoding: 8bit\r\n\r\n"
                + "name: Awkward\r\n--b--\r\n";
        List<String> bodies = new ArrayList<>();
        for (int end = 0; end < whole.length(); end += 7) {
            bodies.add(whole.substring(0, end));
        }
        for (String word : List.of("change", "c.yaml", "name=", "form-data", "text/plain", "utf-8", "8bit", ": ")) {
            for (String value : List.of("", "base64", any(TEXTS), any(TEXTS))) {
                bodies.add(whole.replace(word, value));
                bodies.add(whole.replace(word, value).replace("; filename=\"c.yaml\"", ""));
            }
        }
        Map<String, String> type = Map.of("Content-Type", "multipart/form-data; boundary=b");
        bodies.forEach(body -> send("PATCH", STUDY, type, body.getBytes(UTF_8), body));
    }

    @Test
    void inAStudy() {
        ObjectNode sound = (ObjectNode) study.get("");
        sound.withArray("threats")
                .addObject()
                .put("id", "dated")
                .put("validFrom", "2020-01-01")
                .put("validUntil", "2120-01-01");
        for (String time : TEXTS.subList(TEXTS.size() - 4, TEXTS.size())) {
            String change = "threats: [{id: device, validUntil: '" + time + "'}]";
            send("PATCH", STUDY, Map.of(), change.getBytes(UTF_8), change);
        }
        for (int i = 0; i < 120 * ROUNDS; i++) {
            JsonNode document = sound.deepCopy();
            String what = spoil(document);
            String method = any(List.of("PUT", "PATCH", "POST"));
            send(method, STUDY + (method.equals("POST") ? "/what-if" : ""), Map.of(), ascii(document), what);
        }
    }

    @Test
    void inABackupOrARequestForAToken() throws IOException {
        study.change("threats: [{id: ship-impact, frequency: 1}]");
        study.results();
        byte[] backup = PLATFORM.admin().get("/api/backup?study=" + ID).asByteArray();
        List<String> lines = new String(new GZIPInputStream(new ByteArrayInputStream(backup)).readAllBytes(), UTF_8)
                .lines()
                .toList();
        for (int i = 0; i < 40 * ROUNDS; i++) {
            int spoilt = random.nextInt(lines.size());
            JsonNode line = Cli.json(lines.get(spoilt));
            String what = spoil(line);
            ByteArrayOutputStream body = new ByteArrayOutputStream();
            try (OutputStream out = new GZIPOutputStream(body)) {
                for (int each = 0; each < lines.size(); each++) {
                    out.write(each == spoilt ? ascii(line) : lines.get(each).getBytes(UTF_8));
                    out.write('\n');
                }
            }
            if (!what.startsWith("/study/id")) {
                send("POST", "/api/backup?replace=true", Map.of(), body.toByteArray(), what);
                List.of("", "/revisions", "/revisions/2", "/alerts", "/status")
                        .forEach(rest -> send("GET", STUDY + rest, Map.of(), new byte[0], "after " + what));
            }
            JsonNode token = Cli.json("{\"name\": \"Awkward\", \"role\": \"viewer\", \"studies\": [\"awkward\"]}");
            String spoiltToken = spoil(token);
            send("POST", "/api/tokens", Map.of(), ascii(token), spoiltToken);
        }
    }

    /** Java's client will not send such an address. */
    @Test
    void inPercentSignsThatEncodeNothing() throws IOException {
        for (String rest : List.of("/results?whatIf=%zz", "/results/100%", "?omit=%")) {
            try (Socket socket =
                    new Socket("127.0.0.1", URI.create(PLATFORM.url()).getPort())) {
                socket.getOutputStream()
                        .write("GET %s HTTP/1.1\r\nHost: local\r\nAuthorization: Bearer %s\r\n\r\n"
                                .formatted(STUDY + rest, PLATFORM.adminToken())
                                .getBytes(UTF_8));
                assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8))
                        .as(rest)
                        .isEqualTo("HTTP/1.1 400");
            }
        }
    }

    /** Puts an awkward value at a random depth, and says where. */
    private String spoil(JsonNode node) {
        JsonNode value = random.nextBoolean() ? Cli.json(any(JSON)) : TextNode.valueOf(any(TEXTS));
        if (node instanceof ArrayNode list) {
            int index = random.nextInt(list.size());
            if (descends(list.get(index))) {
                return "/" + index + spoil(list.get(index));
            }
            list.set(index, value);
            return "/" + index + " = " + value;
        }
        String key = any(node.properties().stream().map(Map.Entry::getKey).toList());
        if (descends(node.get(key))) {
            return "/" + key + spoil(node.get(key));
        }
        ((ObjectNode) node).set(key, value);
        return "/" + key + " = " + value;
    }

    private boolean descends(JsonNode child) {
        return child.isContainerNode() && !child.isEmpty() && random.nextInt(6) > 0;
    }

    /** With escapes, so that half a surrogate pair arrives as it is. */
    private static byte[] ascii(JsonNode document) {
        StringBuilder text = new StringBuilder();
        document.toString()
                .chars()
                .forEach(c -> text.append(c < 128 ? String.valueOf((char) c) : "\\u%04x".formatted(c)));
        return text.toString().getBytes(UTF_8);
    }
}
