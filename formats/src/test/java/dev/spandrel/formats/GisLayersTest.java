package dev.spandrel.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.binding.InvalidInputException;
import dev.spandrel.contracts.study.IntensityMap;
import dev.spandrel.contracts.study.Link;
import dev.spandrel.contracts.study.Point;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.formats.geo.internal.NetworkIndex;
import dev.spandrel.formats.starter.Starter;
import dev.spandrel.formats.study.StudyFiles;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sqlite.SQLiteConnection;

/** The town's files were written by GDAL: see generate.sh beside them. */
class GisLayersTest {
    private final Upload upload = new Upload();

    private static byte[] resource(String name) throws IOException {
        try (InputStream in = GisLayersTest.class.getResourceAsStream("gis/" + name)) {
            return (name.endsWith(".gz") ? new GZIPInputStream(in) : in).readAllBytes();
        }
    }

    private static Map<String, byte[]> shapefile() throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(resource("town.shp.zip")))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), zip.readAllBytes());
            }
        }
        files.keySet().removeIf(name -> !name.startsWith("roads."));
        return files;
    }

    private static byte[] zip(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }

    private static void assertIsTheTown(Study study) {
        assertThat(Upload.sketch(study))
                .containsExactly("a -1.4_50.9>-1.39_50.9", "b -1.39_50.91>-1.39_50.9", "c -1.39_50.91--1.4_50.9");
        assertThat(study.network().links())
                .extracting(Link::name)
                .containsExactly("Rue de l'\u00c9glise", "Quay Street", "Road off Quay Street");
        // 0.01 degrees of latitude are 1,112.5 m here.
        assertThat(Upload.link(study, "b").minutes()).isCloseTo(1.1125 / 31.25 * 60, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"town.shp.zip", "town.gpkg.gz", "town.kml"})
    void readsRoadsSitesAndHazardPolygons(String name) throws IOException {
        Study study = upload.with("town", resource(name)).read("""
                network: {file: town}
                assets: [{file: town, layer: sites}]
                threats: [{id: flood, unit: m, maps: [{returnPeriod: 100, file: town, layer: flood}]}]
                """);
        assertIsTheTown(study);
        assertThat(study.assets()).singleElement().satisfies(school -> {
            assertThat(school.name()).isEqualTo("School");
            assertThat(school.location().lat()).isCloseTo(50.9001, within(1e-7));
        });
        IntensityMap map = study.maps().open(study.threats().get(0).maps().get(0), "m");
        // From outside, through the ring and its hole, to the island in that.
        assertThat(Stream.of(-1.43, -1.415, -1.405, -1.4).map(lon -> map.at(new Point(lon, 50.9))))
                .containsExactly(0.0, 1.5, 0.0, 1.5);
    }

    @Test
    void readsAKmzAndASequence() throws IOException {
        assertIsTheTown(new Upload()
                .with("f", zip(Map.of("doc.kml", resource("town.kml"))))
                .read("network: {file: f}"));
        for (String separator : List.of("", "\u001e")) {
            String sequence = Json.parse(new String(resource("roads.geojson"), UTF_8))
                    .path("features")
                    .valueStream()
                    .map(feature -> separator + feature + "\n")
                    .collect(Collectors.joining());
            assertIsTheTown(new Upload().with("f", sequence).read("network: {file: f}"));
            assertThat(refusal((sequence + "{\"error\": 500}").getBytes(UTF_8))).contains("f:4", "neither a Feature");
        }
    }

    @Test
    void sidecarsTravelWithTheirShapefile() throws IOException {
        shapefile().forEach(upload::with);
        assertIsTheTown(upload.read("network: {file: data/roads.shp}"));
        assertIsTheTown(Starter.around(upload.files, new Reading()).study());
        assertThat(upload.change(StudyFiles.parse("name: x"), "assets: [{file: roads.dbf}, {file: roads.shp}]")
                        .assets())
                .hasSize(3);

        upload.files.removeIf(file -> file.name().endsWith(".prj"));
        upload.read("network: {file: roads.shp}");
        assertThat(upload.warnings()).contains("it has no .prj");
        assertIsTheTown(upload.read("network: {file: roads.shp, crs: 32630}"));
        upload.files.removeIf(file -> file.name().endsWith(".dbf"));
        assertThat(upload.faults("network: {file: roads.shp}"))
                .singleElement()
                .asString()
                .contains("roads.dbf must come with it");
    }

    @ParameterizedTest
    @ValueSource(strings = {"town.shp.zip", "town.gpkg.gz"})
    void aLayerIsChosenOrTheChoiceIsShown(String name) throws IOException {
        upload.with("town", resource(name));
        assertThat(Starter.around(upload.files, new Reading()).yaml()).contains("layer: \"roads\"", "layer: \"sites\"");
        assertThat(upload.faults("assets: [{file: town}]"))
                .singleElement()
                .asString()
                .contains("flood (polygons), roads (lines), sites (points); choose one with layer: NAME");
        assertThat(new Upload().with("town", resource(name)).faults("network: {file: town, layer: rivers}"))
                .singleElement()
                .asString()
                .contains("has no layer \"rivers\"");
    }

    @Test
    void readsEsriJsonInFeetWithNumbersInQuotes() {
        upload.with("f", """
                {"geometryType": "esriGeometryPolyline", "spatialReference": {"wkid": "102658"}, "exceededTransferLimit": true, "features": [
                 {"attributes": {"OBJECTID": 7, "MaxMPH": "30", "DIR_TRAVEL": "T", "Lanes": NaN,}, "geometry": {"paths": [[["656166.667", "500000"], [656166.667, 505280]]]}}]}
                """);
        upload.read("network: {file: f}");
        assertThat(upload.warnings())
                .contains("perhaps columns: {speed: MaxMPH, oneWay: DIR_TRAVEL}", "only its first 1 features");
        Study study = upload.read("network: {file: f, columns: {speed: MaxMPH, oneWay: DIR_TRAVEL}}");
        Link mile = Upload.link(study, "7");
        assertThat(mile.minutes()).isCloseTo(2, within(1e-3));
        assertThat(mile.twoWay()).isFalse();
        assertThat(mile.from()).startsWith("-81_").isGreaterThan(mile.to());
    }

    @Test
    void readsTheLinesThatOgr2ogrMakesOfAnExtract() {
        Study study = upload.with(
                        "f",
                        Upload.geoJson(
                                "",
                                "{'osm_id': '1', 'highway': 'primary', 'other_tags': '\\'note\\'=>\\'a,b\\',\\'oneway\\'=>\\'yes\\',\\'bridge\\'=>\\'yes\\',\\'maxspeed\\'=>\\'30 mph\\''} LineString [[7, 43], [7, 43.01]]",
                                "{'osm_id': '2', 'highway': null, 'waterway': 'river'} LineString [[7, 43], [7.01, 43]]",
                                "{'osm_id': '3', 'highway': 'service', 'other_tags': '\\'access\\'=>\\'private\\''} LineString [[7, 43], [6.99, 43]]"))
                .read("network: {file: f}");
        assertThat(Upload.sketch(study)).containsExactly("1 7_43>7_43.01");
        assertThat(Upload.link(study, "1").kind()).isEqualTo("bridge");
        assertThat(Upload.link(study, "1").minutes()).isCloseTo(1.111 / 48.28 * 60, within(1e-2));
    }

    @Test
    void linesMayBeDrawnAgainstTheirNodesAndRepeatAnId() {
        Study study = upload.with(
                        "f",
                        Upload.geoJson(
                                "",
                                "{'id': 1, 'osmid': 1, 'u': 'a', 'v': 'b', 'oneway': true, 'SPEED_LIMIT': 35} LineString [[7, 43.01], [7, 43]]",
                                "{'id': 1, 'osmid': 2, 'u': 'b', 'v': 'c', 'name': ['High St', 'A1']} LineString [[7, 43.02], [7, 43.01]]"))
                .read("network: {file: f}");
        assertThat(Upload.sketch(study)).containsExactly("1 b>a", "1_2 b-c");
        assertThat(NetworkIndex.of(study).nodes().values())
                .extracting(node -> node.y)
                .containsExactly(43.0, 43.01, 43.02);
        assertThat(Upload.link(study, "1_2").name()).isEqualTo("High St;A1");
        assertThat(upload.warnings()).contains("repeat an id", "SPEED_LIMIT is read as km/h, and looks like miles");
    }

    @Test
    void readsTheAttributesThatArcGisPutsInADescription() {
        Study study = upload.with("f", """
                <kml xmlns="http://www.opengis.net/kml/2.2"><Placemark id="p"><name>7</name><description><![CDATA[<table>
                <tr bgcolor="#D4E4F3"> <td>NAME</td> <td>Mill &amp; Forge</td> </tr><tr><td>people</td><td>&lt;Null&gt;</td></tr></table>]]></description>
                <Point><coordinates> 7, 43, 0 </coordinates></Point></Placemark></kml>
                """).read("assets: [{file: f}]");
        assertThat(study.assets())
                .extracting(asset -> asset.id() + " " + asset.name())
                .containsExactly("p Mill & Forge");
    }

    @Test
    void refusesGeodatabasesAndBombs() throws IOException, SQLException {
        assertThat(new Upload().faults("network: {file: my roads.gdb}").get(0))
                .contains("ogr2ogr -f GPKG layers.gpkg 'my roads.gdb'");
        assertThat(refusal(zip(Map.of("r.gdb/a00000001.gdbtable", new byte[9]))))
                .contains("ogr2ogr -f GPKG layers.gpkg /vsizip/f/r.gdb");
        for (String member : List.of("doc.kml", "a.gpkg")) {
            assertThat(refusal(zip(Map.of(member, new byte[20 << 20])))).contains("unpacks to more than the limit");
        }
        try (SQLiteConnection database = (SQLiteConnection) DriverManager.getConnection("jdbc:sqlite::memory:");
                Statement statement = database.createStatement()) {
            database.deserialize("main", resource("town.gpkg.gz"));
            statement.executeUpdate("DROP TABLE roads; CREATE VIEW roads AS"
                    + " WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT i FROM n WHERE i < 0");
            assertThat(refusal(database.serialize("main"))).contains("limit of steps");
        }
    }

    private static String refusal(byte[] file) {
        return new Upload().with("f", file).faults("network: {file: f}").get(0);
    }

    @Test
    void aDamagedFileIsReadOrRefusedAndOneThatIsCutShortIsRefused() throws IOException {
        Map<String, byte[]> files = shapefile();
        files.put("town.zip", resource("town.shp.zip"));
        files.put("town.gpkg", resource("town.gpkg.gz"));
        Random random = new Random(14);
        for (String name : List.of("roads.shp", "roads.dbf", "roads.prj", "town.zip", "town.gpkg")) {
            String study = "network: {file: " + (name.startsWith("town") ? name : "roads.shp") + "}";
            for (int trial = 0; trial < 30; trial++) {
                byte[] damaged = files.get(name).clone();
                for (int i = 0; i < 1 + damaged.length / 300; i++) {
                    damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
                }
                Upload each = with(files, name, damaged);
                assertThat(catchThrowable(() -> each.read(study)))
                        .as(name + " " + trial)
                        .satisfiesAnyOf(
                                thrown -> assertThat(thrown).isNull(),
                                thrown -> assertThat(thrown).isInstanceOf(InvalidInputException.class));
            }
            if (!name.endsWith(".prj")) {
                assertThat(with(files, name, Arrays.copyOf(files.get(name), files.get(name).length / 2))
                                .faults(study))
                        .hasSize(1);
            }
        }
    }

    private static Upload with(Map<String, byte[]> files, String changed, byte[] content) {
        Upload upload = new Upload();
        files.forEach((name, bytes) -> upload.with(name, name.equals(changed) ? content : bytes));
        return upload;
    }
}
