package dev.spandrel.engines.consequence;

import dev.spandrel.contracts.study.Study;
import dev.spandrel.contracts.study.Threat;
import dev.spandrel.engines.consequence.internal.together.JointEffects;
import dev.spandrel.engines.handoff.Exposure;
import dev.spandrel.engines.handoff.internal.ReducedDisruption;
import dev.spandrel.engines.shared.internal.pricing.ClosurePrices;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A valid threat with the assets that it reaches and, if it strikes them together, what one event does. */
record ThreatReach(
        Threat threat, Exposure.Reach reach, @Nullable JointEffects joint, Map<String, ReducedDisruption> reduced) {

    /** Whether the sets of links that its events close are too many to solve an equilibrium for each. */
    boolean isEstimated(Study study) {
        return joint != null && ClosurePrices.of(study).estimatesAmong(reach.assets().length);
    }
}
