package dev.spandrel.contracts.events;

import dev.spandrel.contracts.binding.Fault;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why a record on the changes topic made no revision, or why readings on theirs were not stored.
 *
 * @param study none if the record could not be read
 * @param partition the record's
 * @param offset the record's
 * @param reason why it was refused
 * @param faults each fault in it
 * @param topic the record's
 */
public record Rejection(
        @Nullable String study,
        int partition,
        long offset,
        String reason,
        List<Fault> faults,
        @Nullable String topic) {
    /** Of a record on the changes topic. */
    public Rejection(@Nullable String study, int partition, long offset, String reason, List<Fault> faults) {
        this(study, partition, offset, reason, faults, Topic.CHANGES.topic());
    }
}
