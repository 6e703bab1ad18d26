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
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns asset types, listed assets and links into the study's assets, each with all that it inherits. */
final class AssetResolver {
    private final Binder binder = Forms.binder(new Faults());
    private final Map<String, JsonNode> types = new HashMap<>();

    private AssetResolver(JsonNode assetTypes) {
        assetTypes.forEach(type -> types.put(type.path("id").asText(), type));
    }

    static List<Asset> resolve(JsonNode assetTypes, JsonNode assets, List<Link> links) {
        AssetResolver resolver = new AssetResolver(assetTypes);
        Map<String, JsonNode> listed = new HashMap<>();
        assets.forEach(asset -> listed.put(asset.path("id").asText(), asset));
        Map<String, Asset> templates = new HashMap<>();
        List<Asset> resolved = new ArrayList<>();
        for (Link link : links) {
            JsonNode override = listed.remove(Asset.LINK_PREFIX + link.id());
            JsonNode type = resolver.types.get(link.kind());
            if (override != null) {
                resolved.add(resolver.inherit(override, link));
            } else if (type != null) {
                resolved.add(templates
                        .computeIfAbsent(link.kind(), kind -> resolver.bind(type))
                        .forLink(link));
            }
        }
        listed.values().forEach(asset -> resolved.add(resolver.inherit(asset, null)));
        resolved.sort(Comparator.comparing(Asset::id));
        return Collections.unmodifiableList(resolved);
    }

    private Asset inherit(JsonNode asset, @Nullable Link link) {
        String typeId = asset.hasNonNull("type") ? asset.path("type").asText() : link == null ? null : link.kind();
        ObjectNode base = Json.object();
        if (types.get(typeId) instanceof ObjectNode type) {
            base.setAll(type);
            base.remove("name");
        }
        base.put("type", typeId);
        if (link != null) {
            base.put("name", link.name());
            base.putArray("links").add(link.id());
        }
        // A level's null that takes nothing from the type is meant for the asset's own damage and collapse.
        return bind(Merge.withIdleNulls(base, Place.root(asset)).orElseGet(() -> merge(base, asset)));
    }

    private Asset bind(JsonNode asset) {
        if (!(asset instanceof ObjectNode given) || !asset.path("byLevel").isObject()) {
            return binder.bind(Place.root(asset), Asset.class);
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
        return binder.bind(Place.root(whole), Asset.class);
    }

    private JsonNode merge(JsonNode base, JsonNode over) {
        return Merge.apply(base, Place.root(over), binder.faults());
    }
}
