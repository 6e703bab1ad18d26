package dev.spandrel.contracts.study;

import dev.spandrel.contracts.binding.Checked;
import dev.spandrel.contracts.binding.Default;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How much of its design strength a structure has: {@code max(0, strength - lossPerYear x t)}, t years after
 * {@code since}. The two values are drawn once for the asset.
 *
 * @param strength the share that it had at {@code since}
 * @param lossPerYear the share that it loses each year
 * @param since when it was built, repaired or replaced. Earlier inspections are left out
 */
public record Condition(
        @Default("1") Uncertain strength,
        @Default("0") Uncertain lossPerYear,
        @Nullable Instant since) implements Checked {

    /** As designed, for good. */
    public static final Condition AS_DESIGNED = new Condition(Uncertain.fixed(1), Uncertain.fixed(0), null);

    /** Anything above this was written in percent, or in units of force. */
    static final double MOST_STRENGTH = 3;

    static final String NO_SHARE = "is a share of the design strength, so it is at most 3; for 90% write 0.9";

    private static final double SECONDS_A_YEAR = 365.25 * 86_400;

    public boolean ages() {
        return !lossPerYear.isFixed() || lossPerYear.mean() > 0 || lossPerYear.min() > 0;
    }

    /** Negative before {@code since}. */
    public double yearsAt(Instant time) {
        return since == null ? 0 : (time.getEpochSecond() - since.getEpochSecond()) / SECONDS_A_YEAR;
    }

    /** The next midnight (UTC) if any asset ages, and the days on which observations start to count. */
    static Stream<Instant> boundaries(Study study, Instant after) {
        boolean ages = study.assets().stream()
                .anyMatch(asset -> asset.structure() != null
                        && asset.condition() != null
                        && asset.condition().ages());
        Stream<Instant> tomorrow = ages ? Stream.of(after.plus(1, ChronoUnit.DAYS)) : Stream.empty();
        return Stream.concat(
                        tomorrow,
                        study.observations().stream().flatMap(observation -> Stream.ofNullable(observation.at())))
                .map(time -> time.truncatedTo(ChronoUnit.DAYS));
    }

    @Override
    public void check(Objections objections) {
        if (strength.mean() > MOST_STRENGTH || strength.min() > MOST_STRENGTH || strength.max() > MOST_STRENGTH) {
            objections.add("strength", NO_SHARE);
        }
        if (lossPerYear.mean() > 1 || lossPerYear.min() > 1) {
            objections.add("lossPerYear", "is a share of the design strength, so it is at most 1; for 2% write 0.02");
        }
    }
}
