package dev.spandrel.engines;

/** Is told how far a long computation has come. It may be called from any thread, and often. */
public interface Progress {
    Progress NONE = (task, done, total) -> {};

    void report(String task, long done, long total);

    /** Is given today's traffic at equilibrium, once, before the long work of pricing closures. */
    default void today(EarlyTraffic traffic) {}
}
