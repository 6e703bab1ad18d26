package dev.spandrel.formats.export;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.internal.CoordinateSystem;
import dev.spandrel.contracts.results.Catalogue;
import dev.spandrel.contracts.results.Table;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.formats.geo.Outlines;
import dev.spandrel.formats.geo.internal.OsmCredit;
import dev.spandrel.formats.gis.internal.GeoPackageWriter;
import dev.spandrel.formats.gis.internal.Geometries;
import dev.spandrel.formats.table.Shapes;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Writes an assessment as one GeoPackage: a table for each result table that has rows, with geometry where they are
 * about links, assets or journeys; the study's map as {@code map_link}, {@code map_asset} and so on; and the warnings.
 */
public final class ResultGeoPackage {
    public static final String MEDIA_TYPE = "application/geopackage+sqlite3";

    private ResultGeoPackage() {}

    /**
     * A study in x and y keeps those coordinates, in an undefined system.
     *
     * @param tables the rows of a result table, by its name
     */
    public static byte[] write(Study study, Instant at, Function<String, JsonNode> tables, List<String> warnings) {
        CoordinateSystem system = GeoJsonTables.isOnEarth(study) ? CoordinateSystem.DEGREES : CoordinateSystem.PLANE;
        Outlines outlines = new Outlines(study, system);
        NamedRows named = new NamedRows(study);
        String credit = Objects.toString(OsmCredit.of(study), "");
        try (GeoPackageWriter out = new GeoPackageWriter(system, at, credit)) {
            for (Table<?> table : Catalogue.all()) {
                List<JsonNode> rows = named.rows(table, tables.apply(table.name()));
                out.add(
                        table.name(),
                        named.fields(table),
                        rows,
                        rows.stream()
                                .map(row -> shape(GeoJsonTables.outline(outlines, table, row)))
                                .toList());
            }
            Map<String, List<JsonNode>> layers = StudyMap.of(study, at)
                    .path("features")
                    .valueStream()
                    .collect(Collectors.groupingBy(
                            feature -> feature.at("/properties/layer").asText(), TreeMap::new, Collectors.toList()));
            layers.forEach((layer, features) -> {
                List<JsonNode> rows = features.stream()
                        .map(feature -> feature.path("properties"))
                        .toList();
                List<String> fields = rows.get(0)
                        .propertyStream()
                        .map(Map.Entry::getKey)
                        .filter(key -> !key.equals("layer"))
                        .toList();
                out.add(
                        "map_" + layer,
                        fields,
                        rows,
                        features.stream()
                                .map(feature -> shape(feature.get("geometry")))
                                .toList());
            });
            out.add(
                    "warnings",
                    List.of("warning"),
                    warnings.stream()
                            .<JsonNode>map(text -> Json.object().put("warning", text))
                            .toList(),
                    List.of());
            return out.bytes();
        }
    }

    private static Geometry shape(@Nullable JsonNode outline) {
        return outline == null ? Geometries.none() : Shapes.geoJson(outline);
    }
}
