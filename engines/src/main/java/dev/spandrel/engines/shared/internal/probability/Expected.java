package dev.spandrel.engines.shared.internal.probability;

import dev.spandrel.contracts.study.Uncertain;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/** The means of uncertain values after clipping: shares to [0, 1], and amounts at 0. */
public final class Expected {
    private static final double EULER_GAMMA = 0.5772156649015329;

    /** Past this, the exponential integral is below rounding. */
    private static final double LAST_SERIES = 40;

    private Expected() {}

    /** Infinite for a Pareto distribution of shape 1 or less. */
    public static double amount(Uncertain value) {
        return value.dist() == Uncertain.Dist.FIXED ? value.mean() : excess(value, 0);
    }

    public static double share(Uncertain value) {
        return value.dist() == Uncertain.Dist.FIXED ? value.mean() : clippedShare(value);
    }

    /** The product of two means. What never happens costs nothing, even if its cost has no finite mean. */
    public static double times(double a, double b) {
        return a == 0 || b == 0 ? 0 : a * b;
    }

    private static double clippedShare(Uncertain value) {
        if (value.dist() == Uncertain.Dist.PARETO && !value.isFixed()) {
            // Its two excesses may both be infinite.
            double min = Math.min(value.min(), 1);
            double log = -Math.log(min);
            double power = (1 - value.shape()) * log;
            return min * (1 + (power == 0 ? log : log * Math.expm1(power) / power));
        }
        return Math.min(1, Math.max(0, excess(value, 0) - excess(value, 1)));
    }

    /** E[max(X - level, 0)], for a level that is not negative. */
    public static double excess(Uncertain value, double level) {
        double mean = value.mean();
        if (value.isFixed()) {
            return Math.max(0, (Double.isNaN(mean) ? value.min() : mean) - level);
        }
        return switch (value.dist()) {
            case NORMAL, FIXED -> {
                double z = (mean - level) / value.spread();
                yield z > 9
                        ? mean - level
                        : (mean - level) * Gauss.cdf(z)
                                + value.spread() * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
            }
            case LOGNORMAL -> level == 0 ? mean : lognormalExcess(mean, value.spread(), level);
            case WEIBULL -> level == 0 ? mean : weibullExcess(mean, value.spread(), level);
            case GUMBEL -> gumbelExcess(mean - level, value.spread() * Math.sqrt(6) / Math.PI);
            case UNIFORM ->
                level <= value.min()
                        ? (value.min() + value.max()) / 2 - level
                        : Math.pow(Math.max(0, value.max() - level), 2) / (2 * (value.max() - value.min()));
            case TRIANGULAR -> triangularExcess(value.min(), value.mode(), value.max(), level);
            case EXPONENTIAL -> mean * Math.exp(-level / mean);
            case PARETO -> Distribution.of(value).mean();
        };
    }

    private static double lognormalExcess(double mean, double sd, double level) {
        double sigma = Math.sqrt(Math.log1p((sd / mean) * (sd / mean)));
        double z = Math.log(mean / level) / sigma + sigma / 2;
        return mean * Gauss.cdf(z) - level * Gauss.cdf(z - sigma);
    }

    private static double weibullExcess(double mean, double sd, double level) {
        double shape = Distribution.weibullShape(sd / mean);
        double reduced = Math.pow(level * Gamma.value(1 + 1 / shape) / mean, shape);
        return reduced < 1e-17 ? mean - level : mean * RegularizedGamma.Q.value(1 / shape, reduced);
    }

    /** The scale times Ein(z), whose series here has no terms that cancel: exp(-z) x the sum of H(n) z^n / n!. */
    private static double gumbelExcess(double meanAbove, double scale) {
        double z = Math.exp(meanAbove / scale - EULER_GAMMA);
        if (z > LAST_SERIES) {
            return meanAbove;
        }
        double sum = 0;
        double harmonic = 0;
        double term = 1;
        for (int n = 1; n <= z + 1 || term > 1e-17 * sum; n++) {
            term *= z / n;
            harmonic += 1.0 / n;
            sum += harmonic * term;
        }
        return scale * Math.exp(-z) * sum;
    }

    private static double triangularExcess(double min, double mode, double max, double level) {
        if (level >= max) {
            return 0;
        }
        double above = (min + mode + max) / 3 - level;
        if (level <= min) {
            return above;
        }
        return level < mode
                ? above + Math.pow(level - min, 3) / (3 * (max - min) * (mode - min))
                : Math.pow(max - level, 3) / (3 * (max - min) * (max - mode));
    }
}
