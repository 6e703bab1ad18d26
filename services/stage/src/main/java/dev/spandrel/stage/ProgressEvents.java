package dev.spandrel.stage;

import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.events.CloudEvent;
import dev.spandrel.contracts.events.Revision.TableReference;
import dev.spandrel.contracts.events.Run;
import dev.spandrel.contracts.events.StageProgress;
import dev.spandrel.contracts.events.TodaysTraffic;
import dev.spandrel.contracts.events.Topic;
import dev.spandrel.contracts.results.TrafficTables.LinkFlow;
import dev.spandrel.engines.EarlyTraffic;
import dev.spandrel.engines.Progress;
import dev.spandrel.store.EventSender;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reports one revision's progress at most once a second, so that quick work reports nothing. */
final class ProgressEvents implements Progress {
    private static final long INTERVAL_NANOS = 1_000_000_000L;

    private final EventSender sender;
    private final Run run;
    private final String stage;
    private final Function<List<LinkFlow>, TableReference> store;
    private final AtomicLong lastSent = new AtomicLong(System.nanoTime());
    private volatile CompletableFuture<?> sending = CompletableFuture.completedFuture(true);
    private volatile @Nullable TodaysTraffic today;

    ProgressEvents(EventSender sender, Run run, String stage, Function<List<LinkFlow>, TableReference> store) {
        this.sender = sender;
        this.run = run;
        this.stage = stage;
        this.store = store;
    }

    @Override
    public void report(String task, long done, long total) {
        long last = lastSent.get();
        long now = System.nanoTime();
        if (now - last > INTERVAL_NANOS && !run.onSide() && sending.isDone() && lastSent.compareAndSet(last, now)) {
            send(task, done, total);
        }
    }

    /** Goes out at once, and again in each later report, for a gateway that has started since. */
    @Override
    public void today(EarlyTraffic traffic) {
        if (!run.onSide()) {
            today = new TodaysTraffic(
                    run.lineage(),
                    run.revision(),
                    Json.word(traffic.basis()),
                    traffic.periodsPerDay(),
                    traffic.closureCostPerDay(),
                    traffic.strandedTrips(),
                    store.apply(traffic.linkFlows()));
            send("pricing closures", 0, 0);
        }
    }

    private void send(String task, long done, long total) {
        StageProgress progress = new StageProgress(run.study(), run.revision(), stage, task, done, total, today);
        String id = run.eventId(Topic.PROGRESS) + "/" + System.nanoTime();
        sending = sender.send(
                Topic.PROGRESS.topic(),
                run.study(),
                CloudEvent.write(Topic.PROGRESS, stage, id, run.study(), progress));
    }
}
