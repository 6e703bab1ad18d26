package dev.spandrel.contracts.results;

import dev.spandrel.contracts.binding.Shape;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A result table. Its row is a flat record of text, numbers, booleans, enums and lists of ids; NaN and infinity are
 * written as null.
 *
 * @param key the fields that tell its rows apart; none if it has one row
 * @param headline the order in which rows matter, for a table whose first rows go into events
 */
public record Table<R>(
        String name,
        Class<R> row,
        List<String> key,
        @Nullable Comparator<R> headline) {
    /** How many rows of a table an event carries. */
    public static final int HEADLINE_ROWS = 20;

    public static <R> Table<R> of(String name, Class<R> row, String... key) {
        return new Table<>(name, row, List.of(key), null);
    }

    public List<String> fields() {
        return List.copyOf(Shape.of(row).keys());
    }

    /** Events carry the rows in which this figure is largest. */
    public Table<R> headlinedBy(ToDoubleFunction<R> figure) {
        ToDoubleFunction<R> descending = each -> {
            double value = figure.applyAsDouble(each);
            return Double.isNaN(value) ? Double.POSITIVE_INFINITY : -value;
        };
        return new Table<>(name, row, key, Comparator.comparingDouble(descending));
    }

    /** Events carry its first rows. */
    public Table<R> headlined() {
        return headlinedBy(each -> 0);
    }

    /** The rows that an event carries. */
    public List<R> headlineOf(List<?> rows) {
        return headline == null
                ? List.of()
                : rows.stream()
                        .map(row::cast)
                        .sorted(headline)
                        .limit(HEADLINE_ROWS)
                        .toList();
    }
}
