package dev.spandrel.engines.shared.internal.traffic;

import java.util.Arrays;

/**
 * Brings trips back to equilibrium after a closure, until a round finds little to gain and leaves the closure's effect
 * as it was.
 *
 * <p>Origins share their ways round, so the few that are most disturbed find nearly all of them. Then every origin is
 * visited once, since one may gain from a road that it does not use yet. Later rounds return only to those whose own
 * roads' times have moved. With few origins, each round visits all.
 */
final class Resettling {
    private static final int MANY_ORIGINS = 100;
    private static final int LEADING_ROUNDS = 2;
    private static final double LEADING_SHARE = 0.1;
    private static final int MOST_ROUNDS = 500;
    private static final int SWEEPS = 40;

    /** With many origins, a difference of times that is overlooked concerns fewer vehicles. */
    private static final double LOOSER = 1.3;

    /** An origin is visited again once its disturbance is this share of the tolerance. */
    private static final double DISTURBED = 0.25;

    /** An arc whose vehicle-minutes moved by less than this share of the tolerance disturbs nobody yet. */
    private static final double NOTICED = 0.15;

    /** An origin that was losing time has mostly more to find: this many times its loss counts as disturbance. */
    private static final double UNFINISHED = 30;

    private final Assignment state;
    private final double base;
    private final Tolerance tolerance;

    /** By origin: the vehicle-minutes by which its arcs' times have moved, up or down, since its last visit. */
    private final double[] disturbance;

    /** By arc: the time up to which that is counted. */
    private final double[] counted;

    /** The effect is the rise of all vehicle-minutes over {@code base}. */
    Resettling(Assignment state, Loads before, double base, Tolerance tolerance) {
        this.state = state;
        this.base = base;
        this.tolerance = tolerance;
        disturbance = new double[state.table.origins.length];
        counted = before.time.clone();
    }

    /** Returns whether it settled. */
    boolean run() {
        boolean many = disturbance.length >= MANY_ORIGINS;

        double effect = state.loads.vehicleMinutes() - base;
        for (int round = many ? -LEADING_ROUNDS : 0; round < MOST_ROUNDS; round++) {
            double slack = (many ? LOOSER : 1) * tolerance.slack(effect);
            double least = many ? leastVisited(round, tolerance.minutes(effect)) : -1;
            double lost = 0;
            for (int origin = 0; origin < disturbance.length; origin++) {
                if (disturbance[origin] > least) {
                    double own = state.visit(origin, many ? 2 * slack : slack);
                    disturbance[origin] = UNFINISHED * own;
                    lost += own;
                }
            }
            state.pairs.settle(round < 0 ? 2 * slack : slack, SWEEPS);
            double before = effect;
            effect = state.loads.vehicleMinutes() - base;
            if (round >= 0 && !(Math.max(lost, Math.abs(effect - before)) > tolerance.minutes(effect))) {
                return true;
            }
        }
        return false;
    }

    /** The disturbance above which this round visits an origin. */
    private double leastVisited(int round, double minutes) {
        Loads loads = state.loads;
        for (int arc = 0; arc < state.table.arcs.inner; arc++) {
            double moved = Math.abs(loads.time[arc] - counted[arc]);
            if (moved * loads.flow[arc] > NOTICED * minutes) {
                state.flows.weigh(arc, moved, disturbance);
                counted[arc] = loads.time[arc];
            }
        }
        if (round >= 0) {
            return round == 0 ? -1 : DISTURBED * minutes;
        }
        double[] sorted = disturbance.clone();
        Arrays.sort(sorted);
        return Math.max(DISTURBED * minutes, sorted[(int) ((1 - LEADING_SHARE) * sorted.length)]);
    }
}
