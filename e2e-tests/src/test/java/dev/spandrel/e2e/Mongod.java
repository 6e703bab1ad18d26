package dev.spandrel.e2e;

import static org.awaitility.Awaitility.await;

import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import com.mongodb.client.MongoDatabase;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.bson.Document;

/** A real MongoDB server that wants a password, with one account that has only what docs/operations.md asks for. */
final class Mongod implements AutoCloseable {
    static final String PASSWORD = "for-this-test";

    private final Path program = Programs.find("SPANDREL_MONGOD", "mongod")
            .orElseGet(() -> Programs.skip(
                    "MONGODB", "No mongod was found. Put one on the PATH, or name one in SPANDREL_MONGOD."));
    private final int port = Platform.freePort();
    private final Path folder;
    private Process server;
    private MongoClient root;

    Mongod(Path folder) {
        this.folder = folder;
        startEmpty();
        Runtime.getRuntime().addShutdownHook(new Thread(this::kill));
    }

    String url(String account, String password) {
        return "mongodb://%s:%s@127.0.0.1:%d/?authSource=admin".formatted(account, password, port);
    }

    MongoDatabase database(String name) {
        return root.getDatabase(name);
    }

    void setRole(String role) {
        database("admin").runCommand(new Document("updateUser", "spandrel").append("roles", roleOnResults(role)));
    }

    void launch() {
        try {
            server = new ProcessBuilder(
                            program.toString(),
                            "--dbpath=" + Files.createDirectories(folder.resolve("db")),
                            "--bind_ip=127.0.0.1",
                            "--port=" + port,
                            "--nounixsocket",
                            "--auth",
                            "--wiredTigerCacheSizeGB=0.25")
                    .redirectErrorStream(true)
                    .redirectOutput(folder.resolve("mongod.log").toFile())
                    .start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void awaitListening() {
        await().atMost(Platform.PATIENCE)
                .failFast(() -> {
                    if (!server.isAlive()) {
                        throw new IllegalStateException(log());
                    }
                })
                .until(() -> log().contains("Waiting for connections"));
    }

    /** Deletes the data first, and with it the accounts, which are then made again. */
    void startEmpty() {
        Cli.exec(Map.of(), List.of("rm", "-rf", folder.resolve("db").toString()))
                .ok();
        launch();
        awaitListening();
        // A server with no accounts lets a local client make the first.
        try (MongoClient first = MongoClients.create("mongodb://127.0.0.1:" + port)) {
            first.getDatabase("admin").runCommand(account("root", List.of("root")));
        }
        if (root != null) {
            root.close();
        }
        root = MongoClients.create(url("root", PASSWORD));
        database("admin").runCommand(account("spandrel", roleOnResults("readWrite")));
    }

    void kill() {
        server.destroyForcibly().onExit().join();
    }

    private String log() {
        return Platform.read(folder.resolve("mongod.log"));
    }

    private static Document account(String name, List<?> roles) {
        return new Document("createUser", name).append("pwd", PASSWORD).append("roles", roles);
    }

    private static List<Document> roleOnResults(String role) {
        return List.of(new Document("role", role).append("db", "spandrel"));
    }

    @Override
    public void close() {
        root.close();
        kill();
    }
}
