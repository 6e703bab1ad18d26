package dev.spandrel.formats.osm;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.internal.CoordinateSystem;
import dev.spandrel.contracts.study.Link;
import dev.spandrel.formats.geo.Surroundings;
import dev.spandrel.formats.geo.internal.NetworkIndex;
import dev.spandrel.formats.input.DataFile;
import dev.spandrel.formats.input.Source;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Makes assets of an extract's hospitals, schools, stations and the like. */
public final class OsmAssets {
    private static final double STREET_METRES = 300;
    private static final Pattern STATION_WORD =
            Pattern.compile("(?iu)station|terminal|gare|bahnhof|estaci|esta[çc]ão|stazione|asema");

    private OsmAssets() {}

    /** The name of the extract's largest city, town or village; empty if it has none. */
    public static String town(DataFile file) {
        return Extract.of(file).town();
    }

    public static ArrayNode read(Source source, Surroundings surroundings) {
        Extract extract = Extract.of(source.file());
        Map<Extract.Site, Geometry> shapes = new LinkedHashMap<>();
        for (Extract.Site site : extract.sites()) {
            Geometry shape = shape(site, extract);
            if (shape.isEmpty()) {
                source.tally("places whose nodes are not in the file, left out", site.id());
            } else {
                shapes.put(site, shape);
            }
        }
        Map<Extract.Site, Places.Place> places = Places.distinct(shapes, source);
        ArrayNode assets = Json.array();
        Map<String, Integer> counts = new TreeMap<>();
        places.forEach((site, place) -> {
            Geometry shape = Objects.requireNonNull(shapes.get(site));
            ObjectNode asset = source.item(site.line()).put("id", site.id()).put("type", site.type());
            asset.put(
                    "name",
                    place.name().isEmpty()
                            ? byStreet(site.type(), shape, extract, surroundings)
                            : withType(site.type(), place.name()));
            if (place.squareMetres() > 0) {
                asset.put("squareMetres", place.squareMetres());
            }
            surroundings.place(asset, shape, CoordinateSystem.DEGREES);
            assets.add(asset);
            counts.merge(site.type(), 1, Integer::sum);
        });
        source.note("OpenStreetMap places as assets: "
                + (counts.isEmpty()
                        ? "none"
                        : counts.toString().replaceAll("[{}]", "").replace('=', ' ')));
        source.report();
        return assets;
    }

    /** A station is usually named after its street or its town, and would be taken for that. */
    private static String withType(String type, String name) {
        return type.equals("station") && !STATION_WORD.matcher(name).find() ? name + " station" : name;
    }

    /** Such as "Hospital near Mill Lane". The network may come from another file, whose links name no way. */
    private static String byStreet(String type, Geometry shape, Extract extract, Surroundings surroundings) {
        String what = type.equals("police")
                ? "Police station"
                : type.equals("government")
                        ? "Public office"
                        : Character.toUpperCase(type.charAt(0))
                                + type.substring(1).replace('-', ' ');
        if (!surroundings.index().isIn(CoordinateSystem.DEGREES)) {
            return what;
        }
        return surroundings.index().near(shape, STREET_METRES).stream()
                .map(NetworkIndex.Near::road)
                .filter(link -> !link.kind().equals(Link.TUNNEL))
                .map(link -> extract.roadOf(link.id()))
                .filter(Objects::nonNull)
                .map(Extract.Road::name)
                .filter(name -> !name.isEmpty())
                .findFirst()
                .map(street -> what + " near " + street)
                .orElse(what);
    }

    /** A closed way is its own outline. For anything else, the convex hull is used. */
    private static Geometry shape(Extract.Site site, Extract extract) {
        Coordinate[] points = site.outlines().stream()
                .flatMapToLong(LongStream::of)
                .mapToObj(extract::position)
                .filter(Objects::nonNull)
                .toArray(Coordinate[]::new);
        if (site.outlines().size() == 1 && CoordinateArrays.isRing(points)) {
            Polygon outline = CoordinateSystem.SHAPES.createPolygon(points);
            if (outline.isValid()) {
                return outline;
            }
        }
        return CoordinateSystem.SHAPES.createMultiPointFromCoords(points).convexHull();
    }
}
