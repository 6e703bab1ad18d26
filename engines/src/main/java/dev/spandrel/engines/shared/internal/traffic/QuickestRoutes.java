package dev.spandrel.engines.shared.internal.traffic;

import dev.spandrel.contracts.study.Demand;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The quickest routes at the times that some loads cause. It serves one thread. */
public final class QuickestRoutes {
    /** Far more than the difference of two routes that tie at equilibrium, and too little to notice. */
    private static final double FAVOUR_MINUTES = 1e-4;

    private final Arcs arcs;
    private final double[] time;
    private final QuickestTree tree;

    public QuickestRoutes(LinkLoads loads) {
        arcs = loads.arcs;
        time = loads.time.clone();
        tree = new QuickestTree(arcs);
    }

    /** Lets these links win ties. */
    public QuickestRoutes favouring(int[] links) {
        for (int arc : arcs.ofLinks(links)) {
            time[arc] = Math.max(0, time[arc] - FAVOUR_MINUTES);
        }
        return this;
    }

    /** By row, whether or not it has trips; infinite with no route. */
    public double[] minutes(List<Demand.Row> rows) {
        double[] minutes = new double[rows.size()];
        IntStream.range(0, rows.size())
                .boxed()
                .collect(Collectors.groupingBy(row -> rows.get(row).from()))
                .forEach((from, own) -> {
                    boolean grown = grow(from);
                    own.forEach(row ->
                            minutes[row] = grown ? minutesTo(rows.get(row).to()) : Double.POSITIVE_INFINITY);
                });
        return minutes;
    }

    /** The positions of the links of a row's route, in order; empty if it has none. */
    public List<Integer> links(Demand.Row row) {
        if (!grow(row.from()) || minutesTo(row.to()) == Double.POSITIVE_INFINITY) {
            return List.of();
        }
        Deque<Integer> links = new ArrayDeque<>();
        for (int node = arcs.node(row.to()); node != arcs.node(row.from()); ) {
            int arc = arcs.intoLeaf[node] != Arcs.NONE ? arcs.intoLeaf[node] : tree.reachedBy[node];
            links.addFirst(arcs.link[arc]);
            node = arcs.tail[arc];
        }
        return List.copyOf(links);
    }

    private boolean grow(String from) {
        if (arcs.node(from) == Arcs.NONE) {
            return false;
        }
        tree.grow(arcs.node(from), QuickestTree.BARE, time, 0);
        return true;
    }

    private double minutesTo(String node) {
        return arcs.node(node) == Arcs.NONE ? Double.POSITIVE_INFINITY : tree.minutesTo(arcs.node(node));
    }
}
