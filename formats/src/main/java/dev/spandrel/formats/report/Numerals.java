package dev.spandrel.formats.report;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.study.Uncertain;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.function.DoubleFunction;

/** Formats numbers and distributions for display. */
final class Numerals {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final MathContext THREE_DIGITS = new MathContext(3);

    private Numerals() {}

    /** 6.3 × 10⁻⁶, 0.0412, 0.999994 or 1,200,000; a dash for what is undefined. */
    static String written(double value) {
        double size = Math.abs(value);
        if (!Double.isFinite(value)) {
            return "–";
        } else if (value < 0) {
            return "−" + written(size);
        } else if (size != 0 && (size < 1e-3 || size >= 1e15)) {
            return scientific(size);
        } else if (size > 0.999 && size < 1 - 1e-12) {
            // Rounding must not turn "nearly certain" into "certain".
            return String.format(Locale.ROOT, "%." + (int) Math.ceil(-Math.log10(1 - size)) + "f", size);
        }
        return size >= 999.5
                ? String.format(Locale.ROOT, "%,.0f", size)
                : BigDecimal.valueOf(size)
                        .round(THREE_DIGITS)
                        .stripTrailingZeros()
                        .toPlainString();
    }

    /** A cell of a result table. */
    static String written(JsonNode cell) {
        if (cell.isBoolean()) {
            return cell.booleanValue() ? "yes" : "no";
        }
        if (cell.isIntegralNumber()) {
            return written(cell.asDouble());
        }
        return cell.isTextual() ? cell.asText() : rounded(cell.asDouble(Double.NaN), 3);
    }

    /** A computed figure is no better than a few digits, whatever its size. */
    static String rounded(double value, int digits) {
        boolean nearlyCertain = value > 0.99 && value < 1;
        return written(
                Double.isFinite(value) && !nearlyCertain
                        ? BigDecimal.valueOf(value)
                                .round(new MathContext(digits))
                                .doubleValue()
                        : value);
    }

    /** Only all and nothing are written as 100% and 0%. */
    static String percent(double share) {
        if (!Double.isFinite(share)) {
            return "–";
        } else if (share > 0 && share < 0.005) {
            return "under 1%";
        }
        return share >= 0.995 && share < 1 - 1e-9 ? "over 99%" : Math.round(100 * share) + "%";
    }

    /** 1 asset, 2 assets. */
    static String count(long number, String noun) {
        return written((double) number) + " " + noun + (number == 1 ? "" : "s");
    }

    /** A field of a row, with its standard error if it was sampled. */
    static String withError(JsonNode row, String field) {
        return written(row.path(field)) + error(row, field);
    }

    static String error(JsonNode row, String field) {
        double error = row.path(field + "Error").asDouble();
        return error > 0 ? " ± " + rounded(error, 2) : "";
    }

    static String written(Uncertain value) {
        return written(value, Numerals::written);
    }

    static String written(Uncertain value, DoubleFunction<String> figure) {
        return switch (value.dist()) {
            case FIXED -> figure.apply(value.mean());
            case UNIFORM -> figure.apply(value.min()) + " to " + figure.apply(value.max()) + " (uniform)";
            case TRIANGULAR ->
                figure.apply(value.min()) + " to " + figure.apply(value.max()) + ", likeliest "
                        + figure.apply(value.mode());
            case PARETO -> figure.apply(value.min()) + " or more (Pareto, shape " + figure.apply(value.shape()) + ")";
            case EXPONENTIAL -> figure.apply(value.mean()) + " (exponential)";
            default ->
                figure.apply(value.mean()) + " ± " + figure.apply(value.spread()) + " (" + Json.word(value.dist())
                        + ")";
        };
    }

    /** For an axis: 1.2M. */
    static String brief(double value) {
        int thousands = (int) (Math.log10(Math.abs(value)) / 3);
        return thousands < 1 || thousands > 4
                ? written(value)
                : written(value / Math.pow(1000, thousands)) + "KMBT".charAt(thousands - 1);
    }

    private static String scientific(double size) {
        String plain = String.format(Locale.ROOT, "%.1e", size);
        StringBuilder text =
                new StringBuilder(plain.startsWith("1.0") ? "10" : plain.substring(0, 3) + "\u00a0×\u00a010");
        String.valueOf(Integer.parseInt(plain.substring(4)))
                .chars()
                .forEach(digit -> text.append(digit == '-' ? '⁻' : SUPERSCRIPTS.charAt(digit - '0')));
        return text.toString();
    }
}
