package dev.spandrel.gateway.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.study.Section;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.formats.study.StudyFiles;
import dev.spandrel.gateway.api.InputItems.InputItem;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class InputItemsTest {
    private final Study study = StudyFiles.parse("""
            network:
              links:
                - {id: a, name: Mill Bridge, from: w, to: m, kind: bridge, partOf: mill}
                - {id: b, from: m, to: e, kind: bridge, partOf: mill, minutes: 3}
                - {id: c, from: w, to: e, kind: bridge, minutes: 2}
            assetTypes: [{id: bridge, name: Any bridge, valuePerKm: 5, damage: {cost: 100, closedDays: 4}}]
            assets:
              - {id: "link:b", value: 70, damage: {cost: {dist: uniform, min: 10, max: 30}}}
              - {id: depot}
            """);
    private final InputItemsResource.Wanted wanted = new InputItemsResource.Wanted();

    private List<InputItem> items(String list) {
        return InputItemsResource.page(study, list, wanted).items();
    }

    @Test
    void anAssetOfSeveralLinksIsFoundByAnyAndNamesTheItemThatAChangeMustName() {
        wanted.item = "link:b";
        InputItem item = items("assets").get(0);
        assertThat(item.id()).isEqualTo("link:a");
        assertThat(item.own().path("id").asText()).isEqualTo("link:b");
        assertThat(item.field("name").asText()).isEqualTo("Mill Bridge");
        assertThat(item.field("damage.closedDays").asInt()).isEqualTo(4);
        assertThat(item.field("valuePerKm").isMissingNode()).isTrue();
    }

    @Test
    void anUnlistedAssetInheritsAllButItsTypesName() {
        wanted.item = "link:c";
        wanted.keys = "name,damage";
        assertThat(Json.write(items("assets"))).isEqualTo("""
                [{"id":"link:c","own":{"id":"link:c"},"resolved":{"id":"link:c","damage":{"cost":100,"closedDays":4}}}]""");
        assertThat(study.part(Section.ASSET_TYPES).json().get(0).has("valuePerKm"))
                .isTrue();
    }

    @Test
    void sortsByInheritedValuesAndMeansWithTheAbsentLast() {
        wanted.sort = "damage.cost";
        assertThat(items("assets")).extracting(InputItem::id).containsExactly("link:a", "link:c", "depot");
        wanted.sort = "-damage.cost";
        assertThat(items("assets")).extracting(InputItem::id).containsExactly("link:c", "link:a", "depot");
    }

    @Test
    void aMarkFollowsTheValueThatHolds() {
        Study marked = StudyFiles.change(study, """
                sources:
                  - id: guesses
                    basis: placeholder
                    note: Made up
                    inputs: {"assetTypes[bridge].damage": {cost: 100, closedDays: 4}, "network.links[b].minutes": 3}
                """);
        wanted.item = "link:a";
        assertThat(InputItemsResource.page(marked, "assets", wanted).marks())
                .isEqualTo(Map.of("damage.closedDays", new InputItems.InputMark("placeholder", "Made up")));
        wanted.item = "b";
        assertThat(InputItemsResource.page(marked, "links", wanted).marks()).containsOnlyKeys("minutes");
    }

    @Test
    void figuresThatRatesGiveAreWorkedOutForEachAsset() {
        Study sized = StudyFiles.parse("""
                assetTypes: [{id: hall, damage: {closedDays: 1}, rates: {repairPerSquareMetre: {dist: normal, mean: 3, cov: 0.1}}}]
                assets: [{id: big, type: hall, squareMetres: 100}, {id: small, type: hall, squareMetres: 10}]
                sources: [{id: guesses, basis: placeholder, covers: ["assetTypes[hall].rates"]}]
                """);
        assertThat(InputItemsResource.page(sized, "assets", wanted).items())
                .extracting(item -> item.field("damage.cost.mean").asInt())
                .containsExactly(300, 30);
        wanted.item = "big";
        assertThat(InputItemsResource.page(sized, "assets", wanted).marks()).containsKey("damage.cost");
    }

    @Test
    void searchesAndPages() {
        wanted.search = "MILL";
        wanted.offset = "1";
        assertThat(InputItemsResource.page(study, "links", wanted).total()).isEqualTo(2);
        assertThat(items("links")).extracting(InputItem::id).containsExactly("b");
        assertThatThrownBy(() -> items("settings")).hasMessageContaining("no such list");
    }
}
