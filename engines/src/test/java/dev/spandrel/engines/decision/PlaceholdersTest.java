package dev.spandrel.engines.decision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.results.DecisionTables;
import dev.spandrel.contracts.results.DecisionTables.Acceptance;
import dev.spandrel.contracts.results.DecisionTables.LifeSafety;
import dev.spandrel.contracts.results.MonitoringTables;
import dev.spandrel.contracts.results.SourceTables;
import dev.spandrel.contracts.results.Tables;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.engines.chain.Chain;
import dev.spandrel.engines.comparison.AlertState;
import dev.spandrel.formats.study.StudyFiles;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlaceholdersTest {

    private static final String FREQUENCY = "threats[ship].frequency";
    private static final Study STUDY = StudyFiles.parse("""
            settings: {valueOfLife: 1e6}
            network: {links: [{id: ab, from: a, to: b}]}
            journeys: [{id: j, from: a, to: b, trips: 10}]
            structures:
              - {id: frame, load: 4, members: [{count: 4, behaviour: ductile, resistance: {dist: lognormal, mean: 9, cov: 0.1}}]}
            assetTypes: [{id: bridge, occupants: 20, damage: {cost: 1e6}, collapse: {probability: 0.5, fatalityRate: 0.5}}]
            assets:
              - {id: new, type: bridge, damage: {cost: 2e6}, collapse: {probability: 0.1}}
              - {id: old, type: bridge, links: [ab], damage: {closedDays: 500}}
              - {id: tower, structure: frame, condition: {strength: 0.1}}
            threats: [{id: ship, frequency: 0.01, appliesTo: {types: [bridge]}}]
            measures: [{id: fender, cost: {annual: 1}, reduces: [{by: 0.5}]}]
            """);

    private final Chain chain = new Chain();

    private static Study marked(String inputs) {
        return StudyFiles.change(STUDY, "sources: [{id: guess, basis: placeholder, inputs: {" + inputs + "}}]");
    }

    private Tables assess(Study study) {
        return chain.assess(study).tables();
    }

    private double onPlaceholders(Study study) {
        return assess(study).get(SourceTables.RISK_BASIS).get(0).placeholderRisk();
    }

    @Test
    void aLossRestsOnPlaceholdersOnceHoweverManyItHas() {
        double lostTrips = 0.01 * 500 * 10 * 200;
        assertThat(onPlaceholders(STUDY)).isCloseTo(lostTrips, within(1e-6));
        assertThat(onPlaceholders(StudyFiles.change(STUDY, "settings: {lostTripCost: 200}")))
                .isZero();
        // The new bridge has a cost of its own.
        assertThat(onPlaceholders(marked("'assetTypes[bridge].damage.cost': 1e6")))
                .isCloseTo(lostTrips + 1e4, within(1e-6));
        assertThat(onPlaceholders(marked("'assetTypes[bridge]': {occupants: 20, collapse: {fatalityRate: 0.5}}")))
                .isCloseTo(lostTrips + 0.01 * (0.5 + 0.1) * 0.5 * 20 * 1e6, within(1e-6));
    }

    @Test
    void defaultsAndCostsWithholdNoVerdict() {
        Tables tables = assess(marked("'assetTypes[bridge].damage.cost': 1e6"));
        assertThat(tables.get(DecisionTables.ACCEPTANCE))
                .isEqualTo(assess(STUDY).get(DecisionTables.ACCEPTANCE))
                .contains(new Acceptance("old", LifeSafety.UNACCEPTABLE, false));
        assertThat(tables.get(DecisionTables.SOCIETAL_ACCEPTANCE).get(0).withheld())
                .isFalse();
    }

    @Test
    void eachVerdictWaitsForItsOwnInputs() {
        String chance = "assetTypes[bridge].collapse.probability";
        assertThat(assess(marked("'" + chance + "': 0.5")).get(DecisionTables.ACCEPTANCE))
                .filteredOn(row -> !row.waitsFor().isEmpty())
                .containsExactly(new Acceptance("old", LifeSafety.NOT_JUDGED, false, true, List.of(chance)));

        Acceptance ofLife = assess(marked("'assetTypes[bridge].collapse.fatalityRate': 0.5"))
                .get(DecisionTables.ACCEPTANCE)
                .get(1);
        assertThat(ofLife.lifeSafety()).isEqualTo(LifeSafety.NOT_JUDGED);
        assertThat(ofLife.targetWithheld()).isFalse();

        Tables occupants = assess(marked("'assetTypes[bridge].occupants': 20"));
        assertThat(occupants.get(SourceTables.RISK_BASIS).get(0).assetsNotJudged())
                .isZero();
        assertThat(occupants.get(DecisionTables.SOCIETAL_ACCEPTANCE).get(0).waitsFor())
                .containsExactly("assetTypes[bridge].occupants");
        assertThat(occupants.get(DecisionTables.MEASURE_SAFETY)).isEmpty();

        assertThat(assess(marked("'measures[fender].reduces[0].by': 0.5")).get(DecisionTables.MEASURE_ACCEPTANCE))
                .isEmpty();
    }

    @Test
    void theOutlookWaitsForItsStructure() {
        assertThat(assess(STUDY).get(MonitoringTables.CONDITION).get(0).targetMissedIn())
                .isZero();
        Tables tables = assess(marked("'structures[frame].load': 4"));
        assertThat(tables.get(MonitoringTables.CONDITION).get(0)).satisfies(row -> {
            assertThat(row.targetMissedIn()).isNull();
            assertThat(row.waitsFor()).containsExactly("structures[frame].load");
        });
        assertThat(tables.get(SourceTables.INPUT_RANKING))
                .anyMatch(row ->
                        row.input().equals("structures[frame].load") && row.assetsWaiting() == 1 && !row.exact());
    }

    @Test
    void anAlertComesOnlyOnceThePlaceholderIsReplaced() {
        Study guessed = marked("'" + FREQUENCY + "': 0.01");
        AlertState calm = alerts(StudyFiles.change(STUDY, "threats: [{id: ship, frequency: 1e-9}]"));
        assertThat(alerts(guessed).crossingsSince(calm.summary()))
                .extracting(AlertState.Crossing::kind)
                .containsOnly("measure");
        Study known = StudyFiles.change(guessed, "threats: [{id: ship, frequency: 0.011}]");
        assertThat(alerts(known).crossingsSince(alerts(guessed).summary()))
                .allMatch(AlertState.Crossing::worse)
                .extracting(AlertState.Crossing::message)
                .contains("Life safety of old is now unacceptable; it was not judged.")
                .noneMatch(message -> message.contains("tolerable"));
    }

    private AlertState alerts(Study study) {
        return AlertState.of(study, Json.tree(chain.assess(study).document())::path);
    }
}
