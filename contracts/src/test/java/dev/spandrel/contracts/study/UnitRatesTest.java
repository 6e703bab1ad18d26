package dev.spandrel.contracts.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.binding.Faults;
import java.util.List;
import org.junit.jupiter.api.Test;

class UnitRatesTest {
    /** A culvert of 10 m with two lanes, and a crossing of 400 m in two carriageways of three lanes. */
    private static final String BRIDGES = """
            network: {
              nodes: [{id: a, x: 0, y: 0}, {id: b, x: 6, y: 8}, {id: c, x: 406, y: 8}],
              links: [{id: culvert, from: a, to: b, kind: bridge, minutes: 0.02, roadClass: primary},
                {id: east, from: b, to: c, kind: bridge, twoWay: false, lanes: 3, minutes: 0.4, partOf: river, dailyTraffic: 18000},
                {id: west, from: c, to: b, kind: bridge, twoWay: false, lanes: 3, minutes: 0.4, partOf: river, dailyTraffic: 18000}]},
            assetTypes: [{id: bridge, byLevel: {big: {damage: {cost: 7}}},
                rates: {costPerSquareMetre: 2000, repairPerSquareMetre: {dist: lognormal, mean: 100, cov: 0.5},
                  rebuildDays: 100, occupantsPerVehicle: 1.5, usualTraffic: {primary: 7200}}},
              {id: school, squareMetres: 1000, rates: {costPerSquareMetre: 3000, occupantsPerSquareMetre: 0.02}}]""";

    /** Takes JSON with bare words for text. */
    private static JsonNode json(String sections) {
        return Json.parse(("{" + sections + "}").replaceAll("(?!false)\\b[a-zA-Z][\\w:-]*\\w|\\b[a-z]\\b", "\"$0\""));
    }

    private static Study read(String sections) {
        return Studies.read(json(sections), new Faults());
    }

    @Test
    void aBridgeCostsByItsDeckAndHoldsItsTraffic() {
        Asset culvert = read(BRIDGES).assets().get(0);
        assertThat(culvert.squareMetres()).isEqualTo(90);
        assertThat(culvert.value())
                .isEqualTo(Uncertain.fixed(180_000))
                .isEqualTo(culvert.collapse().cost());
        assertThat(culvert.impact()).containsEntry("economy", 180_000.0);
        assertThat(culvert.damage().cost().spread()).isEqualTo(4500);
        assertThat(culvert.collapse().closedDays().mean()).isCloseTo(30, within(1e-9));
        assertThat(culvert.occupants().mean()).isCloseTo(0.15, within(1e-9));
        assertThat(culvert.losses("big").damage().cost().mean()).isEqualTo(7);
        assertThat(culvert.losses("big").collapse().cost().mean()).isEqualTo(180_000);

        Asset crossing = read(BRIDGES).assets().get(1);
        assertThat(crossing.collapse().cost().mean()).isEqualTo(2000.0 * 2 * 400 * 12.5);
        assertThat(crossing.occupants().mean()).isCloseTo(15, within(1e-9));
    }

    @Test
    void whatIsWrittenWinsOverARate() {
        Study study = read(
                BRIDGES
                        + ", assets: [{id: link:culvert, metres: 20, occupants: 0, damage: {cost: 5}}, {id: link:west, dailyTraffic: 7200}]");
        Asset culvert = study.assets().get(0);
        assertThat(List.of(
                        culvert.occupants().mean(),
                        culvert.damage().cost().mean(),
                        culvert.collapse().cost().mean()))
                .containsExactly(0.0, 5.0, 360_000.0);
        assertThat(study.assets().get(1).occupants().mean()).isCloseTo(3, within(1e-9));
    }

    @Test
    void aPlaceIsNotAsLargeAsTheRoadsBesideIt() {
        Study study = read(
                BRIDGES
                        + ", assets: [{id: new, type: school, squareMetres: 5000}, {id: old, type: school, location: {x: 9, y: 9}, links: [east]}]");
        assertThat(study.assets().subList(2, 4))
                .extracting(asset -> asset.occupants().mean())
                .containsExactly(100.0, 20.0);
        assertThat(study.assets().get(3).metres()).isNull();
        assertThatThrownBy(() -> Studies.change(
                        study,
                        json("assetTypes: [{id: school, squareMetres: 0}], assets: [{id: far, type: bridge}]"),
                        new Faults()))
                .hasMessageContaining("assets[far]: has rates for each square metre, and no area");
    }

    @Test
    void aFileMaySuggestAnIdThatTheStudyDoesNotKeep() {
        assertThat(read("id: old-town").document().has("id")).isFalse();
        assertThatThrownBy(() -> read("id: [town]")).hasMessageContaining("id: must be up to 100 letters");
    }
}
