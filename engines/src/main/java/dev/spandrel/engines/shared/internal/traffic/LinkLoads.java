package dev.spandrel.engines.shared.internal.traffic;

/** Flows and times by link. End 2k is link k forwards, and 2k + 1 backwards. */
public final class LinkLoads {
    final Arcs arcs;
    final double[] flow;
    final double[] time;

    LinkLoads(Arcs arcs, double[] flow, double[] time) {
        this.arcs = arcs;
        this.flow = flow;
        this.time = time;
    }

    public int links() {
        return arcs.links();
    }

    public double flow(int end) {
        return arcs.ofEnd(end) == Arcs.NONE ? 0 : flow[arcs.ofEnd(end)];
    }

    public double bothWays(int link) {
        return flow(2 * link) + flow(2 * link + 1);
    }

    /** NaN for a direction that is closed, or that the link lacks. */
    public double minutes(int end) {
        int arc = arcs.ofEnd(end);
        return arc == Arcs.NONE || Double.isInfinite(time[arc]) ? Double.NaN : time[arc];
    }

    /** The larger direction's; NaN if neither has a capacity. */
    public double volumeCapacityRatio(int link) {
        double ratio = Double.NaN;
        for (int end = 2 * link; end < 2 * link + 2; end++) {
            int arc = arcs.ofEnd(end);
            if (arc != Arcs.NONE && arcs.perCapacity[arc] > 0 && !(flow[arc] * arcs.perCapacity[arc] <= ratio)) {
                ratio = flow[arc] * arcs.perCapacity[arc];
            }
        }
        return ratio;
    }

    public double vehicleMinutes() {
        double sum = 0;
        for (int arc = 0; arc < flow.length; arc++) {
            sum += flow[arc] > 0 ? flow[arc] * time[arc] : 0;
        }
        return sum;
    }
}
