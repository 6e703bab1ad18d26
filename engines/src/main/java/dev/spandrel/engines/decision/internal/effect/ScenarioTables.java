package dev.spandrel.engines.decision.internal.effect;

import dev.spandrel.contracts.Memo;
import dev.spandrel.contracts.study.Measure;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.engines.Brief;
import dev.spandrel.engines.Variant;
import dev.spandrel.engines.handoff.Disruption;
import dev.spandrel.engines.handoff.Exposure;
import dev.spandrel.engines.handoff.Fragility;
import dev.spandrel.engines.shared.internal.interaction.Interactions;
import dev.spandrel.engines.shared.internal.scenario.ClosedDays;
import dev.spandrel.engines.shared.internal.scenario.Scenario;
import dev.spandrel.engines.shared.internal.scenario.ScenarioKeys;
import dev.spandrel.engines.shared.internal.scenario.Scenarios;
import java.util.List;

/** Keeps tables by their content, so that later work can be cached by a table's identity. */
public final class ScenarioTables {
    private final Memo<List<Object>, ScenarioTable> scenarioTables = Memo.ofSize(256);
    private final ScenarioKeys keys = new ScenarioKeys();

    public ScenarioTable of(Brief brief, Variant variant) {
        Study study = variant.study();
        Exposure exposure = brief.exposure(variant);
        Fragility fragility = brief.fragility(variant);
        Disruption disruption = brief.disruption(variant);
        ClosedDays days = keys.closedDays(study, exposure, fragility);
        List<Object> key = ScenarioKeys.of(study, exposure, fragility, disruption, days);
        if (Interactions.arePossible(study, disruption, days)) {
            key.add(List.of(
                    disruption.reduced(),
                    study.measures().stream().map(Measure::reduces).toList()));
        }
        return scenarioTables.get(key, () -> {
            List<Scenario> scenarios = Scenarios.of(study, exposure, fragility, disruption, days);
            return new ScenarioTable(study, scenarios, Interactions.of(study, scenarios, exposure, disruption, days));
        });
    }
}
