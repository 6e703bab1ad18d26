package dev.spandrel.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.BDDAssertions.then;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The dashboard's forms and tables of inputs, with what-ifs and undo. */
class EditingIT extends BrowserFixture {
    private Tab tab;
    private LiveStudy study;

    private void start(String id, String role) {
        study = load("edit-" + id);
        tab = open(study, role);
    }

    private void choose(String change) {
        tab.press("Make a change ▾");
        tab.page().locator("#changes").getByText(change).click();
    }

    private Locator dialog() {
        return tab.page().getByRole(AriaRole.DIALOG);
    }

    private Locator button(String name) {
        return dialog().getByRole(
                        AriaRole.BUTTON,
                        new Locator.GetByRoleOptions().setName(name).setExact(true));
    }

    /** Sends the form, and gives the change that the gateway kept. */
    private JsonNode send(String verb, int revision) {
        button(verb).click();
        tab.awaitLive(revision);
        return study.get("/revisions/" + revision).path("change");
    }

    private static JsonNode json(String text) {
        return Cli.json(text.replace('\'', '"'));
    }

    /** Clicks the form's map, so many pixels from the depot. That is in the middle of the four links. */
    private void click(int right, int down) {
        Locator map = dialog().locator("sp-map.leaflet-container");
        map.scrollIntoViewIfNeeded();
        BoundingBox box = map.boundingBox();
        tab.page().mouse().click(box.x + box.width / 2 - 15 + right, box.y + box.height / 2 + 12 + down);
    }

    private void paste(String cell, String text) {
        tab.field(cell).evaluate("""
                (cell, text) => {
                  const clipboardData = new DataTransfer();
                  clipboardData.setData('text/plain', text);
                  cell.dispatchEvent(new ClipboardEvent('paste', {clipboardData, bubbles: true, cancelable: true}));
                }""", text);
    }

    @Test
    void anAssetOverridesItsTypeAndTheEditIsUndoneAlone() throws IOException {
        start("asset", "operator");
        tab.show("Map");
        tab.follow("Mill Bridge");
        tab.press("Edit the asset");
        assertThat(tab.field("Repair cost (USD)")).hasAttribute("placeholder", "1,000,000");
        tab.field("Repair cost (USD)").fill("3,000,000 ± 30%");
        tab.field("Share killed by damage").fill("7");
        button("Save").click();
        assertThat(tab.field("Share killed by damage"))
                .hasAccessibleDescription(Pattern.compile("Must be from 0 to 1"));
        then(tab.accessibilityFaults()).isEmpty();
        tab.field("Share killed by damage").fill("");
        then(send("Save", 2))
                .isEqualTo(
                        json(
                                "{'assets': [{'id': 'link:mill-bridge', 'damage': {'cost': {'dist': 'lognormal', 'mean': 3000000, 'cov': 0.3}}}]}"));

        tab.press("Edit the type");
        tab.field("People present").fill("5");
        then(send("Save", 3)).isEqualTo(json("{'assetTypes': [{'id': 'bridge', 'occupants': 5}]}"));
        study.change("{assets: [{id: 'link:mill-bridge', name: Mill}], assetTypes: [{id: bridge, occupants: 6}]}");
        choose("Undo my last change");
        tab.press("Undo it");
        assertThat(dialog()).containsText("assetTypes[bridge].occupants has changed again since");
        tab.press("Cancel");
        tab.show("History");
        tab.press("Undo revision 2");
        tab.press("Undo it");
        tab.awaitLive(5);
        then(study.get("").at("/assets/1")).isEqualTo(json("{'id': 'link:mill-bridge', 'name': 'Mill'}"));
        for (String role : List.of("viewer", "agency")) {
            then(platform.anonymous()
                            .header("Authorization", "Bearer " + platform.token(role, study.id()))
                            .post(study.path("/revisions/4/undo"))
                            .statusCode())
                    .isEqualTo(403);
        }
    }

    @Test
    void aJourneyAnAssetAndAreasAreDrawnOnTheMap() throws IOException {
        start("drawn", "admin");
        choose("Add a journey");
        tab.field("Name").fill("Across");
        click(-160, -110);
        click(160, 110);
        then(tab.accessibilityFaults()).isEmpty();
        then(send("Add the journey", 2))
                .isEqualTo(json("{'journeys': [{'id': 'across', 'name': 'Across', 'from': 'nw', 'to': 'se'}]}"));

        tab.press("Update Flood");
        tab.field("It reaches").selectOption("polygon");
        click(-40, -40);
        click(40, -40);
        click(0, 40);
        send("Update the threat", 3);
        assertThat(tab.figure("Risk today")).hasText("$20K");
        tab.press("Update Flood");
        tab.field("It reaches").selectOption("area");
        click(-170, 0);
        click(-130, 0);
        send("Update the threat", 4);
        assertThat(tab.figure("Risk today")).hasText("$100K");

        choose("Add an asset");
        tab.field("Name").fill("Pump");
        dialog().locator("sp-map.leaflet-container").press("Enter");
        tab.field("Repair cost (USD)").fill("10");
        then(send("Add the asset", 5).at("/assets/0/location/lon").asDouble()).isBetween(-30.012, -30.008);
        tab.show("Map");
        tab.follow("Pump");
        tab.press("Edit the asset");
        tab.press("Remove…");
        then(send("Remove the asset", 6)).isEqualTo(json("{'assets': [{'id': 'pump', 'remove': true}]}"));
    }

    @Test
    void aMeasureAResponseASensorAndAnInspectionNeedNoFile() throws IOException {
        start("items", "operator");
        study.change("""
                structures:
                  - {id: deck, load: 1, members: [{behaviour: ductile, resistance: {dist: normal, mean: 2, cov: 0.1}}]}
                assets: [{id: depot, structure: deck}]
                """);
        tab.awaitLive(2).show("Decisions");
        tab.press("Add a measure");
        tab.field("Name").fill("Raise");
        tab.field("What it does").selectOption("assets");
        tab.field("The asset that it changes").fill("link:mill-bridge");
        assertThat(tab.field("Repair cost (USD)")).hasAttribute("placeholder", "1,000,000");
        tab.field("Repair cost (USD)").fill("400000");
        tab.press("Try as a what-if");
        assertThat(tab.card("All measures")).containsText(Pattern.compile("Raise.*\\$60K", Pattern.DOTALL));
        tab.press("Apply");

        tab.awaitLive(3).press("Add a response");
        tab.field("Name").fill("Patrol");
        tab.field("Cost a day (USD)").fill("100");
        tab.field("By how many percent").fill("10 to 30");
        then(send("Add the response", 4).at("/measures/0/reduces"))
                .isEqualTo(json("[{'by': {'dist': 'uniform', 'min': 0.1, 'max': 0.3}}]"));

        tab.page().setViewportSize(390, 800);
        choose("Add a sensor");
        tab.field("Name").fill("Gauge");
        tab.field("Asset").fill("depot");
        tab.press("Add a limit");
        tab.field("Name (limit 1)").fill("high");
        tab.field("Above (limit 1)").fill("3");
        tab.field("Raises the threat (limit 1)").selectOption("flood");
        button("Add the sensor").click();
        assertThat(tab.field("By the factor (limit 1)")).hasAccessibleDescription(Pattern.compile("Is missing"));
        then(tab.accessibilityFaults()).isEmpty();
        tab.field("By the factor (limit 1)").fill("10");
        send("Add the sensor", 5);

        choose("Add an inspection");
        tab.field("Asset").fill("depot");
        tab.field("Date").fill("2020-05-01");
        tab.field("Strength found").fill("93%");
        tab.field("Its error").fill("0.03");
        then(send("Add the inspection", 6).at("/observations/0/strength").asDouble())
                .isEqualTo(0.93);
        tab.press("Undo");
        tab.press("Undo it");
        tab.awaitLive(7);
        then(study.get("").has("observations")).isFalse();
    }

    @Test
    void aTableEditsInPlaceAndTakesAPasteAsOneChange() throws IOException {
        start("table", "operator");
        tab.show("Inputs");
        tab.field("Repair cost of Mill Bridge").fill("2,000,000");
        tab.press("Try as a what-if");
        assertThat(tab.banner()).containsText("Only you see");
        assertThat(tab.field("Repair cost of Mill Bridge")).hasValue("2,000,000");
        tab.press("Discard");

        tab.awaitLive(1).follow("Links");
        Locator alert = tab.card("Links").getByRole(AriaRole.ALERT);
        paste("Minutes of Mill Bridge", "id\tMinutes\nnorth-bank\t4\nnorth-bnak\t5\n");
        assertThat(alert).containsText("Row 3: no link has the id north-bnak");
        paste("Vehicles a day of Mill Bridge", "1.200\t900\r\n\t0\r\n");
        tab.press("It is 1200");
        tab.press("Save");
        assertThat(tab.field("Capacity of =East Bridge")).hasAttribute("aria-invalid", "true");
        then(tab.accessibilityFaults()).isEmpty();
        tab.field("Capacity of =East Bridge").press("Escape");
        paste("Minutes of Mill Bridge", "Minutes\tID\n4,5\tsouth-bank\n");
        assertThat(tab.card("Links").getByRole(AriaRole.STATUS)).hasText("3 values changed");
        tab.press("Save");
        tab.awaitLive(2);
        then(study.get("/revisions/2").at("/change/network/links"))
                .isEqualTo(
                        json(
                                "[{'id': 'mill-bridge', 'dailyTraffic': 1200, 'capacity': 900}, {'id': 'south-bank', 'minutes': 4.5}]"));

        tab.press("Settings");
        tab.field("Discount rate").fill("3%");
        then(send("Save", 3)).isEqualTo(json("{'settings': {'discountRate': 0.03}}"));
    }

    @Test
    void thePanelGivesTheFigureThatTheListDoes() {
        start("agree", "viewer");
        study.change("assets: [{id: depot, links: [mill-bridge]}]");
        tab.awaitLive(2).show("Map");
        tab.field("Colour by").selectOption("risk");
        assertThat(tab.card("Links and assets").locator("tbody tr").first())
                .containsText(Pattern.compile("Mill Bridge\\s+\\$120K"));
        tab.follow("Mill Bridge");
        assertThat(tab.card("Mill Bridge")).containsText("Risk today: $120K a year with " + MARKUP);
    }
}
