package dev.spandrel.engines.structural;

import dev.spandrel.contracts.Memo;
import dev.spandrel.contracts.study.Asset;
import dev.spandrel.contracts.study.DailyMaxima;
import dev.spandrel.contracts.study.Observation;
import dev.spandrel.contracts.study.Section;
import dev.spandrel.contracts.study.Sensor;
import dev.spandrel.contracts.study.Structure;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.engines.Progress;
import dev.spandrel.engines.handoff.Fragility;
import dev.spandrel.engines.handoff.StrengthCurve;
import dev.spandrel.engines.shared.internal.condition.CurveTable;
import dev.spandrel.engines.shared.internal.condition.Inspected;
import dev.spandrel.engines.shared.internal.condition.Posterior;
import dev.spandrel.engines.shared.internal.condition.Strengths;
import dev.spandrel.engines.shared.internal.probability.Distribution;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the fragility of each asset that has a condition or a measured load, which is no longer its structure's. */
final class AgeingAssets {
    /** Below this, the prior makes an inspection's result next to impossible. */
    private static final double SURPRISING = 1e-4;

    private static final double CONFLICTING_ERRORS = 4;
    private static final int MOST_YEARS = 200;

    private final Analyses analyses;
    private final Memo<List<Double>, MeasuredLoad> loads = Memo.ofSize(4096);
    private final Memo<List<Object>, CurveTable> curves = Memo.ofSize(4096);
    private final Memo<List<Object>, Forecast> forecasts = Memo.ofSize(100_000);
    private final Memo<Inspected, List<Integer>> surprises = Memo.ofSize(100_000);

    /** One year: the strength's mean, deviation and percentiles, P(F) at those percentiles, and the mean figures. */
    record Year(
            double strength,
            double sd,
            double low,
            double high,
            double failureLow,
            double failureHigh,
            double[] figures) {}

    /** From today on. */
    record Forecast(StrengthCurve curve, List<Year> years) {}

    /** One asset, as the tables need it. */
    record Entry(int position, Structure structure, Inspected inspected, int measuredDays, Forecast forecast) {
        Fragility.OfStructure fragility() {
            return forecast.curve.fragility(forecast.years.get(0).figures);
        }
    }

    record Found(List<Entry> entries, List<String> warnings) {}

    AgeingAssets(Analyses analyses) {
        this.analyses = analyses;
    }

    /** Whether any asset can have figures of its own. */
    static boolean arePossible(Study study) {
        return !study.observations().isEmpty()
                || !study.loadSensors().isEmpty()
                || study.deriveFromTopology(
                        Boolean.class,
                        AgeingAssets.class,
                        () -> study.assets().stream().anyMatch(asset -> asset.condition() != null),
                        Section.ASSET_TYPES,
                        Section.ASSETS);
    }

    Found of(Study study, List<Integer> losses, Instant at, Progress progress) {
        Map<String, Structure> structures = new HashMap<>();
        study.structures().forEach(structure -> structures.put(structure.id(), structure));
        Map<String, List<Observation>> observations = Inspected.byAsset(study);
        Map<String, List<Sensor>> gauges =
                study.loadSensors().stream().collect(Collectors.groupingBy(sensor -> study.ownId(sensor.asset())));
        Map<String, List<Double>> maxima = new HashMap<>();
        study.dailyMaxima().forEach(days -> maxima.put(days.id(), days.values()));
        ConditionWarnings warnings = new ConditionWarnings();
        List<Entry> entries = new ArrayList<>();
        int years = (int) Math.min(MOST_YEARS, study.settings().years());
        for (int position = 0; position < study.assets().size(); position++) {
            Asset asset = study.assets().get(position);
            List<Observation> own = observations.getOrDefault(asset.id(), List.of());
            List<Sensor> sensors = gauges.getOrDefault(asset.id(), List.of());
            Structure structure = structures.get(asset.structure());
            if (asset.condition() == null && own.isEmpty() && sensors.isEmpty()) {
                continue;
            } else if (structure == null) {
                warnings.add(
                        "asset",
                        asset.id(),
                        "a condition, inspections and a measured load have no effect without a structure");
                continue;
            }
            Inspected inspected = Inspected.of(asset, own, at);
            check(asset, own, inspected, at, warnings);
            MeasuredLoad load = load(sensors, maxima, structure, warnings);
            int done = position;
            Runnable report =
                    () -> progress.report("ageing assets", done, study.assets().size());
            long seed = study.settings().seed();
            List<Object> of = List.of(structure, Optional.ofNullable(load), losses, seed);
            Forecast forecast = forecasts.get(List.of(of, inspected, years), () -> {
                report.run();
                return forecast(
                        of, new Appraisal(structure, analyses, seed).under(load), losses, inspected, years, report);
            });
            entries.add(new Entry(position, structure, inspected, load == null ? 0 : load.days(), forecast));
        }
        return new Found(entries, warnings.list());
    }

    private Forecast forecast(
            List<Object> key,
            Appraisal appraisal,
            List<Integer> losses,
            Inspected inspected,
            int years,
            Runnable report) {
        Posterior posterior = new Posterior(inspected);
        boolean ages = inspected.condition().ages();
        List<Strengths> strengths = IntStream.rangeClosed(0, ages ? years : 0)
                .mapToObj(year -> posterior.after(inspected.ageIn(year)))
                .toList();
        Strengths today = strengths.get(0);
        int lowest =
                StrengthCurves.intervalOf(strengths.get(strengths.size() - 1).least());
        int highest = StrengthCurves.intervalOf(today.most());
        CurveTable table = inspected.isCertain() && !ages
                ? curves.get(
                        List.of(key, today.mean()),
                        () -> new CurveTable(StrengthCurves.at(appraisal, losses, today.mean(), report)))
                : curves.get(
                        List.of(key, lowest, highest),
                        () -> new CurveTable(StrengthCurves.over(appraisal, losses, lowest, highest, report)));
        List<Year> found = strengths.stream().map(each -> year(each, table)).toList();
        return new Forecast(table.curve(), ages ? found : Collections.nCopies(years + 1, found.get(0)));
    }

    private static Year year(Strengths strengths, CurveTable table) {
        double low = strengths.quantile(0.05);
        double high = strengths.quantile(0.95);
        return new Year(
                strengths.mean(),
                strengths.sd(),
                low,
                high,
                table.at(high)[StrengthCurve.FAILURE],
                table.at(low)[StrengthCurve.FAILURE],
                strengths.average(table));
    }

    /** Of several gauges on one asset, the one that shows the greatest rare load governs. */
    private @Nullable MeasuredLoad load(
            List<Sensor> sensors, Map<String, List<Double>> maxima, Structure structure, ConditionWarnings warnings) {
        MeasuredLoad greatest = null;
        for (Sensor sensor : sensors) {
            List<Double> days = maxima.getOrDefault(sensor.id(), List.of()).stream()
                    .map(value -> value * sensor.scale())
                    .toList();
            if (days.size() < DailyMaxima.LEAST_DAYS) {
                warnings.add(
                        "sensor",
                        sensor.id(),
                        "the design load holds until " + DailyMaxima.LEAST_DAYS + " complete days of readings are in");
            } else if (new HashSet<>(days).size() < 2 || !days.stream().allMatch(day -> Math.abs(day) < 1e100)) {
                warnings.add(
                        "sensor",
                        sensor.id(),
                        "the daily maxima are all equal or out of range, as from a broken gauge, so the design load holds");
            } else {
                MeasuredLoad load = loads.get(days, () -> new MeasuredLoad(days));
                double ratio =
                        load.atScore(0) / Distribution.of(structure.load()).atScore(0);
                if (!(ratio > 0.2 && ratio < 5)) {
                    warnings.add(
                            "sensor",
                            sensor.id(),
                            "the measured load differs from the design load more than fivefold; check the scale");
                }
                greatest = greatest == null || load.atScore(3) > greatest.atScore(3) ? load : greatest;
            }
        }
        return greatest;
    }

    private void check(
            Asset asset, List<Observation> observations, Inspected inspected, Instant at, ConditionWarnings warnings) {
        if (inspected.isCertain() && !inspected.results().isEmpty()) {
            warnings.add(
                    "asset",
                    asset.id(),
                    "inspections have no effect unless the condition's strength or lossPerYear is a distribution");
        }
        List<Integer> unlikely =
                inspected.results().isEmpty() ? List.of() : surprises.get(inspected, () -> surprises(inspected));
        int next = 0;
        for (Observation observation : observations) {
            if (!observation.countsAt(at)) {
                warnings.add("observation", observation.id(), "left out, as the date is after that of the assessment");
            } else if (!Inspected.counts(observation, inspected.condition(), at)) {
                warnings.add("observation", observation.id(), "left out, as the date is before the condition's since");
            } else if (unlikely.contains(next++)) {
                warnings.add(
                        "observation",
                        observation.id(),
                        "next to impossible given the asset's condition and its other inspections;"
                                + " check the figure, or widen the condition, which otherwise outweighs it");
            }
        }
    }

    /** The positions of the results that the prior makes next to impossible, or that the others contradict. */
    private static List<Integer> surprises(Inspected inspected) {
        Posterior prior = new Posterior(new Inspected(inspected.condition(), List.of(), inspected.age()));
        Posterior posterior = new Posterior(inspected);
        return IntStream.range(0, inspected.results().size())
                .filter(i -> {
                    Inspected.Result result = inspected.results().get(i);
                    double error = posterior.after(result.years()).mean() - result.strength();
                    return prior.chanceOf(result) < SURPRISING || Math.abs(error) > CONFLICTING_ERRORS * result.sd();
                })
                .boxed()
                .toList();
    }
}
