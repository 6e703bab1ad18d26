package dev.spandrel.contracts.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.binding.Binder;
import dev.spandrel.contracts.binding.Faults;
import dev.spandrel.contracts.binding.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A network as its topology, which seldom changes, and the links' {@code closed} fields, which change all day.
 *
 * @param written each {@code closed} as it was written, by the link's id
 */
record ClosedLinks(Part topology, JsonNode written) {
    private static final String LINKS = "links";
    private static final String CLOSED = "closed";

    /** Where each link is in the document, by its id. */
    private record Positions(Map<String, Integer> byId) {}

    /** The same network, with its topology told apart. */
    static Part separate(Part network) {
        ObjectNode written = Json.object();
        ObjectNode cleared = Json.object();
        for (JsonNode link : network.json().path(LINKS)) {
            if (link.has(CLOSED)) {
                written.set(idOf(link), link.path(CLOSED));
                cleared.putNull(idOf(link));
            }
        }
        if (written.isEmpty()) {
            return network;
        }
        ClosedLinks state = new ClosedLinks(edited(network, cleared, null), written);
        return new Part(Section.NETWORK, network.json(), network.value(), network.references(), state);
    }

    /** What is written after a change that only closes and opens links; nothing for any other change, or a faulty one. */
    static Optional<JsonNode> after(Part network, JsonNode change) {
        JsonNode links = change.path(LINKS);
        if (change.size() != 1 || !links.isArray() || links.isEmpty()) {
            return Optional.empty();
        }
        ObjectNode written = network.closedLinks().deepCopy();
        Set<String> seen = new HashSet<>();
        for (JsonNode link : links) {
            JsonNode closed = link.path(CLOSED);
            String id = link.path("id").asText();
            if (link.size() != 2
                    || !link.hasNonNull("id")
                    || !(closed.isBoolean() || closed.isNull())
                    || !positions(network.topology()).containsKey(id)
                    || !seen.add(id)) {
                return Optional.empty();
            }
            if (closed.isNull()) {
                written.remove(id);
            } else {
                written.set(id, closed);
            }
        }
        return Optional.of(written);
    }

    Part network() {
        return written.isEmpty() ? topology : edited(topology, written, this);
    }

    /** A null takes a link's {@code closed} away. Only the links that are named are read again. */
    private static Part edited(Part network, JsonNode closed, @Nullable ClosedLinks state) {
        Network bound = (Network) network.value();
        ArrayNode written = Json.array().addAll((ArrayNode) network.json().path(LINKS));
        List<Link> changed = new ArrayList<>();
        Map<String, Integer> positions = positions(network);
        Binder binder = Forms.binder(new Faults());
        for (Map.Entry<String, JsonNode> entry : closed.properties()) {
            int position = Objects.requireNonNull(positions.get(entry.getKey()), entry.getKey());
            ObjectNode item = Json.object().setAll((ObjectNode) written.get(position));
            if (entry.getValue().isNull()) {
                item.remove(CLOSED);
            } else {
                item.set(CLOSED, entry.getValue());
            }
            written.set(position, item);
            changed.add(binder.bind(Place.root(item), Link.class));
        }
        ObjectNode json = Json.object().setAll((ObjectNode) network.json());
        json.set(LINKS, written);
        return new Part(
                Section.NETWORK,
                json,
                new Network(bound.nodes(), SortedById.of(bound.links()).with(changed)),
                network.references(),
                state);
    }

    private static Map<String, Integer> positions(Part network) {
        return network.derived()
                .get(Positions.class, LINKS, () -> {
                    Map<String, Integer> byId = new HashMap<>();
                    for (JsonNode link : network.json().path(LINKS)) {
                        byId.put(idOf(link), byId.size());
                    }
                    return new Positions(byId);
                })
                .byId();
    }

    private static String idOf(JsonNode link) {
        return link.path("id").asText();
    }
}
