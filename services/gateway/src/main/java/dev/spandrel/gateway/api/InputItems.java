package dev.spandrel.gateway.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.binding.Faults;
import dev.spandrel.contracts.binding.Place;
import dev.spandrel.contracts.study.Asset;
import dev.spandrel.contracts.study.Merge;
import dev.spandrel.contracts.study.Section;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.gateway.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The items of one of a study's lists, for forms and tables: what each says itself, and what holds for it. */
final class InputItems {
    private static final String LINKS = "links";

    private InputItems() {}

    /**
     * One item.
     *
     * @param own as it is written. A change must name its id, which for an asset of several links may be another link's
     * @param resolved for an asset, its own fields merged over those that it inherits
     */
    record InputItem(String id, ObjectNode own, @Nullable ObjectNode resolved) {
        JsonNode field(String path) {
            JsonNode node = resolved == null ? own : resolved;
            for (String key : path.split("\\.", -1)) {
                node = node.path(key);
            }
            return node;
        }

        /** The item with only these of its keys. */
        InputItem only(List<String> keys) {
            return new InputItem(id, retained(own, keys), resolved == null ? null : retained(resolved, keys));
        }

        private static ObjectNode retained(ObjectNode item, List<String> keys) {
            ObjectNode copy = Json.object().setAll(item);
            return copy.retain(Stream.concat(Stream.of("id"), keys.stream()).toList());
        }
    }

    /** The list is a section's key, or {@code links}. */
    static List<InputItem> of(Study study, String list) {
        if (list.equals(Section.ASSETS.key())) {
            return assets(study);
        }
        List<Section> lists =
                Stream.of(Section.values()).filter(Section::isList).toList();
        JsonNode items = list.equals(LINKS)
                ? study.part(Section.NETWORK).json().path(LINKS)
                : lists.stream()
                        .filter(section -> section.key().equals(list))
                        .map(section -> study.part(section).json())
                        .findFirst()
                        .orElseThrow(() -> Problem.notFound("A study has no such list. It has links, "
                                + lists.stream().map(Section::key).collect(Collectors.joining(", ")) + "."));
        return items.valueStream()
                .map(item -> new InputItem(Merge.idOf(item), (ObjectNode) item, null))
                .toList();
    }

    private static List<InputItem> assets(Study study) {
        Map<String, ObjectNode> types = new HashMap<>();
        study.part(Section.ASSET_TYPES).json().forEach(type -> types.put(Merge.idOf(type), (ObjectNode) type));
        Map<String, List<ObjectNode>> listed = new HashMap<>();
        for (JsonNode item : study.part(Section.ASSETS).json()) {
            String id = Merge.idOf(item);
            List<ObjectNode> items = listed.computeIfAbsent(study.ownId(id), own -> new ArrayList<>());
            // An override of a link is laid over the listed bridge that stands in for it.
            items.add(id.startsWith(Asset.LINK_PREFIX) ? items.size() : 0, (ObjectNode) item);
        }
        return study.assets().stream()
                .map(asset -> asset(asset, types.get(asset.type()), listed.getOrDefault(asset.id(), List.of())))
                .toList();
    }

    private static InputItem asset(Asset asset, @Nullable ObjectNode type, List<ObjectNode> items) {
        JsonNode merged = type == null ? Json.object() : type;
        for (ObjectNode item : items) {
            merged = Merge.apply(merged, Place.root(item), new Faults());
        }
        ObjectNode resolved = Json.object().setAll((ObjectNode) merged);
        resolved.put("id", asset.id()).put("name", asset.name()).put("type", asset.type());
        if (asset.links() != null) {
            asset.links().forEach(resolved.putArray(LINKS)::add);
        }
        resolved.removeNulls();
        ObjectNode own = items.isEmpty() ? Json.object().put("id", asset.id()) : items.get(items.size() - 1);
        return new InputItem(asset.id(), own, resolved);
    }

    /** Whether its id or any text at its top level, such as its name or its type, contains the words. */
    static Predicate<InputItem> containing(String words) {
        String sought = words.toLowerCase(Locale.ROOT);
        return item -> Stream.concat(
                        Stream.of(item.id()),
                        (item.resolved() == null ? item.own() : item.resolved())
                                .valueStream()
                                .filter(JsonNode::isTextual)
                                .map(JsonNode::asText))
                .anyMatch(text -> text.toLowerCase(Locale.ROOT).contains(sought));
    }

    /** By a field such as {@code damage.cost}, or downwards by {@code -damage.cost}. Items without it come last. */
    static List<InputItem> sorted(List<InputItem> items, String sort) {
        record Keyed(InputItem item, boolean absent, double size, String text) {}
        boolean descending = sort.startsWith("-");
        String path = descending ? sort.substring(1) : sort;
        Comparator<Keyed> values =
                Comparator.comparingDouble(Keyed::size).thenComparing(Keyed::text, String.CASE_INSENSITIVE_ORDER);
        return items.stream()
                .map(item -> {
                    JsonNode field = item.field(path);
                    return new Keyed(item, field.isMissingNode(), size(field), field.asText());
                })
                .sorted(Comparator.comparing(Keyed::absent).thenComparing(descending ? values.reversed() : values))
                .map(Keyed::item)
                .toList();
    }

    /** A number, or the mean that a distribution states. */
    private static double size(JsonNode value) {
        double min = value.path("min").asDouble();
        double max = value.path("max").asDouble();
        double shape = value.path("shape").asDouble();
        return switch (value.path("dist").asText()) {
            case "" -> value.doubleValue();
            case "uniform" -> (min + max) / 2;
            case "triangular" -> (min + value.path("mode").asDouble() + max) / 3;
            case "pareto" -> shape > 1 ? min * shape / (shape - 1) : Double.POSITIVE_INFINITY;
            default -> value.path("mean").asDouble();
        };
    }
}
