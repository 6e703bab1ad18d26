package dev.spandrel.gateway.readings;

import dev.spandrel.contracts.readings.SensorReading;
import io.quarkus.hibernate.orm.panache.Panache;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hibernate.Session;

/** Readings as the rows of their table. Call {@link #merge} and {@link #append} in a transaction. */
final class ReadingBatch {
    private static final int ROWS_A_STATEMENT = 20_000;
    private static final String UNIQUE_VIOLATION = "23505";

    /** In one order, so that two batches that overlap cannot deadlock. */
    private final List<Row> rows;

    private record Row(long sensor, long at, double value) implements Comparable<Row> {
        @Override
        public int compareTo(Row other) {
            if (sensor != other.sensor) {
                return Long.compare(sensor, other.sensor);
            }
            return at != other.at ? Long.compare(at, other.at) : Double.compare(other.value, value);
        }
    }

    /** Of two readings at one time the larger holds. */
    ReadingBatch(List<SensorReading> readings, Map<String, Long> numbers) {
        List<Row> all = new ArrayList<>(readings.size());
        for (SensorReading reading : readings) {
            all.add(new Row(
                    Objects.requireNonNull(numbers.get(reading.sensor())),
                    reading.time().toEpochMilli(),
                    reading.value()));
        }
        Collections.sort(all);
        rows = new ArrayList<>(all.size());
        Row last = null;
        for (Row row : all) {
            if (last == null || last.sensor != row.sensor || last.at != row.at) {
                rows.add(row);
            }
            last = row;
        }
    }

    /** A reading that is there already changes nothing, unless it is now larger. */
    void merge() {
        insert(" on conflict (sensor, at) do update set value = excluded.value where excluded.value > reading.value");
    }

    /** Cheaper than {@link #merge}, which looks for each reading first. It fails the transaction if any is there already. */
    void append() {
        insert("");
    }

    /** Whether {@link #append} failed so. */
    static boolean wasThereAlready(Throwable failure) {
        return failure instanceof SQLException sql
                ? UNIQUE_VIOLATION.equals(sql.getSQLState())
                : failure.getCause() != null && wasThereAlready(failure.getCause());
    }

    private void insert(String onConflict) {
        Panache.getEntityManager().unwrap(Session.class).doWork(connection -> {
            try (PreparedStatement insert = connection.prepareStatement(
                    "insert into reading select unnest(?::bigint[]), unnest(?::bigint[]), unnest(?::float8[])"
                            + onConflict)) {
                for (int from = 0; from < rows.size(); from += ROWS_A_STATEMENT) {
                    List<Row> part = rows.subList(from, Math.min(rows.size(), from + ROWS_A_STATEMENT));
                    insert.setObject(1, part.stream().mapToLong(Row::sensor).toArray());
                    insert.setObject(2, part.stream().mapToLong(Row::at).toArray());
                    insert.setObject(3, part.stream().mapToDouble(Row::value).toArray());
                    insert.executeUpdate();
                }
            }
        });
    }
}
