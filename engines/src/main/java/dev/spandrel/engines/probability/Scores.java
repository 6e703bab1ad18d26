package dev.spandrel.engines.probability;

import dev.spandrel.contracts.study.Uncertain;

/** Maps between an uncertain value and its normal score, in closed form where there is one. */
public final class Scores {
    private final Law law;
    private final Uncertain.Dist dist;
    private final double centre;
    private final double slope;

    private Scores(Uncertain value) {
        law = Law.of(value);
        dist = law.isFixed() ? Uncertain.Dist.FIXED : value.dist();
        if (dist == Uncertain.Dist.LOGNORMAL) {
            double cov = value.spread() / value.mean();
            slope = Math.sqrt(Math.log1p(cov * cov));
            centre = Math.log(value.mean()) - slope * slope / 2;
        } else {
            slope = value.spread();
            centre = law.mean();
        }
    }

    public static Scores of(Uncertain value) {
        return new Scores(value);
    }

    public double value(double score) {
        return switch (dist) {
            case FIXED -> centre;
            case NORMAL -> centre + slope * score;
            case LOGNORMAL -> Math.exp(centre + slope * score);
            default -> law.atScore(score);
        };
    }

    public double score(double value) {
        return switch (dist) {
            case NORMAL -> (value - centre) / slope;
            case LOGNORMAL -> (Math.log(Math.max(0, value)) - centre) / slope;
            default -> {
                double below = law.below(value);
                yield below < 0.5 ? Gauss.quantile(below) : -Gauss.quantile(law.atLeast(value));
            }
        };
    }
}
