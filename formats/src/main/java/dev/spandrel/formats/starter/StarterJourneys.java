package dev.spandrel.formats.starter;

import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.internal.CoordinateSystem;
import dev.spandrel.contracts.study.Asset;
import dev.spandrel.contracts.study.Link;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.formats.geo.Surroundings;
import dev.spandrel.formats.geo.internal.NetworkIndex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/** The routes that a starter study watches: from the ends of the network to its largest hospital, or else to its centre. */
final class StarterJourneys {
    private static final int ORIGINS = 4;
    private static final List<String> DESTINATIONS = List.of("hospital", "fire-station");
    private static final Set<String> MAIN_ROADS = Set.of("trunk", "primary", "secondary", "tertiary");

    private final Study held;
    private final NetworkIndex index;
    private final Map<String, List<Link>> linksAt = new HashMap<>();

    private record End(String node, String name) {}

    StarterJourneys(Study held) {
        this.held = held;
        index = NetworkIndex.of(held);
        for (Link link : held.network().links()) {
            Stream.of(link.from(), link.to())
                    .forEach(node -> linksAt.computeIfAbsent(node, key -> new ArrayList<>())
                            .add(link));
        }
    }

    String yaml() {
        List<String> core = index.components().core().stream()
                .filter(linksAt::containsKey)
                .sorted()
                .toList();
        if (core.size() < 2) {
            return "";
        }
        boolean placed = index.nodes().keySet().containsAll(core);
        End hub = placed ? destination(core) : new End(core.get(0), street(core.get(0)));
        List<String> candidates = candidates(
                core.stream().filter(node -> !node.equals(hub.node())).toList());
        int count = Math.min(ORIGINS, candidates.size());
        List<String> origins = placed
                ? farApart(hub.node(), candidates, count)
                : IntStream.rangeClosed(1, count)
                        .mapToObj(i -> candidates.get(i * candidates.size() / count - 1))
                        .toList();
        StringBuilder yaml = new StringBuilder(
                "# Routes to watch. Add those that matter to you; an end may also be {lon: ..., lat: ...}.\njourneys:\n");
        Set<String> ids = new HashSet<>();
        for (String origin : origins) {
            String side = placed ? compass(hub.node(), origin) : "node";
            String id = "from-" + side;
            for (int n = 2; !ids.add(id); n++) {
                id = "from-" + side + "-" + n;
            }
            yaml.append("  - {id: " + id + ", name: "
                    + Json.write(street(origin)
                            + (placed
                                    ? String.format(
                                            Locale.ROOT,
                                            " (%.1f km %s)",
                                            index.system().metres(position(hub.node()), position(origin)) / 1000,
                                            side)
                                    : "")
                            + " to " + hub.name())
                    + ", from: "
                    + Json.write(origin) + ", to: " + Json.write(hub.node()) + "}\n");
        }
        return yaml + "\n";
    }

    /** Junctions on main roads, if there are enough: the end of a farm track is cut off by anything. */
    private List<String> candidates(List<String> nodes) {
        List<String> junctions =
                nodes.stream().filter(node -> links(node).size() > 2).toList();
        List<String> main = junctions.stream()
                .filter(node ->
                        links(node).stream().anyMatch(link -> MAIN_ROADS.contains(String.valueOf(link.roadClass()))))
                .toList();
        return main.size() >= ORIGINS ? main : junctions.size() >= ORIGINS ? junctions : nodes;
    }

    private End destination(List<String> core) {
        for (String type : DESTINATIONS) {
            Optional<Asset> largest = held.assets().stream()
                    .filter(asset -> type.equals(asset.type())
                            && asset.location() != null
                            && CoordinateSystem.of(asset.location()) == index.system())
                    .max(Comparator.comparingDouble(asset -> Objects.requireNonNullElse(asset.squareMetres(), 0.0)));
            if (largest.isPresent()) {
                Asset asset = largest.get();
                Coordinate site = CoordinateSystem.coordinate(
                        Objects.requireNonNull(asset.location()).point());
                String node = nearest(core, site);
                if (index.system().metres(position(node), site) <= Surroundings.MAX_SNAP_METRES) {
                    return new End(node, Objects.requireNonNullElse(asset.name(), asset.id()));
                }
            }
        }
        Coordinate middle = new Coordinate(
                core.stream().mapToDouble(node -> position(node).x).average().orElseThrow(),
                core.stream().mapToDouble(node -> position(node).y).average().orElseThrow());
        String node = nearest(candidates(core), middle);
        return new End(node, street(node));
    }

    private String nearest(List<String> nodes, Coordinate point) {
        return Collections.min(
                nodes, Comparator.comparingDouble(node -> index.system().metres(position(node), point)));
    }

    /** Each is as far as can be from the hub and from those before it. */
    private List<String> farApart(String hub, List<String> nodes, int count) {
        List<String> chosen = new ArrayList<>(List.of(hub));
        ToDoubleFunction<String> clearance = node -> chosen.contains(node)
                ? -1
                : chosen.stream()
                        .mapToDouble(other -> index.system().metres(position(node), position(other)))
                        .min()
                        .orElse(0);
        while (chosen.size() <= count) {
            chosen.add(Collections.max(nodes, Comparator.comparingDouble(clearance)));
        }
        return chosen.subList(1, chosen.size());
    }

    private String compass(String hub, String node) {
        Coordinate offset = index.system().metresAround(position(hub)).transform(position(node), new Coordinate());
        int eighth = (int) Math.round(StrictMath.atan2(offset.x, offset.y) / (Math.PI / 4));
        return List.of("north", "north-east", "east", "south-east", "south", "south-west", "west", "north-west")
                .get(Math.floorMod(eighth, 8));
    }

    /** The name of the node's main road, or else of any. */
    private String street(String node) {
        return links(node).stream()
                .filter(link -> link.name() != null)
                .min(Comparator.comparing(link -> !MAIN_ROADS.contains(String.valueOf(link.roadClass()))))
                .map(Link::name)
                .orElse("Node " + node);
    }

    private List<Link> links(String node) {
        return linksAt.getOrDefault(node, List.of());
    }

    private Coordinate position(String node) {
        return Objects.requireNonNull(index.nodes().get(node));
    }
}
