package dev.spandrel.infra;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lays out the processes of the local stack. A server that the environment names is used in place of the local one. */
final class Stack {
    private static final String KAFKA = "KAFKA_BOOTSTRAP_SERVERS";
    private static final String POSTGRES = "QUARKUS_DATASOURCE_JDBC_URL";
    private static final String MONGO = "QUARKUS_MONGODB_CONNECTION_STRING";
    private static final List<String> SERVICES = List.of("gateway", "threat", "structural", "consequence", "decision");
    private static final String SERIAL = "-XX:+UseSerialGC";
    private static final String QUICK_COMPILER = "-XX:TieredStopAtLevel=1";

    /** With less inlining than usual, or compiling would take a third of the CPU for thousands of changes. */
    private static final List<String> OPTIMISING_COMPILER = List.of(
            "-XX:CICompilerCount=2", "-XX:FreqInlineSize=80", "-XX:InlineSmallCode=500", "-XX:MaxInlineLevel=6");

    /** By default it starts marking at less than the heap holds just after it has grown, and so never stops. */
    private static final List<String> CONCURRENT_COLLECTOR =
            List.of("-XX:+UseG1GC", "-XX:-G1UseAdaptiveIHOP", "-XX:InitiatingHeapOccupancyPercent=75");

    private final Path home;
    private final DataFolder folder;
    private final Ports ports;
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Map<String, String> shared = new HashMap<>();
    private final Map<String, String> forGateway = new HashMap<>();
    private final Map<String, String> endpoints = new LinkedHashMap<>();

    Stack(Path home, DataFolder folder, Ports ports) {
        this.home = home.toAbsolutePath();
        this.folder = folder;
        this.ports = ports;
    }

    Map<String, String> endpoints() {
        return endpoints;
    }

    List<Child> servers(int brokers, @Nullable Integer kafkaPort) throws IOException, InterruptedException {
        List<Child> servers = new ArrayList<>();
        if (System.getenv(KAFKA) == null) {
            servers.addAll(kafka(brokers, kafkaPort));
        } else {
            endpoints.put("kafka", System.getenv(KAFKA));
        }
        if (System.getenv(MONGO) == null) {
            int port = ports.any();
            List<String> command =
                    tool(DocumentStore.class, folder.root().resolve("results").toString(), String.valueOf(port));
            servers.add(new Child("store", true, command, Map.of(), Child.Preparation.NONE, Probe.ofPort(port)));
            shared.put(MONGO, "mongodb://" + Ports.HOST + ":" + port + "/?heartbeatFrequencyMS=2000");
            endpoints.put("store", "mongodb://" + Ports.HOST + ":" + port);
        }
        if (System.getenv(POSTGRES) == null) {
            int port = ports.any();
            servers.add(new Postgres(folder).child(port));
            forGateway.put(POSTGRES, "jdbc:postgresql://" + Ports.HOST + ":" + port + "/postgres");
            forGateway.put("QUARKUS_DATASOURCE_USERNAME", Postgres.USER);
            forGateway.put("QUARKUS_DATASOURCE_PASSWORD", folder.secret(Postgres.PASSWORD));
            endpoints.put("postgres", forGateway.get(POSTGRES));
        }
        return servers;
    }

    private List<Child> kafka(int brokers, @Nullable Integer firstPort) throws IOException {
        List<Integer> listeners = new ArrayList<>(
                List.of(firstPort == null ? ports.preferring(9092) : ports.claim(firstPort, "--kafka-port")));
        IntStream.range(1, brokers).forEach(more -> listeners.add(ports.any()));
        List<Integer> controllers =
                IntStream.range(0, brokers).mapToObj(each -> ports.any()).toList();
        Path data = folder.root().resolve("kafka");
        if (Files.exists(data.resolve("1"))
                && (!Files.exists(data.resolve("" + brokers)) || Files.exists(data.resolve("" + (brokers + 1))))) {
            // A cluster cannot change its size this way, and the gateway publishes every study again.
            DataFolder.delete(data);
        }
        List<Child> nodes = new ArrayList<>();
        for (int node = 1; node <= brokers; node++) {
            int port = listeners.get(node - 1);
            Path settings = folder.run(numbered("kafka", node) + ".properties");
            try (Writer out = Files.newBufferedWriter(settings)) {
                KafkaBroker.settings(node, port, controllers, data.resolve("" + node))
                        .store(out, null);
            }
            nodes.add(new Child(
                    numbered("kafka", node),
                    true,
                    tool(KafkaBroker.class, settings.toString()),
                    Map.of(),
                    Child.Preparation.NONE,
                    Probe.ofPort(port)));
        }
        String addresses =
                listeners.stream().map(port -> Ports.HOST + ":" + port).collect(Collectors.joining(","));
        shared.put(KAFKA, addresses);
        endpoints.put("kafka", addresses);
        return nodes;
    }

    List<Child> services(int replicas, int gatewayPort) throws IOException {
        forGateway.put("SPANDREL_ADMIN_TOKEN", folder.adminToken());
        List<Child> services = new ArrayList<>();
        for (String service : SERVICES) {
            boolean gateway = service.equals("gateway");
            for (int replica = 1; replica <= replicas; replica++) {
                int port = gateway && replica == 1 ? gatewayPort : ports.any();
                Map<String, String> environment = new HashMap<>(shared);
                environment.putAll(gateway ? forGateway : Map.of());
                environment.put("QUARKUS_HTTP_HOST", Ports.HOST);
                environment.put("QUARKUS_HTTP_PORT", String.valueOf(port));
                environment.put("SPANDREL_REPLICA", String.valueOf(replica));
                // A stage's caches of a city are large, and the serial collector would pause for seconds to walk them.
                List<String> command = java("-XX:MaxRAMPercentage=15");
                command.addAll(gateway ? List.of(SERIAL) : CONCURRENT_COLLECTOR);
                // The stages repay the optimising compiler, once their code has proved hot.
                command.addAll(gateway ? List.of(QUICK_COMPILER) : OPTIMISING_COMPILER);
                command.addAll(List.of(
                        "-jar",
                        home.resolve("services/" + service + "/target/quarkus-app/quarkus-run.jar")
                                .toString()));
                String url = "http://" + Ports.HOST + ":" + port;
                endpoints.put(numbered(service, replica), url);
                services.add(new Child(
                        numbered(service, replica),
                        false,
                        command,
                        environment,
                        Child.Preparation.NONE,
                        Probe.ofService(http, url)));
            }
        }
        return services;
    }

    private List<String> tool(Class<?> main, String... arguments) {
        List<String> command =
                java("-Xmx512m", SERIAL, QUICK_COMPILER, "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn");
        command.addAll(List.of(
                "-cp",
                home.resolve("infra/target/spandrel-infra.jar")
                        + File.pathSeparator
                        + home.resolve("infra/target/lib/*"),
                main.getName()));
        command.addAll(List.of(arguments));
        return command;
    }

    private List<String> java(String... options) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                // By this a later run knows the process as one of this folder's.
                "-Dspandrel.data=" + folder.root() + File.separator,
                "-Xms96m",
                "-XX:-UsePerfData"));
        command.addAll(List.of(options));
        return command;
    }

    private static String numbered(String name, int number) {
        return number == 1 ? name : name + "-" + number;
    }
}
