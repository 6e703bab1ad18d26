package dev.spandrel.contracts.events;

/** How far a stage has come with work that takes more than a second. */
public record StageProgress(String study, long revision, String stage, String task, long done, long total) {}
