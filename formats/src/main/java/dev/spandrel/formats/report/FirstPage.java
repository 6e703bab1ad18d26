package dev.spandrel.formats.report;

import static dev.spandrel.formats.report.HtmlWriter.clipped;
import static dev.spandrel.formats.report.Numerals.count;
import static dev.spandrel.formats.report.Numerals.percent;
import static dev.spandrel.formats.report.Numerals.rounded;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One printed page for whoever decides: the worst risks, what to do, and how sure that is. */
final class FirstPage {
    static final int WORST = 5;
    private static final int NAME_LENGTH = 44;
    private static final int EDITION_LENGTH = 90;
    private static final int CURRENCY_LENGTH = 12;
    private static final int RARE_YEARS = 100;
    private static final double SPREAD_SHARE = 0.99;

    private final ReportData data;
    private final HtmlWriter page;
    private final PlanTable plan;
    private final List<JsonNode> risks;
    private final Rounding rounding;
    private final double total;
    private final double placeholderShare;
    private final String currency;

    FirstPage(ReportData data, HtmlWriter page) {
        this.data = data;
        this.page = page;
        plan = new PlanTable(data);
        risks = data.risks();
        total = data.singleRow("risk").path("total").asDouble();
        rounding = data.riskRounding();
        placeholderShare = data.singleRow("riskBasis").path("placeholderShare").asDouble(Double.NaN);
        currency = clipped(data.study().settings().currency(), CURRENCY_LENGTH);
    }

    void write(String title, String edition, Instant at, int warnings) {
        String moment =
                DateTimeFormatter.ofPattern("d MMMM uuuu, HH:mm", Locale.UK).format(at.atOffset(ZoneOffset.UTC));
        page.open("section", "class", "brief").element("h1", title);
        page.note("%s Assessed by Spandrel as of %s UTC. Money is in %s, and is rounded."
                .formatted(clipped(edition, EDITION_LENGTH), moment, currency));
        page.open("div", "class", "headline");
        headline("Expected loss", rounding.written(total), currency + " a year, if nothing is done", false);
        if (plan.isEmpty()) {
            headline(
                    "The plan",
                    "None",
                    data.rows("measures").findAny().isEmpty() ? "no measure was proposed" : "no measure pays",
                    false);
        } else {
            headline("The plan saves", plan.saving(), currency + " a year, and costs " + plan.cost(), false);
        }
        headline("Rests on placeholders", percent(placeholderShare), "of the risk", data.restsOnPlaceholders());
        page.close("div");
        worstRisks();
        whatToDo();
        howSure(warnings);
        page.close("section");
    }

    private void headline(String label, String figure, String unit, boolean doubtful) {
        page.open("div", "class", doubtful ? "doubtful" : "plain")
                .text(label)
                .element("b", figure)
                .text(unit)
                .close("div");
    }

    private void worstRisks() {
        page.element("h2", "The worst risks");
        List<JsonNode> worst = risks.subList(0, Math.min(WORST, risks.size()));
        if (worst.isEmpty()) {
            page.element("p", "No threat causes a loss at any asset of the study. That is not an all-clear.");
            return;
        }
        double[] amounts = Arrays.copyOf(
                worst.stream().mapToDouble(row -> row.path("total").asDouble()).toArray(), worst.size() + 1);
        double others = Math.max(0, total - Arrays.stream(amounts).sum());
        boolean hasOthers = risks.size() > WORST || others >= rounding.step() / 2;
        amounts[worst.size()] = hasOthers ? others : 0;
        double[] shown = rounding.parts(rounding.rounded(total), amounts);
        if (others >= WORST * rounding.step()) {
            // The rest can take up the rounding, so each named risk agrees with the later pages.
            Arrays.setAll(shown, i -> i < worst.size() ? rounding.rounded(amounts[i]) : 0);
            shown[worst.size()] = rounding.rounded(total) - Arrays.stream(shown).sum();
        }
        List<String> names = worst.stream()
                .map(row -> data.names().placed(row.path("asset").asText()))
                .toList();
        List<List<String>> rows = new ArrayList<>();
        for (int i = 0; i < worst.size(); i++) {
            String asset = worst.get(i).path("asset").asText();
            rows.add(List.of(
                    (i + 1) + ". "
                            + (Collections.frequency(names, names.get(i)) > 1
                                    ? names.get(i) + " (" + Names.bare(asset) + ")"
                                    : names.get(i)),
                    mainThreat(asset),
                    riskToLife(worst.get(i)),
                    rounding.written(shown[i], amounts[i])));
        }
        if (hasOthers) {
            String label = risks.size() > WORST ? count(risks.size() - WORST, "other asset") : "Not at one asset";
            rows.add(List.of(label, "", "", rounding.written(shown[worst.size()], others)));
        }
        page.open("div", "class", "risks")
                .table(
                        List.of("Asset", "Mostly from", "Risk to life", "#Loss a year"),
                        rows,
                        List.of("In all", "", "", rounding.written(total)))
                .close("div");
        page.note("A loss counts repairs, lives and lost travel, each times its chance."
                + (others > SPREAD_SHARE * total ? " No asset stands out." : "") + context());
        String safety = new Verdicts(data).summary();
        if (!safety.isEmpty()) {
            page.open("p").element("strong", "Safety. ").text(safety).close("p");
        }
    }

    private String riskToLife(JsonNode risk) {
        String verdict = data.rows("acceptance", "asset", risk.path("asset").asText())
                .findFirst()
                .map(Verdicts::life)
                .orElse("–");
        return verdict.equals("negligible") && risk.path("individualRisk").asDouble() == 0 ? "not counted" : verdict;
    }

    private String mainThreat(String asset) {
        return data
                .rows("assetBreakdown", "asset", asset)
                .collect(Collectors.groupingBy(
                        row -> row.path("threat").asText(),
                        TreeMap::new,
                        Collectors.summingDouble(row -> row.path("total").asDouble())))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(entry -> data.names().plain("threat", entry.getKey()))
                .orElse("–");
    }

    private String context() {
        JsonNode risk = data.singleRow("risk");
        double standing = risk.path("standingTotal").asDouble(total);
        // Hazard maps are weighted to give the mean, and overstate a bad year.
        boolean mapped = data.rows("hazardLosses").findAny().isPresent();
        String rare = data.rows("lossCurve")
                .filter(row -> !mapped)
                .filter(row -> row.path("returnPeriod").asDouble() == RARE_YEARS
                        && row.path("loss").asDouble() > 0)
                .findFirst()
                .map(row -> " One year in %d loses over %s."
                        .formatted(RARE_YEARS, rounded(row.path("loss").asDouble(), 2)))
                .orElse("");
        return rare
                + (rounding.rounded(standing) == rounding.rounded(total)
                        ? ""
                        : " Without what is temporary today it is %s a year, and the plan is judged on that."
                                .formatted(rounding.written(standing)))
                + (risk.path("closureCostPerDay").asDouble() > 0
                        ? " Today's closures also cost %s a day."
                                .formatted(
                                        rounded(risk.path("closureCostPerDay").asDouble(), 3))
                        : "");
    }

    private void whatToDo() {
        page.element("h2", "What to do");
        List<JsonNode> measures = data.ranked("measures", "netBenefit");
        Double budget = data.study().settings().budget();
        String within = budget == null ? "" : " within the budget of " + Numerals.written(budget) + " a year";
        if (!plan.isEmpty()) {
            plan.write(page);
            page.note("The best choice %sfrom %s%s. The cost a year includes the cost to build, spread over the years."
                    .formatted(
                            data.singleRow("plan").path("optimal").asBoolean() ? "" : "found ",
                            count(measures.size(), "proposed measure"),
                            within));
        } else if (measures.isEmpty()) {
            page.element("p", "The study proposes no lasting measure, so none is recommended.");
        } else {
            JsonNode best = measures.get(0);
            page.element(
                    "p",
                    "No measure%s pays for itself. The nearest, %s, would cost %s a year and save %s."
                            .formatted(
                                    within,
                                    measureName(best),
                                    rounded(best.path("annualCost").asDouble(), 3),
                                    rounded(PlanTable.saving(best), 3)));
        }
        data.ranked("responses", "dailyNetBenefit").stream()
                .filter(row -> row.path("dailyNetBenefit").asDouble() > 0)
                .findFirst()
                .ifPresent(row -> page.open("p")
                        .element("strong", "Today. ")
                        .text("%s would cost %s a day and save %s."
                                .formatted(
                                        measureName(row),
                                        Numerals.written(row.path("dailyCost")),
                                        Numerals.written(row.path("dailyBenefit"))))
                        .close("p"));
    }

    private String measureName(JsonNode row) {
        return "“" + clipped(data.name("measure", row.path("measure").asText()), NAME_LENGTH) + "”";
    }

    private void howSure(int warnings) {
        page.element("h2", "How sure this is").open("ul");
        Stream.of(
                        placeholders(),
                        firstInput(),
                        new TrafficSection(data, page).basisOfPrices(),
                        warnings == 0
                                ? ""
                                : "Read the " + count(warnings, "warning") + " at the start of the appendix.")
                .filter(text -> !text.isEmpty())
                .forEach(text -> page.element("li", text));
        page.close("ul");
    }

    private String placeholders() {
        if (!(placeholderShare > 0)) {
            return placeholderShare == 0
                    ? "The risk rests on the study's own and on published figures, with no placeholder."
                    : "";
        }
        return "Placeholders are figures that nobody has confirmed. Here %s of the risk rests on %s. %s"
                .formatted(
                        percent(placeholderShare),
                        count(data.singleRow("riskBasis").path("placeholders").asLong(), "placeholder"),
                        data.restsOnPlaceholders()
                                ? "Use this page to choose what to find out, and not yet what to spend."
                                : "A chance that a measure pays does not allow for them.");
    }

    private String firstInput() {
        List<JsonNode> inputs = NextSteps.ranked(data);
        if (inputs.isEmpty()) {
            return "";
        }
        JsonNode first = inputs.get(0);
        double low = first.path("riskAtLow").asDouble();
        double high = first.path("riskAtHigh").asDouble();
        long deciding = inputs.stream()
                .filter(row -> row.path("changesPlan").asBoolean())
                .count();
        String effect = deciding == 0
                ? " No single input that was tried changes the plan."
                : " The plan could change with any one of " + count(deciding, "input") + ".";
        String swing = low == high
                ? ""
                : ": it alone moves the loss between %s and %s a year"
                        .formatted(rounded(Math.min(low, high), 3), rounded(Math.max(low, high), 3));
        return "Check “%s” first%s.%s"
                .formatted(
                        clipped(first.path("label").asText(), NAME_LENGTH + NAME_LENGTH / 2),
                        swing,
                        data.rows("measures").findAny().isEmpty()
                                ? ""
                                : deciding == 1 ? " One input alone could change the plan." : effect);
    }
}
