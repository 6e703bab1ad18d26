package dev.spandrel.engines.decision.internal.ranking;

import dev.spandrel.engines.decision.internal.effect.Effect;
import dev.spandrel.engines.decision.internal.effect.ExpectedLoss;
import dev.spandrel.engines.decision.internal.effect.Outcome;
import dev.spandrel.engines.decision.internal.effect.Rates;
import dev.spandrel.engines.decision.internal.effect.ScenarioTable;
import dev.spandrel.engines.decision.internal.search.Portfolio.Factor;
import dev.spandrel.engines.decision.internal.search.Portfolio.Loss;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * What each measure alone leaves of each term of the loss. A measure with a change is taken to save the same share of a
 * loss whatever the inputs, and measures on one loss multiply. It holds no frequency, unless a measure alters one.
 */
final class Savings {

    private final Map<Integer, List<Factor>[]> byLine = new HashMap<>();
    private final Map<Object, List<Sum>> sums = new HashMap<>();

    /** The terms of one threat that the same measures act on alike. */
    private record Sum(int threat, List<Factor> factors, double amount) {}

    Savings(ScenarioTable baseline, List<Outcome> outcomes) {
        for (int measure = 0; measure < outcomes.size(); measure++) {
            Outcome outcome = outcomes.get(measure);
            for (Effect.OnAsset asset : outcome.effect().assets()) {
                for (ScenarioTable.Line line : baseline.linesOf(asset.position())) {
                    add(measure, line, saved(outcome, asset, line));
                }
            }
        }
    }

    /** What the cached savings depend on. */
    static List<Object> key(List<Outcome> outcomes) {
        List<Object> key = new ArrayList<>();
        for (Outcome outcome : outcomes) {
            key.add(outcome.effect());
            for (int source = 0; source < outcome.effect().sources().size(); source++) {
                if (outcome.effect().sources().get(source).altered()) {
                    key.add(weight(outcome, source));
                }
            }
        }
        return key;
    }

    /** A source's frequency against the baseline's. */
    private static double weight(Outcome outcome, int source) {
        Effect.Source of = outcome.effect().sources().get(source);
        Rates before = outcome.baselineRates();
        return !of.altered()
                ? 1
                : outcome.frequency(source)
                        * outcome.ratesAfter().commonFactor()
                        / (before.frequency(of.threat()) * before.commonFactor());
    }

    private static ExpectedLoss saved(Outcome outcome, Effect.OnAsset asset, ScenarioTable.Line line) {
        ExpectedLoss saved = ExpectedLoss.NONE;
        for (Effect.Shift shift : asset.shifts()) {
            if (shift.level().equals(line.scenario().level())
                    && outcome.effect()
                            .sources()
                            .get(shift.source())
                            .threat()
                            .equals(line.scenario().threatId())) {
                saved = saved.plus(shift.saved().at(weight(outcome, shift.source()), 1));
            }
        }
        return saved;
    }

    @SuppressWarnings({"EnumOrdinal", "unchecked", "rawtypes"}) // The arrays go by part.
    private void add(int measure, ScenarioTable.Line line, ExpectedLoss saved) {
        LossTerms.Part[] parts = LossTerms.Part.values();
        for (LossTerms.Part part : parts) {
            double share = part.of.applyAsDouble(saved) / part.of.applyAsDouble(line.figures());
            if (share != 0 && Double.isFinite(share)) {
                List<Factor>[] factors = byLine.computeIfAbsent(line.index(), unseen -> new List[parts.length]);
                if (factors[part.ordinal()] == null) {
                    factors[part.ordinal()] = new ArrayList<>(2);
                }
                // Rounded, so that equal reductions on different losses fall into one sum.
                factors[part.ordinal()].add(new Factor(measure, 1, Math.max(0, Math.rint((1 - share) * 1e12) / 1e12)));
            }
        }
    }

    /**
     * Some terms as yearly losses, without those that no measure acts on.
     *
     * @param key names the terms, which are summed only once
     * @param weights by threat
     */
    synchronized List<Loss> yearly(Object key, Supplier<Stream<LossTerms.Term>> terms, double[] weights) {
        List<Loss> losses = new ArrayList<>();
        for (Sum sum : sums.computeIfAbsent(key, unseen -> sum(terms.get()))) {
            if (weights[sum.threat] != 0) {
                losses.add(new Loss(sum.amount * weights[sum.threat], sum.factors));
            }
        }
        return losses;
    }

    @SuppressWarnings("EnumOrdinal")
    private List<Sum> sum(Stream<LossTerms.Term> terms) {
        Map<Sum, Double> amounts = new LinkedHashMap<>();
        terms.forEach(term -> {
            List<Factor>[] ofLine = byLine.get(term.line().index());
            List<Factor> factors = ofLine == null ? null : ofLine[term.part().ordinal()];
            if (factors != null) {
                amounts.merge(new Sum(term.threat(), factors, 0), term.amount(), Double::sum);
            }
        });
        List<Sum> summed = new ArrayList<>();
        amounts.forEach((sum, amount) -> summed.add(new Sum(sum.threat, sum.factors, amount)));
        return summed;
    }
}
