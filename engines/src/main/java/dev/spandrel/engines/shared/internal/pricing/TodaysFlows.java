package dev.spandrel.engines.shared.internal.pricing;

import dev.spandrel.contracts.Memo;
import dev.spandrel.contracts.study.Demand;
import dev.spandrel.contracts.study.Link;
import dev.spandrel.contracts.study.Section;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.engines.Progress;
import dev.spandrel.engines.shared.internal.network.Closures;
import dev.spandrel.engines.shared.internal.network.LinkSet;
import dev.spandrel.engines.shared.internal.traffic.Arcs;
import dev.spandrel.engines.shared.internal.traffic.Equilibrium;
import dev.spandrel.engines.shared.internal.traffic.FixedRoutes;
import dev.spandrel.engines.shared.internal.traffic.TripTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** A study's journeys and demand as the trips of one period, and how they spread over today's network. */
public final class TodaysFlows {
    private final List<Demand.Row> rows = new ArrayList<>();
    private final double periods;
    private final Arcs arcs;
    private final TripTable table;
    private final int[] closedToday;
    private final Memo<List<Object>, Equilibrium> equilibria = Memo.ofSize(32);
    private final Memo<Boolean, FixedRoutes> routes = Memo.ofSize(1);

    private TodaysFlows(Study study) {
        Demand demand = study.demand();
        periods = demand.rows().isEmpty() || demand.scale() == 0 ? 1 : demand.scale();
        study.journeys()
                .forEach(journey -> rows.add(new Demand.Row(journey.from(), journey.to(), journey.trips() / periods)));
        rows.addAll(demand.scale() == 0 ? List.of() : demand.rows());
        arcs = study.deriveFromTopology(Arcs.class, Arcs.class, () -> new Arcs(study.topology()));
        table = new TripTable(arcs, rows);
        List<Link> links = study.network().links();
        closedToday = IntStream.range(0, links.size())
                .filter(link -> links.get(link).closed())
                .toArray();
    }

    public static TodaysFlows of(Study study) {
        return Closures.derive(
                study,
                TodaysFlows.class,
                study.fingerprint(Section.JOURNEYS, Section.DEMAND),
                () -> new TodaysFlows(study));
    }

    public TripTable table() {
        return table;
    }

    List<Demand.Row> rows() {
        return rows;
    }

    /** How many periods make a day. */
    public double periods() {
        return periods;
    }

    boolean canCongest() {
        return arcs.canCongest();
    }

    public FixedRoutes atFixedTimes(Progress progress) {
        return routes.get(true, () -> FixedRoutes.of(table, closedToday, Map.of(), progress));
    }

    FixedRoutes atFixedTimes(int[] alsoClosed, Map<Integer, Double> addedMinutes) {
        int[] closed = IntStream.concat(Arrays.stream(closedToday), Arrays.stream(alsoClosed))
                .toArray();
        return FixedRoutes.of(table, closed, addedMinutes, Progress.NONE);
    }

    /** Today's always starts from the open network's, so that it does not depend on the closures that came before. */
    public Equilibrium today(double gap, Progress progress) {
        return equilibria.get(
                List.of("today", gap), () -> open(gap, progress).with(closedToday, Map.of(), gap, progress));
    }

    private Equilibrium open(double gap, Progress progress) {
        return equilibria.get(List.of("open", gap), () -> Equilibrium.solve(table, new int[0], gap, progress));
    }

    /** Today's, with a policy's standing closures and checkpoints, solved closely enough to measure closures from. */
    Equilibrium settled(int[] alsoClosed, Map<Integer, Double> addedMinutes, double gap, Progress progress) {
        return equilibria.get(List.of(new LinkSet(alsoClosed), addedMinutes, gap), () -> {
            Equilibrium from =
                    alsoClosed.length == 0 && addedMinutes.isEmpty() ? today(gap, progress) : settled(gap, progress);
            return from.with(alsoClosed, addedMinutes, Equilibrium.SETTLED_GAP, progress);
        });
    }

    Equilibrium settled(double gap, Progress progress) {
        return settled(new int[0], Map.of(), gap, progress);
    }

    /** What today's closures do, against the network with all of them open. */
    Optional<Equilibrium.Effect> ofTodaysClosures(double gap, double mostMinutes, Progress progress) {
        return closedToday.length == 0
                ? Optional.empty()
                : Optional.of(open(gap, progress)
                        .with(new int[0], Map.of(), Equilibrium.SETTLED_GAP, progress)
                        .effectOf(settled(gap, progress), mostMinutes));
    }
}
