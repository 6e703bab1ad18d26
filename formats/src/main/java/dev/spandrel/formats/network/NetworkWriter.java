package dev.spandrel.formats.network;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.internal.CoordinateSystem;
import dev.spandrel.formats.geo.Ground;
import dev.spandrel.formats.geo.internal.NetworkIndex;
import dev.spandrel.formats.input.Numbers;
import dev.spandrel.formats.input.Source;
import dev.spandrel.formats.internal.LinkTraffic;
import dev.spandrel.formats.internal.SpanTags;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Writes a study's network from segments, without the duplicates that would look like a second route. */
public final class NetworkWriter {
    /** Opposite links are one road unless one is this much longer. */
    private static final double MOST_LENGTH_RATIO = 1.25;

    private final Source source;
    private final CoordinateSystem system;
    private final boolean pairsOpposites;
    private final Map<String, ObjectNode> nodes = new LinkedHashMap<>();
    private final ArrayNode links = Json.array();
    private final Set<List<Object>> drawn = new HashSet<>();
    private final Map<List<String>, Deque<Written>> unpaired = new HashMap<>();
    private final List<Span> spans = new ArrayList<>();
    private int paired;

    private record Written(Segment segment, ObjectNode link, LinkTraffic traffic) {}

    /** With {@code pairsOpposites}, two one-way links between the same nodes become one road, which closes as one. */
    public NetworkWriter(Source source, CoordinateSystem system, boolean pairsOpposites) {
        this.source = source;
        this.system = system;
        this.pairsOpposites = pairsOpposites;
    }

    /** The first position that a node is given holds. */
    public ObjectNode node(String id, @Nullable Coordinate position) {
        ObjectNode node = nodes.computeIfAbsent(id, key -> Json.object().put("id", key));
        return position == null || system.position(node) != null ? node : system.put(node, position);
    }

    public void add(Segment given) {
        add(given, SpanTags.NONE);
    }

    public void add(Segment given, SpanTags tags) {
        add(given, tags, LinkTraffic.NONE);
    }

    public void add(Segment given, SpanTags tags, LinkTraffic traffic) {
        Segment segment = given.forward();
        Coordinate[] course = segment.course();
        if (course.length > 1 && isDuplicate(segment)) {
            source.tally("exact duplicates of another line, left out", segment.id());
            return;
        }
        boolean twoWay = segment.direction() == Segment.Direction.BOTH;
        if (pairsOpposites && !twoWay && pair(segment, traffic)) {
            return;
        }
        ObjectNode link = source.item(segment.line())
                .put("id", segment.id())
                .put("from", segment.from())
                .put("to", segment.to())
                .put("minutes", segment.minutes())
                .put("twoWay", twoWay)
                .put("kind", segment.kind());
        if (twoWay && !Double.isNaN(segment.reverseMinutes())) {
            link.put("reverseMinutes", segment.reverseMinutes());
        }
        traffic.putOn(link);
        if (!segment.name().isEmpty()) {
            link.put("name", segment.name());
        }
        if (segment.closed()) {
            link.put("closed", true);
        }
        if (course.length > 1) {
            Coordinate start = system.position(node(segment.from(), course[0]));
            Coordinate end = system.position(node(segment.to(), course[course.length - 1]));
            if (!Arrays.equals(course, new Coordinate[] {start, end})) {
                link.set("geometry", CoordinateSystem.json(course));
            }
        }
        if (!tags.partOf().isEmpty()) {
            link.put("partOf", tags.partOf());
        }
        if (SpanTags.isStructure(segment.kind())) {
            spans.add(new Span(
                    link, tags, NetworkIndex.course(course, position(segment.from()), position(segment.to()))));
        }
        links.add(link);
        if (pairsOpposites && !twoWay) {
            unpaired.computeIfAbsent(List.of(segment.from(), segment.to()), ends -> new ArrayDeque<>(1))
                    .add(new Written(segment, link, traffic));
        }
    }

    private @Nullable Coordinate position(String node) {
        return nodes.containsKey(node) ? system.position(nodes.get(node)) : null;
    }

    /** Joins the bridges and tunnels of a table in the study's own terms, where a link's name is the structure's. */
    public static void markStructures(ArrayNode links, Source source) {
        List<Span> spans = new ArrayList<>();
        for (JsonNode item : links) {
            if (item.has("partOf")) {
                return;
            } else if (item instanceof ObjectNode link
                    && link.has("id")
                    && SpanTags.isStructure(link.path("kind").asText())) {
                SpanTags tags = new SpanTags("", "", link.path("name").asText(""), "", "", false, false);
                spans.add(new Span(link, tags, NetworkIndex.drawn(link)));
            }
        }
        Envelope box = new Envelope();
        spans.forEach(span -> Arrays.stream(span.course).forEach(box::expandToInclude));
        Structures.mark(links, spans, CoordinateSystem.guess(box), source);
    }

    private boolean isDuplicate(Segment segment) {
        List<Coordinate> back = new ArrayList<>(List.of(segment.course()));
        Collections.reverse(back);
        boolean newAhead = drawn.add(List.of(segment.from(), segment.to(), List.of(segment.course())));
        boolean newBack =
                segment.direction() == Segment.Direction.BOTH && drawn.add(List.of(segment.to(), segment.from(), back));
        return !newAhead && !newBack;
    }

    private boolean pair(Segment segment, LinkTraffic traffic) {
        Deque<Written> opposites = unpaired.get(List.of(segment.to(), segment.from()));
        if (opposites == null || segment.from().equals(segment.to())) {
            return false;
        }
        double metres = system.metres(segment.course());
        for (Written opposite : opposites) {
            double other = system.metres(opposite.segment().course());
            if (Math.max(metres, other) <= MOST_LENGTH_RATIO * Math.min(metres, other)
                    && opposite.segment().closed() == segment.closed()) {
                opposite.link().put("twoWay", true).put("reverseMinutes", segment.minutes());
                if (traffic.putBackOn(opposite.link(), opposite.traffic())) {
                    source.tally(
                            "opposite rows with the same count, which is taken for both directions together",
                            segment.id());
                }
                opposites.remove(opposite);
                paired++;
                return true;
            }
        }
        return false;
    }

    public ObjectNode network(String format) {
        if (links.isEmpty()) {
            source.report();
            source.reading().faults().throwIfAny();
            throw source.refusal(1, "has no roads");
        }
        double[] minutes = new double[links.size()];
        Arrays.setAll(minutes, i -> links.path(i).path("minutes").doubleValue());
        source.note(format + " network of " + links.size() + " links"
                + (paired > 0 ? ", " + paired + " of them joined from two opposite rows under the first one's id" : "")
                + "; the median link takes " + Source.rounded(Numbers.median(minutes)) + " minutes");
        Structures.mark(links, spans, system, source);
        SideRoads.name(links);
        source.report();
        ObjectNode network = Json.object();
        network.putArray("nodes").addAll(nodes.values());
        return network.set("links", links);
    }

    /** @deprecated Use the constructor that takes a {@link CoordinateSystem}. */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public NetworkWriter(Source source, Ground ground, boolean pairsOpposites) {
        this(source, ground.system(), pairsOpposites);
    }
}
