package dev.spandrel.gateway.results;

import dev.spandrel.contracts.events.Failure;
import dev.spandrel.contracts.events.Revision;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.gateway.Database;
import dev.spandrel.gateway.Problem;
import dev.spandrel.gateway.Signals;
import dev.spandrel.gateway.live.Status;
import dev.spandrel.gateway.live.StatusTracker;
import dev.spandrel.gateway.storage.AssessmentRow;
import dev.spandrel.gateway.storage.RevisionRow;
import dev.spandrel.gateway.storage.Sections;
import dev.spandrel.gateway.storage.StudyRow;
import dev.spandrel.store.MissingBlobException;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the results that a client wants, and waits for them if they are on their way. */
@Singleton
public class Results {
    private final Sections sections;
    private final Runs runs;
    private final Signals signals;
    private final StatusTracker tracker;

    Results(Sections sections, Runs runs, Signals signals, StatusTracker tracker) {
        this.sections = sections;
        this.runs = runs;
        this.signals = signals;
        this.tracker = tracker;
    }

    /** One revision's results, a what-if's, or else the latest once they have reached {@code atLeast}. */
    public record Wanted(@Nullable Long revision, @Nullable String whatIf, long atLeast) {
        public static Wanted ofRevision(long revision) {
            return new Wanted(revision, null, 0);
        }
    }

    /** Reads from the results. If their tables have gone from the store, it has them rebuilt and reads again. */
    public <T> CompletableFuture<T> read(String study, Wanted wanted, Instant limit, Function<Revision, T> reader) {
        return signals.until(
                study,
                limit,
                () -> Database.call(() -> find(study, wanted)).flatMap(result -> {
                    try {
                        return Optional.of(reader.apply(result));
                    } catch (MissingBlobException e) {
                        runs.rebuild(result.run());
                        return Optional.empty();
                    }
                }),
                () -> late(study));
    }

    /** The inputs that a result is of. */
    public Study study(Revision result) {
        return Database.call(() -> sections.study(result.study(), result.name(), result.inputs()));
    }

    /** Says where the latest revision is. */
    public Problem late(String study) {
        Status status = tracker.status(study);
        String where = status.behind()
                ? " Revision " + status.revision() + " is waiting for " + status.waitingFor() + "."
                : "";
        return new Problem(503, "The results are not ready", "Those results have not been computed yet." + where)
                .with("studyStatus", status);
    }

    private Optional<Revision> find(String id, Wanted wanted) {
        StudyRow study = StudyRow.get(id);
        if (wanted.whatIf() != null) {
            AssessmentRow row = AssessmentRow.of(id, wanted.whatIf());
            if (row == null) {
                throw WhatIfs.unknown();
            }
            return outcome(row);
        }
        if (wanted.revision() == null) {
            boolean reached = study.published >= Math.max(1, wanted.atLeast());
            boolean awaitsLatest = wanted.atLeast() <= study.revision;
            return reached || awaitsLatest
                    ? outcome(AssessmentRow.of(id, AssessmentRow.runOf(reached ? study.published : study.revision)))
                    : Optional.empty();
        }
        long revision = RevisionRow.get(id, wanted.revision()).number;
        AssessmentRow row = AssessmentRow.of(id, AssessmentRow.runOf(revision));
        Optional<Revision> known = outcome(row);
        // Only a revision that the live results have passed needs a side run.
        if (revision < study.published
                && (row == null
                        || known.filter(result -> !result.release().equals(Revision.RELEASE))
                                .isPresent())) {
            runs.past(id, revision);
            return Optional.empty();
        }
        return known;
    }

    private static Optional<Revision> outcome(@Nullable AssessmentRow row) {
        Failure failure = row == null ? null : row.failure();
        if (failure != null) {
            throw new Problem(
                            422,
                            "The revision could not be assessed",
                            "The " + failure.stage() + " stage failed: " + failure.cause())
                    .with("failure", failure);
        }
        return Optional.ofNullable(row).map(AssessmentRow::result);
    }
}
