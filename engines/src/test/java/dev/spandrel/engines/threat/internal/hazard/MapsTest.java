package dev.spandrel.engines.threat.internal.hazard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.results.ConsequenceTables;
import dev.spandrel.contracts.results.DecisionTables;
import dev.spandrel.contracts.results.HazardTables;
import dev.spandrel.contracts.study.IntensityMap;
import dev.spandrel.contracts.study.Point;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.contracts.study.Wgs84;
import dev.spandrel.engines.chain.Chain;
import dev.spandrel.engines.comparison.AlertState;
import dev.spandrel.engines.consequence.internal.loss.Assessed;
import dev.spandrel.formats.StudyFiles;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MapsTest {
    /** Of a hundredth of a degree along the equator. */
    private static final double METRES = 1113.1949;

    private static final String ROADS = """
            network:
              nodes: [{id: a, lon: 0, lat: 0}, {id: b, lon: 0.01, lat: 0}, {id: c, lon: 0.02, lat: 0}, {id: d, lon: 0.03, lat: 0}]
              links: [%s]
            assetTypes:
            - {id: road, valuePerKm: 1000, fragility: {flood: {curve: [[1, 0], [2, 1]], closesAt: 1, closedDays: 2}}}
            threats: [{id: flood, unit: m, maps: [{returnPeriod: 100, intensity: 0}]}]
            """;

    private final AtomicInteger reads = new AtomicInteger();

    /** Half of each line is under 2 m. The map ends at longitude 0.025. */
    private final IntensityMap map = new IntensityMap() {
        @Override
        public double at(Point point) {
            reads.incrementAndGet();
            return point.x() > 0.025 ? Double.NaN : 2;
        }

        @Override
        public void along(List<Point> line, IntensityMap.Pieces pieces) {
            pieces.add(Wgs84.metres(line) / 2, 0);
            pieces.add(Wgs84.metres(line) / 2, at(line.get(line.size() - 1)));
        }
    };

    private Study roads(String links, String more) {
        Study uniform = Assessed.study(ROADS.formatted(links) + more);
        JsonNode change = Json.parse("""
                {"threats": [{"id": "flood", "maps": [{"returnPeriod": 100, "file": "f.tif", "sha256": "%s"}]}]}""".formatted("a".repeat(64)));
        return uniform.variant(change).withMaps(file -> map);
    }

    private static List<HazardTables.AssetHazard> rows(Assessed assessed) {
        return assessed.tables().get(HazardTables.ASSET_HAZARD);
    }

    @Test
    void aNewCurveCostOrMeasureReadsNoMapAgain() {
        Chain chain = new Chain();
        Study study = roads("{id: ab, from: a, to: b}, {id: bc, from: b, to: c}", "");
        assertThat(rows(Assessed.of(chain, study)).get(0).loss()).isCloseTo(METRES / 2, within(0.01));
        assertThat(reads).hasValue(2);

        Study changed = StudyFiles.change(study, """
                assetTypes: [{id: road, value: 800, fragility: {flood: {curve: [[0, 0], [4, 1]]}}}]
                network: {links: [{id: ab, closed: true}]}
                measures: [{id: bypass, change: {network: {links: [{id: ac, from: a, to: c}]}}}]
                """).withMaps(file -> map);
        assertThat(rows(Assessed.of(chain, changed)).get(0).loss()).isCloseTo(200, within(1e-9));
        assertThat(reads).as("the bypass alone is new").hasValue(3);
    }

    @Test
    void aRoadCountsOnceAndWaterUnderABridgeNotAtAll() {
        Assessed assessed = Assessed.of(
                new Chain(),
                roads(
                        "{id: ab, from: a, to: b, twoWay: false}, {id: ba, from: b, to: a, twoWay: false}, {id: bc, from: b, to: c, kind: bridge}",
                        "assets: [{id: route, type: road, links: [ab, ba, bc]}]"));
        assertThat(rows(assessed))
                .extracting(HazardTables.AssetHazard::asset)
                .containsExactly("link:ab", "link:ba", "route");
        assertThat(rows(assessed).get(0).loss() + rows(assessed).get(1).loss()).isCloseTo(METRES / 2, within(0.01));
        assertThat(rows(assessed).get(2).exposedMetres()).isCloseTo(METRES / 2, within(0.01));
    }

    @Test
    void saysWhenAGapBetweenReturnPeriodsOverstatesTheBadYears() {
        BiFunction<Integer, Integer, String> warnings = (common, rare) -> String.join(
                "\n",
                Assessed.of(new Chain(), roads("{id: ab, from: a, to: b}", "").variant(Json.parse("""
                {"threats": [{"id": "flood", "maps": [{"returnPeriod": %d, "file": "f.tif", "sha256": "%3$s"},
                                                      {"returnPeriod": %d, "file": "f.tif", "sha256": "%3$s"}]}]}""".formatted(
                                        common, rare, "a".repeat(64)))))
                        .warnings());
        assertThat(warnings.apply(1, 20)).contains("the 20-year map counts about once in 2 years");
        assertThat(warnings.apply(50, 100)).doesNotContain("counts about once");
    }

    @Test
    void saysWhatTheMapsDoNotReach() {
        Assessed assessed = Assessed.of(
                new Chain(),
                roads(
                        "{id: ab, from: a, to: b}, {id: bc, from: b, to: c, kind: lane}, {id: cd, from: c, to: d}, {id: de, from: d, to: e}",
                        "assets: [{id: p, type: pump}, {id: q, type: pump}, {id: r, location: {lon: 0, lat: 1}, fragility: {flood: {model: road-flood}}}]"));
        assertThat(String.join("\n", assessed.warnings()))
                .contains(
                        "no loss is counted below the 100-year map",
                        "no fragility for flood are not reached: 2 of type pump",
                        "outside the map, where all or part of 1 of 4 assets lie: asset link:cd",
                        "cannot be laid on the map: asset link:de",
                        "no value or valuePerKm, for asset r",
                        "no closedDays, for asset r",
                        "1 of kind lane")
                .doesNotContain("no frequency");
    }

    @Test
    void warnsOfARarerMapThatIsMilderAndOfTheWrongUnit() {
        assertThat(String.join("\n", Assessed.of("""
                assets: [{id: a, value: 1, fragility: {flood: {model: road-flood}}}]
                threats: [{id: flood, unit: ft, maps: [{returnPeriod: 10, intensity: 2}, {returnPeriod: 100, intensity: 1}]}]
                """).warnings()))
                .contains(
                        "the 100-year map is milder than the 10-year map over 1 of 1",
                        "road-flood takes intensities in m");
    }

    @Test
    void anAssetsStatesAndMapsShareOneDrawOfItsValue() {
        DecisionTables.Appraisal measure =
                Assessed.of("""
                assets:
                - id: a
                  value: {dist: uniform, min: 0, max: 2e6}
                  fragility: {quake: {states: [{id: x, median: 0.3, dispersion: 0.6, lossShare: 0.2}, {id: y, median: 0.6, dispersion: 0.6, lossShare: 1}]}}
                threats: [{id: quake, maps: [{returnPeriod: 10, intensity: 0.3}, {returnPeriod: 100, intensity: 0.6}]}]
                measures: [{id: m, change: {assets: [{id: a, fragility: {quake: {states: [{id: y, median: 2}]}}}]}}]
                """).tables().get(DecisionTables.MEASURES).get(0);
        assertThat(measure.netBenefitP05()).isCloseTo(0.1 * measure.benefit(), withinPercentage(1));
        assertThat(measure.netBenefitP95()).isCloseTo(1.9 * measure.benefit(), withinPercentage(1));
    }

    @Test
    void manyUncertainLossesThatAllHappenSumToANormalOne() {
        String assets = IntStream.range(0, 400)
                .mapToObj(i -> "{id: a" + i + ", type: t}")
                .collect(Collectors.joining(", "));
        Assessed assessed = Assessed.of("""
                assetTypes: [{id: t, value: {dist: normal, mean: 100, sd: 20}, fragility: {flood: {curve: [[0, 0.5]]}}}]
                assets: [%s]
                threats: [{id: flood, maps: [{returnPeriod: 10000, intensity: 1}]}]
                """.formatted(assets));
        assertThat(assessed.at(100_000).loss()).isCloseTo(20_000 + 1.2816 * 200, within(30.0));
    }

    @Test
    void anInventoryBridgeIsRebuiltOnce() {
        Assessed assessed = Assessed.of("""
                assets:
                - id: b
                  nbi: {spans: 4, structureCode: 502, yearBuilt: 1960, replacementCost: 1e6, detourCostPerDay: 100}
                  collapse: {cost: 1e6, closedDays: 365, otherCosts: {detour: 36500}}
                  fragility: {quake: {model: hazus-bridge}}
                threats: [{id: quake, maps: [{returnPeriod: 100, intensity: 500}]}]
                """);
        assertThat(assessed.risk().total()).isCloseTo(0.01 * (0.5e6 + 230 * 100), withinPercentage(1e-6));
    }

    @Test
    void anEventRanksAssetsAndRaisesAlerts() {
        Study quiet = Assessed.study("""
                network: {links: [{id: ab, from: a, to: b}, {id: bc, from: b, to: c}]}
                journeys: [{id: near, from: a, to: b}, {id: far, from: a, to: c}]
                assets:
                - {id: new, links: [ab], value: 1, fragility: {quake: {model: hazus-bridge, hazusClass: 4}}}
                - {id: old, links: [bc], value: 1, fragility: {quake: {model: hazus-bridge, hazusClass: 5}}}
                """);
        Study shaken = StudyFiles.change(quiet, "events: [{id: m7, method: quake, intensity: 0.45}]");
        List<HazardTables.EventDamage> rows =
                Assessed.of(new Chain(), shaken).tables().get(HazardTables.EVENT_DAMAGE);
        assertThat(rows).extracting(HazardTables.EventDamage::asset).containsExactly("old", "new");
        assertThat(rows).extracting(HazardTables.EventDamage::likeliestState).containsExactly("extensive", "none");
        assertThat(rows.get(0).states().getOrDefault("extensive", 0.0)
                        + rows.get(0).collapseProbability())
                .isCloseTo(0.5, within(1e-12));
        assertThat(alerts(shaken).crossingsSince(alerts(quiet).summary()))
                .extracting(AlertState.Crossing::message)
                .containsExactly(
                        "The event m7 is now damaging; it was without damage. Expect damage to about 1 of 2 assets. Inspect first: old, new.",
                        "The journey far after m7 is now probably cut; it was open.");
        Study closed = StudyFiles.change(shaken, "network: {links: [{id: bc, closed: true}]}");
        assertThat(alerts(closed).crossingsSince(alerts(shaken).summary())).isEmpty();
    }

    private static AlertState alerts(Study study) {
        return AlertState.of(study, Json.tree(new Chain().assess(study).document())::path);
    }

    @Test
    void aBridgeThatIsProbablyClosedIsInspectedBeforeASchoolThatHardlyFalls() {
        Assessed assessed = Assessed.of(new Chain(), Assessed.study("""
                assets:
                - {id: school, fragility: {quake: {states: [{id: down, median: 4, dispersion: 0.6, lossShare: 1, collapse: true}]}}}
                - {id: span, fragility: {quake: {states: [{id: shut, median: 1, dispersion: 0.6, lossShare: 0.1, closedDays: 9}]}}}
                - {id: tower, fragility: {quake: {states: [{id: down, median: 1.5, dispersion: 0.6, lossShare: 1, collapse: true}]}}}
                events: [{id: drill, method: quake, intensity: 1}]
                """));
        assertThat(assessed.tables().get(HazardTables.EVENT_DAMAGE).stream()
                        .sorted(Comparator.comparing(HazardTables.EventDamage::priority)))
                .extracting(HazardTables.EventDamage::asset)
                .containsExactly("tower", "span", "school");
    }

    @Test
    void aHazardForEachKilometreDoesNotDependOnHowARoadIsCut() {
        String slides = """
                assetTypes: [{id: road, damage: {cost: 1000}}]
                threats: [{id: flood, remove: true}, {id: slide, frequency: 0.1, perKm: true}]
                """;
        for (String links : List.of("{id: ad, from: a, to: d}", "{id: ab, from: a, to: b}, {id: bd, from: b, to: d}")) {
            Assessed assessed =
                    Assessed.of(new Chain(), StudyFiles.change(Assessed.study(ROADS.formatted(links)), slides));
            assertThat(assessed.tables().get(ConsequenceTables.RISK).get(0).total())
                    .isCloseTo(0.3 * METRES, within(0.001));
        }
    }
}
