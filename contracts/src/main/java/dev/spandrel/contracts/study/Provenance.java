package dev.spandrel.contracts.study;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.binding.Bounded;
import dev.spandrel.contracts.binding.Bounds;
import dev.spandrel.contracts.binding.Faults;
import dev.spandrel.contracts.binding.Identified;
import dev.spandrel.contracts.binding.Place;
import dev.spandrel.contracts.study.InputSource.Basis;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Whose each input of a study is: the user's, a published source's, or a placeholder. An input goes by the path of the
 * place where it is written, such as {@code assetTypes[bridge].damage.cost}. A path that the study format does not
 * have is an {@link IllegalArgumentException}.
 */
public final class Provenance {

    private static final int MOST_NAMED = 3;

    /** Where the keys of a path do not read well in their order: a pattern, and what stands for it. */
    private static final List<List<String>> PHRASES = List.of(
            List.of("^rates |other costs ", ""),
            List.of("^demand generate trips per km$", "daily trips per km of road"),
            List.of("^demand generate mean minutes$", "minutes of a mean trip"),
            List.of("^demand generate ", ""),
            List.of("^cost (\\w+)$", "$1 cost"),
            List.of("^reduces \\d+ by$", "share of losses saved"),
            List.of("^susceptibility ", "susceptibility to "),
            List.of("^protection ", "protection against "),
            List.of("^by level (\\S+) (.+)", "$2 ($1)"),
            List.of("^(damage|collapse) closed days", "days closed after $1"),
            List.of("^network links minutes$", "travel times"));

    private final Study study;
    private final Marks marks;
    private final Map<Section, MarkedSection> sections = new ConcurrentHashMap<>();
    private volatile @Nullable Listed listed;

    /**
     * Where one input, or one group of inputs, comes from.
     *
     * @param source the id of the {@link InputSource} that marks it
     * @param builtIn whether it is a default or a shipped model, with no mark on it
     */
    public record Origin(
            String input,
            Basis basis,
            @Nullable String source,
            @Nullable String note,
            boolean builtIn) {

        static Origin unmarked(String input) {
            return new Origin(input, Basis.USER, null, null, false);
        }

        public boolean isPlaceholder() {
            return basis == Basis.PLACEHOLDER;
        }
    }

    /** An item of the assets or of their types, as it is written. Callers must not modify it. */
    public record Layer(Section section, String id, JsonNode item) {

        /** What is written below it; a missing node if nothing is. */
        public JsonNode at(List<String> steps) {
            return StudyPath.below(item, steps);
        }
    }

    private record Figure(@Bounded(Bounds.ANY) Uncertain value) {}

    /** By an asset's own id, the ids of the items that name it. The one that is merged last comes first. */
    private record Listed(Map<String, List<String>> items) {}

    private Provenance(Study study) {
        this.study = study;
        marks = Marks.of(study);
    }

    public static Provenance of(Study study) {
        return new Provenance(study);
    }

    /** The path of these keys and ids. */
    public static String path(String... steps) {
        return StudyPath.of(List.of(steps)).text();
    }

    public Origin origin(String path) {
        return origin(StudyPath.parse(path));
    }

    /** The same for a path that is given as its keys and ids. */
    public Origin origin(List<String> steps) {
        return origin(StudyPath.of(steps));
    }

    private Origin origin(StudyPath path) {
        MarkedSection section = section(path.section());
        Origin valued = section.origins().get(path.steps());
        if (valued != null) {
            return valued;
        }
        for (Marks.Mark cover : marks.covers()) {
            if (cover.path().steps().size() <= path.steps().size()
                    && cover.path().meets(path.steps())) {
                return cover.origin(path);
            }
        }
        return Objects.requireNonNullElseGet(BuiltIn.of(study, path, section), () -> Origin.unmarked(path.text()));
    }

    /** What is written there, or else the default; a missing node if there is neither. */
    public JsonNode value(String path) {
        return value(StudyPath.parse(path).steps());
    }

    public JsonNode value(List<String> steps) {
        StudyPath parsed = StudyPath.of(steps);
        return section(parsed.section()).value(parsed);
    }

    /** The number or distribution that {@link #value} gives; none if it gives anything else. */
    public @Nullable Uncertain figure(List<String> steps) {
        StudyPath path = StudyPath.of(steps);
        JsonNode value = section(path.section()).value(path);
        if (value.isNumber()) {
            return Uncertain.fixed(value.doubleValue());
        }
        return value.has("dist")
                ? Forms.binder(new Faults())
                        .bind(Place.root(Json.object().set("value", value)), Figure.class)
                        .value()
                : null;
    }

    /** The placeholders that are marked at or below a path. */
    public List<Origin> placeholders(String path) {
        return placeholders(StudyPath.parse(path)).stream().map(this::origin).toList();
    }

    /** The same by keys and ids. */
    public List<List<String>> placeholdersAt(String... steps) {
        return study.sources().isEmpty()
                ? List.of()
                : placeholders(StudyPath.of(List.of(steps))).stream()
                        .map(StudyPath::steps)
                        .toList();
    }

    private List<StudyPath> placeholders(StudyPath path) {
        List<String> steps = path.steps();
        Set<StudyPath> found = new LinkedHashSet<>(section(path.section()).placeholders(steps));
        for (Marks.Mark cover : marks.covers()) {
            if (cover.source().basis() == Basis.PLACEHOLDER && cover.path().meets(steps)) {
                StudyPath covered = StudyPath.of(Stream.concat(
                                steps.stream(), cover.path().steps().stream().skip(steps.size()))
                        .toList());
                boolean there = covered.steps().contains(StudyPath.ANY)
                        || !section(path.section()).value(covered).isMissingNode();
                if (there && origin(covered).isPlaceholder()) {
                    found.add(covered);
                }
            }
        }
        return List.copyOf(found);
    }

    /** The items that an asset takes its fields from. Each overrides those after it, and its type is last. */
    public List<Layer> items(Asset asset) {
        List<Layer> layers = new ArrayList<>(2);
        Listed known = listed;
        if (known == null) {
            known = study.deriveFromTopology(Listed.class, "", this::findListed, Section.ASSETS);
            listed = known;
        }
        known.items().getOrDefault(asset.id(), List.of()).forEach(id -> addLayer(Section.ASSETS, id, layers));
        if (asset.type() != null) {
            addLayer(Section.ASSET_TYPES, asset.type(), layers);
        }
        return layers;
    }

    /** The paths of those {@link #items}. */
    public List<String> layers(Asset asset) {
        return items(asset).stream()
                .map(layer -> path(layer.section().key(), layer.id()))
                .toList();
    }

    /** The path of a field below one of the {@link #layers}, if a value is written there. */
    public Optional<String> written(String layer, List<String> field) {
        StudyPath item = StudyPath.parse(layer);
        List<String> steps =
                Stream.concat(item.steps().stream(), field.stream()).toList();
        return section(item.section()).written(steps).isMissingNode()
                ? Optional.empty()
                : Optional.of(StudyPath.of(steps).text());
    }

    private void addLayer(Section section, String id, List<Layer> layers) {
        JsonNode item = section(section).written(List.of(section.key(), id));
        if (!item.isMissingNode()) {
            layers.add(new Layer(section, id, item));
        }
    }

    private Listed findListed() {
        Map<String, List<String>> items = new HashMap<>();
        for (JsonNode asset : study.part(Section.ASSETS).json()) {
            String id = Merge.idOf(asset);
            List<String> ids = items.computeIfAbsent(study.ownId(id), own -> new ArrayList<>());
            ids.add(id.startsWith(Asset.LINK_PREFIX) ? 0 : ids.size(), id);
        }
        return new Listed(items);
    }

    /** Each mark that still holds: one for each value, and one for each cover. */
    public List<Origin> marks() {
        Stream<Origin> valued = marked().flatMap(section -> section.origins().values().stream());
        Stream<Origin> covers = marks.covers().stream().map(cover -> origin(cover.path()));
        return Stream.concat(valued, covers)
                .filter(origin -> origin.source() != null)
                .distinct()
                .toList();
    }

    /** The defaults and shipped models that the study leaves as they are. */
    public List<Origin> defaults() {
        return BuiltIn.places(study).stream()
                .map(this::origin)
                .filter(Origin::builtIn)
                .toList();
    }

    /** An input in plain words, such as "River flood: frequency". */
    public String label(String path) {
        return label(StudyPath.parse(path).steps());
    }

    public String label(List<String> steps) {
        StudyPath parsed = StudyPath.of(steps);
        Section section = parsed.section();
        boolean ofItem = section.isList() && steps.size() > 1 && !steps.get(1).equals(StudyPath.ANY);
        List<String> words = new ArrayList<>();
        for (int i = ofItem ? 2 : section == Section.SETTINGS ? 1 : 0; i < steps.size(); i++) {
            if (!steps.get(i).equals(StudyPath.ANY)) {
                words.add(steps.get(i).replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT));
            }
        }
        String field = String.join(" ", words);
        for (List<String> phrase : PHRASES) {
            field = field.replaceFirst(phrase.get(0), phrase.get(1));
        }
        if (section == Section.THREATS
                && field.equals("frequency")
                && section(section)
                        .written(List.of(section.key(), steps.get(1), "perKm"))
                        .asBoolean()) {
            field += " per km";
        }
        String label = !ofItem ? field : name(section, steps.get(1)) + (field.isEmpty() ? "" : ": " + field);
        return label.isEmpty() ? parsed.text() : label.substring(0, 1).toUpperCase(Locale.ROOT) + label.substring(1);
    }

    private String name(Section section, String id) {
        String name =
                section(section).written(List.of(section.key(), id, "name")).asText(id);
        if (section == Section.ASSETS) {
            String own = study.ownId(id);
            int found = Collections.binarySearch(
                    study.assets(), (Identified) () -> own, Comparator.comparing(Identified::id));
            return found < 0
                    ? name
                    : Objects.requireNonNullElse(study.assets().get(found).name(), "asset " + id);
        }
        return section == Section.ASSET_TYPES ? "every " + name : name;
    }

    /** Names the marks whose inputs the study does not have. */
    public List<String> warnings() {
        Map<String, List<String>> idle = new TreeMap<>();
        marked().flatMap(section -> section.idle().stream())
                .forEach(mark -> idle.computeIfAbsent(mark.source().id(), id -> new ArrayList<>())
                        .add(mark.path().text()));
        List<String> warnings = new ArrayList<>();
        idle.forEach((source, paths) -> warnings.add("source " + source + " marks what the study does not have: "
                + String.join(", ", paths.subList(0, Math.min(MOST_NAMED, paths.size())))
                + (paths.size() > MOST_NAMED ? " and " + (paths.size() - MOST_NAMED) + " more" : "")));
        return warnings;
    }

    private Stream<MarkedSection> marked() {
        return Arrays.stream(Section.values())
                .filter(section -> !marks.valuedIn(section).isEmpty()
                        || marks.covers().stream()
                                .anyMatch(cover -> cover.path().section() == section))
                .map(this::section);
    }

    private MarkedSection section(Section section) {
        return sections.computeIfAbsent(section, key -> MarkedSection.of(study, key));
    }
}
