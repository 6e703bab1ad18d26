package dev.spandrel.engines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.spandrel.contracts.results.ConsequenceTables;
import dev.spandrel.contracts.results.ConsequenceTables.Risk;
import dev.spandrel.contracts.results.DecisionTables;
import dev.spandrel.contracts.results.MonitoringTables.Response;
import dev.spandrel.contracts.results.Table;
import dev.spandrel.contracts.results.Tables;
import dev.spandrel.contracts.study.Horizon;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.engines.chain.Chain;
import dev.spandrel.engines.shared.internal.network.Closures;
import dev.spandrel.formats.study.StudyFiles;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TodayAndStandingTest {
    private static final Instant NOW = Instant.parse("2027-03-02T00:00:00Z");
    private static final String WEEK = "validFrom: 2027-03-01, validUntil: 2027-03-08";
    private static final String ROAD = """
            network:
              links: [{id: old, from: west, to: east, minutes: 10}, {id: ring, from: west, to: east, minutes: 40}]
            journeys: [{id: commute, from: west, to: east, trips: 100}]
            assets: [{id: depot, damage: {cost: 1e6}}]
            threats: [{id: fire, frequency: 0.002}]
            """;

    private static Assessment assess(String change) {
        return new Chain().assess(StudyFiles.change(StudyFiles.parse(ROAD), change), NOW, Progress.NONE);
    }

    private static Risk risk(Assessment assessment) {
        return assessment.tables().get(ConsequenceTables.RISK).get(0);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aTemporaryChangeLeavesTheStandingStudysWorkAsItWas(int seed) {
        RandomTown town = new RandomTown(seed, 4);
        town.add("capRules", "{id: warning, threat: flood, factor: 50}");
        town.add("measures", "{id: wall, reduces: [{by: {dist: uniform, min: 0.2, max: 0.9}, methods: [flood]}]}");
        town.add("measures", "{id: bypass, change: {network: {links: [{id: new, from: n0, to: n3}]}}}");
        Chain chain = new Chain();
        Study study = town.study();
        Tables usual = chain.assess(study, NOW, Progress.NONE).tables();
        Closures routing = Closures.of(study);
        for (String change : List.of(
                "threats: [{id: festival, frequency: 3, %s}]",
                "roadClosures: [{id: works, links: [l0, l2], %s}]",
                "capAlerts: [{id: a, sender: s, identifier: a, sent: 2027-03-01, infos: [{event: flood, %s}]}]")) {
            study = StudyFiles.change(study, change.formatted(WEEK));
            Tables now = chain.assess(study, NOW, Progress.NONE).tables();
            Risk risk = now.get(ConsequenceTables.RISK).get(0);
            assertThat(risk.standingTotal())
                    .isEqualTo(usual.get(ConsequenceTables.RISK).get(0).total());
            assertThat(risk.total()).isNotEqualTo(risk.standingTotal());
            assertThat(now.get(DecisionTables.ASSET_BREAKDOWN).stream()
                            .mapToDouble(row -> row.total())
                            .sum())
                    .isCloseTo(risk.total(), within(0.01));
            for (Table<?> table : List.of(
                    DecisionTables.MEASURES,
                    DecisionTables.PLAN,
                    DecisionTables.ACCEPTANCE,
                    DecisionTables.NET_BENEFIT_CURVE)) {
                assertThat(now.get(table)).isSameAs(usual.get(table));
            }
            assertThat(now.get(DecisionTables.NET_BENEFIT_HISTOGRAM))
                    .isSameAs(usual.get(DecisionTables.NET_BENEFIT_HISTOGRAM));
            assertThat(Closures.of(Horizon.STANDING.of(study, NOW))).isSameAs(routing);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            validFrom: 2027-01-01, validUntil: 2028-01-01 | 365 | 2000
            validFrom: 2027-01-01, validUntil: 2028-01-02 | 365 | 3000
            validUntil: 2028-03-01                        | 365 | 2000
            validUntil: 2028-03-02                        | 365 | 3000
            validFrom: 2027-03-01                         | 365 | 3000
            validFrom: 2027-03-01, validUntil: 2027-03-08 | 6   | 3000
            """)
    void whatLastsLongerThanTheSettingStands(String dates, int days, double standing) {
        Risk risk = risk(assess(
                "{settings: {temporaryDays: %d}, threats: [{id: more, frequency: 0.001, %s}]}".formatted(days, dates)));
        assertThat(risk.total()).isCloseTo(3000, within(1e-6));
        assertThat(risk.standingTotal()).isCloseTo(standing, within(1e-6));
    }

    @Test
    void somethingWithNoStartBecomesTemporaryAsItsEndNears() {
        Study study = StudyFiles.change(
                StudyFiles.parse(ROAD), "roadClosures: [{id: works, links: [old], validUntil: 2030-01-01}]");
        assertThat(study.nextBoundary(NOW)).contains(Instant.parse("2029-01-01T00:00:00Z"));
    }

    @Test
    void aResponsePaysForTheTravelThatItAddsOrSaves() {
        Assessment assessment = assess("""
                roadClosures: [{id: works, links: [old], %s}]
                measures:
                  - {id: night-shift, cost: {daily: 300}, change: {roadClosures: [{id: works, remove: true}]}}
                  - {id: shut-ring, cost: {daily: 50, annual: 365}, change: {network: {links: [{id: ring, closed: true}]}}}
                """.formatted(WEEK));
        assertThat(assessment.tables().get(DecisionTables.RESPONSES))
                .containsExactly(
                        new Response("night-shift", 300, 1000, 700), new Response("shut-ring", 51, -20_000, -20_051));
        assertThat(assessment.tables().get(DecisionTables.MEASURES)).isEmpty();
    }

    @Test
    void aMeasureAgainstATemporaryThreatEarnsNothingAndIsToldWhy() {
        Assessment assessment = assess("""
                threats: [{id: festival, frequency: 0.5, %s}]
                measures:
                  - {id: calm, change: {threats: [{id: festival, frequency: 0.1}]}}
                  - {id: cancel, change: {threats: [{id: festival, remove: true}]}}
                  - {id: fence, reduces: [{by: 0.5, methods: [festival]}]}
                """.formatted(WEEK));
        assertThat(assessment.tables().get(DecisionTables.MEASURES)).hasSize(3).allMatch(row -> row.benefit() == 0);
        assertThat(assessment.warnings())
                .filteredOn(warning -> warning.contains("cost.daily"))
                .hasSize(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{valueOfTime: 1}", "{lostTripCost: 0, valueOfLife: null}", "{discountRate: 0}", "null"})
    void noMeasureEarnsByChangingAPrice(String settings) {
        Assessment assessment = assess("""
                settings: {valueOfLife: 9e6, valueOfTime: 30}
                assets: [{id: depot, links: [old], occupants: 5, damage: {fatalityRate: 0.1, closedDays: 9}}]
                measures: [{id: later, change: {settings: %s}}, {id: now, cost: {daily: 0}, change: {settings: %1$s}}]
                """.formatted(settings));
        assertThat(assessment.tables().get(DecisionTables.MEASURES).get(0).netBenefit())
                .isZero();
        assertThat(assessment.tables().get(DecisionTables.RESPONSES).get(0).dailyBenefit())
                .isZero();
        assertThat(assessment.warnings())
                .filteredOn(warning -> warning.contains("prices"))
                .hasSize(2);
    }
}
