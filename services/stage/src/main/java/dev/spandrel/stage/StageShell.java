package dev.spandrel.stage;

import com.mongodb.MongoException;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.Memo;
import dev.spandrel.contracts.binding.InvalidInputException;
import dev.spandrel.contracts.events.CloudEvent;
import dev.spandrel.contracts.events.Failure;
import dev.spandrel.contracts.events.Revision;
import dev.spandrel.contracts.events.Run;
import dev.spandrel.contracts.events.Topic;
import dev.spandrel.engines.Brief;
import dev.spandrel.engines.Engine;
import dev.spandrel.store.EventSender;
import dev.spandrel.store.Lanes;
import dev.spandrel.store.MissingBlobException;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordBatchMetadata;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jboss.logging.Logger;

/** A channel in, one engine, a channel out. */
@Singleton
class StageShell {
    private static final Logger LOG = Logger.getLogger(StageShell.class);
    private static final Duration RETRY = Duration.ofMillis(500);

    private final Engine engine;
    private final String name;
    private final Briefs briefs;
    private final FindingsWriter writer;
    private final EventSender sender;
    private final Marks marks;
    private final Membership membership;
    private final MeterRegistry meters;
    private final Timer timer;
    private final Counter failures;
    private final Lanes lanes;
    private final OldNetworks oldNetworks = new OldNetworks();
    private final Map<String, TopicPartition> partitions = new ConcurrentHashMap<>();

    /** The gateway repeats what is overdue, so a stage that computed each repeat would fall further behind. */
    private final Memo<String, Answer> lastAnswers = Memo.ofSize(4096);

    private record Answer(Revision asked, Revision assessed) {}

    StageShell(
            Engine engine,
            Briefs briefs,
            FindingsWriter writer,
            EventSender sender,
            Marks marks,
            @Identifier("membership") Membership membership,
            MeterRegistry meters,
            @ConfigProperty(name = "spandrel.workers") int workers) {
        this.engine = engine;
        this.name = Json.word(engine.stage());
        this.briefs = briefs;
        this.writer = writer;
        this.sender = sender;
        this.marks = marks;
        this.membership = membership;
        this.meters = meters;
        this.timer = Timer.builder("spandrel.stage.latency")
                .tag("stage", name)
                .publishPercentileHistogram()
                .register(meters);
        this.failures = meters.counter("spandrel.stage.failures", "stage", name);
        this.lanes = new Lanes(workers, this::process);
    }

    /** Returns at once, so that polling never waits for an engine; the batch is acknowledged when its work is out. */
    @SuppressWarnings("FutureReturnValueIgnored") // An acknowledgement that fails costs only a replay.
    @Incoming("revisions")
    CompletionStage<Void> take(Message<List<String>> batch) {
        ConsumerRecords<?, ?> records = batch.getMetadata(IncomingKafkaRecordBatchMetadata.class)
                .orElseThrow()
                .getRecords();
        List<Revision> revisions = new ArrayList<>();
        for (ConsumerRecord<?, ?> record : records) {
            // A tombstone says that a study was deleted.
            if (record.value() == null) {
                continue;
            }
            try {
                Revision revision = CloudEvent.read((String) record.value(), Revision.class);
                if (!revision.run().onSide()) {
                    partitions.put(revision.study(), new TopicPartition(record.topic(), record.partition()));
                }
                revisions.add(revision);
            } catch (IllegalArgumentException e) {
                meters.counter("spandrel.events.unreadable", "service", name).increment();
                LOG.warnf(
                        "Skipping %s-%d at %d: %s",
                        record.topic(), record.partition(), record.offset(), e.getMessage());
            }
        }
        lanes.offer(revisions).thenCompose(done -> batch.ack());
        return CompletableFuture.completedFuture(null);
    }

    private void process(Revision revision) {
        while (!Thread.currentThread().isInterrupted()) {
            try {
                if (!marks.isStale(revision.run())) {
                    assess(revision);
                }
                return;
            } catch (MongoException e) {
                LOG.warn("Waiting for the result store: " + e.getMessage());
                if (lanes.isOvertaken(revision)) {
                    return;
                }
                LockSupport.parkNanos(RETRY.toNanos());
            }
        }
    }

    private void assess(Revision revision) {
        Run run = revision.run();
        long start = System.nanoTime();
        Answer last = lastAnswers.find(run.lane());
        Revision known = last != null && !revision.rebuild() && last.asked().equals(revision) ? last.assessed() : null;
        Revision assessed;
        try {
            assessed = known != null ? known : compute(revision);
        } catch (MongoException e) {
            throw e;
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            fail(run, e);
            return;
        }
        // The process that has the study now may have published a newer revision already.
        if (run.onSide() || membership.owns(Objects.requireNonNull(partitions.get(run.study())))) {
            publish(Topic.resultsOf(engine.stage()), run, assessed);
            long took = System.nanoTime() - start;
            marks.advance(run);
            if (known == null) {
                timer.record(took, TimeUnit.NANOSECONDS);
                LOG.infof("Assessed in %d ms", took / 1_000_000);
            }
        }
    }

    private Revision compute(Revision revision) {
        long began = Memo.tick();
        Brief brief = briefs.of(revision, new ProgressEvents(sender, revision.run(), name));
        Revision assessed = writer.write(revision, engine.stage(), engine.assess(brief));
        oldNetworks.note(revision, brief.study().network().links().size(), began);
        lastAnswers.put(revision.run().lane(), new Answer(revision, assessed));
        return assessed;
    }

    private void fail(Run run, Throwable cause) {
        boolean lost = cause instanceof MissingBlobException;
        LOG.warn("The revision could not be assessed", cause);
        failures.increment();
        String reason =
                lost || cause instanceof InvalidInputException ? String.valueOf(cause.getMessage()) : cause.toString();
        publish(
                Topic.ASSESSMENT_FAILED,
                run,
                new Failure(
                        run.study(),
                        run.lineage(),
                        run.revision(),
                        run.side(),
                        name,
                        reason.substring(0, Math.min(reason.length(), 4000)),
                        lost));
    }

    private void publish(Topic topic, Run run, Object data) {
        sender.send(
                        topic.topic(run.onSide()),
                        run.study(),
                        CloudEvent.write(topic, name, run.eventId(topic), run.study(), data))
                .join();
    }

    @PreDestroy
    void stop() {
        lanes.close();
    }
}
