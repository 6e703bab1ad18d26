package dev.spandrel.engines.together;

import dev.spandrel.engines.Progress;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Runs numbered pieces of work on all cores, and reports how far they have come. */
record Tasks(String name, Progress progress) {
    /** The results come back in order, so that sums over them do not depend on the threads. */
    <T> List<T> map(int count, IntFunction<T> task) {
        AtomicLong done = new AtomicLong();
        return IntStream.range(0, count)
                .parallel()
                .mapToObj(i -> {
                    T result = task.apply(i);
                    progress.report(name, done.incrementAndGet(), count);
                    return result;
                })
                .toList();
    }
}
