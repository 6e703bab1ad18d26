package dev.spandrel.formats.geo;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** The rest of a study, as far as the reader of one file needs it: the network to lay things on, and its zones. */
public final class Surroundings {
    /** A journey's end is refused if no node is this near. */
    public static final double MAX_SNAP_METRES = 2000;

    /** An end goes this much farther to reach a node from which there is a way to the rest of the network. */
    private static final double CORE_METRES = 250;

    private final Supplier<JsonNode> network;
    private final double adjacentMetres;
    private final Map<String, String> zones = new HashMap<>();
    private final List<ObjectNode> closures = new ArrayList<>();
    private @Nullable Atlas atlas;

    /** The network is asked for once, and only if something is to be laid on it. */
    public Surroundings(Supplier<JsonNode> network, double adjacentMetres) {
        this.network = network;
        this.adjacentMetres = adjacentMetres;
    }

    public Atlas atlas() {
        if (atlas == null) {
            atlas = Atlas.of(network.get());
        }
        return atlas;
    }

    public double adjacentMetres() {
        return adjacentMetres;
    }

    /** The node at which each zone's trips start and end. The network's reader fills it. */
    public Map<String, String> zones() {
        return zones;
    }

    /** The road closures that a file of assets brings, such as those of closed bridges. */
    public List<ObjectNode> closures() {
        return closures;
    }

    /** Puts an asset at a shape. A point finds its links when it is assessed; a larger shape must find them here. */
    public void place(ObjectNode asset, Geometry shape, Ground ground) {
        Coordinate centre = shape.getCentroid().getCoordinate();
        ground.put(asset.putObject("location"), shape.getNumPoints() == 1 ? shape.getCoordinate() : centre);
        if (shape.getNumPoints() > 1 && !asset.has("links") && atlas().isIn(ground)) {
            List<Atlas.Near> near =
                    atlas().near(shape, asset.path("adjacentMetres").asDouble(adjacentMetres));
            if (!near.isEmpty()) {
                near.stream().map(each -> each.road().id()).sorted().forEach(asset.putArray("links")::add);
            }
        }
    }

    /** The node for a journey's end, if one is within {@link #MAX_SNAP_METRES}. */
    public Optional<String> nodeAt(Coordinate point) {
        Map<String, Double> distances = new TreeMap<>();
        for (Atlas.Near near : atlas().near(Ground.SHAPES.createPoint(point), MAX_SNAP_METRES)) {
            for (String node : List.of(near.road().from(), near.road().to())) {
                distances.put(node, metresTo(node, point));
            }
        }
        Set<String> core = Components.of(atlas()).core();
        return distances.entrySet().stream()
                .filter(entry -> entry.getValue() <= MAX_SNAP_METRES)
                .min(Comparator.comparingDouble(
                        entry -> entry.getValue() + (core.contains(entry.getKey()) ? 0 : CORE_METRES)))
                .map(Map.Entry::getKey);
    }

    public double metresTo(String node, Coordinate point) {
        return atlas().ground()
                .metres(point, Objects.requireNonNull(atlas().nodes().get(node)));
    }
}
