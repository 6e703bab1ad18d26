/**
 * Failure probabilities of limit states, by FORM, importance sampling and subset simulation.
 *
 * <p>A limit state with no random variable is exact, and one that fails more than a tenth of the time is sampled
 * plainly. Otherwise importance sampling aims at 1%. If that does not reach 2%, as with dozens of separate modes,
 * independent runs of subset simulation aim at 1.5%. The draws are keyed by the study's seed and the limit state's id.
 */
package dev.spandrel.engines.structural.internal.limitstate;
