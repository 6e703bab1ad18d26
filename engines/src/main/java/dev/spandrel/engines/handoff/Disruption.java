package dev.spandrel.engines.handoff;

import dev.spandrel.engines.handoff.internal.ReducedDisruption;
import java.util.Map;
import java.util.Objects;

/**
 * What closures cost. Daily costs are by position in the study's assets, and hold no frequency.
 *
 * @param dailyAlone the daily cost of closing an asset's links
 * @param dailyUnderPolicy by the id of each policy in force: the same with its closures and checkpoints, for the assets
 *     whose scenarios it covers
 * @param together by the id of each threat that reaches its assets together, then by level: an asset's expected share
 *     of an event's disruption, given that it is damaged, in the order of the threat's reach
 * @param travelSavingPerDay the everyday travel cost that this variant's network saves against the baseline's
 * @param reduced by threat and level, as {@code together}: what the measures' reductions leave of the disruption
 * @param strandedTrips the daily trips that lose their route when an asset's links close; empty if not known
 */
public record Disruption(
        double[] dailyAlone,
        Map<String, double[]> dailyUnderPolicy,
        Map<String, Map<String, double[]>> together,
        double travelSavingPerDay,
        Map<String, Map<String, ReducedDisruption>> reduced,
        double[] strandedTrips) {

    private static final double[] UNKNOWN = {};

    public Disruption {
        strandedTrips = Objects.requireNonNullElse(strandedTrips, UNKNOWN);
    }
    /** With reductions that scale each asset's share by itself. */
    public Disruption(
            double[] dailyAlone,
            Map<String, double[]> dailyUnderPolicy,
            Map<String, Map<String, double[]>> together,
            double travelSavingPerDay) {
        this(dailyAlone, dailyUnderPolicy, together, travelSavingPerDay, Map.of(), UNKNOWN);
    }
}
