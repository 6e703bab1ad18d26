package dev.spandrel.gateway.api;

import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.internal.CoordinateSystem;
import dev.spandrel.contracts.study.Asset;
import dev.spandrel.contracts.study.Journey;
import dev.spandrel.contracts.study.Link;
import dev.spandrel.contracts.study.Location;
import dev.spandrel.contracts.study.Section;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.formats.export.GeoJsonTables;
import dev.spandrel.formats.geo.internal.NetworkIndex;
import dev.spandrel.formats.geo.internal.OsmCredit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * Where a study's links, assets and journeys are, in a tenth of GeoJSON's bytes. A course is x, y, x, y and so on.
 * What has no position is left out, and so is an unnamed asset that is only its own link.
 *
 * @param frame {@code degrees}, {@code plane}, or {@code none} if nothing has a position
 * @param attribution the credit that must be shown wherever it is drawn
 */
record Drawing(String frame, @Nullable String attribution, Lines links, List<Site> assets, Lines journeys) {
    /** The three lists run in step. */
    record Lines(List<String> ids, List<@Nullable String> names, List<double[]> courses) {
        private Lines() {
            this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        }

        private void add(String id, @Nullable String name, Coordinate... points) {
            double[] course = new double[2 * points.length];
            Arrays.setAll(course, i -> points[i / 2].getOrdinate(i % 2));
            ids.add(id);
            names.add(name);
            courses.add(course);
        }
    }

    /** An asset at a point, or else along the links at these positions in {@code links}. */
    record Site(String id, @Nullable String name, @Nullable List<Double> point, List<Integer> links) {}

    /** Closing a link does not change it. */
    static Drawing of(Study study) {
        return study.deriveFromTopology(
                Drawing.class,
                Drawing.class,
                () -> drawn(study),
                Section.ASSET_TYPES,
                Section.ASSETS,
                Section.JOURNEYS);
    }

    private static Drawing drawn(Study study) {
        CoordinateSystem system = GeoJsonTables.isOnEarth(study) ? CoordinateSystem.DEGREES : CoordinateSystem.PLANE;
        NetworkIndex index = NetworkIndex.of(study);
        Lines links = new Lines();
        Map<String, Integer> positions = new HashMap<>();
        for (Link link : index.isIn(system) ? study.topology().links() : List.<Link>of()) {
            NetworkIndex.Road road = index.roads().get(link.id());
            if (road != null && !road.course().isEmpty()) {
                positions.put(link.id(), links.ids().size());
                links.add(link.id(), link.name(), road.course().getCoordinates());
            }
        }
        Lines journeys = new Lines();
        for (Journey journey : index.system() == system ? study.journeys() : List.<Journey>of()) {
            Coordinate from = index.nodes().get(journey.from());
            Coordinate to = index.nodes().get(journey.to());
            if (from != null && to != null) {
                journeys.add(journey.id(), journey.name(), from, to);
            }
        }
        List<Site> assets = study.assets().stream()
                .map(asset -> site(asset, system, positions))
                .filter(Objects::nonNull)
                .toList();
        boolean empty =
                links.ids().isEmpty() && assets.isEmpty() && journeys.ids().isEmpty();
        return new Drawing(empty ? "none" : Json.word(system), OsmCredit.of(study), links, assets, journeys);
    }

    private static @Nullable Site site(Asset asset, CoordinateSystem system, Map<String, Integer> positions) {
        Location at = asset.location();
        if (at != null && at.inDegrees() == (system == CoordinateSystem.DEGREES)) {
            return new Site(
                    asset.id(), asset.name(), List.of(at.point().x(), at.point().y()), List.of());
        }
        List<String> links = Objects.requireNonNullElse(asset.links(), List.of());
        if (asset.name() == null && links.size() == 1 && asset.id().equals(Asset.LINK_PREFIX + links.get(0))) {
            return null;
        }
        List<Integer> along =
                links.stream().map(positions::get).filter(Objects::nonNull).toList();
        return along.isEmpty() ? null : new Site(asset.id(), asset.name(), null, along);
    }
}
