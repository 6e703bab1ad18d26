package dev.spandrel.gateway.outbox;

import dev.spandrel.contracts.events.Alert;
import dev.spandrel.contracts.events.CloudEvent;
import dev.spandrel.contracts.events.Revision;
import dev.spandrel.contracts.events.Topic;
import dev.spandrel.contracts.internal.events.RevisionReader;
import dev.spandrel.gateway.Database;
import dev.spandrel.gateway.storage.AssessmentRow;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An event that is durable and not yet on its topic. One with no content is a tombstone. */
@Entity(name = "outbox")
public class OutboxRow extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public Long id;

    public String topic;
    public String study;
    public @Nullable String eventJson;
    public @Nullable String side;

    public static void add(Revision start) {
        Topic topic = Topic.STUDY_CHANGED;
        add(
                topic.topic(start.run().onSide()),
                start.study(),
                CloudEvent.write(topic, "gateway", start.run().eventId(topic), start.study(), start));
    }

    public static void add(Topic topic, String id, String study, Object data) {
        add(topic.topic(), study, CloudEvent.write(topic, "gateway", id, study, data));
    }

    public static void addAll(String study, List<Alert> alerts) {
        List<String> events = alerts.stream()
                .map(alert -> CloudEvent.write(Topic.ALERTS, "gateway", alert.id(), study, alert))
                .toList();
        Database.insertAll(
                "insert into outbox (study, topic, event_json) select ?2, ?3, value",
                events,
                study,
                Topic.ALERTS.topic());
    }

    /** Stops a study's work, and takes it off the compacted topics: each stage passes the tombstone on. */
    public static void withdraw(String study) {
        cancelSideRuns(study);
        add(Topic.STUDY_CHANGED.topic(), study, null);
    }

    public static void cancelSideRuns(String study) {
        AssessmentRow.pending(study).forEach(OutboxRow::cancel);
    }

    /** Deletes a side run, and stops what work there is on it. */
    public static void cancel(AssessmentRow run) {
        run.delete();
        if (run.isPending()) {
            add(Topic.STUDY_CHANGED.topic(true), run.study, null).side = run.run;
        }
    }

    private static OutboxRow add(String topic, String study, @Nullable String event) {
        OutboxRow row = new OutboxRow();
        row.topic = topic;
        row.study = study;
        row.eventJson = event;
        row.persist();
        return row;
    }

    /** Removes a study's oldest events, which come back if the transaction fails. */
    static List<OutboxRow> take(String study, int most) {
        return Database.select("""
                with taken as (
                  delete from outbox where id in (select id from outbox where study = ?1 order by id limit ?2) returning *)
                select topic, event_json, side from taken order by id
                """, study, most).stream()
                .map(Object[].class::cast)
                .map(cells -> {
                    OutboxRow row = new OutboxRow();
                    row.study = study;
                    row.topic = (String) cells[0];
                    row.eventJson = (String) cells[1];
                    row.side = (String) cells[2];
                    return row;
                })
                .toList();
    }

    Optional<Revision> revision(RevisionReader reader) {
        return eventJson != null
                        && (topic.equals(Topic.STUDY_CHANGED.topic(false))
                                || topic.equals(Topic.STUDY_CHANGED.topic(true)))
                ? Optional.of(reader.read(eventJson))
                : Optional.empty();
    }
}
