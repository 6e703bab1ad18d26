package dev.spandrel.contracts.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.binding.Faults;
import dev.spandrel.contracts.binding.Identified;
import dev.spandrel.contracts.binding.Place;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Changes a few of many sensors' states without reading the others again. The parts share every other state. */
final class StateEdits {
    private static final Section SECTION = Section.SENSOR_STATES;
    private static final Comparator<Identified> BY_ID = Comparator.comparing(Identified::id);

    private StateEdits() {}

    /** The part after a change. Empty if the change removes a state or has a fault, which the full merge deals with. */
    static Optional<Part> after(Part states, Place change) {
        if (!change.node().isArray() || change.node().isEmpty() || states.json().isEmpty()) {
            return Optional.empty();
        }
        Set<String> ids = new HashSet<>();
        for (JsonNode item : change.node()) {
            if (!item.hasNonNull("id") || item.has("remove")) {
                return Optional.empty();
            }
            ids.add(Merge.idOf(item));
        }
        ArrayNode touched = Json.array();
        for (JsonNode item : states.json()) {
            if (ids.contains(item.path("id").asText())) {
                touched.add(item);
            }
        }
        Faults faults = new Faults();
        Part edited = Part.merged(SECTION, touched, change, faults);
        return faults.count() == 0 ? Optional.of(laidOver(states, edited)) : Optional.empty();
    }

    /** Each of the recent states takes the place of the one with its id, or else goes at the end. */
    static Part laidOver(Part states, Part recent) {
        Map<String, JsonNode> unplaced = new LinkedHashMap<>();
        recent.json().forEach(item -> unplaced.put(Merge.idOf(item), item));
        ArrayNode json = Json.MAPPER.getNodeFactory().arrayNode(states.json().size());
        for (JsonNode item : states.json()) {
            json.add(
                    unplaced.isEmpty()
                            ? item
                            : Objects.requireNonNullElse(
                                    unplaced.remove(item.path("id").asText()), item));
        }
        json.addAll(unplaced.values());
        List<Identified> values = new ArrayList<>(valuesOf(states));
        List<Identified> added = new ArrayList<>();
        for (Identified state : valuesOf(recent)) {
            int found = Collections.binarySearch(values, state, BY_ID);
            if (found < 0) {
                added.add(state);
            } else {
                values.set(found, state);
            }
        }
        if (values.addAll(added)) {
            values.sort(BY_ID);
        }
        return new Part(SECTION, json, Collections.unmodifiableList(values), Map.of(), null);
    }

    /** What {@link #laidOver} needs to make the later of the earlier. Empty if that is over so many states, or impossible. */
    @SuppressWarnings("ReferenceEquality") // Most states are the very same node.
    static Optional<JsonNode> between(JsonNode earlier, JsonNode later, int most) {
        ArrayNode recent = Json.array();
        for (int i = 0; i < later.size() && recent.size() <= most; i++) {
            JsonNode was = earlier.path(i);
            JsonNode is = later.path(i);
            if (was != is && !was.equals(is)) {
                if (i < earlier.size() && !Merge.idOf(was).equals(Merge.idOf(is))) {
                    return Optional.empty();
                }
                recent.add(is);
            }
        }
        return later.size() < earlier.size() || recent.size() > most ? Optional.empty() : Optional.of(recent);
    }

    @SuppressWarnings("unchecked") // A list's items have ids.
    private static List<Identified> valuesOf(Part states) {
        return (List<Identified>) states.value();
    }
}
