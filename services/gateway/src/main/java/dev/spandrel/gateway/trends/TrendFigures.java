package dev.spandrel.gateway.trends;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.Json;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Picks from a result the figures that trends follow, and measures how far they have moved. */
public final class TrendFigures {
    /** Stands in place of an asset's id for the whole study. */
    static final String STUDY = "";

    /** An asset's figures are stored again once one has moved by this share. */
    static final double ASSET_MOVE = 0.01;

    /** On a large network one change moves every link's figures, so only so many are followed for their risk alone. */
    static final int RISKIEST = 1000;

    private TrendFigures() {}

    /** By asset, and under the empty id for the study. An undefined figure is left out. */
    public static Map<String, Map<String, Double>> of(Function<String, JsonNode> tables) {
        Map<String, Map<String, Double>> all = new LinkedHashMap<>();
        Map<String, JsonNode> conditions = new HashMap<>();
        tables.apply("condition")
                .forEach(row -> conditions.put(row.path("asset").asText(), row));
        Set<String> monitored = new HashSet<>(conditions.keySet());
        tables.apply("sensors").forEach(row -> monitored.add(row.path("asset").asText()));
        JsonNode risks = tables.apply("assetRisk");
        double[] totals = risks.valueStream()
                .mapToDouble(row -> row.path("total").asDouble())
                .sorted()
                .toArray();
        double toExceed = totals.length > RISKIEST ? totals[totals.length - RISKIEST - 1] : Double.NEGATIVE_INFINITY;
        for (JsonNode row : risks) {
            String asset = row.path("asset").asText();
            if (row.path("total").asDouble() > toExceed || monitored.contains(asset)) {
                Map<String, Double> figures =
                        pick(row, "total", "robustness", "collapseRate", "individualRisk", "dailyDisruption");
                figures.putAll(pick(conditions.getOrDefault(asset, Json.object()), "strength", "failureProbability"));
                all.put(asset, figures);
            }
        }
        Map<String, Double> whole = pick(
                tables.apply("risk").path(0),
                "total",
                "standingTotal",
                "direct",
                "indirect",
                "fatalities",
                "robustness",
                "closureCostPerDay",
                "strandedTrips");
        whole.putAll(pick(tables.apply("riskBasis").path(0), "placeholderShare"));
        all.put(STUDY, whole);
        return all;
    }

    /** The largest relative change of any figure, from 0 to 1. */
    static double move(Map<String, Double> before, Map<String, Double> after) {
        if (!before.keySet().equals(after.keySet())) {
            return 1;
        }
        return after.entrySet().stream()
                .mapToDouble(figure -> {
                    double old = before.getOrDefault(figure.getKey(), 0.0);
                    double size = Math.max(Math.abs(old), Math.abs(figure.getValue()));
                    return size == 0 ? 0 : Math.min(1, Math.abs(figure.getValue() - old) / size);
                })
                .max()
                .orElse(0);
    }

    private static Map<String, Double> pick(JsonNode row, String... fields) {
        Map<String, Double> figures = new LinkedHashMap<>();
        for (String field : fields) {
            if (row.path(field).isNumber()) {
                figures.put(field, row.path(field).asDouble());
            }
        }
        return figures;
    }
}
