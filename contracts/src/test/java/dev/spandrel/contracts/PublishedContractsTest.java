package dev.spandrel.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The checked-in descriptions must be those of the code. */
class PublishedContractsTest {
    @Test
    void noneHasDrifted() throws IOException {
        Map<String, JsonNode> wanted = Map.of(
                "schemas/study.json", Schemas.study(),
                "schemas/results.json", Schemas.results(),
                "schemas/events.json", Schemas.events(),
                "asyncapi.json", Schemas.asyncApi());
        for (Map.Entry<String, JsonNode> each : wanted.entrySet()) {
            Path file = Path.of(System.getProperty("spandrel.home"), "contracts", each.getKey());
            String text = each.getValue().toPrettyString() + "\n";
            if (Boolean.getBoolean("regenerate")) {
                Files.createDirectories(file.getParent());
                Files.writeString(file, text);
            }
            assertThat(Files.readString(file).equals(text))
                    .as("%s is current; run again with -Dregenerate=true", each.getKey())
                    .isTrue();
        }
    }
}
