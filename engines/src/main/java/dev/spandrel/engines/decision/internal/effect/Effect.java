package dev.spandrel.engines.decision.internal.effect;

import dev.spandrel.contracts.study.Asset;
import dev.spandrel.contracts.study.Measure;
import dev.spandrel.engines.decision.internal.effect.ScenarioTable.Line;
import dev.spandrel.engines.handoff.internal.Polynomial;
import dev.spandrel.engines.shared.internal.interaction.Interaction;
import dev.spandrel.engines.shared.internal.probability.Expected;
import dev.spandrel.engines.shared.internal.scenario.Scenario;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The scenarios that one measure alters, for one event a year of each threat. It does not depend on the frequencies.
 */
public final class Effect {
    private final ScenarioTable baseline;
    private final Set<String> altered;
    private final int measure;
    private final Map<ScenarioTable, Map<Integer, Shift>> tied = new LinkedHashMap<>();
    private final List<OnAsset> assets = new ArrayList<>();
    private final List<Source> sources = new ArrayList<>();
    private final Map<Source, Integer> sourcePositions = new HashMap<>();
    private final List<Map<String, ExpectedLoss>> bySourceAndLevel = new ArrayList<>();
    private final BitSet matched = new BitSet();

    /**
     * The frequency that some shifts are in proportion to.
     *
     * @param altered whether it is the frequency under the measure, which differs from the baseline's
     */
    public record Source(String threat, boolean altered) {}

    /**
     * One scenario before and after. If the measure alters its frequency, it is two shifts with one side each.
     *
     * @param source a position in {@link #sources()}
     * @param cut the reductions that apply to it afterwards
     */
    public record Shift(
            int source,
            String level,
            @Nullable Line before,
            @Nullable Line after,
            Cut cut,
            ExpectedLoss saved) {
        /** Whether the scenario itself differs afterwards, reductions apart. */
        @SuppressWarnings("ReferenceEquality") // A scenario that stays the same is given as one line on both sides.
        public boolean isChanged() {
            return before != after;
        }

        boolean strikesTogether() {
            return Objects.requireNonNull(after != null ? after : before).strikesTogether();
        }
    }

    /**
     * One asset that the measure alters, adds or removes.
     *
     * @param position in the baseline's assets; below 0 if the measure adds it
     * @param valueOfLife under the measure
     */
    public record OnAsset(String id, int position, @Nullable Asset after, double valueOfLife, List<Shift> shifts) {}

    /**
     * Compares each asset's scenarios with the baseline's.
     *
     * @param measure the measure's position in the study
     * @param candidates each asset that the measure may alter, and the table that has it under the measure's change
     * @param altered the threats whose frequency or common factor the measure alters
     */
    Effect(
            int measure,
            List<Measure.Reduction> reduces,
            ScenarioTable baseline,
            SortedMap<String, ScenarioTable> candidates,
            Set<String> altered) {
        this.baseline = baseline;
        this.altered = altered;
        this.measure = measure;
        Map<ScenarioTable, Reductions> reductions = new HashMap<>();
        candidates.forEach((asset, scenarioTable) -> compare(
                asset,
                scenarioTable,
                reductions.computeIfAbsent(scenarioTable, unused -> new Reductions(reduces, scenarioTable, measure))));
        sources.forEach(source -> bySourceAndLevel.add(new TreeMap<>()));
        for (OnAsset asset : assets) {
            asset.shifts.forEach(
                    shift -> bySourceAndLevel.get(shift.source).merge(shift.level, shift.saved, ExpectedLoss::plus));
        }
    }

    /** By level: what is saved in one event a year of a source. */
    Map<String, ExpectedLoss> savedByLevel(int source) {
        return bySourceAndLevel.get(source);
    }

    public ScenarioTable baseline() {
        return baseline;
    }

    /** By id. */
    public List<OnAsset> assets() {
        return assets;
    }

    public List<Source> sources() {
        return sources;
    }

    /** Whether an entry of {@code reduces} matches any scenario. */
    public boolean matches(int entry) {
        return matched.get(entry);
    }

    /** Whether some of its reductions act on scenarios that are tied to each other. */
    public boolean hasTies() {
        return !tied.isEmpty();
    }

    /**
     * By source: what its reductions save of the tied losses in one event, with one {@code by} moved if there is a
     * trial.
     */
    public double[] savedOfTied(Interaction.@Nullable Trial trial) {
        double[] saved = new double[sources.size()];
        tied.forEach((scenarioTable, shifts) -> {
            for (Interaction interaction : scenarioTable.interactions()) {
                if (interaction.involves(measure)) {
                    addSaved(
                            scenarioTable,
                            interaction,
                            interaction.under(Polynomial.setOf(measure), trial),
                            shifts,
                            saved);
                }
            }
        });
        return saved;
    }

    private static void addSaved(
            ScenarioTable scenarioTable,
            Interaction interaction,
            Interaction.Kept kept,
            Map<Integer, Shift> shifts,
            double[] saved) {
        for (int member = 0; member < interaction.members().length; member++) {
            Line line = scenarioTable.lines().get(interaction.members()[member]);
            Shift shift = shifts.get(line.index());
            for (Measure.Loss kind : Measure.Loss.values()) {
                if (shift != null && interaction.ties(kind)) {
                    saved[shift.source()] += Expected.times(line.figures().loss(kind), 1 - kept.loss(kind)[member]);
                }
            }
        }
    }

    private void add(Shift shift, ScenarioTable scenarioTable, Line after, List<Shift> shifts) {
        if (shift.cut().isTied(Measure.Loss.DISRUPTION)) {
            tied.computeIfAbsent(scenarioTable, unused -> new HashMap<>()).put(after.index(), shift);
        }
        if (shift.isChanged() || !shift.cut().changesNothing()) {
            shifts.add(shift);
        }
    }

    private void compare(String id, ScenarioTable scenarioTable, Reductions reductions) {
        int position = baseline.positionOf(id);
        int positionAfter = scenarioTable.positionOf(id);
        List<Line> unpaired = new ArrayList<>(baseline.linesOf(position));
        List<Shift> shifts = new ArrayList<>();
        boolean sameValueOfLife = scenarioTable.valueOfLife() == baseline.valueOfLife();
        for (Line after : scenarioTable.linesOf(positionAfter)) {
            Scenario scenario = after.scenario();
            Cut cut = reductions.ofLine(after);
            cut.entries().forEach(matched::set);
            boolean apart = altered.contains(scenario.threatId());
            Line before = apart ? null : takePair(unpaired, scenario);
            if (before != null && sameValueOfLife && same(before, after)) {
                if (!cut.changesNothing() || cut.isTied(Measure.Loss.DISRUPTION)) {
                    ExpectedLoss saved = before.figures().savedBy(cut);
                    add(
                            new Shift(source(scenario, false), scenario.level(), before, before, cut, saved),
                            scenarioTable,
                            after,
                            shifts);
                }
                continue;
            }
            ExpectedLoss saved = after.figures().savedBy(cut).plus(change(before, after));
            add(
                    new Shift(source(scenario, apart), scenario.level(), before, after, cut, saved),
                    scenarioTable,
                    after,
                    shifts);
        }
        for (Line before : unpaired) {
            Scenario scenario = before.scenario();
            shifts.add(new Shift(source(scenario, false), scenario.level(), before, null, Cut.NONE, before.figures()));
        }
        Asset after = positionAfter < 0 ? null : scenarioTable.assets().get(positionAfter);
        boolean sameTarget = after == null
                || position < 0
                || after.failureMode() == baseline.assets().get(position).failureMode();
        if (!shifts.isEmpty() || !sameTarget) {
            assets.add(new OnAsset(id, position, after, scenarioTable.valueOfLife(), shifts));
        }
    }

    /** A loss with an infinite mean that the change leaves alone makes no difference. */
    private static ExpectedLoss change(@Nullable Line before, Line after) {
        return before == null
                ? ExpectedLoss.NONE.minus(after.figures())
                : before.figures().changeTo(after.figures());
    }

    private static @Nullable Line takePair(List<Line> lines, Scenario scenario) {
        for (int i = 0; i < lines.size(); i++) {
            Scenario other = lines.get(i).scenario();
            if (other.threatId().equals(scenario.threatId()) && other.level().equals(scenario.level())) {
                return lines.remove(i);
            }
        }
        return null;
    }

    /** Equal means are not enough: a change may narrow a distribution. */
    private static boolean same(Line before, Line after) {
        Scenario a = before.scenario();
        Scenario b = after.scenario();
        return before.figures().changeTo(after.figures()).isNone()
                && a.perEvent() == b.perEvent()
                && before.strikesTogether() == after.strikesTogether()
                && a.hasStatesOf(b)
                && a.asset().occupants().equals(b.asset().occupants());
    }

    private int source(Scenario scenario, boolean apart) {
        return sourcePositions.computeIfAbsent(new Source(scenario.threatId(), apart), source -> {
            sources.add(source);
            return sources.size() - 1;
        });
    }
}
