package dev.spandrel.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spandrel.contracts.study.Link;
import dev.spandrel.contracts.study.RoadClosure;
import dev.spandrel.contracts.study.Study;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WzdxTest {
    //   a ==north1==> b ==north2==> c --bend-- d
    //   e <=========south========== f     (12 m east)     cross runs east from b
    private final Study roads = StudyFiles.parse("""
            network:
              nodes:
                - {id: a, lon: -93, lat: 41}
                - {id: b, lon: -93, lat: 41.002}
                - {id: c, lon: -93, lat: 41.004}
                - {id: d, lon: -93.004, lat: 41.007}
                - {id: e, lon: -92.99985, lat: 41}
                - {id: f, lon: -92.99985, lat: 41.004}
                - {id: g, lon: -92.99, lat: 41.002}
              links:
                - {id: north1, from: a, to: b, twoWay: false}
                - {id: north2, from: b, to: c, twoWay: false}
                - {id: bend, from: d, to: c}
                - {id: south, from: f, to: e, twoWay: false}
                - {id: cross, from: b, to: g}
            """);
    private final Upload upload = new Upload();

    private static String feed(String type, String impact, String geometry) {
        return Upload.geoJson(
                "'feed_info': {'publisher': 'DOT'}, ",
                "{'core_details': {'event_type': '" + type
                        + "', 'road_names': ['I-1'], 'direction': 'northbound'}, 'vehicle_impact': '" + impact
                        + "', 'start_date': '2027-03-01T00:00:00Z', 'end_date': '2027-03-02 01:00:00+0100'} "
                        + geometry);
    }

    private static String closing(String geometry) {
        return feed("work-zone", "all-lanes-closed", geometry);
    }

    private static List<String> closed(Study study, String time) {
        return study.at(Instant.parse(time)).network().links().stream()
                .filter(Link::closed)
                .map(Link::id)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LineString [[-92.9999, 41], [-92.9999, 41.0041]]       | north1 north2
            LineString [[-93, 41.003], [-93, 41.001]]              | south
            LineString [[-93, 41.0005], [-93, 41.0007]]            | north1
            MultiPoint [[-93, 41.001], [-93.002, 41.0055]]         | bend north1 north2
            """)
    void closesTheLinksUnderAnEventInItsDirectionAndForItsTime(String geometry, String links) {
        Study study = upload.change(roads, closing(geometry));
        assertThat(closed(study, "2027-03-01T12:00:00Z")).containsExactly(links.split(" "));
        assertThat(closed(study, "2027-02-28T12:00:00Z")).isEmpty();
        assertThat(closed(study, "2027-03-02T00:00:00Z")).isEmpty();
    }

    @Test
    void onlyAFullClosureClosesAndTheNextFeedReopens() {
        String line = "LineString [[-93, 41], [-93, 41.002]]";
        Study own = upload.change(roads, "roadClosures: [{id: own, links: [cross]}]");
        Study study = upload.change(upload.change(own, closing(line)), closing(line));
        assertThat(study.roadClosures()).extracting(RoadClosure::name).containsExactly("I-1 northbound", null);
        for (String next :
                List.of(feed("work-zone", "some-lanes-closed", line), feed("detour", "all-lanes-closed", line))) {
            assertThat(upload.change(study, next).roadClosures()).isEqualTo(own.roadClosures());
            assertThat(upload.change(own, next).roadClosures()).isEqualTo(own.roadClosures());
        }
    }

    @Test
    void reportsAClosureThatLiesOnNoLink() {
        assertThat(upload.change(roads, closing("LineString [[-90, 41], [-90, 41.002]]"))
                        .roadClosures())
                .isEmpty();
        assertThat(upload.warnings()).contains("full closures that lie on no link: 1");
    }
}
