package dev.spandrel.contracts.binding;

import java.math.BigDecimal;

/** The ranges that a study's numbers keep to. */
public enum Bounds {
    ANY(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, "a number"),
    NON_NEGATIVE(0, Double.POSITIVE_INFINITY, "0 or more"),
    POSITIVE(Double.MIN_VALUE, Double.POSITIVE_INFINITY, "above 0"),
    SHARE(0, 1, "from 0 to 1"),
    POSITIVE_SHARE(Double.MIN_VALUE, 1, "above 0 and at most 1"),
    LONGITUDE(-180, 180, "from -180 to 180"),
    LATITUDE(-90, 90, "from -90 to 90");

    private final double min;
    private final double max;
    private final String wording;

    Bounds(double min, double max, String wording) {
        this.min = min;
        this.max = max;
        this.wording = wording;
    }

    public double min() {
        return min;
    }

    public double max() {
        return max;
    }

    boolean admits(double value) {
        return value >= min && value <= max;
    }

    String objection(double value) {
        BigDecimal given = BigDecimal.valueOf(value).stripTrailingZeros();
        String shown = Math.abs(given.scale()) > 12 ? given.toString() : given.toPlainString();
        String objection = "must be " + wording + ", not " + shown;
        boolean percentage = max == 1 && value > 1 && value <= 100;
        return percentage
                ? objection + "; for " + shown + "% write "
                        + given.movePointLeft(2).stripTrailingZeros().toPlainString()
                : objection;
    }
}
