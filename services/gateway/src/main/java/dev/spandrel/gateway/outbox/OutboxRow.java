package dev.spandrel.gateway.outbox;

import dev.spandrel.contracts.events.Alert;
import dev.spandrel.contracts.events.CloudEvent;
import dev.spandrel.contracts.events.Revision;
import dev.spandrel.contracts.events.Topic;
import dev.spandrel.gateway.Database;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.util.Arrays;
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

    /** Takes a deleted study off the compacted topics. */
    public static void withdraw(String study) {
        Arrays.stream(Topic.values()).filter(Topic::isCompacted).forEach(topic -> add(topic.topic(), study, null));
    }

    private static void add(String topic, String study, @Nullable String event) {
        OutboxRow row = new OutboxRow();
        row.topic = topic;
        row.study = study;
        row.eventJson = event;
        row.persist();
    }

    Optional<Revision> revision() {
        return eventJson != null
                        && (topic.equals(Topic.STUDY_CHANGED.topic(false))
                                || topic.equals(Topic.STUDY_CHANGED.topic(true)))
                ? Optional.of(CloudEvent.read(eventJson, Revision.class))
                : Optional.empty();
    }
}
