package dev.spandrel.gateway.results;

import dev.spandrel.contracts.events.Revision;
import dev.spandrel.gateway.BackgroundTasks;
import dev.spandrel.gateway.Database;
import dev.spandrel.gateway.live.StatusTracker;
import dev.spandrel.gateway.outbox.OutboxRow;
import dev.spandrel.gateway.storage.AssessmentRow;
import dev.spandrel.gateway.storage.MapStore;
import dev.spandrel.gateway.storage.RevisionRow;
import dev.spandrel.gateway.storage.Sections;
import dev.spandrel.gateway.storage.StudyRow;
import dev.spandrel.store.BlobStore;
import dev.spandrel.store.MapChunks;
import dev.spandrel.store.MissingBlobException;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Bounds the disk: drops old results, what-ifs, stream entries and maps that nothing names. Revisions and alerts stay. */
@Singleton
class Retention {
    private static final int NOTICES = 5000;
    private static final Duration SIDE_RUNS = Duration.ofHours(1);

    private final BlobStore store;
    private final ResultTables tables;
    private final Sections sections;
    private final MapStore maps;
    private final StatusTracker tracker;
    private final int keepResults;

    /** When each chunk was first seen with nothing referring to it. */
    private Map<String, Instant> unwanted = Map.of();

    Retention(
            BlobStore store,
            ResultTables tables,
            Sections sections,
            MapStore maps,
            StatusTracker tracker,
            @ConfigProperty(name = "spandrel.keep-results") int keepResults) {
        this.store = store;
        this.tables = tables;
        this.sections = sections;
        this.maps = maps;
        this.tracker = tracker;
        this.keepResults = Math.max(1, keepResults);
    }

    @Scheduled(
            every = "${spandrel.sweep-every}",
            delayed = "${spandrel.sweep-every}",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void sweep() {
        BackgroundTasks.attempt("the sweep", () -> {
            Database.run(this::dropRows);
            dropChunks();
        });
    }

    private void dropRows() {
        Database.update("""
                delete from assessment where id in (
                  select id from (
                    select id, row_number() over (partition by study, result_json is null order by revision desc) as age
                    from assessment where request_json is null) as ranked
                  where age > ?1)
                """, keepResults);
        AssessmentRow.<AssessmentRow>list(
                        "requestJson is not null and madeAt < ?1", Instant.now().minus(SIDE_RUNS))
                .forEach(OutboxRow::cancel);
        Database.update("delete from section where draft_since < now() - interval '2 hours'");
        maps.sweep();
        Database.update("""
                delete from notice where id in (
                  select id from (select id, row_number() over (partition by study order by id desc) as age from notice) as ranked
                  where age > ?1)
                """, NOTICES);
    }

    /** Drops a chunk once nothing has referred to it for longer than writers assume that it is there. A reader that misses one has it rebuilt. */
    private void dropChunks() {
        Set<String> wanted = new HashSet<>(Set.of(Reconciler.SENTINEL.hash()));
        for (StudyRow study : Database.call(StudyRow::all)) {
            Database.run(() -> {
                Map<String, String> inputs =
                        RevisionRow.get(study.id, study.revision).head().inputs();
                wanted.addAll(inputs.values());
                sections.mapSizes(study.id, inputs)
                        .forEach((hash, size) -> IntStream.range(0, MapChunks.count(size))
                                .forEach(number -> wanted.add(MapChunks.name(hash, number))));
            });
            Optional.ofNullable(tracker.today(study)).ifPresent(today -> collect(today.linkFlows(), wanted));
            for (AssessmentRow row : Database.call(() -> AssessmentRow.<AssessmentRow>list("study", study.id))) {
                Optional.ofNullable(row.result())
                        .ifPresent(result -> collect(result, row.revision == study.published, wanted));
            }
        }
        Instant now = Instant.now();
        Map<String, Instant> seen = new HashMap<>();
        store.chunksOutside(wanted).forEach(chunk -> seen.put(chunk, unwanted.getOrDefault(chunk, now)));
        List<String> old = seen.keySet().stream()
                .filter(chunk ->
                        seen.getOrDefault(chunk, now).plus(store.trust()).isBefore(now))
                .toList();
        store.dropChunks(old);
        old.forEach(seen::remove);
        unwanted = seen;
    }

    private void collect(Revision result, boolean latest, Set<String> wanted) {
        wanted.addAll(result.findings().values());
        result.tables().values().forEach(table -> collect(table, wanted));
        if (latest) {
            BackgroundTasks.attempt(
                    "a result's handoffs",
                    () -> tables.findings(result)
                            .forEach(found -> wanted.addAll(found.handoffs().values())));
        }
    }

    private void collect(Revision.TableReference table, Set<String> wanted) {
        try {
            if (wanted.add(table.hash())) {
                wanted.addAll(tables.chunks(table));
            }
        } catch (MissingBlobException e) {
            // A reader has the table rebuilt, with all its chunks.
        }
    }
}
