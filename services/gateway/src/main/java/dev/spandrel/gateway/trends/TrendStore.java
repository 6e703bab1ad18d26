package dev.spandrel.gateway.trends;

import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.events.Cause;
import dev.spandrel.contracts.events.Revision;
import dev.spandrel.gateway.Database;
import dev.spandrel.gateway.storage.RevisionHeader;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The stored trends: a row wherever figures moved. Call it in a transaction. */
public final class TrendStore {
    private static final int PAGE = 2000;
    private static final int STEPS = 30;

    private TrendStore() {}

    /** The figures are JSON text. */
    public record Row(String asset, long revision, long millis, double move, String figures) {}

    /** The figures from one revision on, with the change that moved them. */
    public record TrendPoint(long revision, Cause cause, Map<String, Double> figures) {}

    /** The points are fewer than {@code count} if they were thinned. */
    public record Trend(@Nullable String asset, long count, List<TrendPoint> points) {}

    /** A study's risk a year, as it was at a time. */
    public record RiskPoint(String time, double risk) {}

    /** Compares with what was last stored, so that a slow drift is caught too. */
    public static void record(Revision result, Map<String, Map<String, Double>> figures) {
        Map<String, Map<String, Double>> latest = latest(result.study(), List.copyOf(figures.keySet()));
        long millis = Instant.parse(result.cause().time()).toEpochMilli();
        List<Row> moved = new ArrayList<>();
        figures.forEach((asset, now) -> {
            double move = TrendFigures.move(latest.getOrDefault(asset, Map.of()), now);
            if (asset.equals(TrendFigures.STUDY) ? move > 0 : move >= TrendFigures.ASSET_MOVE) {
                moved.add(new Row(asset, result.revision(), millis, move, Json.write(now)));
            }
        });
        add(result.study(), moved);
    }

    static Map<String, Map<String, Double>> latest(String study, List<String> assets) {
        Map<String, Map<String, Double>> latest = new HashMap<>();
        for (Object row : Database.select("""
                select wanted.asset, newest.figures_json
                from json_array_elements_text(cast(?2 as json)) as wanted (asset), lateral (
                  select figures_json from trend where study = ?1 and asset = wanted.asset order by revision desc limit 1) as newest
                """, study, Json.write(assets))) {
            Object[] cells = (Object[]) row;
            latest.put((String) cells[0], figures((String) cells[1]));
        }
        return latest;
    }

    /** The latest figures of each whole study that has any. */
    public static Map<String, Map<String, Double>> latestOfStudies(List<String> studies) {
        Map<String, Map<String, Double>> latest = new HashMap<>();
        for (Object row : Database.select("""
        select wanted.study, newest.figures_json
        from json_array_elements_text(cast(?1 as json)) as wanted (study), lateral (
          select figures_json from trend where study = wanted.study and asset = '' order by revision desc limit 1) as newest
        """, Json.write(studies))) {
            Object[] cells = (Object[]) row;
            latest.put((String) cells[0], figures((String) cells[1]));
        }
        return latest;
    }

    /**
     * Each study's risk at even steps of time, from its first result if that is later than {@code from}. Each step is one
     * look-up in an index, however often the study has changed.
     */
    public static Map<String, List<RiskPoint>> risks(List<String> studies, Instant from, Instant to) {
        Map<String, List<RiskPoint>> risks = new HashMap<>();
        for (Object row : Database.select("""
        select wanted.study, moment.millis, cast(cast(point.figures_json as json) ->> 'total' as float8)
        from json_array_elements_text(cast(?1 as json)) as wanted (study),
          lateral (select greatest(min(millis), ?2) as millis from trend where study = wanted.study and asset = '') as since,
          lateral (select since.millis + (?3 - since.millis) * step / ?4 as millis from generate_series(0, ?4) as step) as moment,
          lateral (select figures_json from trend where study = wanted.study and asset = '' and millis <= moment.millis
                   order by millis desc, revision desc limit 1) as point
        order by wanted.study, moment.millis
        """, Json.write(studies), from.toEpochMilli(), to.toEpochMilli(), STEPS)) {
            Object[] cells = (Object[]) row;
            if (cells[2] instanceof Double risk) {
                risks.computeIfAbsent((String) cells[0], study -> new ArrayList<>())
                        .add(new RiskPoint(Instant.ofEpochMilli((Long) cells[1]).toString(), risk));
            }
        }
        return risks;
    }

    /** Throws if a row's figures are not numbers by name. */
    public static void add(String study, List<Row> rows) {
        rows.forEach(row -> figures(row.figures()));
        Database.update("""
                insert into trend select ?1, asset, revision, millis, move, figures
                from json_to_recordset(cast(?2 as json)) as given (asset text, revision bigint, millis bigint, move float8, figures text)
                on conflict (study, asset, revision) do update set figures_json = excluded.figures_json
                """, study, Json.write(rows));
    }

    /** Where there are too many, it keeps the first, the last, and the largest move of each run of points. */
    static Trend read(String study, String asset, long from, long to, long most) {
        List<?> rows = Database.select("""
                with within as (
                  select revision, move, figures_json, row_number() over (order by revision) as place, count(*) over () as total
                  from trend where study = ?1 and asset = ?2 and millis between ?3 and ?4),
                kept as (
                  select distinct on (run) * from (
                    select *, case when place = 1 then -1 when place = total then ?5
                      else (place - 2) * (?5 - 2) / (total - 2) end as run from within) as runs
                  order by run, move desc, revision)
                select kept.revision, head_json, figures_json, total
                from kept join revision stored on stored.study = ?1 and stored.number = kept.revision order by kept.revision
                """, study, asset, from, to, most);
        return new Trend(
                asset.isEmpty() ? null : asset,
                rows.isEmpty() ? 0 : (Long) ((Object[]) rows.get(0))[3],
                rows.stream()
                        .map(Object[].class::cast)
                        .map(cells -> new TrendPoint(
                                (Long) cells[0],
                                Json.read((String) cells[1], RevisionHeader.class)
                                        .cause(),
                                figures((String) cells[2])))
                        .toList());
    }

    /** Every row of the study, a page at a time. */
    public static void forEachPage(String study, Consumer<List<Row>> reader) {
        List<Row> page = after(study, "", 0);
        while (!page.isEmpty()) {
            reader.accept(page);
            Row last = page.get(page.size() - 1);
            page = after(study, last.asset(), last.revision());
        }
    }

    private static List<Row> after(String study, String asset, long revision) {
        return Database.select("""
                select asset, revision, millis, move, figures_json from trend
                where study = ?1 and (asset, revision) > (?2, ?3) order by asset, revision limit ?4
                """, study, asset, revision, PAGE).stream()
                .map(Object[].class::cast)
                .map(cells -> new Row(
                        (String) cells[0], (Long) cells[1], (Long) cells[2], (Double) cells[3], (String) cells[4]))
                .toList();
    }

    private static Map<String, Double> figures(String json) {
        Map<String, Double> figures = new LinkedHashMap<>();
        Json.parse(json).forEachEntry((name, value) -> figures.put(name, value.asDouble()));
        return figures;
    }
}
