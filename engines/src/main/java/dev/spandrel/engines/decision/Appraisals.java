package dev.spandrel.engines.decision;

import dev.spandrel.contracts.results.DecisionTables.Appraisal;
import dev.spandrel.contracts.results.DecisionTables.BreakEven;
import dev.spandrel.contracts.results.DecisionTables.MeasureBreakdown;
import dev.spandrel.contracts.results.MonitoringTables.Response;
import dev.spandrel.contracts.study.Uncertain;
import dev.spandrel.engines.decision.internal.effect.Dependence;
import dev.spandrel.engines.decision.internal.effect.ExpectedLoss;
import dev.spandrel.engines.decision.internal.effect.Outcome;
import dev.spandrel.engines.decision.internal.uncertainty.Band;
import dev.spandrel.engines.shared.internal.cost.Price;
import dev.spandrel.engines.shared.internal.probability.Expected;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * The cost-benefit figures of one measure, after Stewart (2010), "Acceptable Risk Criteria for Infrastructure
 * Protection".
 */
final class Appraisals {
    /** Fewer fatalities averted than this are rounding. */
    private static final double FEWEST_LIVES = 1e-12;

    private static final double DAYS_A_YEAR = 365;

    private Appraisals() {}

    static Appraisal of(Outcome outcome, ExpectedLoss baseline, Band band) {
        Price price = outcome.price();
        ExpectedLoss saved = outcome.saved();
        double benefit = saved.total();
        double factor = -outcome.riskFree() / benefit;
        double breakEvenFactor = factor > 0 && Double.isFinite(factor) ? factor : Double.NaN;
        List<String> threats = new ArrayList<>();
        outcome.savedByThreatAndLevel().forEach((threat, levels) -> {
            if (levels.values().stream().anyMatch(level -> level.total() != 0)) {
                threats.add(threat);
            }
        });
        boolean oneThreat = threats.size() == 1 && outcome.baselineRates().has(threats.get(0));
        double frequency = oneThreat ? outcome.baselineRates().frequency(threats.get(0)) : 0;
        return new Appraisal(
                outcome.measure().id(),
                price.annualCost(),
                benefit,
                outcome.travelBenefit(),
                price.coBenefit(),
                outcome.netBenefit(),
                band.low(),
                band.lowError(),
                band.high(),
                band.highError(),
                band.positive(),
                band.positiveError(),
                (benefit + outcome.travelBenefit() + price.coBenefit()) / price.annualCost(),
                saved.fatalities(),
                saved.fatalities() > FEWEST_LIVES ? price.annualCost() / saved.fatalities() : Double.NaN,
                Expected.times(benefit, price.annuity()),
                breakEvenFactor,
                frequency > 0 ? frequency * breakEvenFactor : Double.NaN,
                benefit / baseline.total(),
                baseline.robustness(),
                baseline.minus(saved).robustness(),
                outcome.displacedRisk());
    }

    /** A year like today, taken a day at a time. */
    static Response ofResponse(Outcome outcome) {
        Uncertain daily = Objects.requireNonNull(outcome.measure().cost().daily());
        double cost = Expected.amount(daily) + outcome.price().annualCost() / DAYS_A_YEAR;
        double benefit = (outcome.saved().total() + outcome.travelBenefit()) / DAYS_A_YEAR;
        return new Response(
                outcome.measure().id(), cost, benefit, benefit + outcome.price().coBenefit() / DAYS_A_YEAR - cost);
    }

    static List<MeasureBreakdown> breakdown(Outcome outcome) {
        List<MeasureBreakdown> rows = new ArrayList<>();
        outcome.savedByThreatAndLevel()
                .forEach((threat, levels) -> levels.forEach((level, saved) -> {
                    if (saved.cost() != 0 || saved.fatalityCost() != 0 || saved.disruption() != 0) {
                        rows.add(new MeasureBreakdown(
                                outcome.measure().id(),
                                threat,
                                level,
                                saved.cost(),
                                saved.fatalityCost(),
                                saved.disruption(),
                                saved.total()));
                    }
                }));
        return rows;
    }

    static List<BreakEven> breakEvens(Outcome outcome) {
        return Dependence.of(outcome).stream()
                .map(on -> new BreakEven(outcome.measure().id(), on.threat(), on.benefit(), on.breakEven()))
                .toList();
    }
}
