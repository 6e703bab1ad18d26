package dev.spandrel.formats.report;

import static dev.spandrel.formats.report.Numerals.written;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;

/** The sensors that need attention, when each asset misses its target, and what inspections are worth. */
record MonitoringSection(ReportData data, Instant at, HtmlWriter page) {
    void write() {
        List<JsonNode> sensors = data.rows("sensors")
                .filter(row -> row.path("silent").asBoolean() || row.hasNonNull("limit"))
                .sorted(Comparator.comparing(row -> !row.path("closes").asBoolean()))
                .toList();
        List<JsonNode> conditions = data.ranked("condition", "failureProbability").stream()
                .sorted(Comparator.comparingInt(
                        row -> row.path("targetMissedIn").asInt(Integer.MAX_VALUE)))
                .toList();
        if (sensors.isEmpty() && conditions.isEmpty()) {
            return;
        }
        page.element("h2", "Monitoring");
        data.list(
                page,
                "Sensors that are silent or past a limit",
                sensors,
                "sensor=Sensor",
                "asset=Asset",
                "limit=Limit passed",
                "closes=Closes the road",
                "silent=Silent");
        ReportData.list(
                page,
                "Condition, with nothing done",
                List.of(
                        "Asset",
                        "#Share of design strength",
                        "#Chance of failure",
                        "#Inspections",
                        "Misses its target"),
                conditions,
                row -> List.of(
                        data.name("asset", row.path("asset").asText()),
                        written(row.path("strength")) + " ± " + written(row.path("strengthSd")),
                        written(row.path("failureProbability")),
                        written(row.path("observations")),
                        row.path("targetWithheld").asBoolean() ? "not judged" : missed(row.path("targetMissedIn"))));
        data.list(
                page,
                "What one more inspection is worth, before its own cost",
                data.ranked("inspections", "value"),
                "asset=Asset",
                "value=#Worth a year",
                "probabilityOfChange=#Chance it changes the choice");
    }

    private String missed(JsonNode years) {
        if (!years.isNumber()) {
            return "not in the outlook";
        }
        return years.asInt() == 0 ? "now" : "by " + (at.atZone(ZoneOffset.UTC).getYear() + years.asInt());
    }
}
