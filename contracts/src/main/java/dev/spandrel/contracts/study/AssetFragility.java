package dev.spandrel.contracts.study;

import dev.spandrel.contracts.binding.Bounded;
import dev.spandrel.contracts.binding.Bounds;
import dev.spandrel.contracts.binding.Checked;
import dev.spandrel.contracts.binding.Identified;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one kind of hazard does to an asset: a curve, damage states, or a shipped model. An asset need give only what
 * differs from its type.
 *
 * <p>So any part may be missing; {@link DamageFunction} is the whole of it.
 *
 * @param curve points {@code [intensity, lossShare]} by rising intensity; at most {@value #MOST_POINTS}. Beside a
 *     model, it replaces the model's table
 * @param closesAt with a curve: the asset closes if its largest intensity reaches this
 * @param closedDays with a curve: for how long it closes
 * @param states mildest first; at most {@value #MOST_STATES}. Beside a model they override its states of the same id,
 *     or replace them all if one has another id
 * @param model a shipped model; {@code spandrel models} prints each with its source
 * @param hazusClass for {@code hazus-bridge}: the class from 1 to 28; without it, from {@code nbi}
 * @param seismicDesign for {@code hazus-bridge}: whether it is built or retrofitted for earthquakes; without it, from
 *     {@code nbi}
 * @param roadClass for {@code road-flood}: the class of road; without it, the link's class or else the asset's type
 * @param flow for {@code road-flood}: how fast the water moves; without it, slow
 * @param signals for {@code road-flood}: whether a major road has lighting and signals; without it, none
 */
public record AssetFragility(
        @Nullable List<List<Double>> curve,
        @Nullable Double closesAt,
        @Nullable Uncertain closedDays,
        @Nullable List<State> states,
        @Nullable FragilityModel model,
        @Nullable Integer hazusClass,
        @Nullable Boolean seismicDesign,
        @Nullable String roadClass,
        @Nullable Flow flow,
        @Nullable Boolean signals)
        implements Checked {

    private static final int MOST_POINTS = 1000;
    private static final int MOST_STATES = 20;

    /** How fast flood water moves. */
    public enum Flow {
        SLOW,
        FAST
    }

    /**
     * A damage state, with the lognormal curve for reaching it or a worse one.
     *
     * @param median the intensity at which half of such assets reach it
     * @param dispersion the standard deviation of that intensity's logarithm
     * @param lossShare the cost of repair, as a share of the asset's value
     * @param closedDays how long it closes the asset; without it, not at all
     * @param collapse true if it counts as a collapse
     */
    public record State(
            String id,
            @Bounded(Bounds.POSITIVE) @Nullable Double median,
            @Bounded(Bounds.POSITIVE) @Nullable Double dispersion,
            @Bounded(Bounds.SHARE) @Nullable Double lossShare,
            @Nullable Uncertain closedDays,
            @Nullable Boolean collapse)
            implements Identified, Checked {
        @Override
        public void check(Objections objections) {
            if (id.equals(DamageFunction.UNDAMAGED)) {
                objections.add("id", "none is reserved for no damage");
            }
        }
    }

    @Override
    public void check(Objections objections) {
        if (curve != null && states != null) {
            objections.add("states", "give curve or states, not both");
        }
        if (curve != null) {
            checkCurve(curve, objections);
        }
        if (states != null && (states.isEmpty() || states.size() > MOST_STATES)) {
            objections.add("states", "must list from 1 to " + MOST_STATES + " states");
        }
        if (hazusClass != null && !HazusBridge.isClass(hazusClass)) {
            objections.add("hazusClass", "must be from 1 to 28, as in HWB1 to HWB28");
        }
    }

    private static void checkCurve(List<List<Double>> curve, Objections objections) {
        if (curve.isEmpty() || curve.size() > MOST_POINTS) {
            objections.add("curve", "must have from 1 to " + MOST_POINTS + " points");
        }
        double before = 0;
        for (List<Double> point : curve) {
            if (point.size() != 2) {
                objections.add("curve", "each point is [intensity, lossShare], not " + point);
                return;
            }
            if (point.get(0) < before) {
                objections.add("curve", "the intensities must rise, but " + point.get(0) + " follows " + before);
            } else if (point.get(1) > 1) {
                objections.add("curve", "a loss share must be from 0 to 1, not " + point.get(1));
            }
            before = point.get(0);
        }
    }
}
