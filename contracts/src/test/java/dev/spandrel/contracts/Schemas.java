package dev.spandrel.contracts;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.contracts.binding.Bounds;
import dev.spandrel.contracts.binding.Shape;
import dev.spandrel.contracts.events.Revision;
import dev.spandrel.contracts.events.Topic;
import dev.spandrel.contracts.results.Catalogue;
import dev.spandrel.contracts.study.Area;
import dev.spandrel.contracts.study.Line;
import dev.spandrel.contracts.study.Redistribution;
import dev.spandrel.contracts.study.Section;
import dev.spandrel.contracts.study.Studies;
import dev.spandrel.contracts.study.Uncertain;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Derives the published JSON Schemas and the AsyncAPI description from the records that the code uses. */
final class Schemas {
    private static final Map<Class<?>, String> FORMS = Map.of(
            Uncertain.class,
                    "{\"title\": \"number or distribution\", \"type\": [\"number\", \"object\"], \"required\": [\"dist\"]}",
            Redistribution.class,
                    "{\"title\": \"word or step\", \"anyOf\": [{\"enum\": [\"equal\", \"none\"]}, {\"type\": \"object\", \"required\": [\"step\"]}]}",
            Line.class,
                    "{\"title\": \"GeoJSON LineString, or its positions\", \"type\": [\"object\", \"array\", \"string\"]}",
            Area.class, "{\"title\": \"area\", \"type\": \"object\"}",
            Instant.class, "{\"title\": \"time\", \"type\": \"string\"}",
            ObjectNode.class, "{\"type\": \"object\"}",
            JsonNode.class, "{}");

    /** The fields that each event and row had when it was first released. */
    private static final JsonNode RELEASED = released();

    private final ObjectNode definitions = Json.object();

    /** A study's schema refuses unknown keys. The others admit them, as later releases add fields. */
    private final boolean input;

    private Schemas(boolean input) {
        this.input = input;
    }

    static ObjectNode study() {
        Schemas schemas = new Schemas(true);
        ObjectNode root = schemas.root(
                "A Spandrel study, with its files read in. `spandrel check` also checks what a schema cannot.");
        ObjectNode properties = root.put("additionalProperties", false).putObject("properties");
        properties
                .putObject("format")
                .put("const", Studies.FORMAT)
                .put("description", "The version of the study format.");
        properties.putObject("name").put("type", "string").put("description", "The study's title.");
        properties
                .putObject("id")
                .put("type", "string")
                .put("description", "The id under which `spandrel load` loads the file. It is not stored.");
        for (Section section : Section.values()) {
            ObjectNode item = schemas.of(section.type(), Bounds.ANY);
            properties.set(
                    section.key(), (section.isList() ? listOf(item) : item).put("description", Meanings.of(section)));
        }
        return root.set("$defs", schemas.definitions);
    }

    static ObjectNode results() {
        Schemas schemas = new Schemas(false);
        ObjectNode root = schemas.root("Spandrel's result tables. An undefined or infinite figure is null.");
        ObjectNode properties = root.putObject("properties");
        Catalogue.all().forEach(table -> properties.set(table.name(), listOf(schemas.of(table.row(), Bounds.ANY))));
        properties.set("warnings", listOf(schemas.of(String.class, Bounds.ANY)));
        return root.set("$defs", schemas.definitions);
    }

    static ObjectNode events() {
        Schemas schemas = new Schemas(false);
        ObjectNode root = schemas.root("Spandrel's events: CloudEvents 1.0 in structured JSON form.");
        ArrayNode kinds = root.putArray("oneOf");
        for (Topic topic : Topic.values()) {
            ObjectNode event = schemas.definitions.putObject(Json.word(topic)).put("type", "object");
            event.put("description", Javadoc.of(topic).summary());
            event.set("required", Json.tree(List.of("specversion", "id", "source", "type", "data")));
            ObjectNode properties = event.putObject("properties");
            properties.putObject("specversion").put("const", "1.0");
            List.of("id", "source", "subject", "time")
                    .forEach(text -> properties.putObject(text).put("type", "string"));
            properties.putObject("type").put("const", topic.type());
            properties.set("data", schemas.of(topic.data(), Bounds.ANY));
            kinds.addObject().put("$ref", "#/$defs/" + Json.word(topic));
        }
        return root.set("$defs", schemas.definitions);
    }

    static ObjectNode asyncApi() {
        ObjectNode root =
                Json.object().put("asyncapi", "3.0.0").put("defaultContentType", "application/cloudevents+json");
        root.putObject("info")
                .put("title", "Spandrel")
                .put("version", Revision.RELEASE)
                .put("description", "Kafka topics, keyed by study. See docs/api.md.");
        for (Topic topic : Topic.values()) {
            for (boolean side : topic.hasSideTopic() ? List.of(false, true) : List.of(false)) {
                String name = (side ? "side-" : "") + Json.word(topic);
                ObjectNode channel =
                        root.withObjectProperty("channels").putObject(name).put("address", topic.topic(side));
                channel.put("description", Javadoc.of(topic).summary());
                channel.putObject("messages")
                        .putObject("event")
                        .putObject("payload")
                        .put("$ref", "./schemas/events.json#/$defs/" + Json.word(topic));
                channel.putObject("bindings")
                        .putObject("kafka")
                        .putObject("topicConfiguration")
                        .putArray("cleanup.policy")
                        .add(topic.isCompacted() && !side ? "compact" : "delete");
                root.withObjectProperty("operations")
                        .putObject(name)
                        .put("action", topic == Topic.CHANGES || topic == Topic.READINGS ? "receive" : "send")
                        .putObject("channel")
                        .put("$ref", "#/channels/" + name);
            }
        }
        return root;
    }

    private static JsonNode released() {
        try (InputStream file = Objects.requireNonNull(Schemas.class.getResourceAsStream("/released-fields.json"))) {
            return Json.parse(new String(file.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Topics and stores keep what earlier releases wrote, so a field that came later cannot be required. */
    private static boolean wasAlwaysThere(Class<?> record, String field) {
        JsonNode first = RELEASED.get(record.getSimpleName());
        return first == null || first.valueStream().map(JsonNode::asText).anyMatch(field::equals);
    }

    private ObjectNode root(String description) {
        return Json.object()
                .put("$schema", "https://json-schema.org/draft/2020-12/schema")
                .put("description", description)
                .put("type", "object");
    }

    private static ObjectNode listOf(JsonNode item) {
        return Json.object().put("type", "array").set("items", item);
    }

    private ObjectNode of(Type type, Bounds bounds) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            ObjectNode item = of(arguments[arguments.length - 1], bounds);
            return generic.getRawType() == Map.class
                    ? Json.object().put("type", "object").set("additionalProperties", item)
                    : listOf(item);
        }
        Class<?> kind = (Class<?>) type;
        if (FORMS.containsKey(kind)) {
            return (ObjectNode) Json.parse(FORMS.get(kind));
        }
        if (kind.isEnum()) {
            return Json.object().set("enum", Json.tree(kind.getEnumConstants()));
        }
        if (kind.isRecord()) {
            String name =
                    (input && kind.isMemberClass() ? kind.getEnclosingClass().getSimpleName() : "")
                            + kind.getSimpleName();
            if (!definitions.has(name)) {
                describe(kind, definitions.putObject(name));
            }
            return Json.object().put("$ref", "#/$defs/" + name);
        }
        return scalar(kind.getSimpleName().toLowerCase(Locale.ROOT), bounds);
    }

    private ObjectNode scalar(String kind, Bounds bounds) {
        List<String> types = switch (kind) {
            case "string" -> input ? List.of("string", "number") : List.of("string");
            case "number" -> List.of("number");
            case "double" -> input ? List.of("number") : List.of("number", "null");
            case "int", "integer", "long" -> List.of("integer");
            case "boolean" -> List.of("boolean");
            default -> throw new IllegalArgumentException("no schema for " + kind);
        };
        ObjectNode schema = Json.object().set("type", Json.tree(types.size() == 1 ? types.get(0) : types));
        if (input && kind.equals("double") && Double.isFinite(bounds.min())) {
            schema.put(bounds.min() == Double.MIN_VALUE ? "exclusiveMinimum" : "minimum", (int) bounds.min());
        }
        return input && kind.equals("double") && Double.isFinite(bounds.max())
                ? schema.put("maximum", (int) bounds.max())
                : schema;
    }

    private void describe(Class<?> record, ObjectNode schema) {
        Javadoc comment = Javadoc.of(record);
        schema.put("description", comment.summary()).put("type", "object");
        if (input) {
            schema.put("additionalProperties", false);
        }
        for (Shape.Field field : Shape.of(record).fields()) {
            ObjectNode property = of(field.type(), field.bounds());
            if (field.nullable()) {
                property = Json.object()
                        .set(
                                "anyOf",
                                Json.array().add(property).add(Json.object().put("type", "null")));
            }
            property.put("description", Meanings.of(record, comment, field, input));
            if (field.fallback() != null) {
                property.set("default", field.fallback());
            }
            schema.withObjectProperty("properties").set(field.name(), property);
            if (input ? field.isRequired() : wasAlwaysThere(record, field.name())) {
                schema.withArrayProperty("required").add(field.name());
            }
        }
    }
}
