package dev.spandrel.contracts.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.binding.Binder;
import dev.spandrel.contracts.binding.Faults;
import dev.spandrel.contracts.binding.Place;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns asset types, listed assets and links into the study's assets, each with all that it inherits. */
final class AssetResolver {
    private final Binder binder = Forms.binder(new Faults());
    private final Map<String, JsonNode> types = new HashMap<>();

    private final Supplier<LinkSizes> measure;
    private @Nullable LinkSizes sizes;

    private AssetResolver(JsonNode assetTypes, Supplier<LinkSizes> measure) {
        this.measure = measure;
        assetTypes.forEach(type -> types.put(type.path("id").asText(), type));
    }

    static List<Asset> resolve(JsonNode assetTypes, JsonNode assets, List<Link> links, Supplier<LinkSizes> sizes) {
        AssetResolver resolver = new AssetResolver(assetTypes, sizes);
        List<LinkGroup> groups = LinkGroup.of(links);
        AssetIds ids = new AssetIds(groups, assets);
        Map<String, List<JsonNode>> listed = new HashMap<>();
        for (JsonNode asset : assets) {
            String id = asset.path("id").asText();
            List<JsonNode> items = listed.computeIfAbsent(ids.own(id), own -> new ArrayList<>());
            // An override of a link is laid over the listed bridge that stands in for it.
            items.add(id.startsWith(Asset.LINK_PREFIX) ? items.size() : 0, asset);
        }
        Map<String, List<String>> takenOver = new HashMap<>();
        Map<String, Template> templates = new HashMap<>();
        List<Asset> resolved = new ArrayList<>();
        for (LinkGroup group : groups) {
            String id = group.assetId();
            String kind = group.kind(resolver.types.keySet());
            JsonNode type = resolver.types.get(kind);
            if (!ids.own(id).equals(id)) {
                group.links()
                        .forEach(link -> takenOver
                                .computeIfAbsent(ids.own(LinkGroup.assetId(link)), own -> new ArrayList<>())
                                .add(link.id()));
            } else if (listed.containsKey(id)) {
                resolved.add(resolver.inherit(id, listed.remove(id), group, List.of()));
            } else if (type != null) {
                Template template = templates.computeIfAbsent(kind, key -> resolver.template(type));
                resolved.add(resolver.sized(template.asset().forLinks(group), template.written()));
            }
        }
        listed.forEach(
                (id, items) -> resolved.add(resolver.inherit(id, items, null, takenOver.getOrDefault(id, List.of()))));
        resolved.sort(Comparator.comparing(Asset::id));
        return Collections.unmodifiableList(resolved);
    }

    /** Each of the items that name the asset is merged over those before it. */
    private Asset inherit(String id, List<JsonNode> items, @Nullable LinkGroup group, List<String> takenOver) {
        String typeId = group == null ? null : group.kind(types.keySet());
        for (JsonNode item : items) {
            typeId = item.hasNonNull("type") ? item.path("type").asText() : typeId;
        }
        ObjectNode base = Json.object();
        if (types.get(typeId) instanceof ObjectNode type) {
            base.setAll(type);
            base.remove("name");
        }
        base.put("type", typeId);
        if (group != null) {
            base.put("name", group.name());
            group.linkIds().forEach(base.putArray("links")::add);
        }
        JsonNode merged = base;
        for (JsonNode item : items) {
            JsonNode under = merged;
            // A level's null that takes nothing from the type is meant for the asset's own damage and collapse.
            merged = Merge.withIdleNulls(under, Place.root(item)).orElseGet(() -> merge(under, item));
        }
        if (!(merged instanceof ObjectNode given)) {
            return bind(merged);
        }
        ObjectNode whole = Json.object().setAll(given);
        if (!takenOver.isEmpty()) {
            Set<String> blocked = new LinkedHashSet<>();
            given.path("links").forEach(link -> blocked.add(link.asText()));
            blocked.addAll(takenOver);
            blocked.forEach(whole.putArray("links")::add);
        }
        return bind(whole.put("id", id));
    }

    /** An asset with no size yet, and what it was read from. */
    private record Template(Asset asset, JsonNode written) {}

    private Template template(JsonNode asset) {
        JsonNode whole = withWholeLevels(asset);
        return new Template(binder.bind(Place.root(whole), Asset.class), whole);
    }

    private Asset bind(JsonNode asset) {
        Template template = template(asset);
        return sized(template.asset(), template.written());
    }

    private Asset sized(Asset asset, JsonNode written) {
        if (asset.links() == null) {
            return AssetSizing.sized(asset, written, List.of());
        }
        sizes = sizes != null ? sizes : measure.get();
        return AssetSizing.sized(asset, written, sizes.under(asset));
    }

    private JsonNode withWholeLevels(JsonNode asset) {
        if (!(asset instanceof ObjectNode given) || !asset.path("byLevel").isObject()) {
            return asset;
        }
        ObjectNode usual = Json.object().setAll(given);
        usual.retain("damage", "collapse");
        ObjectNode whole = Json.object().setAll(given);
        ObjectNode levels = whole.putObject("byLevel");
        for (Map.Entry<String, JsonNode> level : asset.path("byLevel").properties()) {
            if (!level.getValue().isNull()) {
                levels.set(level.getKey(), merge(usual, level.getValue()));
            }
        }
        return whole;
    }

    private JsonNode merge(JsonNode base, JsonNode over) {
        return Merge.apply(base, Place.root(over), binder.faults());
    }
}
