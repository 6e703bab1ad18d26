package dev.spandrel.benchmarks.routing;

import java.util.List;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.IntVertexDijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedMultigraph;

/** Prices each closure by a full run from every origin of JGraphT's fastest Dijkstra, that for numbered vertices. */
final class JGraphTPeer {
    private static final int NO_LINK = -1;

    private JGraphTPeer() {}

    static Problem.Answer run(Problem problem) {
        List<double[]> usual = minutes(problem, graphWithout(problem, NO_LINK));
        double[] costs = new double[problem.closures().size()];
        long nanos = 0;
        for (int i = 0; i < costs.length; i++) {
            // A user would take the link out of one graph, so building another is not timed.
            Graph<Integer, DefaultWeightedEdge> graph =
                    graphWithout(problem, problem.closures().get(i));
            long started = System.nanoTime();
            costs[i] = dailyCost(problem, usual, minutes(problem, graph));
            nanos += System.nanoTime() - started;
        }
        return new Problem.Answer("JGraphT", nanos / 1e9, costs);
    }

    private static Graph<Integer, DefaultWeightedEdge> graphWithout(Problem problem, int link) {
        Graph<Integer, DefaultWeightedEdge> graph = new DirectedWeightedMultigraph<>(DefaultWeightedEdge.class);
        for (int vertex = 0; vertex < problem.vertices(); vertex++) {
            graph.addVertex(vertex);
        }
        for (Problem.Arc arc : problem.arcs()) {
            if (arc.link() != link) {
                graph.setEdgeWeight(graph.addEdge(arc.tail(), arc.head()), arc.minutes());
            }
        }
        return graph;
    }

    private static List<double[]> minutes(Problem problem, Graph<Integer, DefaultWeightedEdge> graph) {
        IntVertexDijkstraShortestPath<DefaultWeightedEdge> dijkstra = new IntVertexDijkstraShortestPath<>(graph);
        return problem.origins().stream()
                .map(origin -> {
                    SingleSourcePaths<Integer, DefaultWeightedEdge> paths = dijkstra.getPaths(origin.vertex());
                    return origin.destinations().stream()
                            .mapToDouble(paths::getWeight)
                            .toArray();
                })
                .toList();
    }

    private static double dailyCost(Problem problem, List<double[]> usual, List<double[]> closed) {
        double cost = 0;
        for (int origin = 0; origin < usual.size(); origin++) {
            List<Double> trips = problem.origins().get(origin).trips();
            for (int i = 0; i < trips.size(); i++) {
                double added = closed.get(origin)[i] - usual.get(origin)[i];
                if (added == Double.POSITIVE_INFINITY) {
                    cost += trips.get(i) * problem.lostTripCost();
                } else if (added > 0) {
                    cost += trips.get(i) * Math.min(problem.lostTripCost(), problem.valueOfTime() * added / 60);
                }
            }
        }
        return cost;
    }
}
