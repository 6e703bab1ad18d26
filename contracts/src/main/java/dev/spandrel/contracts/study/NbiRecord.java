package dev.spandrel.contracts.study;

import dev.spandrel.contracts.binding.Default;
import org.jspecify.annotations.Nullable;

/**
 * What the National Bridge Inventory says of how a bridge is built.
 *
 * @param stateCode item 1; California is 6
 * @param yearBuilt item 27
 * @param structureCode item 43A x 100 + 43B
 * @param spans item 45, those of the main unit
 * @param maxSpanMetres item 48
 * @param skew item 34, in degrees; 99 if it varies
 * @param replacementCost stands for the asset's value if it has none
 * @param detourCostPerDay for a bridge that is on no link, so that routing cannot price its closure
 */
public record NbiRecord(
        @Nullable Integer stateCode,
        @Nullable Integer yearBuilt,
        @Nullable Integer structureCode,
        @Nullable Integer spans,
        @Nullable Double maxSpanMetres,
        @Default("0") double skew,
        @Nullable Double replacementCost,
        @Default("0") double detourCostPerDay) {}
