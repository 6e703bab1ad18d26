package dev.spandrel.contracts.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.contracts.binding.Bounded;
import dev.spandrel.contracts.binding.Bounds;
import dev.spandrel.contracts.binding.Default;
import dev.spandrel.contracts.binding.Identified;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A protective measure: what it costs, and the losses that it reduces or the change that it makes.
 *
 * @param group the plan takes at most one measure of a group
 * @param coBenefit a yearly benefit other than lower risk
 * @param cost what it costs
 * @param reduces the reductions that you state. They multiply
 * @param change a change to the study, from which its effect is derived. It cannot change the measures, and its changes
 *     to {@code valueOfLife}, {@code valueOfTime}, {@code lostTripCost} and {@code discountRate} are left out, with a
 *     warning
 */
public record Measure(
        String id,
        @Nullable String name,
        @Nullable String group,
        @Default("0") Uncertain coBenefit,
        @Default("{}") Cost cost,
        List<Reduction> reduces,
        @Nullable ObjectNode change)
        implements Identified {

    /**
     * What a measure costs.
     *
     * @param annual each year
     * @param capital once, spread over {@code years}
     * @param years its life, in place of the setting
     * @param daily each day. With it the measure is a response: judged on today's risk, and never in the plan
     */
    public record Cost(
            @Default("0") Uncertain annual,
            @Default("0") Uncertain capital,
            @Bounded(Bounds.POSITIVE) @Nullable Double years,
            @Nullable Uncertain daily) {
        /** With no daily cost. */
        public Cost(Uncertain annual, Uncertain capital, @Nullable Double years) {
            this(annual, capital, years, null);
        }
    }

    /** The kinds of loss that a reduction can single out. */
    public enum Loss {
        COST,
        FATALITIES,
        DISRUPTION
    }

    /**
     * Scales the losses that it matches by {@code 1 - by}.
     *
     * @param by the share that it saves
     * @param appliesTo the assets; without it, all
     * @param methods the threats' methods; without them, all
     * @param level one level of those threats; without it, all
     * @param loss one kind of loss. Without it the scenario is rarer, so the collapse rate falls too
     */
    public record Reduction(
            @Bounded(Bounds.SHARE) Uncertain by,
            @Nullable Selector appliesTo,
            @Nullable List<String> methods,
            @Nullable String level,
            @Nullable Loss loss) {
        /** Whether it acts on scenarios of this method and level, on the assets that it applies to. */
        public boolean covers(String method, String scenarioLevel) {
            return (methods == null || methods.contains(method)) && (level == null || level.equals(scenarioLevel));
        }
    }

    /** A response is judged by the day on today's study, and is never in the plan. */
    public boolean isResponse() {
        return cost.daily() != null;
    }
}
