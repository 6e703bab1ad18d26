package dev.spandrel.contracts.events;

import org.jspecify.annotations.Nullable;

/**
 * A revision that a stage could not assess.
 *
 * @param lineage as in the revision
 * @param side as in the revision
 * @param stage the stage that failed
 * @param cause why
 * @param willRetry whether the cause is something that the result store lost, which the gateway then publishes again
 */
public record Failure(
        String study,
        String lineage,
        long revision,
        @Nullable String side,
        String stage,
        String cause,
        boolean willRetry) {

    public Run run() {
        return new Run(study, lineage, revision, side);
    }
}
