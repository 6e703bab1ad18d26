package dev.spandrel.formats.document;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.binding.Faults;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Reads JSON, with the line of each value. */
final class JsonReader {
    // NaN is let through here so that it is refused later, by field and beside the other faults.
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private JsonReader() {}

    static JsonNode read(String file, String text, Faults faults) {
        TreeBuilder tree = new TreeBuilder(file, faults);
        try (JsonParser parser = FACTORY.createParser(text)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                int line = parser.currentTokenLocation().getLineNr();
                switch (token) {
                    case START_OBJECT -> tree.start(Json.object(), line);
                    case START_ARRAY -> tree.start(Json.array(), line);
                    case END_OBJECT, END_ARRAY -> tree.end();
                    case FIELD_NAME -> tree.key(parser.currentName(), line);
                    case VALUE_STRING -> tree.add(new TextNode(parser.getText()), line);
                    default -> tree.add(Values.plain(parser.getText()), line);
                }
                if (parser.getParsingContext().inRoot() && parser.nextToken() != null) {
                    throw tree.refusal(
                            parser.currentTokenLocation().getLineNr(), "text follows the end of the document");
                }
            }
        } catch (JsonProcessingException e) {
            String reason = e.getOriginalMessage().replaceAll("\\s*\\([^(]*\\[Source: .*", "");
            throw tree.refusal(
                    e.getLocation() == null ? 1 : e.getLocation().getLineNr(), "is not valid JSON: " + reason);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return tree.finish();
    }
}
