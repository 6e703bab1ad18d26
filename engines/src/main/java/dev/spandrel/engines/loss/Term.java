package dev.spandrel.engines.loss;

import dev.spandrel.contracts.Memo;
import dev.spandrel.contracts.study.Uncertain;
import dev.spandrel.engines.probability.Expected;
import dev.spandrel.engines.probability.Histogram;
import dev.spandrel.engines.probability.Histograms;
import dev.spandrel.engines.probability.Resolution;
import dev.spandrel.engines.scenario.Scenario;
import java.util.List;

/**
 * One part of a loss: scale x amount x (share + further share), all independent. A cost is a bare amount; fatalities are
 * occupants times the rates of damage and collapse. What is fixed goes into the scale, so that assets share the rest.
 */
record Term(double scale, Uncertain amount, Uncertain share, Uncertain furtherShare) {
    private static final Uncertain NONE = Uncertain.fixed(0);
    private static final Uncertain ONE = Uncertain.fixed(1);
    private static final Memo<List<Object>, Histogram> UNITS = Memo.ofSize(20_000);

    static Term of(double scale, Uncertain amount) {
        return of(scale, amount, ONE, NONE);
    }

    /** The fatalities of a scenario, each counted as the scale. */
    static Term fatalities(double scale, Scenario scenario, boolean collapsed) {
        return of(
                scale,
                scenario.asset().occupants(),
                scenario.losses().damage().fatalityRate(),
                collapsed ? scenario.losses().collapse().fatalityRate() : NONE);
    }

    private static Term of(double scale, Uncertain amount, Uncertain share, Uncertain furtherShare) {
        boolean fixedShares = share.isFixed() && furtherShare.isFixed();
        double factor = scale
                * (amount.isFixed() ? Expected.amount(amount) : 1)
                * (fixedShares ? Expected.share(share) + Expected.share(furtherShare) : 1);
        if (factor == 0) {
            return new Term(0, ONE, ONE, NONE);
        }
        return new Term(
                factor, amount.isFixed() ? ONE : amount, fixedShares ? ONE : share, fixedShares ? NONE : furtherShare);
    }

    /** If so, its value is its scale. */
    boolean isFixed() {
        return amount.isFixed() && share.isFixed() && furtherShare.isFixed();
    }

    Term unit() {
        return new Term(1, amount, share, furtherShare);
    }

    double expected() {
        return Expected.times(scale * (Expected.share(share) + Expected.share(furtherShare)), Expected.amount(amount));
    }

    Histogram histogram(Resolution resolution) {
        if (isFixed()) {
            return Histogram.exactly(scale);
        }
        return UNITS.get(
                        List.of(unit(), resolution),
                        () -> Histograms.share(share, resolution)
                                .plus(Histograms.share(furtherShare, resolution), resolution)
                                .times(Histograms.amount(amount, resolution), resolution))
                .scaled(scale);
    }
}
