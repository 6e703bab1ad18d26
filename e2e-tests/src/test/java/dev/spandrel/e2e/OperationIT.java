package dev.spandrel.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import com.mongodb.client.model.Filters;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked outside the checkout: starting, stopping, keeping data and bounding it. */
class OperationIT {
    @TempDir
    static Path folder;

    private static Platform platform;
    private static Path command;

    @BeforeAll
    static void unpackAndStart() throws IOException {
        Platform.closeShared();
        Cli.exec(
                        Map.of(),
                        List.of(
                                "bash",
                                "-c",
                                "tar xf \"$0\"/distribution/target/spandrel-*.tar --strip-components=1 -C \"$1\"",
                                Platform.HOME.toString(),
                                folder.toString()))
                .ok();
        command = folder.resolve("spandrel");
        platform = new Platform(
                command,
                Map.of(
                        "SPANDREL_SWEEP_EVERY",
                        "3s",
                        "SPANDREL_KEEP_RESULTS",
                        "2",
                        "SPANDREL_STORE_TRUST",
                        "2s",
                        // The fixture's readings must not grow old.
                        "SPANDREL_READINGS_KEEP",
                        "36500d"),
                "--no-demo");
    }

    @AfterAll
    static void stopAndLeaveNothingBehind() {
        List<ProcessHandle> children = platform.process("up").descendants().toList();
        assertThat(children).hasSizeGreaterThanOrEqualTo(8);
        platform.close();
        assertThat(children).noneMatch(ProcessHandle::isAlive);
    }

    @Test
    void theArchiveAssesses() {
        assertThat(Cli.exec(Map.of(), List.of(command.toString(), "assess", folder + "/examples/stewart-bridge.yaml"))
                        .ok())
                .contains("Plan");
    }

    @Test
    void theExampleSubscriberPrintsEachRevisionsRisk(@TempDir Path other) throws IOException {
        LiveStudy study = platform.load("followed", "whole-chain");
        Path printed = other.resolve("printed");
        Process subscriber = new ProcessBuilder(
                        Platform.jdk("java"),
                        "-Duser.language=en",
                        "-cp",
                        "infra/target/lib/*",
                        "examples/RiskSubscriber.java",
                        platform.endpoint("kafka"))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(printed.toFile())
                .start();
        try {
            study.change("threats: [{id: device, frequency: 0.2}]");
            String line = String.format(
                    Locale.ENGLISH,
                    "followed revision 2: risk %,.0f a year",
                    study.assertEqualsAssess().at("/risk/0/total").asDouble());
            await().atMost(Platform.PATIENCE)
                    .untilAsserted(() -> assertThat(Platform.read(printed)).containsOnlyOnce(line));
        } finally {
            subscriber.destroyForcibly().onExit().join();
        }
    }

    @Test
    void aTakenPortOrFolderOrAnOldJavaIsSaidPlainly(@TempDir Path other) throws IOException {
        String port = platform.url().replaceFirst(".*:", "");
        assertThat(Cli.exec(Map.of(), List.of(command.toString(), "up", "--port", port, "--data", other.toString()))
                        .err())
                .contains("port " + port + " is taken");
        assertThat(Cli.exec(
                                Map.of(),
                                List.of(
                                        command.toString(),
                                        "up",
                                        "--data",
                                        platform.data().toString()))
                        .err())
                .contains("already running");
        Path java = Files.writeString(
                Files.createDirectory(other.resolve("bin")).resolve("java"),
                "#!/bin/sh\necho 'openjdk version \"11.0.2\"' >&2\n");
        assertThat(java.toFile().setExecutable(true)).isTrue();
        assertThat(Cli.exec(Map.of("JAVA_HOME", other.toString()), List.of(command.toString(), "up"))
                        .err())
                .contains("Java 17 or later is needed");
    }

    @Tag("slow")
    @Test
    void afterItsSupervisorWasKilledANewOneCleansUpAndAllIsStillThere() throws IOException {
        LiveStudy study = platform.load("kept", "whole-chain");
        study.change(FaultsIT.journey(1));
        JsonNode before = study.results();
        List<ProcessHandle> orphans = platform.process("up").children().toList();
        platform.process("up").destroyForcibly();
        platform.process("up").onExit().join();

        platform.start();
        assertThat(Platform.read(platform.data().resolve("up.log"))).contains("left behind");
        assertThat(orphans).noneMatch(orphan -> orphan.info().commandLine().isPresent());
        assertThat(study.results()).isEqualTo(before);
        study.change(FaultsIT.journey(2));
        study.assertEqualsAssess();
    }

    @Test
    void aBackupRestoresHistoryAndResultsOrNothing() throws IOException {
        LiveStudy study = platform.load("saved", "whole-chain");
        study.results();
        study.change("threats: [{id: ship-impact, frequency: 1}]");
        JsonNode results = study.results();
        List<JsonNode> history = List.of(study.get("/revisions"), study.get("/alerts"), study.get("?revision=1"));
        Path backup = folder.resolve("all.backup");
        platform.cli("backup", backup.toString()).ok();
        study.request().body("threats: []").patch(study.path("")).then().statusCode(202);

        Path cut = Files.write(
                folder.resolve("cut.backup"),
                Arrays.copyOf(Files.readAllBytes(backup), (int) Files.size(backup) - 100));
        assertThat(platform.cli("restore", cut.toString(), "--replace").code()).isEqualTo(2);
        assertThat(platform.cli("restore", backup.toString()).err()).contains("already");
        assertThat(study.get("/revisions")).hasSize(3);

        assertThat(platform.cli("restore", backup.toString(), "--replace").ok()).contains("saved");
        assertThat(study.results()).isEqualTo(results);
        assertThat(List.of(study.get("/revisions"), study.get("/alerts"), study.get("?revision=1")))
                .isEqualTo(history);
    }

    @Test
    void oldResultsAreDroppedAndComeBackOnRequest() {
        LiveStudy study = platform.load("swept", "whole-chain");
        JsonNode first = study.results();
        String risk = Cli.json(platform.sql("select result_json from assessment where study = 'swept'"))
                .at("/tables/risk/hash")
                .asText();
        study.change("settings: {valueOfLife: 1234567}");
        JsonNode second = study.results();
        String dropped = Cli.json(
                        platform.sql("select result_json from assessment where study = 'swept' and revision = 2"))
                .at("/tables/risk/hash")
                .asText();
        assertThat(dropped).isNotEqualTo(risk);
        for (int i = 0; i < 3; i++) {
            study.change("settings: {valueOfLife: " + (7_000_000 + i) + "}");
            study.results();
        }
        try (MongoClient store = MongoClients.create(platform.endpoint("store"))) {
            await().atMost(Platform.PATIENCE)
                    .until(() -> store.getDatabase("spandrel")
                                    .getCollection("blobs")
                                    .countDocuments(Filters.eq("_id", dropped + ".0"))
                            == 0);
        }
        assertThat(platform.sql("select count(*) from assessment where study = 'swept'"))
                .isEqualTo("2");
        LiveStudy.assertSameTables(study.get("/results?revision=1&wait=120"), first);
        LiveStudy.assertSameTables(study.get("/results?revision=2&wait=120"), second);
    }

    @Test
    void aMapIsDroppedWithTheLastStudyThatNamesIt() throws IOException {
        MappedStudy study = new MappedStudy(platform, "swept-map");
        study.get("/results?atLeast=1&wait=120");
        String chunk = study.get("").findValue("sha256").asText() + "-0.0";
        try (MongoClient store = MongoClients.create(platform.endpoint("store"))) {
            LongSupplier copies =
                    () -> store.getDatabase("spandrel").getCollection("blobs").countDocuments(Filters.eq("_id", chunk));
            // Long enough for two sweeps, which is what dropping a chunk takes.
            await().during(Duration.ofSeconds(7)).atMost(Platform.PATIENCE).until(() -> copies.getAsLong() == 1);
            platform.admin().delete(study.path("")).then().statusCode(204);
            await().atMost(Platform.PATIENCE).until(() -> copies.getAsLong() == 0);
        }
        assertThat(platform.sql("select count(*) from map_chunk")).isEqualTo("0");
    }

    /** The fixtures are never regenerated: every later release must open them. */
    @Test
    void theDatabaseAndTheBackupOfFormatOneOpenWhole() throws IOException {
        Path fixtures = Platform.HOME.resolve("e2e-tests/src/test/resources/format-1");
        openDatabase(fixtures);
        assertFixture();
        restoreBackup(fixtures);
        assertFixture();
    }

    @Test
    void theDatabaseAndTheBackupOfTheSecondReleaseOpenWhole() throws IOException {
        Path fixtures = Platform.HOME.resolve("e2e-tests/src/test/resources/release-0.2.0");
        openDatabase(fixtures);
        assertAnswers(fixtures);
        restoreBackup(fixtures);
        assertAnswers(fixtures);
    }

    private static void openDatabase(Path fixtures) {
        platform.signal("STOP", "gateway");
        platform.sql(
                "select count(pg_terminate_backend(pid)) from pg_stat_activity where usename = 'spandrel' and backend_type = 'client backend' and pid <> pg_backend_pid()");
        platform.sql(
                "drop schema public cascade; create schema public; " + Platform.read(fixtures.resolve("database.sql")));
        platform.kill("gateway");
        platform.awaitReady("gateway");
    }

    private static void restoreBackup(Path fixtures) throws IOException {
        platform.admin().delete("/api/studies/fixture").then().statusCode(204);
        Path backup = folder.resolve("fixture.backup");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(backup))) {
            Files.copy(fixtures.resolve("backup.jsonl"), out);
        }
        platform.cli("restore", backup.toString()).ok();
    }

    /** Each route must still say all that the release said, and the results must follow from what is stored. */
    private static void assertAnswers(Path fixtures) {
        Cli.json(Platform.read(fixtures.resolve("answers.json"))).forEachEntry((route, stored) -> {
            JsonNode now = Cli.json(
                    platform.admin().get(route).then().statusCode(200).extract().asString());
            assertThat(holds(now, stored)).as("%s gives %s", route, now).isTrue();
        });
        String exported = folder.resolve("exported/study.json").toString();
        platform.cli("export", "fixture", "--out", exported).ok();
        JsonNode results = Cli.json(
                platform.admin().get("/api/studies/fixture/results?wait=120").asString());
        assertThat(results.path("assetHazard")).isNotEmpty();
        // The export has its files read in, so only the platform has the warnings of reading them.
        assertThat(results.at("/warnings/0").asText()).startsWith("alderford.osm: assumed speeds");
        ObjectNode assessed =
                (ObjectNode) Cli.json(platform.cli("assess", exported, "--json").ok());
        LiveStudy.assertSameTables(results, assessed.without("warnings"));
    }

    /** A later release may add fields and rows. */
    private static boolean holds(JsonNode now, JsonNode stored) {
        if (stored.isArray()) {
            return stored.valueStream().allMatch(row -> now.valueStream().anyMatch(each -> holds(each, row)));
        }
        return stored.isObject()
                ? stored.propertyStream().allMatch(field -> holds(now.path(field.getKey()), field.getValue()))
                : now.equals(stored);
    }

    private static void assertFixture() throws IOException {
        Function<String, JsonNode> get = rest -> Cli.json(platform.admin()
                .get("/api/studies/fixture" + rest)
                .then()
                .statusCode(200)
                .extract()
                .asString());
        assertThat(get.apply("/revisions").findValuesAsText("reason")).containsExactly("More shipping", "First load");
        assertThat(get.apply("/alerts").findValuesAsText("subject")).contains("fender");
        assertThat(get.apply("/keys").findValuesAsText("name")).containsExactly("police");
        assertThat(Cli.json(platform.admin().get("/api/tokens").asString()).findValuesAsText("name"))
                .contains("Fixture viewer");
        for (int revision = 1; revision <= 2; revision++) {
            JsonNode document = get.apply("?revision=" + revision);
            assertThat(document.at("/threats/1/frequency").asDouble()).isEqualTo(revision == 1 ? 1e-4 : 1);
            Path file = Files.writeString(folder.resolve("fixture.json"), document.toString());
            LiveStudy.assertSameTables(
                    get.apply("/results?wait=120&revision=" + revision),
                    Cli.json(platform.cli("assess", file.toString(), "--json").ok()));
        }
    }
}
