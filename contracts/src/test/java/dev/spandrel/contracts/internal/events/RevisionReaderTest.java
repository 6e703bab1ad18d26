package dev.spandrel.contracts.internal.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.events.Cause;
import dev.spandrel.contracts.events.CloudEvent;
import dev.spandrel.contracts.events.Revision;
import dev.spandrel.contracts.events.Run;
import dev.spandrel.contracts.events.Topic;
import dev.spandrel.contracts.results.Stage;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RevisionReaderTest {
    private static final Run RUN = new Run("town", "first", 7, null);

    private final RevisionReader reader = new RevisionReader();

    private static String event(Random random, int rows) {
        Map<String, JsonNode> headlines = new LinkedHashMap<>();
        for (String table : List.of("risk", "data", "plan")) {
            ArrayNode items = Json.array();
            for (int row = random.nextInt(rows + 1); row > 0; row--) {
                items.addObject()
                        .put("id", "Brücke ]\"[ 橋 😀 " + row)
                        .put("revision", random.nextDouble())
                        .putArray("ids")
                        .add(row);
            }
            headlines.put(table, items);
        }
        Cause cause = Json.read("""
                {"kind": "change", "author": "Roads", "time": "2026-01-01T00:00:00Z", "reason": "", "sections": []}""", Cause.class);
        Revision revision = Revision.start(RUN, "Town", cause, Map.of(), false)
                .with(Stage.THREAT, "found", Map.of(), headlines, List.of());
        return CloudEvent.write(Topic.THREAT_ASSESSED, "threat", "1", "town", revision);
    }

    @Test
    void readsWhatThePlainReaderDoes() {
        Random random = new Random(1);
        for (int trial = 0; trial < 60; trial++) {
            String compact = event(random, trial * trial / 4);
            String text = trial % 3 == 0 ? Json.parse(compact).toPrettyString() : compact;
            assertThat(Json.tree(reader.read(text))).isEqualTo(Json.tree(CloudEvent.read(text, Revision.class)));
            assertThat(reader.runOf(text)).isEqualTo(RUN);
        }
    }

    @Test
    void findsTheRunWhateverTheOrderOfFields() {
        assertThat(reader.runOf("""
                {"more": {"data": 1}, "data": {"tables": {"study": "no"}, "revision": 7, "lineage": "first", "study": "town"}}""")).isEqualTo(RUN);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "null",
                "[]",
                "7",
                "{",
                "{}",
                "not json",
                "{\"data\": null}",
                "{\"data\": []}",
                "{\"data\": {}}",
                "{\"data\": {\"study\": \"town\"}}",
                "{\"data\": {\"headlines\": {\"risk\": [1, ",
                "{\"data\": {\"revision\": \"x\"}}"
            })
    void refusesWhatIsNoRevision(String text) {
        assertThatIllegalArgumentException().isThrownBy(() -> reader.read(text));
        assertThatIllegalArgumentException().isThrownBy(() -> reader.runOf(text));
    }
}
