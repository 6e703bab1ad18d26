package dev.spandrel.store;

import dev.spandrel.contracts.events.Revision;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.jboss.logging.Logger;
import org.jboss.logging.MDC;
import org.jspecify.annotations.Nullable;

/**
 * Schedules revisions on worker threads, away from the consumer's.
 *
 * <ul>
 *   <li>A study has one live revision in work at a time, and skips to its newest. Studies take turns, with {@link Pacing}.
 *   <li>Side runs have half as many workers, of their own, and a study has one in work at a time.
 *   <li>Work that is withdrawn, or overtaken by a newer revision, is asked to stop.
 * </ul>
 */
public final class RevisionQueue implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(RevisionQueue.class);

    /** Work shorter than this is never stopped for a newer revision. */
    private static final long GRACE_NANOS = Duration.ofMillis(500).toNanos();

    /** Each stop lengthens the grace to this many times the work lost, so a steady stream of changes still gets results. */
    private static final int BACKOFF = 4;

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Worker worker;
    private final Pacing pacing = new Pacing();
    private final LongSupplier nanos;
    private final int liveWorkers;
    private final int sideWorkers;
    private final Map<String, Entry> entries = new HashMap<>();
    private final Set<Entry> ready = new LinkedHashSet<>();
    private final Set<String> busyOnSide = new HashSet<>();
    private volatile int liveAtWork;

    /** What is done with each revision and withdrawal. */
    public interface Worker {
        void process(Revision revision, Turn turn);

        /** Called once the work on that study or side run has ended. */
        default void withdraw(Withdrawal withdrawal) {}
    }

    /** What work in progress may ask of the queue, from any thread. */
    public interface Turn {
        /** Once true, it stays true. */
        boolean shouldStop();

        /** Whether this is a side run, and a live revision is in work beside it. */
        boolean shouldYield();
    }

    /** What waits and what runs for one study, or for one side run. */
    private static final class Entry {
        final String key;
        final String study;
        final boolean onSide;
        CompletableFuture<@Nullable Void> done = new CompletableFuture<>();
        long lostNanos;
        boolean resting;

        @Nullable
        Withdrawal withdrawal;

        @Nullable
        Revision waiting;

        @Nullable
        Job running;

        Entry(String key, String study, boolean onSide) {
            this.key = key;
            this.study = study;
            this.onSide = onSide;
        }
    }

    /** One revision or one withdrawal in work. */
    private final class Job implements Turn {
        final long start = nanos.getAsLong();
        final long grace;
        final boolean onSide;
        final @Nullable Revision revision;
        volatile boolean withdrawn;
        volatile boolean overtaken;
        volatile boolean stopped;

        Job(@Nullable Revision revision, long lostNanos) {
            this.revision = revision;
            this.onSide = revision != null && revision.run().onSide();
            this.grace = Math.max(GRACE_NANOS, BACKOFF * lostNanos);
        }

        @Override
        public boolean shouldStop() {
            if (withdrawn || (overtaken && nanos.getAsLong() - start > grace)) {
                stopped = true;
            }
            return stopped;
        }

        @Override
        public boolean shouldYield() {
            return onSide && liveAtWork > 0;
        }
    }

    public RevisionQueue(int workers, Worker worker) {
        this(workers, worker, System::nanoTime);
    }

    RevisionQueue(int workers, Worker worker, LongSupplier nanos) {
        this.liveWorkers = Math.max(1, workers);
        this.sideWorkers = Math.max(1, workers / 2);
        this.worker = worker;
        this.nanos = nanos;
    }

    /** Queues in one step, so that of a batch only each study's newest revision starts. */
    public synchronized CompletableFuture<Void> offer(List<Revision> revisions) {
        CompletableFuture<Void> done =
                CompletableFuture.allOf(revisions.stream().map(this::enqueue).toArray(CompletableFuture<?>[]::new));
        dispatch();
        return done;
    }

    /** Drops what waits and stops what runs. Revisions that are offered later follow the withdrawal. */
    public synchronized CompletableFuture<@Nullable Void> withdraw(Withdrawal withdrawal) {
        Entry entry = entry(withdrawal.key(), withdrawal.study(), withdrawal.side() != null);
        entry.waiting = null;
        entry.withdrawal = withdrawal;
        if (entry.running != null) {
            entry.running.withdrawn = true;
        }
        CompletableFuture<@Nullable Void> done = entry.done;
        dispatch();
        return done;
    }

    private Entry entry(String key, String study, boolean onSide) {
        Entry entry = entries.computeIfAbsent(key, absent -> new Entry(key, study, onSide));
        if (entry.running == null) {
            ready.add(entry);
        }
        return entry;
    }

    private CompletableFuture<@Nullable Void> enqueue(Revision revision) {
        Entry entry =
                entry(revision.run().lane(), revision.study(), revision.run().onSide());
        Revision waiting = entry.waiting;
        if (waiting == null
                || overtakes(revision, waiting)
                || (revision.revision() == waiting.revision() && !waiting.rebuild())) {
            entry.waiting = revision;
        }
        Job job = entry.running;
        if (job != null && job.revision != null && overtakes(revision, job.revision)) {
            job.overtaken = true;
        }
        return entry.done;
    }

    private static boolean overtakes(Revision next, Revision earlier) {
        return !next.lineage().equals(earlier.lineage()) || next.revision() > earlier.revision();
    }

    private void dispatch() {
        for (Iterator<Entry> each = ready.iterator(); each.hasNext() && !threads.isShutdown(); ) {
            Entry entry = each.next();
            boolean free = (entry.onSide && entry.withdrawal == null)
                    ? busyOnSide.size() < sideWorkers && !busyOnSide.contains(entry.study)
                    : liveAtWork < liveWorkers;
            if (free && !entry.resting) {
                each.remove();
                start(entry);
            }
        }
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // It is written under the lock.
    private void start(Entry entry) {
        Withdrawal withdrawal = entry.withdrawal;
        Job job = new Job(withdrawal == null ? entry.waiting : null, entry.lostNanos);
        entry.running = job;
        entry.withdrawal = null;
        if (withdrawal == null) {
            entry.waiting = null;
        }
        // A revision that waits behind a withdrawal shares its future.
        CompletableFuture<@Nullable Void> done = entry.waiting == null ? entry.done : new CompletableFuture<>();
        if (entry.waiting == null) {
            entry.done = new CompletableFuture<>();
        }
        if (job.onSide) {
            busyOnSide.add(entry.study);
        } else {
            liveAtWork++;
        }
        threads.execute(() -> {
            MDC.put("study", entry.study);
            try {
                if (job.revision == null) {
                    worker.withdraw(Objects.requireNonNull(withdrawal));
                } else {
                    MDC.put("revision", String.valueOf(job.revision.revision()));
                    worker.process(job.revision, job);
                }
            } catch (RuntimeException e) {
                LOG.warn("The revision is left until the gateway publishes it again", e);
            } finally {
                MDC.clear();
                finish(entry, job, done);
            }
        });
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // It is written under the lock.
    private synchronized void finish(Entry entry, Job job, CompletableFuture<@Nullable Void> done) {
        if (threads.isShutdown()) {
            return;
        }
        entry.running = null;
        entry.lostNanos += job.stopped && !job.withdrawn ? nanos.getAsLong() - job.start : 0;
        if (job.onSide) {
            busyOnSide.remove(entry.study);
            // The study's other side runs go to the back as well.
            List<Entry> others = ready.stream()
                    .filter(other -> other.onSide && other.study.equals(entry.study))
                    .toList();
            others.forEach(ready::remove);
            ready.addAll(others);
        } else {
            liveAtWork--;
        }
        long rest = job.onSide || job.revision == null
                ? 0
                : pacing.restAfter(entry.study, job.start, nanos.getAsLong(), entry.waiting != null);
        if (entry.waiting == null && entry.withdrawal == null) {
            entries.remove(entry.key);
        } else {
            ready.add(entry);
        }
        if (rest > 0) {
            entry.resting = true;
            CompletableFuture.delayedExecutor(rest, TimeUnit.NANOSECONDS, Runnable::run)
                    .execute(() -> endRest(entry));
        }
        dispatch();
        done.complete(null);
    }

    private synchronized void endRest(Entry entry) {
        entry.resting = false;
        dispatch();
    }

    @Override
    public synchronized void close() {
        threads.shutdownNow();
    }
}
