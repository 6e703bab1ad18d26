package dev.spandrel.engines.decision.internal.effect;

import static dev.spandrel.engines.shared.internal.probability.Expected.times;

/** A running sum of {@link ExpectedLoss}, for the loops over every scenario, where a record for each step would show. */
final class LossSum {
    private double damageCost;
    private double collapseCost;
    private double damageDeathCost;
    private double collapseDeathCost;
    private double disruption;
    private double fatalities;
    private double individualRisk;
    private double collapseRate;

    /** Adds {@link ExpectedLoss#at}. */
    void add(ExpectedLoss loss, double frequency, double commonFactor) {
        double money = times(frequency, commonFactor);
        damageCost += times(loss.damageCost(), money);
        collapseCost += times(loss.collapseCost(), money);
        damageDeathCost += times(loss.damageDeathCost(), money);
        collapseDeathCost += times(loss.collapseDeathCost(), money);
        disruption += times(loss.disruption(), money);
        fatalities += times(loss.fatalities(), frequency);
        individualRisk += times(loss.individualRisk(), frequency);
        collapseRate += times(loss.collapseRate(), frequency);
    }

    ExpectedLoss sum() {
        return new ExpectedLoss(
                damageCost,
                collapseCost,
                damageDeathCost,
                collapseDeathCost,
                disruption,
                fatalities,
                individualRisk,
                collapseRate);
    }
}
