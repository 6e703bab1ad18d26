package dev.spandrel.engines.shared.internal.traffic;

import dev.spandrel.contracts.study.Demand;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The trips of one period, laid on a network and grouped by origin. A pair is a row whose trips have to travel. */
public final class TripTable {
    final Arcs arcs;

    /** By origin: its node, and the first of its pairs. */
    final int[] origins;

    final int[] firstPair;

    /** By pair. */
    final int[] destination;

    final double[] trips;
    private final int[] row;
    private final List<Demand.Row> rows;

    public TripTable(Arcs arcs, List<Demand.Row> rows) {
        this.arcs = arcs;
        this.rows = rows;
        int nowhere = arcs.nodes;
        int[] ends = rows.stream().mapToInt(each -> arcs.node(each.to())).toArray();
        int[] starts = new int[rows.size()];
        Arrays.setAll(starts, i -> {
            int start = arcs.node(rows.get(i).from());
            boolean travels = start != Arcs.NONE && ends[i] != Arcs.NONE && start != ends[i];
            return travels && rows.get(i).trips() > 0 ? start : nowhere;
        });
        Arcs.Adjacency byNode = Arcs.Adjacency.of(starts, starts.length, nowhere + 1);
        int[] first = byNode.first();
        origins = IntStream.range(0, nowhere)
                .filter(node -> first[node] < first[node + 1])
                .toArray();
        firstPair = IntStream.concat(Arrays.stream(origins), IntStream.of(nowhere))
                .map(node -> first[node])
                .toArray();
        row = Arrays.copyOf(byNode.arcs(), first[nowhere]);
        destination = Arrays.stream(row).map(i -> ends[i]).toArray();
        trips = Arrays.stream(row).mapToDouble(i -> rows.get(i).trips()).toArray();
    }

    /** The arcs that one search from every origin looks at: a measure of what an equilibrium takes. */
    public long size() {
        return (long) origins.length * arcs.count;
    }

    /** Whether routes can pass along the link, as they cannot along a zone's connector. */
    public boolean isRoad(int link) {
        return Arrays.stream(arcs.ofLinks(new int[] {link}))
                .anyMatch(arc -> arc < arcs.passable && arcs.through[arcs.head[arc]]);
    }

    double tripsFrom(int origin) {
        return Arrays.stream(trips, firstPair[origin], firstPair[origin + 1]).sum();
    }

    /** Spreads the pairs' times over the rows. A row that stays where it is takes none, and one off the network forever. */
    double[] byRow(double[] minutesByPair) {
        double[] minutes = rows.stream()
                .mapToDouble(each -> each.from().equals(each.to()) ? 0 : Double.POSITIVE_INFINITY)
                .toArray();
        for (int pair = 0; pair < row.length; pair++) {
            minutes[row[pair]] = minutesByPair[pair];
        }
        return minutes;
    }
}
