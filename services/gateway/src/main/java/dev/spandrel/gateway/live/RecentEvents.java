package dev.spandrel.gateway.live;

import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import jakarta.inject.Singleton;
import java.util.Collection;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.common.TopicPartition;

/**
 * Starts a replica near the end of each topic, so that a long history does not delay it. Whatever it skips and
 * still needs is overdue, and is published again.
 */
@Singleton
@Identifier("recent")
class RecentEvents implements KafkaConsumerRebalanceListener {
    private static final int EVENTS = 25;

    @Override
    public void onPartitionsAssigned(Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
        consumer.endOffsets(partitions)
                .forEach((partition, end) -> consumer.seek(partition, Math.max(0, end - EVENTS)));
    }
}
