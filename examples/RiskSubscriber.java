import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.serialization.StringDeserializer;

/** Prints each study's risk and plan, and again at every change. Its argument is the broker; see docs/api.md. */
public final class RiskSubscriber {
    public static void main(String[] args) throws IOException {
        System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", "warn");
        // The topic is compacted, so a new group that reads from the start gets every study's latest result.
        Map<String, Object> settings = Map.of(
                "bootstrap.servers",
                args[0],
                "group.id",
                "example-" + UUID.randomUUID(),
                "auto.offset.reset",
                "earliest");
        ObjectMapper json = new ObjectMapper();
        Map<String, Long> newest = new HashMap<>();
        try (var consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer())) {
            consumer.subscribe(List.of("spandrel.decision-assessed"));
            while (true) {
                for (ConsumerRecord<String, String> record : consumer.poll(Duration.ofSeconds(1))) {
                    if (record.value() == null) {
                        System.out.println(record.key() + " was deleted");
                        continue;
                    }
                    JsonNode data = json.readTree(record.value()).path("data");
                    // Delivery is at least once, so a revision may come again.
                    String lineage = data.path("lineage").asText();
                    long revision = data.path("revision").asLong();
                    if (revision <= newest.getOrDefault(lineage, 0L)) {
                        continue;
                    }
                    newest.put(lineage, revision);
                    System.out.printf(
                            "%s revision %s: risk %,.0f a year, plan %s%n",
                            record.key(),
                            revision,
                            data.at("/headlines/risk/0/total").asDouble(),
                            data.at("/headlines/plan/0/measures"));
                }
            }
        }
    }
}
