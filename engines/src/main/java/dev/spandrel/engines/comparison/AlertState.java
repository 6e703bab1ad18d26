package dev.spandrel.engines.comparison;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.study.Journey;
import dev.spandrel.contracts.study.Study;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which side of each alert threshold a result is on. An alert is a difference between two such states. */
public final class AlertState {
    /** An event raises an alert from this many assets damaged, in expectation, or this chance that a journey is cut. */
    private static final double PROBABLE = 0.5;

    private static final int FIRST_INSPECTIONS = 5;
    private static final String NOT_JUDGED = "not judged";

    /** By event: what follows the message of its alert. */
    private final Map<String, String> advice = new HashMap<>();

    private final Map<Line, Map<String, String>> states = new EnumMap<>(Line.class);

    /** A kind of alert, with its states. A new subject starts in the first state. */
    private enum Line {
        LIFE_SAFETY("Life safety of %s", true, "negligible", "tolerable", "unacceptable"),
        TARGET("The target failure probability of %s", true, "met", "missed"),
        SOCIETAL("The societal limit", true, "met", "missed"),
        ISOLATION("The journey %s", true, "within its limit", "above its limit", "without a route"),
        MEASURE("The measure %s", false, "not paying", "paying"),
        RESPONSE("The response %s", false, "not paying", "paying"),
        TAIL("The loss tail", true, "not runaway", "runaway"),
        EVENT_DAMAGE("The event %s", true, "without damage", "damaging"),
        EVENT_ISOLATION("The journey %s", true, "open", "probably cut");

        private final String subject;
        private final boolean laterIsWorse;

        @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
        private final List<String> states;

        Line(String subject, boolean laterIsWorse, String... states) {
            this.subject = subject;
            this.laterIsWorse = laterIsWorse;
            this.states = List.of(states);
        }
    }

    /** The subject is empty for an alert that concerns the whole study. */
    public record Crossing(String kind, String subject, String from, String to, boolean worse, String message) {}

    private AlertState() {}

    /** The tables that {@link #of} reads. */
    public static List<String> tables(Study study) {
        return Stream.concat(
                        Stream.of("acceptance", "societalAcceptance", "measures", "responses", "tail", "connectivity"),
                        study.events().isEmpty() ? Stream.empty() : Stream.of("eventDamage", "eventJourneys"))
                .toList();
    }

    /** The result is a function from a table's name to its rows. */
    public static AlertState of(Study study, Function<String, JsonNode> tables) {
        AlertState alertState = new AlertState();
        for (JsonNode row : tables.apply("acceptance")) {
            String asset = row.path("asset").asText();
            alertState.set(
                    Line.LIFE_SAFETY,
                    asset,
                    Line.LIFE_SAFETY.states.indexOf(row.path("lifeSafety").asText()));
            alertState.set(Line.TARGET, asset, verdict(row, "meetsTarget", "targetWithheld"));
        }
        tables.apply("societalAcceptance")
                .forEach(row -> alertState.set(Line.SOCIETAL, "", verdict(row, "meetsLimit", "withheld")));
        tables.apply("measures")
                .forEach(row -> alertState.set(
                        Line.MEASURE,
                        row.path("measure").asText(),
                        row.path("netBenefit").asDouble() > 0 ? 1 : 0));
        tables.apply("responses")
                .forEach(row -> alertState.set(
                        Line.RESPONSE,
                        row.path("measure").asText(),
                        row.path("dailyNetBenefit").asDouble() > 0 ? 1 : 0));
        alertState.set(
                Line.TAIL,
                "",
                tables.apply("tail").path(0).path("verdict").asText().equals("runaway") ? 1 : 0);

        Map<String, Double> isolation = new HashMap<>();
        for (JsonNode row : tables.apply("connectivity")) {
            if (row.path("inForce").asBoolean()) {
                isolation.merge(
                        row.path("journey").asText(), row.path("isolationRate").asDouble(Double.NaN), Double::sum);
            }
        }
        for (Journey journey : study.journeys()) {
            if (journey.maxIsolationRate() != null) {
                double rate = isolation.getOrDefault(journey.id(), 0.0);
                alertState.set(
                        Line.ISOLATION,
                        journey.id(),
                        Double.isNaN(rate) ? 2 : rate > journey.maxIsolationRate() ? 1 : 0);
            }
        }
        if (!study.events().isEmpty()) {
            alertState.addEvents(tables);
        }
        return alertState;
    }

    private void addEvents(Function<String, JsonNode> tables) {
        tables.apply("eventDamage")
                .valueStream()
                .collect(Collectors.groupingBy(
                        row -> row.path("event").asText(), LinkedHashMap::new, Collectors.toList()))
                .forEach((event, rows) -> {
                    double damaged = rows.stream()
                            .mapToDouble(row -> row.path("damageProbability").asDouble())
                            .sum();
                    set(Line.EVENT_DAMAGE, event, damaged >= PROBABLE ? 1 : 0);
                    String first = rows.stream()
                            .filter(row -> row.path("damageProbability").asDouble() > 0)
                            .sorted(Comparator.comparingInt(
                                    row -> row.path("priority").asInt()))
                            .limit(FIRST_INSPECTIONS)
                            .map(row -> row.path("asset").asText())
                            .collect(Collectors.joining(", "));
                    advice.put(
                            event,
                            " Expect damage to about " + Math.round(damaged) + " of " + rows.size()
                                    + " assets. Inspect first: " + first + ".");
                });
        for (JsonNode row : tables.apply("eventJourneys")) {
            // A journey that has no route today has no figure, and is not open.
            set(
                    Line.EVENT_ISOLATION,
                    row.path("journey").asText() + " after " + row.path("event").asText(),
                    row.path("isolationProbability").asDouble(1) >= PROBABLE ? 1 : 0);
        }
    }

    private static int verdict(JsonNode row, String meets, String withheld) {
        return row.path(withheld).asBoolean() ? -1 : row.path(meets).asBoolean() ? 0 : 1;
    }

    /** A state below 0 is a verdict that is withheld. */
    private void set(Line line, String subject, int state) {
        states.computeIfAbsent(line, key -> new LinkedHashMap<>())
                .put(subject, state < 0 ? NOT_JUDGED : line.states.get(state));
    }

    /** All that is needed to compare a later state with this one. */
    public JsonNode summary() {
        ObjectNode summary = Json.object();
        states.forEach((line, subjects) -> {
            ObjectNode kept = summary.putObject(Json.word(line));
            subjects.forEach((subject, state) -> {
                if (!state.equals(line.states.get(0))) {
                    kept.put(subject, state);
                }
            });
        });
        return summary;
    }

    /** Keeps so many crossings of each kind, the worsening ones first, and counts the rest in one more with no subject. */
    public static List<Crossing> atMost(int count, List<Crossing> crossings) {
        List<Crossing> kept = new ArrayList<>();
        crossings.stream()
                .collect(Collectors.groupingBy(Crossing::kind, LinkedHashMap::new, Collectors.toList()))
                .forEach((kind, all) -> {
                    List<Crossing> sorted = all.stream()
                            .sorted(Comparator.comparing(crossing -> !crossing.worse()))
                            .toList();
                    kept.addAll(sorted.subList(0, Math.min(count, sorted.size())));
                    if (sorted.size() > count) {
                        long worse = sorted.stream()
                                .skip(count)
                                .filter(Crossing::worse)
                                .count();
                        String message = (sorted.size() - count) + " more crossings of the kind " + kind + ", " + worse
                                + " of them for the worse. Compare the revisions for all of them.";
                        kept.add(new Crossing(kind, "", "various", "various", worse > 0, message));
                    }
                });
        return kept;
    }

    /** An asset, journey or measure that was removed crosses nothing. */
    public List<Crossing> crossingsSince(JsonNode summary) {
        List<Crossing> crossings = new ArrayList<>();
        Map<Line, JsonNode> earlier = new EnumMap<>(Line.class);
        states.keySet().forEach(line -> earlier.put(line, summary.path(Json.word(line))));
        states.forEach((line, subjects) -> subjects.forEach((subject, to) -> {
            String from =
                    Objects.requireNonNull(earlier.get(line)).path(subject).asText(line.states.get(0));
            // A first verdict is news only if it is a failure.
            boolean silent = to.equals(NOT_JUDGED)
                    || (from.equals(NOT_JUDGED) && line.states.indexOf(to) < line.states.size() - 1);
            if (!from.equals(to) && !silent) {
                boolean worse = (line.states.indexOf(to) > line.states.indexOf(from)) == line.laterIsWorse;
                String message = line.subject.replace("%s", subject) + " is now " + to + "; it was " + from + "."
                        + (line == Line.EVENT_DAMAGE && worse ? advice.get(subject) : "");
                crossings.add(new Crossing(Json.word(line), subject, from, to, worse, message));
            }
        }));
        return crossings;
    }
}
