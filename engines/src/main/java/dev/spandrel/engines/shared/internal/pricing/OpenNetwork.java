package dev.spandrel.engines.shared.internal.pricing;

import dev.spandrel.contracts.Memo;
import dev.spandrel.contracts.study.Demand;
import dev.spandrel.contracts.study.Section;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.engines.Progress;
import dev.spandrel.engines.shared.internal.traffic.Arcs;
import dev.spandrel.engines.shared.internal.traffic.Equilibrium;
import dev.spandrel.engines.shared.internal.traffic.TripTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;

/** A study's trips of one period, on its network with every link open. All of its closures start from here. */
final class OpenNetwork {
    /** The journeys, and then the demand. */
    final List<Demand.Row> rows = new ArrayList<>();

    final double periods;
    final Arcs arcs;
    final TripTable table;

    /** Counts the equilibria that were solved on this network, whichever links were closed. */
    final LongAdder solves = new LongAdder();

    private final Memo<List<Object>, Equilibrium> equilibria = Memo.ofSize(8);

    private OpenNetwork(Study study) {
        Demand demand = study.demand();
        periods = demand.rows().isEmpty() || demand.scale() == 0 ? 1 : demand.scale();
        study.journeys()
                .forEach(journey -> rows.add(new Demand.Row(journey.from(), journey.to(), journey.trips() / periods)));
        rows.addAll(demand.scale() == 0 ? List.of() : demand.rows());
        arcs = study.deriveFromTopology(Arcs.class, Arcs.class, () -> new Arcs(study.topology()));
        table = new TripTable(arcs, rows);
    }

    static OpenNetwork of(Study study) {
        return study.deriveFromTopology(
                OpenNetwork.class, OpenNetwork.class, () -> new OpenNetwork(study), Section.JOURNEYS, Section.DEMAND);
    }

    Equilibrium solved(double gap, Progress progress) {
        return equilibria.get(List.of("solved", gap), () -> {
            solves.increment();
            return Equilibrium.solve(table, new int[0], gap, progress);
        });
    }

    /** Solved closely enough to measure closures from. */
    Equilibrium settled(double gap, Progress progress) {
        return equilibria.get(
                List.of("settled", gap),
                () -> from(solved(gap, progress), new int[0], Map.of(), Equilibrium.SETTLED_GAP, progress));
    }

    /** {@link Equilibrium#with}, counted. */
    Equilibrium from(
            Equilibrium start, int[] closed, Map<Integer, Double> addedMinutes, double gap, Progress progress) {
        solves.increment();
        return start.with(closed, addedMinutes, gap, progress);
    }
}
