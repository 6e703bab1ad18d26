package dev.spandrel.formats.document;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.binding.Faults;
import dev.spandrel.formats.Text;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Reads one YAML 1.2 document, with the line of each value. Anchors and {@code <<} work; tags build nothing. */
final class YamlReader {
    /** Aliases of aliases can describe a huge document in a few lines. */
    static final int MAX_ALIASED_VALUES = 1_000_000;

    private static final LoadSettings SETTINGS =
            LoadSettings.builder().setCodePointLimit(Text.MAX_BYTES).build();

    private final TreeBuilder tree;
    private final Map<Anchor, JsonNode> anchors = new HashMap<>();
    private final Deque<Optional<Anchor>> openAnchors = new ArrayDeque<>();
    private int aliased;
    private int documents;
    private int line = 1;

    private YamlReader(TreeBuilder tree) {
        this.tree = tree;
    }

    static JsonNode read(String file, String text, Faults faults) {
        YamlReader reader = new YamlReader(new TreeBuilder(file, faults));
        try {
            new Parse(SETTINGS).parseString(text).forEach(reader::take);
        } catch (MarkedYamlEngineException e) {
            int line = e.getProblemMark().map(Mark::getLine).orElse(reader.line - 1) + 1;
            throw reader.tree.refusal(line, "is not valid YAML: " + e.getProblem());
        } catch (YamlEngineException e) {
            throw reader.tree.refusal(reader.line, "is not valid YAML: " + e.getMessage());
        }
        return reader.tree.finish();
    }

    private void take(Event event) {
        line = event.getStartMark().map(Mark::getLine).orElse(0) + 1;
        switch (event.getEventId()) {
            case DocumentStart -> {
                if (++documents > 1) {
                    throw tree.refusal(line, "a second document starts here; a file holds one");
                }
            }
            case MappingStart -> start(Json.object(), (NodeEvent) event);
            case SequenceStart -> start(Json.array(), (NodeEvent) event);
            case MappingEnd, SequenceEnd -> {
                JsonNode ended = tree.end();
                inherit(ended);
                openAnchors.pop().ifPresent(anchor -> anchors.put(anchor, ended));
            }
            case Scalar -> scalar((ScalarEvent) event);
            case Alias -> alias((AliasEvent) event);
            default -> {}
        }
    }

    private void start(JsonNode container, NodeEvent event) {
        refuseAsKey();
        tree.start(container, line);
        openAnchors.push(event.getAnchor());
    }

    private void scalar(ScalarEvent event) {
        if (tree.expectsKey()) {
            tree.key(event.getValue(), line);
            return;
        }
        String tag = event.getTag().orElse("");
        if (!tag.isEmpty() && !tag.matches("tag:yaml.org,2002:(str|int|float|bool|null)")) {
            throw tree.refusal(line, "the tag " + tag + " has no meaning in a study");
        }
        boolean text = tag.isEmpty() ? !event.isPlain() : tag.endsWith("str");
        JsonNode value = text ? new TextNode(event.getValue()) : Values.plain(event.getValue());
        tree.add(value, line);
        event.getAnchor().ifPresent(anchor -> anchors.put(anchor, value));
    }

    private void alias(AliasEvent event) {
        refuseAsKey();
        JsonNode target = anchors.get(event.getAlias());
        if (target == null) {
            throw tree.refusal(line, "no anchor " + event.getAlias().getValue() + " ends before this alias");
        }
        count(target, 0);
        tree.attach(target, line);
    }

    private void count(JsonNode node, int depth) {
        if (++aliased > MAX_ALIASED_VALUES) {
            throw tree.refusal(line, "its aliases stand for more than the limit of " + MAX_ALIASED_VALUES + " values");
        }
        tree.checkNesting(depth, line);
        node.forEach(child -> count(child, depth + 1));
    }

    private void inherit(JsonNode node) {
        if (node instanceof ObjectNode object && object.has("<<")) {
            JsonNode merged = object.remove("<<");
            for (JsonNode source : merged.isArray() ? merged : List.of(merged)) {
                if (!source.isObject()) {
                    throw tree.refusal(line, "<< takes an object or a list of objects");
                }
                source.properties().forEach(entry -> object.putIfAbsent(entry.getKey(), entry.getValue()));
            }
        }
    }

    private void refuseAsKey() {
        if (tree.expectsKey()) {
            throw tree.refusal(line, "a key must be plain text");
        }
    }
}
