package dev.spandrel.formats.export;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.internal.CoordinateSystem;
import dev.spandrel.contracts.results.Table;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.formats.geo.Outlines;
import dev.spandrel.formats.geo.internal.NetworkIndex;
import dev.spandrel.formats.geo.internal.OsmCredit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes result tables as GeoJSON in WGS 84: each row is a feature, at its link, its asset or its journey. */
public final class GeoJsonTables {
    private static final List<String> PLACED = List.of("link", "asset", "journey");

    private GeoJsonTables() {}

    /** Whether the table's rows are about things that can have a position. */
    public static boolean hasGeometry(Table<?> table) {
        return table.key().stream().anyMatch(PLACED::contains);
    }

    /** Whether the study places anything in longitude and latitude. Plane coordinates cannot be written as GeoJSON. */
    public static boolean isOnEarth(Study study) {
        return NetworkIndex.of(study).isIn(CoordinateSystem.DEGREES)
                || study.assets().stream()
                        .anyMatch(asset ->
                                asset.location() != null && asset.location().inDegrees());
    }

    /** A row with no position in longitude and latitude has a null geometry. */
    public static String write(Study study, Table<?> table, Iterable<JsonNode> rows) {
        Outlines outlines = new Outlines(study, CoordinateSystem.DEGREES);
        ObjectNode collection = Json.object().put("type", "FeatureCollection").put("name", table.name());
        ArrayNode features = OsmCredit.add(study, collection).putArray("features");
        new NamedRows(study)
                .rows(table, rows)
                .forEach(row -> features.add(feature(row, outline(outlines, table, row))));
        return Json.write(collection);
    }

    /** A row about an asset and a link, such as the traffic that a closure sends there, is at the link. */
    static @Nullable ObjectNode outline(Outlines outlines, Table<?> table, JsonNode row) {
        String key = PLACED.stream().filter(table.key()::contains).findFirst().orElse("");
        String id = row.path(key).asText();
        return switch (key) {
            case "link" -> outlines.link(id);
            case "asset" -> outlines.asset(id);
            case "journey" -> outlines.journey(id);
            default -> null;
        };
    }

    static ObjectNode feature(JsonNode properties, @Nullable JsonNode geometry) {
        ObjectNode feature = Json.object().put("type", "Feature");
        feature.set("properties", properties);
        return feature.set("geometry", geometry);
    }
}
