package dev.spandrel.contracts.internal.events;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.events.CloudEvent;
import dev.spandrel.contracts.events.Revision;
import dev.spandrel.contracts.events.Run;
import dev.spandrel.contracts.internal.RequiredFields;
import java.io.IOException;
import java.util.Set;

/**
 * Reads revisions' events for the services. Headlines are nine tenths of an event, and are only passed on, so they stay
 * text. Each method throws {@link IllegalArgumentException} if the text is not such an event.
 */
public final class RevisionReader {
    private static final String TEXT = "text";
    private static final Set<String> RUN_FIELDS = Set.of("study", "lineage", "revision", "side");

    private final ObjectReader events = Json.MAPPER
            .copy()
            .registerModule(new SimpleModule().addDeserializer(JsonNode.class, new AsText()))
            .readerFor(Json.MAPPER.getTypeFactory().constructParametricType(CloudEvent.class, Revision.class));

    private final RequiredFields required = new RequiredFields();

    public Revision read(String text) {
        try {
            CloudEvent<Revision> event = events.withAttribute(TEXT, text).readValue(text);
            if (event == null || event.data() == null) {
                throw new IllegalArgumentException("it is not a CloudEvent with data");
            }
            required.check(event.data());
            return event.data();
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException(
                    "it is not a CloudEvent of its topic's type: " + e.getOriginalMessage(), e);
        }
    }

    /** Which revision the event is of. It reads no further than that. */
    public Run runOf(String text) {
        ObjectNode run = Json.object();
        try (JsonParser in = Json.MAPPER.createParser(text)) {
            in.nextToken();
            for (String field = in.nextFieldName();
                    field != null && !field.equals("data");
                    field = in.nextFieldName()) {
                in.nextToken();
                in.skipChildren();
            }
            in.nextToken();
            for (String field = in.nextFieldName();
                    field != null && run.size() < RUN_FIELDS.size();
                    field = in.nextFieldName()) {
                in.nextToken();
                if (RUN_FIELDS.contains(field)) {
                    run.set(field, in.readValueAsTree());
                } else {
                    in.skipChildren();
                }
            }
            Run read = Json.MAPPER.treeToValue(run, Run.class);
            required.check(read);
            return read;
        } catch (IOException e) {
            throw new IllegalArgumentException("it is not a CloudEvent of its topic's type", e);
        }
    }

    private static final class AsText extends JsonDeserializer<JsonNode> {
        @Override
        public JsonNode deserialize(JsonParser in, DeserializationContext context) throws IOException {
            if (in.currentToken() != JsonToken.START_ARRAY) {
                return Json.MAPPER.readTree(in);
            }
            int from = (int) in.currentTokenLocation().getCharOffset();
            int to = (int) in.skipChildren().currentTokenLocation().getCharOffset() + 1;
            return JsonNodeFactory.instance.rawValueNode(
                    new RawValue(((String) context.getAttribute(TEXT)).substring(from, to)));
        }
    }
}
