package dev.spandrel.contracts.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.binding.Faults;
import dev.spandrel.contracts.study.InputSource.Basis;
import dev.spandrel.contracts.study.Provenance.Origin;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ProvenanceTest {

    private static final String COST = "assetTypes[bridge].damage.cost";
    private static final String FREQUENCY = "threats[flood].frequency";
    private static final Study STUDY = Studies.read(json("""
            {'network': {'links': [{'id': 'a', 'from': 1, 'to': 2, 'kind': 'bridge', 'name': 'Old Bridge'}]},
             'assetTypes': [{'id': 'bridge', 'damage': {'cost': 4e5, 'closedDays': 10},
                             'fragility': {'quake': {'model': 'hazus-bridge', 'hazusClass': 5}}}],
             'assets': [{'id': 'link:a', 'occupants': 3, 'susceptibility': {'a.b': 0.5}}, {'id': 7, 'occupants': 2}],
             'threats': [{'id': 'flood', 'name': 'River flood', 'frequency': {'dist': 'uniform', 'min': 0, 'max': 1}}],
             'sources': [
               {'id': 'made-up', 'basis': 'placeholder', 'covers': ['assets[*].occupants'], 'inputs': {
                  'assetTypes': [{'id': 'bridge', 'damage': {'cost': 400000, 'closedDays': 10}}],
                  'assets[link:a].susceptibility': {'a.b': 0.5},
                  'threats[flood].frequency': {'max': 1.0, 'min': 0, 'dist': 'uniform'}}}]}
            """), new Faults());

    private static JsonNode json(String text) {
        return Json.parse(text.replace('\'', '"'));
    }

    private static Provenance after(String change) {
        return Provenance.of(Studies.change(STUDY, json(change), new Faults()));
    }

    @Test
    void aMarkLapsesWithItsValueAndLeavesItsNeighbours() {
        assertThat(Provenance.of(STUDY).marks())
                .filteredOn(Origin::isPlaceholder)
                .extracting(Origin::input)
                .containsExactlyInAnyOrder(
                        COST,
                        FREQUENCY,
                        "assetTypes[bridge].damage.closedDays",
                        "assets[link:a].susceptibility[a.b]",
                        "assets[*].occupants");
        Provenance changed = after("{'assetTypes': [{'id': 'bridge', 'damage': {'cost': 5e5}}]}");
        assertThat(changed.origin(COST)).isEqualTo(new Origin(COST, Basis.USER, null, null, false));
        assertThat(changed.placeholdersAt("assetTypes", "bridge"))
                .containsExactly(List.of("assetTypes", "bridge", "damage", "closedDays"));
        assertThat(changed.warnings()).isEmpty();
    }

    @Test
    void theUserConfirmsPlaceholdersAndDefaultsAsTheyStand() {
        Provenance confirmed = after("""
                {'sources': [{'id': 'survey', 'basis': 'user', 'inputs': {
                   'assetTypes[bridge].damage.cost': 4e5, 'assets[7].occupants': 2, 'settings.valueOfTime': 20}}]}
                """);
        assertThat(Stream.of(COST, "assets[7].occupants", "settings.valueOfTime")
                        .map(confirmed::origin))
                .extracting(Origin::source)
                .containsOnly("survey");
        assertThat(confirmed.origin("assets[link:a].occupants").isPlaceholder()).isTrue();
        assertThat(confirmed.warnings()).isEmpty();
    }

    @Test
    void knowsWhatIsBuiltIn() {
        Map<String, Basis> defaults =
                Provenance.of(STUDY).defaults().stream().collect(Collectors.toMap(Origin::input, Origin::basis));
        assertThat(defaults)
                .containsEntry("settings.valueOfLife", Basis.PUBLISHED)
                .containsEntry("assetTypes[bridge].fragility.quake.model", Basis.PUBLISHED)
                .containsEntry("settings.societalLimit.rate", Basis.PLACEHOLDER)
                .doesNotContainKeys(FREQUENCY, "demand.generate.meanMinutes");
        Provenance euros = after("{'settings': {'currency': 'EUR', 'valueOfTime': 20}}");
        assertThat(euros.origin("settings.valueOfLife").basis()).isEqualTo(Basis.PLACEHOLDER);
        assertThat(euros.origin("settings.valueOfTime").basis()).isEqualTo(Basis.USER);
    }

    @Test
    void aMarkOnWhatIsGoneIsAWarning() {
        assertThat(after("{'threats': [{'id': 'flood', 'remove': true}]}").warnings())
                .containsExactly("source made-up marks what the study does not have: " + FREQUENCY);
        assertThat(after("{'sources': [{'id': 'x', 'basis': 'user', 'covers': ['threats[flod]']}]}")
                        .warnings())
                .containsExactly("source x marks what the study does not have: threats[flod]");
    }

    @Test
    void aPathThatTheFormatLacksIsAFault() {
        Map.of(
                        "'inputs': {'assets[7].ocupants': 2}",
                        "did you mean occupants?",
                        "'inputs': {'assets': [{'id': 7, 'damage': {'cots': 2}}]}",
                        "did you mean cost?",
                        "'inputs': {'threats[flood].frequency.max': 1}",
                        "is one input",
                        "'inputs': {'assets[*].occupants': 1}",
                        "only in covers",
                        "'inputs': {'assets[7].damage': 5}",
                        "is a group of inputs",
                        "'covers': ['threat']",
                        "did you mean threats?",
                        "'covers': ['threats[']",
                        "must look like")
                .forEach((marks, message) -> assertThatThrownBy(
                                () -> after("{'sources': [{'id': 'x', 'basis': 'user', " + marks + "}]}"))
                        .hasMessageContaining(message));
        assertThatThrownBy(() -> after("{'sources': [{'id': 'x', 'basis': 'published'}]}"))
                .hasMessageContaining("must be named");
    }

    @Test
    void putsInputsInPlainWords() {
        assertThat(Stream.of(COST, FREQUENCY, "assets[link:a].occupants", "settings.valueOfTime")
                        .map(Provenance.of(STUDY)::label))
                .containsExactly(
                        "Every bridge: damage cost",
                        "River flood: frequency",
                        "Old Bridge: occupants",
                        "Value of time");
        assertThat(Provenance.of(STUDY).label("demand.generate.tripsPerKm")).isEqualTo("Daily trips per km of road");
        Study byLength = STUDY.variant(Json.parse("{\"threats\": [{\"id\": \"flood\", \"perKm\": true}]}"));
        assertThat(Provenance.of(byLength).label(FREQUENCY)).isEqualTo("River flood: frequency per km");
    }
}
