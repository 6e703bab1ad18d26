package dev.spandrel.engines.shared.internal.traffic;

import java.util.Arrays;

/** The flow on each arc, the time that it causes, and the slope of that time. A closed arc takes forever. */
final class Loads {
    /** Keeps the slope finite at no flow, where the power is below 1. */
    private static final double LEAST_RATIO = 1e-12;

    /** Keeps sums of times finite under an absurd overload. */
    private static final double MOST_DELAY = 1e100;

    final double[] flow;
    final double[] time;
    final double[] slope;

    private final Arcs arcs;

    /** The time at no flow, checkpoints included. */
    private final double[] free;

    /** By arc: the delay at capacity. */
    private double[] delay;

    Loads(Arcs arcs) {
        this.arcs = arcs;
        flow = new double[arcs.count];
        time = new double[arcs.count];
        slope = new double[arcs.count];
        free = arcs.minutes.clone();
        delay = new double[arcs.count];
        Arrays.setAll(delay, arc -> arcs.minutes[arc] * arcs.b[arc]);
        for (int arc = 0; arc < arcs.count; arc++) {
            set(arc, 0);
        }
    }

    Loads(Loads other) {
        arcs = other.arcs;
        flow = other.flow.clone();
        time = other.time.clone();
        slope = other.slope.clone();
        free = other.free.clone();
        delay = other.delay;
    }

    /** Infinite minutes close it. */
    void addMinutes(int arc, double minutes) {
        free[arc] += minutes;
        set(arc, flow[arc]);
    }

    /** That delay is flow x slope, which is the arc's own delay times its power. */
    void addExternalDelay(double share) {
        delay = delay.clone();
        for (int arc = 0; arc < arcs.count; arc++) {
            delay[arc] *= 1 + share * arcs.power[arc];
            set(arc, flow[arc]);
        }
    }

    void add(int arc, double vehicles) {
        double sum = flow[arc] + vehicles;
        set(arc, sum > 0 ? sum : 0);
    }

    void set(int arc, double vehicles) {
        flow[arc] = vehicles;
        double ratio = vehicles * arcs.perCapacity[arc];
        double rise = rise(arc, ratio);
        time[arc] = free[arc] + (arcs.power[arc] == 0 ? delay[arc] : rise * ratio);
        slope[arc] = rise * arcs.power[arc] * arcs.perCapacity[arc];
    }

    /** What the arc's time would gain by so many more vehicles. */
    double change(int arc, double vehicles) {
        double now = flow[arc] * arcs.perCapacity[arc];
        double then = Math.max(0, flow[arc] + vehicles) * arcs.perCapacity[arc];
        return arcs.power[arc] == 0 ? 0 : rise(arc, then) * then - rise(arc, now) * now;
    }

    /** The delay, divided by the ratio of flow to capacity. StrictMath gives the same figure on every machine. */
    private double rise(int arc, double ratio) {
        double power = arcs.power[arc];
        double raised = power == 4
                ? ratio * ratio * ratio
                : power == 1 ? 1 : power == 2 ? ratio : StrictMath.pow(Math.max(ratio, LEAST_RATIO), power - 1);
        return delay[arc] * (raised < MOST_DELAY ? raised : MOST_DELAY);
    }

    double vehicleMinutes() {
        double sum = 0;
        for (int arc = 0; arc < flow.length; arc++) {
            if (time[arc] < Double.POSITIVE_INFINITY) {
                sum += flow[arc] * time[arc];
            }
        }
        return sum;
    }
}
