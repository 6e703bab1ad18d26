package dev.spandrel.contracts.study;

import dev.spandrel.contracts.binding.Default;
import dev.spandrel.contracts.binding.Identified;
import org.jspecify.annotations.Nullable;

/** A road, bridge, tunnel or the like. Closing it closes both directions. */
public record Link(
        String id,
        String from,
        String to,
        @Default("1") double minutes,
        @Default("true") boolean twoWay,
        @Nullable Double reverseMinutes,
        @Default("\"road\"") String kind,
        @Default("false") boolean closed,
        @Nullable Line geometry,
        @Nullable String name)
        implements Identified {

    public double minutesBack() {
        return reverseMinutes == null ? minutes : reverseMinutes;
    }
}
