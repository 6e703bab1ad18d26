package dev.spandrel.engines.shared.internal.pricing;

import dev.spandrel.contracts.Memo;
import dev.spandrel.contracts.results.ClosureMap.Diversion;
import dev.spandrel.contracts.results.ClosureMap.FlowChange;
import dev.spandrel.contracts.results.TrafficTables.Basis;
import dev.spandrel.contracts.study.Link;
import dev.spandrel.contracts.study.Policy;
import dev.spandrel.contracts.study.Section;
import dev.spandrel.contracts.study.Settings;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.engines.Progress;
import dev.spandrel.engines.shared.internal.network.Closures;
import dev.spandrel.engines.shared.internal.network.LinkSet;
import dev.spandrel.engines.shared.internal.traffic.Equilibrium;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** Prices closures by solving the equilibrium without their links. Each set of links is solved once. */
final class EquilibriumPrices {
    private static final int MOST_SETS = 200_000;

    /** Equilibria times the trip table's size: about half a minute of one core. */
    private static final double BUDGET = 3e9;

    private static final int LEAST_EQUILIBRIA = 20;

    private final List<Link> links;
    private final TodaysFlows flows;
    private final Closures routes;
    private final double gap;
    private final double perMinute;
    private final double lostTripCost;
    private final Memo<List<Object>, Priced> solved = Memo.ofSize(MOST_SETS);
    private final Memo<Boolean, Double> today = Memo.ofSize(1);
    private final LongAdder solves;

    private EquilibriumPrices(Study study) {
        links = study.network().links();
        flows = TodaysFlows.of(study);
        solves = OpenNetwork.of(study).solves;
        routes = Closures.of(study);
        gap = study.settings().relativeGap();
        perMinute = study.settings().valueOfTime() / 60;
        lostTripCost = study.settings().lostTripCost();
    }

    static EquilibriumPrices of(Study study) {
        return Closures.derive(study, EquilibriumPrices.class, key(study), () -> new EquilibriumPrices(study));
    }

    static List<Object> key(Study study) {
        Settings settings = study.settings();
        return List.of(
                study.fingerprint(Section.JOURNEYS, Section.DEMAND),
                settings.relativeGap(),
                settings.valueOfTime(),
                settings.lostTripCost());
    }

    /** How many closures of one batch are solved. */
    static int budget(Study study) {
        Integer given = study.settings().maxEquilibria();
        return given != null
                ? given
                : (int) Math.max(
                        LEAST_EQUILIBRIA,
                        BUDGET / Math.max(1, TodaysFlows.of(study).table().size()));
    }

    long solves() {
        return solves.sum();
    }

    Equilibrium settled(Progress progress) {
        return flows.settled(gap, progress);
    }

    /** What all closures under the policy start from. */
    Equilibrium start(@Nullable Policy policy, Progress progress) {
        return flows.settled(routes.closedBy(new int[0], policy), routes.checkpoints(policy), gap, progress);
    }

    Priced price(int[] damaged, @Nullable Policy policy) {
        int[] closed = routes.closedBy(damaged, policy);
        // The start decides the last digits, so it is part of the key.
        List<Object> key = List.of(
                new LinkSet(closed), new LinkSet(routes.closedBy(new int[0], policy)), routes.checkpoints(policy));
        return solved.get(key, () -> {
            solves.increment();
            Equilibrium.Effect effect = effect(damaged, policy);
            return new Priced(
                    daily(effect),
                    flows.periods() * effect.lostTrips(),
                    Basis.EQUILIBRIUM,
                    effect.converged(),
                    policy == null ? FlowChanges.chief(changes(effect)) : List.of());
        });
    }

    Equilibrium.Effect effect(int[] damaged, @Nullable Policy policy) {
        return start(policy, Progress.NONE)
                .close(routes.closedBy(damaged, policy), settled(Progress.NONE), mostMinutes());
    }

    List<FlowChange> changes(Equilibrium.Effect effect) {
        return FlowChanges.between(links, settled(Progress.NONE).loads(), effect.loads());
    }

    /** The trip that a closure costs most, on the routes that are quickest at equilibrium; null if none is delayed. */
    @Nullable
    Diversion diversion(Study study, int[] damaged, Equilibrium.Effect effect) {
        return new CostliestDiversion(study, settled(Progress.NONE).loads(), effect.loads()).of(damaged);
    }

    /** A closure that happens to speed traffic up counts as no gain. */
    double todaysCost(Progress progress) {
        return today.get(
                true,
                () -> Math.max(
                        0,
                        flows.ofTodaysClosures(gap, mostMinutes(), progress)
                                .map(this::daily)
                                .orElse(0.0)));
    }

    /** The daily cost that the same trips save on another network. */
    double savingOn(TodaysFlows other, Progress progress) {
        double[] before = settled(progress).minutesByRow();
        double[] after = other.settled(gap, progress).minutesByRow();
        double saving = 0;
        for (int row = 0; row < before.length; row++) {
            if (before[row] != after[row]) {
                double saved = before[row] - after[row];
                double worth =
                        Double.isInfinite(saved) ? lostTripCost : Math.min(lostTripCost, perMinute * Math.abs(saved));
                saving += flows.rows().get(row).trips() * Math.copySign(worth, saved);
            }
        }
        return flows.periods() * saving;
    }

    private double daily(Equilibrium.Effect effect) {
        return flows.periods() * (perMinute * effect.addedMinutes() + lostTripCost * effect.lostTrips());
    }

    private double mostMinutes() {
        return perMinute > 0 ? lostTripCost / perMinute : Double.POSITIVE_INFINITY;
    }
}
