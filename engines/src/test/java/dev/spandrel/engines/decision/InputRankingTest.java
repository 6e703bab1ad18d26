package dev.spandrel.engines.decision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.contracts.binding.Faults;
import dev.spandrel.contracts.results.ConsequenceTables;
import dev.spandrel.contracts.results.DecisionTables;
import dev.spandrel.contracts.results.SourceTables;
import dev.spandrel.contracts.results.SourceTables.RankedInput;
import dev.spandrel.contracts.results.Tables;
import dev.spandrel.contracts.study.Studies;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.engines.chain.Chain;
import dev.spandrel.formats.study.StudyFiles;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InputRankingTest {

    private static final String TOWN = """
            settings: {valueOfTime: 20, lostTripCost: 200, commonFactor: {dist: uniform, min: 0.5, max: 2}, %s}
            network:
              links:
                - {id: ab, from: a, to: b, minutes: 4, kind: bridge}
                - {id: ad, from: a, to: d, minutes: 9, kind: bridge}
                - {id: db, from: d, to: b, minutes: 9}
                - {id: bc, from: b, to: c, minutes: 3}
            journeys: [{id: through, from: a, to: c, trips: 900}]
            policies: [{id: cordon, active: true, methods: [device], days: 2}]
            assetTypes:
              - id: bridge
                impact: {casualties: 30}
                occupants: {dist: lognormal, mean: #40, cov: 0.5}
                squareMetres: 500
                rates: {costPerSquareMetre: #40000}
                damage: {cost: #2e6, fatalityRate: #0.01, closedDays: #10, otherCosts: {injuries: #1e6}}
                collapse: {probability: #0.1, fatalityRate: #0.1, closedDays: #100}
                byLevel: {large: {collapse: {probability: #0.2}}}
                fragility: {surge: {curve: [[0, 0], [2, 0.5]]}}
            assets:
              - {id: "link:ad", protection: {device: #0.2}, collapse: {probability: #0.05}, damage: {cost: #3e6}}
              - {id: hall, links: [bc], impact: {casualties: 20}, occupants: #300, susceptibility: {fire: #0.3},
                 damage: {cost: #5e6, fatalityRate: #0.005, closedDays: #20}}
            threats:
              - {id: device, frequency: #0.02, intent: {casualties: {scale: 100}},
                 levels: [{id: small, share: 0.7}, {id: large, share: 0.3}]}
              - {id: fire, frequency: {dist: triangular, min: 0, mode: #0.003, max: 0.03}}
              - {id: surge, appliesTo: {types: [bridge]}, maps: [{returnPeriod: 200, intensity: 1}]}
            sources:
              - {id: guesses, basis: placeholder, covers: ["assetTypes[bridge].rates", "assets[hall]", "threats[device].frequency"]}
            measures:
              - {id: all, cost: {annual: #70000}, reduces: [{by: {dist: uniform, min: 0.1, max: 0.5}}]}
              - {id: guard, group: g, cost: {annual: #70000}, reduces: [{by: 0.6, methods: [device]}]}
              - {id: fence, group: g, cost: {annual: #30000}, reduces: [{by: 0.3, methods: [device]}]}
              - {id: drill, cost: {annual: #40000}, reduces: [{by: 0.5, loss: fatalities}]}
              - {id: spray, cost: {capital: #9e5}, reduces: [{by: 0.7, methods: [fire], appliesTo: {assets: [hall]}}]}
              - {id: ferry, cost: {annual: #20000}, reduces: [{by: 0.8, loss: disruption}]}
              - {id: wall, cost: {annual: #40000}, reduces: [{by: 0.9, methods: [surge]}]}
            """;

    private static final String ONE_MEASURE = """
            assets: [{id: a, damage: {cost: 1e6}}]
            threats: [{id: t, frequency: %s}]
            measures: [{id: m, cost: {annual: %s}, reduces: [{by: 0.5}]}]
            """;

    private final Chain chain = new Chain();

    /** Each figure after a # is drawn from half to one and a half times itself. */
    private static Study town(long seed) {
        Random random = new Random(seed * 7919);
        return StudyFiles.parse(Pattern.compile("#([\\d.e]+)")
                .matcher(TOWN.formatted(seed % 2 == 0 ? "budget: 120000" : "seed: 2"))
                .replaceAll(match -> String.valueOf(Double.parseDouble(match.group(1)) * (0.5 + random.nextDouble()))));
    }

    private static Study with(Study study, String path, double value) {
        ObjectNode document = study.document().deepCopy();
        List<String> steps = List.of(path.split("[.\\[\\]]+"));
        JsonNode node = document;
        for (String step : steps.subList(0, steps.size() - 1)) {
            node = !node.isArray()
                    ? node.path(step)
                    : node.valueStream()
                            .filter(item -> item.path("id").asText("0").equals(step))
                            .findFirst()
                            .orElseThrow();
        }
        ((ObjectNode) node).put(steps.get(steps.size() - 1), value);
        return Studies.read(document, new Faults());
    }

    private static Set<String> plan(Tables tables) {
        return Set.copyOf(tables.get(DecisionTables.PLAN).get(0).measures());
    }

    private List<RankedInput> ranking(String study) {
        return chain.assess(StudyFiles.parse(study)).tables().get(SourceTables.INPUT_RANKING);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 7, 8})
    void swingsAndPlansAreThoseOfAssessingAgain(long seed) {
        Study study = town(seed);
        Tables tables = chain.assess(study).tables();
        List<RankedInput> rows = tables.get(SourceTables.INPUT_RANKING).stream()
                .filter(RankedInput::exact)
                .toList();
        assertThat(rows).hasSizeGreaterThan(15).anyMatch(row -> !row.measures().isEmpty());
        for (RankedInput row :
                rows.stream().filter(each -> (each.rank() + seed) % 2 == 0).toList()) {
            Set<String> moved = new TreeSet<>();
            for (boolean high : List.of(false, true)) {
                Tables again = chain.assess(with(study, row.input(), high ? row.high() : row.low()))
                        .tables();
                assertThat(high ? row.riskAtHigh() : row.riskAtLow())
                        .as(row.input())
                        .isCloseTo(again.get(ConsequenceTables.RISK).get(0).total(), withinPercentage(1e-7));
                Stream.concat(plan(again).stream(), plan(tables).stream())
                        .filter(measure ->
                                plan(again).contains(measure) != plan(tables).contains(measure))
                        .forEach(moved::add);
            }
            assertThat(row.changesPlan()).as(row.input()).isEqualTo(!moved.isEmpty());
            // The rivals are not all plans, so the best of them may stop short of the best there is.
            assertThat(row.measures()).as(row.input()).isSubsetOf(moved);
        }
    }

    @Test
    void perfectInformationIsWorthItsClosedForm() {
        // The measure earns 5e5 f less its cost, so it pays from f = cost / 5e5.
        String uniform = "{dist: uniform, min: 0, max: 0.1}";
        assertThat(ranking(ONE_MEASURE.formatted(uniform, 20_000)).get(0).informationValue())
                .isCloseTo(5e5 * 0.04 * 0.04 / (2 * 0.1), within(1e-6));
        assertThat(ranking(ONE_MEASURE.formatted(uniform, 35_000)).get(0).informationValue())
                .isCloseTo(5e5 * 0.03 * 0.03 / (2 * 0.1), within(1e-6));
        assertThat(ranking(ONE_MEASURE.formatted("{dist: exponential, mean: 0.02}", 15_000))
                        .get(0)
                        .informationValue())
                .isCloseTo(5e5 * 0.02 * Math.exp(-0.03 / 0.02), within(1e-6));
        RankedInput cost = ranking(ONE_MEASURE.formatted(0.05, "{dist: uniform, min: 0, max: 40000}"))
                .get(0);
        assertThat(cost.input()).isEqualTo("measures[m].cost.annual");
        assertThat(cost.informationValue()).isCloseTo(15_000.0 * 15_000 / (2 * 40_000), within(1e-6));
        assertThat(ranking(ONE_MEASURE.formatted(0.05, 1000))).allSatisfy(row -> {
            assertThat(row.informationValue()).isNaN();
            assertThat(row.changesPlan()).isFalse();
        });
    }

    @Test
    void theSpellingOfAValueChangesNoRow() {
        assertThat(ranking(ONE_MEASURE.formatted("{dist: uniform, min: 1.0e-4, max: 2.0}", "1e3")))
                .isEqualTo(ranking(ONE_MEASURE.formatted("{max: 2, min: 0.0001, dist: uniform}", "1000")))
                .extracting(RankedInput::value)
                .contains("1000000", "{\"dist\":\"uniform\",\"max\":2,\"min\":1.0E-4}");
    }
}
