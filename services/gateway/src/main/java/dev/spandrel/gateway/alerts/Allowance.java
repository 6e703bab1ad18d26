package dev.spandrel.gateway.alerts;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;

/**
 * How many of a study's results are judged beside its latest. A burst is judged whole. A study that goes on changing many
 * times a second is sampled, or judging would cost as much as assessing, and its trends would grow without use.
 */
final class Allowance {
    private static final int BURST = 60;
    private static final Duration RENEWAL = Duration.ofSeconds(10);

    /** By study: when its allowance will be whole again. */
    private final Map<String, Instant> wholeAt = new HashMap<>();

    /** Returns how many of the wanted results may be judged now, and counts them. */
    synchronized int take(String study, int wanted, Instant now) {
        wholeAt.values().removeIf(time -> !time.isAfter(now));
        Instant whole = wholeAt.getOrDefault(study, now);
        long left =
                Duration.between(whole, now.plus(RENEWAL.multipliedBy(BURST))).dividedBy(RENEWAL);
        int taken = (int) Math.max(0, Math.min(wanted, left));
        wholeAt.put(study, whole.plus(RENEWAL.multipliedBy(taken)));
        return taken;
    }
}
