package dev.spandrel.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.protobuf.ByteString;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import dev.spandrel.contracts.study.Asset;
import dev.spandrel.contracts.study.Network;
import dev.spandrel.contracts.study.Study;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OsmTest {
    private static final String STUDY = "network: {file: map}\nassets: [{file: map}]";

    private final Upload upload = new Upload();

    /** Nodes 1 to 9 run north, 111 m apart, and 21 to 23 make a triangle beside the first two. */
    private static String extract(String... elements) {
        String nodes = IntStream.rangeClosed(1, 9)
                .mapToObj(id -> "<node id='" + id + "' lat='43.00" + id + "' lon='7'/>\n")
                .collect(Collectors.joining());
        return "<?xml version='1.0' encoding='UTF-8'?>\n<osm version='0.6'>\n" + nodes
                + "<node id='21' lat='43.001' lon='7.0002'/><node id='22' lat='43.0015' lon='7.0002'/><node id='23' lat='43.001' lon='7.002'/>\n"
                + String.join("\n", elements) + "\n</osm>";
    }

    private static String way(int id, String nodes, String tags) {
        return "<way id='" + id + "'>" + nodes.replaceAll("(\\d+)", "<nd ref='$1'/>") + tags(tags) + "</way>";
    }

    private static String tags(String tags) {
        return tags.replaceAll("([\\w:]+)=([^,]*),?", "<tag k='$1' v='$2'/>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            highway=residential                            | 1-2 | road   | 30
            highway=primary_link,oneway=yes,maxspeed=50    | 1>2 | road   | 50
            highway=primary,oneway=true,maxspeed=90;30     | 1>2 | road   | 30
            highway=primary,oneway=1,maxspeed=signals      | 1>2 | road   | 60
            highway=primary,oneway=-1,maxspeed=25 mph      | 2>1 | road   | 40.2336
            highway=tertiary,junction=roundabout           | 1>2 | road   | 40
            highway=motorway,bridge=viaduct                | 1>2 | bridge | 100
            highway=motorway,oneway=no,bridge=no,tunnel=yes | 1-2 | tunnel | 100
            highway=service,tunnel=building_passage        | 1-2 | road   | 15
            highway=service,access=no,motor_vehicle=yes    | 1-2 | road   | 15
            highway=service,vehicle=no,motorcar=destination | 1-2 | road  | 15
            highway=service,oneway=yes,oneway:motorcar=no  | 1-2 | road   | 15
            highway=service,oneway=no,oneway:vehicle=-1    | 2>1 | road   | 15
            highway=service,motor_vehicle:backward=no      | 1>2 | road   | 15
            route=ferry,motorcar=designated                | 1-2 | ferry  | 15
            route=ferry,ferry=primary,duration=soon        | 1-2 | ferry  | 15
            route=ferry,motor_vehicle=yes                  | 1-2 | ferry  | 15
            """)
    void readsTags(String tags, String ends, String kind, double kph) {
        Study study = upload.with("map", extract(way(5, "1 2", tags))).read(STUDY);
        assertThat(Upload.sketch(study)).containsExactly("w5 " + ends);
        assertThat(Upload.link(study, "w5").kind()).isEqualTo(kind);
        assertThat(Upload.link(study, "w5").minutes()).isCloseTo(0.11109 / kph * 60, withinPercentage(0.01));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "highway=footway",
                "highway=track",
                "highway=construction",
                "highway=service,access=private",
                "highway=service,access=yes,vehicle=no",
                "highway=service,motor_vehicle=yes,motorcar=no",
                "highway=service,motor_vehicle=agricultural;forestry",
                "highway=service,vehicle=delivery",
                "highway=service,access=no,motorcar=unknown",
                "route=ferry,access=yes",
                "route=ferry,motor_vehicle=yes,motorcar=no",
                "route=ferry",
                "highway=service,area=yes"
            })
    void leavesOutWhatCarsDoNotUse(String tags) {
        assertThat(upload.with("map", extract(way(5, "1 2", tags))).faults(STUDY))
                .containsExactly("map:1: has no roads");
    }

    @Test
    void cutsWaysAtJunctionsAndBreaksThemAtMissingNodes() {
        upload.with(
                "map",
                extract(
                        way(1, "1 2 3 4 404 6 7", "highway=primary"),
                        way(2, "3 23", "highway=service"),
                        way(3, "2 21", "highway=footway"),
                        way(4, "7 6", "highway=primary"),
                        way(5, "8 9", "highway=primary").replace("<way", "<way action='delete'")));
        Study study = upload.read("network: {file: map, speeds: {service: 20}}");
        assertThat(Upload.sketch(study)).containsExactly("w1 1-3", "w1#2 3-4", "w1#3 6-7", "w2 3-23");
        assertThat(Upload.link(study, "w1").geometry().points()).hasSize(3);
        assertThat(upload.warnings())
                .contains(
                        "1 nodes of its roads are not in the file", "speeds: {primary: 60, service: 20}", "duplicates");
    }

    @Test
    void makesAssetsOfPointsAreasAndRelations() {
        upload.with(
                "map",
                extract(
                        "<node id='30' lat='43.0011' lon='7.0004'>" + tags("amenity=hospital") + "</node>",
                        "<node id='31' lat='43.005' lon='7'>" + tags("amenity=fire_station,name=Caserne &amp; Co")
                                + "</node>",
                        way(1, "1 2", "highway=primary"),
                        way(2, "21 22 23 21", "amenity=hospital,name=General"),
                        way(3, "21 22 23 21", ""),
                        "<relation id='4'><member type='way' ref='3' role='outer'/>" + tags("amenity=school")
                                + "</relation>"));
        assertThat(upload.read(STUDY).assets())
                .extracting(Asset::id, Asset::type, Asset::name, Asset::links)
                .containsExactly(
                        tuple("n31", "fire-station", "Caserne & Co", null),
                        tuple("r4", "school", "School", List.of("w1")),
                        tuple("w2", "hospital", "General", List.of("w1")));
    }

    @ParameterizedTest
    @CsvSource({
        "20,20",
        "00:20,20",
        "1:05,65",
        "100:00,6000",
        "01:30:30,90.5",
        "PT1H30M,90",
        "P1DT2H,1560",
        "PT022506,145.1",
        "45 min,45",
        "1h30,90",
        "1.5 hours,90"
    })
    void aFerryTakesItsDurationOverAllItsPieces(String duration, double minutes) {
        String ferry = way(1, "1 2 4", "route=ferry,motorcar=yes,maxspeed=5,duration=" + duration);
        Study study = upload.with("map", extract(ferry, way(2, "2 21", "highway=service")))
                .read(STUDY);
        assertThat(Upload.link(study, "w1").minutes()).isCloseTo(minutes / 3, withinPercentage(0.01));
        assertThat(Upload.link(study, "w1#2").minutes()).isCloseTo(minutes * 2 / 3, withinPercentage(0.01));
    }

    @Test
    void aRouteSharesItsDurationAmongItsWays() {
        String route = "<relation id='9'><member type='way' ref='1'/><member type='way' ref='2'/>"
                + tags("route=ferry,duration=0:30") + "</relation>";
        String ferry = "route=ferry,motorcar=yes";
        Study study = upload.with("map", extract(way(1, "1 2", ferry), way(2, "2 4", ferry), route))
                .read(STUDY);
        assertThat(Upload.link(study, "w2").minutes()).isCloseTo(20, withinPercentage(0.01));
    }

    @Test
    void aTunnelDoesNotMeetTheRoadAboveItAndIsOneNamedAsset() {
        upload.with(
                "map",
                extract(
                        way(9, "1 2 3", "highway=primary,tunnel=yes,name=Ring"),
                        way(10, "3 4", "highway=primary,tunnel=yes,name=Ring,tunnel:name=Rocher"),
                        way(11, "21 2 22", "highway=primary"),
                        way(12, "4 5", "highway=primary")));
        Study study = upload.read(STUDY + "\nassetTypes: [{id: tunnel}]");
        assertThat(Upload.sketch(study))
                .containsExactly("w10 3-4", "w11 21-2", "w11#2 2-22", "w12 4-5", "w9 1-2_layer-1", "w9#2 2_layer-1-3");
        assertThat(study.assets())
                .extracting(Asset::id, Asset::name, Asset::links)
                .containsExactly(tuple("link:w9", "Rocher tunnel", List.of("w9", "w9#2", "w10")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hospital | 7.0004 | name=CHPG        | name=General        | General
            hospital | 7.0004 | name=General     |                     | General
            hospital | 7.0000 | name=Hôpital Sud | name=hopital sud    | hopital sud
            hospital | 7.0000 | name=Clinic      | name=General        | Clinic;General
            school   | 7.0004 | name=St Mary     | name=St Mary School | St Mary School
            school   | 7.0004 | name=Infants     | name=Juniors        | Infants;Juniors
            """)
    void aPointAndAnOutlineOfOnePlaceAreOneAsset(String type, String lon, String point, String outline, String names) {
        String amenity = "amenity=" + type + ",";
        upload.with(
                "map",
                extract(
                        "<node id='30' lat='43.0011' lon='" + lon + "'>" + tags(amenity + point) + "</node>",
                        way(2, "21 22 23 21", amenity + (outline == null ? "" : outline))));
        assertThat(upload.read("assets: [{file: map}]").assets())
                .extracting(Asset::name)
                .containsExactly(names.split(";", -1));
    }

    @Test
    void refusesWhatOverpassCutShort() {
        String road = way(1, "1 2", "highway=primary");
        String remark = "<remark> runtime error: Query timed out in \"print\" at line 3 after 26 seconds. </remark>";
        assertThat(new Upload().with("map", extract(road, remark)).faults(STUDY).get(0))
                .contains("map:14", "remark", "Overpass cut this file short", "Query timed out");
        assertThat(Upload.sketch(upload.with("map", extract(road, "<remark>runtime remark: all is well</remark>"))
                        .read(STUDY)))
                .containsExactly("w1 1-2");
        assertThat(new Upload()
                        .with("map", "{\"osm3s\": {}, \"elements\": []}")
                        .faults(STUDY)
                        .get(0))
                .contains("Overpass JSON, which is not read");
    }

    @Test
    void readsEveryEncodingAlike() throws IOException {
        byte[] xml = extract(way(5, "1 2 3", "highway=primary")).getBytes(UTF_8);
        ByteArrayOutputStream bzip = new ByteArrayOutputStream();
        try (OutputStream out = new BZip2CompressorOutputStream(bzip)) {
            out.write(xml);
        }
        Network plain = upload.with("map", xml).read(STUDY).network();
        for (byte[] bytes : List.of(Upload.gzip(xml), bzip.toByteArray(), pbf())) {
            assertThat(new Upload().with("map", bytes).read(STUDY).network()).isEqualTo(plain);
            assertThat(new Upload()
                            .with("map", Arrays.copyOf(bytes, bytes.length - 12))
                            .faults(STUDY))
                    .as("cut off")
                    .isNotEmpty();
        }
    }

    private static byte[] pbf() throws IOException {
        Osmformat.PrimitiveBlock.Builder block = Osmformat.PrimitiveBlock.newBuilder();
        Stream.of("", "highway", "primary").map(ByteString::copyFromUtf8).forEach(block.getStringtableBuilder()::addS);
        block.addPrimitivegroupBuilder()
                .getDenseBuilder()
                .addAllId(List.of(1L, 1L, 1L))
                .addAllLat(List.of(430_010_000L, 10_000L, 10_000L))
                .addAllLon(List.of(70_000_000L, 0L, 0L));
        block.addPrimitivegroupBuilder()
                .addWaysBuilder()
                .setId(5)
                .addKeys(1)
                .addVals(2)
                .addAllRefs(List.of(1L, 1L, 1L));
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        for (String type : List.of("OSMHeader", "OSMData")) {
            ByteArrayOutputStream packed = new ByteArrayOutputStream();
            try (OutputStream out = new DeflaterOutputStream(packed)) {
                out.write(type.equals("OSMData") ? block.build().toByteArray() : new byte[0]);
            }
            byte[] blob = Fileformat.Blob.newBuilder()
                    .setZlibData(ByteString.copyFrom(packed.toByteArray()))
                    .build()
                    .toByteArray();
            byte[] header = Fileformat.BlobHeader.newBuilder()
                    .setType(type)
                    .setDatasize(blob.length)
                    .build()
                    .toByteArray();
            new DataOutputStream(file).writeInt(header.length);
            file.writeBytes(header);
            file.writeBytes(blob);
        }
        return file.toByteArray();
    }

    @Test
    void keepsToItsLimits() {
        byte[] swollen = Upload.gzip(extract("<a/>".repeat(4_000_000)).getBytes(UTF_8));
        assertThat(upload.with("map", swollen).faults("network: {file: map}").get(0))
                .contains("unpacks to more than the limit");
        assertThat(new Upload()
                        .with("map", extract("<a>".repeat(100)))
                        .faults(STUDY)
                        .get(0))
                .contains("nested deeper");
    }

    @Test
    void anUnnamedHospitalIsOnePlaceWithItsFloorAreaAndItsStreet() {
        Study study = upload.with(
                        "map",
                        extract(
                                "<node id='31' lat='43.0022' lon='7.0005'>" + tags("amenity=hospital") + "</node>",
                                "<node id='32' lat='43.008' lon='7.0001'>" + tags("amenity=hospital") + "</node>",
                                way(1, "1 2 9", "highway=primary,name=Mill Lane"),
                                way(2, "21 22 23 21", "amenity=hospital,building=yes,building:levels=3"),
                                way(3, "5 6", "railway=station,name=Mill Lane")))
                .read(STUDY);
        assertThat(study.assets()).extracting(Asset::id).containsExactly("n32", "w2", "w3");
        assertThat(study.assets())
                .extracting(Asset::name)
                .containsExactly("Hospital near Mill Lane", "Hospital near Mill Lane", "Mill Lane station");
        assertThat(study.assets().get(0).squareMetres()).isNull();
        // Half of 55.5 m by 146.8 m, on three floors.
        assertThat(study.assets().get(1).squareMetres()).isCloseTo(12_230, within(20.0));
    }

    @Test
    void bridgesAreNamedByTheirRiversAndSideRoadsByTheirStreets() {
        Study study = upload.with(
                        "map",
                        extract(
                                "<node id='31' lat='43.0025' lon='6.999'/><node id='32' lat='43.0025' lon='7.001'/>",
                                way(1, "1 2", "highway=primary,name=Mill Lane"),
                                way(2, "2 3", "highway=primary,name=Mill Lane,bridge=yes,lanes=4"),
                                way(3, "1 21", "highway=service,lanes=2;3"),
                                way(4, "21 23", "highway=residential"),
                                way(5, "31 32", "waterway=river,name=Alder")))
                .read(STUDY);
        assertThat(study.network().links())
                .extracting(link -> link.name() + " " + link.lanes())
                .containsExactly(
                        "Mill Lane null",
                        "Mill Lane bridge over Alder 4.0",
                        "Service road off Mill Lane null",
                        "Road near Mill Lane null");
    }
}
