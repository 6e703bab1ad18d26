package dev.spandrel.gateway.readings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spandrel.contracts.study.Study;
import dev.spandrel.formats.study.StudyFiles;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SensorWatchTest {
    private static final Instant NOON = Instant.parse("2027-03-01T12:00:00Z");

    private final SensorWatch watch = new SensorWatch("s", "lineage", Duration.ofHours(1));
    private final Study study = StudyFiles.parse(IntStream.range(0, 300)
            .mapToObj(i -> "{id: s" + i + ", asset: a" + (i == 7 ? ", measures: load}" : "}"))
            .collect(Collectors.joining(
                    ",",
                    "assets: [{id: a}]\nsensorStates: [{id: s1, value: 1}, {id: s2, value: 1}, {id: s99, value: 1}]\nsensors: [",
                    "]")));

    @Test
    void looksAtAllAtFirstAndThenAtWhatARevisionChanged() {
        assertThat(watch.due(study, NOON).states()).hasSize(300);
        assertThat(watch.due(study, NOON).isEmpty()).isTrue();
        Study changed = StudyFiles.change(study, """
                sensors: [{id: s5, unit: m}, {id: s6, remove: true}]
                sensorStates: [{id: s0, value: 1}, {id: s2, value: 2}, {id: s99, remove: true}]""");
        assertThat(watch.due(changed, NOON).states()).containsExactly("s0", "s2", "s5", "s6", "s99");
        watch.lookAgain();
        assertThat(watch.due(changed, NOON).states()).hasSize(299);
    }

    @Test
    void looksAtEachSensorOnceAMinuteAndAtLoadsAtMidnight() {
        Instant start = Instant.parse("2027-03-01T23:58:59Z");
        watch.due(study, start);
        List<String> seen = new ArrayList<>();
        for (int second = 3; second <= 60; second += 3) {
            seen.addAll(watch.due(study, start.plusSeconds(second)).states());
        }
        assertThat(seen).hasSize(300).doesNotHaveDuplicates();
        assertThat(watch.due(study, start.plusSeconds(61)).days())
                .contains("s7")
                .hasSizeLessThan(7);
    }
}
