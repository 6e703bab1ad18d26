package dev.spandrel.engines.threat;

import dev.spandrel.contracts.results.MonitoringTables.SensorRow;
import dev.spandrel.contracts.study.Section;
import dev.spandrel.contracts.study.Selector;
import dev.spandrel.contracts.study.Sensor;
import dev.spandrel.contracts.study.SensorState;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.engines.shared.internal.network.Ids;
import dev.spandrel.engines.shared.internal.network.Inventory;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The {@code sensors} table, and a warning wherever a sensor's silence could be taken for an all-clear. */
final class SensorReport {
    private final List<SensorRow> rows;
    private final List<String> warnings = new ArrayList<>();
    private final String sources;

    /** The state of each row, or null. */
    private final @Nullable SensorState[] states;

    private record IdleLimits(List<String> warnings) {}

    /**
     * The study is as it was written, with the state of every sensor.
     *
     * @param earlier any other report. Its rows are used again wherever they still hold
     */
    SensorReport(Study study, @Nullable SensorReport earlier) {
        List<Sensor> sensors = study.sensors();
        List<SensorState> written = study.sensorStates();
        sources = study.assetsFingerprint() + study.fingerprint(Section.SENSORS);
        SensorReport known = earlier != null && earlier.sources.equals(sources) ? earlier : null;
        rows = new ArrayList<>(sensors.size());
        states = new SensorState[sensors.size()];
        List<String> unheard = new ArrayList<>();
        List<String> silent = new ArrayList<>();
        List<String> stray = new ArrayList<>();
        // Both lists are in the order of their ids.
        int next = 0;
        for (int i = 0; i < states.length; i++) {
            Sensor sensor = sensors.get(i);
            while (states[i] == null
                    && next < written.size()
                    && written.get(next).id().compareTo(sensor.id()) <= 0) {
                SensorState state = written.get(next++);
                if (state.id().equals(sensor.id())) {
                    states[i] = state;
                } else {
                    stray.add(state.id());
                }
            }
            SensorState state = states[i];
            if (state == null || state.silent()) {
                (state == null ? unheard : silent).add(sensor.id());
            }
            rows.add(
                    known != null && Objects.equals(known.states[i], state)
                            ? known.rows.get(i)
                            : row(study, sensor, state));
        }
        written.subList(next, written.size()).forEach(state -> stray.add(state.id()));
        warn("sensor", silent, "silent, so the last state holds");
        warn("sensor", unheard, "no readings, so no limit applies; that is no all-clear");
        warn("state", stray, "in sensorStates, but there is no such sensor");
    }

    private static SensorRow row(Study study, Sensor sensor, @Nullable SensorState state) {
        String asset = study.ownId(sensor.asset());
        if (state == null) {
            return new SensorRow(
                    sensor.id(), asset, null, false, sensor.silentMinutes() != null, null, sensor.unit(), null);
        }
        List<Sensor.Limit> passed = sensor.passedBy(state.value());
        return new SensorRow(
                sensor.id(),
                asset,
                passed.isEmpty() ? null : passed.get(passed.size() - 1).id(),
                passed.stream().anyMatch(Sensor.Limit::closes),
                state.silent(),
                state.value(),
                sensor.unit(),
                Objects.toString(state.at(), null));
    }

    List<SensorRow> rows() {
        return rows;
    }

    List<String> warnings() {
        return warnings;
    }

    /** Of limits that would do nothing once passed. */
    static List<String> idleLimits(Study study) {
        if (study.sensors().isEmpty()) {
            return List.of();
        }
        // The threats go in the key, since their section's fingerprint moves with each limit that is passed.
        Map<String, Optional<Selector>> reaches = new HashMap<>();
        study.listedThreats().forEach(threat -> reaches.put(threat.id(), Optional.ofNullable(threat.appliesTo())));
        return study.deriveFromTopology(
                        IdleLimits.class,
                        List.of(reaches, study.settings().adjacentMetres()),
                        () -> new IdleLimits(findIdleLimits(study)),
                        Section.SENSORS,
                        Section.ASSET_TYPES,
                        Section.ASSETS)
                .warnings();
    }

    private static List<String> findIdleLimits(Study study) {
        Inventory inventory = Inventory.of(study);
        Map<String, Integer> positions = new HashMap<>();
        study.assets().forEach(asset -> positions.put(asset.id(), positions.size()));
        Map<String, BitSet> reached = new HashMap<>();
        study.listedThreats().forEach(threat -> reached.put(threat.id(), inventory.select(threat.appliesTo())));
        List<String> unlinked = new ArrayList<>();
        List<String> unreached = new ArrayList<>();
        for (Sensor sensor : study.sensors()) {
            int asset = Objects.requireNonNull(positions.get(study.ownId(sensor.asset())));
            if (sensor.limits().stream().anyMatch(Sensor.Limit::closes) && inventory.linksOf(asset).length == 0) {
                unlinked.add(sensor.id());
            }
            if (sensor.limits().stream()
                    .map(limit -> reached.get(limit.threat()))
                    .anyMatch(assets -> assets != null && !assets.get(asset))) {
                unreached.add(sensor.id());
            }
        }
        List<String> warnings = new ArrayList<>();
        if (!unlinked.isEmpty()) {
            warnings.add(Ids.some("sensor", unlinked) + ": a limit closes the asset, which blocks no link");
        }
        if (!unreached.isEmpty()) {
            warnings.add(Ids.some("sensor", unreached) + ": a limit names a threat that does not apply to the asset");
        }
        return warnings;
    }

    private void warn(String noun, List<String> ids, String message) {
        if (!ids.isEmpty()) {
            warnings.add(Ids.some(noun, ids) + ": " + message);
        }
    }
}
