package dev.spandrel.e2e;

import static org.assertj.core.api.BDDAssertions.then;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/**
 * A browser on the shared platform. A test fails if a script does, or if the page asks another server for anything.
 * The study's yearly risk is 0.1 x (1,000,000 + 0.1 x 2,000,000).
 */
abstract class BrowserFixture {
    static final String MARKUP = "<img src=x onerror=alert(1)>";
    private static final Path STUDY = Platform.HOME.resolve("e2e-tests/src/test/resources/dashboard.yaml");

    private static Chromium chromium;
    static Platform platform;

    private final List<String> mishaps = new ArrayList<>();
    BrowserContext browser;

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
                    || (request.url().startsWith("http")
                            && !request.url().startsWith(platform.url())
                            && !(request.isNavigationRequest()
                                    && request.url().startsWith(Outside.SERVER.provider.pages)))) {
                mishaps.add("a request for " + request.url());
            }
        });
    }

    @AfterEach
    void noScriptFailedAndNothingCameFromElsewhere() {
        browser.close();
        then(mishaps).isEmpty();
    }

    Tab open(String fragment) {
        Page page = browser.newPage();
        page.navigate(platform.url() + "/#" + fragment);
        return new Tab(page);
    }

    Tab open(LiveStudy study, String role) {
        return open("token=" + platform.token(role, study.id()) + "&study=" + study.id())
                .awaitLive(1);
    }

    static LiveStudy load(String id) {
        return new LiveStudy(platform, "page-" + id, STUDY);
    }
}
