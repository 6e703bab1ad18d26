package dev.spandrel.contracts.study;

import dev.spandrel.contracts.binding.Bounded;
import dev.spandrel.contracts.binding.Bounds;
import dev.spandrel.contracts.binding.Checked;
import dev.spandrel.contracts.binding.Default;
import dev.spandrel.contracts.binding.Identified;
import org.jspecify.annotations.Nullable;

/**
 * A road, bridge, tunnel or the like. Closing it closes both directions.
 *
 * @param from the node at which it starts
 * @param to the node at which it ends
 * @param minutes its travel time
 * @param twoWay whether it can be driven back too
 * @param reverseMinutes the time back, if not {@code minutes}
 * @param kind a label. If an asset type has this id, the link is an asset too
 * @param closed whether it is closed, with no end date
 * @param geometry its line, if it is not straight
 * @param partOf links of one {@code kind} with one label here are one structure, and so one asset
 * @param roadClass in OpenStreetMap's words: motorway, trunk, primary, secondary, tertiary, residential and so on
 * @param dailyTraffic its counted vehicles a day, both directions together
 * @param capacity the vehicles that each direction takes in one period of the demand; with none it never congests
 * @param reverseCapacity the capacity back, if it differs
 * @param b with {@code power}, says how it slows: minutes x (1 + b x (flow / capacity) ^ power)
 * @param reverseB {@code b} for the way back, if it differs
 * @param power see {@code b}; at most {@value #MOST_POWER}
 * @param reversePower {@code power} for the way back, if it differs
 * @param lanes both directions together, for its area; by default one each way, two on a motorway, and one in all on a service road
 */
public record Link(
        String id,
        String from,
        String to,
        @Default("1") double minutes,
        @Default("true") boolean twoWay,
        @Nullable Double reverseMinutes,
        @Default("\"road\"") String kind,
        @Default("false") boolean closed,
        @Nullable Line geometry,
        @Nullable String name,
        @Nullable String partOf,
        @Nullable String roadClass,
        @Nullable Double dailyTraffic,
        @Bounded(Bounds.POSITIVE) @Nullable Double capacity,
        @Bounded(Bounds.POSITIVE) @Nullable Double reverseCapacity,
        @Default("0.15") double b,
        @Nullable Double reverseB,
        @Default("4") double power,
        @Nullable Double reversePower,
        @Bounded(Bounds.POSITIVE) @Nullable Double lanes)
        implements Identified, Checked {

    private static final double MOST_POWER = 20;

    /** The kind of a link that is carried over something. */
    public static final String BRIDGE = "bridge";

    /** The kind of a link that runs under the ground. */
    public static final String TUNNEL = "tunnel";

    /** A link that is part of nothing larger. */
    public Link(
            String id,
            String from,
            String to,
            double minutes,
            boolean twoWay,
            @Nullable Double reverseMinutes,
            String kind,
            boolean closed,
            @Nullable Line geometry,
            @Nullable String name) {
        this(id, from, to, minutes, twoWay, reverseMinutes, kind, closed, geometry, name, null);
    }

    /** A link of which no traffic is known. */
    public Link(
            String id,
            String from,
            String to,
            double minutes,
            boolean twoWay,
            @Nullable Double reverseMinutes,
            String kind,
            boolean closed,
            @Nullable Line geometry,
            @Nullable String name,
            @Nullable String partOf) {
        this(
                id,
                from,
                to,
                minutes,
                twoWay,
                reverseMinutes,
                kind,
                closed,
                geometry,
                name,
                partOf,
                null,
                null,
                null,
                null,
                0.15,
                null,
                4,
                null,
                null);
    }

    public double minutesBack() {
        return reverseMinutes == null ? minutes : reverseMinutes;
    }

    public @Nullable Double capacityBack() {
        return reverseCapacity == null ? capacity : reverseCapacity;
    }

    public double bBack() {
        return reverseB == null ? b : reverseB;
    }

    public double powerBack() {
        return reversePower == null ? power : reversePower;
    }

    @Override
    public void check(Objections objections) {
        if (power > MOST_POWER) {
            objections.add("power", "can be at most " + (int) MOST_POWER);
        }
        if (reversePower != null && reversePower > MOST_POWER) {
            objections.add("reversePower", "can be at most " + (int) MOST_POWER);
        }
    }
}
