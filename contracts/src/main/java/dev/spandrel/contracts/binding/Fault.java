package dev.spandrel.contracts.binding;

import org.jspecify.annotations.Nullable;

/**
 * One thing wrong with an input.
 *
 * @param file the file that holds it
 * @param line its line there, from 1
 * @param field its path, with items named by id
 * @param pointer its place as a JSON Pointer
 * @param message what is wrong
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
