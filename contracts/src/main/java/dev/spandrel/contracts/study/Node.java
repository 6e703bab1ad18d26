package dev.spandrel.contracts.study;

import dev.spandrel.contracts.binding.Bounded;
import dev.spandrel.contracts.binding.Bounds;
import dev.spandrel.contracts.binding.Checked;
import dev.spandrel.contracts.binding.Default;
import dev.spandrel.contracts.binding.Identified;
import org.jspecify.annotations.Nullable;

/**
 * A junction or a zone. A route may start or end at a node that is not {@code through}, never pass it.
 *
 * @param lon longitude in WGS 84. Maps, areas and distances need a position
 * @param lat latitude in WGS 84
 * @param x metres on a plane, in place of {@code lon}
 * @param y metres on a plane, in place of {@code lat}
 * @param through whether routes may pass it
 */
public record Node(
        String id,
        @Bounded(Bounds.LONGITUDE) @Nullable Double lon,
        @Bounded(Bounds.LATITUDE) @Nullable Double lat,
        @Bounded(Bounds.ANY) @Nullable Double x,
        @Bounded(Bounds.ANY) @Nullable Double y,
        @Default("true") boolean through)
        implements Identified, Checked {

    public @Nullable Location location() {
        return lon == null && x == null ? null : new Location(lon, lat, x, y);
    }

    @Override
    public void check(Objections objections) {
        if (lon != null || lat != null || x != null || y != null) {
            new Location(lon, lat, x, y).check(objections);
        }
    }
}
