package dev.spandrel.engines.decision.internal.inspection;

import dev.spandrel.contracts.study.Threat;
import dev.spandrel.engines.decision.internal.effect.ExpectedLoss;
import dev.spandrel.engines.decision.internal.effect.Rates;
import dev.spandrel.engines.decision.internal.effect.ScenarioTable.Line;
import dev.spandrel.engines.handoff.Fragility;
import dev.spandrel.engines.shared.internal.probability.Expected;
import dev.spandrel.engines.shared.internal.scenario.CollapseChance;
import dev.spandrel.engines.shared.internal.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/** A scenario's yearly cost, cost of lives and disruption, with another fragility in place of its mean. */
final class ScenarioLosses {
    private final Scenario scenario;
    private final ExpectedLoss mean;
    private final Threat.@Nullable Level level;

    /** The share of its disruption that follows a collapse. */
    private final double ofCollapse;

    ScenarioLosses(Line line, Rates rates) {
        scenario = line.scenario();
        mean = rates.yearly(line);
        Threat threat = scenario.threat();
        level = threat == null || !threat.maps().isEmpty()
                ? null
                : threat.levels().stream()
                        .filter(each -> each.id().equals(scenario.level()))
                        .findFirst()
                        .orElseThrow();
        double days = Expected.times(
                scenario.collapse(),
                Expected.amount(scenario.losses().collapse().closedDays()));
        double whole = scenario.policyCost() + Expected.times(scenario.closedDays(), scenario.dailyCost());
        ofCollapse = whole > 0 ? days * scenario.dailyCost() / whole : 0;
    }

    /** In the order of the kinds of loss. */
    double[] given(Fragility.@Nullable OfStructure fragility) {
        Threat threat = scenario.threat();
        double rate = 1;
        double collapse = 1;
        double fatal = 1;
        if (fragility != null && threat == null) {
            rate = ratio(fragility.overloadRate(), scenario.perEvent());
            collapse = rate * ratio(fragility.overloadCollapse(), scenario.collapse());
            fatal = collapse;
        } else if (fragility != null && threat != null && level != null) {
            CollapseChance chance = CollapseChance.of(fragility, threat, level);
            collapse = ratio(chance.any(), scenario.collapse());
            fatal = ratio(chance.fatal(), scenario.fatalCollapse());
        }
        return new double[] {
            mean.damageCost() * rate + mean.collapseCost() * collapse,
            mean.damageDeathCost() * rate + mean.collapseDeathCost() * fatal,
            mean.disruption() * ((1 - ofCollapse) * rate + ofCollapse * collapse)
        };
    }

    private static double ratio(double given, double mean) {
        return mean > 0 ? given / mean : 1;
    }
}
