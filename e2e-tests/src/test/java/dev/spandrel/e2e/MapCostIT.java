package dev.spandrel.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.BDDAssertions.then;

import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a large network's map costs the browser, in bytes, strokes and CPU time. {@link MapTimingIT} gives the seconds. */
class MapCostIT extends BrowserFixture {
    private static final GridCity CITY = new GridCity(60);
    private static final String COUNT_SEGMENTS = """
            window.segments = 0;
            const lineTo = CanvasRenderingContext2D.prototype.lineTo;
            CanvasRenderingContext2D.prototype.lineTo = function (x, y) { segments++; lineTo.call(this, x, y); };
            performance.setResourceTimingBufferSize(10000);""";

    private record Cost(double bytes, double requests, double segments, double cpuSeconds) {}

    private double cpuSeconds;

    @Test
    void aClosureFetchesAndPaintsOnlyWhatMoved() throws IOException {
        LiveStudy study = new LiveStudy(platform, "page-grid", CITY.write(folder.resolve("grid.yaml")));
        study.results();
        Page page = browser.newPage();
        page.addInitScript(COUNT_SEGMENTS);
        CDPSession devTools = browser.newCDPSession(page);
        JsonObject cpuTime = new JsonObject();
        cpuTime.addProperty("timeDomain", "threadTicks");
        devTools.send("Performance.enable", cpuTime);
        page.navigate(platform.url() + "/#view=map&study=page-grid&token=" + platform.token("viewer", study.id()));
        // On a slow machine a banner says that results are late, and the map is repainted as it makes room.
        page.addStyleTag(new Page.AddStyleTagOptions().setContent(".banner { display: none !important; }"));
        Tab tab = new Tab(page);
        Cost first = costUntil(tab, 1, devTools);
        then(first.bytes()).isLessThan(170.0 * CITY.links());
        // Once in grey if the figures are slow to come, and once in colour.
        then(first.segments()).isBetween(1.0 * CITY.links(), 2.1 * CITY.links());

        study.change("roadClosures: [{id: works, links: [10-11]}]");
        study.results();
        Cost closure = costUntil(tab, 2, devTools);
        assertThat(page.locator("sp-map .closed-sign")).hasCount(1);
        then(closure.bytes()).isLessThan(15_000);
        then(closure.requests()).isLessThanOrEqualTo(6);
        then(closure.segments()).isBetween(1.0, 20.0);
        then(closure.cpuSeconds()).isLessThan(0.6 * first.cpuSeconds());

        tab.field("Colour by").selectOption("risk");
        assertThat(tab.find(AriaRole.GROUP, "Legend")).containsText("Risk today");
        Cost wholeTable = costUntil(tab, 2, devTools);
        study.change("assets: [{id: 'link:3000-3001', damage: {cost: 900000000}}]");
        costUntil(tab, 3, devTools);
        assertThat(tab.card("Links and assets").locator("td").first()).hasText("Link 3000-3001");
        then(lastBytes(page, "/columns/assetRisk")).isPositive().isLessThan(wholeTable.bytes() / 2);
    }

    private static double lastBytes(Page page, String route) {
        return number(page.evaluate(
                "route => window.fetched.findLast(each => each.name.includes(route)).decodedBodySize", route));
    }

    /** What was spent since the last call. The polls for alerts, which run on a timer, are left out. */
    private Cost costUntil(Tab tab, int revision, CDPSession devTools) {
        Page page = tab.awaitLive(revision).page();
        assertThat(page.locator("sp-map:not(.waiting) canvas.network")).isVisible();
        assertThat(page.locator("main .loading")).hasCount(0);
        List<?> counts = (List<?>) page.evaluate("""
                async () => {
                  await new Promise(done => requestAnimationFrame(() => setTimeout(done)));
                  window.fetched = performance.getEntriesByType('resource')
                    .filter(({name}) => name.includes('/api/') && !name.includes('/active-alerts'));
                  const counts = [fetched.reduce((sum, each) => sum + each.decodedBodySize, 0), fetched.length, segments];
                  performance.clearResourceTimings();
                  segments = 0;
                  return counts;
                }""");
        double before = cpuSeconds;
        devTools.send("Performance.getMetrics").getAsJsonArray("metrics").forEach(metric -> {
            if (metric.getAsJsonObject().get("name").getAsString().equals("TaskDuration")) {
                cpuSeconds = metric.getAsJsonObject().get("value").getAsDouble();
            }
        });
        return new Cost(number(counts.get(0)), number(counts.get(1)), number(counts.get(2)), cpuSeconds - before);
    }

    private static double number(Object value) {
        return ((Number) value).doubleValue();
    }
}
