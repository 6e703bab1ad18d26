package dev.spandrel.gateway.readings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.binding.Fault;
import dev.spandrel.contracts.binding.Faults;
import dev.spandrel.contracts.readings.SensorReading;
import dev.spandrel.contracts.study.Studies;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.formats.FileSource;
import dev.spandrel.formats.Reading;
import dev.spandrel.formats.readings.ReadingFile;
import dev.spandrel.gateway.BackgroundTasks;
import dev.spandrel.gateway.Database;
import dev.spandrel.gateway.Problem;
import dev.spandrel.gateway.Signals;
import dev.spandrel.gateway.access.Caller;
import dev.spandrel.gateway.history.Proposal;
import dev.spandrel.gateway.history.RevisionLog;
import dev.spandrel.gateway.storage.RevisionRow;
import dev.spandrel.gateway.storage.Sections;
import dev.spandrel.gateway.storage.StudyRow;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Takes readings from the route, the topic and polled gauges, and revises a study when what they mean has changed. */
@Singleton
public class ReadingIntake {
    /** A logger's clock may be this far ahead. */
    private static final Duration CLOCK_ERROR = Duration.ofMinutes(5);

    private static final int REASON_LENGTH = 900;

    private final RevisionLog revisions;
    private final Sections sections;
    private final Duration hover;
    private final Map<String, SensorWatch> watches = new ConcurrentHashMap<>();

    ReadingIntake(
            RevisionLog revisions,
            Sections sections,
            @ConfigProperty(name = "spandrel.readings.hover") Duration hover) {
        this.revisions = revisions;
        this.sections = sections;
        this.hover = hover;
    }

    /**
     * What came of a file. The accepted readings are durable.
     *
     * @param faults why the first of the rejected ones were
     * @param revision the study's, with whatever they changed, unless the study was too busy to wait for
     */
    public record Receipt(
            int accepted, int rejected, List<Fault> faults, List<String> warnings, List<String> notes, long revision) {}

    record Current(String lineage, long revision, Study study) {}

    public Receipt take(String id, FileSource.Content content) {
        Current current = current(id);
        Reading reading = new Reading();
        ReadingFile file =
                ReadingFile.read(content, current.study, Instant.now().plus(CLOCK_ERROR), reading);
        SensorWatch watch = watch(id, current.lineage);
        Map<String, SensorReading> newest = new LinkedHashMap<>();
        file.readings().forEach(each -> newest.merge(each.sensor(), each, (a, b) -> b.follows(a) ? b : a));
        Set<String> withNewDays = store(id, watch, current.study, file.readings(), newest.keySet());
        // The study is read again, as a revision that was under way may have missed these readings.
        Current after = current(id);
        long revision = after.revision;
        if (watch.note(after.study, newest.values(), withNewDays, Instant.now())) {
            BackgroundTasks.attempt("the sensors of " + id, () -> settle(id, watch, Duration.ofSeconds(2)));
            revision = Database.call(() -> StudyRow.get(id).revision);
        }
        return new Receipt(
                file.readings().size(), file.rejected(), file.faults(), reading.warnings(), reading.notes(), revision);
    }

    /** Returns the load sensors that had readings of days that have ended. */
    private static Set<String> store(
            String id, SensorWatch watch, Study study, List<SensorReading> readings, Set<String> sensors) {
        List<String> unnumbered = sensors.stream()
                .filter(sensor -> !watch.numbers.containsKey(sensor))
                .toList();
        if (!unnumbered.isEmpty()) {
            watch.numbers.putAll(Database.call(() -> {
                keep(id, watch);
                return ReadingStore.numbers(id, unnumbered);
            }));
        }
        Instant today = Instant.now().truncatedTo(ChronoUnit.DAYS);
        Map<String, Instant> late = new TreeMap<>();
        for (SensorReading each : readings) {
            if (each.time().isBefore(today)
                    && Objects.requireNonNull(study.sensor(each.sensor())).measuresLoad()) {
                late.merge(each.sensor(), each.time(), (a, b) -> a.isBefore(b) ? a : b);
            }
        }
        Consumer<Runnable> transaction = insert -> Database.run(() -> {
            keep(id, watch);
            // Two batches of one day must not each sum it up without the other's readings.
            if (!late.isEmpty()) {
                Database.lock("days/" + id);
            }
            insert.run();
            late.forEach((sensor, from) -> ReadingStore.sumUpDays(id, sensor, from, today));
        });
        ReadingBatch batch = new ReadingBatch(readings, watch.numbers);
        try {
            transaction.accept(watch.seemNew(readings) ? batch::append : batch::merge);
        } catch (RuntimeException e) {
            if (!ReadingBatch.wasThereAlready(e)) {
                throw e;
            }
            transaction.accept(batch::merge);
        }
        return late.keySet();
    }

    /** Keeps the study from being deleted until the transaction ends. It holds up no revision. */
    private static void keep(String id, SensorWatch watch) {
        if (Database.select("select id from study where id = ?1 and lineage = ?2 for key share", id, watch.lineage)
                .isEmpty()) {
            throw new Problem(
                    409,
                    "The study is gone",
                    "The study " + id + " was deleted or restored meanwhile. Nothing was stored.");
        }
    }

    Current current(String id) {
        return Database.call(() -> {
            StudyRow row = StudyRow.get(id);
            return new Current(
                    row.lineage,
                    row.revision,
                    sections.study(id, RevisionRow.get(id, row.revision).head()));
        });
    }

    private SensorWatch watch(String id, String lineage) {
        return watches.compute(
                id,
                (key, known) ->
                        known != null && known.lineage.equals(lineage) ? known : new SensorWatch(id, lineage, hover));
    }

    /** Finds the sensors that have fallen silent, the days that have ended, and limits that a change has moved. */
    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void pass() {
        BackgroundTasks.attempt("sensors", () -> {
            Map<String, String> lineages = new HashMap<>();
            Database.call(() -> Database.select("""
                    select s.id, lineage from study s join revision r on r.study = s.id and r.number = s.revision
                    where head_json ~ '"(sensors|sensorStates|dailyMaxima)":'"""))
                    .forEach(row -> lineages.put((String) ((Object[]) row)[0], (String) ((Object[]) row)[1]));
            watches.keySet().retainAll(lineages.keySet());
            lineages.forEach((id, lineage) -> {
                SensorWatch watch = watch(id, lineage);
                Signals.workers()
                        .execute(() -> BackgroundTasks.attempt(
                                "the sensors of " + id, () -> settle(id, watch, Duration.ZERO)));
            });
        });
    }

    /** What cannot have its turn in time stays pending for the next pass. */
    private void settle(String id, SensorWatch watch, Duration patience) {
        try {
            if (!watch.turn.tryLock(patience.toMillis(), TimeUnit.MILLISECONDS)) {
                return;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return;
        }
        try {
            Study study = current(id).study;
            SensorWatch.Due due = watch.due(study, Instant.now());
            List<String> reasons = new ArrayList<>();
            JsonNode change = due.isEmpty()
                    ? Json.object()
                    : Database.call(() -> watch.change(study, due, Instant.now(), reasons));
            if (!change.isEmpty()) {
                revise(id, watch, SensorWatch.Due.in(change), reasons);
            }
        } catch (RuntimeException e) {
            watch.lookAgain();
            throw e;
        } finally {
            watch.turn.unlock();
        }
    }

    private void revise(String id, SensorWatch watch, SensorWatch.Due due, List<String> reasons) {
        String reason = reasons.stream()
                        .sorted(Comparator.comparing(each -> !each.contains(" passed ")))
                        .limit(3)
                        .collect(Collectors.joining("; "))
                + (reasons.size() > 3 ? "; and " + (reasons.size() - 3) + " more" : "");
        Proposal.Edit edit = Proposal.ofExisting(id, study -> {
            ObjectNode change = watch.change(study, due, Instant.now(), new ArrayList<>());
            Study changed = Studies.change(study, change, new Faults());

            return Proposal.Edited.from(study, changed, change, List.of());
        });
        revisions.accept(
                id,
                new Proposal(
                        "readings",
                        Caller.system("sensors"),
                        reason.substring(0, Math.min(reason.length(), REASON_LENGTH)),
                        Proposal.Conditions.IF_DIFFERENT,
                        edit));
    }
}
