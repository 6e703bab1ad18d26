package dev.spandrel.contracts.results;

import dev.spandrel.contracts.study.InputSource;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The decision stage's tables of what the standing risk rests on. */
public final class SourceTables {

    public static final Table<RiskBasis> RISK_BASIS =
            Table.of("riskBasis", RiskBasis.class).headlined();
    public static final Table<RankedInput> INPUT_RANKING = Table.of("inputRanking", RankedInput.class, "input");

    private SourceTables() {}

    /**
     * How much of the standing risk rests on placeholders. A loss does if any input that it is computed from is one.
     *
     * @param placeholderRisk that part of the risk, in money a year
     * @param placeholderShare the same as a share of the risk
     * @param placeholders how many placeholders the risk rests on, defaults included
     * @param assetsNotJudged how many assets have a verdict withheld
     */
    public record RiskBasis(double placeholderRisk, double placeholderShare, int placeholders, int assetsNotJudged) {}

    /**
     * What to find out next: how one input moves the standing risk and the plan, with all others as they are.
     *
     * @param input its path in the study
     * @param rank 1 is the first to look into
     * @param label the input in plain words
     * @param basis whose it is
     * @param note its source's citation or note
     * @param builtIn whether it is a default or a shipped model
     * @param value what the study holds, as JSON; none for a group of inputs
     * @param share the share of the risk that rests on it
     * @param uncertain whether low and high are its own 5% and 95% points. Otherwise a placeholder moves by a factor of
     *     3 (a travel time by 1.5), and any other number by a tenth
     * @param low the low value that was tried
     * @param high the high value that was tried
     * @param riskAtLow the risk with the low value, in money a year
     * @param riskAtHigh the risk with the high value
     * @param swing the difference between those two
     * @param exact whether the risk is linear in it, short of the caps on closed days and deaths. If not, the losses that rest on it are taken to be in proportion
     * @param changesPlan whether another plan is better at the low or the high value; none if the study is too large to tell
     * @param measures those that were found to enter or leave the plan then
     * @param informationValue what knowing it exactly before choosing the plan is worth a year; none for a known number
     * @param assetsWaiting how many assets' verdicts wait for it
     */
    public record RankedInput(
            String input,
            int rank,
            String label,
            InputSource.Basis basis,
            @Nullable String note,
            boolean builtIn,
            @Nullable String value,
            double share,
            boolean uncertain,
            double low,
            double high,
            double riskAtLow,
            double riskAtHigh,
            double swing,
            boolean exact,
            @Nullable Boolean changesPlan,
            List<String> measures,
            double informationValue,
            int assetsWaiting) {}

    /** A verdict that is withheld matters more than a pass, and less than a failure. */
    static double concern(DecisionTables.Acceptance row) {
        double forLife = switch (row.lifeSafety()) {
            case NEGLIGIBLE -> 0;
            case NOT_JUDGED -> 0.5;
            case TOLERABLE -> 2;
            case UNACCEPTABLE -> 4;
        };
        return forLife + (row.targetWithheld() ? 0.25 : row.meetsTarget() ? 0 : 1);
    }
}
