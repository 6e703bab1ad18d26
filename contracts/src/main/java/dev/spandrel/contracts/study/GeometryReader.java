package dev.spandrel.contracts.study;

import dev.spandrel.contracts.binding.Binder;
import dev.spandrel.contracts.binding.Bounded;
import dev.spandrel.contracts.binding.Bounds;
import dev.spandrel.contracts.binding.Checked;
import dev.spandrel.contracts.binding.Place;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads lines and areas: GeoJSON geometries, bare lists of positions, and circles. */
final class GeometryReader {
    private GeometryReader() {}

    private record Circle(
            @Bounded(Bounds.LONGITUDE) @Nullable Double lon,
            @Bounded(Bounds.LATITUDE) @Nullable Double lat,
            @Bounded(Bounds.ANY) @Nullable Double x,
            @Bounded(Bounds.ANY) @Nullable Double y,
            double radiusMetres)
            implements Checked {
        Location centre() {
            return new Location(lon, lat, x, y);
        }

        @Override
        public void check(Objections objections) {
            centre().check(objections);
        }
    }

    static Line line(Binder binder, Place place) {
        Place positions = place;
        if (place.node().isObject()) {
            positions = coordinates(binder, place);
            if (!place.node().path("type").asText().equals("LineString")) {
                binder.scalars().refuse(place.get("type"), "LineString", "");
            }
        }
        return new Line(each(binder, positions, 2, "positions", at -> point(binder, at)));
    }

    static Area area(Binder binder, Place place) {
        if (!place.node().has("type") && !place.node().has("coordinates")) {
            Circle circle = binder.bind(place, Circle.class);
            return new Area(List.of(), circle.centre(), circle.radiusMetres());
        }
        Place geometry = place.node().path("type").asText().equals("Feature") ? place.get("geometry") : place;
        Place coordinates = coordinates(binder, geometry);
        List<List<List<Point>>> polygons = switch (geometry.node().path("type").asText()) {
            case "Polygon" -> List.of(polygon(binder, coordinates));
            case "MultiPolygon" -> each(binder, coordinates, 1, "polygon", at -> polygon(binder, at));
            default -> binder.scalars().refuse(geometry.get("type"), "Polygon or MultiPolygon", List.of());
        };
        return new Area(polygons, null, 0);
    }

    private static Place coordinates(Binder binder, Place geometry) {
        binder.faults().refuseUnknownKeys(geometry, List.of("type", "coordinates", "bbox"));
        return geometry.get("coordinates");
    }

    private static List<List<Point>> polygon(Binder binder, Place rings) {
        return each(binder, rings, 1, "ring", ring -> {
            int before = binder.faults().count();
            List<Point> points = each(binder, ring, 4, "positions", at -> point(binder, at));
            if (binder.faults().count() == before && !points.get(0).equals(points.get(points.size() - 1))) {
                binder.faults().add(ring, "a ring must end at the position where it starts");
            }
            return points;
        });
    }

    private static Point point(Binder binder, Place place) {
        List<Double> values =
                each(binder, place, 2, "numbers", at -> binder.scalars().number(at, Bounds.ANY));
        return values.isEmpty() ? new Point(0, 0) : new Point(values.get(0), values.get(1));
    }

    private static <T> List<T> each(Binder binder, Place place, int least, String noun, Function<Place, T> read) {
        if (!place.node().isArray() || place.node().size() < least) {
            binder.faults().add(place, "must be a list of at least " + least + " " + noun);
            return List.of();
        }
        return IntStream.range(0, place.node().size())
                .mapToObj(place::item)
                .map(read)
                .toList();
    }
}
