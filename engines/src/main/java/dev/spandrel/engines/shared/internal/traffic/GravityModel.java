package dev.spandrel.engines.shared.internal.traffic;

import dev.spandrel.contracts.study.Demand;
import dev.spandrel.contracts.study.Network;
import dev.spandrel.engines.Progress;
import dev.spandrel.engines.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Estimates a town's trips from its roads. Trips between two zones go with the homes of one and the places of the other,
 * and fall exponentially with the minutes between them. Each pair ends at a node of its own within the zone, so that
 * trips reach most streets while routes are searched from few origins.
 */
public final class GravityModel {
    public static final double TRIPS_PER_KM = 500;

    /** The share of the traffic coming onto the map that leaves it again by another road. */
    private static final double THROUGH = 0.3;

    /** Each step of this size round a circle lands in the widest gap that is left. */
    private static final double GOLDEN = 0.6180339887498949;

    private final Arcs arcs;
    private final LandUse use;
    private final Zones zones;
    private final int[] exits;

    /** The zones' centres, then the entries. */
    private final int[] origins;

    /** By origin: for each zone and then each exit, the node at which its trips end, and the minutes to it. */
    private final int[][] ends;

    private final double[][] minutes;

    private GravityModel(Network network, int mostZones, Progress progress) {
        arcs = new Arcs(network);
        use = new LandUse(network, arcs);
        zones = new Zones(arcs, use, mostZones, progress);
        int count = zones.centres.length;
        exits = IntStream.range(0, arcs.nodes)
                .filter(node -> use.leaving[node] > 0)
                .toArray();
        origins = IntStream.concat(
                        Arrays.stream(zones.centres),
                        IntStream.range(0, arcs.nodes).filter(node -> use.entering[node] > 0))
                .toArray();
        ends = new int[origins.length][count + exits.length];
        minutes = new double[origins.length][count + exits.length];
        new Task("generating trips", origins.length, progress).run(0, origins.length, origin -> {
            QuickestTree tree = new QuickestTree(arcs);
            tree.grow(origins[origin], QuickestTree.BARE, arcs.minutes, 0);
            Arrays.setAll(
                    ends[origin], to -> to < count ? zones.nodeAt(to, (origin + to) * GOLDEN % 1) : exits[to - count]);
            Arrays.setAll(
                    minutes[origin],
                    to -> ends[origin][to] == origins[origin]
                            ? Double.POSITIVE_INFINITY
                            : tree.minutesTo(ends[origin][to]));
        });
    }

    /** The same network gives the same trips, whichever links are closed. {@code counts} go by the links' positions. */
    public static List<Demand.Row> dailyTrips(
            Network network, Demand.Generation generation, Map<Integer, Double> counts, Progress progress) {
        GravityModel model = new GravityModel(network, generation.zones(), progress);
        double total = Objects.requireNonNullElse(generation.tripsPerKm(), TRIPS_PER_KM)
                * Arrays.stream(model.zones.homes).sum();
        double[][] trips = model.local(model.decayFor(generation.meanMinutes()), total);
        model.addOuterTrips(trips);
        String[] ids = model.arcs.nodeIds();
        List<Demand.Row> rows = new ArrayList<>();
        for (int origin = 0; origin < trips.length; origin++) {
            for (int to = 0; to < trips[origin].length; to++) {
                if (trips[origin][to] > 0) {
                    rows.add(
                            new Demand.Row(ids[model.origins[origin]], ids[model.ends[origin][to]], trips[origin][to]));
                }
            }
        }
        return counts.isEmpty()
                ? rows
                : CountFit.fitted(model.arcs, rows, counts, generation.tripsPerKm() == null, progress);
    }

    /** No decay at all, in a town too small for trips of that mean. */
    private double decayFor(double meanMinutes) {
        double low = 0;
        double high = 20 / meanMinutes;
        for (int step = 0; step < 16; step++) {
            double middle = (low + high) / 2;
            double[][] shares = local(middle, 1);
            double mean = 0;
            for (int from = 0; from < zones.centres.length; from++) {
                for (int to = 0; to < zones.centres.length; to++) {
                    mean += shares[from][to] > 0 ? shares[from][to] * minutes[from][to] : 0;
                }
            }
            low = mean > meanMinutes ? middle : low;
            high = mean > meanMinutes ? high : middle;
        }
        return low;
    }

    /** The trips within the town: out from homes, and back from places. */
    private double[][] local(double decay, double total) {
        double[][] trips = new double[origins.length][zones.centres.length + exits.length];
        double homes = Math.max(Double.MIN_NORMAL, Arrays.stream(zones.homes).sum());
        double places = Math.max(Double.MIN_NORMAL, Arrays.stream(zones.places).sum());
        for (int from = 0; from < zones.centres.length; from++) {
            double[] pull = new double[trips[from].length];
            for (int to = 0; to < zones.centres.length; to++) {
                pull[to] = minutes[from][to] == Double.POSITIVE_INFINITY
                        ? 0
                        : (zones.homes[from] * zones.places[to] + zones.places[from] * zones.homes[to])
                                * StrictMath.exp(-decay * minutes[from][to]);
            }
            spread(total * (zones.homes[from] / homes + zones.places[from] / places) / 2, pull, trips[from]);
        }
        return trips;
    }

    private void addOuterTrips(double[][] trips) {
        int count = zones.centres.length;
        double[] arriving = new double[exits.length];
        for (int entry = count; entry < origins.length; entry++) {
            double[] reach = minutes[entry];
            double[] toZones = new double[reach.length];
            double[] toExits = new double[reach.length];
            Arrays.setAll(
                    toZones, to -> to < count && Double.isFinite(reach[to]) ? zones.homes[to] + zones.places[to] : 0);
            // The farther exit is the likelier: the nearest is the other carriageway of the same road.
            Arrays.setAll(
                    toExits,
                    to -> to >= count && Double.isFinite(reach[to]) ? use.leaving[exits[to - count]] * reach[to] : 0);
            double through = Arrays.stream(toExits).sum() > 0 ? THROUGH : 0;
            spread((1 - through) * use.entering[origins[entry]], toZones, trips[entry]);
            spread(through * use.entering[origins[entry]], toExits, trips[entry]);
            for (int exit = 0; exit < exits.length; exit++) {
                arriving[exit] += trips[entry][count + exit];
            }
        }
        for (int exit = 0; exit < exits.length; exit++) {
            int to = count + exit;
            double[] fromZones = new double[count];
            double[] sent = new double[count];
            Arrays.setAll(
                    fromZones, from -> Double.isFinite(minutes[from][to]) ? zones.homes[from] + zones.places[from] : 0);
            spread(Math.max(0, use.leaving[exits[exit]] - arriving[exit]), fromZones, sent);
            for (int from = 0; from < count; from++) {
                trips[from][to] = sent[from];
            }
        }
    }

    private static void spread(double total, double[] weights, double[] into) {
        double sum = Arrays.stream(weights).sum();
        for (int i = 0; sum > 0 && i < weights.length; i++) {
            into[i] += total * weights[i] / sum;
        }
    }
}
