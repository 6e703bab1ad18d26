package dev.spandrel.engines.shared.internal.pricing;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.results.TrafficTables.Basis;
import dev.spandrel.contracts.study.Link;
import dev.spandrel.contracts.study.Part;
import dev.spandrel.contracts.study.Policy;
import dev.spandrel.contracts.study.Section;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.engines.Progress;
import dev.spandrel.engines.Task;
import dev.spandrel.engines.shared.internal.network.Closures;
import dev.spandrel.engines.shared.internal.network.Inventory;
import dev.spandrel.engines.shared.internal.traffic.LinkLoads;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Prices a closure with no equilibrium of its own, in three parts.
 *
 * <ol>
 *   <li>Its trips are rerouted at today's congested times. To first order, that is the rise in Beckmann's objective.
 *   <li>They delay others where they go, and relieve those whom they leave. All travel time is that objective plus its
 *       derivative in the share of external delay that drivers bear. So the rerouting is done again at an equilibrium
 *       in which they bear a little, and the difference is scaled up. One such equilibrium serves every closure.
 *   <li>The crowding beyond first order is a power of the flow that was closed, fitted to a sample of solved links.
 * </ol>
 */
final class Estimates {
    private static final int SAMPLE = 32;

    /** Flows that are nearer than this factor say little about the power. */
    private static final double APART = 1.5;

    private static final double EXTERNAL_SHARE = 0.1;
    private static final double EXTERNAL_GAP = 1e-8;

    private final Closures routes;
    private final Closures withExternal;
    private final LinkLoads loads;
    private final double lostTripCost;
    private final double periods;
    private double factor;
    private double power = 1;

    private Estimates(Study study, Progress progress) {
        EquilibriumPrices prices = EquilibriumPrices.of(study);
        loads = prices.settled(progress).loads();
        lostTripCost = study.settings().lostTripCost();
        periods = TodaysFlows.of(study).periods();
        routes = routesAt(study, loads);
        OpenNetwork.of(study).solves.increment();
        withExternal = routesAt(
                study,
                prices.settled(progress)
                        .withExternalDelay(EXTERNAL_SHARE, EXTERNAL_GAP, progress)
                        .loads());
        fit(prices, progress);
    }

    private static Closures routesAt(Study study, LinkLoads loads) {
        ObjectNode change = Json.object();
        ArrayNode changed = change.putObject(Section.NETWORK.key()).putArray("links");
        List<Link> links = study.network().links();
        for (int link = 0; link < links.size(); link++) {
            if (loads.bothWays(link) > 0) {
                ObjectNode item =
                        changed.addObject().put("id", links.get(link).id()).put("minutes", loads.minutes(2 * link));
                if (links.get(link).twoWay()) {
                    item.put("reverseMinutes", loads.minutes(2 * link + 1));
                }
            }
        }
        Part network = changed.isEmpty()
                ? study.part(Section.NETWORK)
                : new Study(study.name(), Map.of(Section.NETWORK, study.part(Section.NETWORK)))
                        .variant(change)
                        .part(Section.NETWORK);
        return Closures.of(GeneratedTrips.replace(study, Section.NETWORK, network));
    }

    static Estimates of(Study study, Progress progress) {
        return Closures.derive(
                study, Estimates.class, EquilibriumPrices.key(study), () -> new Estimates(study, progress));
    }

    /** The sample is spread evenly over the flows. Medians keep one bottleneck from setting the line (Theil and Sen). */
    private void fit(EquilibriumPrices prices, Progress progress) {
        List<Integer> used = IntStream.range(0, loads.links())
                .filter(link -> loads.bothWays(link) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(loads::bothWays))
                .toList();
        double[] flows = new double[Math.min(SAMPLE, used.size())];
        double[] missed = new double[flows.length];
        new Task("solving a sample of closures", flows.length, progress).run(0, flows.length, i -> {
            int[] link = {used.get((int) ((i + 0.5) * used.size() / flows.length))};
            Priced solved = prices.price(link, null);
            flows[i] = closedFlow(link);
            // Stranded trips crowd nobody.
            missed[i] = solved.strandedTrips() > 0 ? Double.NaN : solved.cost() - firstOrder(link, null);
        });
        int[] dearer =
                IntStream.range(0, flows.length).filter(i -> missed[i] > 0).toArray();
        double slope = median(Arrays.stream(dearer)
                .boxed()
                .flatMapToDouble(i -> Arrays.stream(dearer)
                        .filter(j -> flows[j] > APART * flows[i])
                        .mapToDouble(
                                j -> StrictMath.log(missed[j] / missed[i]) / StrictMath.log(flows[j] / flows[i]))));
        power = Math.max(1, Math.min(2, slope));
        factor = Math.max(
                0,
                median(IntStream.range(0, flows.length)
                        .filter(i -> !Double.isNaN(missed[i]))
                        .mapToDouble(i -> missed[i] / StrictMath.pow(flows[i], power))));
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
    }

    /** No more than if all the closed flow that keeps a route were lost. */
    private double crowding(int[] damaged, @Nullable Policy policy, double strandedTrips) {
        double flow = Math.max(0, closedFlow(routes.closedBy(damaged, policy)) - strandedTrips / periods);
        return Math.min(factor * StrictMath.pow(flow, power), flow * periods * lostTripCost);
    }

    /** Links in a row carry the same vehicles and links side by side do not, so this lies between their largest and their sum. */
    private double closedFlow(int[] links) {
        return Math.sqrt(Arrays.stream(links)
                .mapToDouble(link -> loads.bothWays(link) * loads.bothWays(link))
                .sum());
    }

    double dailyCost(int[] damaged, @Nullable Policy policy) {
        return firstOrder(damaged, policy) + crowding(damaged, policy, 0);
    }

    private double firstOrder(int[] damaged, @Nullable Policy policy) {
        return firstOrder(routes.dailyCost(damaged, policy), withExternal.dailyCost(damaged, policy));
    }

    private static double firstOrder(double rerouted, double withExternal) {
        return Math.max(0, rerouted + (withExternal - rerouted) / EXTERNAL_SHARE);
    }

    Priced[] ofAssets(Inventory inventory, @Nullable Policy policy, Progress progress) {
        Closures.AssetCosts rerouted = routes.ofAssets(inventory, policy, progress);
        double[] external = withExternal.ofAssets(inventory, policy, progress).daily();
        Priced[] priced = new Priced[rerouted.daily().length];
        Arrays.setAll(
                priced,
                asset -> new Priced(
                        firstOrder(rerouted.daily()[asset], external[asset])
                                + crowding(inventory.linksOf(asset), policy, rerouted.strandedTrips()[asset]),
                        rerouted.strandedTrips()[asset],
                        Basis.ESTIMATED));
        return priced;
    }
}
