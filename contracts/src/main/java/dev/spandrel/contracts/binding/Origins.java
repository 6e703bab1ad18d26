package dev.spandrel.contracts.binding;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where each node of a document was written. Nodes are known by identity, so an origin survives merging: a fault in a
 * changed study is traced to the change or to the study, whichever holds the value.
 */
@SuppressWarnings("ReferenceEquality") // Equal values written in two places have two origins.
public final class Origins {
    private final IdentityHashMap<JsonNode, Origin> origins = new IdentityHashMap<>();
    private final List<JsonNode> documents = new ArrayList<>();

    /** A line of a file. */
    public record Origin(String file, int line) {}

    public void record(JsonNode node, Origin origin) {
        origins.put(node, origin);
    }

    /** Adds a document that pointers may lead into. */
    public void addDocument(JsonNode document) {
        documents.add(document);
    }

    Fault trace(Place place, String message) {
        for (Place at = place; at != null; at = at.parent()) {
            // A merged object is new, so it takes the origin of a value in it. Only the nearest object counts for that.
            boolean nearest =
                    at == place || (at == place.parent() && place.node().isMissingNode());
            JsonNode known = origins.containsKey(at.node()) ? at.node() : nearest ? firstKnown(at.node(), 0) : null;
            Origin origin = known == null ? null : origins.get(known);
            if (known != null && origin != null) {
                return new Fault(origin.file(), origin.line(), place.field(), pointer(place, at, known), message);
            }
        }
        return new Fault(null, null, place.field(), place.pointer(), message);
    }

    private String pointer(Place place, Place at, JsonNode known) {
        for (JsonNode document : documents) {
            Place found = find(Place.root(document), known);
            if (found != null) {
                while (known != at.node()
                        && found.parent() != null
                        && found.field().length() > at.field().length()) {
                    found = found.parent();
                }
                return found.pointer() + place.pointer().substring(at.pointer().length());
            }
        }
        return place.pointer();
    }

    private @Nullable JsonNode firstKnown(JsonNode node, int depth) {
        for (JsonNode child : node) {
            JsonNode known = origins.containsKey(child) ? child : depth < 4 ? firstKnown(child, depth + 1) : null;
            if (known != null) {
                return known;
            }
        }
        return null;
    }

    private static @Nullable Place find(Place from, JsonNode wanted) {
        if (from.node() == wanted) {
            return from;
        }
        Place found = null;
        if (from.node().isArray()) {
            for (int i = 0; found == null && i < from.node().size(); i++) {
                found = find(from.item(i), wanted);
            }
        }
        Iterator<String> keys = from.node().fieldNames();
        while (found == null && keys.hasNext()) {
            found = find(from.get(keys.next()), wanted);
        }
        return found;
    }
}
