package dev.spandrel.engines.decision.internal.ranking;

import dev.spandrel.contracts.study.Measure;
import dev.spandrel.contracts.study.Provenance;
import dev.spandrel.contracts.study.Section;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.engines.decision.internal.effect.Outcome;
import dev.spandrel.engines.decision.internal.plan.Planner;
import dev.spandrel.engines.decision.internal.search.Portfolio;
import dev.spandrel.engines.decision.internal.search.Portfolio.Factor;
import dev.spandrel.engines.decision.internal.search.Portfolio.Loss;
import dev.spandrel.engines.shared.internal.sources.StudyInput;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Tries inputs against one revision's plan. It is for one thread. */
final class PlanChoices {

    private final Study study;
    private final List<Outcome> outcomes;
    private final Portfolio portfolio;
    private final OtherPlans rivals;

    /** A measure's input that is unsure: a distribution or a placeholder. */
    private record Unsure(int measure, Range range) {}

    private record Found(List<Unsure> inputs) {}

    PlanChoices(Study study, List<Outcome> outcomes, Planner.Planning planning) {
        this.study = study;
        this.outcomes = outcomes;
        portfolio = planning.portfolio();
        Map<String, Integer> positions = new HashMap<>();
        outcomes.forEach(outcome -> positions.put(outcome.measure().id(), positions.size()));
        Function<List<String>, BitSet> chosen = ids -> {
            BitSet set = new BitSet();
            ids.forEach(id -> set.set(Objects.requireNonNull(positions.get(id))));
            return set;
        };
        double budget = Objects.requireNonNullElse(study.settings().budget(), Double.POSITIVE_INFINITY);
        List<BitSet> cheaper = planning.curve().stream()
                .filter(step -> step.annualCost() <= budget)
                .map(step -> chosen.apply(step.measures()))
                .toList();
        rivals = new OtherPlans(portfolio, budget, chosen.apply(planning.plan().measures()), cheaper);
    }

    /** For an input that these losses are in proportion to. */
    PlanEffect ofLosses(Range range, List<Loss> resting) {
        double slope = range.slope();
        if (resting.isEmpty() || slope == 0) {
            return PlanEffect.none(range);
        }
        List<Loss> perUnit = new ArrayList<>(resting.size());
        resting.forEach(loss -> perUnit.add(new Loss(loss.amount() * slope, loss.factors())));
        return PlanEffect.of(range, rivals, perUnit, new double[outcomes.size()]);
    }

    /** The measures' own inputs that can change the plan, those worth most first. They move no risk. */
    Map<Range, PlanEffect> ofMeasures(int most) {
        Found found = study.derive(Found.class, "", this::unsure, Section.MEASURES, Section.SOURCES);
        List<Map.Entry<Range, PlanEffect>> effects = new ArrayList<>();
        for (Unsure input : found.inputs) {
            PlanEffect effect = ofMeasure(input.measure, input.range);
            if (effect.changes() == null) {
                break;
            } else if (effect.changes()) {
                effects.add(Map.entry(input.range, effect));
            }
        }
        effects.sort(Comparator.comparingDouble(each -> -each.getValue().informationValue()));
        Map<Range, PlanEffect> first = new LinkedHashMap<>();
        effects.stream().limit(most).forEachOrdered(each -> first.put(each.getKey(), each.getValue()));
        return first;
    }

    private Found unsure() {
        Provenance provenance = Provenance.of(study);
        List<Unsure> inputs = new ArrayList<>();
        for (int position = 0; position < outcomes.size(); position++) {
            Measure measure = outcomes.get(position).measure();
            String id = measure.id();
            List<StudyInput> own = new ArrayList<>(List.of(
                    StudyInput.linear(provenance, "measures", id, "cost", "annual"),
                    StudyInput.linear(provenance, "measures", id, "cost", "capital"),
                    StudyInput.linear(provenance, "measures", id, "coBenefit")));
            if (measure.reduces().size() == 1 && measure.change() == null) {
                own.add(StudyInput.linear(provenance, "measures", id, "reduces", "0", "by"));
            }
            for (StudyInput input : own) {
                Range range = Range.of(input);
                if (input.figure() != null && !range.belief().isFixed() && Double.isFinite(range.mean())) {
                    inputs.add(new Unsure(position, range));
                }
            }
        }
        return new Found(inputs);
    }

    /** A cost that moves is still held against the budget at its mean. */
    private PlanEffect ofMeasure(int measure, Range range) {
        double[] own = new double[outcomes.size()];
        own[measure] = switch (range.input().key()) {
            case "annual" -> -1;
            case "capital" -> -1 / outcomes.get(measure).price().annuity();
            case "coBenefit" -> 1;
            default -> 0;
        };
        return PlanEffect.of(range, rivals, own[measure] == 0 ? perUnitReduced(measure, range) : List.of(), own);
    }

    /** All that the measure saves is in proportion to its one {@code by}. */
    private List<Loss> perUnitReduced(int measure, Range range) {
        List<Loss> losses = new ArrayList<>();
        for (Loss loss : portfolio.losses()) {
            for (int i = 0; i < loss.factors().size(); i++) {
                Factor factor = loss.factors().get(i);
                if (factor.measure() == measure) {
                    List<Factor> factors = new ArrayList<>(loss.factors());
                    factors.set(i, new Factor(measure, 0, 1));
                    losses.add(new Loss(loss.amount() * (factor.on() - factor.off()) * range.slope(), factors));
                }
            }
        }
        return losses;
    }
}
