package dev.spandrel.engines.structural;

/** A reusable binomial distribution, cut off where its terms no longer matter. */
final class Binomial {
    private final double[] terms;
    private final double[] reciprocals;
    private final double cut;
    private int from;
    private int to;

    /** Terms below {@code cut} times the largest are left out. */
    Binomial(int mostTrials, double cut) {
        this.cut = cut;
        terms = new double[mostTrials + 1];
        reciprocals = new double[mostTrials + 2];
        for (int i = 1; i < reciprocals.length; i++) {
            reciprocals[i] = 1.0 / i;
        }
    }

    /** Takes the odds as two weights, so that neither chance is found by subtracting from 1. */
    Binomial set(int trials, double hit, double miss) {
        int mode = hit <= 0 ? 0 : (int) Math.min(trials, (trials + 1) * (hit / (hit + miss)));
        terms[mode] = 1;
        double sum = 1;
        double odds = hit <= 0 ? 0 : hit / miss;
        double term = 1;
        for (to = mode; to < trials; to++) {
            term *= odds * (trials - to) * reciprocals[to + 1];
            if (term < cut) {
                break;
            }
            terms[to + 1] = term;
            sum += term;
        }
        double against = miss / hit;
        term = 1;
        for (from = mode; from > 0; from--) {
            term *= against * from * reciprocals[trials - from + 1];
            if (term < cut) {
                break;
            }
            terms[from - 1] = term;
            sum += term;
        }
        double scale = 1 / sum;
        for (int hits = from; hits <= to; hits++) {
            terms[hits] *= scale;
        }
        return this;
    }

    int from() {
        return from;
    }

    /** Inclusive. */
    int to() {
        return to;
    }

    double at(int hits) {
        return terms[hits];
    }
}
