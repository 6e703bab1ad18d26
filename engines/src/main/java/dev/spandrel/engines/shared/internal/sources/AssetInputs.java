package dev.spandrel.engines.shared.internal.sources;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.study.Asset;
import dev.spandrel.contracts.study.AssetFragility;
import dev.spandrel.contracts.study.Link;
import dev.spandrel.contracts.study.Provenance;
import dev.spandrel.contracts.study.Provenance.Layer;
import dev.spandrel.contracts.study.Section;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.contracts.study.Threat;
import dev.spandrel.contracts.study.Uncertain;
import dev.spandrel.contracts.study.UnitRates;
import dev.spandrel.engines.shared.internal.scenario.DamageState;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Traces assets' figures to where they are written. Each input is one object, however many assets inherit it. */
public final class AssetInputs {

    private static final List<String> SIZES = List.of("metres", "squareMetres");

    private final Provenance provenance;
    private final List<Asset> assets;
    private final Map<List<Object>, ScenarioInputs[]> byPosition = new HashMap<>();
    private final Map<List<String>, StudyInput> inputs = new HashMap<>();
    private final Map<List<Object>, ScenarioInputs> shared = new HashMap<>();
    private final Map<List<String>, Boolean> marked = new HashMap<>();

    private final List<Link> links;
    private final Map<String, Link> linksById = new HashMap<>();

    private AssetInputs(Study study) {
        links = study.topology().links();
        provenance = Provenance.of(study);
        assets = study.assets();
    }

    /** The same object while the assets and the marks stay the same. */
    public static AssetInputs of(Study study) {
        return study.deriveFromTopology(
                AssetInputs.class,
                "",
                () -> new AssetInputs(study),
                Section.ASSETS,
                Section.ASSET_TYPES,
                Section.STRUCTURES,
                Section.LIMIT_STATES,
                Section.OBSERVATIONS,
                Section.SOURCES);
    }

    /** By an asset's position. With no threat, the scenarios are the overloads of the assets' structures. */
    public synchronized IntFunction<ScenarioInputs> of(@Nullable Threat threat, String level) {
        List<Object> kind = threat == null
                ? List.of()
                : List.of(
                        threat.methodOrId(),
                        threat.intent().keySet(),
                        threat.maps().isEmpty());
        ScenarioInputs[] known =
                byPosition.computeIfAbsent(List.of(kind, level), unseen -> new ScenarioInputs[assets.size()]);
        // A record's fields are final, so a thread that sees one sees all of it.
        return position -> {
            if (known[position] == null) {
                known[position] = trace(assets.get(position), threat, kind, level);
            }
            return known[position];
        };
    }

    private synchronized ScenarioInputs trace(Asset asset, @Nullable Threat threat, List<Object> kind, String level) {
        List<Layer> layers = provenance.items(asset);
        boolean listed = !layers.isEmpty() && layers.get(0).section() == Section.ASSETS;
        Set<String> uncounted = uncounted(asset);
        List<Object> key = List.of(
                uncounted,
                listed,
                listed ? asset.id() : String.valueOf(asset.type()),
                kind,
                asset.byLevel().containsKey(level) ? level : "");
        return shared.computeIfAbsent(key, unseen -> new Trace(asset, layers, level, uncounted).of(threat));
    }

    /** The keys of {@code usualTraffic} that the asset's occupants come from: those of its links with no count. */
    private Set<String> uncounted(Asset asset) {
        UnitRates rates = asset.rates();
        if (rates == null || rates.usualTraffic().isEmpty() || asset.dailyTraffic() != null || asset.links() == null) {
            return Set.of();
        }
        if (linksById.isEmpty()) {
            links.forEach(link -> linksById.put(link.id(), link));
        }
        return asset.links().stream()
                .map(linksById::get)
                .filter(link -> link != null && link.dailyTraffic() == null)
                .map(link -> String.valueOf(link.roadClass()))
                .map(roadClass -> rates.usualTraffic().containsKey(roadClass) ? roadClass : "other")
                .collect(Collectors.toSet());
    }

    /** One asset at one level. */
    private final class Trace {

        private final Asset asset;
        private final List<Layer> layers;
        private final String level;
        private final Set<String> uncounted;

        Trace(Asset asset, List<Layer> layers, String level, Set<String> uncounted) {
            this.uncounted = uncounted;
            this.asset = asset;
            this.layers = layers;
            this.level = level;
        }

        ScenarioInputs of(@Nullable Threat threat) {
            String mapped = threat == null || threat.maps().isEmpty() ? null : threat.methodOrId();
            Asset.Losses losses = asset.losses(level);
            return new ScenarioInputs(
                    threat == null ? structure() : rate(threat),
                    mapped == null ? collapse(losses) : List.of(),
                    orRate("occupants", linear("occupants")),
                    mapped == null ? loss("damage", "cost") : value(),
                    mapped == null ? loss("damage", "fatalityRate") : List.of(),
                    mapped == null ? Map.of(ScenarioInputs.ONLY_STATE, loss("damage", "closedDays")) : days(mapped),
                    mapped == null ? others("damage", losses.damage().otherCosts()) : Map.of(),
                    loss("collapse", "cost"),
                    loss("collapse", "fatalityRate"),
                    loss("collapse", "closedDays"),
                    others("collapse", losses.collapse().otherCosts()));
        }

        private List<StudyInput> rate(Threat threat) {
            String method = threat.methodOrId();
            List<StudyInput> found = new ArrayList<>(linear("susceptibility", method));
            found.addAll(linear("protection", method));
            for (String aim : threat.intent().keySet()) {
                List<StudyInput> impact = linear("impact", aim);
                // Attraction is capped and shared out, so it is not in proportion.
                orRate("impact." + aim, impact).stream()
                        .filter(StudyInput::placeholder)
                        .forEach(found::add);
            }
            if (!threat.maps().isEmpty()) {
                placeholders("fragility", method).stream()
                        .filter(input -> !input.key().equals("closedDays"))
                        .forEach(found::add);
            }
            return found;
        }

        private List<StudyInput> collapse(Asset.Losses losses) {
            String limitState = losses.collapse().limitState();
            if (asset.structure() != null) {
                return structure();
            }
            return limitState == null
                    ? loss("collapse", "probability")
                    : join(elsewhere("limitStates", limitState), elsewhere("observations"));
        }

        private List<StudyInput> structure() {
            List<StudyInput> ofStructure = elsewhere("structures", String.valueOf(asset.structure())).stream()
                    .filter(input -> !input.steps().contains("consequences"))
                    .toList();
            return join(join(ofStructure, placeholders("condition")), elsewhere("observations"));
        }

        private List<StudyInput> value() {
            List<StudyInput> given = orRate("value", linear(asset.valuePerKm() != null ? "valuePerKm" : "value"));
            return given.isEmpty() ? linear("nbi", "replacementCost") : given;
        }

        private Map<String, List<StudyInput>> days(String method) {
            Map<String, List<StudyInput>> days = new HashMap<>();
            days.put(DamageState.OF_CURVE, linear("fragility", method, "closedDays"));
            AssetFragility fragility = asset.fragility().get(method);
            if (fragility != null && fragility.states() != null) {
                fragility
                        .states()
                        .forEach(state ->
                                days.put(state.id(), linear("fragility", method, "states", state.id(), "closedDays")));
            }
            return days;
        }

        private Map<String, List<StudyInput>> others(String stage, Map<String, Uncertain> costs) {
            Map<String, List<StudyInput>> found = new HashMap<>();
            costs.keySet().forEach(name -> found.put(name, loss(stage, "otherCosts", name)));
            return costs.isEmpty() ? Map.of() : found;
        }

        /** A level's own figure, even the type's, comes before the asset's usual one. */
        private List<StudyInput> loss(String... field) {
            List<StudyInput> ofLevel = asset.byLevel().containsKey(level)
                    ? linear(join(List.of("byLevel", level), List.of(field)).toArray(String[]::new))
                    : List.of();
            return ofLevel.isEmpty() ? orRate(field[0] + "." + field[1], linear(field)) : ofLevel;
        }

        /** A figure that is not written comes from a unit rate and the asset's size. */
        private List<StudyInput> orRate(String figure, List<StudyInput> written) {
            String key = asset.rates() == null ? null : asset.rates().keyFor(figure);
            if (!written.isEmpty() || key == null) {
                return written;
            }
            List<StudyInput> found = new ArrayList<>(linear("rates", key));
            if (key.equals("occupantsPerVehicle")) {
                uncounted.stream()
                        .sorted()
                        .forEach(roadClass -> found.addAll(placeholders("rates", "usualTraffic", roadClass)));
            }
            SIZES.forEach(size -> found.addAll(placeholders(size)));
            return found;
        }

        private List<StudyInput> linear(String... field) {
            List<String> steps = List.of(field);
            for (Layer layer : layers) {
                JsonNode value = layer.at(steps);
                if (!value.isMissingNode()) {
                    List<String> path = join(List.of(layer.section().key(), layer.id()), steps);
                    return List.of(inputs.computeIfAbsent(path, key -> read(layer, key, value)));
                }
            }
            return List.of();
        }

        private StudyInput read(Layer layer, List<String> path, JsonNode value) {
            Uncertain figure = value.isNumber() ? Uncertain.fixed(value.doubleValue()) : provenance.figure(path);
            boolean mayBe = isMarked(layer) || layer.item().has("nbi");
            return new StudyInput(
                    path,
                    path.get(2).equals("impact") ? null : figure,
                    mayBe && provenance.origin(path).isPlaceholder());
        }

        /** Those below a field that no earlier layer overrides. */
        private List<StudyInput> placeholders(String... field) {
            List<StudyInput> found = new ArrayList<>();
            for (int i = 0; i < layers.size(); i++) {
                Layer layer = layers.get(i);
                List<Layer> over = layers.subList(0, i);
                if (isMarked(layer)) {
                    elsewhere(join(List.of(layer.section().key(), layer.id()), List.of(field))
                                    .toArray(String[]::new))
                            .stream()
                            .filter(input -> over.stream()
                                    .allMatch(earlier -> earlier.at(input.steps()
                                                    .subList(2, input.steps().size()))
                                            .isMissingNode()))
                            .forEach(found::add);
                }
            }
            return found;
        }

        private boolean isMarked(Layer layer) {
            return marked.computeIfAbsent(
                    List.of(layer.section().key(), layer.id()),
                    item -> !provenance.placeholdersAt(item.get(0), item.get(1)).isEmpty());
        }

        private List<StudyInput> elsewhere(String... steps) {
            return StudyInput.placeholders(provenance, steps).stream()
                    .map(input -> input.key().equals("closedDays")
                            ? input
                            : inputs.computeIfAbsent(input.steps(), path -> input))
                    .toList();
        }
    }

    private static <T> List<T> join(List<T> first, List<T> second) {
        List<T> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }
}
