package dev.spandrel.contracts.binding;

import org.jspecify.annotations.Nullable;

/**
 * One thing wrong with an input.
 *
 * @param field the path that a person reads, such as {@code threats[flood].frequency}
 * @param pointer the JSON Pointer into the file, where it is YAML or JSON
 */
public record Fault(
        @Nullable String file,
        @Nullable Integer line,
        String field,
        @Nullable String pointer,
        String message) {

    public static Fault inFile(String file, @Nullable Integer line, String field, String message) {
        return new Fault(file, line, field, "", message);
    }

    /** The form that editors understand: {@code file:line: field: message}. */
    public String describe() {
        String place = file == null ? "" : file + (line == null ? "" : ":" + line) + ": ";
        return place + (field.isEmpty() ? "" : field + ": ") + message;
    }
}
