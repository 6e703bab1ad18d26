package dev.spandrel.e2e;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The browser that SPANDREL_BROWSER names, or the first on the PATH. */
record Chromium(Playwright playwright, Browser browser) implements AutoCloseable {

    private static final String MISSING =
            "No Chromium was found. Put one on the PATH, or name one in SPANDREL_BROWSER.";

    /** Without a browser, this fails in CI and skips the tests elsewhere. */
    static Chromium launch() {
        Path executable = Programs.find(
                        "SPANDREL_BROWSER", "chromium", "chromium-browser", "google-chrome", "google-chrome-stable")
                .orElseGet(() -> {
                    if (System.getenv("CI") != null) {
                        throw new IllegalStateException(MISSING);
                    }
                    return Programs.skip("BROWSER", MISSING);
                });
        Playwright playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        return new Chromium(
                playwright,
                playwright
                        .chromium()
                        .launch(new BrowserType.LaunchOptions()
                                .setExecutablePath(executable)
                                .setArgs(List.of("--disable-gpu"))));
    }

    @Override
    public void close() {
        playwright.close();
    }
}
