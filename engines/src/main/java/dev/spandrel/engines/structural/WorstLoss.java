package dev.spandrel.engines.structural;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Searches for the members whose loss matters most, where there are too many patterns to assess them all. No member is
 * taken while one remains that is stronger at every quantile and no less ductile. The patterns that this leaves are
 * compared, and if they grow too many only the worst are extended.
 */
final class WorstLoss {
    private static final int MOST_PATTERNS = 12;
    private static final int KEPT = 2;
    private static final int LAST_SCORE = 6;

    private final Bundle bundle;
    private final ToDoubleFunction<List<Integer>> failure;
    private final double[][] quantiles;

    WorstLoss(Bundle bundle, ToDoubleFunction<List<Integer>> failure) {
        this.bundle = bundle;
        this.failure = failure;
        quantiles = bundle.groups().stream()
                .map(group -> IntStream.rangeClosed(-LAST_SCORE, LAST_SCORE)
                        .mapToDouble(new Strength(group, 0, 0)::atScore)
                        .toArray())
                .toArray(double[][]::new);
    }

    /** How many members to take from each group. */
    List<Integer> of(int lost) {
        List<List<Integer>> patterns = List.of(Collections.nCopies(quantiles.length, 0));
        for (int taken = 0; taken < lost; taken++) {
            Set<List<Integer>> longer = new LinkedHashSet<>();
            for (List<Integer> pattern : patterns.size() > MOST_PATTERNS ? worst(patterns, KEPT) : patterns) {
                for (int group : candidates(pattern)) {
                    List<Integer> next = new ArrayList<>(pattern);
                    next.set(group, next.get(group) + 1);
                    longer.add(next);
                }
            }
            patterns = List.copyOf(longer);
        }
        return patterns.size() == 1 ? patterns.get(0) : worst(patterns, 1).get(0);
    }

    private List<List<Integer>> worst(List<List<Integer>> patterns, int count) {
        return patterns.stream()
                .map(pattern -> Map.entry(pattern, -failure.applyAsDouble(pattern)))
                .sorted(Map.Entry.comparingByValue())
                .limit(count)
                .map(Map.Entry::getKey)
                .toList();
    }

    private List<Integer> candidates(List<Integer> pattern) {
        List<Integer> left = IntStream.range(0, quantiles.length)
                .filter(group -> pattern.get(group) < bundle.groups().get(group).count())
                .boxed()
                .toList();
        return left.stream()
                .filter(group -> left.stream()
                        .noneMatch(other -> outranks(other, group) && (other > group || !outranks(group, other))))
                .sorted(Comparator.comparingDouble(group -> -quantiles[group][LAST_SCORE]))
                .limit(MOST_PATTERNS)
                .toList();
    }

    private boolean outranks(int one, int other) {
        boolean lessDuctile = bundle.sharesEqually()
                && !bundle.groups().get(one).ductile()
                && bundle.groups().get(other).ductile();
        return !lessDuctile
                && IntStream.range(0, quantiles[one].length).allMatch(i -> quantiles[one][i] >= quantiles[other][i]);
    }
}
