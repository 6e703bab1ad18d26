package dev.spandrel.contracts.readings;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.binding.Faults;
import dev.spandrel.contracts.study.DailyMaxima;
import dev.spandrel.contracts.study.Section;
import dev.spandrel.contracts.study.Sensor;
import dev.spandrel.contracts.study.SensorState;
import dev.spandrel.contracts.study.Studies;
import dev.spandrel.contracts.study.Study;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/** Turns readings into a study's {@code sensorStates} and {@code dailyMaxima}. */
public final class Readings {
    private Readings() {}

    /** The study with what these readings mean at that moment. Later readings, and their order, make no difference. */
    public static Study applied(Study study, Collection<SensorReading> readings, Instant at) {
        Map<String, NavigableMap<Instant, Double>> series = new TreeMap<>();
        for (SensorReading reading : readings) {
            if (!reading.time().isAfter(at)) {
                series.computeIfAbsent(reading.sensor(), id -> new TreeMap<>())
                        .merge(reading.time(), reading.value(), Math::max);
            }
        }
        ObjectNode change = Json.object();
        series.forEach((id, values) -> {
            Sensor sensor = study.sensor(id);
            if (sensor != null) {
                SensorReading latest = new SensorReading(
                        id, values.lastKey(), values.lastEntry().getValue());
                put(change, stateOf(sensor, latest, at));
                List<Double> maxima = sensor.measuresLoad()
                        ? SensorDay.maxima(days(values.headMap(at.truncatedTo(ChronoUnit.DAYS))))
                        : List.of();
                if (!maxima.isEmpty()) {
                    put(change, new DailyMaxima(id, maxima));
                }
            }
        });
        // A state that came with the study falls silent too, as it does on the platform.
        for (SensorState state : study.sensorStates()) {
            Sensor sensor = study.sensor(state.id());
            if (sensor != null
                    && state.at() != null
                    && !series.containsKey(state.id())
                    && !at.isBefore(sensor.silentFrom(state.at()))) {
                put(change, new SensorState(state.id(), state.value(), state.at(), true));
            }
        }
        return Studies.change(study, change, new Faults());
    }

    /**
     * A study that replaces another, with what the readings meant for the sensors that it keeps. A file seldom has that,
     * and loading it must not reopen a flooded road.
     */
    public static Study carriedOver(Study earlier, Study loaded) {
        ObjectNode change = Json.object();
        earlier.sensorStates().stream()
                .filter(state -> state.at() != null && loaded.sensor(state.id()) != null)
                .forEach(state -> put(change, state));
        if (loaded.dailyMaxima().isEmpty()) {
            earlier.dailyMaxima().stream()
                    .filter(maxima -> loaded.sensor(maxima.id()) != null)
                    .forEach(maxima -> put(change, maxima));
        }
        return change.isEmpty() ? loaded : Studies.change(loaded, change, new Faults());
    }

    public static SensorState stateOf(Sensor sensor, SensorReading latest, Instant at) {
        return new SensorState(
                sensor.id(), latest.value(), latest.time(), !at.isBefore(sensor.silentFrom(latest.time())));
    }

    /** Adds the state to a change. */
    public static void put(ObjectNode change, SensorState state) {
        change.withArrayProperty(Section.SENSOR_STATES.key())
                .addObject()
                .put("id", state.id())
                .put("value", state.value())
                .put("at", Objects.toString(state.at(), null))
                .put("silent", state.silent());
    }

    /** Adds the maxima to a change. */
    public static void put(ObjectNode change, DailyMaxima maxima) {
        ArrayNode values = change.withArrayProperty(Section.DAILY_MAXIMA.key())
                .addObject()
                .put("id", maxima.id())
                .putArray("values");
        maxima.values().forEach(values::add);
    }

    private static List<SensorDay> days(SortedMap<Instant, Double> values) {
        Map<LocalDate, SensorDay> days = new TreeMap<>();
        values.forEach((time, value) -> {
            LocalDate date = LocalDate.ofInstant(time, ZoneOffset.UTC);
            days.merge(
                    date,
                    new SensorDay(date, 1, value),
                    (sum, one) -> new SensorDay(date, sum.readings() + 1, Math.max(sum.maximum(), value)));
        });
        return List.copyOf(days.values());
    }
}
