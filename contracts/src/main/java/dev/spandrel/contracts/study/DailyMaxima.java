package dev.spandrel.contracts.study;

import dev.spandrel.contracts.binding.Bounded;
import dev.spandrel.contracts.binding.Bounds;
import dev.spandrel.contracts.binding.Checked;
import dev.spandrel.contracts.binding.Identified;
import java.util.List;

/**
 * The largest reading of each complete day, from a sensor that measures a load.
 *
 * @param id the sensor's
 * @param values one for each day; at most {@value #MOST_DAYS}
 */
public record DailyMaxima(String id, @Bounded(Bounds.ANY) List<Double> values) implements Identified, Checked {
    /** With fewer days the structure keeps its design load. */
    public static final int LEAST_DAYS = 30;

    /** Only the latest days count. */
    public static final int MOST_DAYS = 1095;

    @Override
    public void check(Objections objections) {
        if (values.size() > MOST_DAYS) {
            objections.add("values", "may have at most " + MOST_DAYS + " days");
        }
    }
}
