package dev.spandrel.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The report as Chromium prints it, for a study that fills every line of the first page and crowds the map. */
class PrintedReportIT {
    private static final String LONG =
            "Wide Works of the West Meadow Waterway, Memorial Wing, with a name that goes on and on ";
    private static final int SITES = 12;
    private static final Pattern PDF_PAGE = Pattern.compile("/Type\\s*/Page\\b");
    private static final String OVERLAPS = """
            labels => labels.flatMap((label, at) => labels.slice(at + 1).filter(other => {
              const [a, b] = [label, other].map(each => each.getBoundingClientRect());
              return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
            }).map(other => `${label.textContent} and ${other.textContent}`))""";

    private static String study() {
        StringBuilder assets = new StringBuilder();
        StringBuilder measures = new StringBuilder();
        for (int site = 0; site < SITES; site++) {
            assets.append("  - {id: s%d, name: '%s', type: hall, location: {lon: %s, lat: 45.005}}\n"
                    .formatted(site, site + LONG, -30.01 + site * 1e-4));
            measures.append(
                    "  - {id: m%d, name: '%s', cost: {capital: 12345678}, reduces: [{by: {dist: uniform, min: 0.05, max: 0.2}}]}\n"
                            .formatted(site, site + LONG));
        }
        return """
                name: '%1$s%1$s'
                settings: {budget: 987654321, currency: Bolivianos}
                network:
                  nodes: [{id: a, lon: -30.02, lat: 45.01}, {id: b, lon: -30, lat: 45}, {id: c, lon: -30.02, lat: 45}]
                  links:
                    - {id: ab, name: '%1$s', from: a, to: b, roadClass: primary}
                    - {id: bc, name: Shore Road, from: b, to: c, roadClass: primary}
                    - {id: ca, name: Hill Road, from: c, to: a, roadClass: primary, minutes: 9, closed: true}
                journeys: [{id: j, from: a, to: c, trips: 1000}]
                demand: {generate: {}}
                assetTypes: [{id: hall, occupants: 900, damage: {cost: 987654321, fatalityRate: 0.1}, collapse: {probability: 0.1}}]
                assets:
                %2$s
                threats:
                  - {id: flood, name: '%1$s', frequency: 0.5}
                  - {id: fair, frequency: 0.1, validFrom: 2030-01-01T00:00:00Z, validUntil: 2030-02-01T00:00:00Z}
                  - {id: idle, frequency: 0.1, appliesTo: {area: {lon: 0, lat: 0, radiusMetres: 1}}}
                measures:
                %3$s
                  - {id: bags, name: '%1$s', cost: {daily: 12345}, reduces: [{by: 0.5}]}
                sources: [{id: guess, basis: placeholder, inputs: {"assets[s0].susceptibility.flood": 0.9}}]
                """.formatted(
                        LONG,
                        assets.toString().replaceFirst("type: hall", "type: hall, susceptibility: {flood: 0.9}"),
                        measures);
    }

    @Test
    void theFirstPageIsOnePageAndNoLabelsOverlap(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("study.yaml"), study());
        Cli.run(
                        Map.of(),
                        "assess",
                        file.toString(),
                        "--at",
                        "2030-01-15T00:00:00Z",
                        "--out",
                        folder.resolve("out").toString())
                .ok();
        try (Chromium chromium = Chromium.launch()) {
            Page page = chromium.browser().newPage();
            page.navigate(folder.resolve("out/report.html").toUri().toString());
            assertThat(page.locator(".brief").innerText())
                    .contains(
                            "7 other assets",
                            "more measures",
                            "overlap",
                            "Today.",
                            "temporary",
                            "Safety.",
                            "Placeholders",
                            "Check",
                            "warning");
            assertThat(
                            (List<?>)
                                    page.locator(".brief td.figure, .headline b")
                                            .evaluateAll(
                                                    "cells => cells.filter(cell => cell.scrollWidth > cell.clientWidth).map(cell => cell.textContent)"))
                    .as("figures cut short")
                    .isEmpty();
            assertThat(page.locator(".map .risk").count()).isEqualTo(10);
            assertThat(page.locator(".map .street").count()).isPositive();
            assertThat((List<?>) page.locator(".map text").evaluateAll(OVERLAPS))
                    .isEmpty();
            assertThat(new Tab(page).accessibilityFaults()).isEmpty();

            page.evaluate("document.querySelectorAll('main > :not(.brief)').forEach(part => part.remove())");
            for (String paper : List.of("A4", "Letter")) {
                String pdf = new String(page.pdf(new Page.PdfOptions().setFormat(paper)), StandardCharsets.ISO_8859_1);
                assertThat(PDF_PAGE.matcher(pdf).results().count()).as(paper).isOne();
            }
        }
    }
}
