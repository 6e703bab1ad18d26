package dev.spandrel.gateway.outbox;

import dev.spandrel.contracts.events.Topic;
import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.errors.TopicExistsException;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** Creates the topics that are missing, with the brokers' own numbers of partitions and copies. */
@Singleton
@Readiness
public class Topics implements HealthCheck {
    private static final Map<String, String> COMPACTED = Map.of(
            "cleanup.policy",
            "compact",
            "segment.ms",
            "600000",
            "segment.bytes",
            "16777216",
            "min.cleanable.dirty.ratio",
            "0.1");
    private static final Map<String, String> KEPT =
            Map.of("retention.ms", "604800000", "retention.bytes", "268435456", "segment.bytes", "16777216");
    private static final Map<String, String> BRIEF =
            Map.of("retention.ms", "3600000", "segment.ms", "600000", "segment.bytes", "16777216");

    private final Admin admin;
    private volatile boolean complete;

    Topics(@Identifier("default-kafka-broker") Map<String, Object> kafka) {
        Map<String, Object> settings = new HashMap<>(kafka);
        settings.put(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, 5000);
        settings.put(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, 5000);
        admin = Admin.create(settings);
    }

    /** Runs {@code beforeCreating} if any is missing, as its content is then lost too. */
    public void ensure(Runnable beforeCreating) {
        Set<String> present = admin.listTopics()
                .names()
                .toCompletionStage()
                .toCompletableFuture()
                .join();
        List<NewTopic> missing =
                wanted().filter(topic -> !present.contains(topic.name())).toList();
        if (!missing.isEmpty()) {
            complete = false;
            beforeCreating.run();
            try {
                admin.createTopics(missing)
                        .all()
                        .toCompletionStage()
                        .toCompletableFuture()
                        .join();
            } catch (CompletionException e) {
                if (!(e.getCause() instanceof TopicExistsException)) {
                    throw e;
                }
            }
        }
        complete = true;
    }

    private static Stream<NewTopic> wanted() {
        return Arrays.stream(Topic.values()).flatMap(topic -> {
            NewTopic main =
                    named(topic.topic(), topic.isCompacted() ? COMPACTED : topic == Topic.PROGRESS ? BRIEF : KEPT);
            return topic.hasSideTopic() ? Stream.of(main, named(topic.topic(true), BRIEF)) : Stream.of(main);
        });
    }

    private static NewTopic named(String name, Map<String, String> settings) {
        return new NewTopic(name, Optional.empty(), Optional.empty()).configs(settings);
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("Topics").status(complete).build();
    }

    @PreDestroy
    void close() {
        admin.close(Duration.ZERO);
    }
}
