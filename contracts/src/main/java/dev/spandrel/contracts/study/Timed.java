package dev.spandrel.contracts.study;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Something that holds from {@code validFrom} until just before {@code validUntil}. Either end may be open. */
public interface Timed {
    @Nullable
    Instant validFrom();

    @Nullable
    Instant validUntil();

    default boolean validAt(Instant time) {
        Instant from = validFrom();
        Instant until = validUntil();
        return (from == null || !time.isBefore(from)) && (until == null || time.isBefore(until));
    }

    default boolean endsBeforeItStarts() {
        Instant from = validFrom();
        Instant until = validUntil();
        return from != null && until != null && !until.isAfter(from);
    }
}
