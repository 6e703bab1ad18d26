package dev.spandrel.contracts;

import dev.spandrel.contracts.binding.Shape;
import dev.spandrel.contracts.study.Section;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** What a key or a column means: its record's {@code @param}, or what its name means everywhere. Empty if neither says. */
final class Meanings {
    private static final Set<String> IDS = Set.of(
            "asset",
            "event",
            "journey",
            "level",
            "limitState",
            "link",
            "measure",
            "sensor",
            "structure",
            "study",
            "threat");

    /** Columns that qualify another, by the end of their name. */
    private static final Map<String, String> SUFFIXES = Map.of(
            "Error", "The standard error of `%s`.",
            "P05", "The 5%% point of `%s`.",
            "P95", "The 95%% point of `%s`.");

    private Meanings() {}

    static String of(Section section) {
        String own = Javadoc.of(section).summary();
        return own.isEmpty() ? Javadoc.of(section.type()).summary() : own;
    }

    static String of(Class<?> record, Javadoc comment, Shape.Field field, boolean input) {
        String usual = input
                ? ofKey(field.name())
                : ofColumn(field.name(), Shape.of(record).keys());
        String meaning = comment.parameters().getOrDefault(field.name(), usual);
        return meaning.isEmpty() ? "" : meaning + choices(field);
    }

    private static String ofKey(String key) {
        return switch (key) {
            case "id" -> "Unique in its list.";
            case "name" -> "A title, which is only shown.";
            default -> "";
        };
    }

    private static String ofColumn(String column, Set<String> columns) {
        if (IDS.contains(column)) {
            return "The " + column.replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT) + "'s id.";
        }
        if (column.equals("revision")) {
            return "The revision's number.";
        }
        if (column.endsWith("After") && columns.contains(column.replaceFirst("After$", "Before"))) {
            return "The same with the measure.";
        }
        return columns.stream()
                .filter(other -> column.startsWith(other) && SUFFIXES.containsKey(column.substring(other.length())))
                .map(other -> Objects.requireNonNull(SUFFIXES.get(column.substring(other.length())))
                        .formatted(other))
                .findFirst()
                .orElse("");
    }

    /** The comments on an enum's constants, where they have them. */
    private static String choices(Shape.Field field) {
        if (!(field.type() instanceof Class<?> type && type.isEnum())) {
            return "";
        }
        return Arrays.stream(type.getEnumConstants())
                .map(constant -> {
                    String summary = Javadoc.of((Enum<?>) constant).summary();
                    return summary.isEmpty() ? "" : " `" + Json.tree(constant).asText() + "`: " + summary;
                })
                .collect(Collectors.joining());
    }
}
