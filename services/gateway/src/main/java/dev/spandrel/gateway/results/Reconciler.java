package dev.spandrel.gateway.results;

import dev.spandrel.contracts.events.Revision;
import dev.spandrel.gateway.Chores;
import dev.spandrel.gateway.Database;
import dev.spandrel.gateway.history.StudyRow;
import dev.spandrel.gateway.outbox.OutboxRow;
import dev.spandrel.gateway.outbox.Relay;
import dev.spandrel.gateway.outbox.Topics;
import dev.spandrel.store.Blob;
import dev.spandrel.store.BlobStore;
import dev.spandrel.store.MissingBlobException;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.health.Readiness;
import org.jspecify.annotations.Nullable;

/** Publishes again whatever is overdue or lost, so that no fault needs a person to mend it. */
@Singleton
class Reconciler {
    /** Its absence shows that the result store was emptied. */
    static final Blob WITNESS = Blob.json("spandrel");

    private static final Duration OVERDUE = Duration.ofSeconds(6);
    private static final Duration RETRY_FAILED = Duration.ofMinutes(5);

    private final Topics topics;
    private final BlobStore store;
    private final Relay relay;

    Reconciler(@Readiness Topics topics, BlobStore store, Relay relay) {
        this.topics = topics;
        this.store = store;
        this.relay = relay;
    }

    @Scheduled(every = "2s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void topics() {
        Chores.attempt("the check of the topics", () -> topics.ensure(() -> publishAll(false)));
    }

    @Scheduled(every = "2s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void resultStore() {
        Chores.attempt("the check of the result store", () -> {
            try {
                store.get(WITNESS.hash());
            } catch (MissingBlobException e) {
                store.distrust();
                publishAll(true);
                store.put(List.of(WITNESS));
            }
        });
    }

    @Scheduled(every = "2s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void overdue() {
        Instant due = Instant.now().minus(OVERDUE);
        Chores.attempt("the check for overdue results", () -> {
            for (StudyRow study : Database.call(() -> StudyRow.<StudyRow>list(
                    "sentAt < ?1 and (published < revision or release <> ?2)", due, Revision.RELEASE))) {
                Database.run(() -> chase(StudyRow.locked(study.id)));
            }
            Database.run(() -> AssessmentRow.<AssessmentRow>list(
                            "requestJson is not null and resultJson is null and failureJson is null and sentAt < ?1",
                            due)
                    .stream()
                    .filter(side -> !isQueued(side.study))
                    .forEach(side -> Runs.again(side, false)));
            relay.wake();
        });
    }

    private static void chase(@Nullable StudyRow study) {
        if (study == null || isQueued(study.id)) {
            return;
        }
        AssessmentRow run = AssessmentRow.of(study.id, AssessmentRow.runOf(study.revision));
        // A failure may have been a want of memory, so it is tried again, though seldom.
        if (Instant.now().isAfter(study.sentAt.plus(run != null && run.failureJson != null ? RETRY_FAILED : OVERDUE))) {
            Runs.again(study, false);
        }
    }

    private static boolean isQueued(String study) {
        return OutboxRow.count("study", study) > 0;
    }

    private void publishAll(boolean rebuild) {
        for (StudyRow each : Database.call(StudyRow::all)) {
            Database.run(
                    () -> Optional.ofNullable(StudyRow.locked(each.id)).ifPresent(study -> Runs.again(study, rebuild)));
        }
        relay.wake();
    }
}
