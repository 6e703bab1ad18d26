package dev.spandrel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.Json;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the tutorial's commands that need no platform. MapsIT runs them all. */
class TutorialTest {
    private static final Path HOME = Path.of(System.getProperty("spandrel.home"));

    @TempDir
    Path folder;

    private String placed(String word) {
        return word.startsWith("town/")
                ? folder.resolve(word).toString()
                : word.startsWith("examples/") ? HOME.resolve(word).toString() : word;
    }

    private JsonNode results(String name) throws IOException {
        return Json.parse(Files.readString(folder.resolve("town/" + name + "/results.json")));
    }

    @Test
    void leadsFromPlaceholdersToFiguresThatRestOnNone() throws IOException {
        String page = Files.readString(HOME.resolve("docs/tutorial.md"));
        for (String line : page.lines()
                .filter(line -> line.matches("\\./spandrel (init|check|assess) .*"))
                .toList()) {
            String[] words =
                    Arrays.stream(line.split(" +")).skip(1).map(this::placed).toArray(String[]::new);
            StringWriter err = new StringWriter();
            int code = Spandrel.run(new PrintWriter(new StringWriter()), new PrintWriter(err), words);
            assertThat(code).as(line + "\n" + err).isZero();
            assertThat(err.toString()).doesNotContain("marks what the study does not have");
        }
        assertThat(results("first").at("/riskBasis/0/placeholderShare").asDouble())
                .isGreaterThan(0.99);
        JsonNode signed = results("signed");
        assertThat(signed.at("/riskBasis/0/placeholderShare").asDouble(1)).isZero();
        assertThat(signed.at("/riskBasis/0/assetsNotJudged").asInt(1)).isZero();
        assertThat(signed.at("/plan/0/measures")).extracting(JsonNode::asText).containsExactly("school-barrier");
        assertThat(Files.readString(folder.resolve("town/signed/report.html")))
                .contains("Riverside School", "Town Bridge");
    }
}
