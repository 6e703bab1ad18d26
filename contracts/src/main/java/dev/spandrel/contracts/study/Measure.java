package dev.spandrel.contracts.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.contracts.binding.Bounded;
import dev.spandrel.contracts.binding.Bounds;
import dev.spandrel.contracts.binding.Default;
import dev.spandrel.contracts.binding.Identified;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A protective measure: what it costs, and the losses that it reduces or the change that it makes. */
public record Measure(
        String id,
        @Nullable String name,
        @Nullable String group,
        @Default("0") Uncertain coBenefit,
        @Default("{}") Cost cost,
        List<Reduction> reduces,
        @Nullable ObjectNode change)
        implements Identified {

    /** A yearly cost, and a capital cost spread over {@code years}. */
    public record Cost(
            @Default("0") Uncertain annual,
            @Default("0") Uncertain capital,
            @Bounded(Bounds.POSITIVE) @Nullable Double years) {}

    /** The kinds of loss that a reduction can single out. */
    public enum Loss {
        COST,
        FATALITIES,
        DISRUPTION
    }

    /** Scales the losses that it matches by {@code 1 - by}. */
    public record Reduction(
            @Bounded(Bounds.SHARE) Uncertain by,
            @Nullable Selector appliesTo,
            @Nullable List<String> methods,
            @Nullable String level,
            @Nullable Loss loss) {}
}
