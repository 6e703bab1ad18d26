package dev.spandrel.formats.report;

import static dev.spandrel.formats.report.ReportTest.between;
import static dev.spandrel.formats.report.ReportTest.report;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.contracts.Json;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;

/** The page for whoever decides, the map, the sources and what to find out next. */
class FirstPagesTest {
    private static final Pattern CELL = Pattern.compile("<td class=\"figure\">([^<]*)");

    private static double[][] figures(String table) {
        return Arrays.stream(table.split("<tr"))
                .map(row -> CELL.matcher(row)
                        .results()
                        .map(cell -> cell.group(1).replace(",", "").replace('−', '-'))
                        .mapToDouble(cell -> cell.matches("-?[0-9.]+") ? Double.parseDouble(cell) : 0)
                        .toArray())
                .filter(row -> row.length > 0)
                .toArray(double[][]::new);
    }

    private static void assertColumnsAddUp(double[][] rows, int columns) {
        for (int column = 0; column < columns; column++) {
            int at = column;
            assertThat(Arrays.stream(rows)
                            .limit(rows.length - 1L)
                            .mapToDouble(row -> row[at])
                            .sum())
                    .as(Arrays.deepToString(rows))
                    .isEqualTo(rows[rows.length - 1][at]);
        }
    }

    @Test
    void everyRowAndColumnAddsUpAsItIsPrinted() {
        Random random = new Random(1);
        for (int trial = 0; trial < 40; trial++) {
            ObjectNode tables = Json.object();
            ObjectNode plan = tables.putArray("plan").addObject();
            double total = 0;
            double cost = 0;
            double gain = 0;
            for (int item = 0; item <= trial % 8; item++) {
                double[] drawn = random.doubles(3, 1e5, 1e6).toArray();
                tables.withArrayProperty("assetRisk")
                        .addObject()
                        .put("asset", "a" + item)
                        .put("total", drawn[0]);
                tables.withArrayProperty("measures")
                        .addObject()
                        .put("measure", "m" + item)
                        .put("annualCost", drawn[1])
                        .put("netBenefit", drawn[2])
                        .put("benefit", drawn[1] + drawn[2]);
                plan.withArrayProperty("measures").add("m" + item);
                total += drawn[0];
                cost += drawn[1];
                gain += drawn[2];
            }
            tables.putArray("risk").addObject().put("total", total);
            plan.put("annualCost", cost).put("netBenefit", gain * (trial % 3 == 0 ? 1 : 0.7));
            String html = report("name: Town", tables.toString());
            double[][] risks = figures(between(html, "The worst risks", "What to do"));
            assertColumnsAddUp(risks, 1);
            assertThat(risks[risks.length - 1][0]).isCloseTo(total, Percentage.withPercentage(0.5));
            double[][] measures = figures(between(html, "What to do", "How sure"));
            assertColumnsAddUp(measures, 4);
            assertThat(List.of(measures)).allMatch(row -> row[2] - row[1] == row[3]);
            assertThat(List.of(figures(between(html, "Measures, each taken alone", "</table>"))))
                    .isNotEmpty()
                    .allMatch(row -> row[0] - row[1] == row[2]);
        }
    }

    @Test
    void risksGoByNamesAndKeepFewDigits() {
        String html = report("""
                network:
                  links:
                    - {id: w1, from: 1, to: 2, name: Quay Street, kind: bridge}
                    - {id: w2, from: 2, to: 3, kind: tunnel}
                assetTypes: [{id: bridge}, {id: tunnel}, {id: school}]
                assets: [{id: n77, type: school}]
                threats: [{id: t1, name: Scour, frequency: 1}]
                """, """
                {"risk": [{"total": 876543.21}],
                 "assetRisk": [{"asset": "link:w2", "total": 276531.0}, {"asset": "link:w1", "total": 600000.0}, {"asset": "n77", "total": 12.21}],
                 "assetBreakdown": [{"asset": "link:w1", "threat": "overload", "total": 1}, {"asset": "link:w1", "threat": "t1", "total": 2}]}
                """);
        assertThat(between(html, "The worst risks", "What to do"))
                .containsSubsequence(
                        "1. Quay Street, bridge",
                        "Scour",
                        "2. Tunnel off Quay Street",
                        ">277,000<",
                        "3. School n77",
                        ">12<",
                        ">877,000<");
        assertThat(html).doesNotContain("link:", "876,543", "276,531");
    }

    @Test
    void noVerdictOrChanceRestsOnAPlaceholder() {
        String html = report("measures: [{id: wall, cost: {annual: 10}}]", """
                {"risk": [{"total": 900}], "riskBasis": [{"placeholderShare": 0.83, "placeholders": 7}],
                 "assetRisk": [{"asset": "span", "total": 900, "individualRisk": 0.1}],
                 "acceptance": [{"asset": "span", "lifeSafety": "not-judged", "meetsTarget": false, "targetWithheld": true}],
                 "societalAcceptance": [{"meetsLimit": false, "withheld": true, "ratio": 40}],
                 "condition": [{"asset": "span", "targetWithheld": true}],
                 "plan": [{"measures": ["wall"], "annualCost": 10, "netBenefit": 90}],
                 "measures": [{"measure": "wall", "annualCost": 10, "netBenefit": 90, "netBenefitP95": 99, "probabilityPositive": 0.97}]}
                """);
        assertThat(between(html, "<h1", "</section>"))
                .containsSubsequence(
                        ">83%<",
                        ">not judged<",
                        "Not judged for 1 of 1 asset",
                        "at once is not judged",
                        ">unknown<",
                        "7 placeholders",
                        "not yet what to spend");
        assertThat(html)
                .doesNotContain(
                        "likelier than its target",
                        "has an unacceptable",
                        "times its limit",
                        ">no<",
                        "not in the outlook",
                        "97%");
    }

    @Test
    void aStretchIsPlacedByItsCrossStreetAndAStudyOfMoneyAloneClearsNobody() {
        String html = report("""
                network:
                  links:
                    - {id: a, from: 1, to: 2, name: Shore Road}
                    - {id: b, from: 2, to: 3, name: Shore Road bridge}
                    - {id: far, from: 8, to: 9, name: Shore Road bridge}
                    - {id: c, from: 3, to: 4, name: Mill Lane}
                assetTypes: [{id: road}]
                """, """
                {"risk": [{"total": 900}], "assetRisk": [{"asset": "link:b", "total": 900, "individualRisk": 0}],
                 "acceptance": [{"asset": "link:b", "lifeSafety": "negligible", "meetsTarget": true}],
                 "societalAcceptance": [{"meetsLimit": true}]}
                """);
        assertThat(between(html, "The worst risks", "What to do"))
                .containsSubsequence(
                        "1. Shore Road bridge at Mill Lane", "not counted", "says nothing of the risk to life")
                .doesNotContain("negligible", "within its limit", "No asset");
    }

    @Test
    void sourcesAreCitedAndInputsAreRanked() {
        String html = report("""
                threats: [{id: flood, name: Flood, frequency: 0.01}, {id: fire, name: Fire, frequency: 0.2}]
                sources:
                  - {id: guess, basis: placeholder, note: A guess, inputs: {"threats[flood].frequency": 0.01}}
                  - {id: book, basis: published, note: Brigade yearbook 2020, inputs: {"threats[fire].frequency": 0.2}}
                """, """
                {"risk": [{"total": 1000, "standingTotal": 1000}],
                 "inputRanking": [{"rank": 2, "label": "Second", "riskAtLow": 1100, "riskAtHigh": 900, "exact": false},
                                  {"rank": 1, "label": "First", "riskAtLow": 500, "riskAtHigh": 2000, "exact": true}]}
                """);
        assertThat(html).contains("Check “First” first: it alone moves the loss between 500 and 2,000");
        assertThat(between(html, "Assumptions", "Prices and limits"))
                .containsSubsequence(
                        "placeholder",
                        "A guess",
                        "Flood: frequency",
                        "published",
                        "Brigade yearbook 2020",
                        "Fire: frequency",
                        "All other inputs")
                .containsSubsequence(">Fire<", ">published<", ">Flood<", ">placeholder<");
        // 158 pixels span 500 to 2,000, from 36.
        assertThat(between(html, "What to find out next", "Appendix"))
                .containsSubsequence(
                        "First",
                        "at-low\" x=\"36\"",
                        "at-high\" x=\"89\" y=\"3\" width=\"105\"",
                        "Second *",
                        "is an estimate");
    }

    @Test
    void anEvenlySpreadRiskSinglesOutNoRoad() {
        ObjectNode tables = Json.object();
        tables.putArray("risk").addObject().put("total", 2000 * 53.0);
        IntStream.range(0, 2000)
                .forEach(road -> tables.withArrayProperty("assetRisk")
                        .addObject()
                        .put("asset", "link:" + road)
                        .put("total", 53.0));
        String study =
                "{assetTypes: [{id: road}], network: {links: [{id: 0, from: a, to: b, geometry: [[7, 43], [8, 44]]}]}}";
        assertThat(report(study, tables.toString()))
                .contains("No asset stands out", "Under 100")
                .doesNotContain("class=\"grade-3");
    }

    @Test
    void theScaleBarIsTrueAndAPlaneClaimsNoMetresAndNoNorth() {
        String study =
                "network: {nodes: [{id: 1, %s}, {id: 2, %s}], links: [{id: a, from: 1, to: 2, name: High Road, roadClass: primary}]}";
        // At 60 degrees north this is 5,560 m, drawn over 610 pixels.
        assertThat(report(study.formatted("lon: 10, lat: 60", "lon: 10.1, lat: 60"), "{}"))
                .contains("v5h110v-5", ">1 km<", ">N<", ">High Road<", "Main road");
        assertThat(report(study.formatted("x: 0, y: 0", "x: 6100, y: 0"), "{}"))
                .contains("v5h100v-5", ">1,000 in x and y<")
                .doesNotContain(">N<");
    }
}
