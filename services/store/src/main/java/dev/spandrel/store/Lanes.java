package dev.spandrel.store;

import dev.spandrel.contracts.events.Revision;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.jboss.logging.Logger;
import org.jboss.logging.MDC;
import org.jspecify.annotations.Nullable;

/**
 * Runs work off the consumer's thread, one piece at a time in each lane. A lane that is behind skips to its newest
 * revision, and a slow lane holds up no other.
 */
public final class Lanes implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Lanes.class);

    private final ExecutorService workers;
    private final Consumer<Revision> work;
    private final Map<String, Lane> lanes = new HashMap<>();

    private static final class Lane {
        @Nullable
        Revision waiting;

        CompletableFuture<@Nullable Void> done = new CompletableFuture<>();
    }

    public Lanes(int threads, Consumer<Revision> work) {
        this.workers = Executors.newFixedThreadPool(threads);
        this.work = work;
    }

    /** Completes when each revision, or a newer one in its lane, has been dealt with. */
    public synchronized CompletableFuture<Void> offer(List<Revision> revisions) {
        return CompletableFuture.allOf(revisions.stream().map(this::enqueue).toArray(CompletableFuture<?>[]::new));
    }

    /** Whether a newer revision waits behind this one. */
    public synchronized boolean isOvertaken(Revision revision) {
        Lane lane = lanes.get(revision.run().lane());
        return lane != null && lane.waiting != null && lane.waiting.revision() > revision.revision();
    }

    private CompletableFuture<@Nullable Void> enqueue(Revision revision) {
        String key = revision.run().lane();
        Lane lane = lanes.get(key);
        if (lane == null) {
            lane = new Lane();
            lanes.put(key, lane);
            workers.execute(() -> runNext(key));
        }
        if (lane.waiting == null || replaces(revision, lane.waiting)) {
            lane.waiting = revision;
        }
        return lane.done;
    }

    private static boolean replaces(Revision next, Revision waiting) {
        return !next.lineage().equals(waiting.lineage())
                || next.revision() > waiting.revision()
                || (next.revision() == waiting.revision() && !waiting.rebuild());
    }

    private void runNext(String key) {
        Lane lane;
        Revision revision;
        CompletableFuture<@Nullable Void> done;
        synchronized (this) {
            lane = Objects.requireNonNull(lanes.get(key));
            revision = Objects.requireNonNull(lane.waiting);
            done = lane.done;
            lane.waiting = null;
            lane.done = new CompletableFuture<>();
        }
        MDC.put("study", revision.study());
        MDC.put("revision", String.valueOf(revision.revision()));
        try {
            work.accept(revision);
        } catch (RuntimeException e) {
            LOG.warn("The revision is left until the gateway publishes it again", e);
        } finally {
            MDC.clear();
            finish(key, lane, done);
        }
    }

    private synchronized void finish(String key, Lane lane, CompletableFuture<@Nullable Void> done) {
        if (workers.isShutdown()) {
            return;
        }
        done.complete(null);
        if (lane.waiting == null) {
            lanes.remove(key);
        } else {
            // To the back of the queue, so that a busy study takes turns with the others.
            workers.execute(() -> runNext(key));
        }
    }

    @Override
    public synchronized void close() {
        workers.shutdownNow();
    }
}
