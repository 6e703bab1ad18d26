package dev.spandrel.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.BDDAssertions.then;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The dashboard under live updates, on a phone, and for those who need the keyboard or good contrast. */
class DashboardUsabilityIT extends BrowserFixture {
    private static final List<String> VIEWS = List.of(
            "Overview",
            "Map",
            "Hazards",
            "Monitoring",
            "Structures",
            "Losses",
            "Decisions",
            "Sources",
            "Inputs",
            "History",
            "Tables");

    @Test
    void leavingTheMapWhileItZoomsRaisesNoError() {
        Tab tab = open(load("leave"), "viewer");
        tab.show("Map");
        tab.page().evaluate("""
                async () => {
                  const pause = ms => new Promise(done => setTimeout(done, ms));
                  document.querySelector('.leaflet-control-zoom-in').click();
                  await pause(50);
                  document.querySelector('nav a[href*=losses]').click();
                  await pause(500); // Leaflet ends a zoom after 250 ms.
                }""");
        assertThat(tab.page().locator("sp-map")).hasCount(0);
    }

    @Test
    void focusStaysOnItsControlThroughLiveUpdates() {
        LiveStudy study = load("focus");
        Tab tab = open(study, "viewer");
        tab.show("Map");
        Locator bridge = tab.card("Links and assets").locator("td").getByText("Mill Bridge");
        bridge.focus();
        study.change("assets: [{id: depot, susceptibility: {flood: 1}}]");
        assertThat(tab.awaitLive(2).page().locator("td").first()).hasText(MARKUP);
        assertThat(bridge).isFocused();

        // A large study's tables arrive after its revision is on screen.
        tab.field("Search the table").fill("mill");
        List<Route> held = new ArrayList<>();
        tab.page().route("**/columns/linkDamage*", held::add);
        study.change("threats: [{id: flood, frequency: 0.2}]");
        assertThat(tab.awaitLive(3).card("Links and assets")).containsText("Loading");
        held.forEach(Route::resume);
        assertThat(tab.field("Search the table")).isFocused();
        assertThat(tab.field("Search the table")).hasValue("mill");
    }

    @Test
    void aClosureFetchesNoGeometryAndANewLinkDoes() {
        LiveStudy study = load("geometry");
        Tab tab = open(study, "viewer");
        tab.show("Map");
        List<String> requests = new ArrayList<>();
        tab.page().onRequest(request -> requests.add(request.url()));
        study.change("roadClosures: [{id: works, links: [mill-bridge]}]");
        study.change("network: {links: [{id: north-bank, closed: true}]}");
        assertThat(tab.awaitLive(3).page().locator("sp-map .closed-sign")).hasCount(2);
        then(requests).isNotEmpty().noneMatch(url -> url.contains("/drawing"));
        assertThat(tab.page().locator(".credit")).hasCount(0);

        study.change("network: {links: [{id: w4227208, from: nw, to: se, closed: true}]}");
        assertThat(tab.awaitLive(4).page().locator("sp-map .closed-sign")).hasCount(3);
        assertThat(tab.page().locator(".credit")).containsText("© OpenStreetMap contributors");
    }

    @Test
    void aVerdictComesOnceItsPlaceholdersAreReplacedOrConfirmed() throws IOException {
        LiveStudy study = load("sources");
        study.change("""
                assetTypes: [{id: bridge, occupants: 5, collapse: {probability: 0.5, fatalityRate: 0.5}}]
                sources:
                  - id: guesses
                    basis: placeholder
                    inputs: {"threats[flood].frequency": 0.1, "assetTypes[bridge].collapse.probability": 0.5}
                """);
        Tab tab =
                open("token=" + platform.adminToken() + "&study=" + study.id()).awaitLive(2);
        assertThat(tab.figure("Unacceptable risk to life")).hasText("Not judged");
        assertThat(tab.card("Beyond safety limits")).not().containsText("Above");
        tab.follow("What to find out next");
        assertThat(tab.figure("Rests on placeholders")).hasText("100%");
        assertThat(tab.card("What moves the risk").locator("li").first()).containsText("Flood: frequency");
        then(tab.accessibilityFaults()).isEmpty();

        Locator waiting = tab.card("Safety verdicts wait for these");
        waiting.getByLabel("Review Flood: frequency").click();
        tab.field("New value").fill("0.02");
        tab.press("Replace");
        assertThat(tab.awaitLive(3).figure("Safety not judged")).hasText("1");
        waiting.getByLabel("Review Every bridge: collapse probability").click();
        tab.field("What you found").selectOption("confirm");
        tab.press("Confirm");
        assertThat(tab.awaitLive(4).figure("Rests on placeholders")).hasText("0%");
        tab.show("Overview");
        assertThat(tab.figure("Unacceptable risk to life")).hasText("1");
    }

    @Test
    void everyViewFitsAPhoneAndPassesAxe() throws IOException {
        LiveStudy study = platform.load("page-axe", "demo");
        Tab tab = open(study, "operator");
        study.change("roadClosures: [{id: works, links: [old-bridge]}]");
        tab.awaitLive(2);
        for (String view : VIEWS) {
            tab.show(view);
            then(tab.accessibilityFaults()).as(view).isEmpty();
        }

        tab.show("Monitoring");
        tab.follow("Union Bridge");
        assertThat(tab.card("Strength").locator("svg")).containsText("5% to 95%");
        then(tab.accessibilityFaults()).as("an asset's page").isEmpty();

        tab.press("operator of page-axe ▾");
        tab.press("Dark theme");
        tab.page().keyboard().press("Escape");
        tab.page().setViewportSize(360, 740);
        for (String view : VIEWS) {
            assertThat(tab.find(AriaRole.LINK, view).first())
                    .isInViewport(new LocatorAssertions.IsInViewportOptions().setRatio(1));
        }
        for (String view : VIEWS) {
            tab.show(view);
            then(tab.page().evaluate("document.documentElement.scrollWidth"))
                    .as(view)
                    .isEqualTo(360);
            then(tab.accessibilityFaults()).as(view + ", dark, on a phone").isEmpty();
        }
    }
}
