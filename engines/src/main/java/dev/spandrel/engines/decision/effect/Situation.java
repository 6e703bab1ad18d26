package dev.spandrel.engines.decision.effect;

import dev.spandrel.contracts.study.Study;
import dev.spandrel.engines.Brief;
import dev.spandrel.engines.decision.combination.Layout;
import java.util.ArrayList;
import java.util.List;

/**
 * One revision as the decision stage sees it. The lists go by variant, in the order of the layout.
 *
 * @param travelBenefits the yearly travel cost that each variant saves
 * @param byAsset the baseline's yearly figures, by position in its assets
 */
public record Situation(
        Study study,
        Layout layout,
        List<Ledger> ledgers,
        List<Rates> rates,
        List<Double> travelBenefits,
        List<Figures> byAsset,
        Figures total) {
    private static final int DAYS_A_YEAR = 365;

    public static Situation of(Brief brief, Ledgers known) {
        List<Ledger> ledgers = brief.variants().stream()
                .map(variant -> known.of(brief, variant))
                .toList();
        List<Rates> rates = brief.variants().stream()
                .map(variant -> new Rates(variant.study()))
                .toList();
        List<Double> travelBenefits = brief.variants().stream()
                .map(variant -> DAYS_A_YEAR * brief.disruption(variant).travelSavingPerDay())
                .toList();
        List<Figures> byAsset = new ArrayList<>();
        Figures total = Figures.NONE;
        for (int position = 0; position < brief.study().assets().size(); position++) {
            Figures sum = Figures.NONE;
            for (Ledger.Line line : ledgers.get(0).linesOf(position)) {
                sum = sum.plus(rates.get(0).yearly(line));
            }
            byAsset.add(sum);
            total = total.plus(sum);
        }
        return new Situation(brief.study(), Layout.of(brief.study()), ledgers, rates, travelBenefits, byAsset, total);
    }

    public Ledger baseline() {
        return ledgers.get(0);
    }

    public Rates baselineRates() {
        return rates.get(0);
    }
}
