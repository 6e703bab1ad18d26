package dev.spandrel.cli;

import dev.spandrel.engines.Progress;
import java.io.PrintWriter;
import java.util.concurrent.atomic.AtomicLong;

/** Shows long work on standard error, at most once every two seconds, so that quick work shows nothing. */
final class TerminalProgress implements Progress {
    private static final long INTERVAL_NANOS = 2_000_000_000L;

    private final PrintWriter err;
    private final AtomicLong lastShown = new AtomicLong(System.nanoTime());

    TerminalProgress(PrintWriter err) {
        this.err = err;
    }

    @Override
    public void report(String task, long done, long total) {
        long last = lastShown.get();
        long now = System.nanoTime();
        if (now - last > INTERVAL_NANOS && lastShown.compareAndSet(last, now)) {
            err.println(Terminal.plain(task) + ": " + done + " of " + total);
        }
    }
}
