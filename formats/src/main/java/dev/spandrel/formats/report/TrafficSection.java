package dev.spandrel.formats.report;

import static dev.spandrel.formats.report.Numerals.written;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Where the prices of closures come from, the busiest roads, and the roads that closures overload. */
record TrafficSection(ReportData data, HtmlWriter page) {
    /** The name of a row's basis, to stand beside its price. */
    static String basis(JsonNode row) {
        return switch (row.path("basis").asText()) {
            case "equilibrium" -> "equilibrium";
            case "estimated" -> "estimated price";
            case "routes" -> "quickest routes";
            case "counts" -> "traffic counts";
            case "generated" -> "estimated trips";
            case "none" -> "no traffic data";
            default -> "–";
        };
    }

    /** For the first page, since these prices drive most of a road's risk. Empty for a study with no roads. */
    String basisOfPrices() {
        JsonNode traffic = data.singleRow("traffic");
        String text = switch (traffic.path("basis").asText()) {
            case "equilibrium" -> "Closures are priced at user equilibrium, with congestion.";
            case "routes" -> "Closures are priced by the quickest routes of the study's trips, with no congestion.";
            case "counts" -> "Closures are priced by traffic counts and the quickest way round, with no congestion.";
            case "generated" ->
                "Demand is generated, not observed. Flows and the prices of closures rest on estimated trips.";
            case "none" -> "The study has no trips or counts, so closing a road is priced at nothing.";
            default -> "";
        };
        if (traffic.path("estimatedClosures").asInt() > 0) {
            text += " For %s of the assets the price is estimated from other closures, and not solved."
                    .formatted(written(traffic.path("estimatedClosures")));
        }
        return data.study().network().links().isEmpty() ? "" : text;
    }

    /** The links that carry any traffic, most first. */
    static List<JsonNode> busiest(ReportData data) {
        return data.rows("linkFlows")
                .filter(row -> flow(row) > 0)
                .sorted((a, b) -> Double.compare(flow(b), flow(a)))
                .toList();
    }

    void write() {
        List<JsonNode> used = busiest(data);
        if (used.isEmpty()) {
            return;
        }
        Set<String> roads = new HashSet<>();
        JsonNode traffic = data.singleRow("traffic");
        double periods = traffic.path("periodsPerDay").asDouble(1);
        page.element("h2", "Traffic today").note("Basis: " + basis(traffic) + ". Vehicles are of both directions.");
        ReportData.list(
                page,
                "Busiest roads, each at its busiest link",
                List.of("Road", "#Vehicles a day", "#Volume ÷ capacity"),
                used.stream()
                        .filter(row -> roads.add(
                                data.names().plain("link", row.path("link").asText())))
                        .toList(),
                row -> List.of(
                        data.names().plain("link", row.path("link").asText()),
                        Numerals.rounded(Math.rint(periods * flow(row)), 3),
                        written(row.path("volumeCapacityRatio"))));
        ReportData.list(
                page,
                "Links that a closure overloads",
                List.of("If this closes", "It overloads", "#More vehicles a day", "#Volume ÷ capacity"),
                data.ranked("diversions", "volumeCapacityRatio").stream()
                        .filter(row -> row.path("overloaded").asBoolean())
                        .toList(),
                row -> List.of(
                        data.name("asset", row.path("asset").asText()),
                        data.name("link", row.path("link").asText()),
                        Numerals.rounded(
                                Math.rint(periods * row.path("addedFlow").asDouble()), 3),
                        written(row.path("volumeCapacityRatio"))));
    }

    private static double flow(JsonNode row) {
        return row.path("flow").asDouble() + row.path("reverseFlow").asDouble();
    }
}
