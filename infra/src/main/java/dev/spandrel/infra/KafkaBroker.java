package dev.spandrel.infra;

import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/** One node of a real Kafka cluster, as broker and controller. */
public final class KafkaBroker {
    // Fixed, so that running clients accept a cluster whose data was deleted.
    private static final String CLUSTER_ID = "c3BhbmRyZWwtbG9jYWwtMQ";

    private KafkaBroker() {}

    static Properties settings(int node, int port, List<Integer> controllers, Path data) {
        int copies = Math.min(3, controllers.size());
        Properties settings = new Properties();
        settings.setProperty("process.roles", "broker,controller");
        settings.setProperty("node.id", String.valueOf(node));
        settings.setProperty(
                "controller.quorum.voters",
                IntStream.range(0, controllers.size())
                        .mapToObj(i -> (i + 1) + "@" + Ports.HOST + ":" + controllers.get(i))
                        .collect(Collectors.joining(",")));
        settings.setProperty(
                "listeners",
                "PLAINTEXT://" + Ports.HOST + ":" + port + ",CONTROLLER://" + Ports.HOST + ":"
                        + controllers.get(node - 1));
        settings.setProperty("controller.listener.names", "CONTROLLER");
        settings.setProperty("log.dirs", data.toString());
        settings.setProperty("auto.create.topics.enable", "false");
        settings.setProperty("default.replication.factor", String.valueOf(copies));
        settings.setProperty("min.insync.replicas", String.valueOf(copies / 2 + 1));
        settings.setProperty("offsets.topic.replication.factor", String.valueOf(copies));
        settings.setProperty("offsets.topic.num.partitions", "2");
        settings.setProperty("num.partitions", "4");
        settings.setProperty("group.initial.rebalance.delay.ms", "0");
        // A node that was killed can register again only when its old session has ended.
        settings.setProperty("broker.heartbeat.interval.ms", "500");
        settings.setProperty("broker.session.timeout.ms", "4000");
        settings.setProperty("log.cleaner.dedupe.buffer.size", String.valueOf(4 << 20));
        settings.setProperty("log.index.size.max.bytes", String.valueOf(1 << 20));
        settings.setProperty("num.io.threads", "4");
        settings.setProperty("num.network.threads", "2");
        return settings;
    }

    public static void main(String[] args) throws Exception {
        Properties settings = new Properties();
        try (BufferedReader in = Files.newBufferedReader(Path.of(args[0]))) {
            settings.load(in);
        }
        String data = settings.getProperty("log.dirs");
        if (!Files.exists(Path.of(data, "meta.properties"))) {
            new Formatter()
                    .setPrintStream(System.out)
                    .setNodeId(Integer.parseInt(settings.getProperty("node.id")))
                    .setClusterId(CLUSTER_ID)
                    .setControllerListenerName("CONTROLLER")
                    .setReleaseVersion(MetadataVersion.latestProduction())
                    .setMetadataLogDirectory(data)
                    .addDirectory(data)
                    .run();
        }
        KafkaRaftServer server = new KafkaRaftServer(KafkaConfig.fromProps(settings, false), Time.SYSTEM);
        Runtime.getRuntime().addShutdownHook(new Thread(server::shutdown));
        try {
            server.startup();
        } catch (RuntimeException e) {
            // Its threads would keep a broken process alive, and then nothing would start it again.
            System.err.println("The broker could not start: " + e);
            Runtime.getRuntime().halt(1);
        }
        server.awaitShutdown();
    }
}
