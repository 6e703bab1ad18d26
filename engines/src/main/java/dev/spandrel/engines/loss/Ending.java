package dev.spandrel.engines.loss;

import dev.spandrel.engines.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;

/**
 * One way in which damage to an asset ends: it stands, it collapses, or it collapses after an evacuation.
 *
 * @param chance given the damage
 * @param exposed the share of a collapse's fatalities that happen
 */
record Ending(double chance, boolean collapsed, double exposed) {
    /** Those that can happen. */
    static List<Ending> of(Scenario scenario) {
        double collapse = scenario.collapse();
        double avoided = collapse - scenario.fatalCollapse();
        double evacuation = scenario.evacuation();
        double warned = avoided > 0 && evacuation > 0 ? Math.min(avoided / evacuation, collapse) : 0;
        List<Ending> endings = new ArrayList<>(3);
        endings.add(new Ending(1 - collapse, false, 0));
        endings.add(new Ending(collapse - warned, true, 1));
        endings.add(new Ending(warned, true, 1 - evacuation));
        endings.removeIf(ending -> ending.chance() <= 0);
        return endings;
    }
}
