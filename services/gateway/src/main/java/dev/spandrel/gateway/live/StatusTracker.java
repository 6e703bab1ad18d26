package dev.spandrel.gateway.live;

import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.Memo;
import dev.spandrel.contracts.events.CloudEvent;
import dev.spandrel.contracts.events.Failure;
import dev.spandrel.contracts.events.Run;
import dev.spandrel.contracts.events.StageProgress;
import dev.spandrel.contracts.events.TodaysTraffic;
import dev.spandrel.contracts.events.Topic;
import dev.spandrel.contracts.internal.events.RevisionReader;
import dev.spandrel.contracts.results.Stage;
import dev.spandrel.gateway.Database;
import dev.spandrel.gateway.Signals;
import dev.spandrel.gateway.intake.FeedPoller;
import dev.spandrel.gateway.storage.AssessmentRow;
import dev.spandrel.gateway.storage.StudyRow;
import io.smallrye.common.annotation.Blocking;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Follows the topics to know how far each revision has come. */
@Singleton
public class StatusTracker {
    private static final Logger LOG = Logger.getLogger(StatusTracker.class);

    private final Signals signals;
    private final FeedPoller feeds;
    private final RevisionReader reader = new RevisionReader();
    private final Memo<List<Object>, Long> reached = Memo.ofSize(100_000);
    private final Memo<String, StageProgress> progress = Memo.ofSize(10_000);

    /** By lineage. */
    private final Memo<String, TodaysTraffic> traffic = Memo.ofSize(10_000);

    StatusTracker(Signals signals, FeedPoller feeds) {
        this.signals = signals;
        this.feeds = feeds;
    }

    @Incoming("positions")
    @Blocking
    void take(ConsumerRecord<String, String> record) {
        if (record.value() == null) {
            return;
        }
        try {
            if (record.topic().equals(Topic.PROGRESS.topic())) {
                StageProgress step = CloudEvent.read(record.value(), StageProgress.class);
                note(step);
                signals.raise(step.study());
            } else {
                Run revision = reader.runOf(record.value());
                List<Object> key = List.of(revision.lineage(), record.topic());
                reached.put(key, Math.max(revision.revision(), reached.get(key, () -> 0L)));
                signals.raise(revision.study());
            }
        } catch (IllegalArgumentException e) {
            LOG.warnf("Skipping %s-%d at %d: %s", record.topic(), record.partition(), record.offset(), e.getMessage());
        }
    }

    private void note(StageProgress step) {
        TodaysTraffic today = step.today();
        if (today != null
                && today.revision() >= traffic.get(today.lineage(), () -> today).revision()) {
            traffic.put(today.lineage(), today);
        }
        if (step.total() > 0) {
            progress.put(step.study(), step);
        }
    }

    /** The newest traffic that is ahead of the study's results. */
    public @Nullable TodaysTraffic today(StudyRow row) {
        TodaysTraffic today = traffic.find(row.lineage);
        return today != null && today.revision() > row.published && today.revision() <= row.revision ? today : null;
    }

    public Status status(String study) {
        return Database.call(() -> status(StudyRow.get(study)));
    }

    public Status status(StudyRow row) {
        if (row.published == row.revision) {
            return new Status(
                    row.id, row.revision, row.published, false, null, null, null, null, feeds.warnings(row.id), null);
        }
        AssessmentRow run = AssessmentRow.of(row.id, AssessmentRow.runOf(row.revision));
        Failure failure = run == null ? null : run.failure();
        String stage = failure != null ? failure.stage() : waitingFor(row);
        StageProgress step = progress.find(row.id);
        boolean current = step != null
                && failure == null
                && step.revision() > row.published
                && step.stage().equals(stage);
        return new Status(
                row.id,
                row.revision,
                row.published,
                true,
                Objects.toString(row.behindSince, null),
                stage,
                current ? step : null,
                failure,
                feeds.warnings(row.id),
                today(row));
    }

    /** The step after the last topic that the latest revision has reached. */
    private String waitingFor(StudyRow row) {
        String waiting = "gateway";
        for (Stage stage : Stage.values()) {
            Long seen = reached.find(List.of(row.lineage, Topic.inputOf(stage).topic()));
            if (seen != null && seen >= row.revision) {
                waiting = Json.word(stage);
            }
        }
        return waiting;
    }
}
