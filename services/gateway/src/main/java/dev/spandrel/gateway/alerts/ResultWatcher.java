package dev.spandrel.gateway.alerts;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.Memo;
import dev.spandrel.contracts.events.Revision;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.gateway.BackgroundTasks;
import dev.spandrel.gateway.Database;
import dev.spandrel.gateway.Problem;
import dev.spandrel.gateway.results.ResultTables;
import dev.spandrel.gateway.results.Results;
import dev.spandrel.gateway.results.Runs;
import dev.spandrel.gateway.storage.AssessmentRow;
import dev.spandrel.gateway.storage.StudyRow;
import dev.spandrel.gateway.trends.TrendFigures;
import dev.spandrel.gateway.trends.TrendStore;
import dev.spandrel.store.MissingBlobException;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Judges results and adds them to the trends, after they have been recorded, so that no result waits for it. Its place
 * in each study is in the database, so any replica can go on from there.
 */
@Singleton
class ResultWatcher {
    /** Of results that came faster than they were judged, only the latest are. */
    private static final int BACKLOG = 10;

    /** With more assets than this, that is the very latest. */
    private static final int LARGE_STUDY = 5000;

    private static final Duration LULL = Duration.ofSeconds(2);
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(10);

    private final Map<String, Instant> waitingSince = new ConcurrentHashMap<>();
    private final Allowance allowance = new Allowance();
    private final Results results;
    private final ResultTables tables;
    private final Runs runs;
    private final Set<String> inWork = ConcurrentHashMap.newKeySet();
    private final Semaphore workers = new Semaphore(2);

    /** By their text, which seldom changes. Parsing a large study's costs more than judging it. */
    private final Memo<String, Usual> usuals = Memo.ofSize(8);

    ResultWatcher(Results results, ResultTables tables, Runs runs) {
        this.results = results;
        this.tables = tables;
        this.runs = runs;
    }

    /** Two runs may overlap, so that a large study holds up no other. */
    @Scheduled(every = "1s")
    void watch() {
        if (workers.tryAcquire()) {
            try {
                BackgroundTasks.attempt(
                        "judging results",
                        () -> Database.call(ResultWatcher::studiesToJudge).forEach(this::catchUp));
            } finally {
                workers.release();
            }
        }
    }

    /** A large study that is still changing waits for a lull, or for ten seconds, so that judging it slows no result. */
    private boolean canWait(Revision result) {
        Revision.TableReference assets = result.tables().get("assetRisk");
        Instant now = Instant.now();
        if (assets != null
                && assets.rows() > LARGE_STUDY
                && Instant.parse(result.cause().time()).plus(LULL).isAfter(now)
                && waitingSince
                        .computeIfAbsent(result.study(), study -> now)
                        .plus(LONGEST_WAIT)
                        .isAfter(now)) {
            return true;
        }
        waitingSince.remove(result.study());
        return false;
    }

    private static List<String> studiesToJudge() {
        return Database.select("""
                select s.id from study s left join watch w on w.study = s.id
                where s.published > 0 and (w.study is null or s.published > w.revision
                  or (s.published = w.revision and (w.stale or w.usual_at < now() - interval '1 day')))
                """).stream().map(String.class::cast).toList();
    }

    private void catchUp(String study) {
        if (inWork.add(study)) {
            try {
                BackgroundTasks.attempt("the alerts of " + study, () -> {
                    List<Revision> waiting = Database.call(() -> waiting(study));
                    if (waiting.isEmpty() || canWait(waiting.get(waiting.size() - 1))) {
                        return;
                    }
                    for (int i = 0; i < waiting.size(); i++) {
                        judge(waiting.get(i), i == waiting.size() - 1);
                    }
                });
            } finally {
                inWork.remove(study);
            }
        }
    }

    /** The oldest first. */
    private List<Revision> waiting(String study) {
        List<?> latestFirst = Database.select("""
                select a.revision from study s join assessment a on a.study = s.id left join watch w on w.study = s.id
                where s.id = ?1 and a.request_json is null and a.result_json is not null and a.revision <= s.published
                  and (a.revision > coalesce(w.revision, 0) or a.revision = s.published)
                group by a.revision order by a.revision desc limit ?2
                """, study, BACKLOG);
        return latestFirst.stream()
                .limit(1L + allowance.take(study, latestFirst.size() - 1, Instant.now()))
                .map(Long.class::cast)
                .sorted()
                .flatMap(revision -> resultOf(study, revision).stream())
                .toList();
    }

    private static Optional<Revision> resultOf(String study, long revision) {
        return Optional.ofNullable(AssessmentRow.of(study, AssessmentRow.runOf(revision)))
                .map(AssessmentRow::result);
    }

    private void judge(Revision result, boolean latest) {
        Revision.TableReference assets = result.tables().get("assetRisk");
        if (!latest && assets != null && assets.rows() > LARGE_STUDY) {
            return;
        }
        try {
            Function<String, JsonNode> rows = tables.rows(result, AlertRules.TABLES);
            Study study = results.study(result);
            Map<String, Map<String, Double>> figures = TrendFigures.of(rows);
            Database.run(() -> {
                Watch.lock(result.study());
                Watch watch = Watch.of(result.study()).orElseThrow();
                if (StudyRow.get(result.study()).lineage.equals(result.lineage())
                        && result.revision() >= watch.revision()) {
                    judge(result, study, rows, watch);
                    TrendStore.record(result, figures);
                    Watch.setJudged(result.study(), result.revision());
                }
            });
        } catch (MissingBlobException e) {
            if (latest) {
                runs.rebuild(result.run());
            }
        }
    }

    private void judge(Revision result, Study study, Function<String, JsonNode> rows, Watch watch) {
        Usual known = usualOf(watch);
        Usual usual = watch.lowerUsual()
                ? known.lowered(rows.apply("assetRisk"))
                : known.withNewAssets(rows.apply("assetRisk"));
        if (watch.lowerUsual() || !usual.equals(known)) {
            Watch.setUsual(result.study(), usual);
        }
        Map<AlertKind, List<AlertItem>> found =
                AlertRules.apply(study, rows, usual, Thresholds.read(watch.thresholds()));
        Accepted accepted = new Accepted(watch.accepted());
        accepted.keepOnly(found);
        Map<AlertKind, List<AlertItem>> worse = new EnumMap<>(AlertKind.class);
        for (AlertKind kind : AlertKind.values()) {
            List<AlertItem> items = found.getOrDefault(kind, List.of());
            if (watch.revision() == 0 && !kind.isRaisedAtFirst()) {
                accepted.add(kind, items);
            }
            if (kind.isOfResults()) {
                worse.put(kind, accepted.worseOf(kind, items));
            }
        }
        watch.setAccepted(result.study(), accepted);
        String now = Instant.now().toString();
        AlertStore.reconcile(
                result.study(),
                worse,
                result.revision() > watch.revision()
                        ? new ActiveAlert.AlertStep(
                                "", now, result.cause().author(), result.cause().reason(), result.revision())
                        : new ActiveAlert.AlertStep("", now, null, "The same results were judged again", null));
    }

    /** Takes what an alert is about as known, so that it is not raised again. The caller holds the lock. */
    void accept(String study, AlertKind kind) {
        Watch watch = Watch.of(study).orElseThrow();
        Revision result = resultOf(study, watch.revision()).orElseThrow(Problem::unavailable);
        Function<String, JsonNode> rows;
        try {
            rows = tables.rows(result, AlertRules.TABLES);
        } catch (MissingBlobException e) {
            throw Problem.unavailable();
        }
        Usual usual = usualOf(watch);
        List<AlertItem> items = AlertRules.apply(
                        results.study(result), rows, usual, Thresholds.read(watch.thresholds()))
                .getOrDefault(kind, List.of());
        if (kind == AlertKind.JUMP) {
            Watch.setUsual(
                    study,
                    usual.resetFor(
                            items.stream().map(AlertItem::id).collect(Collectors.toSet()), rows.apply("assetRisk")));
        } else {
            Accepted accepted = new Accepted(watch.accepted());
            accepted.add(kind, items);
            watch.setAccepted(study, accepted);
        }
    }

    private Usual usualOf(Watch watch) {
        return usuals.get(watch.usual(), () -> Usual.read(watch.usual()));
    }
}
