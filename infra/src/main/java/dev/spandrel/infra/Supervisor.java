package dev.spandrel.infra;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** Starts the stack's processes, starts again any that dies, and stops them all. */
final class Supervisor {
    private static final Duration START_LIMIT = Duration.ofMinutes(10);
    private static final Duration QUIET = Duration.ofSeconds(30);
    private static final int START_ATTEMPTS = 3;
    private static final long LOG_BYTES = 20 << 20;

    private final DataFolder folder;
    private final Map<String, Process> running = new HashMap<>();
    private volatile List<Child> children = List.of();
    private volatile boolean stopping;

    Supervisor(DataFolder folder) {
        this.folder = folder;
    }

    /** Ends what a killed predecessor left running. A process id may have been reused, so its command must name this folder. */
    void stopLeftovers() throws IOException {
        List<ProcessHandle> left = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder.run(""), "*.pid")) {
            for (Path file : files) {
                String pid = Files.readString(file).strip();
                if (pid.matches("\\d{1,10}")) {
                    ProcessHandle.of(Long.parseLong(pid))
                            .filter(process ->
                                    process.info().commandLine().orElse("").contains(folder.root() + File.separator))
                            .ifPresent(left::add);
                }
                Files.delete(file);
            }
        }
        if (!left.isEmpty()) {
            System.err.println("Stopping " + left.size() + " processes that an earlier run left behind");
            end(left);
        }
    }

    /** Returns when all are ready. */
    void start(List<Child> all) throws IOException, InterruptedException {
        children = all;
        for (Child child : all) {
            launch(child);
        }
        Instant limit = Instant.now().plus(START_LIMIT);
        Map<String, Integer> deaths = new HashMap<>();
        // In order, so that the services are not asked while they wait for a server.
        for (Child child : all) {
            awaitReady(child, limit, deaths);
            System.err.println("  " + child.name() + " is up");
        }
    }

    private void awaitReady(Child child, Instant limit, Map<String, Integer> deaths)
            throws IOException, InterruptedException {
        Instant speak = Instant.now().plus(QUIET);
        while (true) {
            relaunchTheDead(deaths);
            Optional<String> obstacle = child.probe().obstacle();
            if (obstacle.isEmpty()) {
                return;
            }
            String report = child.name() + " is not ready: " + obstacle.get() + "; see " + folder.log(child.name());
            if (Instant.now().isAfter(limit)) {
                throw new StartException(report);
            }
            if (Instant.now().isAfter(speak)) {
                System.err.println("  " + report);
                speak = Instant.now().plus(QUIET);
            }
            Thread.sleep(250);
        }
    }

    private void relaunchTheDead(Map<String, Integer> deaths) throws IOException, InterruptedException {
        for (Child child : children) {
            if (hasDied(child)) {
                if (deaths.merge(child.name(), 1, Integer::sum) == START_ATTEMPTS) {
                    throw new StartException(child.name() + " keeps stopping; see " + folder.log(child.name()));
                }
                launch(child);
            }
        }
    }

    void watch() throws InterruptedException {
        while (!stopping) {
            Thread.sleep(1000);
            for (Child child : children) {
                try {
                    if (hasDied(child)) {
                        System.err.println(
                                child.name() + " stopped and is starting again; see " + folder.log(child.name()));
                        launch(child);
                    }
                    rotate(folder.log(child.name()));
                } catch (IOException | StartException e) {
                    System.err.println(child.name() + " could not start: " + e.getMessage());
                }
            }
        }
    }

    synchronized void stop() {
        stopping = true;
        System.err.println("Stopping");
        for (boolean servers : List.of(false, true)) {
            end(children.stream()
                    .filter(child -> child.server() == servers)
                    .flatMap(child -> Stream.ofNullable(running.get(child.name())))
                    .map(Process::toHandle)
                    .toList());
        }
        running.keySet().forEach(name -> folder.run(name + ".pid").toFile().delete());
    }

    private synchronized boolean hasDied(Child child) {
        return !stopping && !requireNonNull(running.get(child.name())).isAlive();
    }

    private synchronized void launch(Child child) throws IOException, InterruptedException {
        if (stopping) {
            throw new StartException("stopped before it was ready");
        }
        child.preparation().run();
        ProcessBuilder builder = new ProcessBuilder(child.command())
                .directory(folder.root().toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(
                        folder.log(child.name()).toFile()));
        builder.environment().putAll(child.environment());
        Process process = builder.start();
        running.put(child.name(), process);
        Files.writeString(folder.run(child.name() + ".pid"), process.pid() + "\n");
    }

    /** The process appends, so its log can be cut under it. */
    private static void rotate(Path log) throws IOException {
        if (log.toFile().length() > LOG_BYTES) {
            Files.copy(log, log.resolveSibling(log.getFileName() + ".1"), StandardCopyOption.REPLACE_EXISTING);
            Files.write(log, new byte[0]);
        }
    }

    private static void end(List<ProcessHandle> processes) {
        List<ProcessHandle> all = processes.stream()
                .flatMap(process -> Stream.concat(Stream.of(process), process.descendants()))
                .toList();
        processes.forEach(ProcessHandle::destroy);
        awaitExit(all, 8);
        all.forEach(ProcessHandle::destroyForcibly);
        awaitExit(all, 3);
    }

    private static void awaitExit(List<ProcessHandle> processes, int seconds) {
        Instant limit = Instant.now().plusSeconds(seconds);
        while (processes.stream().anyMatch(ProcessHandle::isAlive)
                && Instant.now().isBefore(limit)) {
            LockSupport.parkNanos(50_000_000);
        }
    }
}
