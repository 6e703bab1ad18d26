package dev.spandrel.engines.shared.internal.traffic;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Each origin's flow on each arc, in pages of 64 origins. A copy shares its parent's pages until it writes to them, so
 * a closure pays only for the flows that it moves. Bit sets say which origins use an arc, and which arcs an origin uses.
 */
final class OriginFlows {
    /** Less than this share of an origin's trips is a rounding error. */
    private static final double DUST = 1e-13;

    private final int words;
    private final int arcWords;
    private final double[] dust;
    private final double[] @Nullable [] pages;
    private final boolean[] owned;
    private final long[] users;
    private final long[] used;

    OriginFlows(TripTable table) {
        words = (table.origins.length + 63) >> 6;
        arcWords = (table.arcs.count + 63) >> 6;
        dust = new double[table.origins.length];
        Arrays.setAll(dust, origin -> DUST * table.tripsFrom(origin));
        pages = new double[words * table.arcs.count][];
        owned = new boolean[pages.length];
        users = new long[pages.length];
        used = new long[arcWords * table.origins.length];
    }

    /** The parent must not change afterwards. */
    OriginFlows(OriginFlows parent) {
        words = parent.words;
        arcWords = parent.arcWords;
        dust = parent.dust;
        pages = parent.pages.clone();
        owned = new boolean[pages.length];
        users = parent.users.clone();
        used = parent.used.clone();
    }

    double get(int origin, int arc) {
        double[] page = pages[arc * words + (origin >> 6)];
        return page == null ? 0 : page[origin & 63];
    }

    boolean uses(int origin, int arc) {
        return (used[origin * arcWords + (arc >> 6)] & 1L << arc) != 0;
    }

    /** One bit for each of the 64 arcs from {@code 64 * word} on. */
    long arcsUsedBy(int origin, int word) {
        return used[origin * arcWords + word];
    }

    void add(int origin, int arc, double vehicles) {
        int index = arc * words + (origin >> 6);
        double[] page = pages[index];
        if (page == null || !owned[index]) {
            page = page == null ? new double[64] : page.clone();
            pages[index] = page;
            owned[index] = true;
        }
        double before = page[origin & 63];
        double after = vehicles > 0 || before + vehicles > dust[origin] ? before + vehicles : 0;
        page[origin & 63] = after;
        if ((before == 0) != (after == 0)) {
            users[index] ^= 1L << origin;
            used[origin * arcWords + (arc >> 6)] ^= 1L << arc;
        }
    }

    /** The first origin from {@code least} on that has flow on every one of the arcs; {@link Arcs#NONE} if none has. */
    int nextUser(int least, int[] arcs, int from, int to) {
        for (int word = least >> 6; word < words; word++) {
            long all = word == least >> 6 ? -1L << least : -1L;
            for (int i = from; i < to && all != 0; i++) {
                all &= users[arcs[i] * words + word];
            }
            if (all != 0) {
                return (word << 6) + Long.numberOfTrailingZeros(all);
            }
        }
        return Arcs.NONE;
    }

    /** The origin's flow along the whole of the arcs. */
    double along(int origin, int[] arcs, int from, int to) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = from; i < to && least > 0; i++) {
            double flow = get(origin, arcs[i]);
            least = flow < least ? flow : least;
        }
        return least;
    }

    void addAlong(int origin, int[] arcs, int from, int to, double vehicles) {
        for (int i = from; i < to; i++) {
            add(origin, arcs[i], vehicles);
        }
    }

    /** Adds each origin's flow on the arc, times the weight, to that origin's sum. */
    void weigh(int arc, double weight, double[] byOrigin) {
        for (int word = 0; word < words; word++) {
            double[] page = pages[arc * words + word];
            for (long bits = users[arc * words + word]; page != null && bits != 0; bits &= bits - 1) {
                int place = Long.numberOfTrailingZeros(bits);
                byOrigin[(word << 6) + place] += weight * page[place];
            }
        }
    }

    double total(int arc) {
        double sum = 0;
        for (int index = arc * words; index < (arc + 1) * words; index++) {
            double[] page = pages[index];
            for (long bits = users[index]; page != null && bits != 0; bits &= bits - 1) {
                sum += page[Long.numberOfTrailingZeros(bits)];
            }
        }
        return sum;
    }
}
