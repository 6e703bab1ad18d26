package dev.spandrel.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Readings by the route, the topic and a polled gauge. */
class ReadingsIT {
    private static final Path CASE = Platform.HOME.resolve("cli/src/test/resources/cases/monitoring/sensors.yaml");

    private final Platform platform = Platform.shared();

    private Response post(String token, LiveStudy study, String body) {
        return platform.as(token)
                .contentType("text/csv")
                .body(body.getBytes(UTF_8))
                .post(study.path("/readings"));
    }

    private JsonNode send(LiveStudy study, String body) {
        Response response = post(platform.adminToken(), study, body);
        assertThat(response.statusCode()).as(response.asString()).isEqualTo(202);
        return Cli.json(response.asString());
    }

    private static String river(Instant time, double value) {
        return "time,river\n" + time + "," + value + "\n";
    }

    private static JsonNode awaitRiver(LiveStudy study, String field, String value) {
        return await().atMost(Platform.PATIENCE)
                .pollInterval(Duration.ofMillis(300))
                .until(
                        study::results,
                        results -> LiveStudy.row(results, "sensors", "sensor", "river")
                                .path(field)
                                .asText()
                                .equals(value));
    }

    @Test
    void equalsAssessWhateverTheOrderAndSurvivesABackup() throws IOException {
        LiveStudy study = new LiveStudy(platform, "gauged", CASE);
        Instant now = Instant.now();
        Random random = new Random(1);
        List<String> rows = new ArrayList<>();
        for (int hour = 1; hour < 40 * 24; hour++) {
            rows.add(now.minus(hour, ChronoUnit.HOURS) + "," + (100 + random.nextInt(100)) + ",2\n");
        }
        Collections.shuffle(rows, random);
        rows.add(0, now + ",150,5.5\n");
        String header = "time,strain,river\n";
        Path file = Files.writeString(platform.data().resolve("gauged.csv"), header + String.join("", rows));
        send(study, header + String.join("", rows.subList(0, 500)));
        assertThat(platform.cli("send", study.id(), file.toString()).ok()).contains("Accepted 1920 readings");
        long revision = send(study, Files.readString(file)).path("revision").asLong();
        assertThat(revision).isEqualTo(3);

        JsonNode results = study.get("/results?wait=120&atLeast=" + revision);
        assertThat(results.at("/condition/0/measuredDays").asInt()).isBetween(39, 40);
        assertThat(results.at("/risk/0/closureCostPerDay").asDouble()).isEqualTo(4000);
        LiveStudy.assertSameTables(
                results,
                Cli.json(Cli.run(
                                Map.of(),
                                "assess",
                                CASE.toString(),
                                "--json",
                                "--readings",
                                file.toString(),
                                "--at",
                                results.path("at").asText())
                        .ok()));
        JsonNode chart = study.get("/readings?sensor=river&from=2020-01-01&points=10");
        assertThat(chart.path("count").asInt()).isEqualTo(960);
        assertThat(chart.at("/points/9/max").asDouble()).isEqualTo(5.5);

        // Loading the study again is no all-clear.
        long loaded = study.request()
                .body(Platform.read(CASE))
                .put(study.path(""))
                .jsonPath()
                .getLong("revision");
        assertThat(study.get("?revision=" + loaded).path("sensorStates")).hasSize(2);

        Path backup = platform.data().resolve("gauged.jsonl.gz");
        platform.cli("backup", backup.toString(), "--study", study.id()).ok();
        platform.admin().delete(study.path("")).then().statusCode(204);
        assertThat(platform.sql("select count(*) from reading where sensor not in (select id from sensor)"))
                .isEqualTo("0");
        platform.cli("restore", backup.toString()).ok();
        assertThat(study.get("/readings?sensor=river&from=2020-01-01&points=10"))
                .isEqualTo(chart);
        assertThat(send(study, Files.readString(file)).path("revision").asLong())
                .isEqualTo(loaded);
    }

    @Test
    void oldReadingsGoButEachSensorsLatestAndTheDailyMaximaStay() {
        LiveStudy study = new LiveStudy(platform, "swept", CASE);
        Instant today = Instant.now().truncatedTo(ChronoUnit.DAYS);
        StringBuilder table = new StringBuilder("time,strain,river\n");
        for (int day = 1; day <= 100; day++) {
            table.append(today.minus(day, ChronoUnit.DAYS))
                    .append(',')
                    .append(100 + day)
                    .append(",\n");
        }
        // More than one transaction removes.
        for (int second = 0; second < 25_000; second++) {
            table.append(today.minus(95, ChronoUnit.DAYS).plusSeconds(second)).append(",,4\n");
        }
        send(study, table.toString());

        Function<String, Integer> count = sensor -> study.get("/readings?from=2000-01-01&sensor=" + sensor)
                .path("count")
                .asInt();
        await().atMost(Platform.PATIENCE).until(() -> count.apply("river") == 1 && count.apply("strain") <= 90);
        assertThat(count.apply("strain")).isBetween(89, 90);
        send(study, "time,strain\n" + today.minusSeconds(1) + ",300\n");
        assertThat(study.get("").at("/dailyMaxima/0/values")).hasSize(100);
        awaitRiver(study, "limit", "watch");
    }

    @Test
    void oneOfManySensorsIsStoredAloneAndAReadingThatAnotherReplicaHasDoesNoHarm(@TempDir Path folder)
            throws IOException {
        LiveStudy study = new LiveStudy(platform, "many-sensors", CASE);
        String asset = study.get("").at("/sensors/0/asset").toString();
        study.change(IntStream.range(0, 300)
                .mapToObj(i -> "{id: s" + i + ", asset: " + asset + "}")
                .collect(Collectors.joining(",", "sensors: [", "]")));
        Instant start = Instant.now().minusSeconds(10).truncatedTo(ChronoUnit.SECONDS);
        send(
                study,
                IntStream.range(0, 300)
                        .mapToObj(i -> "s" + i + "," + start + ",1\n")
                        .collect(Collectors.joining("", "sensor,time,value\n", "")));
        send(study, river(start, 1));
        platform.sql("insert into reading select id, %d, 2 from sensor where study = 'many-sensors' and name = 'river'"
                .formatted(start.plusSeconds(1).toEpochMilli()));
        send(study, river(start.plusSeconds(1), 5.5));
        long last = study.change("name: Renamed");

        assertThat(
                        platform.sql(
                                "select count(*) from revision where study = 'many-sensors' and head_json like '%recentSensorStates%'"))
                .isEqualTo("3");
        JsonNode results = study.get("/results?wait=120&atLeast=" + last);
        Path stored =
                Files.writeString(folder.resolve("study.json"), study.get("").toString());
        LiveStudy.assertSameTables(
                results,
                Cli.json(platform.cli(
                                "assess",
                                stored.toString(),
                                "--json",
                                "--at",
                                results.path("at").asText())
                        .ok()));
        assertThat(results.at("/risk/0/closureCostPerDay").asDouble()).isEqualTo(4000);
    }

    @Test
    void aSensorsTokenCanOnlySendAndABadReadingBlocksNothing() {
        LiveStudy study = new LiveStudy(platform, "tokened", CASE);
        String token = platform.token("sensor", study.id());
        Response response = post(token, study, river(Instant.now(), 4) + "yesterday,9\n2999-01-01T00:00:00Z,9\n");
        assertThat(response.jsonPath().getList("faults.line")).containsExactly(3, 4);
        awaitRiver(study, "limit", "watch");
        assertThat(post(token, study, "time,rivr\n2020-01-01,1\n").asString()).contains("did you mean river?");
        for (String path : List.of("/api/studies", study.path(""), study.path("/readings/latest"), "/q/metrics")) {
            platform.as(token).get(path).then().statusCode(403);
        }
        platform.as(token).body("name: x").patch(study.path("")).then().statusCode(403);
        platform.as(token).body("x").post("/api/studies/other/readings").then().statusCode(403);
        for (String role : List.of("viewer", "agency")) {
            post(platform.token(role, study.id()), study, river(Instant.now(), 1))
                    .then()
                    .statusCode(403);
        }
    }

    @Test
    void aHoveringValueStaysPassedAndSilenceIsNoticed() {
        LiveStudy study = new LiveStudy(platform, "hovering", CASE);
        Instant start = Instant.now().minusSeconds(60);
        long revision = 0;
        for (int i = 0; i < 40; i++) {
            revision = send(study, river(start.plusSeconds(i), i % 2 == 0 ? 3.51 : 3.49))
                    .path("revision")
                    .asLong();
        }
        assertThat(revision).isEqualTo(6);
        assertThat(send(study, river(Instant.now(), 5.1)).path("revision").asLong())
                .isEqualTo(7);
        study.change("sensors: [{id: river, silentMinutes: 0.05}]");
        JsonNode silent = awaitRiver(study, "silent", "true");
        assertThat(silent.at("/cause/reason").asText()).isEqualTo("river fell silent");
        assertThat(silent.at("/risk/0/closureCostPerDay").asDouble()).isEqualTo(4000);
    }

    @Test
    void takesSignedReadingsFromTheTopicWithAKeyThatCanChangeNothing() throws GeneralSecurityException {
        LiveStudy study = new LiveStudy(platform, "streamed", CASE);
        KeyPair keys = KeyPairGenerator.getInstance("Ed25519").generateKeyPair();
        String pem = Base64.getEncoder().encodeToString(keys.getPublic().getEncoded());
        platform.admin()
                .body(pem)
                .put(study.path("/keys/logger?for=readings"))
                .then()
                .statusCode(204);
        String readings = """
                {"study": "streamed", "readings": [{"sensor": "river", "time": "%s", "value": 4}, {"sensor": "lake", "time": "2020-01-01", "value": 1}]}""";
        Subscriber.publish(platform, "spandrel.readings", study.id(), "not signed");
        Subscriber.publish(platform, "spandrel.readings", study.id(), signed(keys, readings.formatted(Instant.now())));
        Subscriber.publish(
                platform,
                "spandrel.changes",
                study.id(),
                signed(keys, "{\"study\": \"streamed\", \"id\": \"1\", \"change\": {\"threats\": []}}"));
        awaitRiver(study, "limit", "watch");
        try (Subscriber rejected = new Subscriber(platform, "spandrel.rejected")) {
            assertThat(rejected.awaitEvents(study.id(), events -> events.size() == 2)
                            .toString())
                    .contains("unknown sensor", "spandrel.readings", "the signature is not");
        }
    }

    private static String signed(KeyPair keys, String payload) throws GeneralSecurityException {
        Signature signature = Signature.getInstance("Ed25519");
        signature.initSign(keys.getPrivate());
        signature.update(payload.getBytes(UTF_8));
        return """
                {"data": {"study": "streamed", "key": "logger", "payload": "%s", "signature": "%s"}}""".formatted(
                        Base64.getEncoder().encodeToString(payload.getBytes(UTF_8)),
                        Base64.getEncoder().encodeToString(signature.sign()));
    }

    @Test
    void pollsAGaugeInFeet() {
        LiveStudy study = new LiveStudy(platform, "polled-gauge", CASE);
        study.change("sensors: [{id: river, channel: '01491000:00065'}]");
        Outside.SERVER.pages.put("/gauge", """
                {"features": [{"properties": {"monitoring_location_id": "USGS-01491000", "parameter_code": "00065",
                  "time": "%s", "unit_of_measure": "ft", "value": "12.5"}}]}""".formatted(Instant.now()));
        awaitRiver(study, "limit", "watch");
        assertThat(study.get("/readings/latest").at("/0/value").asDouble()).isEqualTo(12.5 * 0.3048);
    }

    @Test
    void theDemosFloodClosesARoadAndMakesAResponsePay() {
        LiveStudy study = platform.load("flooded", "demo");
        JsonNode calm = study.results();
        platform.cli(
                        "send",
                        study.id(),
                        Platform.HOME.resolve("examples/demo-flood.csv").toString(),
                        "--play",
                        "1")
                .ok();
        JsonNode flood = awaitRiver(study, "closes", "true");
        assertThat(LiveStudy.row(calm, "responses", "measure", "flood-barriers")
                        .path("dailyNetBenefit")
                        .asDouble())
                .isNegative();
        assertThat(LiveStudy.row(flood, "responses", "measure", "flood-barriers")
                        .path("dailyNetBenefit")
                        .asDouble())
                .isPositive();
        assertThat(flood.at("/risk/0/closureCostPerDay").asDouble()).isPositive();
        assertThat(flood.path("plan")).isEqualTo(calm.path("plan"));
        JsonNode alerts = await().atMost(Platform.PATIENCE)
                .until(
                        () -> study.get("/active-alerts"),
                        list -> list.path("revision").asLong()
                                >= flood.path("revision").asLong());
        assertThat(alerts.findValuesAsText("kind")).as(alerts.toString()).containsExactly("journey-cut", "limit");
        assertThat(alerts.at("/alerts/1/severity").asText()).isEqualTo("critical");
        assertThat(platform.sql("select next_boundary - now() between '0' and '1 day' from study where id = 'flooded'"))
                .isEqualTo("t");
    }

    @Test
    @Tag("slow")
    void losesNoAcknowledgedReadingWhenTheGatewayAndTheDatabaseAreKilled() {
        LiveStudy study = new LiveStudy(platform, "killed-gauge", CASE);
        Instant start = Instant.now().minusSeconds(3600);
        AtomicInteger acknowledged = new AtomicInteger();
        AtomicBoolean stop = new AtomicBoolean();
        CompletableFuture<Void> logger = CompletableFuture.runAsync(() -> {
            while (!stop.get()) {
                String body = river(start.plusMillis(acknowledged.get()), 5.5);
                await().atMost(Platform.PATIENCE)
                        .pollDelay(Duration.ofMillis(20))
                        .pollInterval(Duration.ofMillis(300))
                        .ignoreExceptions()
                        .until(() -> post(platform.adminToken(), study, body).statusCode() == 202);
                acknowledged.incrementAndGet();
            }
        });
        for (String process : List.of("gateway", "postgres")) {
            int before = acknowledged.get();
            await().atMost(Platform.PATIENCE).until(() -> acknowledged.get() > before + 10);
            platform.kill(process);
        }
        int before = acknowledged.get();
        await().atMost(Platform.PATIENCE).until(() -> acknowledged.get() > before + 10);
        stop.set(true);
        logger.join();
        assertThat(study.get("/readings?sensor=river").path("count").asInt()).isEqualTo(acknowledged.get());
        awaitRiver(study, "limit", "close");
    }
}
