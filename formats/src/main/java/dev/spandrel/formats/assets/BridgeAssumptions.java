package dev.spandrel.formats.assets;

import dev.spandrel.contracts.binding.Bounded;
import dev.spandrel.contracts.binding.Bounds;
import dev.spandrel.contracts.binding.Default;

/**
 * What the bridge inventory does not say and an assessment needs. The defaults are round, notional figures.
 *
 * @param costPerSquareMetre to replace a deck
 * @param damageShare the share of that cost which damage without collapse takes
 * @param deckWidthMetres for a structure that gives no width
 * @param speedKph with {@code personsPerVehicle}, turns daily traffic into the people on the bridge
 * @param collapseGood the chance that damage leads to collapse, by the structure's condition
 * @param detourCostPerKm for each vehicle, where a bridge is on no link of the network
 */
public record BridgeAssumptions(
        @Default("3000") double costPerSquareMetre,
        @Default("0.1") @Bounded(Bounds.SHARE) double damageShare,
        @Default("10") double deckWidthMetres,
        @Default("60") @Bounded(Bounds.POSITIVE) double speedKph,
        @Default("1.5") double personsPerVehicle,
        @Default("0.02") @Bounded(Bounds.SHARE) double collapseGood,
        @Default("0.05") @Bounded(Bounds.SHARE) double collapseFair,
        @Default("0.15") @Bounded(Bounds.SHARE) double collapsePoor,
        @Default("0.3") @Bounded(Bounds.SHARE) double collapseFatalityRate,
        @Default("14") double damageClosedDays,
        @Default("365") double collapseClosedDays,
        @Default("0.7") double detourCostPerKm) {

    /** Ratings run from 0 to 9. A structure that has none counts as fair. */
    double collapse(double lowestRating) {
        return lowestRating >= 7 ? collapseGood : lowestRating <= 4 ? collapsePoor : collapseFair;
    }
}
