package dev.spandrel.engines.decision.internal.effect;

import dev.spandrel.contracts.study.Study;
import dev.spandrel.engines.Brief;
import dev.spandrel.engines.shared.internal.variants.Layout;
import java.util.List;

/**
 * One revision as the decision stage sees it. The lists go by variant, in the order of the layout.
 *
 * @param travelBenefits the yearly travel cost that each variant saves
 * @param byAsset the baseline's yearly figures, by position in its assets
 */
public record DecisionInputs(
        Study study,
        Layout layout,
        List<ScenarioTable> scenarioTables,
        List<Rates> rates,
        List<Double> travelBenefits,
        List<ExpectedLoss> byAsset,
        ExpectedLoss total) {
    private static final int DAYS_A_YEAR = 365;

    public static DecisionInputs of(Brief brief, ScenarioTables known) {
        List<ScenarioTable> scenarioTables = brief.variants().stream()
                .map(variant -> known.of(brief, variant))
                .toList();
        List<Rates> rates = brief.variants().stream()
                .map(variant -> new Rates(variant.study()))
                .toList();
        List<Double> travelBenefits = brief.variants().stream()
                .map(variant -> DAYS_A_YEAR * brief.disruption(variant).travelSavingPerDay())
                .toList();
        Study study = brief.study();
        ScenarioTable.Yearly yearly = scenarioTables.get(0).at(rates.get(0));
        return new DecisionInputs(
                study, Layout.of(study), scenarioTables, rates, travelBenefits, yearly.byAsset(), yearly.total());
    }

    public ScenarioTable baseline() {
        return scenarioTables.get(0);
    }

    public Rates baselineRates() {
        return rates.get(0);
    }
}
