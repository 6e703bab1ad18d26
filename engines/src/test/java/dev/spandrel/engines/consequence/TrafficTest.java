package dev.spandrel.engines.consequence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.spandrel.contracts.results.ClosureMap;
import dev.spandrel.contracts.results.ConsequenceTables;
import dev.spandrel.contracts.results.ConsequenceTables.AssetRisk;
import dev.spandrel.contracts.results.DecisionTables;
import dev.spandrel.contracts.results.Tables;
import dev.spandrel.contracts.results.TrafficTables;
import dev.spandrel.contracts.results.TrafficTables.Basis;
import dev.spandrel.contracts.results.TrafficTables.DivertedFlow;
import dev.spandrel.contracts.results.TrafficTables.LinkFlow;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.engines.Assessment;
import dev.spandrel.engines.chain.Chain;
import dev.spandrel.engines.shared.internal.pricing.PricedClosureMaps;
import dev.spandrel.formats.study.StudyFiles;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** A trip-minute costs 1 in these studies, so each figure can be worked out by hand. */
class TrafficTest {
    private static final String COMMON = """
            format: 1
            assetTypes: [{id: road, damage: {closedDays: 1}}]
            threats: [{id: slip, frequency: 0.01}]
            """;

    /** Three roads of 10 + x / 100 minutes share 3,000 trips: 20 minutes each, 25 on two of them, and 40 on one. */
    private static final String CONGESTED = COMMON + """
            settings: {traffic: equilibrium, valueOfTime: 60, lostTripCost: 100}
            network:
              links:
                - {id: a, from: o, to: d, minutes: 10, capacity: 1000, b: 1, power: 1}
                - {id: b, from: o, to: d, minutes: 10, capacity: 1000, b: 1, power: 1}
                - {id: c, from: o, to: d, minutes: 10, capacity: 1000, b: 1, power: 1}
            demand: {rows: [{from: o, to: d, trips: 3000}], scale: 2}
            """;

    /** The stretch west, span, east takes 6 minutes, and the ring 30. */
    private static final String COUNTED = COMMON + """
            settings: {valueOfTime: 60, lostTripCost: 100}
            network:
              links:
                - {id: west, from: a, to: m, minutes: 2}
                - {id: span, from: n, to: m, minutes: 1, dailyTraffic: 1000}
                - {id: east, from: n, to: z, minutes: 3}
                - {id: ring, from: a, to: z, minutes: 30}
                - {id: lane, from: z, to: farm, dailyTraffic: 5}
                - {id: path, from: a, to: hut}
            """;

    private static Study study(String base, String change) {
        return StudyFiles.change(StudyFiles.parse(base), change);
    }

    private static Tables tables(String base, String change) {
        return new Chain().assess(study(base, change)).tables();
    }

    private static AssetRisk row(Tables tables, String asset) {
        return tables.get(ConsequenceTables.ASSET_RISK).stream()
                .filter(row -> row.asset().equals(asset))
                .findFirst()
                .orElseThrow();
    }

    private static void isAbout(double figure, double expected) {
        assertThat(figure).isCloseTo(expected, within(1e-5 * Math.abs(expected)));
    }

    @Test
    void showsWhereAClosuresTrafficGoes() {
        Tables tables = tables(CONGESTED, "{}");
        isAbout(row(tables, "link:a").dailyCost(), 6000 * 5);
        assertThat(tables.get(TrafficTables.DIVERSIONS))
                .filteredOn(row -> row.asset().equals("link:a"))
                .extracting(DivertedFlow::link, row -> Math.round(row.addedFlow()), DivertedFlow::overloaded)
                .containsExactlyInAnyOrder(tuple("b", 500L, true), tuple("c", 500L, true));
        ClosureMap map = PricedClosureMaps.ofLink(study(CONGESTED, "{}"), "a")
                .orElseThrow()
                .get(0);
        isAbout(map.dailyCost(), 6000 * 5);
        isAbout(map.flowChanges().get(0).addedFlow(), -1000);
    }

    @Test
    void servesPoliciesTodaysClosuresAndMeasures() {
        Tables policy =
                tables(CONGESTED, "policies: [{id: p, active: true, days: 2, alwaysClose: [b], checkpoints: {c: 3}}]");
        isAbout(row(policy, "link:a").indirect(), 0.01 * 6000 * (5 + 2 * 23));
        Tables today = tables(CONGESTED, "network: {links: [{id: c, closed: true}]}");
        isAbout(today.get(ConsequenceTables.RISK).get(0).closureCostPerDay(), 6000 * 5);
        isAbout(today.get(TrafficTables.LINK_FLOWS).get(0).flow(), 1500);
        isAbout(row(today, "link:a").dailyCost(), 6000 * 15);
        Tables wider =
                tables(CONGESTED, "measures: [{id: widen, change: {network: {links: [{id: a, capacity: 3000}]}}}]");
        isAbout(wider.get(DecisionTables.MEASURES).get(0).travelBenefit(), 365 * 6000 * 4);
    }

    @Test
    void servesEventsThatStrikeTogether() {
        String flood = "threats: [{id: slip, together: true, capability: {funds: 0.5}}]";
        isAbout(
                tables(CONGESTED, flood).get(ConsequenceTables.RISK).get(0).indirect(),
                0.01 * 6000 * (3 * 5 + 3 * 20 + 100) / 8);
        String stretch = "threats: [{id: slip, together: true, appliesTo: {assets: ['link:west', 'link:east']}}]";
        isAbout(tables(COUNTED, stretch).get(ConsequenceTables.RISK).get(0).indirect(), 0.01 * 1000 * 24);
    }

    @Test
    void theCostliestDiversionHasTheTimesAndRoutesOfTheEquilibrium() {
        // With no traffic, closing b would delay nobody.
        Study study =
                study(CONGESTED, "network: {links: [{id: b, minutes: 12, capacity: 1200}, {id: c, minutes: 30}]}");
        ClosureMap.Diversion diversion = Objects.requireNonNull(
                PricedClosureMaps.ofLink(study, "b").orElseThrow().get(0).diversion());
        isAbout(diversion.addedMinutes(), 37.5 - 26);
        assertThat(diversion.trips()).isEqualTo(6000);
        assertThat(diversion.usualRoute()).containsExactly("b");
        assertThat(diversion.route()).hasSize(1).doesNotContain("b");
    }

    @Test
    void solvesTheClosuresThatCarryTheRiskAndEstimatesTheRest() {
        Assessment assessed = new Chain()
                .assess(study(
                        CONGESTED,
                        "{settings: {maxEquilibria: 1}, assets: [{id: 'link:b', damage: {closedDays: 9}}]}"));
        assertThat(assessed.tables().get(ConsequenceTables.ASSET_RISK))
                .extracting(AssetRisk::basis)
                .containsExactly(Basis.ESTIMATED, Basis.EQUILIBRIUM, Basis.ESTIMATED);
        isAbout(row(assessed.tables(), "link:a").dailyCost(), 6000 * 5);
        assertThat(assessed.warnings()).anyMatch(warning -> warning.contains("2 assets are estimated"));
    }

    @Test
    void pricesAStretchEndToEndAtItsLargestCount() {
        Tables tables = tables(
                COUNTED, "journeys: [{id: walk, from: a, to: hut, trips: 2}, {id: milk, from: z, to: farm, trips: 1}]");
        assertThat(tables.get(ConsequenceTables.ASSET_RISK))
                .extracting(AssetRisk::asset, AssetRisk::dailyCost, AssetRisk::basis)
                .contains(
                        tuple("link:west", 24_000.0, Basis.COUNTS),
                        tuple("link:span", 24_000.0, Basis.COUNTS),
                        tuple("link:lane", 500.0, Basis.COUNTS),
                        tuple("link:path", 200.0, Basis.ROUTES));
        Tables today = tables(COUNTED, "network: {links: [{id: west, closed: true}, {id: east, closed: true}]}");
        isAbout(today.get(ConsequenceTables.RISK).get(0).closureCostPerDay(), 24_000);
        assertThat(row(today, "link:span").dailyCost()).isZero();
    }

    @Test
    void aBridgeKeepsItsCountWhereNoTripCrossesIt() {
        Tables tables = tables(
                COUNTED,
                "{demand: {rows: [{from: a, to: hut, trips: 1}]}, assets: [{id: bridge, links: [span], dailyTraffic: 34000}]}");
        isAbout(row(tables, "bridge").dailyCost(), 34_000 * 24);
        assertThat(row(tables, "link:lane").dailyCost()).isZero();
    }

    private static Study town(String more) {
        StringBuilder yaml = new StringBuilder(COMMON + more + "\nnetwork:\n  links:\n");
        for (int node = 0; node < 64; node++) {
            String link = "    - {id: %s%d, from: n%d, to: n%d, minutes: " + (1 + node % 5 / 10.0) + "}\n";
            yaml.append(node % 8 < 7 ? link.formatted("e", node, node, node + 1) : "");
            yaml.append(node < 56 ? link.formatted("s", node, node, node + 8) : "");
        }
        return StudyFiles.parse(yaml.toString());
    }

    @Test
    void generatesTripsOfTheGivenNumberAndLength() {
        Study town = town("demand: {generate: {tripsPerKm: 100, meanMinutes: 4, zones: 30}}");
        Assessment assessed = new Chain().assess(town);
        TrafficTables.Traffic traffic =
                assessed.tables().get(TrafficTables.TRAFFIC).get(0);
        assertThat(traffic.basis()).isEqualTo(Basis.GENERATED);
        assertThat(traffic.meanMinutes()).isCloseTo(4, within(0.01));
        isAbout(
                traffic.dailyTrips(),
                100
                        * town.network().links().stream()
                                .mapToDouble(link -> link.minutes() / 2)
                                .sum());
        assertThat(assessed.warnings()).anyMatch(warning -> warning.contains("trips are generated"));
    }

    @Test
    void fitsGeneratedTripsToCountsAndKeepsThemUnderAMeasure() {
        Study town = StudyFiles.change(town("demand: {generate: {meanMinutes: 4}}"), """
                network: {links: [{id: e25, dailyTraffic: 9000}, {id: s30, dailyTraffic: 2000}]}
                measures: [{id: spur, change: {network: {links: [{id: spur, from: n0, to: far, minutes: 50, kind: track}]}}}]
                """);
        Tables tables = new Chain().assess(town).tables();
        Map<String, Double> flows = tables.get(TrafficTables.LINK_FLOWS).stream()
                .collect(Collectors.toMap(LinkFlow::link, row -> row.flow() + row.reverseFlow()));
        assertThat(flows.get("e25")).isCloseTo(9000, within(180.0));
        assertThat(flows.get("s30")).isCloseTo(2000, within(40.0));
        assertThat(tables.get(DecisionTables.MEASURES).get(0).benefit()).isCloseTo(0, within(1e-6));
    }

    @Test
    void spreadsGeneratedTripsOverTenHoursWhereRoadsCongest() {
        Study town = town("settings: {traffic: equilibrium}\ndemand: {generate: {meanMinutes: 4, zones: 10}}");
        TrafficTables.Traffic hourly =
                new Chain().assess(town).tables().get(TrafficTables.TRAFFIC).get(0);
        TrafficTables.Traffic daily = new Chain()
                .assess(StudyFiles.change(town, "demand: {scale: 1}"))
                .tables()
                .get(TrafficTables.TRAFFIC)
                .get(0);
        assertThat(hourly.periodsPerDay()).isEqualTo(10);
        assertThat(daily.periodsPerDay()).isEqualTo(1);
        isAbout(hourly.dailyTrips(), daily.dailyTrips());
        isAbout(10 * hourly.vehicleMinutes(), daily.vehicleMinutes());
    }

    @Test
    void warnsWhenADaysTripsMeetAnHoursCapacity() {
        assertThat(new Chain()
                        .assess(study(CONGESTED, "demand: {rows: [{from: o, to: d, trips: 45000}]}"))
                        .warnings())
                .anyMatch(warning -> warning.contains("the mean trip take 160 minutes"));
        assertThat(new Chain().assess(study(CONGESTED, "{}")).warnings())
                .noneMatch(warning -> warning.contains("mean trip"));
    }

    @Test
    void marksTheRowsWhoseJointClosuresAreEstimated() {
        String flood =
                "{settings: {maxEquilibria: %d}, threats: [{id: slip, together: true, appliesTo: {assets: ['link:a', 'link:b']}}]}";
        assertThat(tables(CONGESTED, flood.formatted(2)).get(ConsequenceTables.ASSET_RISK))
                .extracting(AssetRisk::togetherEstimated)
                .containsExactly(true, true, false);
        assertThat(tables(CONGESTED, flood.formatted(3)).get(ConsequenceTables.ASSET_RISK))
                .noneMatch(AssetRisk::togetherEstimated);
    }
}
