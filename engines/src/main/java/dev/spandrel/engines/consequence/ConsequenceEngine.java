package dev.spandrel.engines.consequence;

import dev.spandrel.contracts.results.Stage;
import dev.spandrel.contracts.results.Tables;
import dev.spandrel.engines.Brief;
import dev.spandrel.engines.Engine;
import dev.spandrel.engines.Findings;
import dev.spandrel.engines.Variant;
import dev.spandrel.engines.handoff.Disruption;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Finds what damage costs. */
public final class ConsequenceEngine implements Engine {
    @Override
    public Stage stage() {
        return Stage.CONSEQUENCE;
    }

    @Override
    public Findings assess(Brief brief) {
        return new Findings(
                new Tables(),
                List.of(),
                brief.variants().stream()
                        .collect(Collectors.toMap(
                                Variant::name,
                                variant -> new Disruption(
                                        new double[variant.study().assets().size()], Map.of(), Map.of(), 0))));
    }
}
