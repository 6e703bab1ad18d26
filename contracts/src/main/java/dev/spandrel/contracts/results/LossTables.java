package dev.spandrel.contracts.results;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The consequence stage's tables of the annual loss distribution. */
public final class LossTables {
    public static final Table<LossLevel> LOSS_CURVE =
            Table.of("lossCurve", LossLevel.class, "returnPeriod").headlined();
    public static final Table<Tail> TAIL = Table.of("tail", Tail.class).headlined();
    public static final Table<Tail> TAIL_PROFILE = Table.of("tailProfile", Tail.class, "threshold");
    public static final Table<LPoint> L_PLOT = Table.of("lPlot", LPoint.class, "exceedance");
    public static final Table<TailAsset> TAIL_ASSETS =
            Table.of("tailAssets", TailAsset.class, "asset").headlinedBy(TailAsset::share);
    public static final Table<TailThreat> TAIL_THREATS =
            Table.of("tailThreats", TailThreat.class, "threat").headlinedBy(TailThreat::share);
    public static final Table<FnPoint> FN_CURVE = Table.of("fnCurve", FnPoint.class, "fatalities");

    static final List<Table<?>> ALL =
            List.of(LOSS_CURVE, TAIL, TAIL_PROFILE, L_PLOT, TAIL_ASSETS, TAIL_THREATS, FN_CURVE);

    private LossTables() {}

    /** What the tail's heaviness says about how losses grow. */
    public enum Verdict {
        CONTAINED,
        PROPORTIONAL,
        RUNAWAY
    }

    /**
     * The loss of a bad year.
     *
     * @param returnPeriod in years: 2, 5, 10 and so on to a million
     * @param loss the annual loss that is exceeded once in so many years
     * @param tailMean the mean loss of those worst years
     * @param independentLoss {@code loss} with every frequency, and the common factor, fixed at its mean
     * @param independentTailMean {@code tailMean} on the same terms
     */
    public record LossLevel(
            int returnPeriod,
            double loss,
            double lossError,
            double tailMean,
            double tailMeanError,
            double independentLoss,
            double independentTailMean) {}

    /**
     * The shape of the annual losses above a threshold. {@code tail} has it for {@code settings.tailFrom}, and
     * {@code tailProfile} for rising thresholds, each exceeded about a third as often as the last.
     *
     * @param threshold where the tail starts
     * @param exceedance the chance that a year's loss, or a recorded one, is above the threshold
     * @param heaviness Maes's H: the shape of the generalised Pareto distribution that fits them. It stops at -1, which
     *     means a hard limit
     * @param heavinessError the sampling error, joined with the change in H at a coarser resolution
     * @param fellerRatio the chance of twice the threshold, given the threshold. If it does not fall towards 0 as
     *     thresholds rise, losses are not contained
     * @param verdict whether losses level off, keep in proportion or run away
     * @param scale of that distribution
     * @param count the recorded losses above the threshold; none for a study
     */
    public record Tail(
            double threshold,
            double exceedance,
            double heaviness,
            double heavinessError,
            double fellerRatio,
            double fellerRatioError,
            @Nullable Verdict verdict,
            double scale,
            @Nullable Integer count) {}

    /**
     * A point of Maes's L-plot, which bends up if losses are contained and flattens if they run away.
     *
     * @param exceedance the chance that a year's loss is above {@code loss}
     * @param minusLogExceedance L = -ln(exceedance)
     * @param loss the annual loss
     * @param independentLoss the same with every frequency, and the common factor, fixed at its mean
     */
    public record LPoint(
            double exceedance, double minusLogExceedance, double loss, double lossError, double independentLoss) {}

    /**
     * An asset's part in the tail's years. A missing row means zero.
     *
     * @param share of their losses
     * @param meanLoss its mean loss in such a year
     */
    public record TailAsset(String asset, double share, double shareError, double meanLoss) {}

    /**
     * A threat's part in the tail's years. A missing row means zero.
     *
     * @param share of their losses
     * @param meanLoss its mean loss in such a year
     */
    public record TailThreat(String threat, double share, double shareError, double meanLoss) {}

    /**
     * A point of the F-N curve. A {@code together} event counts once, with the fatalities of all its assets.
     *
     * @param fatalities 1, 2, 5, 10 and so on
     * @param rate how often a year an event kills at least so many
     */
    public record FnPoint(int fatalities, double rate) {}
}
