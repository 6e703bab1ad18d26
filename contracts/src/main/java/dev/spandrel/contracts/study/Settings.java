package dev.spandrel.contracts.study;

import dev.spandrel.contracts.binding.Bounded;
import dev.spandrel.contracts.binding.Bounds;
import dev.spandrel.contracts.binding.Default;
import org.jspecify.annotations.Nullable;

/** Values that hold for the whole study. */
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
        @Default("30") double adjacentMetres) {}
