package dev.spandrel.contracts;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.events.Topic;
import dev.spandrel.contracts.results.Catalogue;
import dev.spandrel.contracts.results.Stage;
import dev.spandrel.contracts.results.Table;
import dev.spandrel.contracts.study.Section;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The pages of docs/reference, from the published schemas. */
final class Reference {
    private Reference() {}

    static Page study(JsonNode schema) {
        Page page = new Page("Study keys", "the records in contracts/study");
        page.paragraph("""
                [The study format](../study-format.md) explains the forms that these keys take. A key with no default may be left out,
                unless it is required. A *map* has labels of your own as its keys.""");
        page.paragraph(index(Arrays.stream(Section.values()).map(Section::key)));
        SchemaTables tables = new SchemaTables(schema, page);
        JsonNode sections = schema.path("properties");
        for (Section section : Section.values()) {
            tables.reserve(SchemaTables.definitionOf(sections.path(section.key())), section.key());
        }
        for (Section section : Section.values()) {
            JsonNode property = sections.path(section.key());
            String definition = SchemaTables.definitionOf(property);
            String home = tables.headingOf(definition);
            page.paragraph("## " + section.key())
                    .paragraph((section.isList() ? "A list. " : "")
                            + property.path("description").asText());
            if (home.equals(section.key())) {
                tables.print(definition, home);
            } else {
                page.paragraph("Its keys are those of " + SchemaTables.link(home) + ".");
            }
        }
        return page;
    }

    static Page results(JsonNode schema) {
        Page page = new Page("Result tables", "the records in contracts/results");
        page.paragraph("""
                `spandrel assess --json`, `--out` and the API give these tables. Money is in the study's currency, and money and rates
                are per year unless a field says otherwise. An undefined or infinite figure is null. The standard error of an exact
                figure is 0. The [glossary](../glossary.md) defines the terms.""");
        page.table("Stage", "Tables");
        for (Stage stage : Stage.values()) {
            page.row(Json.word(stage), index(Catalogue.of(stage).stream().map(Table::name)));
        }
        SchemaTables tables = new SchemaTables(schema, page);
        for (Table<?> table : Catalogue.all()) {
            String definition =
                    SchemaTables.definitionOf(schema.path("properties").path(table.name()));
            String keys = table.key().stream().map(Page::code).collect(Collectors.joining(", "));
            String rows = keys.isEmpty() ? "One row." : "One row for each " + keys + ".";
            String first = tables.headingOf(definition);
            page.paragraph("## " + table.name());
            if (first.isEmpty()) {
                tables.reserve(definition, table.name());
                page.paragraph(schema.path("$defs")
                                .path(definition)
                                .path("description")
                                .asText() + " " + rows);
                tables.print(definition, table.name());
            } else {
                page.paragraph("As " + SchemaTables.link(first) + ". " + rows);
            }
        }
        return page;
    }

    static Page topics(JsonNode asyncApi, JsonNode events) {
        Page page = new Page("Kafka topics", "contracts/asyncapi.json and the records in contracts/events");
        page.paragraph("""
                Every record is a structured CloudEvent in JSON, keyed by study; [the API](../api.md#topics) says how to use them.
                The topics `spandrel.side.*` carry what-ifs and past revisions, for the platform's own use.""");
        page.table("Topic", "Spandrel", "Kept by", "Data", "Carries");
        Set<String> payloads = new LinkedHashSet<>();
        for (Topic topic : Topic.values()) {
            String name = Json.word(topic);
            JsonNode channel = asyncApi.path("channels").path(name);
            String data = SchemaTables.definitionOf(events.path("$defs").path(name));
            payloads.add(data);
            page.row(
                    Page.code(channel.path("address").asText()),
                    asyncApi.path("operations").path(name).path("action").asText() + "s",
                    topic.isCompacted() ? "compaction" : "time",
                    SchemaTables.link(data),
                    channel.path("description").asText());
        }
        SchemaTables tables = new SchemaTables(events, page);
        payloads.forEach(data -> tables.reserve(data, data));
        for (String data : payloads) {
            page.paragraph("## " + data)
                    .paragraph(
                            events.path("$defs").path(data).path("description").asText());
            tables.print(data, data);
        }
        return page;
    }

    static Page routes(JsonNode openApi) {
        Page page = new Page("HTTP routes", "contracts/openapi.yaml");
        page.paragraph("""
                [The API](../api.md) says what all routes share. [openapi.yaml](../../contracts/openapi.yaml) has the types of their
                parameters and answers. A parameter that starts with a capital is a header.""");
        page.table("Route", "Parameters", "Does");
        Map<String, JsonNode> paths = new TreeMap<>();
        openApi.path("paths").forEachEntry(paths::put);
        paths.forEach((path, operations) -> {
            for (String method : List.of("get", "head", "put", "post", "patch", "delete")) {
                JsonNode operation = operations.path(method);
                if (!operation.isMissingNode()) {
                    page.row(
                            Page.code(method.toUpperCase(Locale.ROOT) + " " + path),
                            parameters(operation),
                            does(operation));
                }
            }
        });
        return page;
    }

    private static String does(JsonNode operation) {
        String more =
                operation.path("description").asText().replaceAll("\\s+", " ").strip();
        return operation.path("summary").asText() + (more.isEmpty() ? "" : ". " + more);
    }

    private static String parameters(JsonNode operation) {
        return operation
                .path("parameters")
                .valueStream()
                .filter(parameter -> !parameter.path("in").asText().equals("path"))
                .map(parameter -> {
                    JsonNode fallback = parameter.path("schema").path("default");
                    return Page.code(parameter.path("name").asText()
                            + (fallback.isMissingNode() ? "" : "=" + fallback.asText()));
                })
                .collect(Collectors.joining(", "));
    }

    private static String index(Stream<String> headings) {
        return headings.map(SchemaTables::link).collect(Collectors.joining(", "));
    }
}
