package dev.spandrel.engines.limitstate;

import dev.spandrel.contracts.results.StructuralTables.Method;
import dev.spandrel.engines.probability.Tally;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;

/**
 * Estimates P(g &lt; 0). Two searches find the failure domain, and importance sampling from a mixture fitted to it gives
 * the figure. If that does not converge, or finds less than the search did, repeated subset simulation takes over.
 */
final class Sampler {
    private static final int PILOT = 1000;
    private static final int BATCH = 2000;
    private static final int LEAST_DRAWS = 10_000;
    private static final int FITTING_ROUNDS = 3;
    private static final int MOST_COMPONENTS = 24;
    private static final int SUBSET_SIZE = 5000;
    private static final int LEAST_RUNS = 20;
    private static final double COMMON = 0.1;

    /** The search's own estimate is seldom out by this factor. */
    private static final double DOUBT = 5;

    private final Margin margin;
    private final SplittableRandom random;
    private final SubsetSimulation pilot;
    private final List<double[]> failures = new ArrayList<>();

    Sampler(Margin margin, SplittableRandom random) {
        this.margin = margin;
        this.random = random;
        pilot = SubsetSimulation.run(margin, PILOT + 20 * margin.dimensions(), random.split());
        List<double[]> scouted = Scouts.find(margin, random.split());
        failures.addAll(pilot.failures());
        failures.addAll(scouted);
    }

    /** The failing points that the searches found. */
    List<double[]> failures() {
        return failures;
    }

    Estimate estimate() {
        if (failures.isEmpty()) {
            return withoutFailures();
        }
        boolean found = !pilot.failures().isEmpty();
        if (found && pilot.probability() > COMMON) {
            return plain();
        }
        Estimate weighted = byImportance();
        boolean credible = !found || weighted.probability() * DOUBT > pilot.probability();
        if (credible && weighted.relativeError() <= 2 * Estimate.TARGET) {
            return weighted;
        }
        Estimate repeated = bySubsets();
        // Either method errs by missing a mode, so a clearly larger figure is the better one.
        double gap = (weighted.probability() - repeated.probability()) / Math.hypot(weighted.error(), repeated.error());
        boolean better = Math.abs(gap) > 4 ? gap > 0 : weighted.relativeError() < repeated.relativeError();
        Estimate best = better ? weighted : repeated;
        return best.probability() > 0 ? best : withoutFailures();
    }

    private Estimate withoutFailures() {
        double bound = pilot.probability();
        // On a level stretch of g the chains get nowhere, and plain draws say more.
        if (bound > 3.0 / margin.budget()) {
            long before = margin.evaluations();
            Estimate plain = plain();
            if (plain.probability() > 0) {
                return plain;
            }
            bound = 3.0 / (margin.evaluations() - before);
        }
        return new Estimate(bound, Double.NaN, Method.UPPER_BOUND);
    }

    private Estimate plain() {
        return average(() -> margin.at(Points.normal(margin.dimensions(), 1, random)) < 0 ? 1 : 0, Method.MONTE_CARLO);
    }

    private Estimate byImportance() {
        int dimensions = margin.dimensions();
        int components = Math.max(1, Math.min(MOST_COMPONENTS, Math.min(4 + 2 * dimensions, 500 / dimensions)));
        Mixture mixture = Mixture.around(failures, components);
        for (int round = 0; round < FITTING_ROUNDS; round++) {
            List<double[]> failing = new ArrayList<>();
            for (int i = 0; i < BATCH + 10 * dimensions * components; i++) {
                double[] point = mixture.draw(random);
                if (margin.at(point) < 0) {
                    failing.add(point);
                }
            }
            mixture = mixture.refitted(failing);
        }
        Mixture fitted = mixture;
        return average(
                () -> {
                    double[] point = fitted.draw(random);
                    return margin.at(point) < 0 ? fitted.weight(point) : 0;
                },
                Method.IMPORTANCE_SAMPLING);
    }

    private Estimate average(DoubleSupplier draw, Method method) {
        Tally tally = new Tally();
        long budget = method == Method.MONTE_CARLO ? margin.budget() : margin.budget() / 4;
        long draws = 0;
        while (draws < LEAST_DRAWS || (draws < budget && tally.relativeError(draws) > Estimate.TARGET)) {
            for (int i = 0; i < BATCH; i++) {
                tally.add(draw.getAsDouble());
            }
            draws += BATCH;
        }
        return Estimate.of(tally, draws, method);
    }

    private Estimate bySubsets() {
        Tally tally = new Tally();
        long limit = margin.evaluations() + margin.budget();
        int runs = 0;
        while (runs < 3
                || (margin.evaluations() < limit
                        && (runs < LEAST_RUNS || tally.relativeError(runs) > 1.5 * Estimate.TARGET))) {
            SubsetSimulation run = SubsetSimulation.run(margin, SUBSET_SIZE, random);
            tally.add(run.failures().isEmpty() ? 0 : run.probability());
            runs++;
        }
        return Estimate.of(tally, runs, Method.SUBSET_SIMULATION);
    }
}
