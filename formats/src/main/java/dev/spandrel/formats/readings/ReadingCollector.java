package dev.spandrel.formats.readings;

import dev.spandrel.contracts.binding.Fault;
import dev.spandrel.contracts.binding.Faults;
import dev.spandrel.contracts.readings.SensorReading;
import dev.spandrel.contracts.study.Section;
import dev.spandrel.contracts.study.Sensor;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.formats.input.Source;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives each value in a file to the sensors that its channel feeds, in their units and in UTC, or rejects it. */
final class ReadingCollector {
    private static final int MOST_FAULTS = 100;
    private static final int MOST_READINGS = 5_000_000;
    private static final Instant EARLIEST = Instant.parse("1900-01-01T00:00:00Z");

    /** What loggers and the USGS write for no value. */
    private static final Set<Double> NO_VALUE = Set.of(-999_999.0, -99_999.0, -9999.0, -7999.0, -6999.0);

    private final Source source;
    private final @Nullable Study study;
    private final Instant latest;
    private final Map<String, List<Sensor>> byChannel;
    private final Map<String, ZoneId> zones = new HashMap<>();
    private final List<SensorReading> readings = new ArrayList<>();
    private final List<Fault> faults = new ArrayList<>();
    private final Map<String, Fault> unknown = new LinkedHashMap<>();
    private final Set<String> unused = new TreeSet<>();
    private final Set<String> zoneless = new TreeSet<>();
    private final ReadingTimes times = new ReadingTimes();
    private int rejected;

    /** Where a value stands: on a line, or at a field of a JSON document. */
    record Origin(@Nullable Integer line, String field) {}

    ReadingCollector(Source source, @Nullable Study study, Instant latest) {
        this.source = source;
        this.study = study;
        this.latest = latest;
        byChannel = study == null
                ? Map.of()
                : study.derive(Channels.class, Channels.class, () -> Channels.of(study), Section.SENSORS)
                        .sensors();
    }

    private record Channels(Map<String, List<Sensor>> sensors) {
        static Channels of(Study study) {
            return new Channels(study.sensors().stream()
                    .filter(sensor -> sensor.channel() != null)
                    .collect(Collectors.groupingBy(
                            sensor -> Objects.requireNonNull(sensor.channel()).replaceFirst("^USGS-", ""))));
        }
    }

    /** The sensors that have this channel, or else this id. */
    List<Sensor> sensors(String channel) {
        if (study == null) {
            return List.of(new Sensor(channel, null, "", null, 1, null, null, List.of(), null, null));
        }
        List<Sensor> named = byChannel.get(channel);
        Sensor own = study.sensor(channel);
        if (named == null || own == null || named.contains(own)) {
            return named != null ? named : own != null ? List.of(own) : List.of();
        }
        return Stream.concat(named.stream(), Stream.of(own)).toList();
    }

    boolean isOfStudy(String channel) {
        return study != null && !sensors(channel).isEmpty();
    }

    /** For a file in which every value is meant for the study. */
    void add(String channel, String time, double value, String unit, Origin origin) {
        List<Sensor> sensors = sensors(channel);
        if (sensors.isEmpty()) {
            rejected++;
            if (unknown.size() < MOST_FAULTS && study != null && !unknown.containsKey(channel)) {
                String hint = unknown.size() < 5
                        ? Faults.suggestion(
                                channel,
                                study.sensors().stream().map(Sensor::id).toList())
                        : "";
                unknown.put(channel, fault(origin, "unknown sensor " + Source.quoted(channel) + hint));
            }
        }
        sensors.forEach(sensor -> add(sensor, time, value, unit, origin));
    }

    /** For a logger's or an agency's file, which has other channels too. */
    void offer(String channel, String time, double value, String unit, Origin origin) {
        List<Sensor> sensors = sensors(channel);
        if (sensors.isEmpty()) {
            unused.add(channel);
        }
        sensors.forEach(sensor -> add(sensor, time, value, unit, origin));
    }

    private void add(Sensor sensor, String text, double value, String unit, Origin origin) {
        if (value < 0 && NO_VALUE.contains(value)) {
            missing(origin);
            return;
        }
        ReadingTimes.Time time = times.of(text);
        Instant instant = time == null ? null : time.in(zoneOf(sensor));
        double factor = ReadingUnits.factor(unit, sensor.unit());
        if (time == null || instant == null) {
            reject(
                    origin,
                    "the time must be like 2027-03-01T08:00:00Z or 2027-03-01 08:00, not " + Source.quoted(text));
        } else if (instant.isAfter(latest)
                || instant.isBefore(EARLIEST)
                || instant.getEpochSecond() > 100_000_000_000L) {
            reject(
                    origin,
                    "the time " + instant + (instant.isBefore(EARLIEST) ? " is before 1900" : " is in the future")
                            + "; check the clock and the sensor's timeZone");
        } else if (Double.isNaN(factor)) {
            reject(origin, "the value is in " + unit + ", and sensor " + sensor.id() + " is in " + sensor.unit());
        } else if (!(Math.abs(value * factor) < 1e100)) {
            reject(origin, "the value is out of range");
        } else if (readings.size() == MOST_READINGS) {
            throw source.file().refusal("has more than the limit of " + MOST_READINGS + " readings");
        } else {
            if (time.offset() == null && sensor.timeZone() == null) {
                zoneless.add(sensor.id());
            }
            if (factor != 1) {
                source.note("sensor " + sensor.id() + ": " + unit + " is converted to " + sensor.unit());
            }
            readings.add(new SensorReading(sensor.id(), instant, value * factor));
        }
    }

    private ZoneId zoneOf(Sensor sensor) {
        return sensor.timeZone() == null
                ? ZoneOffset.UTC
                : zones.computeIfAbsent(sensor.timeZone(), name -> sensor.zone());
    }

    /** A gap is no reading, so a sensor that sends only gaps falls silent. */
    void missing(Origin origin) {
        source.tally(
                "values that stand for no reading, and are left out",
                origin.line == null ? origin.field : "line " + origin.line);
    }

    void reject(Origin origin, String reason) {
        rejected++;
        if (faults.size() < MOST_FAULTS) {
            faults.add(fault(origin, reason));
        }
    }

    private Fault fault(Origin origin, String reason) {
        return Fault.inFile(source.name(), origin.line, origin.field, reason);
    }

    ReadingFile finish(String format) {
        source.reading().faults().throwIfAny();
        source.report();
        if (!unused.isEmpty() && readings.isEmpty() && rejected == 0) {
            throw source.file().refusal("feeds no sensor of the study; give a sensor the channel " + some(unused));
        } else if (!unused.isEmpty()) {
            source.note("no sensor has the channel " + some(unused));
        }
        if (!zoneless.isEmpty()) {
            source.warn("its times have no zone, so UTC is assumed; give a timeZone to sensor " + some(zoneless));
        }
        List<Fault> all = Stream.concat(unknown.values().stream(), faults.stream())
                .limit(MOST_FAULTS)
                .toList();
        return new ReadingFile(format, readings, rejected, all, List.copyOf(unknown.values()));
    }

    private static String some(Set<String> names) {
        return names.stream().limit(10).collect(Collectors.joining(", ")) + (names.size() > 10 ? ", ..." : "");
    }
}
