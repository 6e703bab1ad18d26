package dev.spandrel.gateway.results;

import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.events.Failure;
import dev.spandrel.contracts.events.Revision;
import dev.spandrel.contracts.events.Run;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What came of one run, or for a side run, the request that still waits. It can all be computed again. */
@Entity(name = "assessment")
public class AssessmentRow extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public Long id;

    public String study;
    public String run;
    public long revision;
    public @Nullable String requestJson;
    public @Nullable String resultJson;
    public @Nullable String failureJson;
    public Instant madeAt;
    public Instant sentAt;

    public static String runOf(long revision) {
        return "revision-" + revision;
    }

    static String runOf(Run run) {
        return Objects.requireNonNullElse(run.side(), runOf(run.revision()));
    }

    public static @Nullable AssessmentRow of(String study, String run) {
        return find("study = ?1 and run = ?2", study, run).firstResult();
    }

    static AssessmentRow findOrCreate(Run run) {
        AssessmentRow row = of(run.study(), runOf(run));
        if (row == null) {
            row = new AssessmentRow();
            row.study = run.study();
            row.run = runOf(run);
            row.revision = run.revision();
            row.madeAt = Instant.now();
            row.sentAt = row.madeAt;
        }
        return row;
    }

    public @Nullable Revision result() {
        return resultJson == null ? null : Json.read(resultJson, Revision.class);
    }

    public @Nullable Failure failure() {
        return failureJson == null ? null : Json.read(failureJson, Failure.class);
    }
}
