package dev.spandrel.infra;

import de.bwaldvogel.mongo.MongoCollection;
import de.bwaldvogel.mongo.MongoDatabase;
import de.bwaldvogel.mongo.MongoServer;
import de.bwaldvogel.mongo.backend.CollectionOptions;
import de.bwaldvogel.mongo.backend.CursorRegistry;
import de.bwaldvogel.mongo.backend.Index;
import de.bwaldvogel.mongo.backend.IndexKey;
import de.bwaldvogel.mongo.backend.h2.H2Backend;
import de.bwaldvogel.mongo.backend.h2.H2Database;
import de.bwaldvogel.mongo.bson.Document;
import io.netty.channel.Channel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.h2.mvstore.MVMap;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;

/** The local result store: an emulator of MongoDB's protocol over one file. */
public final class DocumentStore {
    private static final Set<String> WRITES = Set.of("insert", "delete");

    private DocumentStore() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path file = Files.createDirectories(Path.of(args[0])).resolve("results.mv");
        MVStore store = open(file);
        // With the default, replaced pages stay for 45 s and the file swells.
        store.setRetentionTime(0);
        MongoServer server = new MongoServer(new H2Backend(store) {
            @Override
            protected MongoDatabase openOrCreateDatabase(String name) {
                return database(name, store, getCursorRegistry());
            }

            @Override
            public Document handleCommand(Channel channel, String database, String command, Document query) {
                Document answer = super.handleCommand(channel, database, command, query);
                // Or a kill would lose blobs that were acknowledged. The stages update only their marks, which they
                // also
                // hold in memory, and those are committed with the next blob or within a second.
                if (WRITES.contains(command)) {
                    commit();
                }
                return answer;
            }
        });
        server.bind(Ports.HOST, Integer.parseInt(args[1]));
        Runtime.getRuntime().addShutdownHook(new Thread(server::shutdownNow));
        while (!store.isClosed()) {
            Thread.sleep(500);
        }
        // The file closes itself after a fault, and only a new process can open it again.
        System.exit(1);
    }

    private static MongoDatabase database(String name, MVStore store, CursorRegistry cursors) {
        return new H2Database(name, store, cursors) {
            @Override
            protected MongoCollection<Object> openOrCreateCollection(String collection, CollectionOptions options) {
                return new AppendedCollection(
                        this,
                        collection,
                        options,
                        documents(store, name, collection),
                        store.openMap("meta." + name + "." + collection),
                        cursors);
            }

            @Override
            protected Index<Object> openOrCreateUniqueIndex(
                    String collection, String index, List<IndexKey> keys, boolean sparse) {
                return keys.size() == 1 && keys.get(0).getKey().equals("_id")
                        ? new IdIndex(
                                index, keys, documents(store, name, collection).keySet())
                        : super.openOrCreateUniqueIndex(collection, index, keys, sparse);
            }
        };
    }

    private static MVMap<Object, Document> documents(MVStore store, String database, String collection) {
        return store.openMap(
                "databases." + database + "." + collection,
                new MVMap.Builder<Object, Document>().valueType(new BsonType()));
    }

    private static MVStore open(Path file) throws IOException {
        try {
            return MVStore.open(file.toString());
        } catch (MVStoreException e) {
            System.err.println(
                    "Starting empty, as all results can be computed again. The file was unreadable: " + e.getMessage());
            Files.deleteIfExists(file);
            return MVStore.open(file.toString());
        }
    }
}
