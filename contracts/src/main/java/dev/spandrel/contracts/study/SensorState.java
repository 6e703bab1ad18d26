package dev.spandrel.contracts.study;

import dev.spandrel.contracts.binding.Bounded;
import dev.spandrel.contracts.binding.Bounds;
import dev.spandrel.contracts.binding.Default;
import dev.spandrel.contracts.binding.Identified;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The reading by which a sensor's limits are judged. The platform and {@code assess --readings} write it, and a what-if
 * may.
 *
 * <p>It belongs to today, and not to the standing study.
 *
 * @param id the sensor's
 * @param value the reading
 * @param at its time
 * @param silent whether the sensor has fallen silent since
 */
public record SensorState(
        String id,
        @Bounded(Bounds.ANY) double value,
        @Nullable Instant at,
        @Default("false") boolean silent) implements Identified {}
