/**
 * Turns measures and their effects into a selection problem, and its answer into the plan.
 *
 * <p>Every combination of the measures on a threat that strikes together is assessed if its disruption is exact. If it
 * is sampled, a benefit is sampled too, from the same events with and without the measure, and has no standard error of
 * its own; combinations then go up to {@code settings.maxCombinations}. On an adaptive threat or a road that is closed
 * all year, the limit is ten measures. Past a limit, each measure alone and all together are assessed, and the sets
 * between are estimated. Where a threat that strikes together also adapts, or closes a road all year, the two
 * corrections are multiplied, which is approximate.
 */
package dev.spandrel.engines.decision.internal.plan;
