package dev.spandrel.formats.osm;

import dev.spandrel.contracts.internal.CoordinateSystem;
import dev.spandrel.formats.input.Source;
import dev.spandrel.formats.osm.Extract.Site;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.index.strtree.STRtree;

/** Counts a place once, though mappers often tag its grounds, its buildings and a point besides. */
final class Places {
    /** A point of the same name may stand at the gate or across the street. */
    private static final double NAMESAKE_METRES = 100;

    /** A hospital's wings and entrances are often mapped with no name and no grounds around them. */
    private static final double HOSPITAL_METRES = 150;

    /** Anything else with no name is part of a place of its type this near. */
    private static final double UNNAMED_METRES = 50;

    /** The floor area that grounds are taken to hold for each square metre, if none of their buildings is tagged. */
    private static final double PLOT_RATIO = 0.4;

    /** Larger grounds are mostly fields, such as a solar farm's or a campus's. */
    private static final double MOST_GROUNDS = 200_000;

    /** An entrance is drawn on the outline, or just off it. */
    private static final double EDGE_METRES = 5;

    /** Several of these may share their grounds. What lies in a hospital or a station is part of it. */
    private static final Set<String> SHARING = Set.of("school", "university", "government", "police", "utility");

    private static final int MOST_NEIGHBOURS = 200;

    private record Shaped(Site site, Geometry shape) {}

    private Places() {}

    /** A site's name, or else that of a part; the floor area of its buildings; and the area of its grounds. */
    record Place(String name, double floors, double grounds) {
        Place with(Place part) {
            return new Place(name.isEmpty() ? part.name : name, floors + part.floors, Math.max(grounds, part.grounds));
        }

        /** 0 for a place that is only a point. */
        double squareMetres() {
            return Math.rint(Math.max(floors, PLOT_RATIO * Math.min(MOST_GROUNDS, grounds)));
        }
    }

    private static Place placeOf(Shaped part) {
        double area = CoordinateSystem.DEGREES
                .metresAround(part.shape().getCoordinate())
                .transform(part.shape())
                .getArea();
        double storeys = part.site().storeys();
        return new Place(part.site().name(), area * storeys, storeys > 0 ? 0 : area);
    }

    /** The sites that are part of no other. */
    static Map<Site, Place> distinct(Map<Site, Geometry> shapes, Source source) {
        List<Shaped> all = shapes.entrySet().stream()
                .map(entry -> new Shaped(entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparingDouble(each -> -each.shape().getArea()))
                .toList();
        STRtree areas = new STRtree();
        for (int i = 0; i < all.size(); i++) {
            areas.insert(all.get(i).shape().getEnvelopeInternal(), i);
        }
        Map<Site, Place> names = new LinkedHashMap<>();
        for (Shaped part : all) {
            List<Integer> near = new ArrayList<>();
            areas.query(
                    CoordinateSystem.DEGREES.widened(part.shape().getEnvelopeInternal(), HOSPITAL_METRES),
                    item -> near.add((Integer) item));
            Site whole = near.stream()
                    .sorted()
                    .limit(MOST_NEIGHBOURS)
                    .map(all::get)
                    .filter(area -> names.containsKey(area.site())
                            && isPartOf(
                                    part,
                                    area,
                                    Objects.requireNonNull(names.get(area.site()))
                                            .name()))
                    .map(Shaped::site)
                    .findFirst()
                    .orElse(part.site());
            if (names.containsKey(whole)) {
                source.tally(
                        "places that lie in or beside another of their type, and count as part of it",
                        part.site().id());
            }
            names.merge(whole, placeOf(part), Place::with);
        }
        return names;
    }

    private static boolean isPartOf(Shaped part, Shaped area, String areaName) {
        if (!part.site().type().equals(area.site().type())) {
            return false;
        }
        AffineTransformation local =
                CoordinateSystem.DEGREES.metresAround(area.shape().getCoordinate());
        double metres = local.transform(area.shape())
                .distance(local.transform(part.shape().getCentroid()));
        Set<String> own = words(part.site().name());
        Set<String> other = words(areaName);
        if (metres <= EDGE_METRES && area.shape().getArea() > 0) {
            return own.containsAll(other)
                    || other.containsAll(own)
                    || !SHARING.contains(part.site().type());
        }
        boolean hospital = part.site().type().equals("hospital");
        if (own.isEmpty() || other.isEmpty()) {
            return metres <= (hospital ? HOSPITAL_METRES : UNNAMED_METRES);
        }
        return own.equals(other)
                && (hospital
                        ? metres <= HOSPITAL_METRES
                        : metres <= NAMESAKE_METRES && part.shape().getArea() == 0);
    }

    private static Set<String> words(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFD).replaceAll("[\\p{M}'’]", "");
        return Stream.of(plain.toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{N}]+", -1))
                .filter(word -> !word.isEmpty())
                .collect(Collectors.toSet());
    }
}
