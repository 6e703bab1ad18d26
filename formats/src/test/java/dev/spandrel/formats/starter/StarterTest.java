package dev.spandrel.formats.starter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.study.Asset;
import dev.spandrel.contracts.study.Provenance;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.formats.FileSource.Content;
import dev.spandrel.formats.Reading;
import dev.spandrel.formats.internal.raster.GeoTiffWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;

class StarterTest {
    private static final Path TOWN = Path.of(System.getProperty("spandrel.home"), "examples/alderford");

    private static Content extract(String name) throws IOException {
        return new Content(name, Files.readAllBytes(TOWN.resolve("alderford.osm")));
    }

    private static Asset named(Study study, String name) {
        return study.assets().stream()
                .filter(asset -> name.equals(asset.name()))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void figuresFollowEachAssetsSize() throws IOException {
        Study study =
                Starter.around(List.of(extract("town.osm")), new Reading()).study();
        Asset culvert = named(study, "Hill Road bridge over Hill Brook");
        Asset crossing = named(study, "Town Bridge");
        // 140 m by 16 m, against 10 m by 9 m.
        assertThat(crossing.collapse().cost().mean() / culvert.collapse().cost().mean())
                .isBetween(24.0, 26.0);
        assertThat(crossing.collapse().closedDays().mean())
                .isGreaterThan(4 * culvert.collapse().closedDays().mean());
        assertThat(crossing.occupants().mean())
                .isGreaterThan(20 * culvert.occupants().mean());
        assertThat(study.assets())
                .filteredOn(asset -> "hospital".equals(asset.type()))
                .singleElement()
                .satisfies(hospital -> assertThat(hospital.squareMetres()).isBetween(9500.0, 9700.0));
        assertThat(study.assets()).allMatch(asset -> asset.name() != null);
    }

    @ParameterizedTest
    @CsvSource({"rp100.tif", "depth.tif", "pga_475yr.tif", "''"})
    void everyFigureThatItWritesHasASource(String map) throws IOException {
        List<Content> files = new ArrayList<>(List.of(extract("town.osm")));
        if (!map.isEmpty()) {
            files.add(new Content(map, GeoTiffWriter.write(new Envelope(-31, -30, 45, 46), 2, 2, (column, row) -> 1)));
        }
        Study study = Starter.around(files, new Reading()).study();
        List<String> figures = new ArrayList<>();
        for (String section :
                List.of("settings", "demand", "journeys", "assetTypes", "threats", "capRules", "measures")) {
            collect(section, study.document().path(section), figures);
        }
        Provenance provenance = Provenance.of(study);
        assertThat(figures)
                .hasSizeGreaterThan(30)
                .filteredOn(path -> provenance.origin(path).source() == null)
                .as("only a return period that a file's name gave")
                .hasSize(map.matches(".*[0-9].*") ? 1 : 0)
                .allMatch(path -> path.endsWith("returnPeriod"));
        assertThat(provenance.warnings()).isEmpty();
    }

    private static void collect(String path, JsonNode node, List<String> figures) {
        if (node.isNumber() || path.endsWith(".curve")) {
            figures.add(path);
        } else if (node.isArray()) {
            for (int i = 0; i < node.size(); i++) {
                collect(path + "[" + node.path(i).path("id").asText(String.valueOf(i)) + "]", node.path(i), figures);
            }
        } else {
            node.properties().forEach(entry -> collect(path + "." + entry.getKey(), entry.getValue(), figures));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "São Roque-latest.osm, sao-roque",
        "map.osm, alderford",
        "map (2).osm, alderford",
        "東京.osm, study-45.1n-30.2w"
    })
    void theIdSaysWhereItIs(String file, String id) throws IOException {
        Reading reading = new Reading();
        Starter.around(List.of(extract(file)), reading);
        assertThat(reading.studyId()).isEqualTo(id);
    }

    @Test
    void aFewCountsSetTheGeneratedTripsAndManyReplaceThem() {
        for (String second : List.of("", "900")) {
            Content links = new Content(
                    "links.csv", ("id,from,to,dailyTraffic\n1,a,b,500\n2,b,c," + second + "\n").getBytes(UTF_8));
            assertThat(Starter.around(List.of(links), new Reading())
                                    .study()
                                    .demand()
                                    .generate()
                            != null)
                    .isEqualTo(second.isEmpty());
        }
    }
}
