package dev.spandrel.store;

import java.time.Duration;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Makes a study that always has more work waiting rest between its turns, while another one is being changed at an ordinary
 * pace. Taking turns is not enough: five processes that each work flat out on one study leave no core for the rest.
 * Callers hold a lock.
 */
public final class Pacing {
    /** A rest is so many times as long as the work before it. */
    private static final int REST = 3;

    private static final long LONGEST_REST = Duration.ofSeconds(2).toNanos();

    /** A study counts as being changed for so long after its last turn. */
    private static final long LATELY = Duration.ofSeconds(2).toNanos();

    /** The studies whose last turn left nothing waiting, with its end, the oldest first. */
    private final Map<String, Long> keepingUp = new LinkedHashMap<>();

    /** Notes a turn, and returns the nanoseconds that the study's next one should wait. */
    public long restAfter(String study, long start, long end, boolean moreWaits) {
        keepingUp.remove(study);
        for (Iterator<Long> ends = keepingUp.values().iterator(); ends.hasNext() && end - ends.next() > LATELY; ) {
            ends.remove();
        }
        if (!moreWaits) {
            keepingUp.put(study, end);
        }
        return moreWaits && !keepingUp.isEmpty() ? Math.min(LONGEST_REST, REST * (end - start)) : 0;
    }
}
