package dev.spandrel.engines.handoff;

import java.util.Map;

/** The chance of collapse that each structure and limit state gives an asset, by id. */
public record Fragility(Map<String, OfStructure> structures, Map<String, Double> limitStates) {
    /**
     * One structure.
     *
     * @param overloadRate loadRate x P(D)
     * @param overloadCollapse P(F) / P(D)
     * @param memberLoss by the number of members lost, for every number that a threat names
     */
    public record OfStructure(double overloadRate, double overloadCollapse, Map<Integer, AfterLoss> memberLoss) {}

    /** P(F) after a loss of members. The fatal figures leave out the share of fatalities that evacuation avoids. */
    public record AfterLoss(double informed, double uninformed, double informedFatal, double uninformedFatal) {}
}
