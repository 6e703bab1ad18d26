package dev.spandrel.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.BDDAssertions.then;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Response;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The dashboard's views and forms, in a real browser. */
class DashboardIT extends BrowserFixture {
    @Test
    void signsInWithATokenAndOutAgain() {
        LiveStudy study = load("sign-in");
        Tab tab = open("");
        tab.field("Access token").fill("wrong");
        tab.press("Sign in");
        assertThat(tab.field("Access token")).hasAccessibleDescription("That token is not known, or has expired.");
        tab.field("Access token").fill(platform.token("viewer", study.id()));
        tab.page().keyboard().press("Enter");
        assertThat(tab.awaitLive(1).figure("Risk today")).hasText("$120K");

        tab.page().reload();
        tab.awaitLive(1).press("viewer of page-sign-in ▾");
        tab.press("Sign out");
        assertThat(tab.field("Access token")).isVisible();
        then(browser.cookies()).isEmpty();
    }

    @Test
    void aThreatChangedInOneTabShowsInAnotherAndCanBeUndone() {
        LiveStudy study = load("tabs");
        Tab editor = open(study, "agency");
        Tab watcher = open("study=" + study.id()).awaitLive(1);
        editor.press("Update Flood");
        editor.field("Events a year").fill("1");
        editor.field("Why (optional)").fill("spring tide");
        editor.press("Update the threat");
        assertThat(watcher.awaitLive(2).figure("Risk today")).hasText("$1.2M");
        assertThat(watcher.card("What the last change moved"))
                .containsText(Pattern.compile("spring tide.*\\$120K →\\s+\\$1.2M", Pattern.DOTALL));

        editor.follow("History");
        editor.press("Restore revision 1");
        editor.press("Restore it");
        assertThat(watcher.awaitLive(3).figure("Risk today")).hasText("$120K");
    }

    @Test
    void closesALinkOnTheMapAfterTryingIt() {
        LiveStudy study = load("map");
        Tab tab = open(study, "operator");
        tab.follow("Map");
        assertThat(tab.card("Links and assets")).isVisible();
        tab.pointAt("Mill Bridge");
        tab.page().mouse().down();
        tab.page().mouse().up();
        assertThat(tab.find(AriaRole.GROUP, "Legend")).containsText("Way round");
        tab.press("Close this link");
        tab.press("Try as a what-if");
        assertThat(tab.field("Until")).hasAccessibleDescription(Pattern.compile("^Say when"));
        tab.field("Until").fill(LocalDate.now(ZoneOffset.UTC).plusDays(3) + "T08:00");
        tab.press("Try as a what-if");
        assertThat(tab.card("Mill Bridge"))
                .containsText(Pattern.compile("Closed today.*Reopens.*08:00", Pattern.DOTALL));
        then(study.get("/revisions")).hasSize(1);

        tab.press("Apply");
        assertThat(tab.awaitLive(2).page().locator("sp-map .closed-sign")).hasCount(1);
        tab.follow("Overview");
        // 1,000 trips take 6 minutes longer, at 20 an hour.
        assertThat(tab.figure("Today's closures")).hasText("$2K");
        then(study.get("").at("/roadClosures/0/links/0").asText()).isEqualTo("mill-bridge");
    }

    @Test
    void aDiscardedWhatIfIsCancelled() {
        LiveStudy study = load("discard");
        Tab tab = open(study, "agency");
        tab.press("Update Flood");
        tab.field("Events a year").fill("1");
        tab.press("Try as a what-if");
        assertThat(tab.figure("Risk today")).hasText("$1.2M");
        Response cancelled = tab.page().waitForResponse("**/what-if/*", () -> tab.press("Discard"));
        then(cancelled.status()).isEqualTo(204);
        assertThat(tab.awaitLive(1).figure("Risk today")).hasText("$120K");
        assertThat(tab.banner()).hasCount(0);
    }

    @Test
    void anInvalidFormShowsEachFaultBesideItsFieldAndChangesNothing() {
        LiveStudy study = load("form");
        Tab tab = open(study, "agency");
        tab.press("Update Flood");
        tab.field("Events a year").fill("-1");
        tab.field("It reaches").selectOption("asset");
        tab.field("Assets").fill("nowhere");
        tab.press("Update the threat");
        assertThat(tab.field("Events a year")).hasAccessibleDescription(Pattern.compile("^Must be 0 or more"));
        assertThat(tab.field("Events a year")).isFocused();
        assertThat(tab.field("Assets")).hasAccessibleDescription(Pattern.compile("^Unknown asset nowhere"));
        then(study.get("/revisions")).hasSize(1);
    }

    @Test
    void saysThatTheConnectionIsLostAndCatchesUpAfterARestart() {
        LiveStudy study = load("restart");
        Tab tab = open(study, "viewer");
        platform.kill("gateway");
        try {
            assertThat(tab.status()).containsText("Connection lost");
            assertThat(tab.banner()).containsText("may be out of date");
        } finally {
            platform.awaitReady("gateway");
        }
        study.change("threats: [{id: flood, frequency: 0.2}]");
        assertThat(tab.awaitLive(2).figure("Risk today")).hasText("$240K");
        assertThat(tab.banner()).hasCount(0);
    }

    @Test
    void saysThatResultsAreBehindAndWhere() {
        LiveStudy study = load("behind");
        Tab tab = open(study, "viewer");
        platform.signal("STOP", "structural");
        try {
            study.change("threats: [{id: flood, frequency: 0.2}]");
            assertThat(tab.banner()).containsText("Revision 2 is waiting for the structural stage");
            assertThat(tab.status()).hasText(Pattern.compile("Computing revision 2\\s+Revision 1"));
            assertThat(tab.page().getByText("May be out of date")).isVisible();
        } finally {
            platform.signal("CONT", "structural");
        }
        assertThat(tab.awaitLive(2).banner()).hasCount(0);
        assertThat(tab.page().getByText("May be out of date")).isHidden();
    }

    @Test
    void markupStaysTextInThePageItsTooltipsAndTheReport() {
        Tab tab = open(load("markup"), "viewer");
        Page page = tab.page();
        then(page.url()).doesNotContain("token");
        assertThat(page.getByText(Pattern.compile("^\\s*(Make a change|New study|Update)")))
                .hasCount(0);
        assertThat(tab.card("Where the risk is")).containsText(MARKUP);
        tab.pointAt(MARKUP);
        assertThat(page.locator(".leaflet-tooltip strong")).hasText(MARKUP);

        tab.follow("Decisions");
        // The only filled shape in that chart is the one measure's bar.
        tab.card("Measures ranked").locator("svg path[fill^='#']").first().hover();
        assertThat(tab.card("Measures ranked").locator(".tip strong")).hasText(MARKUP);
        for (String view : List.of("Map", "Hazards", "Monitoring", "Structures", "Losses", "History", "Tables")) {
            tab.follow(view);
            assertThat(page).hasTitle(view + " · Two bridges " + MARKUP + " · Spandrel");
            assertThat(page.locator("main .loading, main .fault, main img")).hasCount(0);
        }

        page.navigate(tab.download(() -> tab.follow("Report"), folder.resolve("report.html"))
                .toUri()
                .toString());
        assertThat(page.locator("tr")
                        .filter(new Locator.FilterOptions().setHasText("Risk today: "))
                        .locator(".figure"))
                .hasText("120,000");
        assertThat(page.locator("td").getByText(MARKUP).first()).isVisible();
        assertThat(page.locator("img, script, link")).hasCount(0);
    }

    @Test
    void anUploadedAlertRaisesItsThreatOnTheMap() throws IOException {
        LiveStudy study = load("alert");
        Tab tab = open(study, "agency");
        study.change(
                "{threats: [{id: flood, together: true}, {id: fire}], capRules: [{id: warning, events: [flood], threat: flood, factor: 5}]}");
        tab.awaitLive(2).press("Make a change ▾");
        tab.press("Upload a file");
        tab.field("Files").setInputFiles(Files.writeString(folder.resolve("warning.xml"), """
                <alert xmlns="urn:oasis:names:tc:emergency:cap:1.2">
                  <identifier>1</identifier><sender>river</sender><sent>2020-01-01T00:00:00+00:00</sent>
                  <status>Actual</status><msgType>Alert</msgType><scope>Public</scope>
                  <info>
                    <category>Met</category><event>Flood</event>
                    <urgency>Expected</urgency><severity>Severe</severity><certainty>Likely</certainty>
                    <expires>2999-01-01T00:00:00+00:00</expires>
                    <area><areaDesc>Town</areaDesc><circle>45.005,-30.01 3</circle></area>
                  </info>
                </alert>"""));
        tab.press("Apply it");
        tab.press("Done");
        tab.awaitLive(3).follow("Map");
        assertThat(tab.card("Links and assets")).containsText(Pattern.compile("Mill Bridge\\s+1(?![.\\d])"));
        tab.field("Threat").selectOption("flood");
        assertThat(tab.card("Links and assets")).containsText(Pattern.compile("Mill Bridge\\s+0\\.5(?!\\d)"));
        assertThat(tab.find(AriaRole.GROUP, "Legend")).containsText("Agency alert");
    }

    @Test
    void aShortLivedThreatMakesAResponsePayAndLeavesThePlanAlone() {
        LiveStudy study = load("response");
        Tab tab = open(study, "operator");
        tab.follow("Decisions");
        tab.press("Add a measure");
        tab.field("Name").fill("Sandbags");
        tab.field("Kind").selectOption("response");
        tab.field("Cost a day (USD)").fill("1000");
        tab.field("By how many percent").fill("50");
        tab.press("Add the response");
        assertThat(tab.awaitLive(2).card("Responses")).containsText("Does not pay");

        study.change("threats: [{id: surge, method: flood, frequency: 3.55, validUntil: '%s'}]"
                .formatted(Instant.now().plus(Duration.ofHours(6))));
        // Half of 3.65 x 1,200,000 a year is 6,000 a day.
        assertThat(tab.awaitLive(3).card("Responses"))
                .containsText(Pattern.compile("Pays today\\s*\\$1K\\s*\\$6K\\s*\\$5K"));
        assertThat(tab.figure("Its net benefit")).hasText("$50K");
        tab.follow("Overview");
        assertThat(tab.figure("Risk today")).hasText("$4.38M");
        assertThat(tab.figure("Risk in the years ahead")).hasText("$120K");
        assertThat(tab.card("Responses that pay today")).containsText("Sandbags");
        assertThat(tab.card("What the last change moved")).containsText("The response “Sandbags” is now paying");
        assertThat(tab.card("Alerts")).containsText("Risk has jumped");
        assertThat(tab.card("Alerts")).not().containsText("now paying");
    }

    @Test
    void warnsOfANearTwinUntilDismissedAndAsksForAMissingFrequency() {
        LiveStudy study = load("warnings");
        Tab tab = open(study, "agency");
        study.change("threats: [{id: fire}]");
        assertThat(tab.awaitLive(2).card("Threats")).containsText("No frequency");
        tab.press("Update fire");
        tab.press("Update the threat");
        assertThat(tab.field("Events a year")).hasAccessibleDescription(Pattern.compile("^Say how often"));

        tab.field("Threat").last().selectOption("");
        tab.field("Name").fill("Flod");
        tab.field("Events a year").fill("0.1");
        tab.press("Try as a what-if");
        assertThat(tab.card("Threats")).containsText("Flod");
        assertThat(tab.banner().last()).containsText("did you mean flood");
        tab.press("Apply");
        tab.awaitLive(3).follow("Losses");
        assertThat(tab.banner()).containsText("did you mean flood");
        tab.press("Dismiss");
        assertThat(tab.banner()).hasCount(0);
    }

    @Test
    void anyLinkOfAStructureLeadsToItsOneAsset() {
        LiveStudy study = load("parts");
        Tab tab = open(study, "viewer");
        study.change(
                "network: {links: [{id: mill-bridge, partOf: mill}, {id: north-bank, partOf: mill, name: Ramp, closed: true}]}");
        tab.awaitLive(2).follow("Map");
        assertThat(tab.card("Links and assets").locator("tbody tr")).hasCount(4);
        tab.pointAt("Ramp");
        tab.page().mouse().down();
        tab.page().mouse().up();
        assertThat(tab.card("Mill Bridge")).containsText("One structure of 2 links");
        assertThat(tab.card("Mill Bridge")).containsText(Pattern.compile("Blocks\\s*Mill Bridge, Ramp"));
        assertThat(tab.card("Mill Bridge")).containsText(Pattern.compile("Expected loss\\s*\\$100K a year"));
    }

    @Test
    void aShakeMapIsDrawnUnderTheBridgesToInspect() {
        LiveStudy study = load("shaking");
        Tab tab = open(study, "viewer");
        study.change(
                "assetTypes: [{id: bridge, value: 1000000, fragility: {earthquake: {model: hazus-bridge, hazusClass: 12}}}]");
        study.change(study.request().contentType("application/xml"), """
                <shakemap_grid event_id="us1" shakemap_version="1"><event magnitude="6.5" />
                <grid_specification lon_min="-31" lat_min="44" lon_max="-29" lat_max="46" nlon="2" nlat="2" />
                <grid_field index="1" name="LON" /><grid_field index="2" name="LAT" /><grid_field index="3" name="PSA10" />
                <grid_data>-31 46 50  -29 46 50  -31 44 70  -29 44 70</grid_data></shakemap_grid>""");
        tab.awaitLive(3)
                .card("Needs attention")
                .getByText("inspect Mill Bridge first")
                .click();
        assertThat(tab.card("Inspection list").locator("td").nth(2)).hasText("0.6");
        assertThat(tab.card("Journeys after it")).containsText(MARKUP);
        assertThat(tab.page().locator(".place-name")).hasText("1. Mill Bridge");
        assertThat(tab.page()
                        .locator(".leaflet-hazard-pane .leaflet-tile-loaded")
                        .first())
                .isVisible();
        assertThat(tab.page().locator(".legend .bands")).containsText("0.5");
    }

    @Test
    void aClosureShowsItsBasisAndTheRoadThatItOverloads() {
        LiveStudy study = load("traffic");
        Tab tab = open(study, "viewer");
        study.change("{settings: {traffic: equilibrium}, network: {links: [{id: east-bridge, capacity: 800}]}}");
        tab.awaitLive(2).show("Map");
        tab.field("Colour by").selectOption("flow");
        assertThat(tab.card("Links and assets")).containsText(Pattern.compile("Mill Bridge\\s+1K"));
        tab.follow("Mill Bridge");
        assertThat(tab.card("Mill Bridge")).containsText(Pattern.compile("a day\\s+Equilibrium"));
        assertThat(tab.card("Mill Bridge")).containsText(Pattern.compile("=East Bridge\\s*1,000\\s*▲1\\.25"));
        assertThat(tab.find(AriaRole.GROUP, "Legend")).containsText("Overloaded");
    }

    @Test
    void anAssetsPageFollowsReadingsThatMakeNoRevision() {
        LiveStudy study = load("gauge");
        Tab tab = open(study, "viewer");
        study.change(
                "sensors: [{id: river, name: Gauge, asset: depot, unit: m, silentMinutes: 600, limits: [{id: '%s', above: 5, closes: true}]}]"
                        .formatted(MARKUP));
        assertThat(tab.awaitLive(2).card("Needs attention")).containsText(Pattern.compile("Silent\\s+Gauge"));
        sendReading(study, 20, 2.5);
        tab.awaitLive(3).show("Monitoring");
        tab.follow(MARKUP);
        assertThat(tab.card("Gauge").locator("svg")).containsText(MARKUP + ": above 5 m");
        sendReading(study, 10, 2.6);
        assertThat(tab.card("Gauge")).containsText("2 readings");
        tab.awaitLive(3);
    }

    private static void sendReading(LiveStudy study, int minutesAgo, double value) {
        study.request()
                .contentType("text/csv")
                .body("time,river\n" + Instant.now().minus(Duration.ofMinutes(minutesAgo)) + "," + value + "\n")
                .post(study.path("/readings"))
                .then()
                .statusCode(202);
    }

    @Test
    void aDataFileAloneStartsAStudy() throws IOException {
        Tab tab = open("token=" + platform.adminToken());
        Path links = folder.resolve("village.csv");
        tab.press("New study");
        tab.field("Files").setInputFiles(Files.writeString(links, "id,from,to,minutes\na,1,2,3\nb,2,3,soon\n"));
        tab.press("Start the study");
        assertThat(tab.field("Files")).hasAccessibleDescription(Pattern.compile("^village.csv, line 3"));

        tab.field("Files").setInputFiles(Files.writeString(links, "id,from,to,minutes\na,1,2,3\nb,2,3,4\n"));
        tab.press("Start the study");
        assertThat(tab.find(AriaRole.DIALOG, "What was understood")).containsText(Pattern.compile("Links\\s*2"));
        tab.press("Done");
        tab.awaitLive(1).follow("Map");
        assertThat(tab.card("The network")).containsText("no coordinates");
        assertThat(tab.card("The network").locator("tbody tr")).hasCount(2);
    }
}
