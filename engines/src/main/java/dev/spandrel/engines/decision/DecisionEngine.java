package dev.spandrel.engines.decision;

import dev.spandrel.contracts.results.Stage;
import dev.spandrel.contracts.results.Tables;
import dev.spandrel.engines.Brief;
import dev.spandrel.engines.Engine;
import dev.spandrel.engines.Findings;
import java.util.List;
import java.util.Map;

/** Finds what is acceptable and which measures pay. */
public final class DecisionEngine implements Engine {
    @Override
    public Stage stage() {
        return Stage.DECISION;
    }

    @Override
    public Findings assess(Brief brief) {
        return new Findings(new Tables(), List.of(), Map.of());
    }
}
