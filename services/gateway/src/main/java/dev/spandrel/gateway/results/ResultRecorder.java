package dev.spandrel.gateway.results;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.events.Cause;
import dev.spandrel.contracts.events.CloudEvent;
import dev.spandrel.contracts.events.Failure;
import dev.spandrel.contracts.events.Revision;
import dev.spandrel.contracts.events.Run;
import dev.spandrel.contracts.events.Topic;
import dev.spandrel.contracts.internal.events.RevisionReader;
import dev.spandrel.contracts.results.Stage;
import dev.spandrel.gateway.Database;
import dev.spandrel.gateway.Signals;
import dev.spandrel.gateway.outbox.OutboxRow;
import dev.spandrel.gateway.outbox.Relay;
import dev.spandrel.gateway.storage.AlertRow;
import dev.spandrel.gateway.storage.AssessmentRow;
import dev.spandrel.gateway.storage.NoticeRow;
import dev.spandrel.gateway.storage.RevisionRow;
import dev.spandrel.gateway.storage.Sections;
import dev.spandrel.gateway.storage.StudyRow;
import dev.spandrel.store.MissingBlobException;
import dev.spandrel.store.RevisionQueue;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Takes results and failures off the topics. Every replica sees every event, and a repeat changes nothing. */
@Singleton
class ResultRecorder {
    private static final Logger LOG = Logger.getLogger(ResultRecorder.class);

    private static final int NOTICE_WARNINGS = 20;

    private final Sections sections;
    private final AlertJudge judge;
    private final Runs runs;
    private final Relay relay;
    private final Signals signals;
    private final MeterRegistry meters;
    private final RevisionQueue queue;
    private final RevisionReader reader = new RevisionReader();

    ResultRecorder(
            Sections sections,
            AlertJudge judge,
            Runs runs,
            Relay relay,
            Signals signals,
            MeterRegistry meters,
            @ConfigProperty(name = "spandrel.workers") int workers) {
        this.sections = sections;
        this.judge = judge;
        this.runs = runs;
        this.relay = relay;
        this.signals = signals;
        this.meters = meters;
        this.queue = new RevisionQueue(workers, (result, turn) -> record(result));
    }

    /** What the event stream says of new results. */
    record Published(long revision, Cause cause, Map<String, JsonNode> headlines, List<String> warnings) {}

    /** An event that cannot be recorded now is dropped: its study stays behind, and is then published again. */
    @SuppressWarnings("FutureReturnValueIgnored") // No offset is committed, so nothing waits for the work.
    @Incoming("results")
    @Blocking
    void take(ConsumerRecord<String, String> record) {
        if (record.value() == null) {
            return;
        }
        try {
            if (record.topic().endsWith(Json.word(Topic.ASSESSMENT_FAILED))) {
                record(CloudEvent.read(record.value(), Failure.class));
            } else {
                // Queued, since comparing a city's verdicts takes seconds.
                queue.offer(List.of(reader.read(record.value())));
            }
        } catch (RuntimeException e) {
            LOG.warnf("Skipping %s-%d at %d: %s", record.topic(), record.partition(), record.offset(), e.getMessage());
        }
    }

    @PreDestroy
    void stop() {
        queue.close();
    }

    void record(@Observes Failure failure) {
        Run run = failure.run();
        Database.run(() -> {
            StudyRow study = StudyRow.locked(run.study());
            if (study != null && isWanted(study, run)) {
                fail(study, failure);
            }
        });
        relay.wake(run.study());
        signals.raise(run.study());
    }

    private void record(Revision result) {
        if (result.findings().size() != Stage.values().length) {
            throw new IllegalArgumentException("it lacks the findings of a stage");
        }
        try {
            boolean settled;
            do {
                settled = tryToRecord(result);
            } while (!settled);
        } catch (MissingBlobException e) {
            LOG.warn("Publishing again: " + e.getMessage());
            runs.rebuild(result.run());
            relay.wake(result.study());
        }
        signals.raise(result.study());
    }

    /** Judges alerts before it takes the study's lock. Returns false if another replica recorded a result meanwhile. */
    private boolean tryToRecord(Revision result) {
        StudyRow seen = Database.call(() -> {
                    StudyRow study = StudyRow.findById(result.study());
                    return Optional.ofNullable(study).filter(row -> rowIfNew(row, result) != null);
                })
                .orElse(null);
        if (seen == null) {
            return true;
        }
        AlertJudge.Verdict verdict = result.run().onSide() ? null : judge.judge(result, seen.published);
        boolean settled = Database.call(() -> {
            StudyRow study = StudyRow.locked(result.study());
            AssessmentRow row = study == null ? null : rowIfNew(study, result);
            if (study == null || row == null) {
                return true;
            }
            if (verdict != null) {
                if (study.published != seen.published) {
                    return false;
                }
                publish(study, result, verdict);
            }
            row.resultJson = Json.write(withoutHeadlines(result));
            row.failureJson = null;
            row.persist();
            return true;
        });
        if (verdict != null && !verdict.alerts().isEmpty()) {
            relay.wake(result.study());
        }
        return settled;
    }

    /** They are most of an event, and the notice has them. */
    private static Revision withoutHeadlines(Revision result) {
        return new Revision(
                result.study(),
                result.lineage(),
                result.revision(),
                result.side(),
                result.name(),
                result.at(),
                result.cause(),
                result.release(),
                result.rebuild(),
                result.inputs(),
                result.findings(),
                result.tables(),
                Map.of(),
                result.warnings());
    }

    private static boolean isWanted(StudyRow study, Run run) {
        return study.lineage.equals(run.lineage())
                && run.revision() <= study.revision
                && (run.onSide()
                        ? AssessmentRow.of(run.study(), AssessmentRow.runOf(run)) != null
                        : run.revision() >= study.published);
    }

    private void fail(StudyRow study, Failure failure) {
        if (failure.willRetry()) {
            runs.rebuild(failure.run());
            return;
        }
        AssessmentRow row = AssessmentRow.findOrCreate(failure.run());
        if (row.resultJson == null && row.failureJson == null) {
            row.failureJson = Json.write(failure);
            row.persist();
            if (!failure.run().onSide()) {
                NoticeRow.add(study.id, "failed", failure);
            }
        }
    }

    /** The row in which the result belongs, unless it is not wanted or is known already. */
    private static @Nullable AssessmentRow rowIfNew(StudyRow study, Revision result) {
        if (!isWanted(study, result.run())) {
            return null;
        }
        AssessmentRow row = AssessmentRow.findOrCreate(result.run());
        Revision known = row.result();
        // The store may have lost tables that other methods computed, and then the new ones must take their place.
        return known == null || (result.release().equals(Revision.RELEASE) && !isSame(known, result)) ? row : null;
    }

    private static boolean isSame(Revision known, Revision result) {
        return known.release().equals(result.release())
                && known.tables().equals(result.tables())
                && known.findings().equals(result.findings());
    }

    private void publish(StudyRow study, Revision result, AlertJudge.Verdict verdict) {
        AlertRow.addAll(study.id, result.revision(), verdict.alerts());
        OutboxRow.addAll(study.id, verdict.alerts());
        NoticeRow.addAll(study.id, "alert", verdict.alerts());
        Instant made = Instant.parse(result.cause().time());
        if (result.revision() > study.published) {
            meters.timer("spandrel.change.latency").record(Duration.between(made, Instant.now()));
        }
        if (verdict.statesJson() != null) {
            study.alertStatesAre(verdict.statesJson());
        }
        study.published = result.revision();
        study.release = result.release();
        study.behindSince = study.published == study.revision
                ? null
                : Instant.parse(RevisionRow.get(study.id, study.published + 1)
                        .head()
                        .cause()
                        .time());
        NoticeRow.add(
                study.id,
                NoticeRow.RESULTS,
                new Published(result.revision(), result.cause(), result.headlines(), firstWarnings(result)));
    }

    private List<String> firstWarnings(Revision result) {
        return Stream.concat(
                        result.warnings().stream(), sections.warnings(result.study(), result.inputs()).texts().stream())
                .limit(NOTICE_WARNINGS)
                .toList();
    }
}
