package dev.spandrel.formats.study.internal;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.binding.Place;
import dev.spandrel.contracts.study.Asset;
import dev.spandrel.contracts.study.Merge;
import dev.spandrel.contracts.study.Section;
import dev.spandrel.contracts.study.Study;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the items that a sound change adds by mistake. Lists merge by id, so a mistyped id is a new item and no fault. */
final class ChangeCheck {
    private static final int MOST_WARNINGS = 20;
    private static final String LINKS = "/network/links";
    private static final String NODES = "/network/nodes";
    private static final String ASSETS = "/assets";
    private static final String[] LOSSES = {"damage", "fragility", "collapse", "byLevel", "structure"};
    private static final String[] CLOSURES = {
        "days", "alwaysClose", "closeKinds", "hops", "radiusMetres", "crossStreets", "closures", "checkpoints"
    };

    private final Study study;

    // By the list's path. A study may have a thousand measures, each with a change to check.
    private final Map<String, Map<String, JsonNode>> itemsById = new HashMap<>();
    private final Map<String, SimilarIds> similar = new HashMap<>();
    private @Nullable Set<String> nodes;

    /** For changes to this study. */
    ChangeCheck(Study study) {
        this.study = study;
    }

    List<String> warnings(Place change) {
        Walk walk = new Walk(change.node());
        for (Section section : Section.values()) {
            // Alerts are named by those who issue them, and sources often for inputs with like paths.
            if (section != Section.CAP_ALERTS && section != Section.SOURCES) {
                walk.visit("/" + section.key(), study.part(section).json(), change.get(section.key()));
            }
        }
        if (walk.unlisted > 0) {
            walk.found.add(walk.unlisted + " more new items look like mistakes");
        }
        return walk.found;
    }

    private Map<String, JsonNode> items(String path, JsonNode list) {
        return itemsById.computeIfAbsent(path, key -> path.equals(LINKS) ? links() : byId(list));
    }

    private record Links(Map<String, JsonNode> byId) {}

    private Map<String, JsonNode> links() {
        return study.deriveFromTopology(
                        Links.class,
                        LINKS,
                        () -> new Links(byId(
                                study.part(Section.NETWORK).topology().json().path("links"))))
                .byId();
    }

    private static Map<String, JsonNode> byId(JsonNode list) {
        Map<String, JsonNode> items = new HashMap<>();
        list.forEach(item -> items.put(Merge.idOf(item), item));
        return items;
    }

    private Set<String> nodes() {
        if (nodes == null) {
            nodes = study.nodeIds();
        }
        return nodes;
    }

    private SimilarIds similar(String path, JsonNode list) {
        return similar.computeIfAbsent(path, key -> {
            SimilarIds ids = new SimilarIds();
            if (path.equals(ASSETS)) {
                study.assets().forEach(asset -> ids.add(asset.id(), asset.id()));
                study.assets().forEach(asset -> otherNames(asset, name -> ids.add(asset.id(), name)));
            } else if (path.equals(NODES)) {
                nodes().stream().sorted().forEach(node -> ids.add(node, node));
            } else {
                list.forEach(item -> ids.add(Merge.idOf(item), Merge.idOf(item)));
                list.forEach(item -> ids.add(Merge.idOf(item), item.path("name").asText("")));
            }
            return ids;
        });
    }

    private static void otherNames(Asset asset, Consumer<String> add) {
        if (asset.name() != null) {
            add.accept(asset.name());
        }
        if (asset.id().startsWith(Asset.LINK_PREFIX) && asset.links() != null) {
            asset.links().forEach(add);
        }
    }

    private static boolean hasAny(@Nullable JsonNode item, String... keys) {
        return item != null && Stream.of(keys).anyMatch(item::hasNonNull);
    }

    /** One pass over one change. */
    private final class Walk {
        private final List<String> found = new ArrayList<>();
        private final Map<String, JsonNode> changedLinks;
        private final Map<String, JsonNode> changedTypes;
        private final Set<String> linkEnds = new HashSet<>();
        private final Set<String> checkedNodes = new HashSet<>();
        private int unlisted;

        Walk(JsonNode change) {
            changedLinks = byId(change.at(LINKS));
            changedTypes = byId(change.path(Section.ASSET_TYPES.key()));
            changedLinks.values().forEach(link -> {
                linkEnds.add(link.path("from").asText());
                linkEnds.add(link.path("to").asText());
            });
        }

        void visit(String path, JsonNode base, Place given) {
            if (given.node().isObject() && base.isObject()) {
                given.node().fieldNames().forEachRemaining(key -> {
                    // A measure's change is replaced whole.
                    if (!key.equals("change")) {
                        visit(path + "/" + key, base.path(key), given.get(key));
                    }
                });
            } else if (given.node().isArray() && given.node().valueStream().anyMatch(item -> item.hasNonNull("id"))) {
                list(path, base, given);
            }
        }

        private void list(String path, JsonNode base, Place given) {
            // To remove an item and add its like is to rename it.
            Set<String> removed = given.node()
                    .valueStream()
                    .filter(item -> item.has("remove"))
                    .map(Merge::idOf)
                    .collect(Collectors.toSet());
            for (int i = 0; i < given.node().size(); i++) {
                Place item = given.item(i);
                String id = Merge.idOf(item.node());
                JsonNode known = items(path, base).get(id);
                if (known != null) {
                    visit(path + "/" + id, known, item);
                } else if (!path.equals(NODES) || (!nodes().contains(id) && checkedNodes.add(id))) {
                    added(path, base, item, removed);
                }
                if (path.equals(LINKS)) {
                    linkEnd(item.get("from"));
                    linkEnd(item.get("to"));
                }
            }
        }

        private void added(String path, JsonNode base, Place item, Set<String> removed) {
            String id = Merge.idOf(item.node());
            String lack = lack(path, item.node());
            if (path.equals(ASSETS) && id.startsWith(Asset.LINK_PREFIX)) {
                // Its link exists, or the change would have been refused.
                if (lack != null && !isAssetAlready(id)) {
                    warn(item.field() + " is new, and " + lack, Optional.empty());
                }
            } else if (lack != null) {
                warn(item.field() + " is new, and " + lack, similar(path, base).likeliestFor(id, removed));
            } else {
                similar(path, base)
                        .twinOf(id, removed)
                        .ifPresent(twin -> warn(
                                item.field() + " is new, and stands beside one that is named much the same",
                                Optional.of(twin)));
            }
        }

        private boolean isAssetAlready(String id) {
            String link = id.substring(Asset.LINK_PREFIX.length());
            return study.assets().stream()
                    .anyMatch(asset -> asset.id().startsWith(Asset.LINK_PREFIX)
                            && asset.links() != null
                            && asset.links().contains(link));
        }

        /** A node exists as soon as a link names it. */
        private void linkEnd(Place end) {
            String id = end.node().asText();
            if (!end.isAbsent() && !nodes().contains(id) && checkedNodes.add(id)) {
                similar(NODES, end.node())
                        .twinOf(id, Set.of())
                        .ifPresent(twin -> warn(end.field() + " makes a new node " + id, Optional.of(twin)));
            }
        }

        /** What shows that a new item cannot stand by itself, or null if it can. */
        private @Nullable String lack(String path, JsonNode item) {
            return switch (path) {
                case ASSETS -> hasAny(item, LOSSES) || typeHasLosses(item) ? null : "has no losses";
                case "/assetTypes" -> hasAny(item, LOSSES) ? null : "has no losses";
                case "/threats" ->
                    hasAny(item, "frequency", "maps") ? null : "has no frequency, so it counts as once a year";
                case "/measures" -> hasAny(item, "reduces", "change", "coBenefit") ? null : "has no effect";
                case "/policies" -> hasAny(item, CLOSURES) ? null : "says nothing of what to close";
                case NODES -> linkEnds.contains(Merge.idOf(item)) ? null : "no link reaches it";
                default ->
                    item.properties().stream()
                                    .allMatch(field -> Set.of("id", "name").contains(field.getKey()))
                            ? "has only defaults"
                            : null;
            };
        }

        private boolean typeHasLosses(JsonNode asset) {
            String type = asset.hasNonNull("type") ? asset.path("type").asText() : kindOfLink(Merge.idOf(asset));
            JsonNode types = study.part(Section.ASSET_TYPES).json();
            return hasAny(changedTypes.get(type), LOSSES)
                    || hasAny(items("/assetTypes", types).get(type), LOSSES);
        }

        private String kindOfLink(String asset) {
            if (!asset.startsWith(Asset.LINK_PREFIX)) {
                return "";
            }
            String id = asset.substring(Asset.LINK_PREFIX.length());
            JsonNode links = study.part(Section.NETWORK).json().path("links");
            return Stream.of(changedLinks.get(id), items(LINKS, links).get(id))
                    .filter(link -> hasAny(link, "kind"))
                    .map(link -> link.path("kind").asText())
                    .findFirst()
                    .orElse("road");
        }

        private void warn(String what, Optional<String> meant) {
            if (found.size() < MOST_WARNINGS) {
                found.add(what + meant.map(id -> "; did you mean " + id + "?").orElse(""));
            } else {
                unlisted++;
            }
        }
    }
}
