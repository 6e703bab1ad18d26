package dev.spandrel.gateway.readings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.binding.Identified;
import dev.spandrel.contracts.readings.Readings;
import dev.spandrel.contracts.readings.SensorDay;
import dev.spandrel.contracts.readings.SensorReading;
import dev.spandrel.contracts.study.DailyMaxima;
import dev.spandrel.contracts.study.Section;
import dev.spandrel.contracts.study.Sensor;
import dev.spandrel.contracts.study.SensorState;
import dev.spandrel.contracts.study.Study;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * One study's sensors on this replica. It holds only what to look at and when: every decision is made from the stored
 * readings, under the study's lock, so replicas agree and a crash loses nothing.
 */
final class SensorWatch {
    /** Each sensor is looked at once in so many seconds, in case a replica died between storing a reading and revising the study. */
    private static final int ROUND_SECONDS = 60;

    private static final int MOST_RECENT = 100_000;

    final String lineage;
    final ReentrantLock turn = new ReentrantLock();
    final Map<String, Long> numbers = new ConcurrentHashMap<>();

    private final String id;
    private final Duration hover;
    private final Set<String> pending = ConcurrentHashMap.newKeySet();
    private final Set<String> pendingDays = ConcurrentHashMap.newKeySet();
    private final Map<String, Instant> silentFrom = new ConcurrentHashMap<>();
    private final Map<String, Instant> heldUntil = new ConcurrentHashMap<>();
    private final Map<String, Instant> storedUpTo = new ConcurrentHashMap<>();

    /** The fields below are used only in the turn. */
    private Instant lookedAt = Instant.EPOCH;

    private List<Sensor> sensors = List.of();
    private List<SensorState> states = List.of();
    private List<DailyMaxima> maxima = List.of();

    SensorWatch(String id, String lineage, Duration hover) {
        this.id = id;
        this.lineage = lineage;
        this.hover = hover;
    }

    /** The sensors to look at, and those whose daily maxima to look at. */
    record Due(Set<String> states, Set<String> days) {
        /** Those that a change concerns. */
        static Due in(JsonNode change) {
            return new Due(
                    new TreeSet<>(change.path(Section.SENSOR_STATES.key()).findValuesAsText("id")),
                    new TreeSet<>(change.path(Section.DAILY_MAXIMA.key()).findValuesAsText("id")));
        }

        boolean isEmpty() {
            return states.isEmpty() && days.isEmpty();
        }
    }

    /** Whether each reading is later than any that this replica has stored for its sensor. Another may have it yet. */
    boolean seemNew(List<SensorReading> readings) {
        for (SensorReading reading : readings) {
            if (!reading.time().isAfter(storedUpTo.getOrDefault(reading.sensor(), Instant.MAX))) {
                return false;
            }
        }
        return true;
    }

    /** Notes readings that were stored. Returns whether any may change the study. */
    boolean note(Study study, Collection<SensorReading> newest, Set<String> withNewDays, Instant now) {
        boolean matters = !withNewDays.isEmpty();
        pendingDays.addAll(withNewDays);
        for (SensorReading reading : newest) {
            storedUpTo.merge(reading.sensor(), reading.time(), SensorWatch::later);
            Sensor sensor = study.sensor(reading.sensor());
            if (sensor == null) {
                continue;
            }
            if (sensor.silentMinutes() != null) {
                silentFrom.merge(sensor.id(), sensor.silentFrom(reading.time()), SensorWatch::later);
            }
            SensorState state = stateIn(study, sensor.id());
            boolean held = now.isBefore(heldUntil.getOrDefault(sensor.id(), Instant.MIN));
            if (state == null
                    || state.silent()
                    || (held ? passesMore(sensor, state, reading) : !passesSame(sensor, state, reading.value()))) {
                pending.add(sensor.id());
                matters = true;
            }
        }
        return matters;
    }

    /** Takes what has fallen due. After a failure, {@link #lookAgain} gets it back. */
    Due due(Study study, Instant now) {
        // A reading may have come while a revision was written, so whatever one has changed is looked at.
        differing(sensors, study.sensors()).forEach(this::lookAt);
        differing(maxima, study.dailyMaxima()).forEach(this::lookAt);
        pending.addAll(differing(states, study.sensorStates()));
        sensors = study.sensors();
        states = study.sensorStates();
        maxima = study.dailyMaxima();
        long second = now.getEpochSecond();
        for (long past = Math.max(lookedAt.getEpochSecond(), second - ROUND_SECONDS) + 1; past <= second; past++) {
            for (int i = (int) (past % ROUND_SECONDS); i < sensors.size(); i += ROUND_SECONDS) {
                lookAt(sensors.get(i).id());
            }
        }
        if (now.truncatedTo(ChronoUnit.DAYS).isAfter(lookedAt)) {
            study.loadSensors().forEach(sensor -> lookAt(sensor.id()));
        }
        lookedAt = now;
        for (Map<String, Instant> times : List.of(silentFrom, heldUntil)) {
            times.forEach((sensor, time) -> {
                if (!now.isBefore(time) && times.remove(sensor, time)) {
                    pending.add(sensor);
                }
            });
        }
        return new Due(drained(pending), drained(pendingDays));
    }

    void lookAgain() {
        sensors = List.of();
        states = List.of();
        maxima = List.of();
    }

    private void lookAt(String sensor) {
        pending.add(sensor);
        pendingDays.add(sensor);
    }

    /** The ids of the items that were added, changed or removed. Both lists are in the order of their ids. */
    @SuppressWarnings("ReferenceEquality") // Revisions share what a change leaves alone.
    static List<String> differing(List<? extends Identified> before, List<? extends Identified> after) {
        if (before == after) {
            return List.of();
        }
        List<String> ids = new ArrayList<>();
        int old = 0;
        for (Identified item : after) {
            while (old < before.size()
                    && before.get(old) != item
                    && before.get(old).id().compareTo(item.id()) < 0) {
                ids.add(before.get(old++).id());
            }
            boolean known = old < before.size() && before.get(old).id().equals(item.id());
            if (!known || !Objects.equals(before.get(old++), item)) {
                ids.add(item.id());
            }
        }
        before.subList(old, before.size()).forEach(item -> ids.add(item.id()));
        return ids;
    }

    /** The change that the stored readings call for; empty if none. It adds a few words on each part to {@code reasons}. */
    ObjectNode change(Study study, Due due, Instant now, List<String> reasons) {
        ObjectNode change = Json.object();
        Map<String, SensorReading> latest = ReadingStore.latest(id, due.states);
        for (String name : due.states) {
            Sensor sensor = study.sensor(name);
            SensorState state = stateIn(study, name);
            SensorReading reading = latest.get(name);
            if (sensor == null && state != null) {
                remove(change, Section.SENSOR_STATES, name, reasons);
            } else if (sensor != null && (reading != null || (state != null && state.at() != null))) {
                // With no stored reading, a state that came with the study can still fall silent.
                SensorReading last = reading != null
                        ? reading
                        : new SensorReading(
                                name,
                                Objects.requireNonNull(
                                        Objects.requireNonNull(state).at()),
                                state.value());
                SensorState wanted = wanted(sensor, state, last, now);
                if (state == null || state.silent() != wanted.silent() || !passesSame(sensor, state, wanted.value())) {
                    Readings.put(change, wanted);
                    reasons.add(name + reason(sensor, state, wanted));
                }
            }
        }
        addMaxima(study, due.days, now, change, reasons);
        return change;
    }

    private SensorState wanted(Sensor sensor, @Nullable SensorState state, SensorReading latest, Instant now) {
        SensorState wanted = Readings.stateOf(sensor, latest, now);
        if (!wanted.silent() && sensor.silentMinutes() != null) {
            silentFrom.put(sensor.id(), sensor.silentFrom(latest.time()));
        }
        heldUntil.remove(sensor.id());
        if (state == null || passesMore(sensor, state, latest) || passesSame(sensor, state, latest.value())) {
            return wanted;
        }
        List<SensorReading> recent =
                ReadingStore.after(id, sensor.id(), now.minus(hover).toEpochMilli(), MOST_RECENT);
        Instant until = sensor.passedBy(state.value()).stream()
                .filter(limit -> !sensor.passedBy(latest.value()).contains(limit))
                .map(limit -> Hovering.until(sensor, limit, recent, hover))
                .min(Comparator.naturalOrder())
                .orElseThrow();
        if (!until.isAfter(now)) {
            return wanted;
        }
        heldUntil.put(sensor.id(), until);
        return new SensorState(sensor.id(), state.value(), state.at(), wanted.silent());
    }

    private void addMaxima(Study study, Set<String> names, Instant now, ObjectNode change, List<String> reasons) {
        Map<String, List<Double>> known = new HashMap<>();
        study.dailyMaxima().forEach(days -> known.put(days.id(), days.values()));
        for (String name : names) {
            Sensor sensor = study.sensor(name);
            if (sensor != null && sensor.measuresLoad()) {
                ReadingStore.sumUpDays(id, name, now, now);
                List<Double> values = SensorDay.maxima(ReadingStore.days(id, name));
                if (!values.isEmpty() && !values.equals(known.get(name))) {
                    Readings.put(change, new DailyMaxima(name, values));
                    reasons.add(name + " has " + values.size() + " daily maxima");
                }
            } else if (sensor == null && known.containsKey(name)) {
                remove(change, Section.DAILY_MAXIMA, name, reasons);
            }
        }
    }

    private static void remove(ObjectNode change, Section section, String sensor, List<String> reasons) {
        change.withArrayProperty(section.key()).addObject().put("id", sensor).put("remove", true);
        reasons.add(sensor + " is no longer a sensor");
    }

    private static String reason(Sensor sensor, @Nullable SensorState before, SensorState after) {
        List<Sensor.Limit> was = before == null ? List.of() : sensor.passedBy(before.value());
        List<Sensor.Limit> is = sensor.passedBy(after.value());
        String at = " at " + (float) after.value() + (sensor.unit() == null ? "" : " " + sensor.unit());
        if (!was.containsAll(is)) {
            return " passed the limit " + is.get(is.size() - 1).id() + at;
        } else if (!is.containsAll(was)) {
            return " left the limit " + was.get(is.size()).id() + at;
        }
        return after.silent() ? " fell silent" : before == null ? " reports" : " reports again";
    }

    private static @Nullable SensorState stateIn(Study study, String sensor) {
        int found = Collections.binarySearch(
                study.sensorStates(), (Identified) () -> sensor, (a, b) -> a.id().compareTo(b.id()));
        return found < 0 ? null : study.sensorStates().get(found);
    }

    private static boolean passesSame(Sensor sensor, SensorState state, double value) {
        return sensor.limits().isEmpty() || sensor.passedBy(state.value()).equals(sensor.passedBy(value));
    }

    private static boolean passesMore(Sensor sensor, SensorState state, SensorReading reading) {
        return !sensor.passedBy(state.value()).containsAll(sensor.passedBy(reading.value()));
    }

    private static Instant later(Instant one, Instant other) {
        return one.isAfter(other) ? one : other;
    }

    private static Set<String> drained(Set<String> from) {
        Set<String> taken = new TreeSet<>(from);
        taken.forEach(from::remove);
        return taken;
    }
}
