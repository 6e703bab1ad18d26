package dev.spandrel.formats.osm;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.contracts.internal.CoordinateSystem;
import dev.spandrel.formats.input.Ids;
import dev.spandrel.formats.input.Source;
import dev.spandrel.formats.internal.Crossings;
import dev.spandrel.formats.internal.LinkTraffic;
import dev.spandrel.formats.network.NetworkWriter;
import dev.spandrel.formats.network.RoadClasses;
import dev.spandrel.formats.network.Segment;
import dev.spandrel.formats.network.Units;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;

/** Makes a network of an extract's roads. A way is cut at each junction, and broken where a node is missing. */
public final class OsmNetwork {
    private final Extract extract;
    private final RoadClasses classes;
    private final NetworkWriter writer;
    private final int[] uses;
    private final Map<Long, Double> ferrySpeeds;
    private final Crossings<Long> crossings = new Crossings<>();
    private int missing;

    private OsmNetwork(Source source) {
        classes = new RoadClasses(source);
        extract = Extract.of(source.file());
        writer = new NetworkWriter(source, CoordinateSystem.DEGREES, false);
        uses = new int[extract.nodeCount()];
        ferrySpeeds = Ferries.speeds(extract, source);
    }

    public static ObjectNode read(Source source) {
        OsmNetwork network = new OsmNetwork(source);
        Collection<Extract.Road> roads = network.extract.roads();
        roads.forEach(road -> Arrays.stream(road.nodes()).forEach(node -> network.uses[network.extract.index(node)]++));
        roads.forEach(network::addPasses);
        network.crossings.separated().stream()
                .sorted()
                .forEach(node ->
                        source.tally("nodes where ways cross on different layers, and do not meet", "n" + node));
        roads.forEach(network::add);
        source.note("coordinates in longitude and latitude; " + roads.size() + " ways are roads for cars, and "
                + network.extract.otherHighways() + " paths and private roads are left out");
        if (network.missing > 0) {
            source.warn(network.missing + " nodes of its roads are not in the file, so the roads stop short of them");
        }
        network.classes.report(source);
        ObjectNode written = network.writer.network("OpenStreetMap");
        StructureNames.complete(written, network.extract);
        return written;
    }

    /** Ways that end at a node meet there whatever their layers, since mappers split a way wherever a tag changes. */
    private void addPasses(Extract.Road road) {
        for (int i = 1; i < road.nodes().length - 1; i++) {
            if (uses[extract.index(road.nodes()[i])] > 1) {
                crossings.pass(road.nodes()[i], road.layer());
            }
        }
    }

    private void add(Extract.Road road) {
        double kph = classes.speed(ferrySpeeds.getOrDefault(road.id(), road.kph()), road.roadClass());
        long[] nodes = road.nodes();
        Ids ids = new Ids();
        List<Coordinate> course = new ArrayList<>();
        long start = 0;
        for (int i = 0; i < nodes.length; i++) {
            Coordinate position = extract.position(nodes[i]);
            if (position == null) {
                missing++;
                course.clear();
                continue;
            }
            start = course.isEmpty() ? nodes[i] : start;
            course.add(position);
            boolean last = i + 1 == nodes.length || extract.position(nodes[i + 1]) == null;
            if (course.size() > 1 && (last || uses[extract.index(nodes[i])] > 1)) {
                Coordinate[] points = course.toArray(Coordinate[]::new);
                if (start != nodes[i] || points.length > 2) {
                    writer.add(
                            new Segment(
                                    road.line(),
                                    ids.next("w" + road.id()),
                                    start + crossings.suffix(start, road.layer()),
                                    nodes[i] + crossings.suffix(nodes[i], road.layer()),
                                    road.direction(),
                                    Units.minutes(CoordinateSystem.DEGREES.metres(points), kph),
                                    Double.NaN,
                                    road.kind(),
                                    road.name(),
                                    false,
                                    points),
                            road.span(),
                            LinkTraffic.ofClass(RoadClasses.inOsmWords(road.roadClass()), road.lanes()));
                }
                course.subList(0, course.size() - 1).clear();
                start = nodes[i];
            }
        }
    }
}
