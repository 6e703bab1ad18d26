package dev.spandrel.engines.shared.internal.traffic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;

/**
 * Trips on their way to equilibrium. A visit to an origin finds the arcs on which its trips lose time, and pairs each
 * with the quickest way there (Xie and Xie 2016, "New insights and improvements of using paired alternative segments
 * for traffic assignment"). All of it runs on one thread, in a fixed order, so it has one result.
 */
final class Assignment {
    /** How many ways into one open arc a visit relieves. The next visit finds the rest. */
    private static final int MOST_WAYS = 4;

    private static final int MOST_DETOURS = 16;

    final TripTable table;
    final Loads loads;
    final SegmentPairs pairs;
    final OriginFlows flows;

    private final Arcs arcs;

    private final int[][] trees;

    /** The pairs that have no route, and so are not on the network. */
    private final BitSet stranded;

    private final QuickestTree tree;
    private final int[] walk;
    private final int[] slowArcs;

    /** By node: the stamp of the last walk that met it, and how many arcs that walk then had. */
    private final int[] met;

    private final int[] metAfter;
    private int stamp;

    /** An empty network, whose pairs of ways will hold about so many arcs at most. */
    Assignment(TripTable table, int mostPairArcs) {
        this(
                table,
                new Loads(table.arcs),
                new OriginFlows(table),
                (loads, flows) -> new SegmentPairs(table.arcs, loads, flows, mostPairArcs),
                new int[table.origins.length][],
                new BitSet());
        Arrays.fill(trees, QuickestTree.BARE);
    }

    /** The parent must not change afterwards. */
    Assignment(Assignment parent) {
        this(
                parent.table,
                new Loads(parent.loads),
                new OriginFlows(parent.flows),
                (loads, flows) -> new SegmentPairs(parent.pairs, loads, flows),
                parent.trees.clone(),
                (BitSet) parent.stranded.clone());
    }

    private Assignment(
            TripTable table,
            Loads loads,
            OriginFlows flows,
            BiFunction<Loads, OriginFlows, SegmentPairs> pairsOver,
            int[][] trees,
            BitSet stranded) {
        this.table = table;
        this.loads = loads;
        this.flows = flows;
        this.trees = trees;
        this.stranded = stranded;
        arcs = table.arcs;
        pairs = pairsOver.apply(loads, flows);
        tree = new QuickestTree(arcs);
        walk = new int[2 * arcs.nodes + 2];
        slowArcs = new int[arcs.count];
        met = new int[arcs.nodes];
        metAfter = new int[arcs.nodes];
    }

    /** Puts one origin's trips on the routes that are quickest now. */
    void load(int origin, double[] waiting) {
        grow(origin, 0);
        for (int pair = table.firstPair[origin]; pair < table.firstPair[origin + 1]; pair++) {
            if (tree.minutesTo(table.destination[pair]) == Double.POSITIVE_INFINITY) {
                stranded.set(pair);
            }
        }
        tree.send(table, origin, trees[origin], waiting, (arc, vehicles) -> {
            flows.add(origin, arc, vehicles);
            loads.add(arc, vehicles);
        });
    }

    /** Closes the arcs, and moves their trips to other routes, or off the network if there is none. */
    void close(int[] closed, double slack) {
        for (int arc : closed) {
            loads.addMinutes(arc, Double.POSITIVE_INFINITY);
        }
        for (int i = 0; i < closed.length; i++) {
            for (int origin = flows.nextUser(0, closed, i, i + 1);
                    origin != Arcs.NONE;
                    origin = flows.nextUser(0, closed, i, i + 1)) {
                if (closed[i] < arcs.inner) {
                    reroute(origin, closed[i], slack);
                } else {
                    // There is no other way into a leaf, so this needs no search.
                    int leaf = arcs.head[closed[i]];
                    withdraw(origin, node -> node == leaf);
                }
                // What is left runs in a circle that nothing reaches, or is a rounding error.
                remove(origin, closed[i], flows.get(origin, closed[i]));
            }
            loads.set(closed[i], 0);
        }
    }

    private void reroute(int origin, int closed, double slack) {
        grow(origin, slack);
        withdraw(origin, node -> tree.minutesTo(node) == Double.POSITIVE_INFINITY);
        double lost = Double.POSITIVE_INFINITY;
        while (lost == Double.POSITIVE_INFINITY && flows.uses(origin, closed)) {
            lost = relieveAll(origin, slack);
        }
    }

    /** Returns the vehicle-minutes that the origin's trips were losing against their quickest routes. */
    double visit(int origin, double slack) {
        grow(origin, slack);
        return relieveAll(origin, slack);
    }

    /**
     * A bound on the delay of any trip that keeps a route: it could keep to its old one, going round each closed arc.
     * Infinite if that is not known.
     */
    double mostDelay(Loads before, int[] closed) {
        double delay = closed.length > MOST_DETOURS ? Double.POSITIVE_INFINITY : 0;
        for (int arc = 0; arc < arcs.count; arc++) {
            delay += loads.time[arc] < Double.POSITIVE_INFINITY ? Math.max(0, loads.time[arc] - before.time[arc]) : 0;
        }
        for (int arc : closed) {
            if (delay < Double.POSITIVE_INFINITY && arc < arcs.inner && arcs.intoLeaf[arcs.tail[arc]] == Arcs.NONE) {
                tree.grow(arcs.tail[arc], QuickestTree.BARE, loads.time, 0);
                delay += tree.minutesTo(arcs.head[arc]);
            }
        }
        return delay;
    }

    /** The quickest time of each pair. */
    double[] pairMinutes() {
        double[] minutes = new double[table.trips.length];
        for (int origin = 0; origin < trees.length; origin++) {
            grow(origin, 0);
            for (int pair = table.firstPair[origin]; pair < table.firstPair[origin + 1]; pair++) {
                minutes[pair] = tree.minutesTo(table.destination[pair]);
            }
        }
        return minutes;
    }

    BitSet stranded() {
        return stranded;
    }

    /** Takes off trips that go up a link and straight back, which costs nothing where it takes no time; and sums afresh. */
    void tidy() {
        for (int link = 0; link < arcs.links(); link++) {
            int[] both = {arcs.ofEnd(2 * link), arcs.ofEnd(2 * link + 1)};
            int origin = both[0] == Arcs.NONE || both[1] == Arcs.NONE ? Arcs.NONE : flows.nextUser(0, both, 0, 2);
            for (; origin != Arcs.NONE; origin = flows.nextUser(origin + 1, both, 0, 2)) {
                flows.addAlong(origin, both, 0, 2, -flows.along(origin, both, 0, 2));
            }
        }
        for (int arc = 0; arc < arcs.count; arc++) {
            loads.set(arc, flows.total(arc));
        }
    }

    private void grow(int origin, double slack) {
        trees[origin] = tree.grow(table.origins[origin], trees[origin], loads.time, slack);
    }

    private double relieveAll(int origin, double slack) {
        double[] label = tree.label;
        double lost = 0;
        int found = 0;
        for (int word = 0; word << 6 < arcs.inner; word++) {
            for (long bits = flows.arcsUsedBy(origin, word); bits != 0; bits &= bits - 1) {
                int arc = (word << 6) + Long.numberOfTrailingZeros(bits);
                if (tree.reachedBy[arcs.head[arc]] != arc && arc < arcs.inner) {
                    double excess = label[arcs.tail[arc]] + loads.time[arc] - label[arcs.head[arc]];
                    if (excess > slack) {
                        lost += excess * flows.get(origin, arc);
                        slowArcs[found++] = arc;
                    }
                }
            }
        }
        for (int i = 0; i < found; i++) {
            boolean emptied = true;
            for (int ways = 0; emptied && ways < MOST_WAYS && flows.uses(origin, slowArcs[i]); ways++) {
                emptied = relieve(origin, slowArcs[i], slack);
            }
        }
        return lost;
    }

    /** Pairs the busiest way into an arc with the tree's way to its head. Returns whether that way was emptied. */
    private boolean relieve(int origin, int arc, double slack) {
        int onTree = ++stamp;
        int end = arcs.head[arc];
        for (int node = end; tree.reachedBy[node] != Arcs.NONE; ) {
            node = arcs.tail[tree.reachedBy[node]];
            met[node] = onTree;
        }
        walk[0] = arc;
        int middle = walkBack(origin, end, 1, onTree);
        if (middle == 0) {
            return true;
        }
        int length = middle;
        for (int node = end; node != arcs.tail[walk[middle - 1]]; node = arcs.tail[walk[length - 1]]) {
            walk[length++] = tree.reachedBy[node];
        }
        return pairs.add(walk, middle, length, origin, slack) == SegmentPairs.Outcome.MOVED
                && flows.along(origin, walk, 0, middle) == 0;
    }

    /**
     * Extends the walk, which ends at a node, against the origin's largest flows until it meets a node with the goal's
     * stamp, and returns its length. If it meets itself or runs dry instead, it takes that flow off and returns 0.
     */
    private int walkBack(int origin, int end, int begun, int goal) {
        int walked = ++stamp;
        met[end] = walked;
        metAfter[end] = 0;
        int length = begun;
        for (int node = arcs.tail[walk[length - 1]]; met[node] != goal; node = arcs.tail[walk[length - 1]]) {
            int into = met[node] == walked ? Arcs.NONE : busiestInto(origin, node);
            if (into == Arcs.NONE) {
                removeAlong(
                        origin, met[node] == walked ? metAfter[node] : length - 1, length, Double.POSITIVE_INFINITY);
                return 0;
            }
            met[node] = walked;
            metAfter[node] = length;
            walk[length++] = into;
        }
        return length;
    }

    private int busiestInto(int origin, int node) {
        int busiest = Arcs.NONE;
        for (int i = arcs.in.first()[node]; i < arcs.in.first()[node + 1]; i++) {
            int arc = arcs.in.arcs()[i];
            if (flows.uses(origin, arc)
                    && (busiest == Arcs.NONE || flows.get(origin, arc) > flows.get(origin, busiest))) {
                busiest = arc;
            }
        }
        return busiest;
    }

    private void withdraw(int origin, IntPredicate isCutOff) {
        for (int pair = table.firstPair[origin]; pair < table.firstPair[origin + 1]; pair++) {
            int end = table.destination[pair];
            if (isCutOff.test(end) && !stranded.get(pair)) {
                stranded.set(pair);
                double left = table.trips[pair];
                for (int arc = busiestInto(origin, end); left > 0 && arc != Arcs.NONE; arc = busiestInto(origin, end)) {
                    int home = ++stamp;
                    met[table.origins[origin]] = home;
                    walk[0] = arc;
                    int length = walkBack(origin, end, 1, home);
                    left -= length == 0 ? 0 : removeAlong(origin, 0, length, left);
                }
            }
        }
    }

    private double removeAlong(int origin, int from, int to, double most) {
        double vehicles = Math.min(most, flows.along(origin, walk, from, to));
        for (int i = from; i < to; i++) {
            remove(origin, walk[i], vehicles);
        }
        return vehicles;
    }

    private void remove(int origin, int arc, double vehicles) {
        flows.add(origin, arc, -vehicles);
        loads.add(arc, -vehicles);
    }
}
