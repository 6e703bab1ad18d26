package dev.spandrel.formats.report;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.study.Uncertain;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Figures as people read them. */
final class Numerals {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final MathContext THREE_DIGITS = new MathContext(3);

    private Numerals() {}

    /** 6.3 × 10⁻⁶, 0.0412, 0.999994 or 1,200,000; a dash for what is undefined. */
    static String of(double value) {
        double size = Math.abs(value);
        if (!Double.isFinite(value)) {
            return "–";
        } else if (value < 0) {
            return "−" + of(size);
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
    static String of(JsonNode cell) {
        if (cell.isBoolean()) {
            return cell.booleanValue() ? "yes" : "no";
        }
        return cell.isTextual() ? cell.asText() : of(cell.asDouble(Double.NaN));
    }

    static String of(Uncertain value) {
        return switch (value.dist()) {
            case FIXED -> of(value.mean());
            case UNIFORM -> of(value.min()) + " to " + of(value.max()) + " (uniform)";
            case TRIANGULAR -> of(value.min()) + " to " + of(value.max()) + ", likeliest " + of(value.mode());
            case PARETO -> of(value.min()) + " or more (Pareto, shape " + of(value.shape()) + ")";
            case EXPONENTIAL -> of(value.mean()) + " (exponential)";
            default -> of(value.mean()) + " ± " + of(value.spread()) + " (" + Json.word(value.dist()) + ")";
        };
    }

    /** For an axis: 1.2M. */
    static String brief(double value) {
        int thousands = (int) (Math.log10(Math.abs(value)) / 3);
        return thousands < 1 || thousands > 4
                ? of(value)
                : of(value / Math.pow(1000, thousands)) + "KMBT".charAt(thousands - 1);
    }

    private static String scientific(double size) {
        String written = String.format(Locale.ROOT, "%.1e", size);
        StringBuilder text =
                new StringBuilder(written.startsWith("1.0") ? "10" : written.substring(0, 3) + "\u00a0×\u00a010");
        String.valueOf(Integer.parseInt(written.substring(4)))
                .chars()
                .forEach(digit -> text.append(digit == '-' ? '⁻' : SUPERSCRIPTS.charAt(digit - '0')));
        return text.toString();
    }
}
