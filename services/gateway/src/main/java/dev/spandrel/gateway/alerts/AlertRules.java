package dev.spandrel.gateway.alerts;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.study.Journey;
import dev.spandrel.contracts.study.Sensor;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.gateway.delivery.Severity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds in one result everything that is worth an alert. */
final class AlertRules {
    /** The tables that the rules and the trends read. */
    static final List<String> TABLES = List.of(
            "risk",
            "riskBasis",
            "assetRisk",
            "acceptance",
            "societalAcceptance",
            "connectivity",
            "sensors",
            "condition",
            "eventDamage");

    private static final double PROBABLE = 0.5;
    private static final int FIRST_INSPECTIONS = 5;

    private final Study study;
    private final Function<String, JsonNode> tables;
    private final Thresholds limits;
    private final Map<String, String> assetNames = new HashMap<>();
    private final Map<AlertKind, List<AlertItem>> found = new EnumMap<>(AlertKind.class);

    private AlertRules(Study study, Function<String, JsonNode> tables, Thresholds limits) {
        this.study = study;
        this.tables = tables;
        this.limits = limits;
        study.network().links().stream()
                .filter(link -> link.name() != null)
                .forEach(link -> assetNames.put("link:" + link.id(), link.name()));
        study.assets().stream()
                .filter(asset -> asset.name() != null)
                .forEach(asset -> assetNames.put(asset.id(), asset.name()));
    }

    /** The items of each kind that has any, the worst first. */
    static Map<AlertKind, List<AlertItem>> apply(
            Study study, Function<String, JsonNode> tables, Usual usual, Thresholds limits) {
        AlertRules rules = new AlertRules(study, tables, limits);
        rules.sensorsAndJumps(usual);
        rules.acceptance();
        rules.journeys();
        rules.events();
        limits.off().forEach(rules.found::remove);
        rules.found
                .values()
                .forEach(items ->
                        items.sort(Comparator.comparing(AlertItem::severity).reversed()));
        return rules.found;
    }

    /** The jump of an asset whose sensor has passed a limit is told with that limit, so that one flood is one alert. */
    private void sensorsAndJumps(Usual usual) {
        Map<String, Jumps.Jump> jumps = new LinkedHashMap<>();
        Jumps.find(tables.apply("assetRisk"), usual, limits).forEach(jump -> jumps.put(jump.asset(), jump));
        Set<String> told = new HashSet<>();
        for (JsonNode row : tables.apply("sensors")) {
            boolean quiet = !row.hasNonNull("limit") && !row.path("silent").asBoolean();
            Sensor sensor = quiet ? null : study.sensor(row.path("sensor").asText());
            if (sensor == null) {
                continue;
            }
            String name = Objects.requireNonNullElse(sensor.name(), sensor.id());
            String asset = row.path("asset").asText();
            if (row.path("silent").asBoolean()) {
                add(
                        AlertKind.SILENT,
                        new AlertItem(
                                "sensor",
                                sensor.id(),
                                name,
                                asset,
                                Severity.WARNING,
                                1,
                                row.hasNonNull("value") ? "has stopped sending readings" : "has sent no reading yet"));
            }
            if (row.hasNonNull("limit") && !limits.off().contains(AlertKind.LIMIT)) {
                List<Sensor.Limit> passed = sensor.passedBy(row.path("value").asDouble());
                Jumps.Jump jump = passed.stream().anyMatch(limit -> limit.factor() != null) ? jumps.get(asset) : null;
                if (jump != null) {
                    told.add(asset);
                }
                add(AlertKind.LIMIT, passedLimit(row, name, Math.max(1, passed.size()), jump));
            }
        }
        jumps.keySet().removeAll(told);
        jumps.values()
                .forEach(jump -> addAsset(AlertKind.JUMP, jump.asset(), jump.severity(), jump.level(), jump.text()));
    }

    private AlertItem passedLimit(JsonNode row, String name, int passed, Jumps.@Nullable Jump jump) {
        String asset = row.path("asset").asText();
        boolean closes = row.path("closes").asBoolean();
        Severity severity = closes ? Severity.CRITICAL : Severity.WARNING;
        String text = "passed the limit " + row.path("limit").asText() + " with "
                + row.path("value").asText()
                + (row.hasNonNull("unit") ? " " + row.path("unit").asText() : "")
                + (closes ? ", which closes " : " at ") + assetName(asset) + (jump == null ? "" : "; " + jump.text());
        return new AlertItem(
                "sensor",
                row.path("sensor").asText(),
                name,
                asset,
                jump == null ? severity : severity.orWorse(jump.severity()),
                1000 * passed + (jump == null ? 0 : jump.level()),
                text);
    }

    private void acceptance() {
        for (JsonNode row : tables.apply("acceptance")) {
            String asset = row.path("asset").asText();
            if (row.path("lifeSafety").asText().equals("unacceptable")) {
                addAsset(AlertKind.LIFE_SAFETY, asset, Severity.CRITICAL, 1, "the individual risk is above its limit");
            }
            if (!row.path("meetsTarget").asBoolean(true)
                    && !row.path("targetWithheld").asBoolean()) {
                addAsset(AlertKind.TARGET, asset, Severity.WARNING, 1, "the collapse rate is above its target");
            }
        }
        JsonNode societal = tables.apply("societalAcceptance").path(0);
        if (!societal.path("meetsLimit").asBoolean(true)
                && !societal.path("withheld").asBoolean()) {
            add(
                    AlertKind.LIFE_SAFETY,
                    new AlertItem(
                            "study", "societal", "Societal risk", null, Severity.CRITICAL, 1, "is above its limit"));
        }
        for (JsonNode row : tables.apply("condition")) {
            int years = row.path("targetMissedIn").asInt(0);
            if (years > 0 && years <= limits.targetYears()) {
                addAsset(
                        AlertKind.TARGET_AHEAD,
                        row.path("asset").asText(),
                        Severity.INFO,
                        1,
                        "will miss its target in " + years + (years == 1 ? " year" : " years"));
            }
        }
    }

    private void journeys() {
        Map<String, Double> rates = new HashMap<>();
        for (JsonNode row : tables.apply("connectivity")) {
            if (row.path("inForce").asBoolean()) {
                rates.merge(
                        row.path("journey").asText(), row.path("isolationRate").asDouble(Double.NaN), Double::sum);
            }
        }
        for (Journey journey : study.journeys()) {
            double rate = rates.getOrDefault(journey.id(), 0.0);
            String name = Objects.requireNonNullElse(journey.name(), journey.id());
            Double most = journey.maxIsolationRate();
            if (Double.isNaN(rate)) {
                add(
                        AlertKind.JOURNEY_CUT,
                        new AlertItem("journey", journey.id(), name, null, Severity.CRITICAL, 1, "has no route"));
            } else if (most != null && rate > most) {
                add(
                        AlertKind.ISOLATION,
                        new AlertItem(
                                "journey",
                                journey.id(),
                                name,
                                null,
                                Severity.WARNING,
                                1,
                                "is cut " + Jumps.rounded(rate) + " times a year; its limit is "
                                        + Jumps.rounded(most)));
            }
        }
        double stranded = tables.apply("risk").path(0).path("strandedTrips").asDouble();
        if (stranded >= 1) {
            add(
                    AlertKind.JOURNEY_CUT,
                    new AlertItem(
                            "study",
                            "trips",
                            "Stranded trips",
                            null,
                            Severity.CRITICAL,
                            1 + (int) Math.log10(stranded),
                            Jumps.rounded(stranded) + " a day have no route"));
        }
    }

    private void events() {
        tables.apply("eventDamage")
                .valueStream()
                .collect(Collectors.groupingBy(row -> row.path("event").asText(), TreeMap::new, Collectors.toList()))
                .forEach((event, rows) -> {
                    double damaged = rows.stream()
                            .mapToDouble(row -> row.path("damageProbability").asDouble())
                            .sum();
                    if (damaged >= PROBABLE) {
                        String first = rows.stream()
                                .filter(row -> row.path("damageProbability").asDouble() > 0)
                                .sorted(Comparator.comparingInt(
                                        row -> row.path("priority").asInt()))
                                .limit(FIRST_INSPECTIONS)
                                .map(row -> assetName(row.path("asset").asText()))
                                .collect(Collectors.joining(", "));
                        // A level for each doubling, as a ShakeMap is revised.
                        int level = 2 + Math.getExponent(damaged);
                        add(
                                AlertKind.EVENT,
                                new AlertItem(
                                        "event",
                                        event,
                                        event,
                                        null,
                                        Severity.CRITICAL,
                                        level,
                                        "expect damage to about " + Math.round(damaged) + " of " + rows.size()
                                                + " assets; inspect first " + first));
                    }
                });
    }

    private void addAsset(AlertKind kind, String asset, Severity severity, int level, String text) {
        add(kind, new AlertItem("asset", asset, assetName(asset), asset, severity, level, text));
    }

    private String assetName(String asset) {
        return assetNames.getOrDefault(asset, asset);
    }

    private void add(AlertKind kind, AlertItem item) {
        found.computeIfAbsent(kind, key -> new ArrayList<>()).add(item);
    }
}
