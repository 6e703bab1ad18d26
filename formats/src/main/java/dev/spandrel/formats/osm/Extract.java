package dev.spandrel.formats.osm;

import dev.spandrel.formats.input.DataFile;
import dev.spandrel.formats.internal.SpanTags;
import dev.spandrel.formats.network.RoadClasses;
import dev.spandrel.formats.network.Segment;
import dev.spandrel.formats.network.Units;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * The roads and places of an OpenStreetMap file. The file is read for them first and for their nodes afterwards, so that
 * the nodes of everything else are never held.
 */
final class Extract {
    static final long MAX_UNPACKED_BYTES = 1L << 30;
    static final int MAX_KEPT_NODES = 5_000_000;

    /** StructureNames only name bridges, so past this many of their nodes the rest are left out. */
    private static final int MOST_WATER_NODES = 1_000_000;

    private static final Pattern LINK_ID = Pattern.compile("w(-?[0-9]{1,18})(?:#[0-9]+)?");

    private final DataFile file;
    private final Map<Long, Road> roads = new TreeMap<>();
    private final Map<String, Site> sites = new TreeMap<>();
    private final Map<Long, List<Site>> awaitedWays = new HashMap<>();
    private final List<Sailing> sailings = new ArrayList<>();
    private final List<Water> waters = new ArrayList<>();
    private final long[] nodes;
    private final double[] positions;
    private long kept;
    private int otherHighways;
    private long waterNodes;
    private String town = "";
    private double townRank;

    /** A way that cars use. */
    record Road(
            long id,
            int line,
            long[] nodes,
            Segment.Direction direction,
            double kph,
            String roadClass,
            String kind,
            String name,
            int layer,
            SpanTags span,
            double lanes) {}

    /** A named river, stream or canal. */
    record Water(String name, long[] nodes) {}

    /** The time that a ferry takes over one way, or over all the ways of a route. */
    record Sailing(String id, long[] ways, String duration) {}

    /** A place that counts as an asset, and the nodes of each way that outlines it. Its storeys are 0 unless it is a building. */
    record Site(String id, int line, String type, String name, double storeys, List<long[]> outlines) {}

    static Extract of(DataFile file) {
        return file.derive(Extract.class, () -> new Extract(file));
    }

    private Extract(DataFile file) {
        this.file = file;
        Elements.read(file, new Chooser());
        if (!awaitedWays.isEmpty()) {
            Elements.read(file, new Elements() {
                @Override
                public void way(long id, long[] members, Map<String, String> tags, int line) {
                    awaitedWays
                            .getOrDefault(id, List.of())
                            .forEach(site -> site.outlines().add(keep(members)));
                }
            });
        }
        long[] all = Stream.concat(
                        Stream.concat(
                                roads.values().stream().map(Road::nodes),
                                waters.stream().map(Water::nodes)),
                        sites.values().stream().flatMap(site -> site.outlines().stream()))
                .flatMapToLong(LongStream::of)
                .sorted()
                .toArray();
        long[] wanted = IntStream.range(0, all.length)
                .filter(i -> i == 0 || all[i] != all[i - 1])
                .mapToLong(i -> all[i])
                .toArray();
        double[] found = new double[2 * wanted.length];
        Arrays.fill(found, Double.NaN);
        Elements.read(file, new Elements() {
            @Override
            public void node(long id, double lon, double lat, Map<String, String> tags) {
                int index = Arrays.binarySearch(wanted, id);
                if (index >= 0 && Math.abs(lon) <= 180 && Math.abs(lat) <= 90) {
                    found[2 * index] = lon;
                    found[2 * index + 1] = lat;
                }
            }
        });
        nodes = wanted;
        positions = found;
    }

    private long[] keep(long... members) {
        kept += members.length + 1;
        if (kept > MAX_KEPT_NODES) {
            throw file.refusal("its roads and places have more than the limit of " + MAX_KEPT_NODES
                    + " nodes; cut a smaller extract");
        }
        return members;
    }

    private final class Chooser implements Elements {
        @Override
        public void node(long id, double lon, double lat, Map<String, String> tags) {
            site("n", id, 1, tags).ifPresent(site -> site.outlines().add(keep(id)));
            if (Tags.townRank(tags) > townRank) {
                townRank = Tags.townRank(tags);
                town = Tags.placeName(tags);
            }
        }

        @Override
        public void way(long id, long[] members, Map<String, String> tags, int line) {
            if (Tags.isDrivable(tags)) {
                double kph = RoadClasses.limit(tags.getOrDefault("maxspeed", ""), Units.Speed.KPH);
                roads.put(
                        id,
                        new Road(
                                id,
                                line,
                                keep(members),
                                Objects.requireNonNull(Tags.direction(tags)),
                                kph,
                                Tags.roadClass(tags),
                                Tags.kind(tags),
                                Tags.name(tags),
                                Tags.layer(tags),
                                Tags.span(id, tags),
                                Tags.number(tags, "lanes")));
                sailing("w" + id, tags, id);
            } else if (tags.containsKey("highway")) {
                otherHighways++;
            } else if (Tags.isNamedWater(tags) && waterNodes + members.length <= MOST_WATER_NODES) {
                waterNodes += members.length;
                waters.add(new Water(Tags.placeName(tags), members));
            }
            site("w", id, line, tags).ifPresent(site -> site.outlines().add(keep(members)));
        }

        @Override
        public void relation(long id, long[] ways, Map<String, String> tags) {
            sailing("r" + id, tags, ways);
            site("r", id, 1, tags).ifPresent(site -> {
                for (long way : keep(ways)) {
                    awaitedWays.computeIfAbsent(way, key -> new ArrayList<>()).add(site);
                }
            });
        }

        private void sailing(String id, Map<String, String> tags, long... ways) {
            if (!Tags.duration(tags).isEmpty()) {
                sailings.add(new Sailing(id, keep(ways), Tags.duration(tags)));
            }
        }

        private Optional<Site> site(String prefix, long id, int line, Map<String, String> tags) {
            return Optional.ofNullable(Tags.assetType(tags)).map(type -> {
                Site site =
                        new Site(prefix + id, line, type, Tags.placeName(tags), Tags.storeys(tags), new ArrayList<>());
                sites.put(site.id(), site);
                return site;
            });
        }
    }

    Collection<Road> roads() {
        return roads.values();
    }

    @Nullable
    Road road(long way) {
        return roads.get(way);
    }

    /** The way that a link was cut from; null if its id is not of this reader's making. */
    @Nullable
    Road roadOf(String link) {
        Matcher way = LINK_ID.matcher(link);
        return way.matches() ? roads.get(Long.parseLong(way.group(1))) : null;
    }

    List<Sailing> sailings() {
        return sailings;
    }

    List<Water> waters() {
        return waters;
    }

    /** The largest city, town or village; empty if there is none. */
    String town() {
        return town;
    }

    /** Of the nodes that the file holds. */
    Coordinate[] positions(long[] members) {
        return LongStream.of(members)
                .mapToObj(this::position)
                .filter(Objects::nonNull)
                .toArray(Coordinate[]::new);
    }

    Collection<Site> sites() {
        return sites.values();
    }

    /** How many ways have a highway tag and are not for cars. */
    int otherHighways() {
        return otherHighways;
    }

    int nodeCount() {
        return nodes.length;
    }

    /** Where a node of a road or a site stands among them all. */
    int index(long node) {
        return Arrays.binarySearch(nodes, node);
    }

    /** Null for a node that the file names and does not hold, as at the edge of an extract. */
    @Nullable
    Coordinate position(long node) {
        int index = index(node);
        return Double.isNaN(positions[2 * index])
                ? null
                : new Coordinate(positions[2 * index], positions[2 * index + 1]);
    }
}
