package dev.spandrel.contracts.results;

import java.util.List;

/** The four steps of an assessment, in order. */
public enum Stage {
    THREAT,
    STRUCTURAL,
    CONSEQUENCE,
    DECISION;

    /** How many stages come before it. */
    public int position() {
        return List.of(values()).indexOf(this);
    }
}
