package dev.spandrel.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.spandrel.contracts.study.Demand;
import dev.spandrel.contracts.study.Link;
import dev.spandrel.contracts.study.Location;
import dev.spandrel.contracts.study.Node;
import dev.spandrel.contracts.study.Study;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TntpTest {
    private static final String NETWORK = """
            <NUMBER OF LINKS> 7
            <FIRST THRU NODE> 2
            <END OF METADATA>
            ~\tinit_node\tterm_node\tcapacity\tlength\tfree_flow_time\tb\t;
            \t1\t2\t900\t1\t0\t0.15\t;
            \t2\t3\t900\t1\t4\t0.15\t;
            \t3\t2\t900\t1\t5\t0.15\t;
            \t2\t3\t900\t1\t6\t0.15\t;
              3   4  900 1   2.5 0.15
            \t4\t5\t900\t1\tinf\t0.15\t;
            \t4\t6\t900\t1\t\t0.15\t;
            """;

    private final Upload upload = new Upload().with("net", NETWORK);

    @Test
    void pairsOppositeRowsAndKeepsParallelOnes() {
        Study study = upload.read("network: {file: net}");
        assertThat(Upload.sketch(study)).containsExactly("1-2 1>2", "2-3 2-3", "2-3#2 2>3", "3-4 3>4");
        assertThat(study.network().links())
                .extracting(Link::minutes, Link::minutesBack, Link::kind)
                .startsWith(tuple(0.0, 0.0, "connector"), tuple(4.0, 5.0, "road"), tuple(6.0, 6.0, "road"));
        assertThat(study.network().nodes())
                .filteredOn(node -> !node.through())
                .extracting(Node::id)
                .containsExactly("1");
        assertThat(upload.warnings())
                .isEqualTo("net: 2 rows with an infinite or empty time are left out, the first on line 10");
    }

    @Test
    void takesATimeUnitAndChangesBesideTheFile() {
        Study study = upload.read(
                "network: {file: net, timeUnit: hours, links: [{id: 3-4, closed: true}, {id: 1-2, remove: true}]}");
        assertThat(study.network().links())
                .extracting(Link::minutes, Link::closed)
                .containsExactly(tuple(240.0, false), tuple(360.0, false), tuple(150.0, true));
    }

    @Test
    void warnsOfHoursAndOfNoFirstThroughNode() {
        upload.with("hours", "<NUMBER OF LINKS> 2\n1 2 900 12 0.2 ;\n").read("network: {file: hours}");
        assertThat(upload.warnings())
                .contains("look like hours", "no FIRST THRU NODE", "states 2 links but has 1 rows");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Node X Y ;\\n2 -96.77 43.61 ;\\n3 -96.71 43.60 ; | true  | -96.77
            node\tlat\tlon\\n2\t43.61\t-96.77\\n3\t43.6\t-96.7 | true  | -96.77
            2 0.5 1.2\\n3 2.1 0.3                            | false | 0.5
            Node X Y\\n2 690309 1976022\\n3 683649 1973025    | false | 690309
            """)
    void tellsDegreesFromAPlane(String nodes, boolean degrees, double x) {
        Study study = upload.with("nodes", nodes.replace("\\n", "\n")).read("network: {file: net, nodesFile: nodes}");
        Location location = study.network().nodes().get(1).location();
        assertThat(location.inDegrees()).isEqualTo(degrees);
        assertThat(location.point().x()).isEqualTo(x);
    }

    @Test
    void placesPlaneNodesByTheirCoordinateSystem() {
        // In UTM zone 16 north, easting 500,000 is the central meridian.
        Study study = upload.with("nodes", "2 500000 4600000\n3 500100 4600000\n")
                .read("network: {file: net, nodesFile: nodes, crs: 32616}");
        assertThat(study.network().nodes().get(1).lon()).isEqualTo(-87);
    }

    @Test
    void readsTripsWithoutZerosOrThoseWithinAZone() {
        upload.with(
                "trips",
                "<TOTAL OD FLOW> 19\n~ a comment\nOrigin 1\n 1 : 7; 2 : 0.0; 3 : 10;\nOrigin 2\n\nOrigin\t3\n4:2;");
        assertThat(upload.read("network: {file: net}\ndemand: {file: trips, scale: 10}")
                        .demand())
                .isEqualTo(new Demand(List.of(new Demand.Row("1", "3", 10), new Demand.Row("3", "4", 2)), 10));
    }

    @Test
    void namesTheLineOfEachBadCell() {
        upload.with("bad", NETWORK.replace("\t4\t0.15", "\tfour\t0.15").replace("\t6\t0.15", "\t-6\t0.15"));
        assertThat(upload.faults("network: {file: bad}"))
                .containsExactly(
                        "bad:6: free_flow_time: must be a number, not \"four\"",
                        "bad:8: free_flow_time: must be 0 or more, not -6");
    }

    @Test
    void refusesAnOptionThatDoesNotApplyAndAFileOfAnotherKind() {
        assertThat(upload.faults("network: {file: net, speedUnit: mph}"))
                .singleElement()
                .asString()
                .contains("network.speedUnit: unknown key");
        assertThat(new Upload().with("net", NETWORK).faults("demand: {file: net}"))
                .containsExactly("net:1: is a TNTP network, not demand");
    }
}
