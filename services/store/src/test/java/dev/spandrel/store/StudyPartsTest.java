package dev.spandrel.store;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.binding.Faults;
import dev.spandrel.contracts.binding.Place;
import dev.spandrel.contracts.study.Link;
import dev.spandrel.contracts.study.Merge;
import dev.spandrel.contracts.study.Part;
import dev.spandrel.contracts.study.Section;
import dev.spandrel.contracts.study.SensorState;
import dev.spandrel.contracts.study.Studies;
import dev.spandrel.contracts.study.Study;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StudyPartsTest {
    @Test
    void aSectionIsReadOnceAndShared() {
        Blob threats = Blob.json(Json.parse("[{\"id\": \"flood\"}]"));
        List<String> read = new ArrayList<>();
        Function<String, Blob> source = hash -> {
            read.add(hash);
            return threats;
        };
        StudyParts parts = new StudyParts();
        Study first = parts.study("a", Map.of("threats", threats.hash()), source);
        Study second = parts.study("b", Map.of("threats", threats.hash(), "importWarnings", "other"), source);
        assertThat(second.part(Section.THREATS)).isSameAs(first.part(Section.THREATS));
        assertThat(read).containsExactly(threats.hash());
    }

    @Test
    void aSectionFromBeforeTheLimitOnIdsStillOpens() {
        String node = "n".repeat(5000);
        Blob network = Blob.json(Map.of("links", List.of(Map.of("id", "a", "from", node, "to", "b"))));
        Study study = new StudyParts().study("", Map.of("network", network.hash()), hash -> network);
        assertThat(study.nodeIds()).contains(node);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 200_000})
    void packedContentComesBackTheSame(int length) {
        byte[] content = new byte[length + 10];
        new Random(length).nextBytes(content);
        assertThat(Zlib.unpack(Zlib.pack(content, 5, length))).isEqualTo(Arrays.copyOfRange(content, 5, length + 5));
    }

    @Test
    void closedLinksAreLaidOverOneTopologyAndReplaceThoseStoredInIt() {
        Blob network = Blob.json(Json.parse("""
            {"links": [{"id": "a", "from": "x", "to": "y", "closed": true}, {"id": "b", "from": "x", "to": "y"}]}"""));
        Blob closed = Blob.json(Map.of("b", true));
        Function<String, Blob> source = Map.of(network.hash(), network, closed.hash(), closed)::get;
        StudyParts parts = new StudyParts();
        Study before = parts.study("", Map.of("network", network.hash()), source);
        Study after =
                parts.study("", Map.of("network", network.hash(), StudyParts.CLOSED_LINKS, closed.hash()), source);
        assertThat(before.network().links()).extracting(Link::closed).containsExactly(true, false);
        assertThat(after.network().links()).extracting(Link::closed).containsExactly(false, true);
        assertThat(after.topology()).isSameAs(before.topology());
    }

    @Test
    void theStudiesUsedLongestAgoMakeRoom() {
        StudyCache<String> cache = new StudyCache<>(100, () -> "new");
        cache.keep("a", "A", 40);
        cache.keep("b", "B", 40);
        cache.of("a");
        cache.keep("c", "C", 40);
        assertThat(Stream.of("a", "b", "c").map(cache::of)).containsExactly("A", "new", "C");
        cache.keep("d", "D", 500);
        assertThat(Stream.of("a", "c", "d").map(cache::of)).containsExactly("new", "new", "D");
    }

    @Test
    void recentStatesLaidOverTheStoredOnesAreAsIfAllWereReadAgain() {
        Random random = new Random(1);
        ArrayNode all = Json.array();
        for (int i = 0; i < 400; i++) {
            all.addObject().put("id", "s" + i).put("value", i);
        }
        Blob stored = Blob.json(all);
        Map<String, Blob> blobs = new HashMap<>(Map.of(stored.hash(), stored));
        StudyParts gateway = new StudyParts();
        Study study = gateway.study("", Map.of("sensorStates", stored.hash()), blobs::get);
        int whole = 0;
        for (int revision = 0; revision < 100; revision++) {
            ObjectNode change = Json.object();
            ArrayNode edits = change.putArray("sensorStates");
            edits.addObject()
                    .put("id", "s" + random.nextInt(450))
                    .put("value", revision)
                    .put("silent", random.nextBoolean());
            if (revision == 50) {
                edits.addObject().put("id", "s0").put("remove", true);
            }
            JsonNode plain = Merge.apply(study.part(Section.SENSOR_STATES).json(), Place.root(edits), new Faults());
            study = Studies.change(study, change, new Faults());
            Optional<Blob> recent = gateway.recentStates(study.part(Section.SENSOR_STATES), stored.hash(), blobs::get);
            Map<String, String> inputs = new HashMap<>();
            if (recent.isPresent()) {
                blobs.put(recent.get().hash(), recent.get());
                inputs.put(StudyParts.RECENT_STATES, recent.get().hash());
            } else {
                whole++;
                stored = Blob.json(study.part(Section.SENSOR_STATES).json());
                blobs.put(stored.hash(), stored);
            }
            inputs.put("sensorStates", stored.hash());
            List<SensorState> wanted =
                    new Study("", Map.of(Section.SENSOR_STATES, Part.of(Section.SENSOR_STATES, plain))).sensorStates();
            for (Study each : List.of(study, new StudyParts().study("", inputs, blobs::get))) {
                assertThat(each.part(Section.SENSOR_STATES).json().toString()).isEqualTo(plain.toString());
                assertThat(each.sensorStates()).isEqualTo(wanted);
            }
        }
        assertThat(whole).isBetween(3, 6);
    }
}
