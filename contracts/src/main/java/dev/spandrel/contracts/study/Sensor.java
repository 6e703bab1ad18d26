package dev.spandrel.contracts.study;

import dev.spandrel.contracts.binding.Bounded;
import dev.spandrel.contracts.binding.Bounds;
import dev.spandrel.contracts.binding.Checked;
import dev.spandrel.contracts.binding.Default;
import dev.spandrel.contracts.binding.Identified;
import dev.spandrel.contracts.binding.Names;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An instrument on an asset.
 *
 * <p>Its readings are no part of a study; {@link SensorState} and {@link DailyMaxima} hold what they mean.
 *
 * @param asset the asset that it is on
 * @param unit of its readings and its limits
 * @param scale turns a reading into the structure's load
 * @param measures with {@code load}, its daily maxima replace the load of the asset's structure
 * @param silentMinutes with no reading for so long it is silent; without it, never
 * @param limits at most {@value #MOST_LIMITS}. One with neither {@code factor} nor {@code closes} is only reported
 * @param channel what files call it, besides its id: a logger's field, or a USGS {@code SITE:PARAMETER}. Sensors may
 *     share one
 * @param timeZone of those of its times that state no offset, such as {@code -05:00} or {@code America/Chicago};
 *     without it UTC, with a warning
 */
public record Sensor(
        String id,
        @Nullable String name,
        @Names(Names.Kind.ASSET) String asset,
        @Nullable String unit,
        @Default("1") @Bounded(Bounds.POSITIVE) double scale,
        @Nullable Quantity measures,
        @Bounded(Bounds.POSITIVE) @Nullable Double silentMinutes,
        List<Limit> limits,
        @Nullable String channel,
        @Nullable String timeZone)
        implements Identified, Checked {

    private static final int MOST_LIMITS = 20;
    private static final int MOST_SILENT_MINUTES = 5_000_000;

    public Sensor {
        limits = limits.stream().sorted(Comparator.comparing(Limit::id)).toList();
    }

    /** What a sensor's readings can stand for in the model. */
    public enum Quantity {
        LOAD
    }

    /**
     * While a reading is past it, {@code threat} is {@code factor} times as frequent at the asset, or the asset closes.
     *
     * @param above it is passed by a reading above this
     * @param below or by one below this
     * @param threat the threat that it raises
     * @param factor on that threat's rate at the asset
     * @param closes whether it closes the asset's links
     */
    public record Limit(
            String id,
            @Bounded(Bounds.ANY) @Nullable Double above,
            @Bounded(Bounds.ANY) @Nullable Double below,
            @Names(Names.Kind.THREAT) @Nullable String threat,
            @Nullable Double factor,
            @Default("false") boolean closes)
            implements Identified, Checked {

        /** How far the value is past the limit; 0 or less if it is not. */
        double excess(double value) {
            return above != null ? value - above : below != null ? below - value : 0;
        }

        @Override
        public void check(Objections objections) {
            if ((above == null) == (below == null)) {
                objections.add("", "a limit has either above or below");
            }
            if ((threat == null) != (factor == null)) {
                objections.add(threat == null ? "threat" : "factor", "is missing; threat and factor go together");
            }
        }
    }

    /** The limits that this value has passed, the furthest last. */
    public List<Limit> passedBy(double value) {
        // Nearly every reading passes none.
        for (int i = 0; i < limits.size(); i++) {
            if (limits.get(i).excess(value) > 0) {
                return inOrderPassedBy(value);
            }
        }
        return List.of();
    }

    private List<Limit> inOrderPassedBy(double value) {
        return limits.stream()
                .filter(limit -> limit.excess(value) > 0)
                .sorted(Comparator.<Limit>comparingDouble(limit -> -limit.excess(value))
                        .thenComparing(Limit::closes))
                .toList();
    }

    /** When it falls silent if no reading follows this one; never without {@code silentMinutes}. */
    public Instant silentFrom(Instant latest) {
        return silentMinutes == null ? Instant.MAX : latest.plusMillis(Math.round(silentMinutes * 60_000));
    }

    public ZoneId zone() {
        return timeZone == null ? ZoneOffset.UTC : ZoneId.of(timeZone);
    }

    public boolean measuresLoad() {
        return measures == Quantity.LOAD;
    }

    @Override
    public void check(Objections objections) {
        if (limits.size() > MOST_LIMITS) {
            objections.add("limits", "may have at most " + MOST_LIMITS + " limits");
        }
        if (silentMinutes != null && silentMinutes > MOST_SILENT_MINUTES) {
            objections.add("silentMinutes", "can be at most " + MOST_SILENT_MINUTES);
        }
        try {
            Objects.requireNonNull(zone());
        } catch (DateTimeException e) {
            objections.add("timeZone", "must be an offset such as -05:00, or a zone such as America/Chicago");
        }
        if (scale != 1 && measures == null) {
            objections.add(
                    "scale",
                    "turns readings into a load, so it needs measures: load; limits are in the readings' unit");
        }
    }
}
