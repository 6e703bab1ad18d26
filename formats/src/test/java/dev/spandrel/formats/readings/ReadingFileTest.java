package dev.spandrel.formats.readings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.spandrel.contracts.binding.Fault;
import dev.spandrel.contracts.readings.SensorReading;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.formats.FileSource;
import dev.spandrel.formats.Reading;
import dev.spandrel.formats.study.StudyFiles;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingFileTest {
    private static final Study STUDY = StudyFiles.parse("""
            assets: [{id: a}]
            sensors:
              - {id: river, asset: a, unit: m, channel: "USGS-01491000:00065"}
              - {id: strain, asset: a, channel: "Strain_Max(1)", timeZone: "-05:00"}
            """);
    private static final Instant NOON = Instant.parse("2027-03-01T12:00:00Z");

    private final Reading reading = new Reading();

    private ReadingFile read(String text) {
        return ReadingFile.read(new FileSource.Content("r", text.getBytes(UTF_8)), STUDY, NOON, reading);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,river,strain,remark\n2027-03-01T12:00:00Z,3.048,,dry\n2027-03-01 07:00,,250,\n",
                "Gauges\nSensor;Date;Time;Value\nriver;2027-03-01;13:00+01:00;3,0480\nstrain;2027/03/01;07:00:00;250\n",
                "[{\"sensor\": \"river\", \"time\": 1803902400, \"value\": 10, \"unit\": \"ft\"}, {\"sensor\": \"strain\", \"time\": \"2027-03-01T12:00Z\", \"value\": \"250\"}]"
            })
    void readsEachFormAlike(String text) {
        assertThat(read(text).readings())
                .containsExactly(new SensorReading("river", NOON, 3.048), new SensorReading("strain", NOON, 250));
        assertThat(reading.warnings()).isEmpty();
    }

    @Test
    void rejectsBadReadingsAndKeepsTheRest() {
        ReadingFile file = read(
                "sensor,time,value\nrivr,2027-03-01,1\nriver,01/02/2027,1\nriver,2027-03-01T00:00Z,high\nriver,2027-03-02T00:00Z,1\nriver,2027-03-01T12:00Z,2\n");
        assertThat(file.readings()).containsExactly(new SensorReading("river", NOON, 2));
        assertThat(file.faults()).extracting(Fault::line).containsExactly(2, 3, 4, 5);
        assertThat(file.unknown())
                .extracting(Fault::message)
                .containsExactly("unknown sensor \"rivr\"; did you mean river?");
    }

    @Test
    void readsBothFormsOfTheUsgsInTheSensorsUnit() {
        String series = """
                {"value": {"timeSeries": [{"sourceInfo": {"siteCode": [{"value": "01491000"}]},
                  "variable": {"variableCode": [{"value": "%s"}], "unit": {"unitCode": "ft"}, "noDataValue": -999999.0},
                  "values": [{"value": [{"value": "10.0", "dateTime": "2027-03-01T07:00:00.000-05:00"},
                                        {"value": "-999999", "dateTime": "2027-03-01T06:00:00.000-05:00"}]}]}]}}""";
        String features = """
                {"features": [{"properties": {"monitoring_location_id": "USGS-01491000", "parameter_code": "00065",
                  "time": "2027-03-01T12:00:00+00:00", "unit_of_measure": "%s", "value": "10.0"}}]}""";
        assertThat(read(series.formatted("00065")).readings())
                .isEqualTo(read(features.formatted("ft")).readings())
                .containsExactly(new SensorReading("river", NOON, 3.048));
        assertThat(read(features.formatted("ft^3/s")).rejected()).isEqualTo(1);
        assertThatThrownBy(() -> read(series.formatted("00060"))).hasMessageContaining("the channel 01491000:00060");
    }

    @Test
    void readsALoggersFileUpToItsLastWholeLine() {
        ReadingFile file = read("""
                "TOA5","Pier","CR1000X","1","OS","CPU:pier.CR1X","7","Hourly"
                "TIMESTAMP","RECORD","BattV","Strain_Max(1)"
                "TS","RN","Volts","ue"
                "","","Avg","Max"
                "2027-03-01 06:00:00",1,12.9,"NAN"
                "2027-03-01 07:00:00",2,12.9,250
                "2027-03-01 05:00:00",3,12.9,2""");
        assertThat(file.readings()).containsExactly(new SensorReading("strain", NOON, 250));
        assertThat(file.faults()).extracting(Fault::line).containsExactly(7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\t", ";", ","})
    void readsALoggersFileThatASpreadsheetSavedUnderATitle(String separator) {
        String text = "TOA5,Pier\nTIMESTAMP,RECORD,Strain_Max(1)\nTS,RN,ue\n,,Max\n2027-03-01 07:00:00,2,250\n";
        for (String title : List.of("", "Pier 3\n,\nStrains\nMarch\nChecked\nDraft\n")) {
            ReadingFile file = read((title + text).replace(",", separator));
            assertThat(file.readings()).containsExactly(new SensorReading("strain", NOON, 250));
            assertThat(file.rejected()).isZero();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "Infinity", "-Infinity"})
    void aValueThatJsonLacksCostsNoOtherReading(String value) {
        ReadingFile file = read("""
                [{"sensor": "river", "time": "2027-03-01T12:00Z", "value": %s},
                 {"sensor": "strain", "time": "2027-03-01T12:00Z", "value": 250}]""".formatted(value));
        assertThat(file.readings()).containsExactly(new SensorReading("strain", NOON, 250));
        assertThat(file.rejected()).isEqualTo(1);
    }
}
