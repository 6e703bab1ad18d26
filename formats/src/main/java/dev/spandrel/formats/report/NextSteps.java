package dev.spandrel.formats.report;

import static dev.spandrel.formats.report.Numerals.brief;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** What to find out next: a tornado chart, drawn a bar to a row so that long names have room. */
final class NextSteps {
    private static final int MOST_INPUTS = 10;
    private static final int WIDTH = 230;
    private static final int HEIGHT = 18;
    /** Room for the figure at each end of a bar. */
    private static final int MARGIN = 36;

    private final HtmlWriter page;
    private final List<JsonNode> inputs;
    private final double risk;
    private final Rounding rounding;
    private final DoubleSummaryStatistics range = new DoubleSummaryStatistics();

    NextSteps(ReportData data, HtmlWriter page) {
        this.page = page;
        inputs = ranked(data).stream().limit(MOST_INPUTS).toList();
        risk = data.singleRow("risk").path("standingTotal").asDouble();
        rounding = data.riskRounding();
        range.accept(risk);
        for (JsonNode input : inputs) {
            range.accept(input.path("riskAtLow").asDouble(risk));
            range.accept(input.path("riskAtHigh").asDouble(risk));
        }
    }

    static List<JsonNode> ranked(ReportData data) {
        return data.rows("inputRanking")
                .sorted(Comparator.comparingInt(row -> row.path("rank").asInt()))
                .toList();
    }

    void write() {
        if (inputs.isEmpty()) {
            return;
        }
        page.open("section", "class", "tornado whole").element("h2", "What to find out next");
        page.note(
                ("Each bar shows the loss a year with one input low (pale) and high (dark). The line is the study's %s."
                                + " An input with a range goes from its 5%% to its 95%% point, a placeholder from a third to three times,"
                                + " and any other by a tenth either way.")
                        .formatted(rounding.written(risk)));
        page.open("table").open("thead").open("tr");
        List.of("Input", "Loss a year", "Changes the plan").forEach(heading -> page.element("th", heading));
        page.element("th", "Worth knowing", "class", "figure").close("tr").close("thead");
        inputs.forEach(this::row);
        page.close("table");
        page.note(
                "“Worth knowing” is what a better choice among the study's measures would gain a year, on average, if the input were known exactly."
                        + (inputs.stream().allMatch(input -> input.path("exact").asBoolean())
                                ? ""
                                : " A bar marked * is an estimate."));
        page.close("section");
    }

    private void row(JsonNode input) {
        String label = input.path("label").asText();
        page.open("tr").open("td").text(label + (input.path("exact").asBoolean() ? "" : " *"));
        page.element("span", input.path("basis").asText() + tried(input), "class", "note")
                .close("td");
        page.open("td");
        bar(input.path("riskAtLow").asDouble(risk), input.path("riskAtHigh").asDouble(risk));
        page.close("td").element("td", Numerals.written(input.path("changesPlan")));
        page.element(
                        "td",
                        Numerals.rounded(
                                rounding.rounded(input.path("informationValue").asDouble(Double.NaN)), 2),
                        "class",
                        "figure")
                .close("tr");
    }

    private static String tried(JsonNode input) {
        return input.path("low").isNumber() && input.path("high").isNumber()
                ? ", tried from " + Numerals.rounded(input.path("low").asDouble(), 2) + " to "
                        + Numerals.rounded(input.path("high").asDouble(), 2)
                : "";
    }

    private void bar(double atLow, double atHigh) {
        double least = Math.min(risk, Math.min(atLow, atHigh));
        double most = Math.max(risk, Math.max(atLow, atHigh));
        if (least == most) {
            page.element("span", "moves only what a measure gains", "class", "note");
            return;
        }
        page.open(
                "svg",
                "viewBox",
                "0 0 " + WIDTH + " " + HEIGHT,
                "role",
                "img",
                "aria-label",
                brief(least) + " to " + brief(most));
        half("at-low", atLow);
        half("at-high", atHigh);
        page.element("path", "", "class", "ink", "d", "M" + x(risk) + " 0V" + HEIGHT);
        page.element("text", brief(least), "x", x(least) - 3, "y", 13, "text-anchor", "end");
        page.element("text", brief(most), "x", x(most) + 3, "y", 13).close("svg");
    }

    private void half(String style, double end) {
        page.element(
                "rect",
                "",
                "class",
                style,
                "x",
                Math.min(x(risk), x(end)),
                "y",
                3,
                "width",
                Math.abs(x(end) - x(risk)),
                "height",
                HEIGHT - 6);
    }

    private long x(double loss) {
        double span = range.getMax() - range.getMin();
        return MARGIN + Math.round((WIDTH - 2 * MARGIN) * (span > 0 ? (loss - range.getMin()) / span : 0.5));
    }
}
