package dev.spandrel.engines.structural;

import dev.spandrel.contracts.results.Stage;
import dev.spandrel.contracts.results.Tables;
import dev.spandrel.engines.Brief;
import dev.spandrel.engines.Engine;
import dev.spandrel.engines.Findings;
import dev.spandrel.engines.Variant;
import dev.spandrel.engines.handoff.Fragility;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Finds the chance of collapse, given damage. */
public final class StructuralEngine implements Engine {
    @Override
    public Stage stage() {
        return Stage.STRUCTURAL;
    }

    @Override
    public Findings assess(Brief brief) {
        Fragility none = new Fragility(Map.of(), Map.of());
        return new Findings(
                new Tables(),
                List.of(),
                brief.variants().stream().collect(Collectors.toMap(Variant::name, variant -> none)));
    }
}
