package dev.spandrel.benchmarks.routing;

import dev.spandrel.contracts.study.Link;
import dev.spandrel.contracts.study.Node;
import dev.spandrel.contracts.study.Study;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A study's routing as a plain directed graph, which any library can search. A node that routes may not pass is two
 * vertices: one to leave from, and one to arrive at.
 *
 * @param closures the links to close, one at a time, by position
 */
record Problem(
        int vertices,
        List<Arc> arcs,
        List<Origin> origins,
        List<Integer> closures,
        double valueOfTime,
        double lostTripCost) {

    record Arc(int tail, int head, int link, double minutes) {}

    record Origin(int vertex, List<Integer> destinations, List<Double> trips) {}

    /** What a peer found: the seconds that the closures took, and the daily cost of each. */
    record Answer(String name, double seconds, double[] dailyCosts) {}

    static Problem of(Study study, List<Integer> closures) {
        Vertices vertices = new Vertices(study);
        List<Arc> arcs = new ArrayList<>();
        for (int position = 0; position < study.network().links().size(); position++) {
            Link link = study.network().links().get(position);
            if (!link.closed() && !link.from().equals(link.to())) {
                arcs.add(
                        new Arc(vertices.leaving(link.from()), vertices.arriving(link.to()), position, link.minutes()));
                if (link.twoWay()) {
                    arcs.add(new Arc(
                            vertices.leaving(link.to()), vertices.arriving(link.from()), position, link.minutesBack()));
                }
            }
        }
        Map<Integer, Origin> origins = new TreeMap<>();
        study.journeys().forEach(journey -> vertices.addTrips(journey.from(), journey.to(), journey.trips(), origins));
        study.demand()
                .rows()
                .forEach(row -> vertices.addTrips(
                        row.from(), row.to(), row.trips() * study.demand().scale(), origins));
        return new Problem(
                vertices.numbers.size(),
                arcs,
                List.copyOf(origins.values()),
                closures,
                study.settings().valueOfTime(),
                study.settings().lostTripCost());
    }

    int pairs() {
        return origins.stream().mapToInt(origin -> origin.trips.size()).sum();
    }

    private static final class Vertices {
        private final Map<List<Object>, Integer> numbers = new HashMap<>();
        private final Set<String> zones;

        Vertices(Study study) {
            zones = study.network().nodes().stream()
                    .filter(node -> !node.through())
                    .map(Node::id)
                    .collect(Collectors.toSet());
        }

        int leaving(String node) {
            return numbers.computeIfAbsent(List.of(node, false), key -> numbers.size());
        }

        int arriving(String node) {
            return numbers.computeIfAbsent(List.of(node, zones.contains(node)), key -> numbers.size());
        }

        void addTrips(String from, String to, double trips, Map<Integer, Origin> origins) {
            if (trips > 0 && !from.equals(to)) {
                Origin origin = origins.computeIfAbsent(
                        leaving(from), vertex -> new Origin(vertex, new ArrayList<>(), new ArrayList<>()));
                origin.destinations.add(arriving(to));
                origin.trips.add(trips);
            }
        }
    }
}
