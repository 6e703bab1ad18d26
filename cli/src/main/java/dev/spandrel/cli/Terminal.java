package dev.spandrel.cli;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.Json;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** A command's two streams, and the plain forms in which it shows figures and tables. */
@CommandLine.Command
final class Terminal {
    @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
    CommandSpec spec;

    PrintWriter out() {
        return spec.commandLine().getOut();
    }

    PrintWriter err() {
        return spec.commandLine().getErr();
    }

    void warn(Iterable<String> warnings) {
        warnings.forEach(warning -> err().println("warning: " + plain(warning)));
    }

    void warnIfBehind(JsonNode status) {
        if (status.path("behind").asBoolean()) {
            warn(List.of("revision " + status.path("revision") + " has no results yet; it is waiting for "
                    + status.path("waitingFor").asText()));
        }
    }

    void printJson(Object value) {
        out().println(Json.write(value));
    }

    /** Prints the given fields of each row in aligned columns, under their names. */
    void printTable(List<String> fields, Iterable<JsonNode> rows) {
        List<List<String>> lines = new ArrayList<>(List.of(fields));
        rows.forEach(row ->
                lines.add(fields.stream().map(field -> show(row.path(field))).toList()));
        int[] widths = IntStream.range(0, fields.size())
                .map(column -> lines.stream()
                        .mapToInt(line -> line.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        for (List<String> line : lines) {
            StringBuilder text = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                text.append("  ")
                        .append(line.get(column))
                        .append(" ".repeat(widths[column] - line.get(column).length()));
            }
            out().println(text.toString().stripTrailing());
        }
    }

    static String show(JsonNode value) {
        if (value.isArray()) {
            List<String> items = new ArrayList<>();
            value.forEach(item -> items.add(show(item)));
            return items.isEmpty() ? "none" : String.join(", ", items);
        }
        if (value.isNull() || value.isMissingNode()) {
            return "-";
        }
        return value.isNumber()
                ? show(value.doubleValue())
                : plain(value.isObject() ? value.toString() : value.asText());
    }

    /** Such as 1,200,000, 0.713 or 6.3e-6. */
    static String show(double value) {
        double size = Math.abs(value);
        if (!Double.isFinite(value)) {
            return "-";
        }
        if (size >= 1000 && size < 1e15) {
            return String.format(Locale.ROOT, "%,.0f", value);
        }
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(4)).stripTrailingZeros();
        if (size == 0 || (size >= 1e-3 && size < 1000)) {
            return rounded.toPlainString();
        }
        int exponent = rounded.precision() - rounded.scale() - 1;
        return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    /** Users' text must not move the cursor or recolour the terminal. */
    static String plain(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
