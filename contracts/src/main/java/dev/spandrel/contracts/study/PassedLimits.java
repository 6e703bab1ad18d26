package dev.spandrel.contracts.study;

import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.spandrel.contracts.Json;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the sensors' passed limits do to a study. Assets go by the ids of {@link Study#assets()}.
 *
 * @param factors by threat, then asset: the product of the limits' factors
 * @param closed the assets whose links are closed
 */
public record PassedLimits(Map<String, Map<String, Double>> factors, Set<String> closed) {
    public static final PassedLimits NONE = new PassedLimits(Map.of(), Set.of());

    static PassedLimits of(Study study) {
        Map<String, Map<String, Double>> factors = new TreeMap<>();
        Set<String> closed = new TreeSet<>();
        for (SensorState state : effective(study)) {
            Sensor sensor = Objects.requireNonNull(study.sensor(state.id()));
            sensor.passedBy(state.value()).forEach(limit -> add(limit, study.ownId(sensor.asset()), factors, closed));
        }
        return new PassedLimits(factors, closed);
    }

    private static void add(
            Sensor.Limit limit, String asset, Map<String, Map<String, Double>> factors, Set<String> closed) {
        if (limit.threat() != null && limit.factor() != null) {
            factors.computeIfAbsent(limit.threat(), threat -> new TreeMap<>())
                    .merge(asset, limit.factor(), (a, b) -> a * b);
        }
        if (limit.closes()) {
            closed.add(asset);
        }
    }

    /** The states that have an effect, with nothing in them but the value. While they stay, so does the part. */
    static Part statesIn(Study study) {
        ArrayNode states = Json.array();
        effective(study)
                .forEach(state -> states.addObject().put("id", state.id()).put("value", state.value()));
        return states.isEmpty()
                ? Part.absent(Section.SENSOR_STATES)
                : study.derive(Part.class, states, () -> Part.of(Section.SENSOR_STATES, states), Section.SENSORS);
    }

    private record Effective(List<SensorState> states) {}

    private static List<SensorState> effective(Study study) {
        if (study.sensorStates().isEmpty()) {
            return List.of();
        }
        Supplier<Effective> find = () -> new Effective(study.sensorStates().stream()
                .filter(state -> hasEffect(study.sensor(state.id()), state))
                .toList());
        return study.derive(Effective.class, Effective.class, find, Section.SENSORS, Section.SENSOR_STATES)
                .states();
    }

    private static boolean hasEffect(@Nullable Sensor sensor, SensorState state) {
        List<Sensor.Limit> passed = sensor == null ? List.of() : sensor.passedBy(state.value());
        return !passed.isEmpty() && passed.stream().anyMatch(limit -> limit.closes() || limit.threat() != null);
    }

    /** Adds to the study's threats, by id, the events that the limits add to those that strike together. */
    void addEvents(Map<String, Threat> threats, List<CapRule> rules) {
        Map<String, String> listed = new HashMap<>();
        rules.forEach(rule -> listed.put(rule.addedThreat(), rule.threat()));
        for (Threat threat : threats.values().stream().filter(Threat::together).toList()) {
            for (AddedEvents added : addedEvents(listed.getOrDefault(threat.id(), threat.id()), threat.id())) {
                threats.put(added.threat, threat.added(added.threat, added.share, "sensors"));
            }
        }
    }

    /**
     * More events of a {@code together} threat, which strike the assets whose factor is at least {@code factor}.
     *
     * @param share of the threat's own frequency
     */
    public record AddedEvents(String threat, double factor, double share) {}

    /**
     * One event damages an asset at most once, so a factor on a {@code together} threat adds events. Each distinct
     * factor adds those that lie between it and the one below, so that assets under one flood are still struck together.
     *
     * @param listed the threat that the limits name
     * @param raised that threat, or the events that a CAP alert adds to it
     */
    public List<AddedEvents> addedEvents(String listed, String raised) {
        List<AddedEvents> added = new ArrayList<>();
        double below = 1;
        for (double factor :
                new TreeSet<>(factors.getOrDefault(listed, Map.of()).values())) {
            if (factor > below) {
                String id = raised + "@x"
                        + BigDecimal.valueOf(factor).stripTrailingZeros().toPlainString();
                added.add(new AddedEvents(id, factor, factor - below));
                below = factor;
            }
        }
        return added;
    }
}
