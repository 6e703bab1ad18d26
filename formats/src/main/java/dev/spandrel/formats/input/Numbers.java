package dev.spandrel.formats.input;

import java.util.Arrays;
import java.util.regex.Pattern;

/** Reads numbers as programs write them. */
public final class Numbers {
    private static final Pattern PLAIN = Pattern.compile("[-+]?([0-9]++\\.?[0-9]*+|\\.[0-9]++)([eE][-+]?[0-9]{1,4})?");

    private Numbers() {}

    /** NaN unless the text is a finite number. */
    public static double plain(String text) {
        double value = text.length() <= 100 && PLAIN.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** NaN if there are no values. */
    public static double median(double[] values) {
        double[] sorted =
                Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
    }
}
