package dev.spandrel.engines;

import dev.spandrel.contracts.study.Study;
import dev.spandrel.engines.handoff.Disruption;
import dev.spandrel.engines.handoff.Exposure;
import dev.spandrel.engines.handoff.Fragility;
import java.time.Instant;
import java.util.List;

/**
 * All that a stage needs to assess one revision.
 *
 * @param variants the baseline first
 * @param at the moment at which threats must be valid
 */
public record Brief(List<Variant> variants, Instant at, Handoffs handoffs, Progress progress) {
    public Variant baseline() {
        return variants.get(0);
    }

    public Study study() {
        return baseline().study();
    }

    public Exposure exposure(Variant variant) {
        return handoffs.get(Exposure.class, variant);
    }

    public Fragility fragility(Variant variant) {
        return handoffs.get(Fragility.class, variant);
    }

    public Disruption disruption(Variant variant) {
        return handoffs.get(Disruption.class, variant);
    }
}
