package dev.spandrel.engines;

import dev.spandrel.contracts.study.Measure;
import dev.spandrel.contracts.study.Study;
import java.util.ArrayList;
import java.util.List;

/** Lists the variants of a study. Each stage works the list out for itself, so it depends on the study alone. */
public final class Variants {
    private Variants() {}

    /** The baseline, then one variant for each measure that has a change. */
    public static List<Variant> of(Study study) {
        List<Variant> variants = new ArrayList<>(List.of(new Variant(List.of(), study)));
        for (Measure measure : study.measures()) {
            if (measure.change() != null) {
                variants.add(new Variant(List.of(measure.id()), study.variant(measure.change())));
            }
        }
        return variants;
    }
}
