package dev.spandrel.engines.shared.internal.pricing;

import dev.spandrel.contracts.Memo;
import dev.spandrel.contracts.study.Demand;
import dev.spandrel.contracts.study.Link;
import dev.spandrel.contracts.study.Section;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.engines.Progress;
import dev.spandrel.engines.shared.internal.network.Closures;
import dev.spandrel.engines.shared.internal.network.LinkSet;
import dev.spandrel.engines.shared.internal.traffic.Equilibrium;
import dev.spandrel.engines.shared.internal.traffic.FixedRoutes;
import dev.spandrel.engines.shared.internal.traffic.TripTable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** A study's journeys and demand as the trips of one period, and how they spread over today's network. */
public final class TodaysFlows {
    private final OpenNetwork open;
    private final TripTable table;
    private final int[] closedToday;
    private final Memo<List<Object>, Equilibrium> equilibria = Memo.ofSize(32);
    private final Memo<Boolean, FixedRoutes> routes = Memo.ofSize(1);

    private TodaysFlows(Study study) {
        open = OpenNetwork.of(study);
        table = open.table;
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
        return open.rows;
    }

    /** How many periods make a day. */
    public double periods() {
        return open.periods;
    }

    boolean canCongest() {
        return open.arcs.canCongest();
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
                List.of("today", gap),
                () -> open.from(open.solved(gap, progress), closedToday, Map.of(), gap, progress));
    }

    /** Today's, with a policy's standing closures and checkpoints, solved closely enough to measure closures from. */
    Equilibrium settled(int[] alsoClosed, Map<Integer, Double> addedMinutes, double gap, Progress progress) {
        return equilibria.get(List.of(new LinkSet(alsoClosed), addedMinutes, gap), () -> {
            boolean plain = alsoClosed.length == 0 && addedMinutes.isEmpty();
            if (plain && closedToday.length == 0) {
                return open.settled(gap, progress);
            }
            return open.from(
                    plain ? today(gap, progress) : settled(gap, progress),
                    alsoClosed,
                    addedMinutes,
                    Equilibrium.SETTLED_GAP,
                    progress);
        });
    }

    Equilibrium settled(double gap, Progress progress) {
        return settled(new int[0], Map.of(), gap, progress);
    }

    /** What today's closures do, against the network with all of them open. */
    Optional<Equilibrium.Effect> ofTodaysClosures(double gap, double mostMinutes, Progress progress) {
        return closedToday.length == 0
                ? Optional.empty()
                : Optional.of(open.settled(gap, progress).effectOf(settled(gap, progress), mostMinutes));
    }
}
