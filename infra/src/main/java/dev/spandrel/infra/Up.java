package dev.spandrel.infra;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Starts the whole platform on this machine, and keeps it running until it is told to stop. */
@Command(name = "spandrel up", description = "Start the platform on this machine. Ctrl-C stops it.")
public final class Up implements Callable<Integer> {
    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port of the dashboard and the API (default: ${DEFAULT-VALUE}).")
    int port = 8080;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where everything is kept (default: SPANDREL_DATA, or .spandrel beside this command).")
    @Nullable
    Path data;

    @Option(
            names = "--kafka-port",
            paramLabel = "PORT",
            description = "The broker's port (default: 9092 if it is free, else any).")
    @Nullable
    Integer kafkaPort;

    @Option(names = "--replicas", paramLabel = "N", description = "Run this many of each service (default: 1).")
    int replicas = 1;

    @Option(names = "--brokers", paramLabel = "N", description = "Run this many Kafka brokers (default: 1).")
    int brokers = 1;

    @Option(names = "--no-demo", description = "Do not load the demo on the first start.")
    boolean noDemo;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    public static void main(String[] args) {
        System.exit(new CommandLine(new Up())
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    System.err.println(
                            "spandrel: " + (failure instanceof StartException ? failure.getMessage() : failure));
                    return 1;
                })
                .execute(args));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (replicas < 1 || replicas > 9 || brokers < 1 || brokers > 9) {
            System.err.println("spandrel: --replicas and --brokers must be from 1 to 9");
            return 2;
        }
        long start = System.nanoTime();
        Path home = Path.of(System.getProperty("spandrel.home", "."));
        String fallback = Objects.requireNonNullElse(
                System.getenv("SPANDREL_DATA"), home.resolve(".spandrel").toString());
        DataFolder folder = DataFolder.open(data != null ? data : Path.of(fallback));
        Supervisor supervisor = new Supervisor(folder);
        supervisor.stopLeftovers();
        Ports ports = new Ports();
        ports.claim(port, "--port");

        Stack stack = new Stack(home, folder, ports);
        List<Child> children = new ArrayList<>(stack.servers(brokers, kafkaPort));
        children.addAll(stack.services(replicas, port));
        folder.writeEndpoints(stack.endpoints());
        Runtime.getRuntime().addShutdownHook(new Thread(supervisor::stop));
        System.err.println("Starting; data and logs are in " + folder.root());
        supervisor.start(children);

        String url = "http://127.0.0.1:" + port;
        if (!noDemo) {
            Demo.loadOnce(home, folder, url);
        }
        System.out.printf(
                "Ready in %d s: %s/#token=%s%n", (System.nanoTime() - start) / 1_000_000_000, url, folder.adminToken());
        supervisor.watch();
        return 0;
    }
}
