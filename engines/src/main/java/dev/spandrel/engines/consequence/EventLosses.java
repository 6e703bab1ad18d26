package dev.spandrel.engines.consequence;

import dev.spandrel.engines.shared.internal.scenario.DamageState;
import dev.spandrel.engines.shared.internal.scenario.Scenario;
import java.util.List;

/** A study's scenarios, and what each is expected to cost when it happens. No frequency in them may be used. */
record EventLosses(List<Scenario> scenarios, List<OfScenario> figures) {

    record OfScenario(
            Scenario scenario,
            double direct,
            double indirect,
            double fatalities,
            double lethality,
            double collapse,
            boolean hasOtherCosts) {}

    static EventLosses of(List<Scenario> scenarios, double valueOfLife) {
        return new EventLosses(
                scenarios,
                scenarios.stream()
                        .map(scenario -> new OfScenario(
                                scenario,
                                scenario.directLoss(valueOfLife),
                                scenario.indirectLoss(valueOfLife),
                                scenario.damageFatalities() + scenario.collapseFatalities(),
                                scenario.lethality(),
                                scenario.collapse(),
                                hasOtherCosts(scenario)))
                        .toList());
    }

    private static boolean hasOtherCosts(Scenario scenario) {
        for (DamageState state : scenario.states()) {
            if (!state.losses().damage().otherCosts().isEmpty()
                    || !state.losses().collapse().otherCosts().isEmpty()) {
                return true;
            }
        }
        return false;
    }
}
