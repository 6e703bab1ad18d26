package dev.spandrel.contracts.study;

import dev.spandrel.contracts.binding.Binder;
import dev.spandrel.contracts.binding.Bounds;
import dev.spandrel.contracts.binding.Faults;
import dev.spandrel.contracts.binding.Place;
import dev.spandrel.contracts.binding.Scalars;
import dev.spandrel.contracts.binding.Shape;
import dev.spandrel.contracts.study.Uncertain.Dist;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads a number or a distribution. */
final class UncertainReader {
    private static final String DAMAGE_PROBABILITY = "damageProbability";
    private static final double LEAST_INSIDE = 0.2;
    private static final List<Dist> FAMILIES =
            Arrays.stream(Dist.values()).filter(dist -> dist != Dist.FIXED).toList();

    private final Faults faults;
    private final Scalars scalars;
    private final Place place;
    private final Bounds bounds;

    private UncertainReader(Binder binder, Place place, Bounds bounds) {
        this.faults = binder.faults();
        this.scalars = binder.scalars();
        this.place = place;
        this.bounds = bounds;
    }

    static Uncertain read(Binder binder, Place place, Shape.Field field) {
        if (!place.node().isObject()) {
            return Uncertain.fixed(binder.scalars().number(place, field.bounds()));
        }
        int before = binder.faults().count();
        Dist dist = binder.scalars().choice(place.get("dist"), FAMILIES);
        if (binder.faults().count() > before) {
            return Uncertain.fixed(Double.NaN);
        }
        UncertainReader reader = new UncertainReader(binder, place, field.bounds());
        return switch (dist) {
            case UNIFORM, TRIANGULAR -> reader.range(dist);
            case PARETO -> reader.pareto();
            default -> reader.moments(dist, field.name().equals("resistance"));
        };
    }

    private Uncertain moments(Dist dist, boolean resistance) {
        List<String> keys = new ArrayList<>(List.of("dist", "mean"));
        if (dist != Dist.EXPONENTIAL) {
            keys.addAll(List.of("cov", "sd"));
        }
        if (resistance) {
            keys.add(DAMAGE_PROBABILITY);
        }
        faults.refuseUnknownKeys(place, keys);
        double none = Double.NaN;
        double mean = none;
        double damageProbability = none;
        if (resistance && given(DAMAGE_PROBABILITY)) {
            damageProbability = scalars.number(place.get(DAMAGE_PROBABILITY), Bounds.POSITIVE_SHARE);
            require(damageProbability != 1, DAMAGE_PROBABILITY, "must be below 1");
            require(!given("mean"), "mean", "give mean or damageProbability, not both");
        } else {
            mean = scalars.number(place.get("mean"), meanIsNearBounds(dist) ? Bounds.ANY : bounds);
            boolean signed = dist == Dist.NORMAL || dist == Dist.GUMBEL;
            require(signed || !(mean <= 0), "mean", "must be above 0 for this distribution");
        }
        double sd = none;
        double cov = none;
        if (dist != Dist.EXPONENTIAL && given("sd")) {
            sd = scalars.number(place.get("sd"), Bounds.NON_NEGATIVE);
            require(!given("cov"), "cov", "give cov or sd, not both");
        } else if (dist != Dist.EXPONENTIAL) {
            require(given("cov"), "cov", "is missing; give cov or sd");
            cov = scalars.number(place.get("cov"), Bounds.NON_NEGATIVE);
            require(mean != 0 || cov == 0, "cov", "says nothing when the mean is 0; give sd");
        }
        Uncertain value = new Uncertain(dist, mean, sd, cov, none, none, none, none, damageProbability);
        boolean skewed = dist == Dist.LOGNORMAL || dist == Dist.WEIBULL;
        require(
                !skewed || !(mean > 0 && value.spread() > 1000 * mean),
                given("sd") ? "sd" : "cov",
                "the spread may be at most 1000 times the mean");
        return value;
    }

    /** Draws are clipped, so a mean may lie a little outside the bounds. Further out, it is more likely a percentage. */
    private boolean meanIsNearBounds(Dist dist) {
        double mean = place.get("mean").node().asDouble();
        double cov = dist == Dist.EXPONENTIAL ? 1 : place.get("cov").node().asDouble();
        double sd = place.get("sd").node().asDouble(cov * Math.abs(mean));
        return (mean < bounds.min() && mean + sd > bounds.min())
                || (mean > bounds.max() && mean - sd < bounds.max() && mean <= 2 * bounds.max());
    }

    private Uncertain range(Dist dist) {
        boolean peaked = dist == Dist.TRIANGULAR;
        faults.refuseUnknownKeys(place, peaked ? List.of("dist", "min", "mode", "max") : List.of("dist", "min", "max"));
        // Draws are clipped, so the ends may lie outside the bounds as long as the middle, or much of the range, does
        // not.
        double min = scalars.number(place.get("min"), Bounds.ANY);
        double max = scalars.number(place.get("max"), Bounds.ANY);
        double none = Double.NaN;
        double mode = peaked ? scalars.number(place.get("mode"), Bounds.ANY) : none;
        require(!(max < min), "max", "cannot be below min");
        require(!(mode < min || mode > max), "mode", "must lie from min to max");
        double middle = peaked ? mode : min / 2 + max / 2;
        double inside = Math.min(max, bounds.max()) - Math.max(min, bounds.min());
        if ((middle < bounds.min() || middle > bounds.max()) && !(inside > LEAST_INSIDE * (max - min))) {
            scalars.number(place.get(peaked ? "mode" : middle < bounds.min() ? "min" : "max"), bounds);
        }
        return new Uncertain(dist, none, none, none, min, mode, max, none, none);
    }

    private Uncertain pareto() {
        faults.refuseUnknownKeys(place, List.of("dist", "min", "shape"));
        double min = scalars.number(place.get("min"), bounds.max() == 1 ? Bounds.POSITIVE_SHARE : Bounds.POSITIVE);
        double shape = scalars.number(place.get("shape"), Bounds.POSITIVE);
        double none = Double.NaN;
        return new Uncertain(Dist.PARETO, none, none, none, min, none, none, shape, none);
    }

    private boolean given(String key) {
        return !place.get(key).isAbsent();
    }

    private void require(boolean holds, String key, String message) {
        if (!holds) {
            faults.add(place.get(key), message);
        }
    }
}
