package dev.spandrel.engines;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Runs numbered steps on all cores, and reports them as they end. */
public final class Task {
    private final String name;
    private final int steps;
    private final Progress progress;
    private int done;

    public Task(String name, int steps, Progress progress) {
        this.name = name;
        this.steps = steps;
        this.progress = progress;
    }

    /** Steps differ widely in length, so each thread takes the next one rather than a fixed share. */
    public void run(int from, int to, IntConsumer step) {
        AtomicInteger next = new AtomicInteger(from);
        ForkJoinPool pool = ForkJoinTask.getPool();
        int threads = Math.min(to - from, (pool != null ? pool : ForkJoinPool.commonPool()).getParallelism() + 1);
        IntStream.range(0, threads).parallel().forEach(thread -> {
            for (int index = next.getAndIncrement(); index < to; index = next.getAndIncrement()) {
                step.accept(index);
                report();
            }
        });
    }

    private synchronized void report() {
        progress.report(name, ++done, steps);
    }
}
