package dev.spandrel.stage;

import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.events.CloudEvent;
import dev.spandrel.contracts.events.Revision;
import dev.spandrel.contracts.events.Run;
import dev.spandrel.contracts.events.Topic;
import dev.spandrel.contracts.internal.events.RevisionReader;
import dev.spandrel.store.EventSender;
import dev.spandrel.store.RevisionQueue;
import dev.spandrel.store.Withdrawal;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordBatchMetadata;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jboss.logging.Logger;

/** Connects one engine to its topics: a channel in and a channel out. */
@Singleton
class StageShell implements StageWorker.Output {
    private static final Logger LOG = Logger.getLogger(StageShell.class);

    private static final String SIDE_TOPICS = "spandrel.side.";

    private final String name;
    private final EventSender sender;
    private final PublishedRevisions published;
    private final Membership membership;
    private final MeterRegistry meters;
    private final RevisionQueue queue;
    private final RevisionReader reader = new RevisionReader();
    private final Map<String, TopicPartition> partitions = new ConcurrentHashMap<>();

    StageShell(
            StageEngine engine,
            Assessor assessor,
            EventSender sender,
            PublishedRevisions published,
            @Identifier("membership") Membership membership,
            MeterRegistry meters,
            @ConfigProperty(name = "spandrel.workers") int workers) {
        this.name = Json.word(engine.stage());
        this.sender = sender;
        this.published = published;
        this.membership = membership;
        this.meters = meters;
        this.queue = new RevisionQueue(workers, new StageWorker(engine.stage(), assessor::assess, this, meters));
    }

    /** Returns at once, so that polling never waits for an engine; the batch is acknowledged when its work is out. */
    @SuppressWarnings("FutureReturnValueIgnored") // An acknowledgement that fails costs only a replay.
    @Incoming("revisions")
    CompletionStage<Void> take(Message<List<String>> batch) {
        ConsumerRecords<?, ?> records = batch.getMetadata(IncomingKafkaRecordBatchMetadata.class)
                .orElseThrow()
                .getRecords();
        List<Revision> revisions = new ArrayList<>();
        List<CompletableFuture<?>> work = new ArrayList<>();
        for (ConsumerRecord<?, ?> record : records) {
            if (record.key() != null && !record.topic().startsWith(SIDE_TOPICS)) {
                partitions.put(record.key().toString(), new TopicPartition(record.topic(), record.partition()));
            }
            if (record.value() != null) {
                read(record).ifPresent(revisions::add);
            } else if (record.key() != null) {
                Withdrawal withdrawal = Withdrawal.of(record);
                revisions.removeIf(earlier -> earlier.run().lane().equals(withdrawal.key()));
                work.add(queue.withdraw(withdrawal));
            }
        }
        work.add(queue.offer(revisions));
        CompletableFuture.allOf(work.toArray(CompletableFuture<?>[]::new)).thenCompose(done -> batch.ack());
        return CompletableFuture.completedFuture(null);
    }

    private Optional<Revision> read(ConsumerRecord<?, ?> record) {
        try {
            return Optional.of(reader.read((String) record.value()));
        } catch (IllegalArgumentException e) {
            meters.counter("spandrel.events.unreadable", "service", name).increment();
            LOG.warnf("Skipping %s-%d at %d: %s", record.topic(), record.partition(), record.offset(), e.getMessage());
            return Optional.empty();
        }
    }

    @Override
    public boolean isStale(Run run) {
        return !run.onSide() && (!owns(run.study()) || published.isStale(run));
    }

    /** The replica that has the study now may have published a newer revision already. */
    private boolean owns(String study) {
        TopicPartition partition = partitions.get(study);
        return partition != null && membership.owns(partition);
    }

    @Override
    public void publish(Topic topic, Run run, Object data) {
        String event = CloudEvent.write(topic, name, run.eventId(topic), run.study(), data);
        sender.send(topic.topic(run.onSide()), run.study(), event).join();
        if (topic.isCompacted()) {
            published.advance(run);
        }
    }

    @Override
    public void withdraw(Topic topic, Withdrawal withdrawal) {
        if (withdrawal.side() != null) {
            sender.send(topic.topic(true), withdrawal).join();
        } else if (owns(withdrawal.study())) {
            sender.send(topic.topic(), withdrawal).join();
        }
    }

    @PreDestroy
    void stop() {
        queue.close();
    }
}
