package dev.spandrel.engines.structural;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** A function of a normal score, tabulated finely enough to sample from. Quantiles are too slow to find one by one. */
final class ScoreTable {
    private static final int LAST_SCORE = 18;
    private static final int STEPS = 64;

    private final double[] values = new double[2 * LAST_SCORE * STEPS + 1];

    ScoreTable(DoubleUnaryOperator function) {
        Arrays.setAll(values, i -> Math.min(1e300, function.applyAsDouble((double) i / STEPS - LAST_SCORE)));
    }

    double at(double score) {
        double place = (score + LAST_SCORE) * STEPS;
        int step = (int) place;
        return values[step] + (place - step) * (values[step + 1] - values[step]);
    }
}
