package dev.spandrel.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.internal.CoordinateSystem;
import dev.spandrel.contracts.results.Table;
import dev.spandrel.contracts.results.ThreatTables;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.formats.export.CsvTables;
import dev.spandrel.formats.export.GeoJsonTables;
import dev.spandrel.formats.export.ResultGeoPackage;
import dev.spandrel.formats.export.StudyMap;
import dev.spandrel.formats.study.StudyFiles;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

class ExportTest {
    private final Study study = StudyFiles.parse("""
            network:
              nodes: [{id: a, lon: 7, lat: 43}, {id: b, lon: 7, lat: 44}]
              links: [{id: ab, from: a, to: b, kind: bridge, geometry: [[7, 44], [7.1, 43.5], [7, 43]]}, {id: bc, from: b, to: c}]
            assetTypes: [{id: bridge}]
            assets: [{id: dam, name: "Miller's dam", location: {lon: 8, lat: 45}}, {id: local, location: {x: 1, y: 2}}]
            journeys: [{id: j, from: a, to: b}]
            threats: [{id: flood, appliesTo: {area: {lon: 7, lat: 43, radiusMetres: 1000}}}]
            roadClosures: [{id: works, links: [ab]}]
            """);

    @Test
    void aSpreadsheetRunsNoCell() {
        JsonNode rows = Json.tree(List.of(
                new ThreatTables.LinkDamage("=1+1", " @x", -0.5),
                new ThreatTables.LinkDamage("a,\"b\"", "-2+3", Double.NaN)));
        assertThat(CsvTables.write(ThreatTables.LINK_DAMAGE, rows).lines())
                .containsExactly("link,threat,likelihood", "'=1+1,' @x,-0.5", "\"a,\"\"b\"\"\",'-2+3,");
    }

    @Test
    void aRowIsAFeatureAtItsLinkOrItsAssetOrNowhere() {
        JsonNode rows = Json.tree(Stream.of("link:ab", "dam", "local")
                .map(id -> Map.of("asset", id))
                .toList());
        JsonNode features = Json.parse(GeoJsonTables.write(study, ThreatTables.ASSET_THREATS, rows))
                .path("features");
        assertThat(features)
                .extracting(
                        feature -> feature.at("/properties/asset").asText(),
                        feature -> feature.at("/geometry/coordinates").toString())
                .containsExactly(
                        tuple("link:ab", "[[7.0,43.0],[7.1,43.5],[7.0,44.0]]"),
                        tuple("dam", "[8.0,45.0]"),
                        tuple("local", ""));
    }

    @Test
    void everyExportNamesWhatItsIdsStandFor() {
        JsonNode rows = Json.parse("[{\"asset\": \"dam\", \"threat\": \"flood\"}, {\"asset\": \"link:ab\"}]");
        Table<?> table = ThreatTables.ASSET_THREATS;
        List<String> lines = CsvTables.write(study, table, rows).lines().toList();
        assertThat(lines.get(0)).startsWith("asset,threat,").endsWith(",assetName,threatName");
        assertThat(lines.get(1)).endsWith(",Miller's dam,");
        assertThat(Json.parse(GeoJsonTables.write(study, table, rows))
                        .at("/features/0/properties/assetName")
                        .asText())
                .isEqualTo("Miller's dam");

        byte[] file = ResultGeoPackage.write(
                study, Instant.EPOCH, name -> name.equals(table.name()) ? rows : Json.array(), List.of());
        Study back = new Upload().with("results.gpkg", file).read("""
    network: {file: results.gpkg, layer: map_link}
    assets: [{file: results.gpkg, layer: assetThreats, columns: {name: assetName}}]
    """);
        assertThat(Upload.sketch(back)).containsExactly("ab a-b");
        assertThat(back.assets())
                .filteredOn(asset -> "Miller's dam".equals(asset.name()))
                .singleElement()
                .satisfies(asset -> assertThat(asset.location().lon()).isEqualTo(8));
    }

    @Test
    void theMapHasOnlyTheLayersAskedFor() {
        assertThat(StudyMap.of(study, Instant.EPOCH, List.of("asset", "threat")).findValuesAsText("id"))
                .containsExactly("dam", "link:ab", "flood");
    }

    @Test
    void openStreetMapIsCreditedOnlyForItsOwnData() {
        for (String id : List.of("w4227208#2", "way/7", "n25237989", "w1", "west-1000")) {
            Study mapped = StudyFiles.parse("assets: [{id: '%s', location: {lon: 8, lat: 45}}]".formatted(id));
            boolean due = !id.equals("w1") && !id.startsWith("west");
            assertThat(List.of(
                            Json.write(StudyMap.of(mapped, Instant.EPOCH)),
                            GeoJsonTables.write(mapped, ThreatTables.LINK_DAMAGE, List.of()),
                            new String(
                                    ResultGeoPackage.write(mapped, Instant.EPOCH, name -> Json.array(), List.of()),
                                    StandardCharsets.UTF_8)))
                    .as(id)
                    .allMatch(written -> written.contains("© OpenStreetMap contributors") == due);
        }
    }

    @Test
    void theMapHasEverythingWithAPosition() {
        JsonNode features = StudyMap.of(study, Instant.EPOCH).path("features");
        assertThat(features)
                .extracting(feature -> feature.at("/properties/layer").asText() + " "
                        + feature.at("/properties/id").asText())
                .containsExactly("link ab", "asset dam", "asset link:ab", "journey j", "threat flood");
        assertThat(features.at("/0/properties/closed").asBoolean()).isTrue();
        assertThat(features.at("/4/geometry/coordinates/0")).hasSize(65).allSatisfy(point -> {
            Coordinate edge =
                    new Coordinate(point.get(0).asDouble(), point.get(1).asDouble());
            assertThat(CoordinateSystem.DEGREES.metres(new Coordinate(7, 43), edge))
                    .isCloseTo(1000, within(0.1));
        });
    }
}
