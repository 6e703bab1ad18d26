package dev.spandrel.contracts.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.spandrel.contracts.study.Provenance.Origin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** One section's written values, and which of the marks on them still hold. */
final class MarkedSection {

    private final JsonNode json;
    private final Map<List<String>, Map<String, JsonNode>> indexes = new ConcurrentHashMap<>();
    private final Map<List<String>, Origin> origins = new LinkedHashMap<>();
    private final Map<String, List<StudyPath>> placeholdersByItem = new HashMap<>();
    private final List<Marks.Mark> idle = new ArrayList<>();

    private MarkedSection(Section section, JsonNode json, Marks marks) {
        this.json = json;
        for (Marks.Mark mark : marks.valuedIn(section)) {
            StudyPath path = mark.path();
            JsonNode written = written(path.steps());
            boolean holds = mark.value().equals((a, b) -> same(a, b) ? 0 : 1, value(path));
            if (written.isMissingNode() && !holds) {
                idle.add(mark);
            } else if (!holds) {
                origins.putIfAbsent(path.steps(), Origin.unmarked(path.text()));
            } else {
                origins.merge(path.steps(), mark.origin(path), MarkedSection::stronger);
            }
        }
        origins.forEach((steps, origin) -> {
            if (origin.isPlaceholder()) {
                placeholdersByItem
                        .computeIfAbsent(itemOf(steps), item -> new ArrayList<>())
                        .add(StudyPath.of(steps));
            }
        });
        marks.covers().stream()
                .filter(cover -> cover.path().section() == section && !exists(cover.path()))
                .forEach(idle::add);
    }

    static MarkedSection of(Study study, Section section) {
        Supplier<MarkedSection> read =
                () -> new MarkedSection(section, study.part(section).topology().json(), Marks.of(study));
        return section == Section.NETWORK
                ? study.deriveFromTopology(MarkedSection.class, section, read, Section.SOURCES)
                : study.derive(MarkedSection.class, section, read, Section.SOURCES, section);
    }

    /** 2e7 and 20000000 are one value. */
    private static boolean same(JsonNode a, JsonNode b) {
        if (a.isNumber() && b.isNumber()) {
            return a.doubleValue() == b.doubleValue();
        }
        return b.isValueNode() && a.asText().equals(b.asText());
    }

    private static Origin stronger(Origin first, Origin second) {
        return first.source() == null || second.basis().compareTo(first.basis()) < 0 ? second : first;
    }

    private static String itemOf(List<String> steps) {
        return steps.size() > 1 ? steps.get(1) : "";
    }

    /** Whether each item that the path names is there. Its keys may be left to their defaults. */
    private boolean exists(StudyPath path) {
        List<String> steps = path.steps();
        for (int i = 1; i < steps.size() && !steps.get(i).equals(StudyPath.ANY); i++) {
            if (StudyPath.of(steps.subList(0, i)).isList()
                    && written(steps.subList(0, i + 1)).isMissingNode()) {
                return false;
            }
        }
        return true;
    }

    /** The steps start with the section's key. */
    JsonNode written(List<String> steps) {
        // The long lists are a section itself, or just below it.
        int depth = json.isArray() ? 1 : 2;
        JsonNode list = steps.size() > depth ? StudyPath.below(json, steps.subList(1, depth)) : json;
        if (steps.size() <= depth || !list.isArray()) {
            return StudyPath.below(json, steps.subList(1, steps.size()));
        }
        Map<String, JsonNode> items = indexes.computeIfAbsent(List.copyOf(steps.subList(0, depth)), key -> byId(list));
        return StudyPath.below(
                items.getOrDefault(steps.get(depth), MissingNode.getInstance()),
                steps.subList(depth + 1, steps.size()));
    }

    private static Map<String, JsonNode> byId(JsonNode list) {
        Map<String, JsonNode> items = new HashMap<>();
        for (int i = 0; i < list.size(); i++) {
            items.put(StudyPath.stepTo(list.path(i), i), list.path(i));
        }
        return items;
    }

    /** What is written, or else the default. */
    JsonNode value(StudyPath path) {
        JsonNode written = written(path.steps());
        JsonNode fallback = path.fallback();
        return written.isMissingNode() && fallback != null && exists(path) ? fallback : written;
    }

    /** By a mark with a value. One that has lapsed leaves the input the user's. */
    Map<List<String>, Origin> origins() {
        return origins;
    }

    /** Those at or below a place. */
    List<StudyPath> placeholders(List<String> steps) {
        Stream<StudyPath> near = steps.size() > 1
                ? placeholdersByItem.getOrDefault(itemOf(steps), List.of()).stream()
                : new TreeMap<>(placeholdersByItem).values().stream().flatMap(List::stream);
        return near.filter(path -> path.steps().size() >= steps.size() && path.meets(steps))
                .toList();
    }

    /** The marks that name no input. */
    List<Marks.Mark> idle() {
        return idle;
    }
}
