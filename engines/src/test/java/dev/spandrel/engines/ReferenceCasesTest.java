package dev.spandrel.engines;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.formats.StudyFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Assesses each example that has expected figures, which come from its paper, a closed form or another program. */
class ReferenceCasesTest {
    private static final Path HOME = Path.of(System.getProperty("spandrel.home"));
    private static final Path EXPECTED = HOME.resolve("engines/src/test/resources/cases");

    static List<String> cases() throws IOException {
        try (Stream<Path> files = Files.list(EXPECTED)) {
            return files.map(file -> file.getFileName().toString().replace(".expected.jsonl", ""))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void givesTheExpectedFigures(String name) throws IOException {
        JsonNode results = Json.tree(new Chain()
                .assess(StudyFiles.read(HOME.resolve("examples/" + name + ".yaml")))
                .document());
        List<String> checks = Files.readAllLines(EXPECTED.resolve(name + ".expected.jsonl"));
        List<String> wrong = new ArrayList<>();
        for (String line : checks) {
            JsonNode check = Json.parse(line);
            JsonNode row = row(results.path(check.path("table").asText()), check.path("key"));
            check.path("values").properties().forEach(wanted -> {
                if (!agrees(row.path(wanted.getKey()), wanted.getValue(), check)) {
                    wrong.add(wanted.getKey() + " is " + row.path(wanted.getKey()) + " in " + line);
                }
            });
        }
        assertThat(checks).isNotEmpty();
        assertThat(wrong).isEmpty();
    }

    private static JsonNode row(JsonNode rows, JsonNode key) {
        for (JsonNode row : rows) {
            if (key.properties().stream()
                    .allMatch(part -> row.path(part.getKey())
                            .asText()
                            .equals(part.getValue().asText()))) {
                return row;
            }
        }
        return MissingNode.getInstance();
    }

    private static boolean agrees(JsonNode got, JsonNode wanted, JsonNode check) {
        if (wanted.isArray()) {
            return got.isArray()
                    && got.valueStream()
                            .map(JsonNode::asText)
                            .sorted()
                            .toList()
                            .equals(wanted.valueStream()
                                    .map(JsonNode::asText)
                                    .sorted()
                                    .toList());
        }
        if (wanted.isNumber()) {
            double allowed = check.path("rel").asDouble() * Math.abs(wanted.asDouble())
                    + check.path("abs").asDouble();
            return got.isNumber() && Math.abs(got.asDouble() - wanted.asDouble()) <= allowed;
        }
        return got.equals(wanted);
    }
}
