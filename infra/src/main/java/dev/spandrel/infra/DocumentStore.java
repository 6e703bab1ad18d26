package dev.spandrel.infra;

import de.bwaldvogel.mongo.MongoServer;
import de.bwaldvogel.mongo.backend.h2.H2Backend;
import de.bwaldvogel.mongo.bson.Document;
import io.netty.channel.Channel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;

/** The local result store: an emulator of MongoDB's protocol over one file. */
public final class DocumentStore {
    private static final Set<String> WRITES = Set.of("insert", "update", "delete");

    private DocumentStore() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path file = Files.createDirectories(Path.of(args[0])).resolve("results.mv");
        MVStore store = open(file);
        // With the default, replaced pages stay for 45 s and the file swells.
        store.setRetentionTime(0);
        MongoServer server = new MongoServer(new H2Backend(store) {
            @Override
            public Document handleCommand(Channel channel, String database, String command, Document query) {
                Document answer = super.handleCommand(channel, database, command, query);
                // Or a kill would lose writes that were acknowledged.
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
