package dev.spandrel.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** The checked-in schemas and reference pages must be those of the code. */
class PublishedContractsTest {
    private static final Path HOME = Path.of(System.getProperty("spandrel.home"));
    private static final JsonNode STUDY = Schemas.study();
    private static final JsonNode RESULTS = Schemas.results();
    private static final JsonNode EVENTS = Schemas.events();
    private static final JsonNode ASYNC_API = Schemas.asyncApi();

    /** Every record, field, section and topic that is published, by name. */
    private static Map<String, JsonNode> published() {
        Map<String, JsonNode> all = new TreeMap<>();
        for (JsonNode schema : List.of(STUDY, RESULTS, EVENTS)) {
            schema.path("$defs").forEachEntry((name, record) -> {
                all.put(name, record);
                if (!record.path("properties").has("specversion")) {
                    record.path("properties").forEachEntry((key, field) -> all.put(name + "." + key, field));
                }
            });
        }
        STUDY.path("properties").forEachEntry((key, section) -> all.put("study." + key, section));
        return all;
    }

    private static JsonNode openApi() throws IOException {
        String yaml = Files.readString(HOME.resolve("contracts/openapi.yaml"));
        return Json.tree(new Load(LoadSettings.builder().build()).loadFromString(yaml));
    }

    @Test
    void noneHasDrifted() throws IOException {
        Map<String, Object> wanted = Map.of(
                "contracts/schemas/study.json",
                STUDY.toPrettyString() + "\n",
                "contracts/schemas/results.json",
                RESULTS.toPrettyString() + "\n",
                "contracts/schemas/events.json",
                EVENTS.toPrettyString() + "\n",
                "contracts/asyncapi.json",
                ASYNC_API.toPrettyString() + "\n",
                "docs/reference/study.md",
                Reference.study(STUDY),
                "docs/reference/results.md",
                Reference.results(RESULTS),
                "docs/reference/topics.md",
                Reference.topics(ASYNC_API, EVENTS),
                "docs/reference/routes.md",
                Reference.routes(openApi()));
        List<String> stale = new ArrayList<>();
        for (Map.Entry<String, Object> each : wanted.entrySet()) {
            Path file = HOME.resolve(each.getKey());
            String text = each.getValue().toString();
            if (Boolean.getBoolean("regenerate")) {
                Files.createDirectories(file.getParent());
                Files.writeString(file, text);
            }
            if (!Files.readString(file).equals(text)) {
                stale.add(each.getKey());
            }
        }
        assertThat(stale).as("out of date; run again with -Dregenerate=true").isEmpty();
    }

    @Test
    void everythingIsDescribed() throws IOException {
        assertThat(published().entrySet())
                .filteredOn(each -> each.getValue().path("description").asText().isEmpty())
                .extracting(Map.Entry::getKey)
                .as("give each a Javadoc comment, or an @param on its record")
                .isEmpty();
        assertThat(openApi().path("paths").properties())
                .filteredOn(path -> path.getValue().valueStream().anyMatch(route -> !route.has("summary")))
                .extracting(Map.Entry::getKey)
                .as("give each route an @Operation with a summary")
                .isEmpty();
    }

    /** The reference prints the default that the reader uses, so a copy in words could only go stale. */
    @Test
    void noDescriptionRestatesADefault() {
        Pattern stated = Pattern.compile("(?i)by default|defaults? (to|is) [`\\d]|without it,");
        assertThat(published().entrySet())
                .filteredOn(each -> each.getValue().path("default").isValueNode())
                .filteredOn(each -> stated.matcher(
                                each.getValue().path("description").asText())
                        .find())
                .extracting(Map.Entry::getKey)
                .isEmpty();
    }

    @Test
    void theReferenceGivesTheCodesOwnDefaultsAndLimits() {
        assertThat(Reference.study(STUDY).toString())
                .containsPattern("`maxCombinations` \\| whole number \\| 26 \\| .* at most 1,024\\.")
                .contains("| `discountRate` | number, 0 to 1 | 0.04 |", "| `g` | text | required |")
                .doesNotContain("{@", "<p>", " *.");
    }
}
