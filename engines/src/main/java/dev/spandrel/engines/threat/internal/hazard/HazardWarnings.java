package dev.spandrel.engines.threat.internal.hazard;

import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.study.Asset;
import dev.spandrel.contracts.study.AssetFragility;
import dev.spandrel.contracts.study.DamageFunction;
import dev.spandrel.contracts.study.FragilityModel;
import dev.spandrel.contracts.study.HazardEvent;
import dev.spandrel.contracts.study.HazardMap;
import dev.spandrel.contracts.study.Link;
import dev.spandrel.contracts.study.MapSource;
import dev.spandrel.contracts.study.NbiRecord;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.contracts.study.Threat;
import dev.spandrel.engines.shared.internal.network.Ids;
import dev.spandrel.engines.shared.internal.probability.Expected;
import dev.spandrel.engines.shared.internal.scenario.FragilityStates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Says where a map or a fragility does less than it seems to, so that no gap in them passes for safety. */
final class HazardWarnings {
    /** A rarer map is suspect if it is this much milder over this share of the assets that a commoner one reaches. */
    private static final double MILDER = 0.95;

    private static final double MANY = 0.1;
    private static final Pattern OTHER_SHAKING = Pattern.compile("(?i)PGA|PGV|MMI|PSA(?!10)[0-9]+");

    private final Study study;
    private final String subject;
    private final Placement placement;
    private final int[] selected;
    private final List<String> warnings = new ArrayList<>();

    /** The selected assets are those that it applies to, with a fragility or not, by position in the study. */
    HazardWarnings(Study study, String subject, Placement placement, int[] selected) {
        this.study = study;
        this.subject = subject;
        this.placement = placement;
        this.selected = selected;
    }

    List<String> ofThreat(Threat threat, List<Placement.Laid> laid, boolean damages) {
        List<HazardMap> maps = threat.maps();
        add("by the trapezoid rule over its return periods, no loss is counted below the "
                + maps.get(0).level() + "-year map, and the loss of the "
                + maps.get(maps.size() - 1).level() + "-year map is held for all rarer events");
        overstatedYears(threat);
        ofMaps(maps, laid, threat.unit());
        for (int map = 1; map < maps.size(); map++) {
            compare(maps.get(map - 1), laid.get(map - 1), maps.get(map), laid.get(map));
        }
        if (!damages && reachesAny(laid)) {
            add("its maps are too mild to damage any asset; check their unit and scale");
        }
        if (threat.appliesTo() == null) {
            linksLeftOut();
        }
        return warnings;
    }

    /** The rule gives a map half of the gap to the one before it. That is fair to the mean, and not to the rare years. */
    private void overstatedYears(Threat threat) {
        Map<String, Double> rates = new HashMap<>();
        threat.levels().forEach(level -> rates.put(level.id(), level.share() * Expected.amount(threat.frequency())));
        ToDoubleFunction<HazardMap> excess =
                map -> rates.getOrDefault(map.level(), 0.0) * map.years().doubleValue();
        threat.maps().stream()
                .max(Comparator.comparingDouble(excess))
                .filter(map -> excess.applyAsDouble(map) > 2)
                .ifPresent(map -> add("its return periods are so far apart that the " + map.level()
                        + "-year map counts about once in "
                        + Math.max(1, Math.round(map.years().doubleValue() / excess.applyAsDouble(map)))
                        + " years, so the loss curve and the tail overstate the bad years; add maps between them"));
    }

    List<String> ofEvent(HazardEvent event, Placement.Laid laid) {
        ofMaps(List.of(event), List.of(laid), null);
        return warnings;
    }

    private void ofMaps(List<? extends MapSource> sources, List<Placement.Laid> laid, @Nullable String unit) {
        String method = placement.method();
        Map<String, Integer> byType = new TreeMap<>();
        Arrays.stream(selected)
                .mapToObj(study.assets()::get)
                .filter(asset -> !asset.fragility().containsKey(method))
                .forEach(asset ->
                        byType.merge(asset.type() == null ? "no type" : "type " + asset.type(), 1, Integer::sum));
        if (!byType.isEmpty()) {
            add("assets with no fragility for " + method + " are not reached: " + counts(byType));
        }
        if (!reachesAny(laid)) {
            warnings.add(subject + " reaches no asset: "
                    + (placement.count() == 0 ? "none has a fragility for " + method : "the intensity is 0 at each"));
        }
        BitSet outside = new BitSet();
        laid.forEach(map -> outside.or(map.outside()));
        count(outside::get, "the intensity is taken as 0 outside the map, where all or part of", "lie");
        if (sources.stream().anyMatch(source -> source.file() != null)) {
            count(
                    placement.unplaced()::get,
                    "with no position in lon and lat, all or part of",
                    "cannot be laid on the map");
        }
        ofFragilities(i -> laid.stream().anyMatch(map -> map.intensities().largest()[i] > 0));
        ofModels(sources, unit);
    }

    private void ofFragilities(IntPredicate reached) {
        name(
                reached.and(i -> FragilityStates.value(placement.asset(i)) == null),
                "repairs cost nothing, as there is no value or valuePerKm, for");
        name(
                reached.and(i -> placement.asset(i).valuePerKm() != null && placement.metres(i) == 0),
                "repairs cost nothing, as valuePerKm has no length of links to go by, for");
        name(
                reached.and(i -> fragility(i).closedDays() == null
                        && Double.isFinite(function(i).closesAt())),
                "closures cost nothing, as the fragility has no closedDays, for");
        name(
                i -> fragility(i).states() != null && isWorstFirst(function(i).states()),
                "damage states go mildest first, but the last has a lower median and loss share than the first for");
        name(
                reached.and(i -> isUnclassed(placement.asset(i).nbi(), fragility(i))),
                "hazus-bridge may be too hopeful, as the nbi record has no structureCode or no spans, for");
    }

    private static boolean isWorstFirst(List<DamageFunction.State> states) {
        DamageFunction.State last = states.get(states.size() - 1);
        return last.median() < states.get(0).median()
                && last.lossShare() < states.get(0).lossShare();
    }

    private static boolean isUnclassed(@Nullable NbiRecord nbi, AssetFragility fragility) {
        return fragility.model() == FragilityModel.HAZUS_BRIDGE
                && fragility.hazusClass() == null
                && nbi != null
                && (nbi.spans() == null || (nbi.spans() > 1 && nbi.structureCode() == null));
    }

    private void ofModels(List<? extends MapSource> sources, @Nullable String unit) {
        for (FragilityModel model : FragilityModel.values()) {
            if (IntStream.range(0, placement.count())
                    .noneMatch(i -> fragility(i).model() == model)) {
                continue;
            }
            if (unit != null && !unit.equals(model.unit())) {
                add(Json.word(model) + " takes intensities in " + model.unit() + ", but the unit is " + unit
                        + "; convert with scale");
            }
            sources.stream()
                    .map(MapSource::field)
                    .filter(field -> model == FragilityModel.HAZUS_BRIDGE
                            && field != null
                            && OTHER_SHAKING.matcher(field).matches())
                    .findFirst()
                    .ifPresent(field ->
                            add("hazus-bridge takes Sa(1.0 s), a ShakeMap's PSA10, but the field is " + field));
        }
    }

    private void compare(HazardMap common, Placement.Laid before, HazardMap rare, Placement.Laid after) {
        double[] usual = before.intensities().largest();
        long reached = Arrays.stream(usual).filter(intensity -> intensity > 0).count();
        long milder = IntStream.range(0, usual.length)
                .filter(i -> after.intensities().largest()[i] < MILDER * usual[i])
                .count();
        if (milder > MANY * reached) {
            add("the " + rare.level() + "-year map is milder than the " + common.level() + "-year map over " + milder
                    + " of " + reached + " assets; check that each file has its own returnPeriod and scale");
        }
    }

    /** Where some kinds of road are assets, a kind with no asset type was probably forgotten. */
    private void linksLeftOut() {
        if (IntStream.range(0, placement.count()).noneMatch(i -> isRoad(placement.asset(i)))) {
            return;
        }
        Set<String> kinds = new HashSet<>(Set.of(Link.BRIDGE, "connector"));
        study.assetTypes().forEach(type -> kinds.add(type.id()));
        Map<String, Integer> byKind = new TreeMap<>();
        study.network().links().stream()
                .filter(link -> !kinds.contains(link.kind()))
                .forEach(link -> byKind.merge("kind " + link.kind(), 1, Integer::sum));
        if (!byKind.isEmpty()) {
            add("links whose kind is no asset type have no fragility, and are not reached: " + counts(byKind));
        }
    }

    private static boolean isRoad(Asset asset) {
        return asset.id().startsWith(Asset.LINK_PREFIX) && Asset.linkKindOf(asset.type()) == null;
    }

    private static boolean reachesAny(List<Placement.Laid> laid) {
        return laid.stream()
                .anyMatch(map -> Arrays.stream(map.intensities().largest()).anyMatch(intensity -> intensity > 0));
    }

    private static String counts(Map<String, Integer> byLabel) {
        return byLabel.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .limit(10)
                .map(entry -> entry.getValue() + " of " + entry.getKey())
                .collect(Collectors.joining(", ", "", byLabel.size() > 10 ? ", and others" : ""));
    }

    private AssetFragility fragility(int i) {
        return Objects.requireNonNull(placement.asset(i).fragility().get(placement.method()));
    }

    private DamageFunction function(int i) {
        return DamageFunction.of(placement.asset(i), placement.method(), null);
    }

    private List<String> ids(IntPredicate matches) {
        return IntStream.range(0, placement.count())
                .filter(matches)
                .mapToObj(i -> placement.asset(i).id())
                .toList();
    }

    private void count(IntPredicate matches, String before, String after) {
        List<String> ids = ids(matches);
        if (!ids.isEmpty()) {
            add(before + " " + ids.size() + " of " + placement.count() + " assets " + after + ": "
                    + Ids.some("asset", ids));
        }
    }

    private void name(IntPredicate matches, String opening) {
        List<String> ids = ids(matches);
        if (!ids.isEmpty()) {
            add(opening + " " + Ids.some("asset", ids));
        }
    }

    private void add(String warning) {
        warnings.add(subject + ": " + warning);
    }
}
