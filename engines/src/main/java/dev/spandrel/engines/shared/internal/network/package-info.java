/**
 * The road graph, the assets on it, and routing with links closed.
 *
 * <p>Each origin's tree of quickest routes is grown once, and a closure that touches none of its routes is skipped. An
 * origin with many destinations is rerouted by {@code TreeRepair}, and one with few by {@code PairSearch}.
 * {@code RoutingTest} checks each search against plain Dijkstra; {@code -Drouting.seeds=N} runs more networks.
 *
 * <p>A new frequency, cost or number of days redoes no routing. A moved asset redoes its own closure, a policy's rules
 * the closures under it, and new trips those trips. A change to the network, {@code valueOfTime} or
 * {@code lostTripCost} prices all closures again.
 */
package dev.spandrel.engines.shared.internal.network;
