package dev.spandrel.formats.report;

import static dev.spandrel.formats.report.Numerals.percent;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The recommended measures on the first page. Each row and each column adds up as it is printed. */
final class PlanTable {
    private static final int MOST_ROWS = 5;

    private final List<Line> lines = new ArrayList<>();
    private final Rounding rounding;
    private final double cost;
    private final double gain;

    private record Line(String name, double capital, double cost, double saving, String chance) {}

    PlanTable(ReportData data) {
        JsonNode plan = data.singleRow("plan");
        Set<String> chosen =
                plan.path("measures").valueStream().map(JsonNode::asText).collect(Collectors.toSet());
        Map<String, Double> capital = new HashMap<>();
        data.study()
                .measures()
                .forEach(measure ->
                        capital.put(measure.id(), measure.cost().capital().mean()));
        for (JsonNode row : data.ranked("measures", "netBenefit")) {
            String id = row.path("measure").asText();
            if (chosen.contains(id)) {
                lines.add(new Line(
                        data.name("measure", id),
                        capital.getOrDefault(id, 0.0),
                        row.path("annualCost").asDouble(),
                        saving(row),
                        chance(data, row)));
            }
        }
        if (lines.size() > MOST_ROWS) {
            List<Line> rest = lines.subList(MOST_ROWS - 1, lines.size());
            Line more = new Line(
                    rest.size() + " more measures",
                    sum(rest, Line::capital),
                    sum(rest, Line::cost),
                    sum(rest, Line::saving),
                    "");
            rest.clear();
            lines.add(more);
        }
        double saving =
                plan.path("annualCost").asDouble() + plan.path("netBenefit").asDouble();
        rounding = Rounding.of(Math.max(saving, sum(lines, Line::saving)));
        cost = rounding.rounded(plan.path("annualCost").asDouble());
        gain = rounding.rounded(plan.path("netBenefit").asDouble());
        double joint = saving - sum(lines, Line::saving);
        if (Math.abs(joint) >= rounding.step() / 2) {
            lines.add(new Line(
                    joint < 0 ? "Less savings that overlap" : "Plus what they save only together", 0, 0, joint, ""));
        }
    }

    /** The risk removed, and any gain in travel or otherwise. */
    static double saving(JsonNode measure) {
        return measure.path("annualCost").asDouble()
                + measure.path("netBenefit").asDouble();
    }

    /** Where no input has a range, or most are placeholders, a chance would claim what nobody knows. */
    static String chance(ReportData data, JsonNode measure) {
        double spread = measure.path("netBenefitP95").asDouble()
                - measure.path("netBenefitP05").asDouble();
        return spread > 0 && !data.restsOnPlaceholders()
                ? percent(Math.max(
                        0.001,
                        Math.min(0.999, measure.path("probabilityPositive").asDouble())))
                : "unknown";
    }

    private static double sum(List<Line> lines, ToDoubleFunction<Line> amount) {
        return lines.stream().mapToDouble(amount).sum();
    }

    boolean isEmpty() {
        return lines.isEmpty();
    }

    String cost() {
        return rounding.written(cost, sum(lines, Line::cost));
    }

    String saving() {
        return rounding.written(cost + gain);
    }

    void write(HtmlWriter page) {
        Rounding ofCapital = Rounding.of(sum(lines, Line::capital));
        double capital = ofCapital.rounded(sum(lines, Line::capital));
        double[] capitals = ofCapital.parts(
                capital, lines.stream().mapToDouble(Line::capital).toArray());
        double[] costs =
                rounding.parts(cost, lines.stream().mapToDouble(Line::cost).toArray());
        double[] savings = rounding.parts(
                cost + gain, lines.stream().mapToDouble(Line::saving).toArray());
        List<List<String>> rows = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            rows.add(List.of(
                    line.name(),
                    line.capital() == 0 ? "" : ofCapital.written(capitals[i], line.capital()),
                    line.cost() == 0 ? "" : rounding.written(costs[i], line.cost()),
                    rounding.written(savings[i], line.saving()),
                    rounding.written(savings[i] - costs[i], line.saving() - line.cost()),
                    line.chance()));
        }
        page.open("div", "class", "plan")
                .table(
                        List.of(
                                "Measure",
                                "#To build",
                                "#Cost a year",
                                "#Saves a year",
                                "#Gain a year",
                                "#Chance it pays"),
                        rows,
                        List.of(
                                "The plan",
                                capital == 0 ? "" : ofCapital.written(capital),
                                cost(),
                                saving(),
                                rounding.written(gain),
                                ""))
                .close("div");
    }
}
