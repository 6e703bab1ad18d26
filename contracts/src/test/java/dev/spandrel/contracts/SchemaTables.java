package dev.spandrel.contracts;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Prints the objects of one JSON Schema as tables. Each is printed once, under the first path that leads to it. */
final class SchemaTables {
    private static final Map<String, String> WORDS =
            Map.of("string", "text", "integer", "whole number", "boolean", "true or false");

    private final JsonNode schema;
    private final Page page;
    private final boolean input;
    private final Map<String, String> headings = new HashMap<>();

    SchemaTables(JsonNode schema, Page page) {
        this.schema = schema;
        this.page = page;
        input = schema.has("additionalProperties");
    }

    /** The name of the definition that a property holds, through any list, map or null; empty for a plain value. */
    static String definitionOf(JsonNode property) {
        return property.findPath("$ref").asText().replaceFirst(".*/", "");
    }

    static String link(String heading) {
        return "[" + heading + "](#" + heading.toLowerCase(Locale.ROOT).replace(".", "") + ")";
    }

    /** Keeps a definition for a heading that is printed later. */
    void reserve(String definition, String heading) {
        headings.put(definition, heading);
    }

    String headingOf(String definition) {
        return headings.getOrDefault(definition, "");
    }

    /** Prints a definition's fields, and then those of the objects in it that have no heading yet. */
    void print(String definition, String path) {
        JsonNode object = schema.path("$defs").path(definition);
        Map<String, String> nested = new LinkedHashMap<>();
        if (input) {
            page.table("Key", "Type", "Default", "Meaning");
        } else {
            page.table("Field", "Type", "Meaning");
        }
        for (Map.Entry<String, JsonNode> each : object.path("properties").properties()) {
            String key = each.getKey();
            JsonNode property = each.getValue();
            String inner = definitionOf(property);
            if (!inner.isEmpty() && headings.putIfAbsent(inner, path + "." + key) == null) {
                nested.put(inner, path + "." + key);
            }
            String meaning = property.path("description").asText();
            if (input) {
                page.row(Page.code(key), type(property), fallback(object, key), meaning);
            } else {
                page.row(Page.code(key), type(property), meaning);
            }
        }
        nested.forEach((inner, heading) -> {
            page.paragraph("### " + heading)
                    .paragraph(
                            schema.path("$defs").path(inner).path("description").asText());
            print(inner, heading);
        });
    }

    private static String fallback(JsonNode object, String key) {
        if (object.path("required").valueStream().map(JsonNode::asText).anyMatch(key::equals)) {
            return "required";
        }
        JsonNode value = object.path("properties").path(key).path("default");
        if (value.isNumber()) {
            BigDecimal number = value.decimalValue().stripTrailingZeros();
            boolean plain = Math.abs(number.scale()) < 5;
            return plain
                    ? number.toPlainString()
                    : new DecimalFormat("0.###E0", DecimalFormatSymbols.getInstance(Locale.ROOT))
                            .format(number)
                            .replace('E', 'e');
        }
        String text = value.isValueNode() ? value.asText() : value.isEmpty() ? "" : value.toString();
        return text.isEmpty() ? "" : Page.code(text);
    }

    private String type(JsonNode property) {
        if (property.has("title")) {
            return property.path("title").asText();
        } else if (property.has("anyOf")) {
            return type(property.path("anyOf").path(0));
        } else if (property.has("$ref")) {
            return link(headingOf(definitionOf(property)));
        } else if (property.has("enum")) {
            return property.path("enum")
                    .valueStream()
                    .map(choice -> Page.code(choice.asText()))
                    .collect(Collectors.joining(", "));
        } else if (property.has("items")) {
            return "list of " + type(property.path("items"));
        } else if (property.has("additionalProperties")) {
            return "map of " + type(property.path("additionalProperties"));
        }
        JsonNode types = property.path("type");
        String type = (types.isArray() ? types.path(0) : types).asText("any");
        return WORDS.getOrDefault(type, type.isEmpty() ? "any" : type) + range(property);
    }

    private static String range(JsonNode number) {
        String most = number.path("maximum").asText();
        if (number.has("exclusiveMinimum")) {
            return " above 0" + (most.isEmpty() ? "" : ", to " + most);
        }
        return most.isEmpty() ? "" : ", " + number.path("minimum").asText() + " to " + most;
    }
}
