package dev.spandrel.engines.decision.internal.ranking;

import dev.spandrel.engines.decision.internal.ranking.OtherPlans.Rival;
import dev.spandrel.engines.decision.internal.search.Portfolio.Loss;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one input can do to the plan.
 *
 * @param changes none if that was not worked out
 * @param moved the measures that enter or leave at its low or its high value
 * @param informationValue NaN for a number that is known
 */
record PlanEffect(@Nullable Boolean changes, BitSet moved, double informationValue) {

    /** Beyond its high value, in steps as long as the one to it: a long tail may still call for another plan. */
    private static final double FAR = 3;

    static PlanEffect none(Range range) {
        return new PlanEffect(false, new BitSet(), range.belief().isFixed() ? Double.NaN : 0);
    }

    /** The losses and own gains are what one more unit of the input adds. */
    static PlanEffect of(Range range, OtherPlans rivals, List<Loss> losses, double[] own) {
        double down = range.low() - range.mean();
        double up = range.high() - range.mean();
        boolean known = range.belief().isFixed();
        double[] shifts = known ? new double[] {down, up} : new double[] {down, up, down / 2, up / 2, FAR * up};
        List<Rival> found = rivals.under(losses, own, shifts);
        if (found.isEmpty()) {
            return new PlanEffect(null, new BitSet(), Double.NaN);
        }
        BitSet moved = new BitSet();
        for (double shift : new double[] {down, up}) {
            BitSet differing = (BitSet) rivals.best(found, shift).measures().clone();
            differing.xor(found.get(0).measures());
            moved.or(differing);
        }
        return new PlanEffect(
                !moved.isEmpty(), moved, known ? Double.NaN : value(range, found, 1) + value(range, found, -1));
    }

    /**
     * The expected value of perfect information (Howard, 1966, "Information Value Theory") on one side of the mean. The
     * best net benefit is piecewise linear in the input, so each bend adds its change of slope times a mean excess.
     */
    private static double value(Range range, List<Rival> rivals, int side) {
        double value = 0;
        Rival current = rivals.get(0);
        while (true) {
            Rival next = null;
            double nearest = Double.POSITIVE_INFINITY;
            for (Rival rival : rivals) {
                double gain = side * (rival.slope() - current.slope());
                double distance = (current.atMean() - rival.atMean()) / gain;
                if (gain > 0 && distance < nearest) {
                    next = rival;
                    nearest = distance;
                }
            }
            double bend = range.mean() + side * nearest;
            if (next == null || bend <= 0) {
                return value;
            }
            double beyond = side > 0 ? range.excess(bend) : range.excess(bend) - range.excess(0) + bend;
            value += Math.abs(next.slope() - current.slope()) * Math.max(0, beyond);
            current = next;
        }
    }
}
