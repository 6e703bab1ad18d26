package dev.spandrel.gateway.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.binding.Faults;
import dev.spandrel.contracts.binding.Place;
import dev.spandrel.contracts.study.Asset;
import dev.spandrel.contracts.study.InputSource;
import dev.spandrel.contracts.study.Merge;
import dev.spandrel.contracts.study.Provenance;
import dev.spandrel.contracts.study.Section;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.contracts.study.Uncertain;
import dev.spandrel.contracts.study.UnitRates;
import dev.spandrel.gateway.Problem;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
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
        ObjectNode fields() {
            return resolved == null ? own : resolved;
        }

        JsonNode field(String path) {
            JsonNode node = fields();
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
        sized(asset).forEach((path, figure) -> {
            String[] keys = path.split("\\.", -1);
            if (resolved.at("/" + String.join("/", keys)).isMissingNode()) {
                // The type's own parts are shared, so they are copied before they are added to.
                ObjectNode parent = keys.length == 1
                        ? resolved
                        : resolved.withObjectProperty(keys[0]).deepCopy();
                parent.set(keys[keys.length - 1], figure);
                if (keys.length > 1) {
                    resolved.set(keys[0], parent);
                }
            }
        });
        ObjectNode own = items.isEmpty() ? Json.object().put("id", asset.id()) : items.get(items.size() - 1);
        return new InputItem(asset.id(), own, resolved);
    }

    /** The asset's size, and the figures that its rates give, by path. They are rounded, being only shown. */
    private static Map<String, JsonNode> sized(Asset asset) {
        Map<String, @Nullable Uncertain> figures = new LinkedHashMap<>();
        figures.put("value", asset.value());
        figures.put("occupants", asset.occupants());
        figures.put("damage.cost", asset.damage().cost());
        figures.put("collapse.cost", asset.collapse().cost());
        figures.put("collapse.closedDays", asset.collapse().closedDays());
        figures.put("impact.economy", Uncertain.fixed(asset.impact().getOrDefault("economy", 0.0)));
        Map<String, JsonNode> sized = new LinkedHashMap<>();
        UnitRates rates = asset.rates();
        figures.forEach((path, figure) -> {
            if (figure != null && rates != null && rates.keyFor(path) != null) {
                sized.put(path, figure.dist() == Uncertain.Dist.FIXED ? rounded(figure.mean()) : written(figure));
            }
        });
        Optional.ofNullable(asset.metres())
                .filter(size -> size > 0)
                .ifPresent(size -> sized.put("metres", rounded(size)));
        Optional.ofNullable(asset.squareMetres())
                .filter(size -> size > 0)
                .ifPresent(size -> sized.put("squareMetres", rounded(size)));
        return sized;
    }

    private static JsonNode written(Uncertain figure) {
        ObjectNode node = Json.object().put("dist", Json.word(figure.dist()));
        Map.of(
                        "mean",
                        figure.mean(),
                        "sd",
                        figure.sd(),
                        "cov",
                        figure.cov(),
                        "min",
                        figure.min(),
                        "mode",
                        figure.mode(),
                        "max",
                        figure.max(),
                        "shape",
                        figure.shape())
                .forEach((key, value) -> {
                    if (!value.isNaN()) {
                        node.set(key, rounded(value));
                    }
                });
        return node;
    }

    private static JsonNode rounded(double value) {
        return Json.object()
                .numberNode(Double.isFinite(value) ? new BigDecimal(value, new MathContext(4)).doubleValue() : value);
    }

    /** The basis is {@code placeholder}, or {@code published} by the source that the note names. */
    record InputMark(String basis, @Nullable String note) {}

    static Map<String, InputMark> marks(Study study, String list, InputItem item) {
        Provenance provenance = Provenance.of(study);
        Optional<Asset> asset = item.resolved() == null
                ? Optional.empty()
                : study.assets().stream()
                        .filter(each -> each.id().equals(item.id()))
                        .findFirst();
        List<String> layers = asset.map(provenance::layers)
                .orElseGet(() -> List.of(
                        list.equals(LINKS)
                                ? Provenance.path(Section.NETWORK.key(), LINKS, item.id())
                                : Provenance.path(list, item.id())));
        Map<String, InputMark> marks = new TreeMap<>();
        for (List<String> field : figures(item.fields(), List.of()).toList()) {
            Optional<List<String>> rate = asset.map(Asset::rates)
                    .map(rates -> rates.keyFor(String.join(".", field)))
                    .map(key -> List.of("rates", key));
            Stream.concat(Stream.of(field), rate.stream())
                    .flatMap(path -> layers.stream().flatMap(layer -> provenance.written(layer, path).stream()))
                    .findFirst()
                    .map(provenance::origin)
                    .filter(origin -> origin.basis() != InputSource.Basis.USER)
                    .ifPresent(origin -> marks.put(
                            String.join(".", field), new InputMark(Json.word(origin.basis()), origin.note())));
        }
        return marks;
    }

    /** The paths of the numbers and distributions in a value. */
    private static Stream<List<String>> figures(JsonNode value, List<String> path) {
        if (value.isNumber() || value.has("dist")) {
            return Stream.of(path);
        }
        return value.propertyStream()
                .filter(field ->
                        !Set.of("id", "name", "change", "area", "geometry").contains(field.getKey()))
                .flatMap(field -> figures(
                        field.getValue(),
                        Stream.concat(path.stream(), Stream.of(field.getKey())).toList()));
    }

    /** Whether its id or any text at its top level, such as its name or its type, contains the words. */
    static Predicate<InputItem> containing(String words) {
        String sought = words.toLowerCase(Locale.ROOT);
        return item -> Stream.concat(
                        Stream.of(item.id()),
                        item.fields().valueStream().filter(JsonNode::isTextual).map(JsonNode::asText))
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
