package dev.spandrel.formats.report;

import static dev.spandrel.formats.report.Numerals.written;

import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.study.AssetFragility;
import dev.spandrel.contracts.study.FragilityModel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The fragilities among the report's assumptions. Assets that share one are listed together. */
record Fragilities(ReportData data, HtmlWriter page) {
    private static final int NAMED = 3;
    private static final int POINTS = 8;

    private record Use(String method, AssetFragility fragility) {}

    void write() {
        Map<Use, List<String>> assets = new LinkedHashMap<>();
        data.study()
                .assets()
                .forEach(asset -> asset.fragility()
                        .forEach((method, fragility) -> assets.computeIfAbsent(
                                        new Use(method, fragility), use -> new ArrayList<>())
                                .add(asset.id())));
        ReportData.list(
                page,
                "Fragilities",
                List.of("Hazard", "Assets", "Fragility", "Curves from"),
                assets.entrySet().stream()
                        .sorted(Comparator.comparingInt(
                                entry -> -entry.getValue().size()))
                        .toList(),
                entry -> List.of(
                        entry.getKey().method(),
                        named(entry.getValue()),
                        described(entry.getKey().fragility()),
                        source(entry.getKey().fragility())));
        ReportData.list(
                page,
                "Sources of the fragility models",
                List.of("Model", "Intensity", "Source"),
                assets.keySet().stream()
                        .map(use -> use.fragility().model())
                        .filter(Objects::nonNull)
                        .distinct()
                        .toList(),
                model -> List.of(
                        Json.word(model),
                        model.table().path("intensity").asText() + " (" + model.unit() + ")",
                        model.table().path("source").asText()));
    }

    private String named(List<String> ids) {
        return ids.size() > NAMED
                ? written(ids.size()) + " assets"
                : ids.stream().map(id -> data.name("asset", id)).collect(Collectors.joining(", "));
    }

    private static String source(AssetFragility fragility) {
        FragilityModel model = fragility.model();
        if (model == null) {
            return "the study";
        }
        return Json.word(model) + (fragility.states() == null ? "" : ", altered by the study");
    }

    private static String described(AssetFragility fragility) {
        List<String> parts = new ArrayList<>();
        if (fragility.model() == FragilityModel.HAZUS_BRIDGE) {
            parts.add(fragility.hazusClass() == null ? "class from its NBI record" : "HWB" + fragility.hazusClass());
        } else if (fragility.model() == FragilityModel.ROAD_FLOOD) {
            parts.add("curve of " + Objects.requireNonNullElse(fragility.roadClass(), "its road class"));
        }
        if (fragility.flow() != null) {
            parts.add(Json.word(fragility.flow()) + " flow");
        }
        if (fragility.curve() != null) {
            parts.add(curve(fragility.curve()));
        }
        if (fragility.states() != null) {
            fragility.states().forEach(state -> parts.add(state(state)));
        }
        if (fragility.closesAt() != null) {
            parts.add("closes at " + written(fragility.closesAt()));
        }
        if (fragility.closedDays() != null) {
            parts.add("days closed " + written(fragility.closedDays()));
        }
        return String.join("; ", parts);
    }

    private static String curve(List<List<Double>> points) {
        if (points.size() > POINTS) {
            return "a curve of " + points.size() + " points";
        }
        return points.stream()
                .map(point -> written(point.get(1)) + " at " + written(point.get(0)))
                .collect(Collectors.joining(", ", "loss share ", ""));
    }

    private static String state(AssetFragility.State state) {
        return state.id()
                + (state.median() == null ? "" : ", median " + written(state.median()))
                + (state.dispersion() == null ? "" : ", dispersion " + written(state.dispersion()))
                + (state.lossShare() == null ? "" : ", loss share " + written(state.lossShare()))
                + (state.closedDays() == null ? "" : ", days closed " + written(state.closedDays()));
    }
}
