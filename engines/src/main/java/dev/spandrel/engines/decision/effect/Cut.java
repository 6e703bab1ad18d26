package dev.spandrel.engines.decision.effect;

import dev.spandrel.contracts.study.Measure;
import dev.spandrel.engines.probability.Expected;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The entries of one measure's {@code reduces} that match a scenario, and the mean shares that they leave. */
public final class Cut {
    public static final Cut NONE = new Cut(List.of(), List.of());

    private final List<Integer> entries;
    private final List<List<Integer>> byKind = new ArrayList<>();
    private final double[] kept = new double[Measure.Loss.values().length];
    private final double rate;

    Cut(List<Measure.Reduction> reduces, List<Integer> entries) {
        this.entries = entries;
        Arrays.fill(kept, 1);
        double ofAll = 1;
        for (int entry : entries) {
            Measure.Reduction reduction = reduces.get(entry);
            double share = 1 - Expected.share(reduction.by());
            if (reduction.loss() == null) {
                ofAll *= share;
            } else {
                kept[reduction.loss().ordinal()] *= share;
            }
        }
        rate = ofAll;
        for (Measure.Loss kind : Measure.Loss.values()) {
            byKind.add(entries.stream()
                    .filter(entry -> reduces.get(entry).loss() == null
                            || reduces.get(entry).loss() == kind)
                    .toList());
        }
    }

    /** Positions in the measure's {@code reduces}. */
    public List<Integer> entries() {
        return entries;
    }

    /** Those of them that act on one kind of loss. */
    public List<Integer> entries(Measure.Loss kind) {
        return byKind.get(kind.ordinal());
    }

    /** What the entries with no {@code loss} leave: they act as if the scenario were rarer. */
    public double rate() {
        return rate;
    }

    /** What the entries that name this kind of loss leave. */
    public double severity(Measure.Loss kind) {
        return kept[kind.ordinal()];
    }

    public double kept(Measure.Loss kind) {
        return rate * severity(kind);
    }
}
