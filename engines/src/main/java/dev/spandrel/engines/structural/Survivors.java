package dev.spandrel.engines.structural;

import java.util.stream.IntStream;

/** Numbers every combination of survivors by group, from 0 (none) to {@link #intact()} (all). */
final class Survivors {
    private final Bundle bundle;
    private final int[] counts;
    private final int[] strides;
    private final int[] totals;
    private final int[] ductile;
    private final Binomial binomial;

    Survivors(Bundle bundle) {
        this.bundle = bundle;
        counts = bundle.groups().stream().mapToInt(Bundle.Group::count).toArray();
        strides = new int[counts.length + 1];
        strides[0] = 1;
        totals = new int[(int) combinations(bundle)];
        ductile = new int[totals.length];
        for (int group = 0; group < counts.length; group++) {
            int stride = strides[group];
            strides[group + 1] = stride * (counts[group] + 1);
            for (int index = stride; index < strides[group + 1]; index++) {
                totals[index] = totals[index - stride] + 1;
                ductile[index] = ductile[index - stride] + (isDuctile(group) ? 1 : 0);
            }
        }
        binomial = new Binomial(bundle.size(), 1e-300);
    }

    static double combinations(Bundle bundle) {
        return bundle.groups().stream().mapToDouble(group -> group.count() + 1).reduce(1, (a, b) -> a * b);
    }

    int size() {
        return totals.length;
    }

    int intact() {
        return totals.length - 1;
    }

    int groups() {
        return counts.length;
    }

    boolean isDuctile(int group) {
        return bundle.groups().get(group).ductile();
    }

    int stride(int group) {
        return strides[group];
    }

    int count(int group) {
        return counts[group];
    }

    int inGroup(int index, int group) {
        return index / strides[group] % (counts[group] + 1);
    }

    int total(int index) {
        return totals[index];
    }

    int ductile(int index) {
        return ductile[index];
    }

    int brittle(int index) {
        return totals[index] - ductile[index];
    }

    /** The damage state in which these are the undamaged members. */
    int state(int index) {
        int all = intact();
        return (brittle(all) - brittle(index)) * (ductile[all] + 1) + ductile[all] - ductile[index];
    }

    int[] withTotal(int total) {
        return IntStream.range(0, size())
                .filter(index -> totals[index] == total)
                .toArray();
    }

    /** The logarithm of the number of sets of members that have this combination. */
    double logWays(int index) {
        double log = 0;
        for (int group = 0; group < counts.length; group++) {
            for (int i = 1; i <= counts[group] - inGroup(index, group); i++) {
                log += Math.log((counts[group] - i + 1.0) / i);
            }
        }
        return log;
    }

    /** The chance of each combination up to {@code start}, when its members are each damaged with their group's odds. */
    double[] chances(int start, double[] damaged, double[] sound) {
        double[] chances = new double[start + 1];
        chances[0] = 1;
        int last = 0;
        for (int group = 0; group < counts.length; group++) {
            int members = inGroup(start, group);
            binomial.set(members, sound[group], damaged[group]);
            for (int left = binomial.to(); left >= 0; left--) {
                double chance = left < binomial.from() ? 0 : binomial.at(left);
                for (int index = 0; index <= last; index++) {
                    chances[index + left * strides[group]] = chances[index] * chance;
                }
            }
            last += members * strides[group];
        }
        return chances;
    }

    /** Averages a figure over the combinations of each damage state. A state that cannot occur gets NaN. */
    double[] byState(double[] chances, double[] figure) {
        double[] means = new double[bundle.states()];
        double[] weights = new double[means.length];
        for (int index = 0; index < chances.length; index++) {
            means[state(index)] += chances[index] * figure[index];
            weights[state(index)] += chances[index];
        }
        for (int state = 0; state < means.length; state++) {
            means[state] /= weights[state];
        }
        return means;
    }
}
