package dev.spandrel.engines.loss;

import dev.spandrel.contracts.results.Tables;
import dev.spandrel.engines.Brief;
import dev.spandrel.engines.Findings;
import dev.spandrel.engines.network.ClosureCosts;
import dev.spandrel.engines.scenario.Scenario;
import java.util.List;
import java.util.Map;

/** Finds the distribution of a year's losses. */
public final class AnnualLoss {
    /** The baseline's loss tables and their warnings; it hands nothing on. */
    public Findings assess(Brief brief, List<Scenario> scenarios, ClosureCosts costs) {
        return new Findings(new Tables(), List.of(), Map.of());
    }
}
