package dev.spandrel.engines.shared.internal.traffic;

import java.util.Arrays;

/**
 * Paired alternative segments: two ways from one node to another, which share no other node. Every origin that uses
 * the slower way may move to the quicker, so a few hundred pairs settle the routes of a hundred thousand trips
 * (Bar-Gera 2010, "Traffic assignment by paired alternative segments").
 */
final class SegmentPairs {
    /** A step that changes no arc's flow by more than this share of its capacity is safe for Newton's method. */
    private static final double GENTLE = 0.02;

    /** Pairs that share an arc undo each other's steps, so sweeps converge sooner if each goes a little too far. */
    private static final double OVER_RELAXATION = 1.3;

    private static final int SWEEPS_PER_REVIEW = 8;

    /** Bounds the memory, and the time of a sweep. A pair that is forgotten and still needed is found again. */
    static final int MOST_ARCS = 4_000_000;

    private final Arcs arcs;
    private final Loads loads;
    private final OriginFlows flows;
    private final int mostArcs;

    /** Pair p has the arcs from {@code bounds[2p]} to {@code bounds[2p + 1]}, and from there to {@code bounds[2p + 2]}. */
    private int[] segments;

    private int[] bounds;

    /** By pair: the origin that moved last. It has flow both ways, so it can mostly make the next move alone. */
    private int[] mover;

    /** The hashes of the pairs, in open addressing. */
    private long[] known;

    private int count;

    /** What came of an attempt to level a pair's two times. */
    enum Outcome {
        LEVEL,
        MOVED,
        /** No origin is left on the whole of the slower way. */
        EMPTY
    }

    SegmentPairs(Arcs arcs, Loads loads, OriginFlows flows, int mostArcs) {
        this.mostArcs = mostArcs;
        this.arcs = arcs;
        this.loads = loads;
        this.flows = flows;
        segments = new int[256];
        bounds = new int[33];
        mover = new int[16];
        known = new long[32];
    }

    SegmentPairs(SegmentPairs other, Loads loads, OriginFlows flows) {
        arcs = other.arcs;
        mostArcs = other.mostArcs;
        this.loads = loads;
        this.flows = flows;
        segments = other.segments.clone();
        bounds = other.bounds.clone();
        mover = other.mover.clone();
        known = other.known.clone();
        count = other.count;
    }

    /** Levels the pair whose ways are {@code both} up to {@code middle} and from there to {@code end}, and keeps it. */
    Outcome add(int[] both, int middle, int end, int origin, double slack) {
        if (arcsHeld() > mostArcs) {
            makeRoom();
        }
        int start = bounds[2 * count];
        if (start + end > segments.length) {
            segments = Arrays.copyOf(segments, 2 * (start + end));
        }
        if (count == mover.length) {
            mover = Arrays.copyOf(mover, 2 * count);
            bounds = Arrays.copyOf(bounds, 4 * count + 1);
            index();
        }
        System.arraycopy(both, 0, segments, start, end);
        bounds[2 * count + 1] = start + middle;
        bounds[2 * count + 2] = start + end;
        mover[count] = origin;
        Outcome outcome = level(count, slack, 1);
        count += isNew(count) ? 1 : 0;
        return outcome;
    }

    int arcsHeld() {
        return bounds[2 * count];
    }

    /** Levels all pairs in turn, until none differs by more than the slack or the sweeps are used up. */
    void settle(double slack, int mostSweeps) {
        int[] live = new int[count];
        int alive = 0;
        boolean moved = false;
        for (int sweep = 0; sweep < mostSweeps; sweep++) {
            // An empty pair mostly stays so, and is looked at only now and then.
            boolean review = !moved || sweep % SWEEPS_PER_REVIEW == 0;
            int listed = review ? count : alive;
            alive = 0;
            moved = false;
            for (int i = 0; i < listed; i++) {
                int pair = review ? i : live[i];
                Outcome outcome = level(pair, slack, OVER_RELAXATION);
                moved |= outcome == Outcome.MOVED;
                if (outcome != Outcome.EMPTY) {
                    live[alive++] = pair;
                }
            }
            if (review && !moved) {
                return;
            }
        }
    }

    /** Forgets the pairs whose ways differ by more than these minutes, unless the slower one is in use. */
    void dropBeyond(double minutes) {
        keep(0, minutes);
    }

    /** Under heavy congestion most pairs are used once, so the empty ones go, and then the oldest. */
    private void makeRoom() {
        keep(0, 0);
        int first = 0;
        while (arcsHeld() - bounds[2 * first] > mostArcs / 2) {
            first++;
        }
        keep(first, Double.POSITIVE_INFINITY);
    }

    private void keep(int first, double minutes) {
        int kept = 0;
        int start = bounds[2 * first];
        for (int pair = first; pair < count; pair++) {
            int middle = bounds[2 * pair + 1];
            int end = bounds[2 * pair + 2];
            double excess = sum(loads.time, start, middle) - sum(loads.time, middle, end);
            if (Math.abs(excess) <= minutes
                    || flows.nextUser(0, segments, excess > 0 ? start : middle, excess > 0 ? middle : end)
                            != Arcs.NONE) {
                int to = bounds[2 * kept];
                System.arraycopy(segments, start, segments, to, end - start);
                bounds[2 * kept + 1] = to + middle - start;
                bounds[2 * kept + 2] = to + end - start;
                mover[kept++] = mover[pair];
            }
            start = end;
        }
        count = kept;
        segments = Arrays.copyOf(segments, 2 * bounds[2 * count]);
        mover = Arrays.copyOf(mover, Integer.highestOneBit(count + 8) * 2);
        bounds = Arrays.copyOf(bounds, 2 * mover.length + 1);
        index();
    }

    private Outcome level(int pair, double slack, double stretch) {
        int start = bounds[2 * pair];
        int middle = bounds[2 * pair + 1];
        int end = bounds[2 * pair + 2];
        double excess = sum(loads.time, start, middle) - sum(loads.time, middle, end);
        if (excess > slack) {
            return shift(pair, start, middle, middle, end, excess * stretch);
        }
        if (excess < -slack) {
            return shift(pair, middle, end, start, middle, -excess * stretch);
        }
        return Double.isNaN(excess) ? Outcome.EMPTY : Outcome.LEVEL;
    }

    private Outcome shift(int pair, int slow, int slowEnd, int quick, int quickEnd, double excess) {
        int origin = mover[pair];
        double available = flows.along(origin, segments, slow, slowEnd);
        int next = 0;
        if (available == 0) {
            origin = flows.nextUser(0, segments, slow, slowEnd);
            if (origin == Arcs.NONE) {
                return Outcome.EMPTY;
            }
            next = origin + 1;
            available = flows.along(origin, segments, slow, slowEnd);
        }
        double wanted = step(slow, slowEnd, quick, quickEnd, excess);
        double moved = 0;
        while (origin != Arcs.NONE) {
            double vehicles = Math.min(available, wanted - moved);
            flows.addAlong(origin, segments, slow, slowEnd, -vehicles);
            flows.addAlong(origin, segments, quick, quickEnd, vehicles);
            mover[pair] = origin;
            moved += vehicles;
            origin =
                    vehicles < available || moved >= wanted ? Arcs.NONE : flows.nextUser(next, segments, slow, slowEnd);
            if (origin != Arcs.NONE) {
                next = origin + 1;
                available = flows.along(origin, segments, slow, slowEnd);
            }
        }
        for (int i = slow; i < slowEnd; i++) {
            loads.add(segments[i], -moved);
        }
        for (int i = quick; i < quickEnd; i++) {
            loads.add(segments[i], moved);
        }
        return Outcome.MOVED;
    }

    /** The vehicles that would level the two ways: Newton's step, shortened where the times curve too much for it. */
    private double step(int slow, int slowEnd, int quick, int quickEnd, double excess) {
        double slope = 0;
        double tightest = 0;
        for (int i = Math.min(slow, quick), end = Math.max(slowEnd, quickEnd); i < end; i++) {
            slope += loads.slope[segments[i]];
            tightest = arcs.perCapacity[segments[i]] > tightest ? arcs.perCapacity[segments[i]] : tightest;
        }
        double step = excess / slope;
        if (excess == Double.POSITIVE_INFINITY || tightest == 0 || step * tightest <= GENTLE) {
            return step;
        }
        for (int i = slow; i < slowEnd; i++) {
            // Twice the flow, so that rounding leaves no origin behind.
            step = Math.min(step, 2 * loads.flow[segments[i]] + Double.MIN_NORMAL);
        }
        while (true) {
            double left = excess;
            for (int i = slow; i < slowEnd; i++) {
                left += loads.change(segments[i], -step);
            }
            for (int i = quick; i < quickEnd; i++) {
                left -= loads.change(segments[i], step);
            }
            if (!(left < -0.25 * excess)) {
                return step;
            }
            step *= Math.max(0.3, excess / (excess - left));
        }
    }

    private double sum(double[] byArc, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += byArc[segments[i]];
        }
        return sum;
    }

    private void index() {
        known = new long[2 * mover.length];
        for (int pair = 0; pair < count; pair++) {
            isNew(pair);
        }
    }

    /** Notes the pair, whichever of its ways comes first. */
    private boolean isNew(int pair) {
        long hash = 0;
        for (int i = bounds[2 * pair]; i < bounds[2 * pair + 2]; i++) {
            long mixed = (segments[i] + 1) * 0x9E3779B97F4A7C15L;
            hash += (mixed ^ mixed >>> 29) * 0xBF58476D1CE4E5B9L;
        }
        hash |= 1;
        int slot = (int) (hash >>> 33) & (known.length - 1);
        while (known[slot] != 0 && known[slot] != hash) {
            slot = (slot + 1) & (known.length - 1);
        }
        boolean absent = known[slot] == 0;
        known[slot] = hash;
        return absent;
    }
}
