package dev.spandrel.engines.consequence;

import dev.spandrel.contracts.results.ConsequenceTables.AssetRisk;
import dev.spandrel.contracts.results.Tables;
import dev.spandrel.contracts.results.TrafficTables;
import dev.spandrel.contracts.results.TrafficTables.Basis;
import dev.spandrel.contracts.results.TrafficTables.DivertedFlow;
import dev.spandrel.contracts.results.TrafficTables.LinkFlow;
import dev.spandrel.contracts.study.Link;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.engines.EarlyTraffic;
import dev.spandrel.engines.Progress;
import dev.spandrel.engines.shared.internal.network.Closures;
import dev.spandrel.engines.shared.internal.network.Counts;
import dev.spandrel.engines.shared.internal.network.Ids;
import dev.spandrel.engines.shared.internal.pricing.ClosurePrices;
import dev.spandrel.engines.shared.internal.pricing.Priced;
import dev.spandrel.engines.shared.internal.pricing.TodaysFlows;
import dev.spandrel.engines.shared.internal.traffic.Equilibrium;
import dev.spandrel.engines.shared.internal.traffic.FixedRoutes;
import dev.spandrel.engines.shared.internal.traffic.LinkLoads;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The tables of today's traffic and of where closures send it, with what a reader of them must be told. */
final class TrafficReport {
    private static final int DIVERTED_CLOSURES = 50;

    /** A gain below this share of a day's travel cost is within the solver's tolerance. */
    private static final double NOTICEABLE_GAIN = 1e-6;

    /** A mean trip that is longer than this, and so many times as long as on empty roads, points to a mistake of units. */
    private static final double GRIDLOCK_MINUTES = 120;

    private static final double GRIDLOCK_RATIO = 4;

    private final Study study;
    private final Priced[] prices;
    private final Tables tables = new Tables();
    private final List<String> warnings = new ArrayList<>();

    TrafficReport(Study study, Priced[] prices, UnaryOperator<Basis> shown, Progress progress) {
        this.study = study;
        this.prices = prices;
        Basis basis = ClosurePrices.of(study).basis();
        int estimated = assets(price -> price.basis() == Basis.ESTIMATED).size();
        TrafficTables.Traffic traffic;
        if (basis == Basis.EQUILIBRIUM) {
            Equilibrium today = TodaysFlows.of(study).today(study.settings().relativeGap(), progress);
            traffic = ofTrips(shown.apply(basis), today.loads(), today.trips(), today.relativeGap(), estimated);
            warnOfEquilibria(traffic);
            warnOfGridlock(traffic, today.loads());
        } else if (basis == Basis.ROUTES) {
            FixedRoutes today = TodaysFlows.of(study).atFixedTimes(progress);
            traffic = ofTrips(shown.apply(basis), today.loads(), today.trips(), Double.NaN, estimated);
        } else {
            traffic = ofCounts(basis);
        }
        if (shown.apply(Basis.ROUTES) == Basis.GENERATED) {
            warnings.add(
                    study.demand().rows().isEmpty()
                            ? "demand.generate found no roads to put trips on, so closures cost no trips anything"
                            : "the trips are generated from the roads (" + Math.round(traffic.dailyTrips())
                                    + " a day, of "
                                    + Math.round(traffic.meanMinutes())
                                    + " minutes on average), so closure costs are estimates;"
                                    + " counts or a trip table would be better");
        }
        tables.put(TrafficTables.TRAFFIC, List.of(traffic)).put(TrafficTables.DIVERSIONS, diversions());
    }

    /** For a study at equilibrium. It prices no asset. */
    static EarlyTraffic early(Study study, UnaryOperator<Basis> shown, Progress progress) {
        TodaysFlows flows = TodaysFlows.of(study);
        LinkLoads loads = flows.today(study.settings().relativeGap(), progress).loads();
        Closures.Today today = ClosurePrices.of(study).today(progress);
        return new EarlyTraffic(
                shown.apply(Basis.EQUILIBRIUM),
                flows.periods(),
                today.closureCostPerDay(),
                today.strandedTrips(),
                flows(study, loads));
    }

    Tables tables() {
        return tables;
    }

    List<String> warnings() {
        return warnings;
    }

    /** The threats do not pick the closures that are solved, so it says how much of their cost rests on the others. */
    List<String> ofEstimates(List<AssetRisk> rows) {
        int estimated = tables.get(TrafficTables.TRAFFIC).get(0).estimatedClosures();
        if (estimated == 0) {
            return List.of();
        }
        double share = rows.stream()
                        .filter(row -> row.basis() == Basis.ESTIMATED)
                        .mapToDouble(AssetRisk::indirect)
                        .sum()
                / rows.stream().mapToDouble(AssetRisk::indirect).sum();
        return List.of("the closures of " + estimated + " assets are estimated, as their basis says"
                + (Double.isFinite(share) ? ", and carry " + Math.round(100 * share) + "% of the indirect risk" : "")
                + "; raise settings.maxEquilibria to solve more");
    }

    /** About the events whose closures are too many to solve. */
    static List<String> warnings(Study study, List<ThreatReach> reaches) {
        return reaches.stream()
                .filter(each -> each.isEstimated(study))
                .map(
                        each -> "threat " + each.threat().id()
                                + " can close more sets of links than equilibria are solved, so their costs"
                                + " are estimated, and may be far too low where many close at once; settings.maxEquilibria: 1000 solves them")
                .toList();
    }

    private static List<LinkFlow> flows(Study study, LinkLoads loads) {
        List<Link> links = study.network().links();
        return IntStream.range(0, links.size())
                .mapToObj(link -> new LinkFlow(
                        links.get(link).id(),
                        loads.flow(2 * link),
                        loads.flow(2 * link + 1),
                        loads.minutes(2 * link),
                        loads.minutes(2 * link + 1),
                        loads.volumeCapacityRatio(link)))
                .toList();
    }

    private TrafficTables.Traffic ofTrips(Basis basis, LinkLoads loads, double trips, double gap, int estimated) {
        tables.put(TrafficTables.LINK_FLOWS, flows(study, loads));
        double periods = TodaysFlows.of(study).periods();
        return new TrafficTables.Traffic(
                basis,
                loads.vehicleMinutes(),
                gap,
                periods,
                periods * trips,
                loads.vehicleMinutes() / trips,
                estimated);
    }

    /** A count is of a day and a capacity is not, so they give no ratio. */
    private TrafficTables.Traffic ofCounts(Basis basis) {
        Counts counts = ClosurePrices.of(study).counts();
        List<LinkFlow> rows = new ArrayList<>();
        double vehicleMinutes = 0;
        for (int position = 0; position < study.network().links().size(); position++) {
            Link link = study.network().links().get(position);
            if (counts.of(position) > 0) {
                double vehicles = link.closed() ? 0 : counts.of(position);
                double back = link.twoWay() ? vehicles / 2 : 0;
                rows.add(new LinkFlow(
                        link.id(),
                        vehicles - back,
                        back,
                        link.closed() ? Double.NaN : link.minutes(),
                        link.closed() || !link.twoWay() ? Double.NaN : link.minutesBack(),
                        Double.NaN));
                vehicleMinutes += (vehicles - back) * link.minutes() + back * link.minutesBack();
            }
        }
        tables.put(TrafficTables.LINK_FLOWS, rows);
        return new TrafficTables.Traffic(basis, vehicleMinutes, Double.NaN, 1, Double.NaN, Double.NaN, 0);
    }

    private List<DivertedFlow> diversions() {
        return IntStream.range(0, prices.length)
                .filter(asset -> !prices[asset].diversions().isEmpty())
                .boxed()
                .sorted(Comparator.comparingDouble(asset -> -prices[asset].cost()))
                .limit(DIVERTED_CLOSURES)
                .flatMap(asset -> prices[asset].diversions().stream()
                        .map(change -> new DivertedFlow(
                                study.assets().get(asset).id(),
                                change.link(),
                                change.addedFlow(),
                                change.volumeCapacityRatio(),
                                change.overloaded())))
                .toList();
    }

    private void warnOfEquilibria(TrafficTables.Traffic traffic) {
        if (traffic.relativeGap() > study.settings().relativeGap()) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "the equilibrium stopped at a relative gap of %.1e, short of settings.relativeGap",
                    traffic.relativeGap()));
        }
        if (ClosurePrices.of(study).lacksCapacities()) {
            warnings.add("settings.traffic is equilibrium, but no link has a capacity, so nothing congests");
        }
        double least = NOTICEABLE_GAIN
                * traffic.vehicleMinutes()
                * traffic.periodsPerDay()
                * study.settings().valueOfTime()
                / 60;
        List<String> gains = assets(price -> price.cost() < -least);
        if (!gains.isEmpty()) {
            warnings.add("traffic as a whole gains from closing " + Ids.some("asset", gains)
                    + " (Braess's paradox); dailyCost shows the gain, and the disruption is taken as 0");
        }
        List<String> unsettled = assets(price -> !price.converged());
        if (!unsettled.isEmpty()) {
            warnings.add("the equilibrium without " + Ids.some("asset", unsettled)
                    + " did not settle, so its cost may be off by more than 1%");
        }
    }

    private void warnOfGridlock(TrafficTables.Traffic traffic, LinkLoads loads) {
        List<Link> links = study.network().links();
        double unhindered = IntStream.range(0, links.size())
                .mapToDouble(link -> loads.flow(2 * link) * links.get(link).minutes()
                        + loads.flow(2 * link + 1) * links.get(link).minutesBack())
                .sum();
        if (traffic.meanMinutes() > GRIDLOCK_MINUTES && traffic.vehicleMinutes() > GRIDLOCK_RATIO * unhindered) {
            warnings.add("congestion makes the mean trip take " + Math.round(traffic.meanMinutes())
                    + " minutes, so closure costs are likely far too high; check that the trips are of the period that"
                    + " the capacities are for, and that demand.scale is the number of such periods in a day");
        }
    }

    private List<String> assets(Predicate<Priced> wanted) {
        return IntStream.range(0, prices.length)
                .filter(asset -> wanted.test(prices[asset]))
                .mapToObj(asset -> study.assets().get(asset).id())
                .toList();
    }
}
