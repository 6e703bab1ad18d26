package dev.spandrel.contracts.study;

import dev.spandrel.contracts.binding.Bounded;
import dev.spandrel.contracts.binding.Bounds;
import dev.spandrel.contracts.binding.Identified;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An expression over independent variables; failure is {@code g < 0}. Variables are sorted by name. */
public record LimitState(
        String id,
        @Nullable String name,
        String g,
        @Bounded(Bounds.ANY) Map<String, Uncertain> variables) implements Identified {}
