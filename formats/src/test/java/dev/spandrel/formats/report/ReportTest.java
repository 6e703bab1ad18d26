package dev.spandrel.formats.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.formats.report.Plot.Axis;
import dev.spandrel.formats.report.Plot.Point;
import dev.spandrel.formats.study.StudyFiles;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportTest {
    static String report(String study, String results, String... warnings) {
        JsonNode tables = Json.parse(results);
        return Report.html(StudyFiles.parse(study), Instant.EPOCH, "Revision 3.", tables::path, List.of(warnings));
    }

    private static String plot(boolean logarithmic, Point... points) {
        HtmlWriter page = new HtmlWriter();
        new Plot(new Axis("x", logarithmic), new Axis("y", logarithmic))
                .add(Plot.Style.LINE, List.of(points))
                .draw(page, "caption");
        return page.toString();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "6.3e-6|6.3\u00a0×\u00a010⁻⁶",
                "9.99e-5|10⁻⁴",
                "1200000|1,200,000",
                "-0.04123|−0.0412",
                "0.999994|0.999994",
                "999.7|1,000",
                "120|120",
                "-0.0|0",
                "NaN|–"
            })
    void figuresOfAnySizeAreEasyToRead(double value, String written) {
        assertThat(Numerals.written(value)).isEqualTo(written);
    }

    @Test
    void usersTextStaysTextInCellsCaptionsAndAttributes() {
        String html =
                report("""
                name: '"><script>'
                settings: {currency: '"><script>'}
                structures: [{id: s, name: '"><script>', load: {dist: gumbel, mean: 1, cov: 0.1},
                              members: [{behaviour: brittle, resistance: {dist: normal, mean: 2, cov: 0.1}}]}]
                """, "{\"structures\": [{\"structure\": \"s\", \"betaStar\": 3, \"pi\": 1}]}", "\"><script>");
        assertThat(html).doesNotContain("<script").contains("aria-label=\"&quot;&gt;&lt;script&gt;: damage states");
    }

    @Test
    void closuresStandBesideTheRiskAndNamesakesAreToldApart() {
        String html = report(
                "network: {links: [{id: a, from: 1, to: 2, name: Quay, closed: true}, {id: b, from: 2, to: 3, name: Quay}]}",
                "{\"risk\": [{\"total\": 1200000, \"closureCostPerDay\": 7400, \"strandedTrips\": 150}]}");
        assertThat(html)
                .containsSubsequence(
                        "Revision 3.",
                        "Assumptions",
                        "6,300,000",
                        ">1,200,000<",
                        ">7,400<",
                        ">150<",
                        "Closed today",
                        "Quay (a)");
        assertThat(html).doesNotContain("<svg", "NaN", "null");
    }

    @Test
    void responsesAreOfTodayAndMeasuresOfTheYearsAhead() {
        String html = report("""
                settings: {temporaryDays: 90}
                threats: [{id: raid, frequency: 0.1, intent: {people: {scale: 10}}, adaptive: 2}]
                measures:
                  - {id: wall, cost: {annual: 10}}
                  - {id: gate, cost: {annual: 20}}
                  - {id: patrol, cost: {daily: 777}}
                  - {id: bags, cost: {daily: 55}}
                """, """
                {"risk": [{"total": 9000, "standingTotal": 4000, "standingTotalError": 12}],
                 "responses": [{"measure": "patrol", "dailyNetBenefit": -700}, {"measure": "bags", "dailyNetBenefit": 5}],
                 "measures": [{"measure": "wall", "displacedRisk": 0}, {"measure": "gate", "displacedRisk": 321}]}
                """);
        assertThat(between(html, "Summary", "Responses today"))
                .containsSubsequence("Risk today", ">9,000<", "Risk in the years ahead", ">4,000 ± 12<", "90 days");
        assertThat(between(html, "Responses today", "Decisions")).containsSubsequence("bags", "yes", "patrol", ">no<");
        assertThat(between(html, "Decisions", ">Inputs</h2>")).contains("4,000").doesNotContain("9,000", "patrol");
        assertThat(between(html, "move risk", ">Inputs</h2>"))
                .contains("gate", ">321<")
                .doesNotContain("wall");
        assertThat(between(html, "Assumptions", "</body>"))
                .containsSubsequence("adaptive 2", ">Inputs</h2>", "wall", ">Responses<", "patrol", ">777<");
    }

    @Test
    void aMapOfOpenStreetMapsRoadsCreditsIt() {
        String study =
                "network: {nodes: [{id: 1, lon: 7, lat: 43}, {id: 2, lon: 7, lat: 44}], links: [{id: %s, from: 1, to: 2}]}";
        assertThat(report(study.formatted("w4227208"), "{}")).contains("Map data © OpenStreetMap contributors");
        assertThat(report(study.formatted("quay"), "{}")).contains("<svg").doesNotContain("OpenStreetMap");
    }

    @Test
    void hazardsShowLossByReturnPeriodAndTheSourcesOfTheirFragilities() {
        String html = report("""
                assets:
                  - {id: span, name: Span, value: 9, fragility: {earthquake: {model: hazus-bridge, hazusClass: 10}}}
                  - {id: shed, value: 9, fragility: {flood: {curve: [[0.2, 0], [2, 0.4]]}}}
                threats: [{id: flood, name: Flood, maps: [{returnPeriod: 10, intensity: 1}, {returnPeriod: 100, intensity: 2}]}]
                events: [{id: drill, name: Drill, method: earthquake, intensity: 0.3}, {id: far, method: earthquake, intensity: 0}]
                """, """
                {"hazardLosses": [{"threat": "flood", "returnPeriod": 100, "rate": 0.055, "direct": 3000, "indirect": 1000},
                                  {"threat": "flood", "returnPeriod": 10, "rate": 0.045, "direct": 1500, "indirect": 500}],
                 "eventDamage": [{"event": "drill", "asset": "shed", "priority": 2}, {"event": "drill", "asset": "span", "priority": 1}],
                 "eventJourneys": [{"event": "drill", "journey": "trip", "isolationProbability": null}]}
                """);
        assertThat(between(html, "Flood: loss by return period", ">Inputs</h2>"))
                .containsSubsequence(">1,500<", ">90<", ">3,000<", ">220<", "Drill: inspection list", "Span", "shed")
                .contains("no route today", "far reaches no asset");
        assertThat(between(html, "Assumptions", "</body>"))
                .contains("Flood, 100-year", "2 everywhere", "HWB10", "0 at 0.2, 0.4 at 2", ">the study<", "FEMA")
                .doesNotContain("van Ginkel");
    }

    @Test
    void pricesShowTheirBasisAndFlowsAreOfADay() {
        String html = report("network: {links: [{id: a, from: 1, to: 2}]}", """
                {"traffic": [{"basis": "generated", "periodsPerDay": 10, "estimatedClosures": 7}],
                 "assetRisk": [{"asset": "link:a", "total": 1, "dailyDisruption": 555, "basis": "estimated"}],
                 "linkFlows": [{"link": "a", "flow": 100, "reverseFlow": 20}],
                 "diversions": [{"asset": "x", "link": "jammed", "addedFlow": 33, "overloaded": true},
                                {"asset": "x", "link": "roomy", "addedFlow": 44, "overloaded": false}]}
                """);
        assertThat(html)
                .containsSubsequence(
                        "Demand is generated", "For 7 of", ">555<", "estimated price", ">1,200<", "jammed", ">330<")
                .doesNotContain("roomy");
    }

    @Test
    void theSoonestMissedTargetComesFirstAndQuietSensorsAreLeftOut() {
        String html = report("name: Town", """
                {"condition": [{"asset": "sound", "targetMissedIn": null}, {"asset": "ageing", "targetMissedIn": 12},
                               {"asset": "weak", "targetMissedIn": 0}],
                 "sensors": [{"sensor": "dead", "silent": true, "limit": null}, {"sensor": "calm", "limit": null}],
                 "measures": [{"measure": "wall", "benefit": 700, "coBenefit": 60, "annualCost": 10, "netBenefit": 750}]}
                """);
        assertThat(html)
                .containsSubsequence("dead", "weak", ">now<", "ageing", "by 1982", "sound", "not in the outlook")
                .containsSubsequence("Co-benefit", ">700<", ">60<", ">10<", ">750<")
                .doesNotContain("calm", "Travel benefit");
    }

    static String between(String html, String from, String to) {
        int start = html.indexOf(from);
        return html.substring(start, html.indexOf(to, start));
    }

    @Test
    void aChartSpansRoundTicksAndLeavesOutWhatItsAxesCannotShow() {
        assertThat(plot(true, new Point(0, 1), new Point(10, 1e-4), new Point(Double.NaN, 1), new Point(1000, 1)))
                .contains("d=\"M64.0 210.0L382.0 10.0\"", ">100<", ">1K<", ">10⁻⁴<");
        assertThat(plot(true, new Point(0, 0))).isEmpty();
        assertThat(plot(false, new Point(5, 0))).contains("h0").doesNotContain("NaN");
    }
}
