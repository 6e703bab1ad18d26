package dev.spandrel.gateway.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.spandrel.contracts.study.Study;
import dev.spandrel.engines.comparison.InputDifferences;
import dev.spandrel.formats.study.StudyFiles;
import dev.spandrel.gateway.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class UndoTest {
    private static final Study START = StudyFiles.parse("""
            name: Town
            network:
              links:
                - {id: a, from: w, to: e, kind: bridge}
                - {id: b, from: w, to: e, kind: bridge, minutes: 3}
                - {id: c, from: w, to: e}
            assetTypes: [{id: bridge, valuePerKm: 5, damage: {cost: 100}}]
            assets:
              - {id: depot, occupants: {dist: normal, mean: 9, cov: 0.1}, damage: {cost: 5}}
              - {id: shed, damage: {cost: 1}}
            threats: [{id: flood, frequency: 0.1, levels: [{id: low, share: 0.5}, {id: high, share: 0.5}]}]
            policies: [{id: first, hops: 1}, {id: second, hops: 2}, {id: third, hops: 3}]
            measures: [{id: wall, reduces: [{by: 0.5}]}]
            """);

    /** No two of these touch the same field. N stands for a number. */
    private static final List<String> CHANGES = List.of(
            "name: Town N",
            "settings: {budget: N}",
            "settings: {valueOfTime: N}",
            "network: {links: [{id: a, closed: true}]}",
            "network: {links: [{id: a, minutes: N}, {id: b, minutes: null}]}",
            "network: {links: [{id: c, remove: true}, {id: d, from: w, to: e, minutes: N}]}",
            "assetTypes: [{id: bridge, value: N}]",
            "assets: [{id: depot, occupants: N}]",
            "assets: [{id: depot, damage: {cost: {dist: lognormal, mean: N, cov: 0.3}}}]",
            "assets: [{id: depot, damage: {closedDays: N}}]",
            "assets: [{id: depot, collapse: {cost: N}}]",
            "assets: [{id: depot, collapse: {probability: 0.N}}]",
            "assets: [{id: shed, remove: true}]",
            "assets: [{id: 'link:a', occupants: N}]",
            "assets: [{id: 'link:a', damage: {cost: N}}]",
            "threats: [{id: flood, frequency: N}]",
            "threats: [{id: flood, levels: [{id: high, membersLost: 2}]}]",
            "threats: [{id: fire, frequency: N}]",
            "policies: [{id: first, remove: true}]",
            "policies: [{id: third, active: true}]",
            "measures: [{id: wall, reduces: [{by: 0.0N}, {by: 0.1}]}]",
            "journeys: [{id: trip, from: w, to: e, trips: N}]");

    private static Study changed(Study study, List<String> changes) {
        return changes.stream().reduce(study, StudyFiles::change, (first, second) -> second);
    }

    private static Study undoFirst(String first, String... later) {
        Study after = StudyFiles.change(START, first);
        return Undo.of(START, after, changed(after, List.of(later)));
    }

    @Test
    void undoingAnyChangeOfManyGivesTheStudyThatNeverHadIt() {
        Random random = new Random(1);
        for (int round = 0; round < 150; round++) {
            List<String> changes = new ArrayList<>(CHANGES);
            Collections.shuffle(changes, random);
            changes = changes.subList(0, 1 + random.nextInt(12));
            changes.replaceAll(change -> change.replace("N", String.valueOf(21 + random.nextInt(70))));
            int undone = random.nextInt(changes.size());
            Study before = changed(START, changes.subList(0, undone));
            Study after = StudyFiles.change(before, changes.get(undone));
            List<String> later = changes.subList(undone + 1, changes.size());
            Study current = changed(after, later);

            Study without = Undo.of(before, after, current);
            Study expected = changed(before, later);
            assertThat(InputDifferences.between(expected, without))
                    .as("%s of %s", undone, changes)
                    .isEmpty();
            assertThat(without.policies()).isEqualTo(expected.policies());
            assertThat(Undo.of(before, after, after).document()).isEqualTo(before.document());
            assertThat(Undo.of(current, without, without).document()).isEqualTo(current.document());
        }
    }

    @Test
    void aFieldThatChangedAgainIsNamed() {
        assertThatThrownBy(() -> undoFirst(
                        "{name: City, assets: [{id: depot, damage: {cost: 6}}]}",
                        "assets: [{id: depot, damage: {cost: 7}}]"))
                .isInstanceOfSatisfying(
                        Problem.class, problem -> assertThat(problem.status()).isEqualTo(409))
                .hasMessageContaining("because assets[depot].damage.cost has changed again since");
    }

    @Test
    void aDistributionIsNeverPutTogetherFromTwo() {
        assertThatThrownBy(() -> undoFirst(
                        "assets: [{id: depot, occupants: {dist: normal, mean: 20, cov: 0.1}}]",
                        "assets: [{id: depot, occupants: {dist: normal, mean: 20, cov: 0.3}}]"))
                .hasMessageContaining("assets[depot].occupants has changed");
    }

    @Test
    void anItemThatWasEditedOrRemovedSinceIsLeftAlone() {
        assertThatThrownBy(() -> undoFirst("threats: [{id: fire, frequency: 1}]", "threats: [{id: fire, name: Fire}]"))
                .hasMessageContaining("threats[fire] has changed");
        assertThatThrownBy(() -> undoFirst("assets: [{id: shed, occupants: 1}]", "assets: [{id: shed, remove: true}]"))
                .hasMessageContaining("assets[shed] has changed");
    }

    @Test
    void whatALaterChangeNamesCannotGo() {
        assertThatThrownBy(() -> undoFirst("assets: [{id: hall}]", "sensors: [{id: gauge, asset: hall}]"))
                .hasMessageContainingAll("A later change depends on it", "sensors[gauge].asset");
    }

    @Test
    void undoingTwiceIsRefused() {
        assertThatThrownBy(() ->
                        undoFirst("threats: [{id: flood, frequency: 2}]", "threats: [{id: flood, frequency: 0.10}]"))
                .hasMessageContaining("Nothing is left to undo");
    }
}
