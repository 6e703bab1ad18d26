package dev.spandrel.formats.export;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.internal.CoordinateSystem;
import dev.spandrel.contracts.study.Area;
import dev.spandrel.contracts.study.Asset;
import dev.spandrel.contracts.study.CapAlert;
import dev.spandrel.contracts.study.Link;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.contracts.study.Threat;
import dev.spandrel.formats.geo.Outlines;
import dev.spandrel.formats.geo.internal.OsmCredit;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A study as one GeoJSON collection, for a map. Each feature has a {@code layer} (link, asset, journey, threat or alert),
 * an {@code id} and a {@code name}; what has no position is left out. The collection's {@code frame} is {@code degrees}
 * for WGS 84, {@code plane} for a study in x and y, whose coordinates are given as they are, or {@code none}.
 * If its data must be credited wherever it is drawn, it has an {@code attribution}.
 */
public final class StudyMap {
    /** Every {@code layer} that a feature can have. */
    public static final List<String> LAYERS = List.of("link", "asset", "journey", "threat", "alert");

    private final ArrayNode features = Json.array();

    private StudyMap() {}

    /** The links that are closed, and the threats and alerts that are valid, are those at the given moment. */
    public static ObjectNode of(Study study, Instant at) {
        return of(study, at, LAYERS);
    }

    /** Only the features of some {@link #LAYERS}. */
    public static ObjectNode of(Study study, Instant at, List<String> layers) {
        CoordinateSystem system = GeoJsonTables.isOnEarth(study) ? CoordinateSystem.DEGREES : CoordinateSystem.PLANE;
        Outlines outlines = new Outlines(study, system);
        StudyMap map = new StudyMap();
        for (Link link : layers.contains("link") ? study.at(at).network().links() : List.<Link>of()) {
            map.add("link", link.id(), link.name(), outlines.link(link.id()))
                    .put("from", link.from())
                    .put("to", link.to())
                    .put("kind", link.kind())
                    .put("twoWay", link.twoWay())
                    .put("closed", link.closed());
        }
        for (Asset asset : layers.contains("asset") ? study.assets() : List.<Asset>of()) {
            map.add("asset", asset.id(), asset.name(), outlines.asset(asset.id()))
                    .put("type", asset.type());
        }
        if (layers.contains("journey")) {
            study.journeys().forEach(each -> map.add("journey", each.id(), each.name(), outlines.journey(each.id())));
        }
        for (Threat threat : study.listedThreats()) {
            Area area = threat.appliesTo() == null ? null : threat.appliesTo().area();
            if (layers.contains("threat") && area != null && threat.validAt(at)) {
                map.add("threat", threat.id(), threat.name(), outlines.area(area));
            }
        }
        if (layers.contains("alert") && system == CoordinateSystem.DEGREES) {
            study.standingAlerts().forEach(alert -> map.addAlert(alert, at, outlines));
        }
        return OsmCredit.add(study, Json.object().put("type", "FeatureCollection"))
                .put("frame", map.features.isEmpty() ? "none" : Json.word(system))
                .set("features", map.features);
    }

    private void addAlert(CapAlert alert, Instant at, Outlines outlines) {
        Set<Area> drawn = new HashSet<>();
        for (CapAlert.Info info : alert.infos()) {
            for (Area area : info.areas()) {
                if (info.validAt(at) && drawn.add(area)) {
                    add("alert", alert.identifier(), info.event(), outlines.area(area))
                            .put("severity", info.severity())
                            .put("headline", info.headline());
                }
            }
        }
    }

    private ObjectNode add(String layer, String id, @Nullable String name, @Nullable ObjectNode geometry) {
        ObjectNode properties = Json.object().put("layer", layer).put("id", id).put("name", name);
        if (geometry != null) {
            features.add(GeoJsonTables.feature(properties, geometry));
        }
        return properties;
    }
}
