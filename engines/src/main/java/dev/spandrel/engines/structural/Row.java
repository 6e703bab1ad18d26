package dev.spandrel.engines.structural;

import java.util.Arrays;

/** A function on a lattice that is stored only from {@code from} to before {@code to}, and is constant on each side. */
final class Row {
    private static final double NOTHING = 1e-45;
    private static final double ROUNDING = 1e-13;

    private final double below;
    private final double above;
    private double[] values;
    private int from;
    private int to;

    /** A step from one constant to the other at {@code edge}. */
    Row(int length, double below, double above, int edge) {
        values = new double[length];
        this.below = below;
        this.above = above;
        from = edge;
        to = edge;
    }

    int from() {
        return from;
    }

    int to() {
        return to;
    }

    double at(int point) {
        return point < from ? below : point >= to ? above : values[point];
    }

    /** Sets the value at the foot of a step. */
    void soften(double value) {
        values[to++] = value;
    }

    /** Keeps a share of the difference from the lower constant, at a stored point. */
    void blend(int point, double share) {
        values[point] = below + share * (values[point] - below);
    }

    /** Moves the function up the lattice, dropping what passes the end. */
    void shift(int points) {
        int newFrom = Math.min(from + points, values.length);
        int newTo = Math.min(to + points, values.length);
        if (points > 0) {
            System.arraycopy(values, from, values, newFrom, newTo - newFrom);
        }
        from = newFrom;
        to = newTo;
    }

    /** Adds a multiple of this row to the sum, over the given points. */
    void addTo(double[] sum, double weight, int start, int stop) {
        int left = Math.min(Math.max(from, start), stop);
        int right = Math.max(Math.min(to, stop), left);
        if (below != 0) {
            addConstant(sum, weight * below, start, left);
        }
        addScaled(sum, weight, values, left, right);
        if (above != 0) {
            addConstant(sum, weight * above, right, stop);
        }
    }

    /** Takes over the array, and returns its own for reuse. Points before {@code kept} stay open to blending. */
    double[] replace(double[] sum, int start, int stop, int kept) {
        double[] old = values;
        values = sum;
        from = start;
        to = stop;
        while (from < to && Math.abs(values[from] - below) < NOTHING) {
            from++;
        }
        while (to > Math.max(from, kept) && Math.abs(values[to - 1] - above) < NOTHING + ROUNDING * above) {
            to--;
        }
        return old;
    }

    double interpolate(double point) {
        double clamped = Math.min(Math.max(point, -4), values.length + 4.0);
        int left = (int) Math.floor(clamped);
        return interpolate(at(left - 1), at(left), at(left + 1), at(left + 2), clamped - left);
    }

    /** Between the middle two of four even points: cubic in the logarithm where it can be, as tails fall steeply. */
    static double interpolate(double before, double left, double right, double after, double part) {
        if (left == right || part < 1e-9) {
            return left;
        }
        if (!(left > 0 && right > 0)) {
            return left + part * (right - left);
        }
        double rise = Math.log(right / left);
        double log = part * rise;
        if (before > 0 && after > 0) {
            double bendLeft = rise - Math.log(left / before);
            double bendRight = Math.log(after / right) - rise;
            log -= part * (1 - part) * ((2 - part) * bendLeft + (1 + part) * bendRight) / 6;
        }
        double value = left * Math.exp(log);
        return Math.min(Math.max(value, Math.min(left, right)), Math.max(left, right));
    }

    static void clear(double[] sum, int start, int stop) {
        Arrays.fill(sum, start, stop, 0);
    }

    // Both arrays take the same index, which lets the compiler use vector instructions.
    static void addScaled(double[] sum, double weight, double[] values, int start, int stop) {
        for (int i = start; i < stop; i++) {
            sum[i] += weight * values[i];
        }
    }

    private static void addConstant(double[] sum, double value, int start, int stop) {
        for (int i = start; i < stop; i++) {
            sum[i] += value;
        }
    }
}
