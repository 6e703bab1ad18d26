package dev.spandrel.e2e;

import static org.assertj.core.api.BDDAssertions.then;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Prints how long the map takes to draw, and to show a closure. It times the study that {@code -Dmap.study} names on the
 * platform at SPANDREL_URL, with SPANDREL_TOKEN; without that, a generated city on a platform of its own.
 * It closes some links for a moment, so the study gains revisions.
 */
@Tag("slow")
class MapTimingIT {
    private static final int RUNS = 5;
    private static final String NOTE_THE_DRAWING = """
            window.framed = shown => new Promise(done => {
              const look = () => requestAnimationFrame(() => shown() ? setTimeout(() => done(performance.now())) : look());
              look();
            });
            window.drawn = framed(() => document.querySelector('sp-map:not(.waiting) canvas.network'));""";

    /** Closes the link in the middle of one fifth of the list, and opens it again. */
    private static final String CLOSE = """
            async ([study, share]) => {
              const path = `/api/studies/${study}`;
              const {links} = await (await fetch(`${path}/inputs`)).json();
              const signs = () => document.querySelectorAll('sp-map .closed-sign').length;
              const before = signs();
              const change = async (closure, expected) => {
                const answer = await fetch(path, {
                  method: 'PATCH',
                  headers: {'Content-Type': 'application/json', 'X-Requested-With': 'dashboard'},
                  body: JSON.stringify({roadClosures: [{id: 'timed', ...closure}]}),
                });
                if (!answer.ok) throw new Error(await answer.text());
                return framed(() => signs() === expected && !document.querySelector('sp-map.waiting'));
              };
              const start = performance.now();
              const shown = await change({links: [links[Math.floor(share * links.length)].id]}, before + 1);
              await change({remove: true}, before);
              return shown - start;
            }""";

    @Test
    void timesTheMap(@TempDir Path folder) throws IOException {
        String study = System.getProperty("map.study");
        if (study != null) {
            time(System.getenv("SPANDREL_URL"), System.getenv("SPANDREL_TOKEN"), study);
            return;
        }
        Platform platform = Platform.shared();
        LiveStudy city = new LiveStudy(platform, "timed-grid", new GridCity(100).write(folder.resolve("grid.yaml")));
        city.results();
        time(platform.url(), platform.adminToken(), city.id());
    }

    private static void time(String url, String token, String study) {
        List<Double> draws = new ArrayList<>();
        List<Double> closures = new ArrayList<>();
        try (Chromium chromium = Chromium.launch()) {
            for (int run = 0; run < RUNS; run++) {
                // A new context has an empty cache.
                try (BrowserContext browser =
                        chromium.browser().newContext(new Browser.NewContextOptions().setViewportSize(1366, 768))) {
                    Page page = browser.newPage();
                    page.addInitScript(NOTE_THE_DRAWING);
                    page.navigate(url + "/#view=map&study=" + study + "&token=" + token);
                    page.locator("sp-map:not(.waiting) canvas.network").waitFor();
                    draws.add(((Number) page.evaluate("drawn")).doubleValue());
                    closures.add(((Number) page.evaluate(CLOSE, List.of(study, (run + 0.5) / RUNS))).doubleValue());
                }
            }
        }
        print("From the address to the map in colour", draws);
        print("From a closure to its sign and figures", closures);
    }

    private static void print(String what, List<Double> millis) {
        then(millis).hasSize(RUNS).allMatch(each -> each > 0);
        List<Double> sorted = millis.stream().sorted().toList();
        System.out.printf(
                "%s: first %.2f s, median %.2f s, worst %.2f s%n",
                what, millis.get(0) / 1000, sorted.get(RUNS / 2) / 1000, sorted.get(RUNS - 1) / 1000);
    }
}
