package dev.spandrel.stage;

import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.events.Revision;
import dev.spandrel.contracts.results.Stage;
import dev.spandrel.contracts.results.TrafficTables;
import dev.spandrel.engines.Brief;
import dev.spandrel.engines.Engine;
import dev.spandrel.engines.Findings;
import dev.spandrel.store.EventSender;
import dev.spandrel.store.RevisionQueue;
import dev.spandrel.store.StudyCache;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;

/** Reads a revision's inputs, runs the engine and stores what it finds. */
@Singleton
class Assessor {
    /** One study's old revisions may take this share of the budget. */
    private static final int SHARES = 4;

    private final Stage stage;
    private final Briefs inputs;
    private final FindingsWriter writer;
    private final EventSender sender;
    private final StudyCache<StudyWork> studies;

    Assessor(StageEngine engine, Briefs inputs, FindingsWriter writer, EventSender sender) {
        stage = engine.stage();
        this.inputs = inputs;
        this.writer = writer;
        this.sender = sender;
        studies = StudyCache.ofProcess(() -> new StudyWork(engine.factory()));
    }

    Revision assess(Revision revision, RevisionQueue.Turn turn) {
        StudyWork work = studies.of(revision.study());
        Checkpoint checkpoint = new Checkpoint(
                turn,
                new ProgressEvents(
                        sender,
                        revision.run(),
                        Json.word(stage),
                        flows -> writer.write(TrafficTables.LINK_FLOWS, flows, work)));
        Engine engine = work.caches().engine();
        Brief brief = checkpoint.guard(inputs.of(revision, work, checkpoint));
        // Weighed first, so that room is made for the work, and a run that is overtaken leaves its part to the next.
        studies.keep(revision.study(), work, work.grow(brief, studies.budgetBytes() / SHARES));
        Findings findings = revision.run().onSide() ? onHalfTheCores(() -> engine.assess(brief)) : engine.assess(brief);
        return writer.write(revision, stage, findings, work);
    }

    /** An engine's parallel steps run in the pool that it was called in, which leaves the common pool to live revisions. */
    static <T> T onHalfTheCores(Supplier<T> work) {
        ForkJoinPool pool = new ForkJoinPool(Math.max(1, Runtime.getRuntime().availableProcessors() / 2));
        try {
            return CompletableFuture.supplyAsync(work, pool).join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            pool.shutdown();
        }
    }
}
