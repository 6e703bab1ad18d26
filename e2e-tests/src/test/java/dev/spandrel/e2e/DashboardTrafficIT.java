package dev.spandrel.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.BDDAssertions.then;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Today's traffic, ahead of the rest of its revision's results. A stopped stage stands for the long work. */
class DashboardTrafficIT extends BrowserFixture {
    /** Three roads of 10 + x / 100 minutes share 3,000 trips: 20 minutes each, 25 on two of them, and 40 on one. */
    private static final String STUDY = """
            format: 1
            settings: {traffic: equilibrium, valueOfTime: 60, lostTripCost: 100}
            assetTypes: [{id: road, damage: {closedDays: 1}}]
            threats: [{id: slip, frequency: 0.01}]
            network:
              links:
                - {id: a, from: o, to: d, minutes: 10, capacity: 1000, b: 1, power: 1}
                - {id: b, from: o, to: d, minutes: 10, capacity: 1000, b: 1, power: 1}
                - {id: c, from: o, to: d, minutes: 10, capacity: 1000, b: 1, power: 1}
            demand: {rows: [{from: o, to: d, trips: 3000}], scale: 2}
            """;

    @Test
    void todaysFlowsAndCostComeFirstAndTheOldPricesAreMarked() throws Exception {
        LiveStudy study = new LiveStudy(platform, "page-early", Files.writeString(folder.resolve("roads.yaml"), STUDY));
        Tab tab = open(study, "viewer");
        JsonNode early;
        platform.signal("STOP", "decision");
        try (ServerEvents events = new ServerEvents(platform, platform.adminToken(), study.id(), null)) {
            study.change("network: {links: [{id: c, closed: true}]}");
            early = study.get("/traffic?atLeast=2&wait=120");
            then(early.path("revision").asLong()).isEqualTo(2);
            then(early.path("complete").asBoolean(true)).isFalse();
            then(early.path("closureCostPerDay").asDouble()).isCloseTo(6000 * 5, within(0.1));
            then(study.get("/results?tables=risk").path("revision").asLong()).isEqualTo(1);
            await().atMost(Platform.PATIENCE)
                    .until(() -> events.of("status").stream()
                            .anyMatch(status ->
                                    status.data().at("/today/revision").asLong() == 2));
            showsRevision2(tab);

            // A revision that has not come so far leaves those figures standing, and marked.
            platform.signal("STOP", "threat");
            study.change("threats: [{id: slip, frequency: 0.02}]");
            assertThat(tab.find(AriaRole.GROUP, "Today's closures").getByText("May be out of date"))
                    .isVisible();
            platform.admin().get(study.path("/traffic?atLeast=3&wait=0")).then().statusCode(503);
        } finally {
            platform.signal("CONT", "threat");
            platform.signal("CONT", "decision");
        }
        study.assertEqualsAssess();
        JsonNode complete = study.get("/traffic");
        then(complete.path("complete").asBoolean()).isTrue();
        then(complete.at("/status/today").isNull()).isTrue();
        for (String field : List.of("basis", "periodsPerDay", "closureCostPerDay", "strandedTrips", "linkFlows")) {
            then(early.get(field)).as(field).isNotNull().isEqualTo(complete.get(field));
        }
        assertThat(tab.awaitLive(3).find(AriaRole.GROUP, "Today's closures"))
                .not()
                .containsText("Revision");
        try (Subscriber progress = new Subscriber(platform, "spandrel.progress");
                Subscriber results = new Subscriber(platform, "spandrel.consequence-assessed")) {
            then(progress.events(study.id()))
                    .anyMatch(event -> event.at("/data/today/revision").asLong() == 2);
            then(results.events(study.id()))
                    .isNotEmpty()
                    .allMatch(event -> event.at("/data/tables").has("assetRisk"));
        }
    }

    private static void showsRevision2(Tab tab) {
        tab.show("Map");
        tab.field("Colour by").selectOption("flow");
        assertThat(tab.card("The network")).containsText("Traffic, revision 2");
        assertThat(tab.card("The network")).containsText(Pattern.compile("3(,000|K|k)"));
        tab.field("Colour by").selectOption("disruption");
        assertThat(tab.card("The network").getByText("May be out of date")).isVisible();
        tab.show("Overview");
        Locator today = tab.find(AriaRole.GROUP, "Today's closures");
        assertThat(today).containsText(Pattern.compile("\\$30[\\s\\S]*Revision 2"));
        assertThat(today.getByText("May be out of date")).isHidden();
        assertThat(tab.banner()).containsText("the other prices are out of date");
    }
}
