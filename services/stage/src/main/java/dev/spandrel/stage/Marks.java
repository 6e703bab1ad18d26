package dev.spandrel.stage;

import com.mongodb.MongoException;
import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.ReplaceOptions;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.events.Run;
import dev.spandrel.engines.Engine;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.bson.Document;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/**
 * The newest revision of each study that this stage has published, so that a stale event never puts an older result
 * on a compacted topic. The marks are kept in the result store for the next process that takes the study.
 */
@Singleton
class Marks {
    private static final Logger LOG = Logger.getLogger(Marks.class);

    private final MongoCollection<Document> stored;
    private final Map<String, Long> known = new ConcurrentHashMap<>();

    Marks(MongoClient client, Engine engine, @ConfigProperty(name = "quarkus.mongodb.database") String database) {
        stored = client.getDatabase(database).getCollection("marks-" + Json.word(engine.stage()));
    }

    boolean isStale(Run run) {
        if (run.onSide()) {
            return false;
        }
        Long mark = known.get(id(run));
        if (mark == null) {
            Document document = stored.find(Filters.eq("_id", id(run))).first();
            mark = document == null ? 0 : document.getLong("revision");
            known.put(id(run), mark);
        }
        return run.revision() < mark;
    }

    void advance(Run run) {
        if (run.onSide()) {
            return;
        }
        Long before = known.put(id(run), run.revision());
        if (before != null && before == run.revision()) {
            return;
        }
        try {
            stored.replaceOne(
                    Filters.eq("_id", id(run)),
                    new Document("revision", run.revision()),
                    new ReplaceOptions().upsert(true));
        } catch (MongoException e) {
            LOG.warn("The mark was not stored: " + e.getMessage());
        }
    }

    /** Another process may have had the studies in the meantime. */
    void forget() {
        known.clear();
    }

    private static String id(Run run) {
        return run.study() + "/" + run.lineage();
    }
}
