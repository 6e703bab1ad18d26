package dev.spandrel.formats.network;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;

/**
 * A link as a file gives it.
 *
 * @param course from its start to its end; empty if it is not drawn
 * @param reverseMinutes NaN if it is the same both ways
 */
public record Segment(
        int line,
        String id,
        String from,
        String to,
        Direction direction,
        double minutes,
        double reverseMinutes,
        String kind,
        String name,
        boolean closed,
        Coordinate[] course) {

    /** Which way traffic goes. */
    public enum Direction {
        BOTH,
        FORWARD,
        BACKWARD
    }

    /** The same link with its ends swapped, if that is how traffic goes. */
    Segment forward() {
        if (direction != Direction.BACKWARD) {
            return this;
        }
        Coordinate[] reversed = course.clone();
        CoordinateArrays.reverse(reversed);
        return new Segment(
                line, id, to, from, Direction.FORWARD, minutes, reverseMinutes, kind, name, closed, reversed);
    }
}
