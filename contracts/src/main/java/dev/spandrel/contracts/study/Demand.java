package dev.spandrel.contracts.study;

import dev.spandrel.contracts.binding.Default;
import dev.spandrel.contracts.binding.Names;
import java.util.Comparator;
import java.util.List;

/** Trips that count for cost only; trips per day are {@code trips x scale}. Rows are sorted. */
public record Demand(List<Row> rows, @Default("1") double scale) {
    public Demand {
        rows = rows.stream()
                .sorted(Comparator.comparing(Row::from).thenComparing(Row::to).thenComparingDouble(Row::trips))
                .toList();
    }

    /** The trips from one node to another. */
    public record Row(
            @Names(Names.Kind.NODE) String from,
            @Names(Names.Kind.NODE) String to,
            double trips) {}
}
