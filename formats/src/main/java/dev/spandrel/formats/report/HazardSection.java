package dev.spandrel.formats.report;

import static dev.spandrel.formats.report.Numerals.written;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.study.HazardEvent;
import dev.spandrel.formats.report.Plot.Axis;
import dev.spandrel.formats.report.Plot.Point;
import dev.spandrel.formats.report.Plot.Style;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The losses under each threat's maps, and what each event probably did. */
record HazardSection(ReportData data, HtmlWriter page) {
    void write() {
        List<String> threats = data.rows("hazardLosses")
                .map(row -> row.path("threat").asText())
                .distinct()
                .toList();
        if (!threats.isEmpty()) {
            page.element("h2", "Hazard maps");
            page.note(
                    "Losses are those expected of one such event, on top of today's closures. Its rate is the part of all events that its map"
                            + " stands for, so the last column adds up to the threat's risk.");
            threats.forEach(this::threat);
        }
        if (!data.study().events().isEmpty()) {
            page.element("h2", "Events");
            page.note("Damage is estimated from fragility curves; only an inspection can say that an asset is safe."
                    + " An event adds nothing to the yearly risk.");
            data.study().events().forEach(this::event);
        }
    }

    private static double loss(JsonNode row) {
        return row.path("direct").asDouble(Double.NaN) + row.path("indirect").asDouble(Double.NaN);
    }

    private void threat(String id) {
        String name = data.name("threat", id);
        List<JsonNode> maps = data.rows("hazardLosses", "threat", id)
                .sorted(Comparator.comparingDouble(
                        row -> row.path("returnPeriod").asDouble()))
                .toList();
        double[] yearly = maps.stream()
                .mapToDouble(row -> row.path("rate").asDouble() * loss(row))
                .toArray();
        double total = Arrays.stream(yearly).sum();
        Rounding rounding = new Rounding(
                Math.min(Rounding.of(total).step(), data.riskRounding().step()));
        double[] shown = rounding.parts(rounding.rounded(total), yearly);
        List<List<String>> rows = new ArrayList<>();
        for (JsonNode row : maps) {
            rows.add(List.of(
                    written(row.path("returnPeriod").asDouble()),
                    written(row.path("direct")),
                    Numerals.withError(row, "indirect"),
                    written(row.path("assetsClosed")),
                    written(row.path("rate")),
                    rounding.written(shown[rows.size()], yearly[rows.size()])));
        }
        page.open("div", "class", "whole")
                .element("h3", name + ": loss by return period")
                .table(
                        List.of("Once in (years)", "#Direct", "#Indirect", "#Assets closed", "#Rate", "#Loss a year"),
                        rows,
                        List.of("In all", "", "", "", "", rounding.written(total)))
                .close("div");
        if (maps.size() > 1) {
            page.open("div", "class", "charts");
            new Plot(new Axis("Once in so many years", true), new Axis("Loss in one event", false))
                    .add(
                            Style.LINE,
                            maps.stream()
                                    .map(row ->
                                            new Point(row.path("returnPeriod").asDouble(), loss(row)))
                                    .toList())
                    .add(Style.DASHED, ReportData.points(maps.stream(), "returnPeriod", "direct"))
                    .draw(page, name + ". Dashed: the direct loss alone.");
            page.close("div");
        }
    }

    private void event(HazardEvent event) {
        String name = data.name("event", event.id());
        List<JsonNode> damage = data.rows("eventDamage", "event", event.id())
                .sorted(Comparator.comparingInt(row -> row.path("priority").asInt()))
                .toList();
        if (damage.isEmpty()) {
            page.element("p", name + " reaches no asset that has a fragility. That is not an all-clear.");
            return;
        }
        data.list(
                page,
                name + ": inspection list",
                damage,
                "priority=#Priority",
                "asset=Asset",
                "intensity=#Intensity",
                "damageProbability=#Chance of damage",
                "closureProbability=#Chance it is closed",
                "collapseProbability=#Chance of collapse",
                "loss=#Expected repair");
        ReportData.list(
                page,
                name + ": journeys",
                List.of("Journey", "#Chance it is cut", "#Added minutes if it is not"),
                data.ranked("eventJourneys", "isolationProbability").stream()
                        .filter(row -> row.path("event").asText().equals(event.id()))
                        .toList(),
                row -> List.of(
                        data.name("journey", row.path("journey").asText()),
                        row.path("isolationProbability").isNumber()
                                ? Numerals.withError(row, "isolationProbability")
                                : "no route today",
                        written(Math.rint(10 * row.path("addedMinutes").asDouble(Double.NaN)) / 10)));
    }
}
