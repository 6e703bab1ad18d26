package dev.spandrel.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.spandrel.contracts.study.Demand;
import dev.spandrel.contracts.study.Link;
import dev.spandrel.contracts.study.Node;
import dev.spandrel.contracts.study.Point;
import dev.spandrel.contracts.study.Study;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GmnsTest {
    // A thousandth of a degree of latitude is 111.1 m here.
    private static final String NODES = """
            \uFEFFnode_id,x_coord,y_coord,zone_id,node_type
            0,-84,43.000,10,centroid
            1.0,-84,43.001,10,
            2,-84,43.002,20,
            n 3,-84,43.003,,
            """;
    private static final String STUDY = "network: {file: link.csv}";

    private final Upload upload = new Upload().with("node.csv", NODES);

    @Test
    void readsDirectionsUsesAndHeadersThatAreCutShort() {
        Study study = upload.with("link.csv", """
                        link_id,from_node_,to_node_id,directed,dir_flag,length,free_speed,allowed_us,facility_t
                        0 1,0.0,1,,-1,111,60,walk;auto,
                        1 0,1,0,1,1,111,30,ALL,
                        b,1,2,FALSE,1,111,NULL,,residential
                        c,2,n 3,TRUE,0,111,60,,
                        path,0,2,0,0,222,5,"WALK, BIKE",
                        tube,0,2,0,0,222,,,subway
                        """).read(STUDY);
        assertThat(Upload.sketch(study)).containsExactly("0 1 0-1", "b 1-2", "c 2>n 3");
        assertThat(List.of(
                        Upload.link(study, "0 1").minutes(),
                        Upload.link(study, "0 1").minutesBack(),
                        Upload.link(study, "b").minutes()))
                .containsExactly(0.111, 0.222, 0.222);
        assertThat(study.network().nodes().get(0)).isEqualTo(new Node("0", -84.0, 43.0, null, null, false));
        assertThat(upload.warnings())
                .contains("2 links that are not for auto", "assumed speedUnit: kph", "speeds: {residential: 30}");
        assertThat(Upload.sketch(upload.read("network: {file: link.csv, uses: bike}")))
                .contains("path 0-2");
    }

    @Test
    void believesTheCoordinatesOverTheConfiguration() {
        upload.with("config.csv", "dataset_name,long_length,speed,crs\nx,mile,mph,4326\n")
                .with("link.csv", "link_id,from_node_id,to_node_id,length,free_speed\na,1,2,364.5,25\n");
        assertThat(Upload.link(upload.read(STUDY), "a").minutes()).isCloseTo(364.5 / 5280 / 25 * 60, within(1e-12));
        assertThat(upload.warnings()).contains("said to be in miles", "read as feet");
        assertThat(Upload.link(upload.read("network: {file: link.csv, lengthUnit: miles}"), "a")
                        .minutes())
                .isCloseTo(874.8, within(1e-9));
    }

    @Test
    void takesSharedGeometryAndUndoesMercatorLengths() {
        upload.with("geometry.csv", "geometry_id,geometry\n7,\"LINESTRING(-84 43.002,-84 43.0015,-84 43.001)\"\n")
                .with("link.csv", "link_id,from_node_id,to_node_id,geometry_id,length,free_speed\na,1,2,7,152,60\n");
        Link link = Upload.link(upload.read(STUDY), "a");
        assertThat(link.geometry().points()).extracting(Point::y).containsExactly(43.001, 43.0015, 43.002);
        assertThat(link.minutes()).isCloseTo(0.1111, within(1e-4));
        assertThat(upload.warnings()).contains("Web Mercator");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            o_zone_id,d_zone_id,volume/10,20,5/10,10,3 | 0 | 2
            orig_taz,dest_taz,total/1,2,5              | 1 | 2
            o_node_id,d_node_id,volume/2.0,1,5         | 2 | 1
            """)
    void demandRefersToZonesOrNodes(String demand, String from, String to) {
        upload.with("link.csv", "link_id,from_node_id,to_node_id,VDF_fftt1\na,0,1,6\nb,1,2,4\n")
                .with("demand.csv", demand.replace('/', '\n'));
        Study study = upload.read(STUDY + "\ndemand: {file: demand.csv}");
        assertThat(study.demand().rows()).containsExactly(new Demand.Row(from, to, 5));
        assertThat(study.network().links()).extracting(Link::minutes).containsExactly(6.0, 4.0);
    }

    @Test
    void reportsEveryBadRow() {
        upload.with(
                "link.csv", "link_id,from_node_id,to_node_id,length\na,1,2,111\na,2,1,111\nb,1,9,111\nc,0,1,long\n");
        assertThat(upload.faults(STUDY))
                .containsExactly(
                        "link.csv:3: link_id: duplicate id a; it is first used on line 2",
                        "link.csv:4: to_node_id: unknown node 9",
                        "link.csv:5: length: must be a number, not \"long\"");
    }
}
