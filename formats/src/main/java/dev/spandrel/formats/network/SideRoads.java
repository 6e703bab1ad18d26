package dev.spandrel.formats.network;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.contracts.study.Link;
import dev.spandrel.formats.internal.SpanTags;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;

/** Names each road that has no name after the nearest one that has, since an id means nothing in a list of risks. */
final class SideRoads {
    private static final int MOST_HOPS = 8;

    private SideRoads() {}

    static void name(JsonNode links) {
        Map<String, String> streets = new HashMap<>();
        List<ObjectNode> unnamed = new ArrayList<>();
        for (JsonNode item : links) {
            String kind = item.path("kind").asText();
            if (kind.equals("ferry") || kind.equals("connector")) {
                continue;
            }
            if (!item.has("name") && item instanceof ObjectNode link) {
                unnamed.add(link);
            } else {
                reach(streets, item, item.path("name").asText().replaceFirst("^(Bridge|Tunnel) near ", ""));
            }
        }
        for (int hop = 0; hop < MOST_HOPS && !streets.isEmpty(); hop++) {
            Map<String, String> further = new HashMap<>();
            for (ObjectNode link : unnamed) {
                String street = streets.getOrDefault(
                        link.path("from").asText(), streets.get(link.path("to").asText()));
                if (street != null && !link.has("name")) {
                    link.put("name", wording(link, hop) + street);
                    reach(further, link, street);
                }
            }
            streets = further;
        }
    }

    /** Of several streets at a node, the first in the alphabet, so that the order of the links changes nothing. */
    private static void reach(Map<String, String> streets, JsonNode link, String street) {
        for (String end : List.of("from", "to")) {
            streets.merge(link.path(end).asText(), street, BinaryOperator.minBy(Comparator.naturalOrder()));
        }
    }

    private static String wording(JsonNode link, int hop) {
        String kind = link.path("kind").asText();
        if (SpanTags.isStructure(kind)) {
            return kind.equals(Link.BRIDGE) ? "Bridge near " : "Tunnel near ";
        }
        String roadClass = link.path("roadClass").asText();
        return (roadClass.endsWith("_link") ? "Slip road" : roadClass.equals("service") ? "Service road" : "Road")
                + (hop == 0 ? " off " : " near ");
    }
}
