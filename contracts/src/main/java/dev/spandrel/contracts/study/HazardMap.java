package dev.spandrel.contracts.study;

import dev.spandrel.contracts.binding.Bounded;
import dev.spandrel.contracts.binding.Bounds;
import dev.spandrel.contracts.binding.Checked;
import dev.spandrel.contracts.binding.Default;
import org.jspecify.annotations.Nullable;

/**
 * How hard a hazard strikes each place once in so many years.
 *
 * @param returnPeriod in years
 * @param file a raster, a layer of polygons or a ShakeMap
 * @param sha256 the hash of the file, filled in when it is read
 * @param intensity one value everywhere, in place of {@code file}
 * @param scale multiplies the values
 * @param crs the coordinate system, in place of the file's
 * @param noData a value that means no data, besides the file's own
 * @param field a raster's band, a layer's property or a ShakeMap's column; without it, band 1 or {@code PSA10}
 */
public record HazardMap(
        @Bounded(Bounds.POSITIVE) double returnPeriod,
        @Nullable String file,
        @Nullable String sha256,
        @Nullable Double intensity,
        @Default("1") @Bounded(Bounds.POSITIVE) double scale,
        @Nullable String crs,
        @Bounded(Bounds.ANY) @Nullable Double noData,
        @Nullable String field)
        implements MapSource, Checked {

    /** The return period as results write it: a whole number if it is one. */
    public Number years() {
        if (returnPeriod == Math.rint(returnPeriod) && returnPeriod <= Integer.MAX_VALUE) {
            return (int) returnPeriod;
        }
        return returnPeriod;
    }

    /** The id of the threat's level that this map is. */
    public String level() {
        return years().toString();
    }

    @Override
    public void check(Objections objections) {
        MapSource.check(this, objections);
    }
}
