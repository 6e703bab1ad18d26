package dev.spandrel.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two replicas of every service on three brokers. */
@Tag("slow")
class ScaleOutIT {
    private static Platform platform;

    @BeforeAll
    static void start() throws IOException {
        Platform.closeShared();
        platform = new Platform(
                Platform.HOME.resolve("spandrel"),
                Map.of("KAFKA_MAX_POLL_INTERVAL_MS", "10000"),
                "--no-demo",
                "--replicas",
                "2",
                "--brokers",
                "3");
    }

    @AfterAll
    static void stop() {
        platform.close();
    }

    @Test
    void fiftyStudiesOutliveReplicasAndABrokerAndNoneGoesBackwards() {
        List<LiveStudy> studies = IntStream.range(0, 50)
                .mapToObj(i -> platform.load("city-" + i, "whole-chain"))
                .toList();
        studies.forEach(LiveStudy::results);
        AtomicInteger turn = new AtomicInteger();
        Supplier<RequestSpecification> eitherGateway = () ->
                platform.admin().baseUri(platform.endpoint(turn.incrementAndGet() % 2 == 0 ? "gateway" : "gateway-2"));
        Map<String, Long> seen = new HashMap<>();
        List<String> victims = List.of("consequence-2", "kafka-2", "gateway-2");
        for (String victim : victims) {
            for (LiveStudy study : studies) {
                study.insist(eitherGateway, FaultsIT.journey(victim));
                if (study == studies.get(20)) {
                    platform.kill(victim);
                }
                long published = study.get("/status").path("resultsRevision").asLong();
                assertThat(published).isGreaterThanOrEqualTo(seen.getOrDefault(study.id(), 0L));
                seen.put(study.id(), published);
            }
        }
        JsonNode judged = studies.get(0).assertEqualsAssess();
        try (Subscriber subscriber = new Subscriber(platform, "spandrel.decision-assessed")) {
            for (LiveStudy study : studies) {
                LiveStudy.assertSameTables(study.results(), judged);
                assertThat(subscriber.events(study.id()).stream()
                                .map(event -> event.at("/data/revision").asLong())
                                .toList())
                        .isSorted()
                        .endsWith(1L + victims.size());
            }
        }
    }

    @Test
    void aComputationLongerThanTheConsumersTimeoutsFinishesAndHoldsUpNoOtherStudy(@TempDir Path folder)
            throws IOException {
        platform.awaitReady("consequence-2");
        List<LiveStudy> small = IntStream.range(0, 8)
                .mapToObj(i -> platform.load("town-" + i, "whole-chain"))
                .toList();
        small.forEach(LiveStudy::results);
        LiveStudy huge =
                new LiveStudy(platform, "huge", Files.writeString(folder.resolve("huge.json"), grid(220, 1500)));
        try (Subscriber progress = new Subscriber(platform, "spandrel.progress")) {
            progress.awaitEvents(
                    "huge",
                    events -> events.stream()
                            .anyMatch(event -> event.at("/data/stage").asText().equals("consequence")));
            small.forEach(study -> study.change(FaultsIT.journey(1)));
            small.forEach(LiveStudy::results);
            assertThat(huge.get("/status").path("waitingFor").asText()).isEqualTo("consequence");

            assertThat(huge.get("/results/risk?wait=600").at("/rows/0/indirect").asDouble())
                    .isPositive();
            assertThat(progress.events("huge"))
                    .as("reports, at most one a second")
                    .hasSizeGreaterThan(10);
        }
    }

    /** A square grid in which every link is an asset, and many nodes send trips. */
    private static String grid(int side, int origins) {
        Random random = new Random(1);
        StringJoiner links = new StringJoiner(",");
        for (int node = 0; node < side * side - side; node++) {
            for (int next : node % side == side - 1 ? List.of(node + side) : List.of(node + 1, node + side)) {
                links.add("{\"id\": \"%d-%d\", \"from\": %d, \"to\": %d, \"minutes\": %s}"
                        .formatted(node, next, node, next, 1 + random.nextDouble()));
            }
        }
        String rows = IntStream.range(0, origins)
                .mapToObj(i -> "{\"from\": %d, \"to\": %d, \"trips\": 100}"
                        .formatted(random.nextInt(side * side), random.nextInt(side * side)))
                .collect(Collectors.joining(","));
        return """
                {"network": {"links": [%s]}, "demand": {"rows": [%s]},
                 "assetTypes": [{"id": "road", "damage": {"cost": 1000, "closedDays": 2}}], "threats": [{"id": "slip", "frequency": 1e-4}]}
                """.formatted(links, rows);
    }
}
