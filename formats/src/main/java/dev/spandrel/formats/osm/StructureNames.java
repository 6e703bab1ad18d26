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

/** Tells a bridge or a tunnel apart from the road whose name it has, and one bridge from the next by the water that it crosses. */
final class StructureNames {
    private record Reach(String name, LineString course) {}

    private StructureNames() {}

    static void complete(ObjectNode network, Extract extract) {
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
        Map<String, List<ObjectNode>> structures = new HashMap<>();
        for (JsonNode item : network.path("links")) {
            if (item instanceof ObjectNode link
                    && SpanTags.isStructure(link.path("kind").asText())) {
                structures
                        .computeIfAbsent(
                                link.path("partOf").asText(link.path("id").asText()), key -> new ArrayList<>())
                        .add(link);
            }
        }
        for (List<ObjectNode> links : structures.values()) {
            String over = links.stream()
                    .filter(link -> link.path("kind").asText().equals(Link.BRIDGE))
                    .map(link -> NetworkIndex.course(
                            NetworkIndex.drawn(link),
                            nodes.get(link.path("from").asText()),
                            nodes.get(link.path("to").asText())))
                    .flatMap(course -> crossed(CoordinateSystem.SHAPES.createLineString(course), reaches))
                    .min(Comparator.naturalOrder())
                    .map(river -> " over " + river)
                    .orElse("");
            links.forEach(link -> name(link, over, extract));
        }
    }

    private static Stream<String> crossed(LineString deck, STRtree reaches) {
        List<Reach> near = new ArrayList<>();
        reaches.query(deck.getEnvelopeInternal(), item -> near.add((Reach) item));
        return near.stream().filter(reach -> reach.course().intersects(deck)).map(Reach::name);
    }

    /** One with a name of its own keeps it. */
    private static void name(ObjectNode link, String over, Extract extract) {
        String name = link.path("name").asText("");
        Extract.Road way = extract.roadOf(link.path("id").asText());
        if (name.isEmpty() || name.matches("(?s)(Bridge|Tunnel) near .*")) {
            if (!over.isEmpty()) {
                link.put("name", "Bridge" + over + name.replaceFirst("^Bridge", ""));
            }
        } else if (way != null && way.span().ownName().isEmpty() && !SpanTags.namesStructure(name)) {
            link.put("name", name + " " + link.path("kind").asText() + over);
        }
    }
}
