package dev.spandrel.stage;

import dev.spandrel.engines.Brief;
import dev.spandrel.engines.EarlyTraffic;
import dev.spandrel.engines.Handoffs;
import dev.spandrel.engines.Progress;
import dev.spandrel.engines.Variant;
import dev.spandrel.store.RevisionQueue;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;

/** Uses an engine's reports of progress to stop its work, or to pause a side run while a live revision needs the cores. */
final class Checkpoint implements Progress {
    // A pause is bounded: the side run may hold a lock on cached work that the live revision needs.
    private static final long PAUSE_NANOS = Duration.ofMillis(200).toNanos();
    private static final long WORK_NANOS = Duration.ofMillis(20).toNanos();
    private static final long POLL_NANOS = Duration.ofMillis(5).toNanos();

    private final RevisionQueue.Turn turn;
    private final Progress next;
    private volatile long resumed = System.nanoTime();

    Checkpoint(RevisionQueue.Turn turn, Progress next) {
        this.turn = turn;
        this.next = next;
    }

    @Override
    public void report(String task, long done, long total) {
        pass();
        next.report(task, done, total);
    }

    @Override
    public void today(EarlyTraffic traffic) {
        pass();
        next.today(traffic);
    }

    /** Makes each read of an earlier stage's findings a checkpoint too, since not every engine reports progress. */
    Brief guard(Brief brief) {
        Handoffs guarded = new Handoffs() {
            @Override
            public <H> H get(Class<H> type, Variant variant) {
                pass();
                return brief.handoffs().get(type, variant);
            }
        };
        return new Brief(brief.variants(), brief.at(), guarded, this, brief.written());
    }

    /** Throws {@link CancellationException} if nobody waits for the work. */
    private void pass() {
        if (turn.shouldYield() && System.nanoTime() - resumed > WORK_NANOS) {
            long start = System.nanoTime();
            while (turn.shouldYield() && !turn.shouldStop() && System.nanoTime() - start < PAUSE_NANOS) {
                LockSupport.parkNanos(POLL_NANOS);
            }
            resumed = System.nanoTime();
        }
        if (turn.shouldStop()) {
            throw new CancellationException();
        }
    }
}
