/**
 * Losses that do not add up by asset: joint closures, adaptive threats and the year's cap on closed days.
 *
 * <p>For a joint event, the consequence stage prices the event with and without the assets that are spared, and hands
 * on the share of the disruption that each choice of measures leaves. For an adaptive threat, the decision stage shares
 * the attacks out again by the lower chances of success. For a road that is closed all year, it applies the cap again
 * at the lower rates.
 */
package dev.spandrel.engines.shared.internal.interaction;
