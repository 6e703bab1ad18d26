package dev.spandrel.engines.shared.internal.network;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Reroutes the trips between one pair of nodes, by a search that stays near the closure however long the route is.
 *
 * <p>It keeps the trees from the origin and to the destination, and divides the network into bands of time from the
 * origin. Every route enters the band of the closure from an earlier one, where all routes are intact. So an A* search
 * can start on the arcs that enter the band, least delay first, and stop at the first node whose way on is intact.
 */
final class PairSearch implements Rerouter {
    private static final int LINKS_PER_BAND = 4;
    private static final int FIRST_LOOK_BACK = 64;

    private final Graph graph;
    private final Roads roads;
    private final int origin;
    private final int destination;
    private final int[] trips;
    private final RouteTree outward;
    private final RouteTree inward;
    private final BitSet routeLinks = new BitSet();
    private final double bandsPerTick;
    private final int[] firstEntry;

    /** By band and rising: a float no larger than the delay of a route by an arc, above the arc's index. */
    private final long[] entries;

    PairSearch(Graph graph, Roads roads, Trips all, Trips.Group group) {
        this.graph = graph;
        this.roads = roads;
        origin = group.origin();
        destination = all.destination(group.trips()[0]);
        outward = new RouteTree(graph, roads.out(), origin);
        inward = new RouteTree(graph, roads.in(), destination);
        outward.addRoute(destination, routeLinks);
        trips = routeLinks.isEmpty() ? new int[0] : group.trips();
        bandsPerTick = routeLinks.isEmpty() ? 0 : 1 / bandTicks();
        firstEntry = new int[routeLinks.isEmpty() ? 1 : band(destination) + 2];
        entries = routeLinks.isEmpty() ? new long[0] : entries();
    }

    /** Bands are at least as wide as the mean arc, so that there are no more entries than about twice the arcs. */
    private double bandTicks() {
        double usual = outward.ticks(destination);
        double total = 0;
        for (double ticks : roads.out().ticks()) {
            total += Math.min(ticks, usual);
        }
        return Math.max(
                1, Math.max(total / roads.out().ticks().length, LINKS_PER_BAND * usual / routeLinks.cardinality()));
    }

    private int band(int node) {
        return (int) (Math.min(outward.ticks(node), outward.ticks(destination)) * bandsPerTick);
    }

    private long[] entries() {
        Roads.Arcs out = roads.out();
        int[] bands = new int[graph.nodeCount()];
        Arrays.setAll(bands, this::band);
        IntList crossings = new IntList();
        for (int node = 0; node < bands.length; node++) {
            int end = node == origin || graph.isThrough(node) ? out.first()[node + 1] : 0;
            for (int arc = out.first()[node]; arc < end; arc++) {
                int next = out.node()[arc];
                if (bands[next] > bands[node] && leadsOn(next)) {
                    crossings.add(node);
                    crossings.add(arc);
                    for (int band = bands[node] + 1; band <= bands[next]; band++) {
                        firstEntry[band + 1]++;
                    }
                }
            }
        }
        int[] free = Buckets.accumulate(firstEntry);
        long[] found = new long[firstEntry[firstEntry.length - 1]];
        for (int i = 0; i < crossings.size(); i += 2) {
            int node = crossings.get(i);
            int arc = crossings.get(i + 1);
            float floor = Math.max(0, Math.nextDown((float) delayBy(node, arc)));
            for (int band = bands[node] + 1; band <= bands[out.node()[arc]]; band++) {
                found[free[band]++] = (long) Float.floatToRawIntBits(floor) << Integer.SIZE | arc;
            }
        }
        for (int band = 0; band + 1 < firstEntry.length; band++) {
            Arrays.sort(found, firstEntry[band], firstEntry[band + 1]);
        }
        return found;
    }

    private boolean leadsOn(int node) {
        return (node == destination || graph.isThrough(node)) && inward.place(node) != Graph.ABSENT;
    }

    /** The delay of the quickest route that uses this arc, with nothing closed. */
    private double delayBy(int tail, int arc) {
        Roads.Arcs out = roads.out();
        return outward.ticks(tail) + out.ticks()[arc] + inward.ticks(out.node()[arc]) - outward.ticks(destination);
    }

    /** No route that takes the link has less delay than this. */
    double leastDelayBy(int link) {
        Roads.Arcs out = roads.out();
        double least = Double.POSITIVE_INFINITY;
        for (int tail : new int[] {graph.from(link), graph.to(link)}) {
            for (int arc = out.first()[tail]; arc < out.first()[tail + 1] && !routeLinks.isEmpty(); arc++) {
                least = out.link()[arc] == link ? Math.min(least, delayBy(tail, arc)) : least;
            }
        }
        return least;
    }

    @Override
    public int[] trips() {
        return trips;
    }

    @Override
    public BitSet routeLinks() {
        return routeLinks;
    }

    @Override
    public void reroute(int[] closure, boolean[] closed, Workspace workspace, Delays delays) {
        double delay = delay(closure, closed, workspace);
        if (delay > 0) {
            delays.add(0, trips.length, delay);
        }
    }

    double delay(int[] closure, boolean[] closed, Workspace workspace) {
        Cuts cuts = workspace.fromOrigin;
        cuts.find(outward, closure);
        if (!cuts.covers(outward.place(destination))) {
            return 0;
        }
        workspace.toDestination.find(inward, closure);
        int band = band(destination);
        for (int range = 0; range < cuts.count(); range++) {
            band = Math.min(band, band(outward.nodeAt(cuts.start(range))));
        }
        return Math.max(0, new Search(closed, workspace, band).delay());
    }

    /** What a search back from the destination has shown. */
    private enum Approach {
        UNKNOWN,
        OPEN,
        SEALED
    }

    /** Labels are the least delay of a route through a node, were the way on from it intact. */
    private final class Search {
        private final boolean[] closed;
        private final Workspace workspace;
        private final Frontier frontier;
        private final int band;
        private double best = Double.POSITIVE_INFINITY;

        Search(boolean[] closed, Workspace workspace, int band) {
            this.closed = closed;
            this.workspace = workspace;
            this.band = band;
            frontier = workspace.forward;
        }

        double delay() {
            frontier.clear();
            if (band == 0) {
                reach(origin, 0);
            }
            int entry = firstEntry[band];
            long steps = 0;
            long lookBackAt = FIRST_LOOK_BACK;
            while (true) {
                double nextEntry = entry < firstEntry[band + 1]
                        ? Float.intBitsToFloat((int) (entries[entry] >>> Integer.SIZE))
                        : Double.POSITIVE_INFINITY;
                if (best <= Math.min(nextEntry, frontier.bound())) {
                    return best;
                }
                if (nextEntry < frontier.bound()) {
                    enter((int) entries[entry++]);
                } else {
                    expand(frontier.take());
                }
                // If the destination is sealed in, finding so from outside would take the whole network.
                if (++steps == lookBackAt && best == Double.POSITIVE_INFINITY) {
                    Approach approach = lookBack(steps);
                    if (approach == Approach.SEALED) {
                        return best;
                    }
                    lookBackAt = approach == Approach.OPEN ? 0 : 4 * steps;
                }
            }
        }

        private void enter(int arc) {
            int link = roads.out().link()[arc];
            int head = roads.out().node()[arc];
            if (!closed[link]) {
                reach(head, delayBy(graph.across(link, head), arc));
            }
        }

        private void expand(int node) {
            if (node == Graph.ABSENT) {
                return;
            }
            Roads.Arcs out = roads.out();
            double before = frontier.label(node) - inward.ticks(node);
            for (int arc = out.first()[node]; arc < out.first()[node + 1]; arc++) {
                int next = out.node()[arc];
                if (!closed[out.link()[arc]] && leadsOn(next) && band(next) >= band) {
                    // Rounding, which only absurd times meet, must not let a label fall along an arc.
                    reach(next, Math.max(frontier.label(node), before + out.ticks()[arc] + inward.ticks(next)));
                }
            }
        }

        private void reach(int node, double delay) {
            if (delay < best) {
                if (workspace.toDestination.covers(inward.place(node))) {
                    frontier.offer(node, delay);
                } else {
                    best = delay;
                }
            }
        }

        private Approach lookBack(long steps) {
            Roads.Arcs in = roads.in();
            Frontier seen = workspace.backward;
            seen.clear();
            seen.offer(destination, 0);
            for (long step = 0; step < steps; step++) {
                if (seen.bound() == Double.POSITIVE_INFINITY) {
                    return Approach.SEALED;
                }
                int node = seen.take();
                for (int arc = in.first()[node]; arc < in.first()[node + 1]; arc++) {
                    int before = in.node()[arc];
                    if (!closed[in.link()[arc]]
                            && (before == origin || graph.isThrough(before))
                            && outward.place(before) != Graph.ABSENT) {
                        if (!workspace.fromOrigin.covers(outward.place(before))) {
                            return Approach.OPEN;
                        }
                        seen.offer(before, 0);
                    }
                }
            }
            return Approach.UNKNOWN;
        }
    }
}
