/**
 * The distribution of a year's loss, its tail, and the F-N curve.
 *
 * <p>No year is simulated. Each distribution is a histogram whose bins narrow with the chance above them, so the
 * million-year loss is as well resolved as the ten-year one. A threat's year is a mixture of the sums of so many
 * losses; the sums are kept, so a new frequency routes nothing. Losses are cut off at 1e70, and events rarer than
 * 1e-100 a year are dropped. More than 1,000 outcomes of one threat are joined by size, and with more than 16 threats
 * the bins are four times as wide.
 *
 * <p>No draw of the two fatality rates kills more than the occupants. Expected fatalities cut only the mean rates, so
 * they can be slightly above the F-N curve's sum. The limit of 365 closed days is on each asset's mean: a bridge that
 * takes two years to rebuild costs both in the year that it falls.
 *
 * <p>A {@code runaway} verdict needs an uncertain value that matters, with H above 0.05 at a chance of one in a
 * million. It matters if it can reach a tenth of the largest event, or is the common factor, or is a frequency that can
 * bring ten events a year. Without one, a high H gives {@code contained} or {@code proportional} by that far H. With
 * one, a runaway at the end of the L-plot counts even if H above the threshold does not show it.
 *
 * <p>For a threat that strikes together, the curve is exact if closures cost nothing, or if closed days are fixed and
 * at most 7 assets are in doubt (11 on a small network, if none can collapse). The tail's shares also need those
 * assets' values to be certain. A sample of fewer than 2,048 events is calibrated to the losses with each closure taken
 * apart.
 */
package dev.spandrel.engines.consequence.internal.loss;
