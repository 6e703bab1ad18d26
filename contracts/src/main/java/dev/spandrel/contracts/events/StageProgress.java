package dev.spandrel.contracts.events;

import org.jspecify.annotations.Nullable;

/**
 * How far a stage has come with work that takes more than a second.
 *
 * @param stage the stage
 * @param task what it is doing
 * @param done the steps so far
 * @param total the steps in all; 0 in an event that only brings {@code today}
 * @param today the traffic at equilibrium, from when it is known
 */
public record StageProgress(
        String study,
        long revision,
        String stage,
        String task,
        long done,
        long total,
        @Nullable TodaysTraffic today) {

    /** With no figures. */
    public StageProgress(String study, long revision, String stage, String task, long done, long total) {
        this(study, revision, stage, task, done, total, null);
    }
}
