package dev.spandrel.gateway.api;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.results.Table;
import dev.spandrel.gateway.Problem;
import jakarta.ws.rs.core.MultivaluedMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Filters, searches, sorts and pages a table's rows, as a request's parameters say. */
final class RowQuery {
    private static final Set<String> OWN = Set.of("filter", "search", "sort", "offset", "limit", "format");
    private static final Pattern FILTER = Pattern.compile("(\\w+)(<=|>=|!=|=|<|>)(.*)", Pattern.DOTALL);

    private final Table<?> table;
    private final List<Predicate<JsonNode>> filters = new ArrayList<>();
    private final long offset;
    private final long limit;
    private Comparator<JsonNode> order = Comparator.comparingInt(row -> 0);

    RowQuery(Table<?> table, MultivaluedMap<String, String> parameters) {
        this.table = table;
        offset = Numbers.orElse("offset", parameters.getFirst("offset"), 0);
        limit = Numbers.orElse("limit", parameters.getFirst("limit"), Long.MAX_VALUE);
        parameters.forEach((name, values) -> values.forEach(value -> {
            switch (name) {
                case "filter" -> filter(value);
                case "search" -> search(value.toLowerCase(Locale.ROOT));
                case "sort" -> Arrays.stream(value.split(",", -1)).forEach(this::sortBy);
                default -> {
                    if (!OWN.contains(name) && !ReadOptions.NAMES.contains(name)) {
                        compare(field(name, name), "=", value);
                    }
                }
            }
        }));
    }

    List<JsonNode> matching(JsonNode rows) {
        return rows.valueStream()
                .filter(row -> filters.stream().allMatch(filter -> filter.test(row)))
                .sorted(order)
                .toList();
    }

    List<JsonNode> page(List<JsonNode> matching) {
        return matching.stream().skip(offset).limit(limit).toList();
    }

    private void filter(String text) {
        Matcher parts = FILTER.matcher(text);
        if (!parts.matches()) {
            throw Problem.badRequest("filter", "must be a field, one of = != < <= > >=, and a value");
        }
        compare(field("filter", parts.group(1)), parts.group(2), parts.group(3));
    }

    private void compare(String field, String operator, String value) {
        Double number = value.matches("-?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?") ? Double.valueOf(value) : null;
        if (operator.equals("=") || operator.equals("!=")) {
            filters.add(row -> holds(row.path(field), value, number) == operator.equals("="));
        } else if (number == null) {
            throw Problem.badRequest("filter", operator + " needs a number");
        } else {
            double side = operator.startsWith("<") ? -1 : 1;
            filters.add(row -> {
                double beyond = side * (row.path(field).asDouble(Double.NaN) - number);
                return row.path(field).isNumber() && (beyond > 0 || (beyond == 0 && operator.endsWith("=")));
            });
        }
    }

    /** A list holds a value if any of its items does. */
    private static boolean holds(JsonNode cell, String text, @Nullable Double number) {
        if (cell.isArray()) {
            return cell.valueStream().anyMatch(item -> holds(item, text, number));
        }
        return cell.isNumber()
                ? number != null && cell.doubleValue() == number
                : cell.asText().equals(text);
    }

    private void search(String text) {
        filters.add(row -> row.valueStream()
                .flatMap(cell -> cell.isArray() ? cell.valueStream() : Stream.of(cell))
                .anyMatch(cell -> cell.isTextual()
                        && cell.asText().toLowerCase(Locale.ROOT).contains(text)));
    }

    /** Nulls come last in either direction. */
    private void sortBy(String key) {
        boolean descending = key.startsWith("-");
        String field = field("sort", descending ? key.substring(1) : key);
        Comparator<JsonNode> cells = Comparator.<JsonNode>comparingDouble(
                        cell -> cell.isArray() ? cell.size() : cell.doubleValue())
                .thenComparing(cell -> cell.asText());
        order = order.thenComparing(row -> row.path(field).isNull())
                .thenComparing(row -> row.path(field), descending ? cells.reversed() : cells);
    }

    private String field(String parameter, String name) {
        if (!table.fields().contains(name)) {
            throw Problem.badRequest(
                    parameter,
                    table.name() + " has no field " + name + "; it has " + String.join(", ", table.fields()));
        }
        return name;
    }
}
