package dev.spandrel.contracts.study;

import dev.spandrel.contracts.binding.Bounded;
import dev.spandrel.contracts.binding.Bounds;
import dev.spandrel.contracts.binding.Checked;
import dev.spandrel.contracts.binding.Identified;
import dev.spandrel.contracts.binding.Names;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Evidence: an inspection of an asset's {@code strength}, an expression over a limit state's variables that
 * {@code holds} (it was 0 or more), or one that was {@code measured} as {@code value}.
 *
 * @param asset the asset that was inspected
 * @param limitState the limit state that {@code holds} or {@code measured} is about
 * @param at its date, which an inspection must give. It counts from the start of that day (UTC)
 * @param strength the share of the design strength that was found
 * @param holds an expression that was 0 or more, as under a proof load
 * @param measured an expression that was measured
 * @param value what it was measured as
 * @param sd of the normal error of {@code strength} or {@code value}
 */
public record Observation(
        String id,
        @Nullable String name,
        @Names(Names.Kind.ASSET) @Nullable String asset,
        @Names(Names.Kind.LIMIT_STATE) @Nullable String limitState,
        @Nullable Instant at,
        @Nullable Double strength,
        @Nullable String holds,
        @Nullable String measured,
        @Bounded(Bounds.ANY) @Nullable Double value,
        @Bounded(Bounds.POSITIVE) @Nullable Double sd)
        implements Identified, Checked {

    /** It counts from the start of its day (UTC), as ageing goes by the day. */
    public boolean countsAt(Instant time) {
        return at == null || !at.truncatedTo(ChronoUnit.DAYS).isAfter(time);
    }

    @Override
    public void check(Objections objections) {
        if ((asset == null) == (limitState == null)) {
            objections.add("", "an observation names either an asset or a limitState");
            return;
        }
        String kind = asset != null ? "an inspection of an asset" : holds != null ? "holds" : "a measurement";
        List<String> needed = asset != null
                ? List.of("at", "strength", "sd")
                : holds != null ? List.of("holds") : List.of("measured", "value", "sd");
        Map<String, @Nullable Object> given = new LinkedHashMap<>();
        given.put("at", at);
        given.put("strength", strength);
        given.put("holds", holds);
        given.put("measured", measured);
        given.put("value", value);
        given.put("sd", sd);
        given.forEach((key, field) -> {
            if (field == null && needed.contains(key)) {
                objections.add(key, "is missing; " + kind + " needs " + String.join(", ", needed));
            } else if (field != null && !needed.contains(key) && !key.equals("at")) {
                objections.add(key, "does not go with " + kind);
            }
        });
        if (strength != null && strength > Condition.MOST_STRENGTH) {
            objections.add("strength", Condition.NO_SHARE);
        }
    }
}
