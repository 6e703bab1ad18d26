package dev.spandrel.contracts.events;

/**
 * A revision's traffic at equilibrium, which is known well before the prices of its closures. Its complete results
 * will have the same figures.
 *
 * @param lineage revisions compare only within one
 * @param revision the revision that the figures are of
 * @param basis {@code equilibrium}, or {@code generated} if the trips are
 * @param periodsPerDay the factor from flows to vehicles a day
 * @param closureCostPerDay the daily cost of the links that are closed today
 * @param strandedTrips the daily trips that have no route
 * @param linkFlows that table, in the result store
 */
public record TodaysTraffic(
        String lineage,
        long revision,
        String basis,
        double periodsPerDay,
        double closureCostPerDay,
        double strandedTrips,
        Revision.TableReference linkFlows) {}
