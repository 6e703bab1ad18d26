package dev.spandrel.stage;

import dev.spandrel.contracts.events.CloudEvent;
import dev.spandrel.contracts.events.Run;
import dev.spandrel.contracts.events.StageProgress;
import dev.spandrel.contracts.events.Topic;
import dev.spandrel.engines.Progress;
import dev.spandrel.store.EventSender;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;

/** Reports one revision's progress at most once a second, so that quick work reports nothing. */
final class ProgressEvents implements Progress {
    private static final long INTERVAL_NANOS = 1_000_000_000L;

    private final EventSender sender;
    private final Run run;
    private final String stage;
    private final AtomicLong lastSent = new AtomicLong(System.nanoTime());
    private volatile CompletableFuture<?> sending = CompletableFuture.completedFuture(true);

    ProgressEvents(EventSender sender, Run run, String stage) {
        this.sender = sender;
        this.run = run;
        this.stage = stage;
    }

    @Override
    public void report(String task, long done, long total) {
        long last = lastSent.get();
        long now = System.nanoTime();
        if (now - last > INTERVAL_NANOS && !run.onSide() && sending.isDone() && lastSent.compareAndSet(last, now)) {
            StageProgress progress = new StageProgress(run.study(), run.revision(), stage, task, done, total);
            String id = run.eventId(Topic.PROGRESS) + "/" + now;
            sending = sender.send(
                    Topic.PROGRESS.topic(),
                    run.study(),
                    CloudEvent.write(Topic.PROGRESS, stage, id, run.study(), progress));
        }
    }
}
