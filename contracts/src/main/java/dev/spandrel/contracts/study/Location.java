package dev.spandrel.contracts.study;

import dev.spandrel.contracts.binding.Bounded;
import dev.spandrel.contracts.binding.Bounds;
import dev.spandrel.contracts.binding.Checked;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A position in degrees, or on the plane that the network's nodes use.
 *
 * @param lon longitude in WGS 84
 * @param lat latitude in WGS 84
 * @param x metres on a plane, in place of {@code lon}
 * @param y metres on a plane, in place of {@code lat}
 */
public record Location(
        @Bounded(Bounds.LONGITUDE) @Nullable Double lon,
        @Bounded(Bounds.LATITUDE) @Nullable Double lat,
        @Bounded(Bounds.ANY) @Nullable Double x,
        @Bounded(Bounds.ANY) @Nullable Double y)
        implements Checked {

    public boolean inDegrees() {
        return lon != null;
    }

    public Point point() {
        return lon != null
                ? new Point(lon, Objects.requireNonNull(lat))
                : new Point(Objects.requireNonNull(x), Objects.requireNonNull(y));
    }

    @Override
    public void check(Objections objections) {
        boolean degrees = lon != null && lat != null && x == null && y == null;
        boolean plane = lon == null && lat == null && x != null && y != null;
        if (!degrees && !plane) {
            objections.add("", "a position is either lon and lat, or x and y");
        }
    }
}
