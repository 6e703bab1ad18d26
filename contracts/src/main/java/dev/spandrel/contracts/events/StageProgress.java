package dev.spandrel.contracts.events;

/**
 * How far a stage has come with work that takes more than a second.
 *
 * @param stage the stage
 * @param task what it is doing
 * @param done the steps so far
 * @param total the steps in all
 */
public record StageProgress(String study, long revision, String stage, String task, long done, long total) {}
