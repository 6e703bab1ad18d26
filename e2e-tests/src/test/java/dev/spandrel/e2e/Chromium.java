package dev.spandrel.e2e;

import static org.junit.jupiter.api.Assumptions.abort;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The browser that SPANDREL_BROWSER names, or the first on the PATH. None is ever downloaded. */
record Chromium(Playwright playwright, Browser browser) implements AutoCloseable {
    private static final List<String> NAMES =
            List.of("chromium", "chromium-browser", "google-chrome", "google-chrome-stable");
    private static final String MISSING =
            "No Chromium was found. Put one on the PATH, or name one in SPANDREL_BROWSER.";

    /** Without a browser, this fails in CI and skips the tests elsewhere. */
    static Chromium launch() {
        Path executable = find().orElseGet(() -> {
            if (System.getenv("CI") != null) {
                throw new IllegalStateException(MISSING);
            }
            System.err.println("\n*** THE BROWSER TESTS ARE SKIPPED. " + MISSING + " ***\n");
            return abort(MISSING);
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

    private static Optional<Path> find() {
        return Optional.ofNullable(System.getenv("SPANDREL_BROWSER"))
                .map(Path::of)
                .or(() -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .flatMap(folder -> NAMES.stream().map(name -> Path.of(folder, name)))
                        .filter(Files::isExecutable)
                        .findFirst());
    }

    @Override
    public void close() {
        playwright.close();
    }
}
