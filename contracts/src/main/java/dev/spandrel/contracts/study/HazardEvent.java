package dev.spandrel.contracts.study;

import dev.spandrel.contracts.binding.Bounded;
import dev.spandrel.contracts.binding.Bounds;
import dev.spandrel.contracts.binding.Checked;
import dev.spandrel.contracts.binding.Default;
import dev.spandrel.contracts.binding.Identified;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * An earthquake or a flood that has happened, or an exercise. It has no rate, and adds nothing to risk.
 *
 * @param method it reaches the assets that have a fragility for this method
 * @param at when it happened
 * @param shakeMap the event's id in the ShakeMap that it came from
 * @param version of that ShakeMap; a ShakeMap sent later replaces it unless its version is lower
 * @param file a raster, a layer of polygons or a ShakeMap
 * @param sha256 the hash of the file, filled in when it is read
 * @param intensity one value everywhere, in place of {@code file}
 * @param scale multiplies the values
 * @param crs the coordinate system, in place of the file's
 * @param noData a value that means no data, besides the file's own
 * @param field a raster's band, a layer's property or a ShakeMap's column; without it, band 1 or {@code PSA10}
 */
public record HazardEvent(
        String id,
        @Nullable String name,
        String method,
        @Nullable Instant at,
        @Nullable String shakeMap,
        @Nullable Integer version,
        @Nullable String file,
        @Nullable String sha256,
        @Nullable Double intensity,
        @Default("1") @Bounded(Bounds.POSITIVE) double scale,
        @Nullable String crs,
        @Bounded(Bounds.ANY) @Nullable Double noData,
        @Nullable String field)
        implements Identified, MapSource, Checked {

    @Override
    public void check(Objections objections) {
        MapSource.check(this, objections);
    }
}
