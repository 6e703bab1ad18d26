package dev.spandrel.formats.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Rounds amounts to one step, so that the parts which a table prints add up to the total which it prints. */
record Rounding(double step) {
    /** The step that leaves an amount three digits. */
    static Rounding of(double largest) {
        double size = Math.abs(largest);
        return new Rounding(size > 0 && Double.isFinite(size) ? Math.pow(10, Math.floor(Math.log10(size)) - 2) : 1);
    }

    Rounding finer() {
        return new Rounding(step / 10);
    }

    double rounded(double amount) {
        return step * Math.rint(amount / step);
    }

    /** Rounds each part up or down so that they add up to a rounded total, by the method of largest remainders. */
    double[] parts(double total, double... amounts) {
        double[] steps =
                Arrays.stream(amounts).map(amount -> Math.floor(amount / step)).toArray();
        long spare = Math.round(total / step - Arrays.stream(steps).sum());
        IntStream.range(0, amounts.length)
                .filter(i -> amounts[i] != 0)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> steps[i] - amounts[i] / step))
                .limit(Math.max(0, spare))
                .forEach(i -> steps[i]++);
        return Arrays.stream(steps).map(count -> count * step).toArray();
    }

    String written(double amount) {
        return written(rounded(amount), amount);
    }

    /** An amount that is too small to count at this step keeps two digits of its own, so that it does not read as none. */
    String written(double rounded, double amount) {
        return Math.abs(rounded) < step / 2 ? Numerals.rounded(amount, 2) : Numerals.written(rounded);
    }
}
