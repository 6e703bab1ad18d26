package dev.spandrel.engines.decision.internal.plan;

import dev.spandrel.contracts.Memo;
import dev.spandrel.contracts.results.DecisionTables.BudgetStep;
import dev.spandrel.contracts.results.DecisionTables.Plan;
import dev.spandrel.contracts.study.Measure;
import dev.spandrel.engines.decision.internal.effect.DecisionInputs;
import dev.spandrel.engines.decision.internal.effect.Outcome;
import dev.spandrel.engines.decision.internal.search.Portfolio;
import dev.spandrel.engines.decision.internal.search.Portfolio.Candidate;
import dev.spandrel.engines.decision.internal.search.Portfolio.Loss;
import dev.spandrel.engines.decision.internal.search.Search;
import dev.spandrel.engines.decision.internal.search.Search.Found;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Chooses the plan for the study's budget, and for others. */
public final class Planner {
    /** The budget curve shows each change of plan if there are no more than this. */
    private static final int MOST_STEPS = 48;
    /** Otherwise it has so many even intervals. */
    private static final int INTERVALS = 20;

    private static final int MOST_MEASURES_TO_STEP = 24;
    private static final double JUST_BELOW = 1 - 1e-9;
    /** How far an infinite benefit outweighs all that is finite. */
    private static final double OUTWEIGHS = 4;

    private final Memo<List<Object>, List<CellLosses>> cells = Memo.ofSize(32);

    /** The plan, net benefit against budget, and why the plan is not proven optimal if it is not. */
    public record Planning(Plan plan, List<BudgetStep> curve, List<String> warnings, Portfolio portfolio) {}

    public Planning plan(DecisionInputs decisionInputs, List<Outcome> outcomes) {

        List<CellLosses> losses = outcomes.isEmpty()
                ? List.of()
                : cells.get(
                        List.of(
                                decisionInputs.layout().cells(),
                                decisionInputs.study().measures().stream()
                                        .map(Measure::reduces)
                                        .toList(),
                                decisionInputs.scenarioTables()),
                        () -> CellLosses.of(decisionInputs));
        Run run = new Run(
                decisionInputs,
                outcomes,
                portfolio(decisionInputs, outcomes, losses),
                losses.stream().allMatch(CellLosses::isExact));
        Double given = decisionInputs.study().settings().budget();
        double budget = Objects.requireNonNullElse(given, Double.POSITIVE_INFINITY);
        Found found = run.search.best(budget);
        BudgetStep step = run.step(budget, found);
        Plan plan = new Plan(step.measures(), step.annualCost(), step.netBenefit(), step.optimal());
        if (outcomes.isEmpty()) {
            return new Planning(plan, List.of(), List.of(), run.portfolio);
        }
        Map<Double, BudgetStep> curve =
                run.curve(given == null ? found : run.search.quickBest(Double.POSITIVE_INFINITY));
        if (given != null) {
            curve.put(given, step);
        }
        return new Planning(plan, rising(curve), run.warnings(budget, found), run.portfolio);
    }

    private static Portfolio portfolio(DecisionInputs decisionInputs, List<Outcome> outcomes, List<CellLosses> cells) {
        List<Loss> losses = new ArrayList<>();
        cells.forEach(cell -> losses.addAll(cell.yearly(decisionInputs)));
        double finite = 1;
        for (Loss loss : losses) {
            finite += Math.abs(loss.amount());
        }
        for (Outcome outcome : outcomes) {
            finite += Double.isFinite(outcome.riskFree()) ? Math.abs(outcome.riskFree()) : 0;
        }
        List<Candidate> candidates = new ArrayList<>();
        for (Outcome outcome : outcomes) {
            double cost = outcome.price().annualCost();
            double net = outcome.netBenefit();
            double gain = Double.isFinite(net) ? outcome.price().coBenefit() - cost : Math.min(net, OUTWEIGHS * finite);
            candidates.add(new Candidate(cost, gain, outcome.measure().group()));
        }
        return new Portfolio(candidates, losses, decisionInputs.layout().conflicts());
    }

    /** A search that was cut short may do worse than one with less money, whose plan then stands. */
    private static List<BudgetStep> rising(Map<Double, BudgetStep> curve) {
        List<BudgetStep> steps = new ArrayList<>();
        for (BudgetStep step : curve.values()) {
            BudgetStep last = steps.isEmpty() ? step : steps.get(steps.size() - 1);
            steps.add(
                    step.optimal() || step.netBenefit() >= last.netBenefit()
                            ? step
                            : new BudgetStep(
                                    step.budget(), last.measures(), last.annualCost(), last.netBenefit(), false));
        }
        return steps;
    }

    /** The plans of one revision. */
    private static final class Run {
        private final DecisionInputs decisionInputs;
        private final List<Outcome> outcomes;
        private final Portfolio portfolio;
        private final Search search;
        private final boolean reductionsAssessed;
        private final BitSet boundless = new BitSet();

        Run(DecisionInputs decisionInputs, List<Outcome> outcomes, Portfolio portfolio, boolean reductionsAssessed) {
            this.reductionsAssessed = reductionsAssessed;
            this.decisionInputs = decisionInputs;
            this.outcomes = outcomes;
            this.portfolio = portfolio;
            search = new Search(portfolio);
            for (int measure = 0; measure < outcomes.size(); measure++) {
                Outcome outcome = outcomes.get(measure);
                boundless.set(
                        measure,
                        !Double.isFinite(
                                outcome.saved().total() + outcome.price().coBenefit()));
            }
        }

        BudgetStep step(double budget, Found found) {
            BitSet chosen = found.measures();
            return new BudgetStep(
                    budget,
                    chosen.stream()
                            .mapToObj(measure -> outcomes.get(measure).measure())
                            .map(Measure::id)
                            .toList(),
                    portfolio.cost(chosen),
                    chosen.intersects(boundless) ? Double.POSITIVE_INFINITY : portfolio.netBenefit(chosen),
                    found.optimal() && isAssessed(budget) && reductionsAssessed && boundless.isEmpty());
        }

        private boolean isAssessed(double budget) {
            double exactBelow = decisionInputs.layout().exactBelow();
            return Double.isInfinite(exactBelow) || budget < exactBelow * JUST_BELOW;
        }

        /** From 0 to the cost of the plan that has no budget. */
        Map<Double, BudgetStep> curve(Found unlimited) {
            Map<Double, BudgetStep> curve = new TreeMap<>();
            Found found = unlimited;
            while (outcomes.size() <= MOST_MEASURES_TO_STEP && found.optimal() && curve.size() < MOST_STEPS) {
                double cost = portfolio.cost(found.measures());
                curve.put(cost, step(cost, found));
                if (cost == 0) {
                    return curve;
                }
                found = search.quickBest(cost * JUST_BELOW);
            }
            curve.clear();
            double top = portfolio.cost(unlimited.measures());
            for (int i = 0; i < INTERVALS; i++) {
                curve.computeIfAbsent(top * i / INTERVALS, budget -> step(budget, search.quickBest(budget)));
            }
            curve.put(top, step(top, unlimited));
            return curve;
        }

        List<String> warnings(double budget, Found found) {
            List<String> warnings = new ArrayList<>();
            String opening = "the plan is the best found, and is not proven optimal: ";
            if (!found.optimal()) {
                warnings.add(opening + "there are too many combinations of measures to rule out");
            }
            if (!isAssessed(budget)) {
                warnings.add(opening + "some combinations of measures with a change were estimated, not assessed"
                        + (isEstimated(found.measures()) ? ", the plan's own among them" : "")
                        + "; raise settings.maxCombinations, now "
                        + decisionInputs.study().settings().maxCombinations() + ", or put alternatives in a group");
            }
            if (!reductionsAssessed) {
                warnings.add(opening + "so many measures act on one together or adaptive threat, or on one road that is"
                        + " closed all year, that their combinations were estimated, not assessed");
            }
            if (!boundless.isEmpty()) {
                warnings.add(opening + "benefits with no finite mean cannot be ranked");
            }
            return warnings;
        }

        private boolean isEstimated(BitSet chosen) {
            return decisionInputs.layout().cells().stream()
                    .anyMatch(cell -> !cell.variants()
                            .containsKey(
                                    cell.measures().stream().filter(chosen::get).toList()));
        }
    }
}
