package dev.spandrel.contracts.events;

import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.results.Stage;
import java.util.List;

/** The Kafka topics. Each carries structured CloudEvents of one type, keyed by study. */
public enum Topic {
    /** A new revision: its cause, and the hash of each section. */
    STUDY_CHANGED(Revision.class),
    /** The event before it, plus the threat stage's tables by hash, and their headlines. */
    THREAT_ASSESSED(Revision.class),
    /** The same after the structural stage. */
    STRUCTURE_ASSESSED(Revision.class),
    /** The same after the consequence stage. */
    CONSEQUENCE_ASSESSED(Revision.class),
    /** The same after the decision stage: a revision's complete results. */
    DECISION_ASSESSED(Revision.class),
    /** A revision that could not be assessed. */
    ASSESSMENT_FAILED(Failure.class),
    /** How far long work has come. */
    PROGRESS(StageProgress.class),
    /** One event for each line that a result crosses. */
    ALERTS(Alert.class),
    /** Agencies' signed changes. */
    CHANGES(SignedChange.class),
    /** The signed changes and readings that were refused, and why. */
    REJECTED(Rejection.class),
    /** Loggers' signed readings. */
    READINGS(SignedReadings.class);

    private final Class<?> data;

    Topic(Class<?> data) {
        this.data = data;
    }

    public static Topic resultsOf(Stage stage) {
        return switch (stage) {
            case THREAT -> THREAT_ASSESSED;
            case STRUCTURAL -> STRUCTURE_ASSESSED;
            case CONSEQUENCE -> CONSEQUENCE_ASSESSED;
            case DECISION -> DECISION_ASSESSED;
        };
    }

    public static Topic inputOf(Stage stage) {
        return stage == Stage.THREAT
                ? STUDY_CHANGED
                : resultsOf(List.of(Stage.values()).get(stage.position() - 1));
    }

    public Class<?> data() {
        return data;
    }

    public String topic() {
        return "spandrel." + Json.word(this);
    }

    /** Side runs pass through the same stages on topics of their own. */
    public String topic(boolean side) {
        return side ? "spandrel.side." + Json.word(this) : topic();
    }

    /** A compacted topic keeps each study's latest event, and a tombstone once the study is deleted. */
    public boolean isCompacted() {
        return data == Revision.class;
    }

    public boolean hasSideTopic() {
        return data == Revision.class || data == Failure.class;
    }

    /** The CloudEvents type. */
    public String type() {
        return "dev.spandrel." + Json.word(this);
    }
}
