package dev.spandrel.engines.shared.internal.probability;

import java.util.Arrays;

/** Gathers weighted values, in any order, into a {@link Histogram}. */
public final class Binner {
    /** A variance below this share of the squared mean is rounding error. */
    private static final double ROUNDING = 1e-13;

    /** So few values are kept as they are. */
    private static final int FEW = 48;

    private static final double SMALLEST = 1e-70;
    private static final double LIGHTEST = 1e-150;

    private final Resolution resolution;
    private final long firstBits;
    private final int shift;
    private final int lastCell;

    /** Three moments for each cell. */
    private double[] sums;

    /** The mass and value of each cell's heaviest exact value, which is kept apart so that it can stay exact. */
    private double[] exact = {};

    /** Values outside the range still count in full, but share its first or last bin. */
    public Binner(double lowest, double highest, Resolution resolution) {
        this.resolution = resolution;
        double top = Math.min(Math.max(highest, SMALLEST), Histogram.LARGEST);
        // The bits of a positive double rise almost with its logarithm, and are far cheaper.
        firstBits = Double.doubleToRawLongBits(Math.min(Math.max(lowest, SMALLEST), top));
        long span = Double.doubleToRawLongBits(top) - firstBits;
        shift = Math.max(24, Long.SIZE - Long.numberOfLeadingZeros(span / resolution.cells()));
        lastCell = (int) (span >> shift);
        sums = new double[3 * (lastCell + 1)];
    }

    /** Zero and less is left out: it is what remains of the mass. */
    public void add(double mass, double mean, double variance) {
        if (mean >= Histogram.LARGEST) {
            put(mass, Histogram.LARGEST, 0);
        } else if (mean > SMALLEST) {
            put(mass, mean, variance);
        }
    }

    /** Adds the distribution of an amount plus a fixed one, with a weight. */
    public void add(Histogram amount, double weight, double fixed) {
        if (weight > 0) {
            add(weight * amount.chanceOfZero(), fixed, 0);
            for (int i = 0; i < amount.size(); i++) {
                add(weight * amount.mass[i], amount.mean[i] + fixed, amount.variance[i]);
            }
        }
    }

    /** Adds the sum of every pair of bins; what either has at zero is left out. */
    public void addSums(Histogram first, Histogram second, double weight) {
        addToLarger(first, second, weight, true);
        addToLarger(second, first, weight, false);
    }

    /** Adds an amount's distribution times an independent factor that has the given mass, mean and variance. */
    public void addProducts(Histogram amount, double mass, double mean, double variance) {
        double square = mean * mean + variance;
        boolean spread =
                variance > 0 && mean * amount.lowest() > SMALLEST && mean * amount.highest() < Histogram.LARGEST;
        for (int i = 0; i < amount.mass.length; i++) {
            double value = amount.mean[i];
            double joint = amount.variance[i] * square + variance * value * value;
            if (spread) {
                accumulate(3 * cellOf(mean * value), mass * amount.mass[i], mean * value, joint);
            } else {
                add(mass * amount.mass[i], mean * value, joint);
            }
        }
    }

    /** The pairs in which the first has the larger bin. Values too small to move that bin join it as one. */
    private void addToLarger(Histogram large, Histogram small, double weight, boolean ties) {
        int pooled = 0;
        double poolMass = 0;
        double poolSum = 0;
        double poolSquares = 0;
        int end = 0;
        for (int i = 0; i < large.size(); i++) {
            double mass = weight * large.mass[i];
            double mean = large.mean[i];
            double variance = large.variance[i];
            while (end < small.size() && (small.mean[end] < mean || (ties && small.mean[end] == mean))) {
                end++;
            }
            double slight = Math.sqrt(variance);
            for (; pooled < end && small.mean[pooled] < slight; pooled++) {
                poolMass += small.mass[pooled];
                poolSum += small.mass[pooled] * small.mean[pooled];
                poolSquares += small.mass[pooled] * (small.mean[pooled] * small.mean[pooled] + small.variance[pooled]);
            }
            int from = 0;
            if (poolMass > 0 && small.mean[pooled - 1] < 2 * slight) {
                double poolMean = poolSum / poolMass;
                add(mass * poolMass, mean + poolMean, variance + poolSquares / poolMass - poolMean * poolMean);
                from = pooled;
            }
            if (variance > 0 && mean > SMALLEST && 2 * mean < Histogram.LARGEST) {
                addSpread(mass, mean, variance, small, from, end);
            } else {
                for (int j = from; j < end; j++) {
                    add(mass * small.mass[j], mean + small.mean[j], variance + small.variance[j]);
                }
            }
        }
    }

    /** The same for sums that are known to be in range and not exact. Most of the time of an annual loss is spent here. */
    private void addSpread(double mass, double mean, double variance, Histogram small, int from, int end) {
        for (int j = from; j < end; j++) {
            double value = mean + small.mean[j];
            accumulate(3 * cellOf(value), mass * small.mass[j], value, variance + small.variance[j]);
        }
    }

    private void put(double mass, double mean, double variance) {
        if (variance == 0) {
            putExact(cellOf(mean), mass, mean);
        } else {
            accumulate(3 * cellOf(mean), mass, mean, variance);
        }
    }

    private int cellOf(double value) {
        long cell = (Double.doubleToRawLongBits(value) - firstBits) >> shift;
        return cell < 0 ? 0 : cell > lastCell ? lastCell : (int) cell;
    }

    private void putExact(int cell, double mass, double value) {
        if (exact.length == 0) {
            exact = new double[2 * (lastCell + 1)];
        }
        int at = 2 * cell;
        if (Math.abs(value - exact[at + 1]) < ROUNDING * value) {
            exact[at] += mass;
        } else if (mass > exact[at]) {
            accumulate(3 * cell, exact[at], exact[at + 1], 0);
            exact[at] = mass;
            exact[at + 1] = value;
        } else {
            accumulate(3 * cell, mass, value, 0);
        }
    }

    private void accumulate(int at, double mass, double mean, double variance) {
        sums[at] += mass;
        sums[at + 1] += mass * mean;
        sums[at + 2] += mass * (mean * mean + variance);
    }

    /**
     * Joins neighbouring cells, from the top down, as far as the resolution allows. The binner cannot be used
     * afterwards.
     */
    public Histogram histogram() {
        int cells = compact();
        double total = 0;
        for (int cell = cells - 1; cell >= 0; cell--) {
            total += sums[3 * cell];
        }
        double[] mass = new double[cells];
        double[] mean = new double[cells];
        double[] variance = new double[cells];
        int bin = cells;
        double above = 0;
        for (int top = cells - 1; top >= 0; ) {
            int bottom = cells <= FEW ? top : bottomOfBin(top, above / total, total);
            double weight = 0;
            double sum = 0;
            double squares = 0;
            for (; top >= bottom; top--) {
                weight += sums[3 * top];
                sum += sums[3 * top + 1];
                squares += sums[3 * top + 2];
            }
            bin--;
            mass[bin] = weight;
            mean[bin] = sum / weight;
            double spread = squares / weight - mean[bin] * mean[bin];
            variance[bin] = spread > ROUNDING * mean[bin] * mean[bin] ? spread : 0;
            above += weight;
        }
        return new Histogram(
                Arrays.copyOfRange(mass, bin, cells),
                Arrays.copyOfRange(mean, bin, cells),
                Arrays.copyOfRange(variance, bin, cells));
    }

    /** Lists the cells that hold something, and the exact values, in order of their means; returns their number. */
    private int compact() {
        double[] all = sums;
        int count = 0;
        if (exact.length == 0) {
            for (int at = 0; at < all.length; at += 3) {
                all[3 * count] = all[at];
                all[3 * count + 1] = all[at + 1];
                all[3 * count + 2] = all[at + 2];
                count += all[at] > LIGHTEST ? 1 : 0;
            }
            return count;
        }
        for (int cell = 0; cell <= lastCell; cell++) {
            count += (all[3 * cell] > LIGHTEST ? 1 : 0) + (exact[2 * cell] > LIGHTEST ? 1 : 0);
        }
        sums = new double[3 * count];
        int at = 0;
        for (int cell = 0; at < sums.length; cell++) {
            boolean spread = all[3 * cell] > LIGHTEST;
            boolean sharp = exact[2 * cell] > LIGHTEST;
            boolean sharpFirst = spread && sharp && exact[2 * cell + 1] * all[3 * cell] < all[3 * cell + 1];
            if (spread) {
                System.arraycopy(all, 3 * cell, sums, sharpFirst ? at + 3 : at, 3);
            }
            if (sharp) {
                accumulate(spread && !sharpFirst ? at + 3 : at, exact[2 * cell], exact[2 * cell + 1], 0);
            }
            at += (spread ? 3 : 0) + (sharp ? 3 : 0);
        }
        return count;
    }

    private int bottomOfBin(int top, double shareAbove, double total) {
        double heaviest = Resolution.FARTHEST;
        double lowest = 0;
        if (shareAbove > 0) {
            double step = resolution.step(Math.max(shareAbove, Resolution.FARTHEST));
            heaviest = Math.min(shareAbove * Math.expm1(step), resolution.heaviest(1 - shareAbove));
            lowest = shareAbove > 0.995 ? 0 : sums[3 * top + 1] / sums[3 * top] * Math.exp(-step);
        }
        double room = heaviest * total - sums[3 * top];
        int bottom = top;
        while (bottom > 0) {
            double mass = sums[3 * bottom - 3];
            room -= mass;
            if (room < 0 || sums[3 * bottom - 2] < lowest * mass) {
                break;
            }
            bottom--;
        }
        return bottom;
    }
}
