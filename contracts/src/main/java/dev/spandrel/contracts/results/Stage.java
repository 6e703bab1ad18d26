package dev.spandrel.contracts.results;

/** The four steps of an assessment, in order. */
public enum Stage {
    THREAT,
    STRUCTURAL,
    CONSEQUENCE,
    DECISION
}
