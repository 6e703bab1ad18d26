package dev.spandrel.gateway.history;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.binding.Faults;
import dev.spandrel.contracts.binding.InvalidInputException;
import dev.spandrel.contracts.study.Asset;
import dev.spandrel.contracts.study.Merge;
import dev.spandrel.contracts.study.Part;
import dev.spandrel.contracts.study.Section;
import dev.spandrel.contracts.study.Studies;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.gateway.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Takes back one revision and keeps those after it: a three-way merge of the study's document, field by field. It
 * works on documents, since no change can say everything that it must, such as where a policy stood.
 */
public final class Undo {
    private static final int MOST_NAMED = 5;
    private static final JsonNode ABSENT = MissingNode.getInstance();
    /** The parts of these make sense only together, as do those of a distribution. */
    private static final Set<String> WHOLE = Set.of("change", "area", "geometry", "location");

    private final List<String> conflicts = new ArrayList<>();

    private Undo() {}

    /** One value before the revision, after it, and now. */
    private record Versions(JsonNode before, JsonNode after, JsonNode now) {
        Versions map(UnaryOperator<JsonNode> part) {
            return new Versions(part.apply(before), part.apply(after), part.apply(now));
        }

        boolean all(Predicate<JsonNode> test) {
            return test.test(before) && test.test(after) && test.test(now);
        }
    }

    /**
     * The current study without what led from {@code before} to {@code after}.
     *
     * @throws Problem 409 if a later revision changed the same field or needs what this one added, or if nothing is
     *     left to take back
     */
    public static Study of(Study before, Study after, Study current) {
        Undo undo = new Undo();
        Versions names = new Versions(
                TextNode.valueOf(before.name()), TextNode.valueOf(after.name()), TextNode.valueOf(current.name()));
        String name = undo.value("name", true, names).asText();
        Map<Section, JsonNode> reverted = new EnumMap<>(Section.class);
        for (Section section : Section.values()) {
            JsonNode now = current.part(section).json();
            JsonNode json = undo.value(
                    section.key(),
                    false,
                    new Versions(
                            before.part(section).json(), after.part(section).json(), now));
            if (!same(json, now)) {
                reverted.put(section, json);
            }
        }
        if (!undo.conflicts.isEmpty()) {
            throw undo.conflict();
        }
        if (reverted.isEmpty() && name.equals(current.name())) {
            throw refusal("Nothing is left to undo: it changed no input, or was undone already.");
        }
        return checked(name, reverted, current);
    }

    private static Study checked(String name, Map<Section, JsonNode> reverted, Study current) {
        try {
            Map<Section, Part> parts = new EnumMap<>(Section.class);
            for (Section section : Section.values()) {
                JsonNode json = reverted.get(section);
                parts.put(section, json == null ? current.part(section) : Part.of(section, json));
            }
            return Studies.change(new Study(name, parts).withMaps(current.maps()), Json.object(), new Faults());
        } catch (InvalidInputException e) {
            throw refusal("A later change depends on it, so nothing was undone. Without it, "
                    + e.faults().get(0).describe() + ".");
        }
    }

    public static Problem refusal(String detail) {
        return new Problem(409, "The revision cannot be undone", detail);
    }

    private Problem conflict() {
        List<String> named = conflicts.subList(0, Math.min(MOST_NAMED, conflicts.size()));
        String more = conflicts.size() > named.size() ? " and " + (conflicts.size() - named.size()) + " more" : "";
        return refusal("Nothing was undone, because " + String.join(", ", named) + more
                        + (conflicts.size() == 1 ? " has" : " have")
                        + " changed again since. Undo the later change first, or edit the value.")
                .with("conflicts", conflicts.stream().limit(Faults.LIMIT).toList());
    }

    private JsonNode value(String path, boolean whole, Versions value) {
        if (same(value.before, value.after) || same(value.before, value.now)) {
            return value.now;
        }
        if (same(value.after, value.now)) {
            return value.before;
        }
        if (!whole && value.all(node -> node.isMissingNode() || (node.isObject() && !node.has("dist")))) {
            return fields(path, value);
        }
        if (!whole && value.all(node -> node.isMissingNode() || hasIds(node))) {
            return items(path, value);
        }
        conflicts.add(path);
        return value.now;
    }

    private JsonNode fields(String path, Versions object) {
        Set<String> keys = new LinkedHashSet<>();
        List.of(object.now, object.before, object.after)
                .forEach(node -> node.fieldNames().forEachRemaining(keys::add));
        ObjectNode result = Json.object();
        for (String key : keys) {
            JsonNode field = value(path + "." + key, WHOLE.contains(key), object.map(node -> node.path(key)));
            if (!field.isMissingNode()) {
                result.set(key, field);
            }
        }
        return orAbsent(result, object);
    }

    private JsonNode items(String path, Versions list) {
        Map<String, JsonNode> before = byId(list.before);
        Map<String, JsonNode> after = byId(list.after);
        Map<String, JsonNode> now = byId(list.now);
        if (path.equals(Section.POLICIES.key()) && !shared(before, after).equals(shared(after, before))) {
            conflicts.add("the order of the policies");
        }
        ArrayNode result = Json.array();
        for (String id : order(before, now)) {
            Versions item = new Versions(
                    before.getOrDefault(id, ABSENT), after.getOrDefault(id, ABSENT), now.getOrDefault(id, ABSENT));
            // A link's asset exists whether or not it is listed, so its fields can be taken back one by one.
            boolean implied = path.equals(Section.ASSETS.key()) && id.startsWith(Asset.LINK_PREFIX);
            JsonNode kept = implied ? override(path, id, item) : item(path + "[" + id + "]", item);
            if (!kept.isMissingNode()) {
                result.add(kept);
            }
        }
        return orAbsent(result, list);
    }

    private JsonNode override(String path, String id, Versions item) {
        JsonNode bare = Json.object().put("id", id);
        JsonNode kept = item(path + "[" + id + "]", item.map(node -> node.isMissingNode() ? bare : node));
        boolean unlisted = item.before.isMissingNode() == item.after.isMissingNode()
                ? item.now.isMissingNode()
                : item.before.isMissingNode();
        return unlisted && kept.equals(bare) ? ABSENT : kept;
    }

    /** An item that was added or removed goes or comes back whole, or not at all. */
    private JsonNode item(String path, Versions item) {
        return value(path, !item.all(JsonNode::isObject), item);
    }

    /** The ids as they stand now, with each that has gone since before the revision behind the one that it followed. */
    private static List<String> order(Map<String, JsonNode> before, Map<String, JsonNode> now) {
        List<String> order = new ArrayList<>();
        Map<String, List<String>> followers = new HashMap<>();
        List<String> gone = order;
        for (String id : before.keySet()) {
            if (now.containsKey(id)) {
                gone = followers.computeIfAbsent(id, key -> new ArrayList<>());
            } else {
                gone.add(id);
            }
        }
        for (String id : now.keySet()) {
            order.add(id);
            order.addAll(followers.getOrDefault(id, List.of()));
        }
        return order;
    }

    private static List<String> shared(Map<String, JsonNode> items, Map<String, JsonNode> others) {
        return items.keySet().stream().filter(others::containsKey).toList();
    }

    private static JsonNode orAbsent(JsonNode container, Versions versions) {
        return container.isEmpty() && (versions.before.isMissingNode() || versions.now.isMissingNode())
                ? ABSENT
                : container;
    }

    private static boolean hasIds(JsonNode list) {
        return list.isArray()
                && list.valueStream()
                        .allMatch(item -> item.isObject() && !Merge.idOf(item).isEmpty());
    }

    private static Map<String, JsonNode> byId(JsonNode list) {
        Map<String, JsonNode> items = new LinkedHashMap<>();
        list.forEach(item -> items.put(Merge.idOf(item), item));
        return items;
    }

    /** 2 and 2.0 are the same, as they are once a study has been stored. */
    @SuppressWarnings("ReferenceEquality") // Revisions share the nodes that a change leaves alone.
    private static boolean same(JsonNode first, JsonNode second) {
        Comparator<JsonNode> values = (one, other) -> one.isNumber() && other.isNumber()
                ? one.decimalValue().compareTo(other.decimalValue())
                : one.equals(other) ? 0 : 1;
        return first == second || first.equals(values, second);
    }
}
