package dev.spandrel.engines.together;

import dev.spandrel.contracts.study.Policy;
import dev.spandrel.engines.network.ClosureCosts;
import java.nio.IntBuffer;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What closing sets of sites does under one policy. It remembers the small sets, which come up again and again. */
final class Router {
    private static final int SMALL = 16;

    private final int[][] links;
    private final ClosureCosts costs;
    private final @Nullable Policy policy;
    private final Map<IntBuffer, Double> dailyCosts = new ConcurrentHashMap<>();
    private final Map<IntBuffer, BitSet> isolations = new ConcurrentHashMap<>();

    Router(List<Site> sites, ClosureCosts costs, @Nullable Policy policy) {
        links = sites.stream()
                .map(site -> site.links().stream().mapToInt(link -> link).toArray())
                .toArray(int[][]::new);
        this.costs = costs;
        this.policy = policy;
    }

    static int[] sitesOf(int set) {
        return BitSet.valueOf(new long[] {set}).stream().toArray();
    }

    /** With no site damaged, no policy applies. */
    double dailyCost(int... sites) {
        return sites.length == 0 ? 0 : remembered(dailyCosts, sites, closed -> costs.dailyCost(closed, policy));
    }

    /** Callers must not modify the set. */
    BitSet isolated(int... sites) {
        return remembered(isolations, sites, closed -> costs.isolated(closed, sites.length == 0 ? null : policy));
    }

    private <T> T remembered(Map<IntBuffer, T> known, int[] sites, Function<int[], T> route) {
        int[] closed = linksOf(sites);
        if (closed.length > SMALL || sites.length == 0) {
            return route.apply(closed);
        }
        // Not computeIfAbsent: routing may itself run in parallel.
        T result = known.get(IntBuffer.wrap(closed));
        if (result == null) {
            result = route.apply(closed);
            known.put(IntBuffer.wrap(closed), result);
        }
        return result;
    }

    private int[] linksOf(int[] sites) {
        BitSet closed = new BitSet();
        for (int site : sites) {
            for (int link : links[site]) {
                closed.set(link);
            }
        }
        int[] rising = new int[closed.cardinality()];
        int link = -1;
        for (int i = 0; i < rising.length; i++) {
            link = closed.nextSetBit(link + 1);
            rising[i] = link;
        }
        return rising;
    }
}
