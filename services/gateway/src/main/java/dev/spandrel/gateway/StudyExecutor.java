package dev.spandrel.gateway;

import dev.spandrel.store.Pacing;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs each study's tasks one at a time and in order. A task that waits holds no thread and no database connection. */
public final class StudyExecutor {
    private final Executor threads;
    private final int mostWaiting;
    private final Pacing pacing = new Pacing();

    /** The head of each queue is the task that runs. */
    private final Map<String, Queue<Runnable>> queues = new HashMap<>();

    public StudyExecutor(Executor threads, int mostWaiting) {
        this.threads = threads;
        this.mostWaiting = mostWaiting;
    }

    /** Throws a 429 problem if too many of the study's tasks wait already. */
    public synchronized <T extends @Nullable Object> CompletableFuture<T> submit(String study, Supplier<T> task) {
        Queue<Runnable> queue = queues.computeIfAbsent(study, key -> new ArrayDeque<>());
        if (queue.size() > mostWaiting) {
            throw Problem.tooMany(mostWaiting + " requests are waiting for this study already. Try again shortly.");
        }
        CompletableFuture<T> result = new CompletableFuture<>();
        Runnable step = () -> {
            long start = System.nanoTime();
            try {
                result.complete(task.get());
            } catch (RuntimeException | Error e) {
                result.completeExceptionally(e);
            } finally {
                next(study, start);
            }
        };
        queue.add(step);
        if (queue.size() == 1) {
            threads.execute(step);
        }
        return result;
    }

    /** Whether a task of the study has yet to start behind the one that runs. */
    public synchronized boolean hasWaiting(String study) {
        Queue<Runnable> queue = queues.get(study);
        return queue != null && queue.size() > 1;
    }

    private synchronized void next(String study, long start) {
        Queue<Runnable> queue = Objects.requireNonNull(queues.get(study));
        queue.remove();
        long rest = pacing.restAfter(study, start, System.nanoTime(), queue.size() > 1);
        if (queue.isEmpty()) {
            queues.remove(study);
        } else if (rest > 0) {
            CompletableFuture.delayedExecutor(rest, TimeUnit.NANOSECONDS, threads)
                    .execute(queue.element());
        } else {
            // Behind the tasks of other studies, so that they take turns.
            threads.execute(queue.element());
        }
    }
}
