package dev.spandrel.gateway.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.study.Section;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.formats.study.StudyFiles;
import dev.spandrel.gateway.api.InputItems.InputItem;
import java.util.List;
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
    void searchesAndPages() {
        wanted.search = "MILL";
        wanted.offset = "1";
        assertThat(InputItemsResource.page(study, "links", wanted).total()).isEqualTo(2);
        assertThat(items("links")).extracting(InputItem::id).containsExactly("b");
        assertThatThrownBy(() -> items("settings")).hasMessageContaining("no such list");
    }
}
