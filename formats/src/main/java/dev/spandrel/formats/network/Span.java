package dev.spandrel.formats.network;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.contracts.internal.CoordinateSystem;
import dev.spandrel.formats.internal.SpanTags;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.linearref.LengthIndexedLine;

/** One link of a bridge or a tunnel, as it is written in the network. */
final class Span {
    /** Twin decks and bores lie this far apart at most. */
    static final double TWIN_METRES = 50;

    /** The smaller limit, for short links that share no name or number. */
    private static final double DOUBTFUL_TWIN_METRES = 25;

    private static final double LONG_METRES = 250;

    private static final double PARALLEL = StrictMath.cos(Math.toRadians(30));

    private static final Pattern BOUND = Pattern.compile("(?i)\\W*\\b((north|south|east|west)bound|[nsew]b)\\b\\W*");

    final ObjectNode link;
    final SpanTags tags;
    final Coordinate[] course;
    final String road;
    /** Empty if the structure has no name of its own. */
    final String ownName;

    /** The course is empty if the link has no position. */
    Span(ObjectNode link, SpanTags tags, Coordinate[] course) {
        this.link = link;
        this.tags = tags;
        this.course = course;
        road = link.path("name").asText("");
        // Mappers often put the structure's name where the road's belongs.
        boolean named = SpanTags.namesStructure(plain(road));
        ownName = tags.ownName().isEmpty() && named ? road : tags.ownName();
    }

    /** A name without its letter case and its direction of travel. */
    static String plain(String name) {
        return BOUND.matcher(name).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    }

    String kind() {
        return link.path("kind").asText();
    }

    List<String> ends() {
        return List.of(link.path("from").asText(), link.path("to").asText());
    }

    /** Whether the other carries the same road straight on from their common node. */
    boolean leadsInto(Span other, String node) {
        if (!isNamedLike(other) && !road.isEmpty() && !other.road.isEmpty()) {
            return false;
        } else if (course.length < 2 || other.course.length < 2) {
            return isNamedLike(other);
        }
        return StrictMath.cos(bearingFrom(node) - other.bearingFrom(node)) < -PARALLEL;
    }

    private double bearingFrom(String node) {
        boolean start = ends().get(0).equals(node);
        Coordinate end = course[start ? 0 : course.length - 1];
        Coordinate next = course[start ? 1 : course.length - 2];
        return StrictMath.atan2(next.y - end.y, next.x - end.x);
    }

    private boolean isNamedLike(Span other) {
        return same(road, other.road) || same(tags.ref(), other.tags.ref()) || same(ownName, other.ownName);
    }

    private static boolean same(String name, String other) {
        return !name.isEmpty() && plain(name).equals(plain(other));
    }

    /** Whether the other runs beside its middle, as the opposite carriageway or under the same structure's name. */
    boolean isTwinOf(Span other, CoordinateSystem system) {
        boolean oneName = same(ownName, other.ownName);
        boolean opposed = isCarriageway() && other.isCarriageway();
        boolean unnamed = ((road + tags.ref()).isEmpty() || (other.road + other.tags.ref()).isEmpty())
                && tags.roadClass().equals(other.tags.roadClass());
        boolean certain = oneName || (opposed && isNamedLike(other));
        if (!certain && !(opposed && unnamed) && !(tags.undirected() && isNamedLike(other))) {
            return false;
        }
        AffineTransformation local = system.metresAround(course[0]);
        LengthIndexedLine own = inMetres(local);
        LengthIndexedLine beside = other.inMetres(local);
        double half = own.getEndIndex() / 2;
        Coordinate middle = own.extractPoint(half);
        double nearest = beside.project(middle);
        Coordinate across = beside.extractPoint(nearest);
        double heading = heading(own, half);
        double agreement = StrictMath.cos(heading - heading(beside, nearest));
        double along =
                (across.x - middle.x) * StrictMath.cos(heading) + (across.y - middle.y) * StrictMath.sin(heading);
        double apart = middle.distance(across);
        // Decks over a river at a skew are staggered, but one that lies ahead is the next bridge.
        return apart <= (certain || 2 * half >= LONG_METRES ? TWIN_METRES : DOUBTFUL_TWIN_METRES)
                && Math.abs(along) <= 0.75 * apart + 1
                && (opposed && !oneName ? -agreement : Math.abs(agreement)) > PARALLEL;
    }

    /** A roundabout over a motorway has two bridges, though they carry one road opposite ways. */
    private boolean isCarriageway() {
        return !link.path("twoWay").asBoolean(true) && !tags.roundabout();
    }

    private LengthIndexedLine inMetres(AffineTransformation local) {
        Geometry line = local.transform(CoordinateSystem.SHAPES.createLineString(course));
        return new LengthIndexedLine(line);
    }

    private static double heading(LengthIndexedLine line, double at) {
        Coordinate behind = line.extractPoint(Math.max(0, at - 5));
        Coordinate ahead = line.extractPoint(at + 5);
        return StrictMath.atan2(ahead.y - behind.y, ahead.x - behind.x);
    }
}
