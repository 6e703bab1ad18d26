package dev.spandrel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spandrel.formats.study.StudyFiles;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TownsTest {
    private static final String HELD = """
            name: Map
            network: {nodes: [{id: 1, lon: 7.42, lat: 43.73}], links: [{id: a, from: 1, to: 2}, {id: b, from: 2, to: 3}]}
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {name: Map, network: {nodes: [{id: 1, lon: 15.6, lat: 48.4}], links: [{id: a, from: 1, to: 2}]}}          | true
            {name: Renamed, network: {nodes: [{id: 8, lon: 7.421, lat: 43.731}], links: [{id: z, from: 8, to: 9}]}}   | false
            {name: Map, network: {links: [{id: a, from: west, to: east}]}}                                            | true
            {name: Renamed, network: {links: [{id: a, from: 1, to: 2}, {id: new, from: 2, to: 4}]}}                   | false
            {name: A tower, assets: [{id: tower}]}                                                                    | true
            """)
    void tellsAnotherPlaceFromANewVersion(String loaded, boolean differs) {
        assertThat(Towns.differ(
                        StudyFiles.parse(HELD).document(),
                        StudyFiles.parse(loaded).document()))
                .isEqualTo(differs);
    }
}
