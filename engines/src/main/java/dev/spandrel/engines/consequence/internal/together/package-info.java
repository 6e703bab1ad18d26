/**
 * Events that damage several assets at once: their closures, isolation and each asset's share.
 *
 * <p>Expected disruption and isolation are exact for up to 8 assets in doubt, or 14 on a small network. Otherwise a
 * sample has from 128 events a level, on a large network with a full trip table, to 16,384. Its standard error comes
 * from eight batches, and so is itself good to about a quarter.
 *
 * <p>Each day's disruption is shared among the assets that are closed that day. Where it is exact, each bears its
 * Shapley value. In a sample, the weights are what each costs alone plus what it adds to all the others, and a day on
 * which no closed asset has any weight is shared equally.
 *
 * <p>The sets of assets that cut a journey are sought by bisection and counted directly, so two parallel bridges count
 * even if no sampled event takes both. The search has a budget, and is left out above 2,000 assets. Where it stops
 * short the rate can be too low, and its error is at least what one more sampled event could have added.
 */
package dev.spandrel.engines.consequence.internal.together;
