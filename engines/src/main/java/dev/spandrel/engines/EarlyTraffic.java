package dev.spandrel.engines;

import dev.spandrel.contracts.results.TrafficTables.Basis;
import dev.spandrel.contracts.results.TrafficTables.LinkFlow;
import java.util.List;

/** Today's figures from the tables {@code traffic}, {@code risk} and {@code linkFlows}, ahead of the findings. */
public record EarlyTraffic(
        Basis basis, double periodsPerDay, double closureCostPerDay, double strandedTrips, List<LinkFlow> linkFlows) {}
