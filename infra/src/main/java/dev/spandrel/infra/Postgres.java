package dev.spandrel.infra;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A real PostgreSQL server, with its durable defaults and a password. */
final class Postgres {
    static final String USER = "spandrel";
    static final String PASSWORD = "postgres-password";

    private static final int NOBODY = 65_534;
    private static final List<String> NAMESPACE = List.of("unshare", "-U");
    private static final List<String> AS_NOBODY = List.of(
            "setpriv",
            "--reuid=" + NOBODY,
            "--regid=" + NOBODY,
            "--clear-groups",
            // The data folder and those above it are root's.
            "--securebits=+no_setuid_fixup",
            "--inh-caps=+dac_override",
            "--ambient-caps=+dac_override");

    private final DataFolder folder;
    private final Path programs;
    private final Path data;
    private final List<String> disguise;

    Postgres(DataFolder folder) throws IOException, InterruptedException {
        this.folder = folder;
        this.programs = folder.root().resolve("postgres-17");
        this.data = folder.root().resolve("postgres");
        this.disguise = disguise();
    }

    Child child(int port) {
        List<String> command = command(
                "postgres",
                "-D",
                data.toString(),
                "-p",
                String.valueOf(port),
                "-h",
                Ports.HOST,
                "-c",
                "unix_socket_directories=",
                "-c",
                // Each sensor writes to an index page of its own, and 10,000 of those take 80 MB.
                "shared_buffers=192MB",
                "-c",
                "max_wal_size=1GB",
                "-c",
                "max_connections=200");
        return new Child("postgres", true, command, Map.of(), this::prepare, Probe.ofPort(port));
    }

    private void prepare() throws IOException, InterruptedException {
        PostgresBinaries.unpack(programs);
        if (!Files.exists(data)) {
            Path partial = data.resolveSibling("postgres.partial");
            DataFolder.delete(partial);
            handOver(DataFolder.privateFolder(partial));
            folder.secret(PASSWORD);
            if (!succeeds(command(
                    "initdb",
                    "-D",
                    partial.toString(),
                    "-U",
                    USER,
                    "-A",
                    "scram-sha-256",
                    "--pwfile",
                    folder.root().resolve(PASSWORD).toString(),
                    "-E",
                    "UTF8",
                    "--no-locale"))) {
                throw new StartException("PostgreSQL could not make its data folder; see " + folder.log("postgres"));
            }
            Files.move(partial, data);
        }
        handOver(data);
        removeStaleLock();
    }

    /** After a reboot, the process id in the lock may belong to another program, and PostgreSQL would refuse to start. */
    private void removeStaleLock() throws IOException {
        Path lock = data.resolve("postmaster.pid");
        String pid = Files.exists(lock)
                ? Files.readAllLines(lock).stream().findFirst().orElse("")
                : "";
        boolean reused = pid.matches("\\d{1,10}")
                && ProcessHandle.of(Long.parseLong(pid))
                        .filter(process ->
                                !process.info().commandLine().orElse("").contains(data.toString()))
                        .isPresent();
        if (reused) {
            Files.delete(lock);
        }
    }

    /** PostgreSQL refuses to run as root. */
    private List<String> disguise() throws InterruptedException {
        if (!System.getProperty("user.name").equals("root")) {
            return List.of();
        }
        for (List<String> prefix : List.of(NAMESPACE, AS_NOBODY)) {
            if (succeeds(Stream.concat(prefix.stream(), Stream.of("true")).toList())) {
                return prefix;
            }
        }
        throw new StartException(
                "PostgreSQL cannot run as root, and neither unshare nor setpriv works here. Run as another user.");
    }

    /** The data must belong to the user that the server runs as. */
    private void handOver(Path tree) throws IOException {
        Integer owner = disguise.equals(AS_NOBODY) ? NOBODY : 0;
        if (!disguise.isEmpty() && !Files.getAttribute(tree, "unix:uid").equals(owner)) {
            try (Stream<Path> paths = Files.walk(tree)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.setAttribute(path, "unix:uid", owner, LinkOption.NOFOLLOW_LINKS);
                }
            }
        }
    }

    private List<String> command(String program, String... arguments) {
        List<String> command = new ArrayList<>(disguise);
        command.add(programs.resolve("bin").resolve(program).toString());
        command.addAll(List.of(arguments));
        return command;
    }

    private boolean succeeds(List<String> command) throws InterruptedException {
        try {
            return new ProcessBuilder(command)
                            .directory(folder.root().toFile())
                            .redirectErrorStream(true)
                            .redirectOutput(ProcessBuilder.Redirect.appendTo(
                                    folder.log("postgres").toFile()))
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException e) {
            return false;
        }
    }
}
