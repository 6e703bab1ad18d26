package dev.spandrel.contracts.results;

import java.util.List;

/** The consequence stage's tables of connectivity and expected risk. Money and rates are per year unless named daily. */
public final class ConsequenceTables {
    public static final Table<LinkDetour> LINKS = Table.of("links", LinkDetour.class, "link");
    public static final Table<Connectivity> CONNECTIVITY = Table.of(
                    "connectivity", Connectivity.class, "journey", "threat", "policy")
            .headlinedBy(Connectivity::urgency);
    public static final Table<AssetRisk> ASSET_RISK =
            Table.of("assetRisk", AssetRisk.class, "asset").headlinedBy(AssetRisk::total);
    public static final Table<Risk> RISK = Table.of("risk", Risk.class).headlined();
    public static final Table<OtherCost> OTHER_COSTS = Table.of("otherCosts", OtherCost.class, "name");

    static final List<Table<?>> ALL = List.of(LINKS, CONNECTIVITY, ASSET_RISK, RISK, OTHER_COSTS);

    private ConsequenceTables() {}

    /**
     * The way round a link.
     *
     * @param detourMinutes the quickest way today from its start to its end without it; infinite if there is none
     */
    public record LinkDetour(String link, double detourMinutes) {}

    /**
     * How often a threat leaves a journey no route: with no policy, and under each that covers its method, active or
     * not.
     *
     * @param policy the policy's id, or {@code none}
     * @param inForce whether this is the policy in force for the threat; that is {@code none} if no other is
     * @param reliability 1 - {@code unreliability}
     * @param unreliability Murray-Tuite's figure: the sum of the damage likelihoods of {@code cutBy}, at most 1. It
     *     takes links one at a time, so it misses an asset that blocks two parallel roads
     * @param cutBy the links that can be damaged and whose closure, with the policy's, leaves no route
     * @param isolationRate how often a year damage leaves no route; NaN if there is none today. It takes whole assets,
     *     and is the one to watch
     */
    public record Connectivity(
            String journey,
            String threat,
            String policy,
            boolean inForce,
            double reliability,
            double unreliability,
            List<String> cutBy,
            double isolationRate,
            double isolationRateError) {

        /** A journey with no route today comes before any that may lose one. */
        private double urgency() {
            return Double.isNaN(isolationRate) ? Double.POSITIVE_INFINITY : isolationRate;
        }
    }

    /**
     * One asset's expected losses today.
     *
     * @param direct the yearly cost and fatalities of damage, in money
     * @param indirect yearly disruption, and the cost and fatalities of collapse
     * @param total their sum
     * @param robustness {@code direct} over {@code total}
     * @param fatalities deaths a year
     * @param individualRisk the yearly chance that one occupant dies
     * @param collapseRate collapses a year
     * @param dailyDisruption the daily cost of closing its links alone
     * @param strandedTrips the daily trips that lose their route when they close
     * @param dailyCost as {@code dailyDisruption}, but negative where the closure helps traffic as a whole
     * @param basis where that cost comes from
     * @param togetherEstimated whether a threat closes it with others in sets that are estimated, not solved at equilibrium
     */
    public record AssetRisk(
            String asset,
            double direct,
            double indirect,
            double total,
            double robustness,
            double fatalities,
            double individualRisk,
            double collapseRate,
            double dailyDisruption,
            double strandedTrips,
            double dailyCost,
            TrafficTables.Basis basis,
            boolean togetherEstimated) {
        /** Priced by routes. */
        public AssetRisk(
                String asset,
                double direct,
                double indirect,
                double total,
                double robustness,
                double fatalities,
                double individualRisk,
                double collapseRate,
                double dailyDisruption,
                double strandedTrips) {
            this(
                    asset,
                    direct,
                    indirect,
                    total,
                    robustness,
                    fatalities,
                    individualRisk,
                    collapseRate,
                    dailyDisruption,
                    strandedTrips,
                    dailyDisruption,
                    TrafficTables.Basis.ROUTES,
                    false);
        }
    }

    /**
     * The whole study's expected losses today.
     *
     * @param direct the yearly cost and fatalities of damage, in money
     * @param indirect yearly disruption, and the cost and fatalities of collapse
     * @param total their sum
     * @param fatalities deaths a year
     * @param robustness {@code direct} over {@code total}
     * @param closureCostPerDay the daily cost of today's closures, against a network with all links open
     * @param strandedTrips the daily trips with no route today
     * @param standingTotal the total without what is temporary; measures are judged against it
     */
    public record Risk(
            double direct,
            double indirect,
            double indirectError,
            double total,
            double totalError,
            double fatalities,
            double robustness,
            double closureCostPerDay,
            double strandedTrips,
            double standingTotal,
            double standingTotalError) {
        /** For a study in which nothing is temporary. */
        public Risk(
                double direct,
                double indirect,
                double indirectError,
                double total,
                double totalError,
                double fatalities,
                double robustness,
                double closureCostPerDay,
                double strandedTrips) {
            this(
                    direct,
                    indirect,
                    indirectError,
                    total,
                    totalError,
                    fatalities,
                    robustness,
                    closureCostPerDay,
                    strandedTrips,
                    total,
                    totalError);
        }
    }

    /**
     * The part of the risk that is one of the assets' {@code otherCosts}.
     *
     * @param name the cost's name
     * @param direct a year, from damage
     * @param indirect a year, from collapse
     * @param total their sum
     */
    public record OtherCost(String name, double direct, double indirect, double total) {}
}
