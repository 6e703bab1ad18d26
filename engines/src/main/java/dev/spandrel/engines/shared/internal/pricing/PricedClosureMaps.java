package dev.spandrel.engines.shared.internal.pricing;

import dev.spandrel.contracts.results.ClosureMap;
import dev.spandrel.contracts.results.ClosureMap.Diversion;
import dev.spandrel.contracts.results.ClosureMap.FlowChange;
import dev.spandrel.contracts.results.TrafficTables.Basis;
import dev.spandrel.contracts.study.Link;
import dev.spandrel.contracts.study.Policy;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.engines.Progress;
import dev.spandrel.engines.shared.internal.network.ClosureMaps;
import dev.spandrel.engines.shared.internal.network.Closures;
import dev.spandrel.engines.shared.internal.traffic.Equilibrium;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Draws one closure as {@link ClosureMaps} does, at the price of the study's basis, with the flows that it moves. */
public final class PricedClosureMaps {
    private static final int MOST_CHANGES = 2000;

    private PricedClosureMaps() {}

    /** Under no policy, then under each of the study's; empty if there is no such asset. */
    public static Optional<List<ClosureMap>> ofAsset(Study study, String id) {
        return ClosureMaps.ofAsset(GeneratedTrips.in(study, study, Progress.NONE), id)
                .map(maps -> priced(study, maps));
    }

    /** The same for a link, whether or not an asset blocks it. */
    public static Optional<List<ClosureMap>> ofLink(Study study, String id) {
        return ClosureMaps.ofLink(GeneratedTrips.in(study, study, Progress.NONE), id)
                .map(maps -> priced(study, maps));
    }

    private static List<ClosureMap> priced(Study written, List<ClosureMap> maps) {
        Study study = GeneratedTrips.in(written, written, Progress.NONE);
        List<Link> links = study.network().links();
        Set<String> ids = Set.copyOf(maps.get(0).links());
        int[] damaged = IntStream.range(0, links.size())
                .filter(link -> ids.contains(links.get(link).id()))
                .toArray();
        List<ClosureMap> priced = new ArrayList<>();
        for (ClosureMap map : maps) {
            Policy policy = priced.isEmpty() ? null : study.policies().get(priced.size() - 1);
            Priced price = ClosurePrices.of(study).price(damaged, policy);
            Diversion diversion = map.diversion();
            List<FlowChange> changes = price.basis() == Basis.EQUILIBRIUM
                    ? List.of()
                    : changes(study, map, damaged, policy, price.basis());
            if (ClosurePrices.of(study).basis() == Basis.EQUILIBRIUM) {
                EquilibriumPrices prices = EquilibriumPrices.of(study);
                Equilibrium.Effect effect = prices.effect(damaged, policy);
                diversion = prices.diversion(study, damaged, effect);
                changes = price.basis() == Basis.EQUILIBRIUM ? prices.changes(effect) : changes;
            }
            priced.add(new ClosureMap(
                    map.policy(),
                    map.links(),
                    map.cordon(),
                    map.checkpoints(),
                    map.detour(),
                    price.basis() == Basis.ROUTES ? map.dailyCost() : price.cost(),
                    Math.max(map.strandedTrips(), price.strandedTrips()),
                    map.isolatedJourneys(),
                    diversion,
                    GeneratedTrips.shown(written, price.basis()),
                    changes.stream().limit(MOST_CHANGES).toList()));
        }
        return priced;
    }

    private static List<FlowChange> changes(
            Study study, ClosureMap map, int[] damaged, @Nullable Policy policy, Basis basis) {
        if (basis == Basis.ROUTES) {
            TodaysFlows flows = TodaysFlows.of(study);
            Closures routes = Closures.of(study);
            return FlowChanges.between(
                    study.network().links(),
                    flows.atFixedTimes(Progress.NONE).loads(),
                    flows.atFixedTimes(routes.closedBy(damaged, policy), routes.checkpoints(policy))
                            .loads());
        }
        double vehicles = Arrays.stream(damaged)
                .mapToDouble(ClosurePrices.of(study).counts()::of)
                .max()
                .orElse(0);
        return vehicles == 0
                ? List.of()
                : map.detour().stream()
                        .map(link -> new FlowChange(link, vehicles, Double.NaN, false))
                        .toList();
    }
}
