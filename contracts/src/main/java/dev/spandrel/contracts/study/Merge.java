package dev.spandrel.contracts.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.binding.Binder;
import dev.spandrel.contracts.binding.Faults;
import dev.spandrel.contracts.binding.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Applies a change to a document. Neither is modified, and the result shares every node that the change leaves alone.
 */
public final class Merge {
    private final Faults faults;
    private final boolean keepsIdleNulls;
    private boolean metIdleNull;

    private Merge(Faults faults, boolean keepsIdleNulls) {
        this.faults = faults;
        this.keepsIdleNulls = keepsIdleNulls;
    }

    public static JsonNode apply(JsonNode base, Place change, Faults faults) {
        return new Merge(faults, false).value(base, change, "");
    }

    /**
     * The merge with every null left in that removed nothing, or nothing if there is no such null. Reading that shows
     * whether one of them is on a misspelt key.
     */
    static Optional<JsonNode> withIdleNulls(JsonNode base, Place change) {
        Merge merge = new Merge(new Faults(), true);
        JsonNode merged = merge.value(base, change, "");
        return merge.metIdleNull ? Optional.of(merged) : Optional.empty();
    }

    private JsonNode value(JsonNode base, Place change, String key) {
        JsonNode given = change.node();
        if (given.isArray()) {
            return hasIds(given) ? byId(base, change) : given;
        }
        if (!given.isObject() || isWhole(given, key) || isDistribution(base)) {
            return given;
        }
        ObjectNode merged = Json.object();
        if (base instanceof ObjectNode object) {
            merged.setAll(object);
        }
        if (key.equals("collapse")) {
            // The two are alternatives, so giving one takes the other away.
            if (given.hasNonNull("limitState") && !given.has("probability")) {
                merged.remove("probability");
            } else if (given.hasNonNull("probability") && !given.has("limitState")) {
                merged.remove("limitState");
            }
        }
        dropAlternatives(given, merged);
        for (Map.Entry<String, JsonNode> entry : given.properties()) {
            String name = entry.getKey();
            if (!entry.getValue().isNull()) {
                merged.set(name, value(merged.path(name), change.get(name), name));
            } else if (merged.remove(name) == null && keepsIdleNulls) {
                metIdleNull = true;
                merged.set(name, entry.getValue());
            }
        }
        return merged;
    }

    /** One way of giving an asset's value, occupants or fragility, takes the other ways away. */
    private static void dropAlternatives(JsonNode given, ObjectNode merged) {
        if (given.hasNonNull("value")) {
            merged.remove("valuePerKm");
        } else if (given.hasNonNull("valuePerKm")) {
            merged.remove("value");
        }
        if (given.hasNonNull("occupantsPerVehicle")) {
            merged.remove("occupantsPerSquareMetre");
        } else if (given.hasNonNull("occupantsPerSquareMetre")) {
            merged.remove("occupantsPerVehicle");
        }
        if (given.path("model").isTextual() && !given.path("model").equals(merged.path("model"))) {
            merged.remove(List.of("curve", "states", "hazusClass", "seismicDesign", "roadClass", "flow", "signals"));
        }
        if (given.path("curve").isArray()) {
            merged.remove("states");
        } else if (given.path("states").isArray()
                || given.path("model").asText().equals("hazus-bridge")) {
            merged.remove(List.of("curve", "closesAt", "closedDays"));
        }
    }

    private JsonNode byId(JsonNode base, Place change) {
        List<JsonNode> items = new ArrayList<>();
        Map<String, Integer> positions = new HashMap<>();
        if (base.isArray()) {
            for (JsonNode item : base) {
                positions.put(idOf(item), items.size());
                items.add(item);
            }
        }
        Map<String, Place> seen = new HashMap<>();
        for (int i = 0; i < change.node().size(); i++) {
            Place item = change.item(i);
            String id = idOf(item.node());
            Integer position = positions.get(id);
            Place first = seen.putIfAbsent(id, item);
            if (first != null) {
                Binder.refuseDuplicate(faults, id, first, item);
            } else if (item.node().has("remove") && !item.node().path("remove").booleanValue()) {
                faults.add(item.get("remove"), "can only be true; leave it out to keep the item");
            } else if (item.node().has("remove")) {
                faults.refuseUnknownKeys(item, List.of("id", "remove"));
                if (position == null) {
                    faults.add(
                            item.get("id"),
                            "there is no " + id + " to remove" + Faults.suggestion(id, positions.keySet()));
                } else {
                    items.set(position, MissingNode.getInstance());
                }
            } else if (position == null) {
                items.add(value(MissingNode.getInstance(), item, ""));
            } else {
                items.set(position, value(items.get(position), item, ""));
            }
        }
        items.removeIf(JsonNode::isMissingNode);
        return Json.array().addAll(items);
    }

    /** The id that an item merges by. A member with none goes by its behaviour. */
    public static String idOf(JsonNode item) {
        return (item.hasNonNull("id") ? item.path("id") : item.path("behaviour")).asText();
    }

    private static boolean hasIds(JsonNode list) {
        boolean named = false;
        for (JsonNode item : list) {
            named |= item.hasNonNull("id");
        }
        if (!named) {
            return false;
        }
        // One item without an id must not turn the change into a replacement of the whole list.
        for (JsonNode item : list) {
            if (!item.isObject()) {
                return false;
            }
        }
        return true;
    }

    private static boolean isWhole(JsonNode given, String key) {
        return isDistribution(given) || key.equals("change") || key.equals("area") || key.equals("geometry");
    }

    private static boolean isDistribution(JsonNode node) {
        return node.path("dist").isTextual();
    }
}
