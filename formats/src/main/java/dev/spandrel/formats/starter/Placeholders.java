package dev.spandrel.formats.starter;

import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.study.Asset;
import dev.spandrel.contracts.study.Link;
import dev.spandrel.contracts.study.Section;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.formats.FileSource;
import dev.spandrel.formats.Reading;
import dev.spandrel.formats.geo.internal.NetworkIndex;
import dev.spandrel.formats.input.DataFiles;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/** The part of a starter study that no file gives: round figures that make it run, each marked for replacing. */
public final class Placeholders {
    /** Past this many links, plain roads are assets only if nothing else is. */
    private static final int MOST_ROAD_ASSETS = 20_000;

    private static final int JOURNEY_ENDS = 5;
    private static final Size USUAL = new Size(20, 2e6, 30);
    private static final Map<String, Size> SIZES = Map.of(
            "road", new Size(2, 2e5, 10),
            "ferry", new Size(50, 5e6, 60),
            "bridge", new Size(10, 1e7, 180),
            "tunnel", new Size(20, 3e7, 270),
            "hospital", new Size(500, 1e8, 30),
            "school", new Size(200, 1e7, 30),
            "university", new Size(500, 5e7, 30),
            "station", new Size(200, 3e7, 30),
            "stadium", new Size(500, 1e8, 30));

    private final Study held;
    private final DataSections data;
    private final StarterMaps maps;
    private final StringBuilder yaml = new StringBuilder();
    private final Map<String, Long> types = new TreeMap<>();

    /** The people who are there on average, the cost of rebuilding, and the days for which a collapse closes its roads. */
    private record Size(int occupants, double cost, int closedDays) {}

    /** The study holds what the files gave. */
    public Placeholders(Study held, DataSections data) {
        this(held, data, new StarterMaps(List.of(), new DataFiles(FileSource.NONE), new Reading()));
    }

    Placeholders(Study held, DataSections data, StarterMaps maps) {
        this.maps = maps;
        this.held = held;
        this.data = data;
        held.assets().stream()
                .map(Asset::type)
                .filter(Objects::nonNull)
                .forEach(type -> types.merge(type, 1L, Long::sum));
        boolean inventoried = types.keySet().stream().anyMatch(type -> type.startsWith("nbi-"));
        // A link that an asset lists is already counted, and must not become an asset too.
        Set<String> listed = new HashSet<>(types.keySet());
        List<Link> links = held.network().links();
        for (Link link : links) {
            if (!link.kind().equals("connector")
                    && !(inventoried && link.kind().equals("bridge"))
                    && !listed.contains(link.kind())) {
                types.merge(link.kind(), 1L, Long::sum);
            }
        }
        if (links.size() > MOST_ROAD_ASSETS && types.size() > 1 && !maps.hasFlood()) {
            types.remove("road");
        }
        links.stream().map(Link::kind).filter(listed::contains).forEach(types::remove);
    }

    public static String heading(String name) {
        return """
                # A starter study. Your files give what they can; every line marked PLACEHOLDER is a round, made-up
                # figure that only makes the study run. Replace those before you rely on a result.
                # docs/reference/study.md describes each key, and docs/formats.md the options beside each file.
                format: 1
                name: %s

                settings:
                  currency: USD
                  valueOfTime: 20  # PLACEHOLDER: for each hour of a trip
                  lostTripCost: 200  # PLACEHOLDER: for a trip that has no route

                """.formatted(Json.write(name));
    }

    public String yaml() {
        if (generatesTrips()) {
            yaml.append("""
                    # Your files have no trips and no counts, so trips are estimated from the roads. See docs/traffic.md.
                    demand:
                      generate: {meanMinutes: 12}  # PLACEHOLDER: counts or a trip table would be better

                    """);
        }
        if (!data.names(Section.JOURNEYS)) {
            journeys();
        }
        assetTypes();
        if (!data.names(Section.THREATS) && maps.isEmpty()) {
            threats();
        }
        if (!data.names(Section.MEASURES) && !held.network().links().isEmpty()) {
            yaml.append("""
                    measures:
                      - id: rapid-repair  # PLACEHOLDER: crews on call, who reopen roads sooner
                        cost: {annual: 20000}
                        reduces: [{by: 0.3, loss: disruption}]
                    """);
        }
        return yaml.toString().stripTrailing() + "\n";
    }

    private boolean generatesTrips() {
        return !held.network().links().isEmpty()
                && !data.names(Section.DEMAND)
                && held.journeys().stream().noneMatch(journey -> journey.trips() > 0)
                && held.network().links().stream().allMatch(link -> link.dailyTraffic() == null)
                && held.assets().stream().allMatch(asset -> asset.dailyTraffic() == null);
    }

    private void journeys() {
        List<String> ends = farApart(NetworkIndex.of(held));
        if (ends.size() < 2) {
            return;
        }
        yaml.append(
                "# Routes to watch, here between nodes that lie far apart. An end may also be {lon: ..., lat: ...}.\njourneys:\n");
        for (int i = 0; i < ends.size(); i++) {
            for (int j = i + 1; j < ends.size(); j++) {
                yaml.append(String.format(
                        Locale.ROOT,
                        "  - {id: %c-%c, from: %s, to: %s}  # PLACEHOLDER%n",
                        (char) ('a' + i),
                        (char) ('a' + j),
                        Json.write(ends.get(i)),
                        Json.write(ends.get(j))));
            }
        }
        yaml.append('\n');
    }

    /** Junctions that can all reach each other, each as far as can be from those before it. */
    private static List<String> farApart(NetworkIndex index) {
        Map<String, Integer> degrees = new HashMap<>();
        index.roads()
                .values()
                .forEach(road -> List.of(road.from(), road.to()).forEach(node -> degrees.merge(node, 1, Integer::sum)));
        List<String> core = index.components().core().stream().sorted().toList();
        List<String> junctions =
                core.stream().filter(node -> degrees.getOrDefault(node, 0) > 2).toList();
        List<String> nodes = junctions.size() >= JOURNEY_ENDS ? junctions : core;
        int count = Math.min(JOURNEY_ENDS, nodes.size());
        if (!index.nodes().keySet().containsAll(nodes)) {
            return IntStream.range(0, count)
                    .mapToObj(i -> nodes.get(i * nodes.size() / count))
                    .toList();
        }
        List<String> chosen = new ArrayList<>(nodes.subList(0, Math.min(1, count)));
        Function<String, Coordinate> position =
                node -> Objects.requireNonNull(index.nodes().get(node));
        ToDoubleFunction<String> clearance = node -> chosen.contains(node)
                ? -1
                : chosen.stream()
                        .mapToDouble(other -> index.system().metres(position.apply(node), position.apply(other)))
                        .min()
                        .orElse(0);
        while (chosen.size() < count) {
            chosen.add(Collections.max(nodes, Comparator.comparingDouble(clearance)));
        }
        return chosen;
    }

    private void assetTypes() {
        List<String> described =
                types.keySet().stream().filter(type -> !type.startsWith("nbi-")).toList();
        boolean hazus = maps.hasEarthquake() && types.containsKey("nbi-bridge");
        Set<String> roads = held.network().links().stream()
                .map(Link::kind)
                .filter(kind -> !kind.matches("bridge|tunnel|ferry"))
                .collect(Collectors.toSet());
        if (!described.isEmpty() || hazus) {
            yaml.append(
                    "# An asset inherits from its type. Each link whose kind is listed here is an asset too.\nassetTypes:\n");
        }
        for (String type : described) {
            Size size = SIZES.getOrDefault(type, USUAL);
            yaml.append(String.format(
                    Locale.ROOT,
                    """
                      - id: %s  # PLACEHOLDER: all its figures; there are %d
                        impact: {economy: %.0f}
                        occupants: %d
                        damage: {cost: {dist: lognormal, mean: %.0f, cov: 0.5}, fatalityRate: 0.001, closedDays: %d}
                        collapse: {probability: 0.05, cost: %.0f, fatalityRate: 0.1, closedDays: %d}
                    """,
                    Json.write(type),
                    types.get(type),
                    size.cost(),
                    size.occupants(),
                    size.cost() / 10,
                    Math.max(1, size.closedDays() / 20),
                    size.cost(),
                    size.closedDays()));
            yaml.append(maps.fragility(type, roads.contains(type), size.cost(), size.closedDays()));
        }
        yaml.append(hazus ? "  - {id: nbi-bridge, fragility: {earthquake: {model: hazus-bridge}}}\n" : "");
        yaml.append(described.isEmpty() && !hazus ? "" : "\n");
    }

    private void threats() {
        double worth = held.assets().stream()
                .mapToDouble(asset -> asset.impact().getOrDefault("economy", 0.0))
                .sum();
        for (Map.Entry<String, Long> type : types.entrySet()) {
            worth += type.getKey().startsWith("nbi-")
                    ? 0
                    : type.getValue() * SIZES.getOrDefault(type.getKey(), USUAL).cost();
        }
        yaml.append("""
                threats:
                  - id: hazard  # flood, fire or collision
                    frequency: 0.0005  # PLACEHOLDER: damaging events a year, at each asset
                """);
        if (worth > 0) {
            yaml.append("""
                      - id: attack
                        frequency: 0.05  # PLACEHOLDER: attempts a year, shared among the assets by their impact
                        intent: {economy: {scale: %s}}  # PLACEHOLDER: about the impact of all the assets together
                        capability: {methodKnowledge: 0.5}  # PLACEHOLDER
                    """.formatted(new BigDecimal(worth)
                    .round(new MathContext(2, RoundingMode.UP))
                    .toPlainString()));
        }
        yaml.append(data.names(Section.CAP_RULES) ? "\n" : """

                # While a CAP alert that matches is in force, the threat is so many times as frequent in its area.
                capRules:
                  - {id: warning, severities: [Severe, Extreme], threat: hazard, factor: 100}  # PLACEHOLDER

                """);
    }
}
