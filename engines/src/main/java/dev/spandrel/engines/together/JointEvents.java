package dev.spandrel.engines.together;

import dev.spandrel.contracts.study.Study;
import dev.spandrel.contracts.study.Threat;
import dev.spandrel.engines.Progress;
import dev.spandrel.engines.handoff.Exposure;
import dev.spandrel.engines.handoff.Fragility;
import dev.spandrel.engines.network.ClosureCosts;
import java.util.Map;

/** Works out the events of threats that strike their assets together, and remembers them. */
public final class JointEvents {
    public JointEffects effects(
            Study study,
            Threat threat,
            Exposure.Reach reach,
            Fragility fragility,
            ClosureCosts costs,
            Progress progress) {
        return new JointEffects(Map.of(), 0, Map.of(), Map.of());
    }
}
