package dev.spandrel.engines;

import dev.spandrel.contracts.study.Study;
import dev.spandrel.engines.decision.combination.Combination;
import dev.spandrel.engines.decision.combination.Layout;
import java.util.ArrayList;
import java.util.List;

/** Lists the variants of a study. Each stage works the list out for itself, so it depends on the study alone. */
public final class Variants {
    private Variants() {}

    /**
     * The baseline, then the measures that have a change, then the combinations of them that can interact, in the order
     * of the study's {@link Layout}.
     */
    public static List<Variant> of(Study study) {
        List<Variant> variants = new ArrayList<>();
        for (Combination combination : Layout.of(study).variants()) {
            variants.add(new Variant(combination.measures(), combination.applyTo(study)));
        }
        return variants;
    }
}
