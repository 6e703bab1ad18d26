package dev.spandrel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.Json;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int vary(String... options) {
        Path study = Path.of(System.getProperty("spandrel.home"), "examples", "maes-systems.yaml");
        return Spandrel.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.concat(Stream.of("assess", study.toString(), "--vary"), Stream.of(options))
                        .toArray(String[]::new));
    }

    @Test
    void showsOnlyTheRowsThatChange() {
        assertThat(vary("structures[cascade-slight].redistribution=none,{step: 0.01}"))
                .isZero();
        assertThat(out.toString()).contains("cascade-slight", "none", "0.3412").doesNotContain("series-6");
    }

    @Test
    void givesEveryTableForEachValueAsJson() {
        assertThat(vary("structures.*.members.brittle.strengthFactor=1,0", "--json"))
                .isZero();
        JsonNode runs = Json.parse(out.toString()).path("runs");
        assertThat(runs.at("/1/value").asInt(-1)).isZero();
        assertThat(runs.at("/0/results/structures/0/failureProbability").asDouble())
                .isCloseTo(0.0016844, within(1e-6));
        assertThat(runs.at("/1/results/structures").findValuesAsText("failureProbability"))
                .hasSize(6)
                .containsOnly("1.0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            structures[series-7].load=1,2      | did you mean series-6?
            structures[0].load=1,2             | has no item 0
            structures[series-6].laod=1,2      | did you mean load?
            structures[series-6].needs=1,9     | at 9: structures[series-6].needs: cannot be more
            structures[series-6].needs.x=1,2   | plain value
            structures[series-6]=1,2           | name a field
            structures..load=1,2               | must look like
            settings.seed=1                    | from 2 to 100 values
            settings.seed                      | PATH=V1,V2
            settings.seed=1,{                  | --vary
            """)
    void refusesBadInputBeforeItPrintsAnything(String option, String message) {
        assertThat(vary(option)).isEqualTo(2);
        assertThat(err.toString()).contains(message);
        assertThat(out.toString()).isEmpty();
    }
}
