package dev.spandrel.formats.osm;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.contracts.internal.CoordinateSystem;
import dev.spandrel.contracts.study.Link;
import dev.spandrel.formats.geo.internal.NetworkIndex;
import dev.spandrel.formats.internal.SpanTags;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.index.strtree.STRtree;

/** Tells apart the bridges of one road, which all have its name, by the water that each crosses. */
final class Rivers {
    private record Reach(String name, LineString course) {}

    private Rivers() {}

    static void nameBridges(ObjectNode network, Extract extract) {
        if (extract.waters().isEmpty()) {
            return;
        }
        STRtree reaches = new STRtree();
        for (Extract.Water water : extract.waters()) {
            Coordinate[] points = extract.positions(water.nodes());
            if (points.length > 1) {
                LineString course = CoordinateSystem.SHAPES.createLineString(points);
                reaches.insert(course.getEnvelopeInternal(), new Reach(water.name(), course));
            }
        }
        Map<String, Coordinate> nodes = new HashMap<>();
        network.path("nodes")
                .forEach(node -> nodes.put(node.path("id").asText(), CoordinateSystem.DEGREES.position(node)));
        Map<String, List<ObjectNode>> bridges = new HashMap<>();
        for (JsonNode item : network.path("links")) {
            if (item instanceof ObjectNode link && link.path("kind").asText().equals(Link.BRIDGE)) {
                bridges.computeIfAbsent(
                                link.path("partOf").asText(link.path("id").asText()), key -> new ArrayList<>())
                        .add(link);
            }
        }
        for (List<ObjectNode> links : bridges.values()) {
            links.stream()
                    .map(link -> NetworkIndex.course(
                            NetworkIndex.drawn(link),
                            nodes.get(link.path("from").asText()),
                            nodes.get(link.path("to").asText())))
                    .flatMap(course -> crossed(CoordinateSystem.SHAPES.createLineString(course), reaches))
                    .min(Comparator.naturalOrder())
                    .ifPresent(river -> links.forEach(link -> name(link, river, extract)));
        }
    }

    private static Stream<String> crossed(LineString deck, STRtree reaches) {
        List<Reach> near = new ArrayList<>();
        reaches.query(deck.getEnvelopeInternal(), item -> near.add((Reach) item));
        return near.stream().filter(reach -> reach.course().intersects(deck)).map(Reach::name);
    }

    /** A bridge with a name of its own keeps it. */
    private static void name(ObjectNode link, String river, Extract extract) {
        String name = link.path("name").asText("");
        Extract.Road way = extract.roadOf(link.path("id").asText());
        if (name.isEmpty() || name.startsWith("Bridge near ")) {
            link.put("name", "Bridge over " + river + name.replaceFirst("^Bridge", ""));
        } else if (way != null && way.span().ownName().isEmpty() && !SpanTags.namesStructure(name)) {
            link.put("name", name + " bridge over " + river);
        }
    }
}
