package dev.spandrel.stage;

import com.mongodb.MongoException;
import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.UpdateOneModel;
import com.mongodb.client.model.UpdateOptions;
import com.mongodb.client.model.Updates;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.events.Run;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.bson.Document;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/**
 * The newest revision of each study that this stage has published, so that a stale event never puts an older result
 * on a compacted topic. The numbers are kept in the result store for the next process that takes the study.
 */
@Singleton
class PublishedRevisions {
    private static final Logger LOG = Logger.getLogger(PublishedRevisions.class);

    private static final long REST_MILLIS = 1000;

    private final Map<String, Long> unstored = new ConcurrentHashMap<>();
    private final AtomicBoolean resting = new AtomicBoolean();
    private final ExecutorService rests = Executors.newCachedThreadPool();
    private final MongoCollection<Document> stored;
    private final Map<String, Long> known = new ConcurrentHashMap<>();

    PublishedRevisions(
            MongoClient client,
            StageEngine engine,
            @ConfigProperty(name = "quarkus.mongodb.database") String database) {
        stored = client.getDatabase(database).getCollection("marks-" + Json.word(engine.stage()));
    }

    boolean isStale(Run run) {
        if (run.onSide()) {
            return false;
        }
        Long newest = known.get(id(run));
        if (newest == null) {
            Document document = stored.find(Filters.eq("_id", id(run))).first();
            newest = document == null ? 0 : document.getLong("revision");
            known.put(id(run), newest);
        }
        return run.revision() < newest;
    }

    /** Stores the number at once, or within a second if another was just stored. A replay in between ends at the newest. */
    void advance(Run run) {
        if (run.onSide() || Objects.equals(known.put(id(run), run.revision()), run.revision())) {
            return;
        }
        unstored.put(id(run), run.revision());
        storeUnlessResting();
    }

    private void storeUnlessResting() {
        if (!unstored.isEmpty() && resting.compareAndSet(false, true)) {
            try {
                store();
            } finally {
                CompletableFuture.delayedExecutor(REST_MILLIS, TimeUnit.MILLISECONDS, rests)
                        .execute(() -> {
                            resting.set(false);
                            storeUnlessResting();
                        });
            }
        }
    }

    /** Call it before another process may take the studies. */
    @PreDestroy
    void store() {
        Map<String, Long> due = Map.copyOf(unstored);
        try {
            if (!due.isEmpty()) {
                stored.bulkWrite(due.entrySet().stream()
                        .map(mark -> new UpdateOneModel<Document>(
                                Filters.eq("_id", mark.getKey()),
                                Updates.max("revision", mark.getValue()),
                                new UpdateOptions().upsert(true)))
                        .toList());
            }
        } catch (MongoException e) {
            LOG.warn("The published revisions were not stored: " + e.getMessage());
        }
        due.forEach(unstored::remove);
    }

    /** Another process may have had the studies in the meantime. */
    void forget() {
        store();
        known.clear();
    }

    private static String id(Run run) {
        return run.study() + "/" + run.lineage();
    }
}
