/**
 * Percentiles of net benefits and life risks, and their sensitivity to each input.
 *
 * <p>Each draw samples every uncertain value once, and both sides of a comparison share it. Levels that inherit a value
 * share its draw, as do all the states and maps of one asset. Loads, resistances and limit-state variables are already
 * integrated into a collapse probability, and are not drawn again.
 *
 * <p>Three things are approximate, and none moves a mean at the given frequencies. Under a threat that strikes
 * together, an asset's share of the disruption moves in proportion to what its own drawn closure would cost. Losses
 * that depend on each other follow each drawn {@code by} along a curve through seven of its quantiles, one entry at a
 * time. Net benefit is taken as a straight line in each frequency, which it is not for a road that is closed all year.
 *
 * <p>Up to 400 uncertain products of inputs get every draw, and the rest share at least 500. A table's curves share
 * 60,000 draws, with at least 2,000 each. Sensitivity covers frequencies, {@code commonFactor}, {@code valueOfLife},
 * {@code discountRate}, the measure's own values, and the losses, occupants and collapse probabilities of the 24 assets
 * that matter most.
 */
package dev.spandrel.engines.decision.internal.uncertainty;
