package dev.spandrel.gateway.readings;

import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.readings.SensorDay;
import dev.spandrel.contracts.readings.SensorReading;
import dev.spandrel.gateway.Database;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;

/** Readings in PostgreSQL, with their times in milliseconds. Call it in a transaction. */
public final class ReadingStore {
    private ReadingStore() {}

    /** The readings of one stretch of a chart: their mean, least and greatest, at the time of the last. */
    public record Point(String time, double value, double min, double max, long count) {}

    /** The number under which each sensor's readings are stored. Those that have none yet get one. */
    public static Map<String, Long> numbers(String study, Collection<String> sensors) {
        String names = Json.write(new TreeSet<>(sensors));
        Database.update(
                "insert into sensor (study, name) select ?1, json_array_elements_text(cast(?2 as json)) on conflict do nothing",
                study,
                names);
        Map<String, Long> numbers = new HashMap<>();
        rows(
                        "select name, id from sensor where study = ?1 and name in (select json_array_elements_text(cast(?2 as json)))",
                        study,
                        names)
                .forEach(row -> numbers.put((String) row[0], (Long) row[1]));
        return numbers;
    }

    /** A reading that is there already changes nothing, and of two at one time the larger holds. */
    public static void add(List<SensorReading> readings, Map<String, Long> numbers) {
        new ReadingBatch(readings, numbers).merge();
    }

    /** Of those of these sensors that have any. */
    static Map<String, SensorReading> latest(String study, Collection<String> sensors) {
        Map<String, SensorReading> latest = new TreeMap<>();
        rows("""
                select name, r.at, r.value from sensor s,
                  lateral (select at, value from reading where sensor = s.id order by at desc limit 1) r
                where study = ?1 and name in (select json_array_elements_text(cast(?2 as json)))""", study, Json.write(sensors)).forEach(row -> latest.put((String) row[0], reading(row)));
        return latest;
    }

    /** The first so many of a sensor's readings after this time, in order. */
    public static List<SensorReading> after(String study, String sensor, long time, int most) {
        return rows("""
                select cast(?2 as text), at, value from reading
                where sensor = (select id from sensor where study = ?1 and name = ?2) and at > ?3 order by at limit ?4""", study, sensor, time, most).stream()
                .map(ReadingStore::reading)
                .toList();
    }

    /** The sensors that have ever had a reading. */
    public static List<String> sensors(String study) {
        return Database.select("select name from sensor where study = ?1 order by name", study).stream()
                .map(String.class::cast)
                .toList();
    }

    /** Both ends are included. */
    static List<Point> points(String study, String sensor, long from, long to, int most) {
        return rows("""
                select max(at), avg(value), min(value), max(value), count(*) from
                  (select at, value, (at - ?3) / ?5 as stretch from reading
                   where sensor = (select id from sensor where study = ?1 and name = ?2) and at between ?3 and ?4) r
                group by stretch order by 1""", study, sensor, from, to, (to - from) / most + 1).stream()
                .map(row -> new Point(
                        Instant.ofEpochMilli((Long) row[0]).toString(),
                        (Double) row[1],
                        (Double) row[2],
                        (Double) row[3],
                        (Long) row[4]))
                .toList();
    }

    /** The time of the first reading from this one on. */
    static long firstFrom(String study, String sensor, long from) {
        return after(study, sensor, from - 1, 1).stream()
                .mapToLong(reading -> reading.time().toEpochMilli())
                .findFirst()
                .orElse(from);
    }

    /** Sums up the days that have ended, from the last that was summed up, or from an earlier one that has new readings. */
    static void sumUpDays(String study, String sensor, Instant changedFrom, Instant now) {
        Database.update(
                """
                with s as (select id from sensor where study = ?1 and name = ?2)
                insert into sensor_day
                select sensor, floor(at / 86400000.0), count(*), max(value) from reading
                where sensor = (select id from s) and at < ?4
                  and at >= least(?3, coalesce((select max(day) from sensor_day where sensor = (select id from s)), -100000) * 86400000)
                group by 1, 2 order by 2
                on conflict (sensor, day) do update
                set readings = greatest(sensor_day.readings, excluded.readings), maximum = greatest(sensor_day.maximum, excluded.maximum)
                where excluded.readings > sensor_day.readings or excluded.maximum > sensor_day.maximum""",
                study,
                sensor,
                changedFrom.truncatedTo(ChronoUnit.DAYS).toEpochMilli(),
                now.truncatedTo(ChronoUnit.DAYS).toEpochMilli());
    }

    /** In order. They outlive the readings that they came from. */
    public static List<SensorDay> days(String study, String sensor) {
        return rows(
                        "select day, readings, maximum from sensor_day where sensor = (select id from sensor where study = ?1 and name = ?2) order by day",
                        study,
                        sensor)
                .stream()
                .map(row -> new SensorDay(LocalDate.ofEpochDay((Long) row[0]), (Integer) row[1], (Double) row[2]))
                .toList();
    }

    public static void restore(long sensor, SensorDay day) {
        Database.update(
                "insert into sensor_day values (?1, ?2, ?3, ?4)",
                sensor,
                day.date().toEpochDay(),
                day.readings(),
                day.maximum());
    }

    /** By the number of each sensor that has readings from before this time, the time of its first that stays. */
    static Map<Long, Long> expired(Instant time) {
        Map<Long, Long> firstKept = new TreeMap<>();
        rows("""
                select id, least(?1, (select max(at) from reading where sensor = s.id)) from sensor s
                where (select min(at) from reading where sensor = s.id) < ?1""", time.toEpochMilli()).forEach(row -> firstKept.put((Long) row[0], (Long) row[1]));
        return firstKept;
    }

    /** Removes the oldest so many of a sensor's readings from before this time, and returns how many there were. */
    static int removeBefore(long sensor, long time, int most) {
        return Database.update("""
                delete from reading where sensor = ?1
                and at < least(?2, (select at from reading where sensor = ?1 and at < ?2 order by at offset ?3 limit 1))""", sensor, time, most);
    }

    private static SensorReading reading(Object[] row) {
        return new SensorReading((String) row[0], Instant.ofEpochMilli((Long) row[1]), (Double) row[2]);
    }

    private static List<Object[]> rows(String sql, Object... parameters) {
        return Database.select(sql, parameters).stream()
                .map(Object[].class::cast)
                .toList();
    }
}
