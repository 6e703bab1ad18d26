package dev.spandrel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.Json;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TailCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int tail(Path folder, String... options) throws IOException {
        // Evenly spaced quantiles of a Pareto law of shape 2.
        Path file = Files.write(
                folder.resolve("losses.txt"),
                IntStream.range(0, 5000)
                        .mapToObj(i -> String.valueOf(Math.sqrt(5000 / (i + 0.5))))
                        .toList());
        String[] args = Stream.concat(Stream.of("tail", file.toString()), Stream.of(options))
                .toArray(String[]::new);
        return Spandrel.run(new PrintWriter(out), new PrintWriter(err), args);
    }

    @Test
    void printsTheTailAsJson(@TempDir Path folder) throws IOException {
        assertThat(tail(folder, "--threshold", "2", "--json")).isZero();
        JsonNode row = Json.parse(out.toString()).path("tail").path(0);
        assertThat(row.path("count").asInt()).isEqualTo(1250);
        assertThat(row.path("heaviness").asDouble()).isCloseTo(0.5, within(0.01));
        assertThat(row.path("fellerRatio").asDouble()).isCloseTo(0.25, within(0.001));
        assertThat(row.path("verdict").asText()).isEqualTo("runaway");
    }

    @Test
    void saysWhenTheThresholdLeavesTooFew(@TempDir Path folder) throws IOException {
        assertThat(tail(folder, "--threshold", "1000")).isZero();
        assertThat(err.toString()).contains("too few data: 0 of 5000");
    }

    @Test
    void refusesAThresholdThatIsNoLoss(@TempDir Path folder) throws IOException {
        assertThat(tail(folder, "--threshold", "NaN")).isEqualTo(Spandrel.BAD_INPUT);
        assertThat(err.toString()).contains("--threshold: must be a number");
    }
}
