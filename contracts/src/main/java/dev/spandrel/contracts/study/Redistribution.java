package dev.spandrel.contracts.study;

/** What becomes of a failed member's load. {@code step} is 0 unless the rule is STEP. */
public record Redistribution(Rule rule, double step) {
    /** Shared by all through one displacement, dropped, or added to every survivor as a fixed step. */
    public enum Rule {
        EQUAL,
        NONE,
        STEP
    }
}
