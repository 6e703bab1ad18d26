package dev.spandrel.contracts.study;

import dev.spandrel.contracts.binding.Bounded;
import dev.spandrel.contracts.binding.Bounds;
import dev.spandrel.contracts.binding.Checked;
import dev.spandrel.contracts.binding.Default;
import dev.spandrel.contracts.binding.Names;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Trips that count for cost only.
 *
 * <p>Rows are sorted.
 *
 * @param rows the trip table
 * @param scale the periods in a day: daily trips are {@code trips} x {@code scale}. For generated trips at equilibrium it is 10 unless given
 * @param generate how to estimate the trips, for a study that has no rows
 */
public record Demand(
        List<Row> rows,
        @Default("1") double scale,
        @Nullable Generation generate) implements Checked {
    public Demand(List<Row> rows, double scale) {
        this(rows, scale, null);
    }

    public Demand {
        rows = rows.stream()
                .sorted(Comparator.comparing(Row::from).thenComparing(Row::to).thenComparingDouble(Row::trips))
                .toList();
    }

    /**
     * The trips from one node to another.
     *
     * @param from a node
     * @param to a node
     * @param trips in one period
     */
    public record Row(
            @Names(Names.Kind.NODE) String from,
            @Names(Names.Kind.NODE) String to,
            double trips) {}

    /**
     * What a gravity model needs to know of a town.
     *
     * @param tripsPerKm the daily trips for each kilometre of residential road; if not given, fitted to the counts
     * @param meanMinutes the mean length of a trip
     * @param zones how many places trips start and end at; at most {@value Demand#MOST_ZONES}
     */
    public record Generation(
            @Bounded(Bounds.POSITIVE) @Nullable Double tripsPerKm,
            @Default("12") @Bounded(Bounds.POSITIVE) double meanMinutes,
            @Default("200") int zones)
            implements Checked {
        private static final int MOST_ZONES = 2000;

        @Override
        public void check(Objections objections) {
            if (zones < 2 || zones > MOST_ZONES) {
                objections.add("zones", "must be from 2 to " + MOST_ZONES);
            }
        }
    }

    @Override
    public void check(Objections objections) {
        if (generate != null && !rows.isEmpty()) {
            objections.add("generate", "give rows or generate, not both; in a change, set the other to null");
        }
        if (generate != null && scale == 0) {
            objections.add("scale", "must be above 0 for generated trips");
        }
    }
}
