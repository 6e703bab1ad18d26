package dev.spandrel.engines.decision.internal.ranking;

import dev.spandrel.contracts.study.Section;
import dev.spandrel.contracts.study.Uncertain;
import dev.spandrel.engines.shared.internal.probability.Distribution;
import dev.spandrel.engines.shared.internal.probability.Expected;
import dev.spandrel.engines.shared.internal.sources.StudyInput;
import java.util.Objects;

/**
 * The low and high values that an input is tried at. An input with no figure stands at 1, as a factor on its losses.
 *
 * @param belief how unsure it is; fixed for a number that is known
 */
record Range(StudyInput input, double mean, double low, double high, Uncertain belief) {

    private static final double TAIL = 0.05;
    private static final double TAIL_SCORE = 1.6448536269514722;
    private static final double NUDGE = 0.1;
    private static final double PLACEHOLDER_FACTOR = 3;
    private static final double TRAVEL_TIME_FACTOR = 1.5;

    static Range of(StudyInput input) {
        Uncertain figure = Objects.requireNonNullElse(input.figure(), Uncertain.fixed(1));
        boolean share = input.figure() != null && input.isShare();
        double most = share ? 1 : Double.POSITIVE_INFINITY;
        double mean = share ? Expected.share(figure) : Expected.amount(figure);
        if (!figure.isFixed()) {
            Distribution own = Distribution.of(figure);
            return new Range(input, mean, clip(own.quantile(TAIL), most), clip(own.upperQuantile(TAIL), most), figure);
        }
        if (!input.placeholder() || mean == 0) {
            return new Range(input, mean, mean * (1 - NUDGE), clip(mean * (1 + NUDGE), most), figure);
        }
        boolean time = input.steps().get(0).equals(Section.NETWORK.key())
                || input.key().equals("meanMinutes");
        double factor = time ? TRAVEL_TIME_FACTOR : PLACEHOLDER_FACTOR;
        double sigma = StrictMath.log(factor) / TAIL_SCORE;
        Uncertain belief =
                Uncertain.of(Uncertain.Dist.LOGNORMAL, mean, mean * Math.sqrt(StrictMath.expm1(sigma * sigma)));
        return new Range(input, mean, mean / factor, clip(mean * factor, most), belief);
    }

    private static double clip(double value, double most) {
        return Math.max(0, Math.min(most, value));
    }

    boolean isUncertain() {
        return input.figure() != null && !input.figure().isFixed();
    }

    /** What one more unit of it adds to the losses that rest on it, as a share of them. */
    double slope() {
        double base = input.protects() ? mean - 1 : mean;
        return base == 0 || !Double.isFinite(base) ? 0 : 1 / base;
    }

    /** The same from low to high. */
    double width() {
        return Math.abs(Expected.times(slope(), high - low));
    }

    /** The mean of max(0, value - level). */
    double excess(double level) {
        if (input.figure() == null || !input.isShare()) {
            return Expected.excess(belief, level);
        }
        return level >= 1 ? 0 : Expected.excess(belief, level) - Expected.excess(belief, 1);
    }
}
