package dev.spandrel.contracts.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.spandrel.contracts.binding.Faults;
import dev.spandrel.contracts.binding.Place;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The items of {@code sources}, taken apart into one mark for each input. */
final class Marks {

    private final Map<Section, List<Mark>> valued = new EnumMap<>(Section.class);
    private final List<Mark> covers = new ArrayList<>();
    private final Faults faults;

    /** @param value the one that is vouched for; missing in a cover */
    record Mark(StudyPath path, JsonNode value, InputSource source) {

        Provenance.Origin origin(StudyPath at) {
            return new Provenance.Origin(at.text(), source.basis(), source.id(), source.note(), false);
        }
    }

    private Marks(Faults faults) {
        this.faults = faults;
    }

    static Marks of(Study study) {
        Place list = Place.root(study.part(Section.SOURCES).json());
        return study.derive(Marks.class, "", () -> read(list, study.sources(), new Faults()), Section.SOURCES);
    }

    /** Reports each path that the study format does not have. The items are bound from the list already. */
    static Marks read(Place list, List<?> items, Faults faults) {
        Map<String, Place> places = new HashMap<>();
        for (int i = 0; i < list.node().size(); i++) {
            places.put(Merge.idOf(list.node().path(i)), list.item(i));
        }
        Marks marks = new Marks(faults);
        for (Object item : items) {
            InputSource source = (InputSource) item;
            Place place = places.get(source.id());
            if (place != null) {
                marks.add(source, place);
            }
        }
        // The most exact cover is first.
        marks.covers.sort(
                Comparator.<Mark>comparingInt(mark -> -mark.path.steps().size())
                        .thenComparing(mark -> mark.path.steps().contains(StudyPath.ANY))
                        .thenComparing(mark -> mark.source.basis()));
        return marks;
    }

    private void add(InputSource source, Place item) {
        source.inputs().fieldNames().forEachRemaining(key -> {
            Place place = item.get("inputs").get(key);
            StudyPath path = checked(place, () -> StudyPath.parse(key));
            if (path != null && path.steps().contains(StudyPath.ANY)) {
                faults.add(place, "* can stand only in covers");
            } else if (path != null && !place.isAbsent()) {
                addBelow(path, place, source, true);
            }
        });
        for (int i = 0; i < source.covers().size(); i++) {
            String text = source.covers().get(i);
            StudyPath path = checked(item.get("covers").item(i), () -> StudyPath.parse(text));
            if (path != null) {
                covers.add(new Mark(path, MissingNode.getInstance(), source));
            }
        }
    }

    /** Of a group only the figures are inputs; its ids, names and other words are not. */
    private void addBelow(StudyPath path, Place place, InputSource source, boolean named) {
        JsonNode value = place.node();
        if (path.isLeaf(value)) {
            if (path.isGroup() && !place.isAbsent() && !(value.isArray() && value.isEmpty())) {
                faults.add(place, path.text() + " is a group of inputs; name one of them, or give each its value");
            } else if (named
                    || value.isNumber()
                    || value.has("dist")
                    || value.path(0).isArray()) {
                valued.computeIfAbsent(path.section(), section -> new ArrayList<>())
                        .add(new Mark(path, value, source));
            }
            return;
        }
        Map<String, Place> inner = new LinkedHashMap<>();
        value.fieldNames().forEachRemaining(key -> inner.put(key, place.get(key)));
        for (int i = 0; value.isArray() && i < value.size(); i++) {
            inner.put(StudyPath.stepTo(value.path(i), i), place.item(i));
        }
        inner.keySet().removeIf(key -> value.isObject() && key.equals("id"));
        inner.forEach((step, at) -> {
            StudyPath longer = checked(at, () -> path.then(step));
            if (longer != null && longer.type() != String.class) {
                addBelow(longer, at, source, false);
            }
        });
    }

    private @Nullable StudyPath checked(Place place, Supplier<StudyPath> read) {
        try {
            return read.get();
        } catch (IllegalArgumentException e) {
            faults.add(place, String.valueOf(e.getMessage()));
            return null;
        }
    }

    List<Mark> valuedIn(Section section) {
        return valued.getOrDefault(section, List.of());
    }

    List<Mark> covers() {
        return covers;
    }
}
