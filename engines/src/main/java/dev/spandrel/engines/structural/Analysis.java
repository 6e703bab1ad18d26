package dev.spandrel.engines.structural;

import dev.spandrel.contracts.results.StructuralTables.Method;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The probabilities of a bundle, before any costs or rates.
 *
 * @param damaged the expected number of damaged members, with none lost
 * @param states by their number; empty unless the bundle with none lost was asked for
 * @param losses by the number of members lost
 */
record Analysis(Method method, double damaged, List<State> states, Map<Integer, Loss> losses) {
    /**
     * The chances of further damage and of failure.
     *
     * @param failedMembers the expected number of members that are gone or have failed, counted only if it stands
     * @param bound whether no sample failed, so that {@code failure} is an upper bound
     */
    record Outcome(double damage, double failure, double error, double failedMembers, boolean bound) {
        static final Outcome NOTHING = new Outcome(0, 0, 0, 0, false);

        Outcome plus(double weight, Outcome other) {
            return weight == 0
                    ? this
                    : new Outcome(
                            Math.min(1, damage + weight * other.damage),
                            Math.min(1, failure + weight * other.failure),
                            error + weight * other.error,
                            failedMembers + weight * other.failedMembers,
                            bound || other.bound);
        }
    }

    /** The failure probability, its error and the failed members are given the state, and NaN if unknown. */
    record State(double probability, double failure, double error, double failedMembers) {}

    /** The loss of so many members from each group. */
    record Pattern(List<Integer> lost, Outcome outcome) {}

    /** The loss of a number of members: the patterns that an informed attacker compares, and the mean of all. */
    record Loss(List<Pattern> patterns, Outcome average) {}

    Loss loss(int lost) {
        return Objects.requireNonNull(losses.get(lost));
    }
}
