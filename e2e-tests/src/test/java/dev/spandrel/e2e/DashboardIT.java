package dev.spandrel.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.BDDAssertions.then;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The dashboard in a real browser. The study's yearly risk is 0.1 x (1,000,000 + 0.1 x 2,000,000). */
class DashboardIT {
    private static final String MARKUP = "<img src=x onerror=alert(1)>";
    private static final Path STUDY = Platform.HOME.resolve("e2e-tests/src/test/resources/dashboard.yaml");

    private static Chromium chromium;
    private static Platform platform;

    private final List<String> mishaps = new ArrayList<>();
    private BrowserContext browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void launch() {
        chromium = Chromium.launch();
        platform = Platform.shared();
        PlaywrightAssertions.setDefaultAssertionTimeout((double) Platform.PATIENCE.toMillis());
    }

    @AfterAll
    static void quit() {
        if (chromium != null) {
            chromium.close();
        }
    }

    @BeforeEach
    void watch() {
        browser = chromium.browser().newContext(new Browser.NewContextOptions().setViewportSize(1366, 768));
        browser.setDefaultTimeout((double) Platform.PATIENCE.toMillis());
        browser.onWebError(error -> mishaps.add(error.error()));
        browser.onRequest(request -> {
            if (request.url().endsWith("/x")
                    || (request.url().startsWith("http") && !request.url().startsWith(platform.url()))) {
                mishaps.add("a request for " + request.url());
            }
        });
    }

    @AfterEach
    void noScriptFailedAndNothingCameFromElsewhere() {
        browser.close();
        then(mishaps).isEmpty();
    }

    private Tab open(String fragment) {
        Page page = browser.newPage();
        page.navigate(platform.url() + "/#" + fragment);
        return new Tab(page);
    }

    private Tab open(LiveStudy study, String role) {
        return open("token=" + platform.token(role, study.id()) + "&study=" + study.id())
                .awaitLive(1);
    }

    private static LiveStudy load(String id) {
        return new LiveStudy(platform, "page-" + id, STUDY);
    }

    @Test
    void signsInWithATokenAndOutAgain() {
        LiveStudy study = load("sign-in");
        Tab tab = open("");
        tab.field("Access token").fill("wrong");
        tab.press("Sign in");
        assertThat(tab.field("Access token")).hasAccessibleDescription("That token is not known, or has expired.");
        tab.field("Access token").fill(platform.token("viewer", study.id()));
        tab.page().keyboard().press("Enter");
        assertThat(tab.awaitLive(1).figure("Yearly risk")).hasText("$120K");

        tab.page().reload();
        tab.awaitLive(1).press("viewer of page-sign-in ▾");
        tab.press("Sign out");
        assertThat(tab.field("Access token")).isVisible();
        then(browser.cookies()).isEmpty();
    }

    @Test
    void offersOnlyWhatTheRoleMayDo() {
        LiveStudy study = load("roles");
        Tab viewer = open(study, "viewer");
        then(viewer.page().url()).doesNotContain("token");
        assertThat(viewer.page().getByText(Pattern.compile("^\\s*(Make a change|New study|Update)")))
                .hasCount(0);
        assertThat(open(study, "agency").page().locator("#changes button"))
                .hasText(new String[] {"Add or update a threat", "Switch policy", "Upload a file"});
        assertThat(open(study, "operator").page().locator("#changes button"))
                .hasText(new String[] {"Close or reopen a link", "Add a measure", "Upload a file"});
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
        assertThat(watcher.awaitLive(2).figure("Yearly risk")).hasText("$1.2M");
        assertThat(watcher.card("What the last change moved"))
                .containsText(Pattern.compile("spring tide.*\\$120K →\\s+\\$1.2M", Pattern.DOTALL));

        editor.follow("History");
        editor.press("Restore revision 1");
        editor.press("Restore it");
        assertThat(watcher.awaitLive(3).figure("Yearly risk")).hasText("$120K");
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
        assertThat(tab.card("Mill Bridge")).containsText("Closed today");
        then(study.get("/revisions")).hasSize(1);

        tab.press("Apply");
        assertThat(tab.awaitLive(2).page().locator("sp-map .closed-sign")).hasCount(1);
        tab.follow("Overview");
        // 1,000 trips take 6 minutes longer, at 20 an hour.
        assertThat(tab.figure("Today's closures")).hasText("$2K");
    }

    @Test
    void anInvalidFormShowsEachFaultBesideItsFieldAndChangesNothing() {
        LiveStudy study = load("form");
        Tab tab = open(study, "agency");
        tab.press("Update Flood");
        tab.field("Events a year").fill("0,5");
        tab.press("Update the threat");
        assertThat(tab.field("Events a year")).hasAccessibleDescription(Pattern.compile("^Write a number"));

        tab.field("Events a year").fill("-1");
        tab.field("It reaches").selectOption("asset");
        tab.field("Asset").fill("nowhere");
        tab.press("Update the threat");
        assertThat(tab.field("Events a year")).hasAccessibleDescription(Pattern.compile("^Must be 0 or more"));
        assertThat(tab.field("Events a year")).isFocused();
        assertThat(tab.field("Asset")).hasAccessibleDescription(Pattern.compile("^Unknown asset nowhere"));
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
        assertThat(tab.awaitLive(2).figure("Yearly risk")).hasText("$240K");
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
        } finally {
            platform.signal("CONT", "structural");
        }
        assertThat(tab.awaitLive(2).banner()).hasCount(0);
    }

    @Test
    void markupStaysTextInThePageItsTooltipsAndTheReport() {
        Tab tab = open(load("markup"), "viewer");
        Page page = tab.page();
        assertThat(tab.card("Where the risk is")).containsText(MARKUP);
        tab.pointAt(MARKUP);
        assertThat(page.locator(".leaflet-tooltip strong")).hasText(MARKUP);

        tab.follow("Decisions");
        // The only filled shape in that chart is the one measure's bar.
        tab.card("Measures ranked").locator("svg path[fill^='#']").first().hover();
        assertThat(tab.card("Measures ranked").locator(".tip strong")).hasText(MARKUP);
        for (String view : List.of("Map", "Structures", "Losses", "History", "Tables")) {
            tab.follow(view);
            assertThat(page).hasTitle(view + " · Two bridges " + MARKUP + " · Spandrel");
            assertThat(page.locator("main .loading, main .fault, main img")).hasCount(0);
        }

        page.navigate(tab.download(() -> tab.follow("Report"), folder.resolve("report.html"))
                .toUri()
                .toString());
        assertThat(page.locator("tr")
                        .filter(new Locator.FilterOptions().setHasText("Yearly risk: "))
                        .locator(".figure"))
                .hasText("120,000");
        assertThat(page.locator("td").getByText(MARKUP).first()).isVisible();
        assertThat(page.locator("img, script, link")).hasCount(0);
    }

    @Test
    void aTableSortsSearchesAndExportsWithNoFormula() throws IOException {
        Tab tab = open(load("table"), "viewer");
        tab.follow("Tables");
        tab.field("Table").selectOption("links");
        tab.press("Link");
        tab.press("Link");
        assertThat(tab.page().locator("td:first-child"))
                .hasText(new String[] {"Mill Bridge", "Link south-bank", "Link north-bank", "=East Bridge"});
        tab.field("Search the table").fill("bridge");
        then(Files.readAllLines(tab.download(() -> tab.press("Export CSV"), folder.resolve("links.csv"))))
                .containsExactly("\ufeff\"Link\",\"Detour minutes\"", "\"Mill Bridge\",8", "\"'=East Bridge\",8");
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
