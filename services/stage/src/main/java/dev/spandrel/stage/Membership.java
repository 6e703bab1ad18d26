package dev.spandrel.stage;

import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.common.TopicPartition;

/** This process's place in its stage's consumer group. */
@Singleton
@Identifier("membership")
class Membership implements KafkaConsumerRebalanceListener {
    private final PublishedRevisions published;
    private volatile Set<TopicPartition> owned = Set.of();
    private volatile boolean joined;

    Membership(PublishedRevisions published) {
        this.published = published;
    }

    @Override
    public void onPartitionsAssigned(Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
        published.forget();
        owned = Set.copyOf(consumer.assignment());
        joined = true;
    }

    @Override
    public void onPartitionsRevoked(Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
        owned = owned.stream()
                .filter(partition -> !partitions.contains(partition))
                .collect(Collectors.toSet());
        published.store();
    }

    boolean owns(TopicPartition partition) {
        return owned.contains(partition);
    }

    boolean hasJoined() {
        return joined;
    }
}
