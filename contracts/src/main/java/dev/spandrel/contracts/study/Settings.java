package dev.spandrel.contracts.study;

import dev.spandrel.contracts.binding.Bounded;
import dev.spandrel.contracts.binding.Bounds;
import dev.spandrel.contracts.binding.Checked;
import dev.spandrel.contracts.binding.Default;
import org.jspecify.annotations.Nullable;

/**
 * Values that hold for the whole study.
 *
 * @param currency a label for all money
 * @param valueOfLife the cost of one fatality
 * @param valueOfTime the cost of one trip-hour
 * @param lostTripCost the cost of a trip with no route, and the most that a detour costs
 * @param discountRate for capital costs and present values
 * @param years the horizon of capital costs, present values and the outlook
 * @param budget the most that the plan may cost a year; without it there is no limit
 * @param seed fixes every sampled figure
 * @param commonFactor multiplies all losses in money; drawn once a year
 * @param tailFrom the worst share of the years with a loss, over which the tail is judged
 * @param deMinimis the yearly failure rate below which a damage state may be neglected
 * @param adjacentMetres how near a link must be for a located asset to block it
 * @param lifeSafety the limits on yearly individual risk
 * @param targetCollapseRate the highest yearly collapse rate, by failure mode
 * @param societalLimit the limit on the F-N curve. The default is notional: set your jurisdiction's
 * @param maxCombinations how many variants may be assessed for combinations of measures that have a {@code change}; at
 *     most {@value #MOST_COMBINATIONS}
 * @param lifeRiskAssets how many assets, by individual risk, get a curve of that risk against threat frequency; at most
 *     {@value #MOST_LIFE_RISK_ASSETS}
 * @param temporaryDays a threat or road closure that lasts no longer is left out of the standing study; at most
 *     {@value #MOST_TEMPORARY_DAYS}
 * @param traffic whether links keep their times, or slow down as trips crowd onto them
 * @param relativeGap how near to equilibrium today's traffic is brought
 * @param maxEquilibria how many assets' closures are solved at equilibrium, the rest being estimated; without it, as
 *     many as the network's size allows
 * @param inspectionSd the error of one more inspection, as a share of the design strength
 */
public record Settings(
        @Default("\"USD\"") String currency,
        @Default("6.3e6") double valueOfLife,
        @Default("20") double valueOfTime,
        @Default("200") double lostTripCost,
        @Default("0.04") @Bounded(Bounds.SHARE) double discountRate,
        @Default("25") @Bounded(Bounds.POSITIVE) double years,
        @Nullable Double budget,
        @Default("1") @Bounded(Bounds.ANY) long seed,
        @Default("1") Uncertain commonFactor,
        @Default("0.1") @Bounded(Bounds.POSITIVE_SHARE) double tailFrom,
        @Default("1e-7") @Bounded(Bounds.SHARE) double deMinimis,
        @Default("30") double adjacentMetres,
        @Default("{}") LifeSafetyLimits lifeSafety,
        @Default("{}") CollapseTargets targetCollapseRate,
        @Default("{}") SocietalLimit societalLimit,
        @Default("26") int maxCombinations,
        @Default("10") int lifeRiskAssets,
        @Default("365") double temporaryDays,
        @Default("\"fixed\"") Traffic traffic,
        @Default("1e-8") @Bounded(Bounds.POSITIVE_SHARE) double relativeGap,
        @Nullable Integer maxEquilibria,
        @Default("0.03") @Bounded(Bounds.POSITIVE_SHARE) double inspectionSd)
        implements Checked {

    private static final int MOST_COMBINATIONS = 1024;
    private static final int MOST_LIFE_RISK_ASSETS = 200;
    private static final int MOST_TEMPORARY_DAYS = 36_500;

    /** With the default {@code temporaryDays}. */
    public Settings(
            String currency,
            double valueOfLife,
            double valueOfTime,
            double lostTripCost,
            double discountRate,
            double years,
            @Nullable Double budget,
            long seed,
            Uncertain commonFactor,
            double tailFrom,
            double deMinimis,
            double adjacentMetres,
            LifeSafetyLimits lifeSafety,
            CollapseTargets targetCollapseRate,
            SocietalLimit societalLimit,
            int maxCombinations,
            int lifeRiskAssets) {
        this(
                currency,
                valueOfLife,
                valueOfTime,
                lostTripCost,
                discountRate,
                years,
                budget,
                seed,
                commonFactor,
                tailFrom,
                deMinimis,
                adjacentMetres,
                lifeSafety,
                targetCollapseRate,
                societalLimit,
                maxCombinations,
                lifeRiskAssets,
                365);
    }

    /** With fixed travel times. */
    public Settings(
            String currency,
            double valueOfLife,
            double valueOfTime,
            double lostTripCost,
            double discountRate,
            double years,
            @Nullable Double budget,
            long seed,
            Uncertain commonFactor,
            double tailFrom,
            double deMinimis,
            double adjacentMetres,
            LifeSafetyLimits lifeSafety,
            CollapseTargets targetCollapseRate,
            SocietalLimit societalLimit,
            int maxCombinations,
            int lifeRiskAssets,
            double temporaryDays) {
        this(
                currency,
                valueOfLife,
                valueOfTime,
                lostTripCost,
                discountRate,
                years,
                budget,
                seed,
                commonFactor,
                tailFrom,
                deMinimis,
                adjacentMetres,
                lifeSafety,
                targetCollapseRate,
                societalLimit,
                maxCombinations,
                lifeRiskAssets,
                temporaryDays,
                Traffic.FIXED,
                1e-8,
                null,
                0.03);
    }

    /** Whether links keep their times, or slow down as trips crowd onto them. */
    public enum Traffic {
        FIXED,
        EQUILIBRIUM
    }

    /**
     * Limits on the yearly chance that one occupant of an asset dies.
     *
     * @param unacceptable a risk above this is unacceptable
     * @param negligible a risk below this needs no further thought
     */
    public record LifeSafetyLimits(
            @Default("1e-3") @Bounded(Bounds.SHARE) double unacceptable,
            @Default("1e-6") @Bounded(Bounds.SHARE) double negligible)
            implements Checked {
        @Override
        public void check(Objections objections) {
            if (negligible > unacceptable) {
                objections.add("negligible", "cannot be above unacceptable, " + unacceptable);
            }
        }
    }

    /**
     * The highest yearly collapse rate that meets the target, for each failure mode.
     *
     * @param warningAndReserve for a failure that gives warning and has strength in reserve
     * @param warning for one that gives warning
     * @param sudden for one that gives none
     */
    public record CollapseTargets(
            @Default("1e-5") @Bounded(Bounds.SHARE) double warningAndReserve,
            @Default("1e-6") @Bounded(Bounds.SHARE) double warning,
            @Default("1e-7") @Bounded(Bounds.SHARE) double sudden) {

        public double of(Asset.FailureMode mode) {
            return switch (mode) {
                case WARNING_AND_RESERVE -> warningAndReserve;
                case WARNING -> warning;
                case SUDDEN -> sudden;
            };
        }
    }

    /**
     * The F-N line: events that kill N or more may happen {@code rate / N^slope} times a year, for N from {@code from}.
     *
     * @param rate the line's yearly rate at one fatality
     * @param slope how steeply it falls
     * @param from the fewest fatalities to which it applies
     */
    public record SocietalLimit(
            @Default("0.1") @Bounded(Bounds.POSITIVE) double rate,
            @Default("2") double slope,
            @Default("10") @Bounded(Bounds.POSITIVE) double from) {

        public double at(double fatalities) {
            return rate / Math.pow(fatalities, slope);
        }
    }

    @Override
    public void check(Objections objections) {
        if (maxCombinations > MOST_COMBINATIONS) {
            objections.add("maxCombinations", "can be at most " + MOST_COMBINATIONS);
        }
        if (temporaryDays > MOST_TEMPORARY_DAYS) {
            objections.add("temporaryDays", "can be at most " + MOST_TEMPORARY_DAYS);
        }
        if (lifeRiskAssets > MOST_LIFE_RISK_ASSETS) {
            objections.add("lifeRiskAssets", "can be at most " + MOST_LIFE_RISK_ASSETS);
        }
    }
}
