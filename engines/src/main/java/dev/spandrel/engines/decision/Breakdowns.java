package dev.spandrel.engines.decision;

import dev.spandrel.contracts.results.DecisionTables.AssetBreakdown;
import dev.spandrel.engines.decision.effect.Figures;
import dev.spandrel.engines.decision.effect.Ledger;
import dev.spandrel.engines.decision.effect.Situation;
import dev.spandrel.engines.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;

/** Each asset's risk by threat, level and kind of loss. */
final class Breakdowns {
    private Breakdowns() {}

    static List<AssetBreakdown> of(Situation situation) {
        Ledger ledger = situation.baseline();
        List<AssetBreakdown> rows = new ArrayList<>(ledger.lines().size());
        for (int position = 0; position < ledger.assets().size(); position++) {
            for (Ledger.Line line : ledger.linesOf(position)) {
                Figures risk = situation.baselineRates().yearly(line);
                Scenario scenario = line.scenario();
                if (risk.total() != 0) {
                    rows.add(new AssetBreakdown(
                            scenario.asset().id(),
                            scenario.threatId(),
                            scenario.level(),
                            risk.cost(),
                            risk.fatalityCost(),
                            risk.disruption(),
                            risk.total()));
                }
            }
        }
        return rows;
    }
}
