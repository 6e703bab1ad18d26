package dev.spandrel.gateway.api;

import dev.spandrel.gateway.Problem;
import org.jspecify.annotations.Nullable;

/** Reads the whole numbers in parameters and headers. */
final class Numbers {
    private Numbers() {}

    static @Nullable Long optional(String name, @Nullable String text) {
        return text == null ? null : orElse(name, text, 0);
    }

    static long orElse(String name, @Nullable String text, long fallback) {
        if (text != null && !text.matches("\\d{1,15}")) {
            throw Problem.badRequest(name, "must be a whole number, 0 or more");
        }
        return text == null ? fallback : Long.parseLong(text);
    }
}
