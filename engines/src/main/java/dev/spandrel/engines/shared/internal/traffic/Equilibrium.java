package dev.spandrel.engines.shared.internal.traffic;

import dev.spandrel.engines.Progress;
import java.util.Arrays;
import java.util.Map;

/**
 * Wardrop's (1952) user equilibrium: every trip takes a quickest route, at the times that all trips together cause. It
 * is immutable, so any number of threads may start closures from it.
 */
public final class Equilibrium {
    /** The gap from which closures are measured: their cost is a small difference of two large totals. */
    public static final double SETTLED_GAP = 1e-10;

    /** Each round overlooks differences of time below this share of the last round's mean excess. */
    private static final double SLACK = 0.03;

    /** A pair of ways that differ by less than this share of a mean trip is kept, as a closure may well need it. */
    private static final double NEAR_TIE = 0.005;

    private static final int PARTS = 4;
    private static final int SWEEPS_PER_PART = 10;
    private static final int MOST_SWEEPS = 320;
    private static final double SLOW_ROUND = 0.3;

    private static final int MOST_ROUNDS = 500;
    private static final int MOST_IDLE_ROUNDS = 30;

    /** Times that differ by less than this share of a trip's differ by rounding alone. */
    private static final double ROUNDING = 1e-14;

    private final Assignment state;
    private final double[] pairMinutes;
    private final double vehicleMinutes;
    private final double trips;
    private final double gap;
    private final double largestFlow;

    /**
     * What a closure does to one period's trips.
     *
     * @param addedMinutes summed over the trips that keep a route, each with no more than the limit; negative for a gain
     * @param lostTrips those that lose their route
     * @param converged false if the figure was still moving when the solver gave up
     */
    public record Effect(double addedMinutes, double lostTrips, boolean converged, LinkLoads loads) {}

    private Equilibrium(Assignment state) {
        this.state = state;
        state.tidy();
        pairMinutes = state.pairMinutes();
        vehicleMinutes = state.loads.vehicleMinutes();
        double quickest = 0;
        double routed = 0;
        for (int pair = 0; pair < pairMinutes.length; pair++) {
            if (pairMinutes[pair] < Double.POSITIVE_INFINITY) {
                quickest += state.table.trips[pair] * pairMinutes[pair];
                routed += state.table.trips[pair];
            }
        }
        trips = routed;
        gap = quickest > 0 ? Math.max(0, vehicleMinutes / quickest - 1) : 0;
        largestFlow = Arrays.stream(state.loads.flow).max().orElse(0);
    }

    /** Solves from an empty network, with these links closed. */
    public static Equilibrium solve(TripTable table, int[] closedLinks, double relativeGap, Progress progress) {
        return solve(new Assignment(table, SegmentPairs.MOST_ARCS), closedLinks, relativeGap, progress);
    }

    static Equilibrium solve(Assignment state, int[] closedLinks, double relativeGap, Progress progress) {
        TripTable table = state.table;
        state.close(table.arcs.ofLinks(closedLinks), 0);
        double[] waiting = new double[table.arcs.nodes];
        for (int origin = 0; origin < table.origins.length; origin++) {
            state.load(origin, waiting);
            progress.report("loading trips", origin + 1, table.origins.length);
        }
        return converge(state, relativeGap, progress);
    }

    /** Solves from this equilibrium, with more links closed, and minutes added to both directions of others. */
    public Equilibrium with(
            int[] closedLinks, Map<Integer, Double> addedMinutes, double relativeGap, Progress progress) {
        if (closedLinks.length == 0 && addedMinutes.isEmpty() && gap <= relativeGap) {
            return this;
        }
        Assignment next = new Assignment(state);
        Arcs arcs = state.table.arcs;
        addedMinutes.forEach((link, minutes) -> {
            for (int arc : arcs.ofLinks(new int[] {link})) {
                next.loads.addMinutes(arc, minutes);
            }
        });
        next.close(arcs.ofLinks(closedLinks), 0);
        return converge(next, relativeGap, progress);
    }

    /** Solves from this equilibrium, with a share of the delay that each vehicle causes the others added to its time. */
    public Equilibrium withExternalDelay(double share, double relativeGap, Progress progress) {
        Assignment next = new Assignment(state);
        next.loads.addExternalDelay(share);
        return converge(next, relativeGap, progress);
    }

    private static Equilibrium converge(Assignment state, double target, Progress progress) {
        int origins = state.table.origins.length;
        double trips =
                Math.max(Double.MIN_NORMAL, Arrays.stream(state.table.trips).sum());
        double digits = Math.max(1, Math.ceil(-Math.log10(target)));
        double gap = 1e-2;
        double best = Double.POSITIVE_INFINITY;
        int idle = 0;
        int sweeps = SWEEPS_PER_PART;
        for (int round = 1; ; round++) {
            double meanMinutes = state.loads.vehicleMinutes() / trips;
            double slack = meanMinutes * Math.max(ROUNDING, SLACK * Math.min(gap, best));
            long reached = (long) Math.max(0, Math.min(digits - 1, -Math.log10(best)));
            double lost = 0;
            for (int part = 0; part < PARTS; part++) {
                for (int origin = part; origin < origins; origin += PARTS) {
                    lost += state.visit(origin, slack);
                    progress.report("solving the equilibrium", reached, (long) digits);
                }
                state.pairs.settle(slack, sweeps);
            }
            state.pairs.dropBeyond(NEAR_TIE * meanMinutes);
            gap = lost > 0 ? lost / (meanMinutes * trips) : 0;
            // Under heavy congestion the known pairs are slow to settle, and finding new ones does not help.
            sweeps = gap > SLOW_ROUND * best ? Math.min(MOST_SWEEPS, 2 * sweeps) : sweeps;
            idle = gap < 0.99 * best ? 0 : idle + 1;
            boolean stuck = idle >= MOST_IDLE_ROUNDS || round == MOST_ROUNDS;
            if (gap <= target || stuck) {
                // The visits saw moving times, and overlooked what lay within the slack.
                Equilibrium found = new Equilibrium(state);
                if (found.gap <= target || stuck) {
                    progress.report("solving the equilibrium", (long) digits, (long) digits);
                    return found;
                }
                gap = Math.min(found.gap, 0.1 * slack / (SLACK * meanMinutes));
            }
            best = Math.min(best, gap);
        }
    }

    /**
     * Closes links, and solves until the difference from another equilibrium of the same trips is right.
     *
     * @param mostMinutes the most delay that counts for one trip
     */
    public Effect close(int[] links, Equilibrium against, double mostMinutes) {
        int[] closed = state.table.arcs.ofLinks(links);
        if (Arrays.stream(closed).allMatch(arc -> state.loads.flow[arc] == 0)) {
            return against.effectOf(this, mostMinutes);
        }
        Assignment next = new Assignment(state);
        Tolerance tolerance = new Tolerance(state.table.size(), vehicleMinutes, trips, largestFlow);
        next.close(closed, tolerance.slack(0));
        double lostTrips = 0;
        double base = against.vehicleMinutes;
        for (int pair = next.stranded().nextSetBit(0);
                pair >= 0;
                pair = next.stranded().nextSetBit(pair + 1)) {
            if (against.pairMinutes[pair] < Double.POSITIVE_INFINITY) {
                lostTrips += state.table.trips[pair];
                base -= state.table.trips[pair] * against.pairMinutes[pair];
            }
        }
        double ofLost = lostTrips * Math.min(mostMinutes, Tolerance.MOST_FOR_A_LOST_TRIP);
        boolean converged = new Resettling(next, state.loads, base - ofLost, tolerance).run();
        LinkLoads loads = new LinkLoads(state.table.arcs, next.loads.flow, next.loads.time);
        // At equilibrium the trips' times sum to the links'. Only a delay that may be capped needs each pair's own.
        return against != this || next.mostDelay(state.loads, closed) > mostMinutes
                ? against.effect(next.pairMinutes(), mostMinutes, converged, loads)
                : new Effect(next.loads.vehicleMinutes() - base, lostTrips, converged, loads);
    }

    /** What going from this equilibrium to another does. */
    public Effect effectOf(Equilibrium after, double mostMinutes) {
        return after == this
                ? new Effect(0, 0, true, loads())
                : effect(after.pairMinutes, mostMinutes, true, after.loads());
    }

    private Effect effect(double[] after, double mostMinutes, boolean converged, LinkLoads loads) {
        double added = 0;
        double lost = 0;
        for (int pair = 0; pair < after.length; pair++) {
            if (after[pair] < Double.POSITIVE_INFINITY) {
                added += state.table.trips[pair] * Math.min(mostMinutes, after[pair] - pairMinutes[pair]);
            } else if (pairMinutes[pair] < Double.POSITIVE_INFINITY) {
                lost += state.table.trips[pair];
            }
        }
        return new Effect(added, lost, converged, loads);
    }

    public LinkLoads loads() {
        return new LinkLoads(state.table.arcs, state.loads.flow, state.loads.time);
    }

    public double relativeGap() {
        return gap;
    }

    /** The trips of one period that have a route. */
    public double trips() {
        return trips;
    }

    /** The quickest time of each of the trip table's rows; infinite if it has no route. */
    public double[] minutesByRow() {
        return state.table.byRow(pairMinutes);
    }
}
