package dev.spandrel.engines.decision.internal.uncertainty;

import java.util.Arrays;
import org.apache.commons.math3.util.KthSelector;

/**
 * The 5% and 95% points of a figure and the chance that it is above 0. The standard errors are those of plain
 * sampling, which stratified draws do not exceed.
 */
public record Band(double low, double lowError, double high, double highError, double positive, double positiveError) {
    private static final KthSelector SELECTOR = new KthSelector();
    private static final int PILOT = 128;
    private static final int PILOT_RANK = 18;
    private static final int PIVOTS = 255;

    static Band certain(double value) {
        return new Band(value, 0, value, 0, value > 0 ? 1 : 0, 0);
    }

    /** The draws may be worth fewer independent ones than there are. */
    static Band of(double[] draws, double worth) {
        if (draws.length == 1) {
            return certain(draws[0]);
        }
        double independent = Math.min(worth, draws.length);
        double[] pilot = Arrays.copyOf(draws, PILOT);
        Arrays.sort(pilot);
        // Selecting among the lowest and the highest seventh is several times faster than among all.
        double ceiling = pilot[PILOT_RANK];
        double floor = pilot[PILOT - 1 - PILOT_RANK];
        double[] outer = new double[draws.length + 1];
        int lows = 0;
        int highs = draws.length;
        int above = 0;
        for (double draw : draws) {
            outer[lows] = draw;
            outer[highs] = -draw;
            lows += oneIfBelow(draw, ceiling);
            highs -= oneIfBelow(floor, draw);
            above += oneIfBelow(0, draw);
        }
        double positive = (double) above / draws.length;
        boolean split = Double.isFinite(ceiling) && Double.isFinite(floor);
        double[] low = tail(Arrays.copyOf(outer, split ? lows : 0), draws, 1, independent);
        double[] high =
                tail(Arrays.copyOfRange(outer, split ? highs + 1 : outer.length, outer.length), draws, -1, independent);
        return new Band(low[0], low[1], -high[0], high[1], positive, errorOfShare(positive, independent));
    }

    static double errorOfShare(double share, double independent) {
        return Math.sqrt(share * (1 - share) / independent);
    }

    /** The 5% point of the draws times a sign, and its error: half the gap between the draws one error to each side. */
    private static double[] tail(double[] some, double[] draws, int sign, double independent) {
        int rank = (int) (Input.TAIL * draws.length);
        int reach = (int) Math.ceil(errorOfShare(Input.TAIL, independent) * draws.length);
        double[] lowest = some.length > rank + reach
                ? some
                : Arrays.stream(draws).map(draw -> sign * draw).toArray();
        int[] pivots = new int[PIVOTS];
        Arrays.fill(pivots, -1);
        double point = SELECTOR.select(lowest, pivots, rank);
        double gap = SELECTOR.select(lowest, pivots, rank + reach) - SELECTOR.select(lowest, pivots, rank - reach);
        return new double[] {point, gap / 2};
    }

    /** Reads the sign bit, because a branch on random draws is often mispredicted. */
    private static int oneIfBelow(double value, double ceiling) {
        return (int) (Double.doubleToRawLongBits(value - ceiling) >>> 63);
    }
}
