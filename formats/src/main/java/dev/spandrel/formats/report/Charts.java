package dev.spandrel.formats.report;

import static dev.spandrel.formats.report.ReportData.points;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.study.Settings;
import dev.spandrel.formats.report.Plot.Axis;
import dev.spandrel.formats.report.Plot.Point;
import dev.spandrel.formats.report.Plot.Style;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The report's charts. */
record Charts(ReportData data, HtmlWriter page) {
    /** States beyond this reliability index are too unlikely to matter, and would squeeze the others. */
    private static final double HIGHEST_BETA = 10;

    void losses() {
        page.open("div", "class", "charts");
        new Plot(new Axis("Once in so many years", true), new Axis("Loss exceeded", true))
                .add(Style.LINE, points(data.rows("lossCurve"), "returnPeriod", "loss"))
                .add(Style.DASHED, points(data.rows("lossCurve"), "returnPeriod", "independentLoss"))
                .draw(page, "Exceedance curve. Dashed: without common causes.");
        new Plot(new Axis("Loss in a year", false), new Axis("L = −ln(chance of more)", false))
                .add(Style.LINE, points(data.rows("lPlot"), "loss", "minusLogExceedance"))
                .draw(page, "L-plot. Bending up is contained, straight is proportional, flattening is runaway.");
        boolean judged = !data.singleRow("societalAcceptance").path("withheld").asBoolean();
        Settings.SocietalLimit limit = data.study().settings().societalLimit();
        double most = data.rows("fnCurve")
                .mapToDouble(row -> row.path("fatalities").asDouble())
                .reduce(10 * limit.from(), Math::max);
        new Plot(new Axis("Deaths in one event, N", true), new Axis("Events a year with N or more", true))
                .add(Style.LINE, points(data.rows("fnCurve"), "fatalities", "rate"))
                .add(
                        Style.DASHED,
                        Stream.of(limit.from(), most)
                                .filter(deaths -> judged)
                                .map(deaths -> new Point(deaths, limit.at(deaths)))
                                .toList())
                .draw(
                        page,
                        judged
                                ? "F-N curve. Dashed: the societal limit."
                                : "F-N curve. It is not judged against a limit, as that would rest on placeholders.");
        page.close("div");
    }

    void structure(JsonNode row) {
        String id = row.path("structure").asText();
        String name = data.name("structure", id);
        List<JsonNode> states = data.rows("damageStates", "structure", id)
                .filter(state -> state.path("betaStar").asDouble() < HIGHEST_BETA)
                .toList();
        page.open("div", "class", "charts");
        new Plot(new Axis("Reliability β*", false), new Axis("Redundancy π", false))
                .add(Style.MARK, points(Stream.of(row), "betaStar", "pi"))
                .add(Style.DOTS, points(states.stream(), "betaStar", "pi"))
                .draw(page, name + ": damage states, and the performance point (large).");
        new Plot(new Axis("Members lost", false), new Axis("Chance of collapse", true))
                .add(Style.LINE, memberLoss(id, "informed"))
                .add(Style.DASHED, memberLoss(id, "uninformed"))
                .draw(page, name + ": informed loss. Dashed: uninformed.");
        page.close("div");
    }

    private List<Point> memberLoss(String structure, String attacker) {
        return points(
                data.rows("memberLoss", "structure", structure)
                        .filter(row -> row.path("attacker").asText().equals(attacker)),
                "lost",
                "failureProbability");
    }

    void decisions(String bestMeasure) {
        List<Point> steps = new ArrayList<>();
        for (Point point : points(data.rows("budgetCurve"), "budget", "netBenefit")) {
            if (!steps.isEmpty()) {
                steps.add(new Point(point.x(), steps.get(steps.size() - 1).y()));
            }
            steps.add(point);
        }
        page.open("div", "class", "charts");
        new Plot(new Axis("Budget a year", false), new Axis("Net benefit a year", false))
                .add(Style.LINE, steps.size() > 1 ? steps : List.of())
                .draw(page, "The best plan against the budget.");
        data.rows("breakEven", "measure", bestMeasure)
                .max(Comparator.comparingDouble(row -> row.path("benefit").asDouble()))
                .ifPresent(row -> frequency(
                        bestMeasure,
                        row.path("threat").asText(),
                        row.path("frequency").asDouble(Double.NaN)));
        page.close("div");
    }

    private void frequency(String measure, String threat, double breakEven) {
        List<JsonNode> curve = data.rows("netBenefitCurve", "measure", measure)
                .filter(row -> row.path("threat").asText().equals(threat))
                .toList();
        new Plot(new Axis("Events a year", true), new Axis("Net benefit a year", false))
                .add(Style.LINE, points(curve.stream(), "frequency", "netBenefit"))
                .add(Style.FAINT, points(curve.stream(), "frequency", "netBenefitP05"))
                .add(Style.FAINT, points(curve.stream(), "frequency", "netBenefitP95"))
                .add(Style.MARK, List.of(new Point(breakEven, 0)))
                .draw(
                        page,
                        data.name("measure", measure) + " against the frequency of " + data.name("threat", threat)
                                + ", with the 5% and 95% lines"
                                + (breakEven > 0 ? " and break-even at " + Numerals.written(breakEven) + "." : "."));
    }
}
