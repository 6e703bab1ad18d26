/**
 * Stage 2: failure probabilities and robustness of structures, intact and after a loss of members.
 *
 * <p>Brittle bundles, {@code none}, {@code step} and fixed resistances are solved by an exact recursion. Ductile
 * members under {@code equal} are swept on a lattice, which is halved and extrapolated to 0.3%, or to 2% if it runs out
 * of work. Both add only positive terms; below about 1e-20 a figure may be too small, or 0. A random load and the
 * members' common factor are integrated out to between 0.01% and 1%, and that error is not in
 * {@code failureProbabilityError}.
 *
 * <p>Work grows with the product of (count + 1) over the groups, and a correlation multiplies it by about 100. On one
 * warm core, ten members take 1 to 20 ms, 200 ductile ones about half a second, and twelve that all differ 4 s. A
 * bundle that is too large is sampled to 1%, with a warning above 5%.
 *
 * <p>After a loss of members, P(D) is the chance of further damage among the survivors. A loss of more members than are
 * in service is a loss of all. A structure with fewer in service than it {@code needs} gets a warning, and collapses at
 * {@code loadRate}. Overload has the rate {@code loadRate} x P(D), and the collapse probability P(F) / P(D).
 */
package dev.spandrel.engines.structural;
