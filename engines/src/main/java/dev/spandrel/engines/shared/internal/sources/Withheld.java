package dev.spandrel.engines.shared.internal.sources;

import dev.spandrel.contracts.Memo;
import dev.spandrel.contracts.study.Asset;
import dev.spandrel.contracts.study.InputSource;
import dev.spandrel.contracts.study.Provenance;
import dev.spandrel.contracts.study.Section;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.contracts.study.Threat;
import dev.spandrel.engines.handoff.Exposure;
import dev.spandrel.engines.shared.internal.probability.Expected;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The safety verdicts that rest on a marked placeholder. An asset waits for the placeholders of every threat that
 * reaches it, even where the figures as they stand give no collapse or death. A default alone withholds nothing.
 */
public final class Withheld {

    public static final Withheld NONE = new Withheld();

    private static final int MOST_NAMED = 8;

    private final Map<Integer, Waits> byAsset = new HashMap<>();
    private final Map<StudyInput, Integer> assetsWaiting = new LinkedHashMap<>();
    private final Map<List<String>, Integer> bySteps = new HashMap<>();
    private List<String> society = List.of();

    /** What one asset's verdicts wait for. */
    public record Waits(boolean life, boolean target, List<String> inputs, List<String> ofTarget) {
        static final Waits NOTHING = new Waits(false, false, List.of(), List.of());
    }

    /** The placeholders behind an asset's collapse rate, its individual risk, and its deaths. */
    private record Behind(Set<StudyInput> collapse, Set<StudyInput> life, Set<StudyInput> deaths) {
        Behind() {
            this(new LinkedHashSet<>(), new LinkedHashSet<>(), new LinkedHashSet<>());
        }
    }

    /** Remembers the answers for the latest revisions. */
    public static final class Finder {

        private final Memo<List<Object>, Withheld> known = Memo.ofSize(16);

        public Withheld of(Study study, Exposure exposure) {
            if (study.sources().stream().noneMatch(source -> source.basis() == InputSource.Basis.PLACEHOLDER)) {
                return NONE;
            }
            Provenance provenance = Provenance.of(study);
            List<Object> key = new ArrayList<>(
                    List.of(AssetInputs.of(study), exposure, provenance.placeholdersAt(Section.SETTINGS.key())));
            study.threats()
                    .forEach(threat -> key.add(
                            List.of(threat.id(), threat.levels(), threat.methodOrId(), ofThreat(provenance, threat))));
            return known.get(key, () -> new Withheld(study, provenance, exposure));
        }
    }

    private Withheld() {}

    private Withheld(Study study, Provenance provenance, Exposure exposure) {
        AssetInputs inputs = AssetInputs.of(study);
        List<Asset> assets = study.assets();
        Map<Integer, Behind> behind = new TreeMap<>();
        Map<String, Threat> threats = study.threats().stream().collect(Collectors.toMap(Threat::id, threat -> threat));
        for (Exposure.Reach reach : exposure.reaches()) {
            Threat threat = Objects.requireNonNull(threats.get(reach.threat()));
            Set<StudyInput> ofThreat = new LinkedHashSet<>(ofThreat(provenance, threat));
            if (sharesOut(threat, reach)) {
                Arrays.stream(reach.assets())
                        .mapToObj(inputs.of(threat, Threat.DEFAULT_LEVEL))
                        .flatMap(found -> found.rate().stream())
                        .filter(input -> input.placeholder() && (threat.adapts() || !input.isShare()))
                        .distinct()
                        .limit(MOST_NAMED)
                        .forEach(ofThreat::add);
            }
            List<IntFunction<ScenarioInputs>> levels = threat.levels().stream()
                    .map(level -> inputs.of(threat, level.id()))
                    .toList();
            for (int position : reach.assets()) {
                Behind own = behind.computeIfAbsent(position, unseen -> new Behind());
                own.collapse.addAll(ofThreat);
                levels.forEach(level -> add(level.apply(position), own));
            }
        }
        for (int position = 0; position < assets.size(); position++) {
            if (assets.get(position).structure() != null) {
                add(
                        inputs.of(null, Threat.DEFAULT_LEVEL).apply(position),
                        behind.computeIfAbsent(position, unseen -> new Behind()));
            }
        }
        conclude(assets, provenance, behind);
    }

    /** The placeholders that are marked on a threat. */
    public static List<StudyInput> ofThreat(Provenance provenance, Threat threat) {
        return StudyInput.placeholders(provenance, Section.THREATS.key(), threat.id());
    }

    /** Whether one target's attraction takes attacks from the others. */
    private static boolean sharesOut(Threat threat, Exposure.Reach reach) {
        return threat.adapts()
                || (!threat.intent().isEmpty()
                        && !threat.together()
                        && Arrays.stream(reach.attractiveness()).sum() > 1 - 1e-9);
    }

    private static void add(ScenarioInputs inputs, Behind own) {
        addPlaceholders(inputs.rate(), own.collapse);
        addPlaceholders(inputs.collapse(), own.collapse);
        addPlaceholders(inputs.damageFatalityRate(), own.life);
        addPlaceholders(inputs.collapseFatalityRate(), own.life);
        addPlaceholders(inputs.occupants(), own.deaths);
    }

    private static void addPlaceholders(List<StudyInput> inputs, Set<StudyInput> found) {
        for (StudyInput input : inputs) {
            if (input.placeholder()) {
                found.add(input);
            }
        }
    }

    private void conclude(List<Asset> assets, Provenance provenance, Map<Integer, Behind> behind) {
        List<StudyInput> lifeLimits = StudyInput.placeholders(provenance, "settings", "lifeSafety");
        List<StudyInput> targets = StudyInput.placeholders(provenance, "settings", "targetCollapseRate");
        Set<StudyInput> ofSociety =
                new LinkedHashSet<>(StudyInput.placeholders(provenance, "settings", "societalLimit"));
        Map<StudyInput, String> paths = new HashMap<>();
        Function<Stream<StudyInput>, List<String>> named = inputs -> inputs.distinct()
                .limit(MOST_NAMED)
                .map(input -> paths.computeIfAbsent(
                        input, key -> key.origin(provenance).input()))
                .toList();
        behind.forEach((position, own) -> {
            Set<StudyInput> all = new LinkedHashSet<>(own.collapse);
            all.addAll(own.life);
            if (!own.deaths.isEmpty() || Expected.amount(assets.get(position).occupants()) > 0) {
                ofSociety.addAll(all);
                ofSociety.addAll(own.deaths);
            }
            all.addAll(lifeLimits);
            boolean life = !all.isEmpty();
            all.addAll(targets);
            own.collapse.addAll(targets);
            if (!all.isEmpty()) {
                byAsset.put(
                        position,
                        new Waits(
                                life,
                                !own.collapse.isEmpty(),
                                named.apply(all.stream()),
                                named.apply(own.collapse.stream())));
                all.forEach(input -> assetsWaiting.merge(input, 1, Integer::sum));
            }
        });
        ofSociety.forEach(input -> assetsWaiting.putIfAbsent(input, 0));
        assetsWaiting.forEach((input, count) -> bySteps.merge(input.steps(), count, Math::max));
        society = named.apply(ofSociety.stream());
    }

    /** By the asset's position in the study. */
    public Waits of(int position) {
        return byAsset.getOrDefault(position, Waits.NOTHING);
    }

    public int assets() {
        return byAsset.size();
    }

    /** What the societal verdict waits for. */
    public List<String> society() {
        return society;
    }

    /** The same as {@link #assetsWaiting}, by the steps of the path. */
    public Map<List<String>, Integer> waitingAt() {
        return bySteps;
    }

    /** Each placeholder that a verdict waits for, and how many assets do. */
    public Map<StudyInput, Integer> assetsWaiting() {
        return assetsWaiting;
    }
}
