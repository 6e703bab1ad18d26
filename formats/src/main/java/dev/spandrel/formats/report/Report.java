package dev.spandrel.formats.report;

import static dev.spandrel.formats.report.Numerals.withError;
import static dev.spandrel.formats.report.Numerals.written;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.study.Link;
import dev.spandrel.contracts.study.Study;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One assessment as a printable HTML file that needs nothing else and runs no script. */
public final class Report {
    private static final int STRUCTURES_DRAWN = 2;
    private static final int MOST_WARNINGS = 50;
    private static final int NAME_LENGTH = 44;
    private static final Set<Long> RETURN_PERIODS =
            Set.of(2L, 10L, 50L, 100L, 500L, 1000L, 10_000L, 100_000L, 1_000_000L);

    private final HtmlWriter page = new HtmlWriter();
    private final ReportData data;
    private final Charts charts;

    private Report(ReportData data) {
        this.data = data;
        this.charts = new Charts(data, page);
    }

    /**
     * Returns the whole file.
     *
     * @param at the moment whose threats and closures were assessed
     * @param edition says which revision or file this is
     * @param tables gives the rows of the result table of each name
     */
    public static String html(
            Study study, Instant at, String edition, Function<String, JsonNode> tables, List<String> warnings) {
        Report report = new Report(new ReportData(study, tables));
        HtmlWriter page = report.page;
        String title = (study.name().isEmpty() ? "Study" : study.name()) + ": risk report";
        page.open("html", "lang", "en").open("head").open("meta", "charset", "utf-8");
        page.open("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
        page.open(
                "meta",
                "http-equiv",
                "Content-Security-Policy",
                "content",
                "default-src 'none'; style-src 'unsafe-inline'");
        page.element("title", title)
                .element("style", style())
                .close("head")
                .open("body")
                .open("main");
        new FirstPage(report.data, page).write(title, edition, at, warnings.size());
        report.whereTheRiskIs(at);
        Assumptions assumptions = new Assumptions(report.data, at, page);
        assumptions.write();
        new NextSteps(report.data, page).write();
        page.element("h2", "Appendix: the figures", "class", "appendix");
        report.warnings(warnings);
        report.summary(at);
        report.safetyAndJourneys();
        new TrafficSection(report.data, page).write();
        new HazardSection(report.data, page).write();
        report.structures();
        new MonitoringSection(report.data, at, page).write();
        report.losses();
        report.responses();
        report.decisions();
        assumptions.writeDetails();
        return "<!doctype html>\n" + page.close("main").close("body").close("html");
    }

    private static String style() {
        try (InputStream css = Objects.requireNonNull(Report.class.getResourceAsStream("report.css"))) {
            return new String(css.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void warnings(List<String> warnings) {
        if (!warnings.isEmpty()) {
            page.element("h3", "Warnings").open("ul");
            warnings.stream().limit(MOST_WARNINGS).forEach(warning -> page.element("li", warning));
            if (warnings.size() > MOST_WARNINGS) {
                page.element("li", "And " + (warnings.size() - MOST_WARNINGS) + " more.");
            }
            page.close("ul");
        }
    }

    private void summary(Instant at) {
        JsonNode risk = data.singleRow("risk");
        double total = risk.path("total").asDouble();
        double[] kinds = {risk.path("direct").asDouble(), risk.path("indirect").asDouble()};
        Rounding rounding = data.riskRounding();
        double[] shown = rounding.parts(rounding.rounded(total), kinds);
        page.element("h3", "Summary")
                .table(
                        List.of("Figure", "#Value"),
                        List.of(
                                List.of(
                                        "Risk today: the expected loss, if all year were like today",
                                        rounding.written(total) + Numerals.error(risk, "total")),
                                List.of("Of which direct", rounding.written(shown[0], kinds[0])),
                                List.of("Of which collapse and disruption", rounding.written(shown[1], kinds[1])),
                                List.of(
                                        "Robustness: the share of the risk that is direct",
                                        Numerals.percent(risk.path("robustness").asDouble(Double.NaN))),
                                List.of(
                                        "Expected deaths",
                                        Numerals.rounded(risk.path("fatalities").asDouble(), 2)),
                                List.of("Daily cost of today's closures", written(risk.path("closureCostPerDay"))),
                                List.of("Daily trips with no route today", written(risk.path("strandedTrips"))),
                                List.of(
                                        "Risk in the years ahead: the expected loss, without what is temporary",
                                        rounding.written(risk.path("standingTotal")
                                                        .asDouble())
                                                + Numerals.error(risk, "standingTotal"))));
        page.note(
                ("Money and rates are a year unless named daily. The years ahead leave out agency alerts, and the threats and road closures"
                                + " that last %s days or less. Measures, the plan and safety verdicts are of the years ahead; all else is of today.")
                        .formatted(written(data.study().settings().temporaryDays())));
        ReportData.list(
                page,
                "Closed today",
                List.of("Link", "Id"),
                data.study().at(at).network().links().stream()
                        .filter(Link::closed)
                        .toList(),
                link -> List.of(data.name("link", link.id()), link.id()));
    }

    private void whereTheRiskIs(Instant at) {
        if (data.study().assets().isEmpty() && data.study().network().links().isEmpty()) {
            return;
        }
        page.element("h2", "Where the risk is");
        new NetworkMap(data, page).draw(at);
        List<JsonNode> risks = data.risks();
        ReportData.list(
                page,
                "Assets, by loss a year",
                List.of("Asset", "Id", "#Loss a year", "#Direct", "#A day closed", "Priced by"),
                IntStream.range(0, risks.size()).boxed().toList(),
                rank -> List.of(
                        (rank + 1) + ". "
                                + HtmlWriter.clipped(
                                        data.names()
                                                .placed(risks.get(rank)
                                                        .path("asset")
                                                        .asText()),
                                        NAME_LENGTH),
                        HtmlWriter.clipped(
                                Names.bare(risks.get(rank).path("asset").asText()), NAME_LENGTH / 2),
                        written(risks.get(rank).path("total")),
                        Numerals.percent(risks.get(rank).path("robustness").asDouble(Double.NaN)),
                        written(risks.get(rank).path("dailyDisruption")),
                        TrafficSection.basis(risks.get(rank))));
    }

    private void safetyAndJourneys() {
        Map<String, JsonNode> verdicts = new HashMap<>();
        data.rows("acceptance").forEach(row -> verdicts.put(row.path("asset").asText(), row));
        Function<JsonNode, JsonNode> verdict =
                risk -> verdicts.getOrDefault(risk.path("asset").asText(), Json.object());
        ReportData.list(
                page,
                "Safety, with any asset beyond a limit first",
                List.of("Asset", "#Risk to a life today", "Verdict", "#Collapse rate today", "Meets its target"),
                data.ranked("assetRisk", "individualRisk").stream()
                        .filter(row -> row.path("individualRisk").asDouble()
                                        + row.path("collapseRate").asDouble()
                                > 0)
                        .sorted(Comparator.comparing(
                                verdict,
                                Comparator.comparing(Verdicts::isUnacceptable)
                                        .thenComparing(Verdicts::missesTarget)
                                        .reversed()))
                        .toList(),
                row -> List.of(
                        data.name("asset", row.path("asset").asText()),
                        Numerals.rounded(row.path("individualRisk").asDouble(Double.NaN), 2),
                        Verdicts.life(verdict.apply(row)),
                        Numerals.rounded(row.path("collapseRate").asDouble(), 2),
                        Verdicts.target(verdict.apply(row))));
        List<JsonNode> cutOff = data.rows("connectivity", "inForce", "true")
                .filter(row -> row.path("isolationRate").asDouble(Double.POSITIVE_INFINITY) > 0)
                .sorted(Comparator.comparingDouble(
                        row -> -row.path("isolationRate").asDouble(Double.POSITIVE_INFINITY)))
                .toList();
        ReportData.list(
                page,
                "Journeys that can be cut off",
                List.of("Journey", "Threat", "Policy in force", "#Times a year"),
                cutOff,
                row -> List.of(
                        data.name("journey", row.path("journey").asText()),
                        data.name("threat", row.path("threat").asText()),
                        data.name("policy", row.path("policy").asText()),
                        row.path("isolationRate").isNumber() ? written(row.path("isolationRate")) : "no route today"));
    }

    private void structures() {
        List<JsonNode> structures = data.ranked("structures", "failureProbability");
        List<JsonNode> limitStates = data.ranked("limitStates", "failureProbability");
        if (!structures.isEmpty() || !limitStates.isEmpty()) {
            page.element("h2", "Structures");
        }
        data.list(
                page,
                "Under their own load",
                structures,
                "structure=Structure",
                "damageProbability=#Chance of damage",
                "failureProbability=#Chance of failure",
                "betaStar=#Reliability β*",
                "pi=#Redundancy π",
                "robustness=#Robustness");
        structures.stream().limit(STRUCTURES_DRAWN).forEach(charts::structure);
        data.list(
                page,
                "Limit states",
                limitStates,
                "limitState=Limit state",
                "failureProbability=#Chance of failure",
                "failureProbabilityError=#Standard error",
                "beta=#β");
    }

    private void losses() {
        if (data.rows("lossCurve").noneMatch(row -> row.path("loss").asDouble() > 0)) {
            return;
        }
        page.element("h2", "Losses, if all year were like today");
        JsonNode tail = data.singleRow("tail");
        if (tail.path("verdict").isTextual()) {
            page.element(
                    "p",
                    "The tail is " + tail.path("verdict").asText() + ": H = " + written(tail.path("heaviness")) + ".");
        }
        if (data.rows("hazardLosses").findAny().isPresent()) {
            page.note(
                    "Each hazard map stands for all the events between its neighbours. That gives the mean loss, but overstates a bad year where the return periods are far apart.");
        }
        charts.losses();
        ReportData.list(
                page,
                "Loss by return period",
                List.of("Once in (years)", "#Loss exceeded", "#Mean of those years"),
                data.rows("lossCurve")
                        .filter(row -> row.path("loss").asDouble() > 0
                                && RETURN_PERIODS.contains(
                                        row.path("returnPeriod").asLong()))
                        .toList(),
                row -> List.of(
                        written(row.path("returnPeriod").asDouble()),
                        withError(row, "loss"),
                        written(row.path("tailMean"))));
    }

    private void responses() {
        List<JsonNode> responses = data.ranked("responses", "dailyNetBenefit");
        if (responses.isEmpty()) {
            return;
        }
        page.element("h2", "Responses today")
                .note("They are paid for by the day, judged on the risk today, and never in the plan.");
        ReportData.list(
                page,
                "Responses, each taken alone",
                List.of("Response", "Pays today", "#Cost a day", "#Benefit a day", "#Net benefit a day"),
                responses,
                row -> {
                    double cost = row.path("dailyCost").asDouble();
                    double benefit = row.path("dailyBenefit").asDouble();
                    double net = row.path("dailyNetBenefit").asDouble();
                    Rounding rounding = Rounding.of(Math.max(cost, Math.abs(benefit)));
                    return List.of(
                            data.name("measure", row.path("measure").asText()),
                            net > 0 ? "yes" : "no",
                            rounding.written(cost),
                            rounding.written(benefit),
                            rounding.written(rounding.rounded(benefit) - rounding.rounded(cost), net));
                });
    }

    /** Each benefit that any measure has gets a column, and a row is rounded to one step, so that it adds up. */
    private void appraisals(List<JsonNode> measures) {
        Map<String, String> benefits = new LinkedHashMap<>(Map.of("benefit", "#Risk removed"));
        benefits.put("travelBenefit", "#Travel benefit");
        benefits.put("coBenefit", "#Co-benefit");
        benefits.keySet()
                .removeIf(field -> !field.equals("benefit")
                        && measures.stream().allMatch(row -> row.path(field).asDouble() == 0));
        List<String> headings = new ArrayList<>(List.of("Measure"));
        headings.addAll(benefits.values());
        headings.addAll(List.of("#Cost", "#Net benefit", "#Low (5%)", "#High (95%)", "#Chance it pays"));
        ReportData.listInputs(page, "Measures, each taken alone", headings, measures, row -> {
            double[] gains = benefits.keySet().stream()
                    .mapToDouble(field -> row.path(field).asDouble())
                    .toArray();
            double cost = row.path("annualCost").asDouble();
            double net = row.path("netBenefit").asDouble();
            Rounding rounding = Rounding.of(Arrays.stream(gains).map(Math::abs).reduce(cost, Math::max));
            double[] shown =
                    rounding.parts(rounding.rounded(Arrays.stream(gains).sum()), gains);
            List<String> cells = new ArrayList<>(
                    List.of(data.name("measure", row.path("measure").asText())));
            IntStream.range(0, gains.length).forEach(i -> cells.add(rounding.written(shown[i], gains[i])));
            cells.addAll(List.of(
                    rounding.written(cost),
                    rounding.written(Arrays.stream(shown).sum() - rounding.rounded(cost), net),
                    Numerals.rounded(row.path("netBenefitP05").asDouble(Double.NaN), 2),
                    Numerals.rounded(row.path("netBenefitP95").asDouble(Double.NaN), 2),
                    PlanTable.chance(data, row)));
            return cells;
        });
    }

    private void decisions() {
        List<JsonNode> measures = data.ranked("measures", "netBenefit");
        if (measures.isEmpty()) {
            return;
        }
        JsonNode plan = data.singleRow("plan");
        String chosen = plan.path("measures")
                .valueStream()
                .map(id -> data.name("measure", id.asText()))
                .collect(Collectors.joining("; "));
        page.element("h2", "Decisions for the years ahead")
                .note("Measures are judged on the risk in the years ahead, which is %s a year."
                        .formatted(data.riskRounding()
                                .written(data.singleRow("risk")
                                        .path("standingTotal")
                                        .asDouble())))
                .element(
                        "p",
                        chosen.isEmpty()
                                ? "No measure within the budget pays for itself."
                                : "The recommended plan costs %s a year, for a net benefit of %s, and is %s: %s."
                                        .formatted(
                                                written(plan.path("annualCost")),
                                                written(plan.path("netBenefit")),
                                                plan.path("optimal").asBoolean() ? "proven best" : "the best found",
                                                chosen));
        appraisals(measures);
        data.list(
                page,
                "Measures that move risk to other assets",
                measures.stream()
                        .filter(row -> row.path("displacedRisk").asDouble() > 0)
                        .toList(),
                "measure=Measure",
                "displacedRisk=#Risk moved",
                "benefit=#Risk removed, net of that");
        charts.decisions(measures.get(0).path("measure").asText());
    }
}
