package dev.spandrel.engines.shared.internal.network;

import dev.spandrel.contracts.Memo;
import dev.spandrel.contracts.internal.cache.Derived;
import dev.spandrel.engines.Progress;
import dev.spandrel.engines.Task;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Prices closures for some trips, on roads that may already have a policy's standing closures and checkpoints. Impacts
 * are summed over the groups of trips in one order, whatever the threads do.
 */
final class Router {
    /** How many groups are rerouted before their impacts are summed and let go. */
    private static final int WAVE = 128;

    /** So many pairs keep their searches of the open network from one closure to the next, if they fit in so many bytes. */
    private static final int KEPT_PAIRS = 128;

    private static final long KEPT_BYTES = 64 << 20;
    private static final long BYTES_PER_NODE = 48;
    private static final long BYTES_PER_ARC = 32;

    /** Below this many nodes over all its trees, one closure is not worth sharing between threads. */
    private static final long SHARED_FROM = 20_000;

    private final Graph graph;
    private final Roads roads;
    private final Trips trips;
    private final Prices prices;
    private final boolean watched;
    private final List<Trips.Group> groups;
    private final double[] ticks;
    private final double[] headroom;
    private final double standingCost;
    private final long bytesPerGroup;
    private final AtomicReferenceArray<@Nullable BitSet> routeLinks;
    private final Memo<Integer, Rerouter> rerouters;
    private final Derived derived = new Derived();

    /**
     * Finds what the roads cost the trips as they stand.
     *
     * @param watched whether impacts name the trips that they isolate
     * @param mostPairs up to this many destinations, an origin's trips are searched for pair by pair
     */
    Router(Trips trips, Roads roads, Prices prices, boolean watched, int mostPairs, Progress progress) {
        this.graph = trips.graph();
        this.roads = roads;
        this.trips = trips;
        this.prices = prices;
        this.watched = watched;
        groups = trips.groups(mostPairs);
        double[] usual = trips.ticksOn(roads.beforePolicy(), progress);
        ticks = trips.ticksOn(roads, progress);
        standingCost = prices.ofChange(trips, usual, ticks);
        headroom = new double[trips.count()];
        Arrays.setAll(headroom, trip -> prices.lostTripCost() - prices.ofDelay(ticks[trip] - usual[trip]));
        routeLinks = new AtomicReferenceArray<>(groups.size());
        bytesPerGroup = 1
                + BYTES_PER_NODE * graph.nodeCount()
                + BYTES_PER_ARC * roads.out().node().length;
        rerouters =
                Memo.ofSize((int) Math.min(groups.size(), Runtime.getRuntime().maxMemory() / 3 / bytesPerGroup));
    }

    static Router of(Trips trips, Roads roads, Prices prices, boolean watched, Progress progress) {
        // A pair costs a few trees; repairs cost about as many trees as a route has links.
        int mostPairs = (int) Math.sqrt(trips.graph().nodeCount()) / 8;
        return Derived.from(
                List.of(trips.derived(), roads.derived()),
                Router.class,
                List.of(prices, watched),
                () -> new Router(trips, roads, prices, watched, mostPairs, progress));
    }

    Derived derived() {
        return derived;
    }

    boolean isIdle() {
        return groups.isEmpty();
    }

    /** The daily cost of these roads against today's, before any closure. */
    double standingCost() {
        return standingCost;
    }

    /** The trips that have no route before any closure. */
    BitSet unrouted() {
        BitSet unrouted = new BitSet();
        for (int trip = 0; trip < ticks.length; trip++) {
            unrouted.set(trip, ticks[trip] == Double.POSITIVE_INFINITY);
        }
        return unrouted;
    }

    /** One closure, with the trees kept for the next call as far as memory allows. */
    Impact impactOf(int[] closure) {
        boolean[] closed = new boolean[graph.linkCount()];
        mark(closure, closed, true);
        int[] hit = IntStream.range(0, groups.size())
                .filter(group -> mayTouch(group, closure))
                .toArray();
        graph.countSearches(hit.length);
        IntStream each = Arrays.stream(hit);
        List<Impact> impacts = ((long) hit.length * graph.nodeCount() < SHARED_FROM ? each : each.parallel())
                .mapToObj(group -> {
                    Rerouter rerouter = rerouters.get(group, () -> prepare(group));
                    return graph.withWorkspace(workspace -> new Tally(rerouter).of(closure, closed, workspace));
                })
                .toList();
        Impact total = Impact.NONE;
        for (Impact impact : impacts) {
            total = total.plus(impact);
        }
        return total;
    }

    private boolean mayTouch(int group, int[] closure) {
        BitSet used = routeLinks.get(group);
        if (used == null) {
            return closure.length > 0;
        }
        for (int link : closure) {
            if (used.get(link)) {
                return true;
            }
        }
        return false;
    }

    /** Many closures, each by itself. Each group's trees are grown once, serve them all, and are let go. */
    Impact[] impactsOf(int[][] closures, String name, Progress progress) {
        Impact[] totals = new Impact[closures.length];
        Arrays.fill(totals, Impact.NONE);
        Buckets closing = Buckets.setsHolding(closures, graph.linkCount());
        Task task = new Task(name, groups.size(), progress);
        for (int start = 0; start < groups.size(); start += WAVE) {
            int first = start;
            Share[] shares = new Share[Math.min(WAVE, groups.size() - first)];
            task.run(first, first + shares.length, group -> shares[group - first] = share(group, closures, closing));
            for (Share share : shares) {
                for (int i = 0; i < share.closures.length; i++) {
                    totals[share.closures[i]] = totals[share.closures[i]].plus(share.impacts[i]);
                }
            }
        }
        return totals;
    }

    /** One group's part in the impacts of the closures that touch its routes. */
    private record Share(int[] closures, Impact[] impacts) {}

    private Share share(int group, int[][] closures, Buckets closing) {
        BitSet used = routeLinks.get(group);
        if (used != null && touching(used, closing).length == 0) {
            return new Share(new int[0], new Impact[0]);
        }
        Rerouter rerouter = prepare(group);
        int[] touching = touching(rerouter.routeLinks(), closing);
        graph.countSearches(touching.length);
        Tally tally = new Tally(rerouter);
        return graph.withWorkspace(workspace -> {
            Impact[] impacts = new Impact[touching.length];
            for (int i = 0; i < touching.length; i++) {
                int[] closure = closures[touching[i]];
                mark(closure, workspace.closed, true);
                impacts[i] = tally.of(closure, workspace.closed, workspace);
                mark(closure, workspace.closed, false);
            }
            return new Share(touching, impacts);
        });
    }

    private static int[] touching(BitSet links, Buckets closing) {
        BitSet touching = new BitSet();
        for (int link = links.nextSetBit(0); link >= 0; link = links.nextSetBit(link + 1)) {
            for (int i = closing.start(link); i < closing.end(link); i++) {
                touching.set(closing.values()[i]);
            }
        }
        return touching.stream().toArray();
    }

    private static void mark(int[] links, boolean[] closed, boolean value) {
        for (int link : links) {
            closed[link] = value;
        }
    }

    private Rerouter prepare(int index) {
        Trips.Group group = groups.get(index);
        Rerouter rerouter = group.pair() ? ofPair(group) : new TreeRepair(graph, roads, trips, group);
        routeLinks.set(index, rerouter.routeLinks());
        return rerouter;
    }

    /** Times are exact, so both ways give the same delays to the last bit. */
    private Rerouter ofPair(Trips.Group pair) {
        Rerouter kept = null;
        if (roads.equals(roads.beforePolicy())
                && !roads.closed().isEmpty()
                && groups.size() * bytesPerGroup <= KEPT_BYTES
                && groups.size() <= KEPT_PAIRS) {
            kept = trips.derived()
                    .get(
                            PairDelays.class,
                            List.of(pair.origin(), trips.destination(pair.trips()[0])),
                            () -> new PairDelays(new PairSearch(graph, Roads.allOpen(graph), trips, pair)))
                    .without(roads.closed());
        }
        return kept != null ? kept : new PairSearch(graph, roads, trips, pair);
    }

    /** Turns one group's delays into money. */
    private final class Tally implements Rerouter.Delays {
        private final Rerouter rerouter;
        private final int[] order;
        private final IntList isolated = new IntList();
        private double cost;
        private double stranded;

        Tally(Rerouter rerouter) {
            this.rerouter = rerouter;
            order = rerouter.trips();
        }

        Impact of(int[] closure, boolean[] closed, Workspace workspace) {
            cost = 0;
            stranded = 0;
            isolated.clear();
            rerouter.reroute(closure, closed, workspace, this);
            return new Impact(cost, stranded, isolated.size() == 0 ? Impact.NONE.isolated() : isolated.toArray());
        }

        @Override
        public void add(int from, int to, double delay) {
            if (from == to) {
                return;
            }
            double price = prices.ofDelay(delay);
            double sum = 0;
            for (int i = from; i < to; i++) {
                double room = headroom[order[i]];
                sum += trips.perDay(order[i]) * (price < room ? price : room);
            }
            cost += sum;
            if (delay == Double.POSITIVE_INFINITY) {
                for (int i = from; i < to; i++) {
                    stranded += trips.perDay(order[i]);
                    if (watched) {
                        isolated.add(order[i]);
                    }
                }
            }
        }
    }
}
