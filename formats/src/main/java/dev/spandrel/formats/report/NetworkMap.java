package dev.spandrel.formats.report;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.internal.CoordinateSystem;
import dev.spandrel.contracts.study.Asset;
import dev.spandrel.contracts.study.Link;
import dev.spandrel.contracts.study.Location;
import dev.spandrel.formats.export.GeoJsonTables;
import dev.spandrel.formats.geo.internal.NetworkIndex;
import dev.spandrel.formats.geo.internal.OsmCredit;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.linearref.LengthIndexedLine;

/** The network as inline SVG: assets graded by their risk, the worst and the main roads named, a scale and north. */
final class NetworkMap {
    private static final int WIDTH = 670;
    private static final int MOST_HEIGHT = 510;
    private static final int LEAST_HEIGHT = 260;
    private static final int MARGIN = 30;
    private static final int GRADES = 3;
    private static final int NAMED_RISKS = 10;
    private static final int NAMED_ROADS = 8;
    private static final int PLACES_TRIED = 12;
    /** More links than this in the least grade would hide the streets, and stay grey. */
    private static final int MOST_SLIGHT = 100;

    private static final int MOST_WORST = 1000;
    private static final int DENSE_LINKS = 3000;
    private static final int SCALE_PIXELS = 150;
    private static final double METRES_A_DEGREE = 111_195;
    private static final Pattern MAIN_CLASS = Pattern.compile("(motorway|trunk|primary|secondary)(_link)?");
    /** Where roads have no class, this share of them, the busiest, are the main ones. */
    private static final double BUSIEST_SHARE = 0.15;

    private final ReportData data;
    private final HtmlWriter page;
    private final boolean onEarth;
    private final Map<String, LineString> courses = new TreeMap<>();
    private final Map<String, Geometry> sites = new TreeMap<>();
    /** By style, in the order of drawing. */
    private final Map<String, StringBuilder> paths = new LinkedHashMap<>();

    private final List<Geometry> marked = new ArrayList<>();
    private final AffineTransformation toPixels = new AffineTransformation();
    private long height;
    private double scale;
    private boolean slightAreGrey;

    NetworkMap(ReportData data, HtmlWriter page) {
        this.data = data;
        this.page = page;
        onEarth = GeoJsonTables.isOnEarth(data.study());
        NetworkIndex index = NetworkIndex.of(data.study());
        if (index.isIn(onEarth ? CoordinateSystem.DEGREES : CoordinateSystem.PLANE)) {
            index.roads().values().stream()
                    .filter(road -> !road.course().isEmpty())
                    .forEach(road -> courses.put(road.id(), road.course()));
        }
        for (Asset asset : data.study().assets()) {
            Location at = asset.location();
            if (at != null && at.inDegrees() == onEarth) {
                sites.put(
                        asset.id(),
                        CoordinateSystem.SHAPES.createPoint(
                                new Coordinate(at.point().x(), at.point().y())));
            }
        }
    }

    /** Writes nothing if the study has no positions. */
    void draw(Instant at) {
        Envelope box = new Envelope();
        Stream.concat(courses.values().stream(), sites.values().stream())
                .forEach(shape -> box.expandToInclude(shape.getEnvelopeInternal()));
        if (box.maxExtent() == 0) {
            return;
        }
        fit(box);
        List<Link> main = mainRoads();
        Set<String> mainIds = main.stream().map(Link::id).collect(Collectors.toSet());
        courses.keySet().stream().filter(id -> !mainIds.contains(id)).forEach(id -> trace("minor", courses.get(id)));
        main.forEach(link -> trace("main", courses.get(link.id())));
        double top = gradeAssets();
        data.study().at(at).network().links().stream()
                .filter(Link::closed)
                .forEach(link -> trace("closed", courses.get(link.id())));
        page.open("figure", "class", courses.size() > DENSE_LINKS ? "map dense" : "map");
        page.open(
                "svg",
                "class",
                "sheet",
                "viewBox",
                "0 0 " + WIDTH + " " + height,
                "role",
                "img",
                "aria-label",
                "Map of the risks");
        paths.forEach((style, path) -> page.element("path", "", "class", style, "d", path));
        MapLabels labels = new MapLabels(page, new Envelope(3, WIDTH - 3, 3, (double) height - 3));
        marked.forEach(labels::avoid);
        scaleAndNorth(labels);
        nameRisks(labels);
        nameRoads(labels, main);
        page.close("svg");
        legend(top);
        String credit = OsmCredit.of(data.study());
        page.element(
                "figcaption",
                "Numbers are ranks by loss. Dots are sites."
                        + (slightAreGrey
                                ? " Roads that lose less than " + Numerals.written(top / 10) + " are grey."
                                : "")
                        + (credit == null ? "" : " Map data " + credit + "."));
        page.close("figure");
    }

    private void fit(Envelope box) {
        Coordinate centre = box.centre();
        double aspect = onEarth ? Math.cos(Math.toRadians(centre.y)) : 1;
        scale = Math.min(
                (WIDTH - 2 * MARGIN) / (box.getWidth() * aspect), (MOST_HEIGHT - 2 * MARGIN) / box.getHeight());
        height = Math.max(LEAST_HEIGHT, Math.round(box.getHeight() * scale) + 2 * MARGIN);
        toPixels.translate(-centre.x, -centre.y).scale(aspect * scale, -scale).translate(WIDTH / 2.0, height / 2.0);
    }

    private List<Link> mainRoads() {
        List<Link> links = data.study().network().links().stream()
                .filter(link -> courses.containsKey(link.id()))
                .toList();
        List<Link> byClass = links.stream()
                .filter(link -> MAIN_CLASS
                        .matcher(Objects.toString(link.roadClass(), ""))
                        .matches())
                .toList();
        if (!byClass.isEmpty()) {
            return byClass;
        }
        Set<String> busiest = TrafficSection.busiest(data).stream()
                .limit(Math.round(BUSIEST_SHARE * links.size()))
                .map(row -> row.path("link").asText())
                .collect(Collectors.toSet());
        return links.stream().filter(link -> busiest.contains(link.id())).toList();
    }

    private List<Geometry> shapesOf(JsonNode risk) {
        Asset asset = data.names().asset(risk.path("asset").asText());
        Geometry site = asset == null ? null : sites.get(asset.id());
        if (site != null) {
            return List.of(site);
        }
        List<String> links = asset == null ? null : asset.links();
        return links == null
                ? List.of()
                : links.stream()
                        .<Geometry>map(courses::get)
                        .filter(Objects::nonNull)
                        .toList();
    }

    /** Each grade is a power of ten. Returns where the worst begins. */
    private double gradeAssets() {
        List<JsonNode> risks = data.risks();
        double top = risks.isEmpty()
                ? 0
                : Math.floor(Math.log10(risks.get(0).path("total").asDouble()));
        if (risks.size() > MOST_WORST && risks.get(MOST_WORST).path("total").asDouble() >= Math.pow(10, top)) {
            // Nothing stands out, so all are of the least grade.
            top += GRADES - 1;
        }
        Map<Integer, List<Geometry>> byGrade = new TreeMap<>();
        for (JsonNode risk : risks) {
            int grade = (int) Math.max(
                    1, GRADES - top + Math.floor(Math.log10(risk.path("total").asDouble())));
            byGrade.computeIfAbsent(grade, key -> new ArrayList<>()).addAll(shapesOf(risk));
        }
        List<Geometry> slight = byGrade.getOrDefault(1, new ArrayList<>());
        slightAreGrey = slight.stream().filter(LineString.class::isInstance).count() > MOST_SLIGHT;
        slight.removeIf(shape -> slightAreGrey && shape instanceof LineString);
        byGrade.forEach((grade, shapes) ->
                shapes.forEach(shape -> trace((shape instanceof LineString ? "" : "site ") + "grade-" + grade, shape)));
        return Math.pow(10, top);
    }

    private void trace(String style, @Nullable Geometry shape) {
        if (shape == null) {
            return;
        }
        StringBuilder path = paths.computeIfAbsent(style, key -> new StringBuilder());
        char step = 'M';
        Geometry drawn = toPixels.transform(shape);
        if (!style.equals("minor")) {
            marked.add(drawn);
        }
        for (Coordinate point : drawn.getCoordinates()) {
            path.append(step)
                    .append(Math.round(10 * point.x) / 10.0)
                    .append(' ')
                    .append(Math.round(10 * point.y) / 10.0);
            step = 'L';
        }
        // A segment of no length with round caps draws a dot.
        path.append(shape instanceof LineString ? "" : "h0");
    }

    /** A study in x and y says neither its unit nor where north is. */
    private void scaleAndNorth(MapLabels labels) {
        double unitsAPixel = (onEarth ? METRES_A_DEGREE : 1) / scale;
        double power = Math.pow(10, Math.floor(Math.log10(SCALE_PIXELS * unitsAPixel)));
        double fits = SCALE_PIXELS * unitsAPixel / power;
        double length = power * (fits >= 5 ? 5 : fits >= 2 ? 2 : 1);
        String text = !onEarth
                ? Numerals.written(length) + " in x and y"
                : length >= 1000 ? Numerals.written(length / 1000) + " km" : Numerals.written(length) + " m";
        page.element(
                "path",
                "",
                "class",
                "ink scale",
                "d",
                "M14 " + (height - 16) + "v5h" + Math.round(length / unitsAPixel) + "v-5");
        page.element("text", text, "x", 18, "y", height - 16);
        labels.reserve(new Envelope(0, SCALE_PIXELS + 20, height - 30.0, (double) height));
        page.element("path", "", "class", "ink", "d", "M" + (WIDTH - 20) + " 46v-22m-4 7l4 -7l4 7");
        page.element("text", onEarth ? "N" : "y", "x", WIDTH - 20, "y", 19, "text-anchor", "middle");
        labels.reserve(new Envelope(WIDTH - 34, WIDTH, 0, 50));
    }

    private void nameRisks(MapLabels labels) {
        Map<String, Coordinate> places = new LinkedHashMap<>();
        List<JsonNode> risks = data.risks();
        for (int rank = 0; rank < Math.min(NAMED_RISKS, risks.size()); rank++) {
            String name = (rank + 1) + ". "
                    + data.names().plain("asset", risks.get(rank).path("asset").asText());
            shapesOf(risks.get(rank)).stream()
                    .max(Comparator.comparingDouble(Geometry::getLength))
                    .map(toPixels::transform)
                    .ifPresent(shape ->
                            places.put(name, shape instanceof LineString ? pointOn(shape, 0) : shape.getCoordinate()));
        }
        places.values().forEach(labels::ring);
        places.forEach((name, place) -> labels.beside(place, name));
    }

    /** The longest roads first, each along the longest of its links that has room. */
    private void nameRoads(MapLabels labels, List<Link> main) {
        Map<String, List<Geometry>> byName = new TreeMap<>();
        for (Link link : main) {
            if (link.name() != null && Names.isStreet(link.name())) {
                byName.computeIfAbsent(link.name(), name -> new ArrayList<>())
                        .add(toPixels.transform(Objects.requireNonNull(courses.get(link.id()))));
            }
        }
        List<Map.Entry<String, List<Geometry>>> roads = new ArrayList<>(byName.entrySet());
        roads.sort(Comparator.comparingDouble(road ->
                -road.getValue().stream().mapToDouble(Geometry::getLength).sum()));
        int named = 0;
        for (int i = 0; i < roads.size() && named < NAMED_ROADS; i++) {
            Map.Entry<String, List<Geometry>> road = roads.get(i);
            road.getValue().sort(Comparator.comparingDouble(line -> -line.getLength()));
            for (Geometry line : road.getValue()
                    .subList(0, Math.min(PLACES_TRIED, road.getValue().size()))) {
                if (labels.along(pointOn(line, -30), pointOn(line, 30), road.getKey())) {
                    named++;
                    break;
                }
            }
        }
    }

    /** So many pixels on from a line's middle, or its end. */
    private static Coordinate pointOn(Geometry line, double pixels) {
        return new LengthIndexedLine(line).extractPoint(Math.max(0, line.getLength() / 2 + pixels));
    }

    private void legend(double top) {
        page.open("ul", "class", "legend");
        key("grade-3", "Loses " + Numerals.written(top) + " a year or more");
        key("grade-2", Numerals.written(top / 10) + " to " + Numerals.written(top));
        key("grade-1", "Under " + Numerals.written(top / 10));
        key("main", "Main road");
        key("minor", "Road");
        key("closed", "Closed today");
        page.close("ul");
    }

    private void key(String style, String label) {
        if (paths.containsKey(style) || paths.containsKey("site " + style)) {
            page.open("li").open("svg", "viewBox", "0 0 26 10", "aria-hidden", "true");
            page.element("path", "", "class", style, "d", "M4 5H22")
                    .close("svg")
                    .text(label)
                    .close("li");
        }
    }
}
