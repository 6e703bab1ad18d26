package dev.spandrel.contracts.study;

import dev.spandrel.contracts.binding.Bounded;
import dev.spandrel.contracts.binding.Bounds;
import dev.spandrel.contracts.binding.Checked;
import dev.spandrel.contracts.binding.Identified;
import dev.spandrel.contracts.expression.Expression;
import java.text.ParseException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A condition of failure, over independent variables.
 *
 * <p>Variables are sorted by name.
 *
 * @param g an expression with {@code + - * / ^} and {@code sqrt exp log sin cos abs min max}. Failure is {@code g < 0}
 * @param variables by name. They may be negative, and are not clipped
 */
public record LimitState(
        String id,
        @Nullable String name,
        String g,
        @Bounded(Bounds.ANY) Map<String, Uncertain> variables) implements Identified, Checked {

    /** The parsed {@code g} of a limit state that has passed its check. */
    public Expression expression() {
        try {
            return Expression.parse(g, variables.keySet());
        } catch (ParseException e) {
            throw new IllegalStateException("limit state " + id + " was not checked", e);
        }
    }

    @Override
    public void check(Objections objections) {
        try {
            Expression.parse(g, variables.keySet());
        } catch (ParseException e) {
            objections.add("g", String.valueOf(e.getMessage()));
        }
    }
}
