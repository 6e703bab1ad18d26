/**
 * Lays assets on hazard maps and events' maps, and finds what their intensities do. No other package opens a map.
 *
 * <p>Lengths are on the WGS 84 ellipsoid, and a two-way road counts once: two opposite one-way links along one line
 * each have half of its length. An asset that lies along roads and bridges is dry on the bridges. A flood is a method
 * with {@code flood} in its name, or a threat whose unit is a length.
 *
 * <p>Damage that closes nothing counts in {@code assetThreats}, but not in {@code linkDamage} or isolation; any damage
 * sets off a policy. Where states' curves cross, the milder one's is raised to the worse one's. A rarer map that is
 * over 5% milder than the one before it, at more than a tenth of the assets, gets a warning.
 *
 * <p>The inventory's reader prices a collapse as rebuilding, which Hazus's collapse state counts already. While
 * {@code collapse.cost} is that figure, neither it nor {@code collapse.closedDays} is added. A bridge on no link pays
 * its inventory detour for each state's days, as the other cost {@code detour}.
 */
package dev.spandrel.engines.threat.internal.hazard;
