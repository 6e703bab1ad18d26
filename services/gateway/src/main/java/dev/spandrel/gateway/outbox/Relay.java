package dev.spandrel.gateway.outbox;

import dev.spandrel.contracts.events.Failure;
import dev.spandrel.contracts.events.Revision;
import dev.spandrel.contracts.internal.events.RevisionReader;
import dev.spandrel.contracts.study.MapContent;
import dev.spandrel.gateway.BackgroundTasks;
import dev.spandrel.gateway.Database;
import dev.spandrel.gateway.StudyExecutor;
import dev.spandrel.gateway.storage.MapStore;
import dev.spandrel.gateway.storage.Sections;
import dev.spandrel.store.Blob;
import dev.spandrel.store.BlobStore;
import dev.spandrel.store.EventSender;
import dev.spandrel.store.MapChunks;
import dev.spandrel.store.Withdrawal;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/**
 * Moves the outbox to Kafka, having put each revision's sections in the result store first. Each study's events keep
 * their order, and studies take turns.
 */
@Singleton
public class Relay {
    private static final Logger LOG = Logger.getLogger(Relay.class);
    private static final int BATCH = 200;
    private static final int PENDING_BYTES = 16 << 20;
    private static final int SEND_SECONDS = 25;

    private final RevisionReader reader = new RevisionReader();
    private final Sections sections;
    private final MapStore maps;
    private final BlobStore store;
    private final EventSender sender;
    private final Event<Failure> failures;
    private final Counter dropped;
    private final ExecutorService threads;
    private final StudyExecutor turns;

    Relay(
            Sections sections,
            MapStore maps,
            BlobStore store,
            EventSender sender,
            Event<Failure> failures,
            MeterRegistry meters,
            @ConfigProperty(name = "spandrel.workers") int workers) {
        this.sections = sections;
        this.maps = maps;
        this.store = store;
        this.sender = sender;
        this.failures = failures;
        this.dropped = meters.counter("spandrel.outbox.dropped");
        this.threads = Executors.newFixedThreadPool(workers);
        this.turns = new StudyExecutor(threads, 1);
    }

    /** Call it once the transaction that wrote the study's events has committed. */
    @SuppressWarnings("FutureReturnValueIgnored") // What is not sent stays in the outbox.
    public synchronized void wake(String study) {
        if (!threads.isShutdown() && !turns.hasWaiting(study)) {
            turns.submit(
                    study,
                    () -> BackgroundTasks.attempt(
                            "the outbox",
                            () -> Database.call(() -> relay(study)).forEach(failures::fire)));
        }
    }

    /** For what a dead replica or a failed attempt left. */
    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void poll() {
        BackgroundTasks.attempt(
                "the outbox",
                () -> Database.call(() -> Database.select("select distinct study from outbox"))
                        .forEach(study -> wake((String) study)));
    }

    synchronized void stop(@Observes ShutdownEvent event) {
        threads.shutdownNow();
    }

    /** Returns the revisions that cannot be sent. */
    private List<Failure> relay(String study) {
        Database.lock("outbox/" + study);
        List<OutboxRow> rows = OutboxRow.take(study, BATCH);
        if (rows.isEmpty()) {
            return List.of();
        }
        storeSections(
                rows.stream().flatMap(row -> row.revision(reader).stream()).toList());
        List<CompletableFuture<?>> sends =
                rows.stream().<CompletableFuture<?>>map(this::send).toList();
        List<Failure> refused = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            try {
                sends.get(i).join();
            } catch (CompletionException e) {
                if (!EventSender.isTooLarge(e)) {
                    throw e;
                }
                drop(rows.get(i)).ifPresent(refused::add);
            }
        }

        if (rows.size() == BATCH) {
            wake(study);
        }
        return refused;
    }

    private CompletableFuture<?> send(OutboxRow row) {
        String event = row.eventJson;
        return (event == null
                        ? sender.send(row.topic, new Withdrawal(row.study, row.side))
                        : sender.send(row.topic, row.study, event))
                .orTimeout(SEND_SECONDS, TimeUnit.SECONDS);
    }

    /** Keeping an event that the brokers refuse for its size would hold back all that follow it. */
    private Optional<Failure> drop(OutboxRow row) {
        dropped.increment();
        LOG.errorf("Dropped an event of %s for %s: it is larger than the brokers allow", row.study, row.topic);
        return row.revision(reader)
                .map(run -> new Failure(
                        run.study(),
                        run.lineage(),
                        run.revision(),
                        run.side(),
                        "gateway",
                        "its event is larger than the brokers allow",
                        false));
    }

    /** A map may be gigabytes, so it goes chunk by chunk, and only the chunks that the store lacks. */
    private void storeMaps(Revision revision) {
        String sizes = revision.inputs().get(MapChunks.INPUT);
        if (sizes == null || store.holds(sizes)) {
            return;
        }
        for (String hash :
                sections.mapSizes(revision.study(), revision.inputs()).keySet()) {
            MapContent content = maps.find(revision.study(), hash);
            for (int number = 0; content != null && number < MapChunks.count(content.size()); number++) {
                String name = MapChunks.name(hash, number);
                if (!store.holds(name) && !store.has(name)) {
                    store.put(List.of(new Blob(name, MapChunks.chunk(content, number))));
                }
            }
        }
    }

    private void storeSections(List<Revision> revisions) {
        if (revisions.stream().anyMatch(Revision::rebuild)) {
            store.distrust();
        }
        Map<String, Blob> pending = new HashMap<>();
        long bytes = 0;
        for (Revision revision : revisions) {
            storeMaps(revision);
            for (String hash : revision.inputs().values()) {
                if (!store.holds(hash) && !pending.containsKey(hash)) {
                    // A study that was deleted meanwhile has no sections.
                    Optional<Blob> blob = sections.find(revision.study(), hash);
                    blob.ifPresent(found -> pending.put(hash, found));
                    bytes += blob.map(found -> found.content().length).orElse(0);
                }
            }
            if (bytes > PENDING_BYTES) {
                store.put(pending.values());
                pending.clear();
                bytes = 0;
            }
        }
        store.put(pending.values());
    }
}
