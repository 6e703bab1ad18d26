/**
 * Which combinations of measures' changes are assessed. Every stage derives the same list.
 *
 * <p>There are two baselines. Today's has a variant for each response, and those are never combined. The standing study
 * has variants for the other measures and their combinations.
 *
 * <p>A change to an asset, a type, a structure or a limit state touches the assets concerned, and any that share a
 * joint event's closures or an adaptive threat's attacks with them. A change to the network, trips, threats, policies,
 * settings or an asset's attractiveness touches every asset. Assets that the same changes touch form a cell, and it is
 * enough that each combination within each cell appears in some variant. Up to 24 changes also get a variant each.
 *
 * <p>Each change is always assessed alone. Combinations are added cheapest first, leaving out those that a group
 * forbids, until they have taken {@code settings.maxCombinations} further variants.
 */
package dev.spandrel.engines.shared.internal.variants;
