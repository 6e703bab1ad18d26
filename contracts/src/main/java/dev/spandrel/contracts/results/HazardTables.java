package dev.spandrel.contracts.results;

import java.util.List;
import java.util.Map;

/** The tables of hazard maps and of events. A return period is a whole number wherever it can be. */
public final class HazardTables {
    public static final Table<AssetHazard> ASSET_HAZARD =
            Table.of("assetHazard", AssetHazard.class, "asset", "threat", "returnPeriod");
    public static final Table<EventDamage> EVENT_DAMAGE =
            Table.of("eventDamage", EventDamage.class, "event", "asset").headlinedBy(row -> -row.priority());
    public static final Table<HazardLoss> HAZARD_LOSSES =
            Table.of("hazardLosses", HazardLoss.class, "threat", "returnPeriod").headlined();
    public static final Table<EventJourney> EVENT_JOURNEYS = Table.of(
                    "eventJourneys", EventJourney.class, "event", "journey")
            .headlinedBy(EventJourney::isolationProbability);

    static final List<Table<?>> OF_THREAT = List.of(ASSET_HAZARD, EVENT_DAMAGE);
    static final List<Table<?>> OF_CONSEQUENCE = List.of(HAZARD_LOSSES, EVENT_JOURNEYS);

    private HazardTables() {}

    /**
     * What one map does to one asset. A missing row means zero.
     *
     * @param returnPeriod the map's, in years
     * @param intensity the largest on the asset
     * @param exposedMetres its length with an intensity above 0
     * @param loss the expected cost of repair
     * @param closureProbability the chance that it closes
     */
    public record AssetHazard(
            String asset,
            String threat,
            Number returnPeriod,
            double intensity,
            double exposedMetres,
            double loss,
            double closureProbability) {}

    /**
     * What is expected of one map's event.
     *
     * @param returnPeriod the map's, in years
     * @param rate how often a year its event happens
     * @param direct the direct loss, given the event
     * @param indirect the indirect loss, given the event
     * @param assetsClosed how many assets it is expected to close
     * @param togetherEstimated whether the sets of links that it closes are estimated, not solved at equilibrium
     */
    public record HazardLoss(
            String threat,
            Number returnPeriod,
            double rate,
            double direct,
            double indirect,
            double indirectError,
            double assetsClosed,
            boolean togetherEstimated) {}

    /**
     * What an event probably did to one asset.
     *
     * @param intensity the largest on the asset
     * @param damageProbability the chance of any damage
     * @param collapseProbability the chance of collapse
     * @param states the probability of each damage state, by id; empty for an asset with a curve
     * @param likeliestState a state's id or {@code none}, which can be the likeliest even where some damage is more
     *     likely than not; for a curve {@code none}, {@code damaged} or {@code closed}
     * @param loss the expected cost of repair
     * @param closureProbability the chance that it is closed
     * @param priority for inspection; 1 is first. By the chance of closure plus ten times that of collapse, then by the
     *     chance of damage, then by loss
     */
    public record EventDamage(
            String event,
            String asset,
            double intensity,
            double damageProbability,
            double collapseProbability,
            Map<String, Double> states,
            String likeliestState,
            double loss,
            double closureProbability,
            int priority) {}

    /**
     * What an event probably did to one journey. All its figures are NaN if the journey has no route today anyway.
     *
     * @param isolationProbability the chance that it has no route
     * @param addedMinutes expected, given that it has a route
     */
    public record EventJourney(
            String event,
            String journey,
            double isolationProbability,
            double isolationProbabilityError,
            double addedMinutes,
            double addedMinutesError) {}
}
