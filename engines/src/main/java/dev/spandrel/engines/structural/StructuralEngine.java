package dev.spandrel.engines.structural;

import dev.spandrel.contracts.Memo;
import dev.spandrel.contracts.results.Catalogue;
import dev.spandrel.contracts.results.Stage;
import dev.spandrel.contracts.results.Table;
import dev.spandrel.contracts.results.Tables;
import dev.spandrel.contracts.study.Horizon;
import dev.spandrel.contracts.study.LimitState;
import dev.spandrel.contracts.study.Observation;
import dev.spandrel.contracts.study.Section;
import dev.spandrel.contracts.study.Structure;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.contracts.study.Threat;
import dev.spandrel.engines.Brief;
import dev.spandrel.engines.Engine;
import dev.spandrel.engines.Findings;
import dev.spandrel.engines.Progress;
import dev.spandrel.engines.Task;
import dev.spandrel.engines.Variant;
import dev.spandrel.engines.handoff.Exposure;
import dev.spandrel.engines.handoff.Fragility;
import dev.spandrel.engines.handoff.StrengthCurve;
import dev.spandrel.engines.shared.internal.sources.Withheld;
import dev.spandrel.engines.structural.internal.limitstate.LimitStates;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the chance of collapse, given damage. The event trees and the index of robustness are those of Baker, Schubert
 * and Faber, "On the assessment of robustness".
 */
public final class StructuralEngine implements Engine {
    private final Analyses analyses = new Analyses();
    private final LimitStates limitStates = new LimitStates();
    private final Memo<Inputs, Fragility> handoffs = Memo.ofSize(512);
    private final Memo<Fragility, Fragility> sameHandoffs = Memo.ofSize(512);
    private final Memo<List<Object>, Findings> reports = Memo.ofSize(32);
    private final AgeingAssets ageingAssets = new AgeingAssets(analyses);
    private final Memo<List<Object>, AgeingAssets.Found> ageing = Memo.ofSize(512);
    private final Memo<List<Object>, Fragility> agedHandoffs = Memo.ofSize(512);
    private final Memo<List<Object>, Tables> conditions = Memo.ofSize(8);
    private final Withheld.Finder withheldVerdicts = new Withheld.Finder();

    /** All that the fragility of a variant's structures and limit states depends on. */
    private record Inputs(String sections, List<Integer> losses, long seed, Map<String, List<Observation>> evidence) {
        static Inputs of(Study study, Instant at) {
            List<Integer> named = study.threats().stream()
                    .flatMap(threat -> threat.levels().stream())
                    .map(Threat.Level::membersLost)
                    .toList();
            List<Integer> losses = Stream.concat(
                            IntStream.rangeClosed(1, Analyses.USUAL_LOSSES).boxed(), named.stream())
                    .distinct()
                    .sorted()
                    .toList();
            return new Inputs(
                    study.fingerprint(Section.STRUCTURES, Section.LIMIT_STATES),
                    losses,
                    study.settings().seed(),
                    study.observations().stream()
                            .filter(observation -> observation.limitState() != null && observation.countsAt(at))
                            .collect(Collectors.groupingBy(observation -> String.valueOf(observation.limitState()))));
        }

        List<Observation> evidenceOn(LimitState state) {
            return evidence.getOrDefault(state.id(), List.of());
        }
    }

    @Override
    public Stage stage() {
        return Stage.STRUCTURAL;
    }

    @Override
    public Findings assess(Brief brief) {
        Map<String, Inputs> inputs = new LinkedHashMap<>();
        Map<Inputs, Study> fresh = new LinkedHashMap<>();
        for (Variant variant : brief.variants()) {
            Inputs key = Inputs.of(variant.study(), brief.at());
            inputs.put(variant.name(), key);
            if (handoffs.find(key) == null) {
                fresh.putIfAbsent(key, variant.study());
            }
        }
        analyse(fresh, brief.progress());
        Map<String, Fragility> fragilities = new LinkedHashMap<>();
        for (Variant variant : brief.variants()) {
            Inputs key = inputs.computeIfAbsent(variant.name(), name -> Inputs.of(variant.study(), brief.at()));
            Fragility designed = handoffs.get(key, () -> fragility(variant.study(), key));
            fragilities.put(variant.name(), aged(designed, variant.study(), key, brief));
        }
        Study study = brief.study();
        Inputs key = Inputs.of(study, brief.at());
        Findings report = reports.get(List.of(key, study.settings().deMinimis()), () -> report(study, key));
        if (!AgeingAssets.arePossible(study)) {
            return new Findings(report.tables(), report.warnings(), fragilities);
        }
        Variant standing = brief.within(Horizon.STANDING).baseline();
        Inputs ofStanding = Inputs.of(standing.study(), brief.at());
        AgeingAssets.Found found = ageing(standing.study(), ofStanding, brief);
        Tables tables = new Tables().putAll(report.tables());
        if (!found.entries().isEmpty()) {
            Exposure exposure = brief.exposure(standing);
            Withheld withheld = withheldVerdicts.of(standing.study(), exposure);
            tables.putAll(conditions.get(
                    List.of(
                            withheld,
                            ageingKey(standing.study(), ofStanding, brief),
                            exposure,
                            standing.study().fingerprint(Section.THREATS)),
                    () -> new ConditionReport(standing.study(), exposure, found.entries(), withheld).tables()));
        }
        return new Findings(
                tables,
                Stream.concat(report.warnings().stream(), found.warnings().stream())
                        .toList(),
                fragilities);
    }

    private static List<Object> ageingKey(Study study, Inputs key, Brief brief) {
        String sections =
                study.fingerprint(Section.SETTINGS, Section.OBSERVATIONS, Section.SENSORS, Section.DAILY_MAXIMA);
        return List.of(key, study.assetsFingerprint(), sections, brief.at().truncatedTo(ChronoUnit.DAYS));
    }

    private AgeingAssets.Found ageing(Study study, Inputs key, Brief brief) {
        return ageing.get(
                ageingKey(study, key, brief), () -> ageingAssets.of(study, key.losses, brief.at(), brief.progress()));
    }

    /** Adds the assets that have figures of their own. */
    private Fragility aged(Fragility designed, Study study, Inputs key, Brief brief) {
        if (!AgeingAssets.arePossible(study)) {
            return designed;
        }
        return agedHandoffs.get(ageingKey(study, key, brief), () -> {
            Map<String, Fragility.OfAsset> assets = new TreeMap<>();
            Map<StrengthCurve, Integer> curves = new LinkedHashMap<>();
            for (AgeingAssets.Entry entry : ageing(study, key, brief).entries()) {
                int curve = curves.computeIfAbsent(entry.forecast().curve(), unused -> curves.size());
                assets.put(study.assets().get(entry.position()).id(), new Fragility.OfAsset(entry.fragility(), curve));
            }
            Fragility fragility =
                    new Fragility(designed.structures(), designed.limitStates(), assets, List.copyOf(curves.keySet()));
            return sameHandoffs.get(fragility, () -> fragility);
        });
    }

    /** Does each analysis that is not remembered, once, in parallel. */
    private void analyse(Map<Inputs, Study> studies, Progress progress) {
        Map<Object, Runnable> tasks = new LinkedHashMap<>();
        studies.forEach((key, study) -> {
            for (LimitState state : study.limitStates()) {
                List<Observation> evidence = key.evidenceOn(state);
                if (!evidence.isEmpty() || !limitStates.has(state, key.seed)) {
                    tasks.put(List.of(state, evidence, key.seed), () -> limitStates.of(state, evidence, key.seed));
                }
            }
            study.structures().stream()
                    .flatMap(structure -> new Appraisal(structure, analyses, key.seed).jobs(key.losses))
                    .filter(job -> !analyses.has(job))
                    .forEach(job -> tasks.put(job, () -> analyses.of(job)));
        });
        List<Runnable> steps = List.copyOf(tasks.values());
        new Task("structures", steps.size(), progress)
                .run(0, steps.size(), step -> steps.get(step).run());
    }

    private Fragility fragility(Study study, Inputs key) {
        Map<String, Fragility.OfStructure> structures = new TreeMap<>();
        for (Structure structure : study.structures()) {
            structures.put(structure.id(), new Appraisal(structure, analyses, key.seed).fragility(key.losses));
        }
        Map<String, Double> chances = new TreeMap<>();
        for (LimitState state : study.limitStates()) {
            chances.put(
                    state.id(),
                    limitStates.of(state, key.evidenceOn(state), key.seed).failureProbability());
        }
        Fragility fragility =
                new Fragility(Collections.unmodifiableMap(structures), Collections.unmodifiableMap(chances));
        return sameHandoffs.get(fragility, () -> fragility);
    }

    private Findings report(Study study, Inputs key) {
        List<Tables> parts = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (Structure structure : study.structures()) {
            StructureReport report = new StructureReport(
                    new Appraisal(structure, analyses, key.seed),
                    key.losses,
                    study.settings().deMinimis());
            parts.add(report.tables());
            warnings.addAll(report.warnings());
        }
        for (LimitState state : study.limitStates()) {
            LimitStates.Result result = limitStates.of(state, key.evidenceOn(state), key.seed);
            parts.add(result.tables());
            warnings.addAll(result.warnings());
        }
        Tables tables = new Tables();
        Catalogue.of(Stage.STRUCTURAL).forEach(table -> join(table, parts, tables));
        return new Findings(tables, List.copyOf(warnings), Map.of());
    }

    private static <R> void join(Table<R> table, List<Tables> parts, Tables whole) {
        whole.put(
                table, parts.stream().flatMap(part -> part.get(table).stream()).toList());
    }
}
