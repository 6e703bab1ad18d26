package dev.spandrel.infra;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The folder that holds all that the local stack keeps. One stack at a time has it. */
final class DataFolder {
    private static final SecureRandom RANDOM = new SecureRandom();

    private final Path root;

    @SuppressWarnings("unused") // The lock lasts as long as something refers to it.
    private final FileLock lock;

    private DataFolder(Path root, FileLock lock) {
        this.root = root;
        this.lock = lock;
    }

    static DataFolder open(Path folder) throws IOException {
        try {
            Files.createDirectories(folder.toAbsolutePath().getParent());
            for (String name : List.of("", "run", "logs")) {
                privateFolder(folder.resolve(name));
            }
        } catch (IOException e) {
            throw new StartException("cannot use " + folder + " for data (" + e + "). Choose another with --data.");
        }
        Path root = folder.toRealPath();
        FileLock lock = FileChannel.open(root.resolve("run/lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)
                .tryLock();
        if (lock == null) {
            throw new StartException(
                    "Spandrel is already running on " + root + ". Stop it, or choose another folder with --data.");
        }
        return new DataFolder(root, lock);
    }

    static Path privateFolder(Path folder) throws IOException {
        return Files.isDirectory(folder)
                ? folder
                : Files.createDirectory(
                        folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    }

    static void delete(Path tree) throws IOException {
        if (Files.exists(tree)) {
            try (Stream<Path> paths = Files.walk(tree)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }

    Path root() {
        return root;
    }

    Path run(String file) {
        return root.resolve("run").resolve(file);
    }

    Path log(String name) {
        return root.resolve("logs").resolve(name + ".log");
    }

    String adminToken() throws IOException {
        return secret("admin-token");
    }

    /** A random value that is made once, and that only its owner can read. */
    String secret(String name) throws IOException {
        Path file = root.resolve(name);
        if (!Files.exists(file) || Files.size(file) == 0) {
            byte[] bytes = new byte[32];
            RANDOM.nextBytes(bytes);
            Files.deleteIfExists(file);
            Files.createFile(file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
            Files.writeString(
                    file, HexFormat.of().formatHex(bytes) + "\n", StandardOpenOption.SYNC, StandardOpenOption.WRITE);
        }
        return Files.readString(file).strip();
    }

    /** Tells clients where the stack listens. */
    void writeEndpoints(Map<String, String> endpoints) throws IOException {
        Files.write(
                run("endpoints"),
                endpoints.entrySet().stream()
                        .map(entry -> entry.getKey() + "=" + entry.getValue())
                        .toList());
    }
}
