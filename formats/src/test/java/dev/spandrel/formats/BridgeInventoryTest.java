package dev.spandrel.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.spandrel.contracts.study.Asset;
import dev.spandrel.contracts.study.Location;
import dev.spandrel.contracts.study.Point;
import dev.spandrel.contracts.study.Study;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BridgeInventoryTest {
    private static final String HEADER =
            "STATE_CODE_001,STRUCTURE_NUMBER_008,RECORD_TYPE_005A,FEATURES_DESC_006A,FACILITY_CARRIED_007,"
                    + "LAT_016,LONG_017,DETOUR_KILOS_019,ADT_029,OPEN_CLOSED_POSTED_041,STRUCTURE_LEN_MT_049,DECK_WIDTH_MT_052,DECK_COND_058,"
                    + "CULVERT_COND_062\n";
    private static final String ROW =
            "02,    0176,1,'MILL'S CREEK, EAST  ','O'HARA RD',55212367,131422649,10,2400,A,100,8,4,N\n";
    private static final String STUDY = "assets: [{file: nbi.txt}]";

    private final Upload upload = new Upload();

    private Asset bridge(String row) {
        return upload.with("nbi.txt", HEADER + row).read(STUDY).assets().get(0);
    }

    @Test
    void unpacksARowAndSaysWhatItAssumes() {
        Asset bridge = bridge(ROW);
        assertThat(List.of(bridge.id(), bridge.name())).containsExactly("02-0176", "O'HARA RD over MILL'S CREEK, EAST");
        assertThat(bridge.location().point()).isEqualTo(new Point(-131.7073583, 55.356575));
        assertThat(bridge.collapse().cost().mean()).isEqualTo(100 * 8 * 3000);
        assertThat(bridge.collapse().probability().mean()).isEqualTo(0.15);
        // 100 vehicles an hour, each on it for 6 s, with 1.5 people.
        assertThat(bridge.occupants().mean()).isCloseTo(0.25, within(1e-12));
        assertThat(bridge.damage().otherCosts().get("detour").mean()).isEqualTo(2400 * 10 * 0.7 * 14);
        assertThat(upload.warnings()).contains("assume: {costPerSquareMetre: 3000,");
        assertThat(upload.read("assets: [{file: nbi.txt, assume: {costPerSquareMetre: 10}}]")
                        .assets()
                        .get(0)
                        .collapse()
                        .cost()
                        .mean())
                .isEqualTo(8000);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            55206000,131420000  | -131.7 | 55.35
            55210000,013142000  | -131.7 | 55.35
            552100.0,1314200.0  | -131.7 | 55.35
            55.35,-131.7        | -131.7 | 55.35
            ,                   |        |
            00000000,000000000  |        |
            55992367,131422649  |        |
            """)
    void readsOrReportsEachKindOfPosition(String cells, Double lon, Double lat) {
        Location location = bridge(ROW.replace("55212367,131422649", cells)).location();
        assertThat(location).isEqualTo(lon == null ? null : new Location(lon, lat, null, null));
        assertThat(upload.warnings().contains("blank, zero or impossible")).isEqualTo(lon == null);
    }

    @ParameterizedTest
    @ValueSource(strings = {",199,2400,A", ",999,2400,A", ",10,,A", ",10,0,A", ",10,2400,K"})
    void pricesNoDetourFromACodeOrWithoutTraffic(String cells) {
        assertThat(bridge(ROW.replace(",10,2400,A", cells)).damage().otherCosts())
                .isEmpty();
        assertThat(upload.reading.warnings()).hasSize(2);
    }

    @Test
    void skipsAndReportsBadRows() {
        bridge(ROW + "02,0177,1,'CUT OFF\n" + ROW + ROW.replace("0176,1", "0178,2")
                + ROW.replace("0176", "0179").replace(",4,N", ",N,N"));
        assertThat(upload.read(STUDY).assets())
                .extracting(Asset::id, asset -> asset.collapse().probability().mean())
                .containsExactly(tuple("02-0176", 0.15), tuple("02-0179", 0.05));
        assertThat(upload.warnings())
                .contains(
                        "do not match the header, left out: 1 (line 3)",
                        "line 4 repeats line 2",
                        "under a structure, left out: 1 (line 5)");
    }

    @Test
    void aQuoteThatIsNeverClosedCostsNoRow() {
        assertThat(bridge(ROW.replace(", EAST  '", "")).location().lat()).isEqualTo(55.356575);
    }

    @Test
    void snapsToTheLinkThatItCarriesAndClosesItIfItIsClosed() {
        upload.with(
                "nbi.txt",
                HEADER + ROW.replace(",A,", ",K,") + ROW.replace("0176", "0177").replace("55212367", "56000000"));
        Study study = upload.read("""
                network:
                  links:
                    - {id: under, from: a, to: b, geometry: [[-131.70736, 55.35], [-131.70736, 55.36]]}
                    - {id: over, from: c, to: d, kind: bridge, geometry: [[-131.71, 55.3567], [-131.70, 55.3567]]}
                assets: [{file: nbi.txt, keep: on-network}]
                """);
        assertThat(study.assets())
                .extracting(Asset::id, Asset::links)
                .containsExactly(tuple("02-0176", List.of("over")));
        assertThat(Upload.link(study.at(Instant.EPOCH), "over").closed()).isTrue();
    }
}
