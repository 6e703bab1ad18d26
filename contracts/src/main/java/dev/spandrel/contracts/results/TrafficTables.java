package dev.spandrel.contracts.results;

import java.util.List;

/** The consequence stage's tables of traffic. Flows are the vehicles of one period of the demand, or of a day for counts. */
public final class TrafficTables {
    public static final Table<Traffic> TRAFFIC =
            Table.of("traffic", Traffic.class).headlined();
    public static final Table<LinkFlow> LINK_FLOWS = Table.of("linkFlows", LinkFlow.class, "link");
    public static final Table<DivertedFlow> DIVERSIONS = Table.of("diversions", DivertedFlow.class, "asset", "link");

    static final List<Table<?>> ALL = List.of(TRAFFIC, LINK_FLOWS, DIVERSIONS);

    private TrafficTables() {}

    /** Where the price of a closure comes from. */
    public enum Basis {
        /** User equilibrium, with and without the links. */
        EQUILIBRIUM,
        /** Rerouting at today's congested times, scaled to the equilibria that were solved. */
        ESTIMATED,
        /** Quickest routes at fixed times. */
        ROUTES,
        /** A count, times the detour. */
        COUNTS,
        /** Trips that a gravity model estimated. */
        GENERATED,
        /** The study has no trips, and no count here. */
        NONE
    }

    /**
     * Today's traffic as a whole.
     *
     * @param basis where the flows come from
     * @param vehicleMinutes the sum of flow x time in one period
     * @param relativeGap NaN unless an equilibrium was solved
     * @param periodsPerDay the factor from flows to vehicles a day
     * @param dailyTrips all trips in a day
     * @param meanMinutes the mean length of a trip
     * @param estimatedClosures how many assets have the basis {@code estimated}
     */
    public record Traffic(
            Basis basis,
            double vehicleMinutes,
            double relativeGap,
            double periodsPerDay,
            double dailyTrips,
            double meanMinutes,
            int estimatedClosures) {}

    /**
     * One link's traffic today. A direction that is closed, or that the link lacks, has no flow and NaN minutes.
     *
     * @param flow vehicles from {@code from} to {@code to} in one period of the demand, or in a day if they are counted
     * @param reverseFlow the same for the way back
     * @param minutes its travel time at that flow
     * @param reverseMinutes the same for the way back
     * @param volumeCapacityRatio the larger direction's; NaN if it has no capacity
     */
    public record LinkFlow(
            String link,
            double flow,
            double reverseFlow,
            double minutes,
            double reverseMinutes,
            double volumeCapacityRatio) {}

    /**
     * A road that takes traffic when an asset closes. For the 50 dearest closures at equilibrium: the 10 links that
     * gain most, and the 10 most overloaded.
     *
     * @param addedFlow both directions together
     * @param volumeCapacityRatio with the asset closed
     * @param overloaded whether the closure takes it past its capacity, or further past
     */
    public record DivertedFlow(
            String asset, String link, double addedFlow, double volumeCapacityRatio, boolean overloaded) {}
}
