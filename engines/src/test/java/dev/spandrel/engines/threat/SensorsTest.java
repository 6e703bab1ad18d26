package dev.spandrel.engines.threat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.spandrel.contracts.binding.Faults;
import dev.spandrel.contracts.readings.Readings;
import dev.spandrel.contracts.readings.SensorReading;
import dev.spandrel.contracts.results.ConsequenceTables;
import dev.spandrel.contracts.results.DecisionTables;
import dev.spandrel.contracts.results.MonitoringTables;
import dev.spandrel.contracts.results.ThreatTables;
import dev.spandrel.contracts.study.Studies;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.engines.Assessment;
import dev.spandrel.engines.Progress;
import dev.spandrel.engines.chain.Chain;
import dev.spandrel.formats.study.StudyFiles;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SensorsTest {
    private static final Instant NOW = Instant.parse("2027-03-01T12:00:00Z");
    private static final Study STUDY = StudyFiles.parse("""
            network:
              links: [{id: deck, from: w, to: e, minutes: 2, kind: bridge}, {id: ring, from: w, to: e, minutes: 14}]
            journeys: [{id: j, from: w, to: e, trips: 1000}]
            assetTypes: [{id: bridge, damage: {cost: 1e6}}]
            assets: [{id: wall, damage: {cost: 1e5}}]
            threats: [{id: scour, frequency: 0.002}]
            sensors:
              - id: river
                asset: "link:deck"
                silentMinutes: 60
                limits:
                  - {id: watch, above: 3, threat: scour, factor: 10}
                  - {id: warning, above: 4, threat: scour, factor: 50}
                  - {id: close, above: 5, closes: true}
              - {id: seep, asset: wall, limits: [{id: wet, below: 0, threat: scour, factor: 10}]}
            measures:
              - {id: riprap, cost: {annual: 5000}, reduces: [{by: 0.9}]}
              - {id: divers, cost: {daily: 500}, reduces: [{by: 0.5}]}
            """);

    private static Assessment assess(Study study, double river, int minutesAgo) {
        List<SensorReading> readings = List.of(
                new SensorReading("river", NOW.plusSeconds(1), 9),
                new SensorReading("river", NOW.minusSeconds(60L * minutesAgo), river),
                new SensorReading("river", NOW.minusSeconds(86_400), 9),
                new SensorReading("seep", NOW, 4 - river));
        return new Chain().assess(Readings.applied(study, readings, NOW), NOW, Progress.NONE);
    }

    private static double rate(Assessment assessment, String asset) {
        return assessment.tables().get(ThreatTables.ASSET_THREATS).stream()
                .filter(row -> row.asset().equals(asset))
                .mapToDouble(ThreatTables.AssetThreat::rate)
                .sum();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPassedLimitMakesAResponsePayAndLeavesThePlan(boolean together) {
        Study study = StudyFiles.change(STUDY, "threats: [{id: scour, together: " + together + "}]");
        Assessment calm = assess(study, 3, 0);
        Assessment flood = assess(study, 4.5, 0);
        assertThat(rate(calm, "link:deck")).isEqualTo(0.002);
        assertThat(rate(flood, "link:deck")).isCloseTo(1, withinPercentage(1e-9));
        assertThat(rate(flood, "wall")).isCloseTo(0.02, withinPercentage(1e-9));
        assertThat(flood.tables().get(ConsequenceTables.RISK).get(0).total())
                .isCloseTo(1_002_000, withinPercentage(1e-6));
        assertThat(calm.tables().get(DecisionTables.RESPONSES).get(0).dailyNetBenefit())
                .isNegative();
        assertThat(flood.tables().get(DecisionTables.RESPONSES).get(0).dailyNetBenefit())
                .isPositive();
        assertThat(assess(study, 6, 0).tables().get(DecisionTables.MEASURES))
                .isEqualTo(calm.tables().get(DecisionTables.MEASURES));
    }

    @Test
    void aSilentSensorKeepsItsRoadClosed() {
        Assessment silent = assess(STUDY, 6, 61);
        assertThat(silent.tables().get(MonitoringTables.SENSORS).get(0))
                .isEqualTo(new MonitoringTables.SensorRow(
                        "river", "link:deck", "close", true, true, 6.0, null, "2027-03-01T10:59:00Z"));
        assertThat(silent.tables().get(ConsequenceTables.RISK).get(0).closureCostPerDay())
                .isEqualTo(4000);
        assertThat(silent.warnings()).contains("sensor river: silent, so the last state holds");
        assertThat(new Chain().assess(STUDY).warnings())
                .anyMatch(warning -> warning.startsWith("sensors river, seep: no readings"));
    }

    @Test
    void refusesWhatCouldNotWork() {
        Map.of(
                        "sensors: [{id: river, limits: [{id: watch, threat: scor}]}]", "unknown threat scor",
                        "sensors: [{id: river, limits: [{id: watch, below: 1}]}]", "either above or below",
                        "sensors: [{id: river, timeZone: Mars}]", "timeZone",
                        "assets: [{id: wall, condition: {lossPerYear: 0.01}}]", "condition.since",
                        "observations: [{id: o, asset: wall, at: 2020-01-01, strength: 85, sd: 2}]",
                                "for 90% write 0.9",
                        "{limitStates: [{id: s, g: R, variables: {R: 1}}], observations: [{id: o, limitState: s, holds: Q}]}",
                                "holds")
                .forEach((change, fault) -> assertThatThrownBy(() -> StudyFiles.change(STUDY, change))
                        .hasMessageContaining(fault));
    }

    @Test
    void aChainThatHasSeenOtherStatesGivesWhatANewOneDoes() {
        Chain warm = new Chain();
        Random random = new Random(1);
        Study study = STUDY;
        for (int step = 0; step < 25; step++) {
            String id = List.of("river", "seep", "a-stray", "rill", "zone").get(random.nextInt(5));
            study = StudyFiles.change(
                    study,
                    step % 8 == 7
                            ? "sensors: [{id: seep, unit: u" + step + "}]\nthreats: [{id: scour, appliesTo: {assets: ["
                                    + (step == 7 ? "'link:deck'" : "wall") + "]}}]"
                            : "sensorStates: [{id: %s, value: %d, silent: %b}]"
                                    .formatted(id, random.nextInt(8) - 1, random.nextBoolean()));
            Assessment fresh = new Chain().assess(Studies.read(study.document(), new Faults()), NOW, Progress.NONE);
            Assessment found = warm.assess(study, NOW, Progress.NONE);
            assertThat(found.tables().get(MonitoringTables.SENSORS))
                    .isEqualTo(fresh.tables().get(MonitoringTables.SENSORS));
            assertThat(found.tables().get(ThreatTables.ASSET_THREATS))
                    .isEqualTo(fresh.tables().get(ThreatTables.ASSET_THREATS));
            assertThat(found.warnings()).isEqualTo(fresh.warnings());
        }
    }

    @Test
    void aWrittenStateFallsSilentOnlyIfItHasATime() {
        Study untimed = StudyFiles.change(STUDY, "sensorStates: [{id: river, value: 1}]");
        Study timed = StudyFiles.change(untimed, "sensorStates: [{id: river, at: '" + NOW.minusSeconds(3600) + "'}]");
        assertThat(Readings.applied(untimed, List.of(), NOW)
                        .sensorStates()
                        .get(0)
                        .silent())
                .isFalse();
        assertThat(Readings.applied(timed, List.of(), NOW.minusSeconds(1))
                        .sensorStates()
                        .get(0)
                        .silent())
                .isFalse();
        assertThat(Readings.applied(timed, List.of(), NOW).sensorStates().get(0).silent())
                .isTrue();
    }
}
