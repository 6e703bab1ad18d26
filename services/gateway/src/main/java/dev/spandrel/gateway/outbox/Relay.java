package dev.spandrel.gateway.outbox;

import dev.spandrel.contracts.events.Revision;
import dev.spandrel.gateway.Chores;
import dev.spandrel.gateway.Database;
import dev.spandrel.gateway.history.Sections;
import dev.spandrel.store.Blob;
import dev.spandrel.store.BlobStore;
import dev.spandrel.store.EventSender;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Moves the outbox to Kafka in order, having put each revision's sections in the result store first. */
@Singleton
public class Relay {
    private static final int BATCH = 200;
    private static final int PENDING_BYTES = 16 << 20;

    private final Sections sections;
    private final BlobStore store;
    private final EventSender sender;
    private final Semaphore woken = new Semaphore(0);
    private final Thread thread = new Thread(this::loop, "outbox-relay");

    Relay(Sections sections, BlobStore store, EventSender sender) {
        this.sections = sections;
        this.store = store;
        this.sender = sender;
    }

    /** Call it once the transaction that wrote to the outbox has committed. */
    public void wake() {
        woken.release();
    }

    void start(@Observes StartupEvent event) {
        thread.setDaemon(true);
        thread.start();
    }

    void stop(@Observes ShutdownEvent event) {
        thread.interrupt();
    }

    private void loop() {
        try {
            while (true) {
                // With no call it still looks, for what a dead replica left.
                woken.tryAcquire(1, TimeUnit.SECONDS);
                woken.drainPermits();
                if (!Chores.attempt("the outbox", () -> Database.run(this::relay))) {
                    Thread.sleep(500);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void relay() {
        Database.lock("outbox");
        List<OutboxRow> rows = OutboxRow.find("order by id").range(0, BATCH - 1).list();
        if (rows.isEmpty()) {
            return;
        }
        stock(rows.stream().flatMap(row -> row.revision().stream()).toList());
        CompletableFuture.allOf(rows.stream()
                        .map(row -> sender.send(row.topic, row.study, row.eventJson))
                        .toArray(CompletableFuture<?>[]::new))
                .orTimeout(25, TimeUnit.SECONDS)
                .join();
        OutboxRow.delete("id in ?1", rows.stream().map(row -> row.id).toList());
        if (rows.size() == BATCH) {
            wake();
        }
    }

    private void stock(List<Revision> revisions) {
        if (revisions.stream().anyMatch(Revision::rebuild)) {
            store.distrust();
        }
        Map<String, Blob> pending = new HashMap<>();
        long bytes = 0;
        for (Revision revision : revisions) {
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
