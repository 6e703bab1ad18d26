package dev.spandrel.engines.decision.internal.ranking;

import dev.spandrel.engines.decision.internal.search.Portfolio;
import dev.spandrel.engines.decision.internal.search.Portfolio.Candidate;
import dev.spandrel.engines.decision.internal.search.Portfolio.Factor;
import dev.spandrel.engines.decision.internal.search.Portfolio.Loss;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Looks for plans that beat the chosen one when an input moves. A full search for each input would cost more than the
 * rest of the stage, so the rivals are the plan with each measure forced in or out and then mended, and the plans for
 * smaller budgets; the best of them is improved one measure at a time. It is for one thread.
 */
final class OtherPlans {

    /** In losses looked at, so that no figure depends on the machine. */
    private static final long MOST_WORK = 1_000_000;

    private static final double ROUNDING = 1e-9;

    private final Portfolio portfolio;
    private final double budget;
    private final BitSet plan;
    private final Gains base;
    private final double noise;
    private final List<List<Integer>> clashes = new ArrayList<>();
    private final Map<BitSet, Double> pool = new LinkedHashMap<>();
    private final Map<BitSet, double[]> steps = new HashMap<>();
    private long work;
    private long allowed = MOST_WORK / 4;

    /** A plan's net benefit, less the chosen plan's, as the input moves from its mean. */
    record Rival(BitSet measures, double atMean, double slope) {
        double at(double shift) {
            return atMean + slope * shift;
        }
    }

    /** A net benefit, as a function of the plan. */
    private final class Gains {

        private final List<Loss> losses;
        private final double[] own;

        Gains(List<Loss> losses, double[] own) {
            this.losses = losses;
            this.own = own;
        }

        double of(BitSet chosen) {
            work += losses.size() + chosen.cardinality();
            double sum = 0;
            for (int measure = chosen.nextSetBit(0); measure >= 0; measure = chosen.nextSetBit(measure + 1)) {
                sum += own[measure];
            }
            for (Loss loss : losses) {
                sum -= product(loss, chosen, -1);
            }
            return sum;
        }

        /** By measure: what it adds to the others that are chosen. */
        double[] margins(BitSet chosen) {
            work += own.length;
            double[] margins = own.clone();
            for (Loss loss : losses) {
                List<Factor> factors = loss.factors();
                work += factors.size();
                double whole = product(loss, chosen, -1);
                for (int i = 0; i < factors.size(); i++) {
                    Factor factor = factors.get(i);
                    double now = chosen.get(factor.measure()) ? factor.on() : factor.off();
                    double others = now == 0 ? product(loss, chosen, i) : whole / now;
                    margins[factor.measure()] += others * (factor.off() - factor.on());
                }
            }
            return margins;
        }
    }

    private static double product(Loss loss, BitSet chosen, int without) {
        double product = loss.amount();
        List<Factor> factors = loss.factors();
        for (int i = 0; i < factors.size() && product != 0; i++) {
            Factor factor = factors.get(i);
            product *= i == without ? 1 : chosen.get(factor.measure()) ? factor.on() : factor.off();
        }
        return product;
    }

    OtherPlans(Portfolio portfolio, double budget, BitSet plan, List<BitSet> cheaper) {
        this.portfolio = portfolio;
        this.budget = budget * (1 + 1e-12);
        this.plan = plan;
        List<Candidate> candidates = portfolio.candidates();
        base = new Gains(
                portfolio.losses(),
                candidates.stream().mapToDouble(Candidate::gain).toArray());
        noise = ROUNDING * (portfolio.cost(plan) + Math.abs(portfolio.netBenefit(plan)));
        Map<String, List<Integer>> groups = new HashMap<>();
        for (Candidate candidate : candidates) {
            List<Integer> mates = candidate.group() == null
                    ? new ArrayList<>(1)
                    : groups.computeIfAbsent(candidate.group(), group -> new ArrayList<>());
            mates.add(clashes.size());
            clashes.add(mates);
        }
        worth(plan);
        cheaper.forEach(this::worth);
        double[] margins = margins(plan);
        // The closest calls come first, in case the work runs out.
        IntStream.range(0, candidates.size())
                .boxed()
                .sorted(Comparator.comparingDouble(measure ->
                        Math.abs(margins[measure]) / candidates.get(measure).cost()))
                .takeWhile(measure -> work < allowed)
                .forEachOrdered(this::force);
    }

    private double worth(BitSet chosen) {
        return pool.computeIfAbsent(chosen, base::of);
    }

    private double[] margins(BitSet chosen) {
        return steps.computeIfAbsent(chosen, base::margins);
    }

    private void force(int measure) {
        BitSet forced = (BitSet) plan.clone();
        if (plan.get(measure)) {
            forced.clear(measure);
        } else {
            forced = admit(plan, measure, margins(plan));
        }
        if (forced != null) {
            worth(forced);
            worth(improve(forced, measure, this::margins));
        }
    }

    /** The plan with one more measure, less those that must make room for it; none if it cannot be had. */
    private @Nullable BitSet admit(BitSet chosen, int measure, double[] margins) {
        List<Candidate> candidates = portfolio.candidates();
        if (!(candidates.get(measure).cost() <= budget)
                || !Double.isFinite(candidates.get(measure).gain())) {
            return null;
        }
        BitSet with = (BitSet) chosen.clone();
        clashes.get(measure).forEach(with::clear);
        with.set(measure);
        for (List<Integer> conflict : portfolio.conflicts()) {
            if (conflict.stream().allMatch(with::get)) {
                conflict.stream()
                        .filter(other -> other != measure)
                        .min(Comparator.comparingDouble(other -> margins[other]))
                        .ifPresent(with::clear);
            }
        }
        for (double over = cost(with) - budget; over > 0; over = cost(with) - budget) {
            int weakest = -1;
            double least = Double.POSITIVE_INFINITY;
            for (int other = with.nextSetBit(0); other >= 0; other = with.nextSetBit(other + 1)) {
                double freed = Math.min(over, candidates.get(other).cost());
                if (other != measure && freed > 0 && (weakest < 0 || margins[other] / freed < least)) {
                    weakest = other;
                    least = margins[other] / freed;
                }
            }
            with.clear(weakest);
        }
        return with;
    }

    private double cost(BitSet chosen) {
        double cost = 0;
        for (int measure = chosen.nextSetBit(0); measure >= 0; measure = chosen.nextSetBit(measure + 1)) {
            cost += portfolio.candidates().get(measure).cost();
            work++;
        }
        return cost;
    }

    /** Takes the step that promises most, for as long as one promises anything. One measure may be left as it is. */
    private BitSet improve(BitSet start, int fixed, Function<BitSet, double[]> marginsOf) {
        Set<BitSet> seen = new HashSet<>();
        BitSet current = start;
        while (work < allowed && seen.add(current)) {
            double[] margins = marginsOf.apply(current);
            BitSet best = current;
            double most = noise;
            for (int measure = 0; measure < margins.length; measure++) {
                boolean chosen = current.get(measure);
                if (measure == fixed || !((chosen ? -margins[measure] : margins[measure]) > most)) {
                    continue;
                }
                BitSet next = chosen ? without(current, measure) : admit(current, measure, margins);
                if (next != null && (fixed < 0 || next.get(fixed) == start.get(fixed))) {
                    double promise = promise(current, next, margins);
                    best = promise > most ? next : best;
                    most = Math.max(most, promise);
                }
            }
            current = best;
        }
        return current;
    }

    private static BitSet without(BitSet chosen, int measure) {
        BitSet fewer = (BitSet) chosen.clone();
        fewer.clear(measure);
        return fewer;
    }

    private static double promise(BitSet from, BitSet to, double[] margins) {
        BitSet moved = (BitSet) from.clone();
        moved.xor(to);
        double sum = 0;
        for (int measure = moved.nextSetBit(0); measure >= 0; measure = moved.nextSetBit(measure + 1)) {
            sum += to.get(measure) ? margins[measure] : -margins[measure];
        }
        return sum;
    }

    /**
     * The rivals for one input, the chosen plan first; none once the work has run out.
     *
     * @param losses what one more unit of the input adds to the losses
     * @param own and to each measure's own gain
     * @param shifts from its mean, at which to look for better plans
     */
    List<Rival> under(List<Loss> losses, double[] own, double[] shifts) {
        if (work >= MOST_WORK) {
            return List.of();
        }
        Gains slope = new Gains(losses, own);
        double worthOfPlan = worth(plan);
        double slopeOfPlan = slope.of(plan);
        // The plan is the best at the mean. A rival that ties with it must not seem to beat it.
        Function<BitSet, Rival> rival =
                chosen -> new Rival(chosen, Math.min(0, worth(chosen) - worthOfPlan), slope.of(chosen) - slopeOfPlan);
        List<Rival> rivals = new ArrayList<>();
        List.copyOf(pool.keySet()).forEach(chosen -> rivals.add(rival.apply(chosen)));
        for (double shift : shifts) {
            // One input that moves everything must leave work for the rest.
            allowed = work + MOST_WORK / 50;
            BitSet start = best(rivals, shift).measures();
            BitSet found = improve(start, -1, chosen -> {
                double[] margins = slope.margins(chosen);
                double[] atMean = margins(chosen);
                Arrays.setAll(margins, measure -> atMean[measure] + shift * margins[measure]);
                return margins;
            });
            if (!found.equals(start)) {
                rivals.add(rival.apply(found));
            }
        }
        return rivals;
    }

    Rival best(List<Rival> rivals, double shift) {
        Rival best = rivals.get(0);
        for (Rival rival : rivals) {
            best = rival.at(shift) > best.at(shift) + noise ? rival : best;
        }
        return best;
    }
}
