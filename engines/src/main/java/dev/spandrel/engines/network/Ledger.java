package dev.spandrel.engines.network;

import dev.spandrel.contracts.Memo;
import dev.spandrel.engines.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** The impacts priced so far for one router under one policy. A new or moved asset then costs only its own closure. */
final class Ledger {
    private static final int MOST_SETS = 500_000;

    private final Router router;
    private final Cordon cordon;
    private final AtomicReferenceArray<@Nullable Impact> ofLink;
    private final Memo<LinkSet, Impact> ofSet = Memo.ofSize(MOST_SETS);

    private Ledger(Graph graph, Router router, Cordon cordon) {
        this.router = router;
        this.cordon = cordon;
        ofLink = new AtomicReferenceArray<>(graph.linkCount());
    }

    static Ledger of(Graph graph, Router router, Cordon cordon) {
        return graph.derive(Ledger.class, List.of(router, cordon), () -> new Ledger(graph, router, cordon));
    }

    /** The impact of damage to each of these sets of links, which must be rising. */
    Impact[] impactsOf(int[][] damaged, String policy, String task, Progress progress) {
        Impact[] impacts = new Impact[damaged.length];
        Arrays.fill(impacts, Impact.NONE);
        if (router.isIdle()) {
            return impacts;
        }
        List<int[]> unknown = new ArrayList<>();
        Map<LinkSet, Integer> numbers = new HashMap<>();
        int[] awaited = new int[damaged.length];
        Arrays.fill(awaited, Graph.ABSENT);
        for (int i = 0; i < damaged.length; i++) {
            Impact known = find(damaged[i]);
            if (known != null) {
                impacts[i] = known;
            } else {
                awaited[i] = numbers.computeIfAbsent(new LinkSet(damaged[i]), set -> {
                    unknown.add(set.links());
                    return unknown.size() - 1;
                });
            }
        }
        if (!unknown.isEmpty()) {
            Impact[] priced =
                    router.impactsOf(cordon.aroundEach(unknown.toArray(int[][]::new), policy), task, progress);
            for (int i = 0; i < damaged.length; i++) {
                if (awaited[i] != Graph.ABSENT) {
                    impacts[i] = priced[awaited[i]];
                    keep(damaged[i], impacts[i]);
                }
            }
        }
        return impacts;
    }

    /** One set, in any order. Sets that no asset has are too many to keep. */
    Impact impactOf(int[] damaged) {
        Impact known = router.isIdle() ? Impact.NONE : find(damaged);
        return known != null ? known : router.impactOf(cordon.around(damaged));
    }

    private @Nullable Impact find(int[] links) {
        return switch (links.length) {
            case 0 -> Impact.NONE;
            case 1 -> ofLink.get(links[0]);
            default -> ofSet.find(new LinkSet(links));
        };
    }

    private void keep(int[] links, Impact impact) {
        if (links.length == 1) {
            ofLink.set(links[0], impact);
        } else {
            ofSet.put(new LinkSet(links), impact);
        }
    }
}
