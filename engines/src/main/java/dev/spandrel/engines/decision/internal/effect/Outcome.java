package dev.spandrel.engines.decision.internal.effect;

import dev.spandrel.contracts.study.Measure;
import dev.spandrel.engines.shared.internal.cost.Price;
import dev.spandrel.engines.shared.internal.probability.Expected;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What one measure alone does in a year, at today's frequencies. */
public final class Outcome {
    private static final double ROUNDING = 1e-12;

    private final Measure measure;
    private final Price price;
    private final Effect effect;
    private final Rates before;
    private final Rates after;
    private final double travelBenefit;
    private final double displacedRisk;
    private final List<ExpectedLoss> byAsset = new ArrayList<>();

    private final ExpectedLoss[] bySource;
    private final ExpectedLoss saved;

    Outcome(Measure measure, Price price, Effect effect, Rates before, Rates after, double travelBenefit) {
        this.measure = measure;
        this.price = price;
        this.effect = effect;
        this.before = before;
        this.after = after;
        this.travelBenefit = travelBenefit;
        int sources = effect.sources().size();
        double[] frequencies = new double[sources];
        double[] factors = new double[sources];
        for (int source = 0; source < sources; source++) {
            frequencies[source] = frequency(source);
            factors[source] = ratesOf(source).commonFactor();
        }
        Map<String, Double> joint = new TreeMap<>();
        double rises = 0;
        LossSum total = new LossSum();
        for (Effect.OnAsset asset : effect.assets()) {
            LossSum sum = new LossSum();
            double own = 0;
            for (Effect.Shift shift : asset.shifts()) {
                int source = shift.source();
                sum.add(shift.saved(), frequencies[source], factors[source]);
                double money = Expected.times(frequencies[source], factors[source]);
                double disruption = Expected.times(shift.saved().disruption(), money);
                own += Expected.times(shift.saved().cost() + shift.saved().fatalityCost(), money);
                // Shares of a joint event are for reading only: one that passes to another asset displaces nothing.
                if (shift.strikesTogether()) {
                    joint.merge(effect.sources().get(source).threat(), disruption, Double::sum);
                } else {
                    own += disruption;
                }
            }
            ExpectedLoss ofAsset = sum.sum();
            byAsset.add(ofAsset);
            total.add(ofAsset, 1, 1);
            rises += Math.max(0, -own);
        }
        saved = total.sum();
        rises += joint.values().stream().mapToDouble(each -> Math.max(0, -each)).sum();
        displacedRisk = rises < ROUNDING * Math.abs(saved.total()) ? 0 : rises;
        bySource = new ExpectedLoss[sources];
        Arrays.setAll(
                bySource,
                source -> effect.savedByLevel(source).values().stream().reduce(ExpectedLoss.NONE, ExpectedLoss::plus));
    }

    public Measure measure() {
        return measure;
    }

    public Price price() {
        return price;
    }

    public Effect effect() {
        return effect;
    }

    public Rates baselineRates() {
        return before;
    }

    public Rates ratesAfter() {
        return after;
    }

    public Rates ratesOf(int source) {
        return effect.sources().get(source).altered() ? after : before;
    }

    public double frequency(int source) {
        return ratesOf(source).frequency(effect.sources().get(source).threat());
    }

    /** For one event a year, before the common factor. */
    public ExpectedLoss savedPerEvent(int source) {
        return bySource[source];
    }

    /** In the order of the effect's assets. */
    public List<ExpectedLoss> savedByAsset() {
        return byAsset;
    }

    public Map<String, Map<String, ExpectedLoss>> savedByThreatAndLevel() {
        Map<String, Map<String, ExpectedLoss>> byThreat = new TreeMap<>();
        for (int source = 0; source < bySource.length; source++) {
            Map<String, ExpectedLoss> levels =
                    byThreat.computeIfAbsent(effect.sources().get(source).threat(), unused -> new TreeMap<>());
            for (Map.Entry<String, ExpectedLoss> level :
                    effect.savedByLevel(source).entrySet()) {
                ExpectedLoss yearly =
                        level.getValue().at(frequency(source), ratesOf(source).commonFactor());
                levels.merge(level.getKey(), yearly, ExpectedLoss::plus);
            }
        }
        return byThreat;
    }

    public ExpectedLoss saved() {
        return saved;
    }

    /** The rise in risk, summed over the assets whose risk rises. */
    public double displacedRisk() {
        return displacedRisk;
    }

    public double travelBenefit() {
        return travelBenefit;
    }

    /** The net benefit if nothing ever happened. */
    public double riskFree() {
        return travelBenefit + price.coBenefit() - price.annualCost();
    }

    public double netBenefit() {
        return saved.total() + riskFree();
    }
}
