package dev.spandrel.engines.handoff;

import java.util.List;

/** Which assets each valid threat reaches, sorted by threat. It holds no frequency, so a new frequency leaves it alone. */
public record Exposure(List<Reach> reaches) {
    /**
     * One threat's assets.
     *
     * @param assets positions in the study's assets, rising; those that attract the threat, even if it cannot succeed
     * @param attractiveness times the factor of any CAP alert, so it may pass 1, though never for a together threat
     */
    public record Reach(String threat, int[] assets, double[] attractiveness, double[] success) {
        /** The chance that one event damages the i-th of these assets. */
        public double chance(int i) {
            return attractiveness[i] * success[i];
        }
    }
}
