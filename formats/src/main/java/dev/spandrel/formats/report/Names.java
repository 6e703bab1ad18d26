package dev.spandrel.formats.report;

import dev.spandrel.contracts.study.Asset;
import dev.spandrel.contracts.study.AssetIds;
import dev.spandrel.contracts.study.Link;
import dev.spandrel.contracts.study.Study;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a reader would call a study's items. The kind is a key field of the result tables, such as asset. */
final class Names {
    private final AssetIds assetIds;
    private final Map<List<String>, String> given = new HashMap<>();
    private final Map<List<String>, Integer> counts = new HashMap<>();
    private final Map<String, Asset> assets = new HashMap<>();
    private final Map<String, Link> links = new HashMap<>();
    private final Map<String, Set<String>> streetsAtNodes = new HashMap<>();

    Names(Study study) {
        assetIds = AssetIds.of(study);
        study.assets().forEach(each -> add("asset", each.id(), each.name()));
        study.network().links().forEach(each -> add("link", each.id(), each.name()));
        study.journeys().forEach(each -> add("journey", each.id(), each.name()));
        study.structures().forEach(each -> add("structure", each.id(), each.name()));
        study.listedThreats().forEach(each -> add("threat", each.id(), each.name()));
        study.events().forEach(each -> add("event", each.id(), each.name()));
        study.sensors().forEach(each -> add("sensor", each.id(), each.name()));
        study.policies().forEach(each -> add("policy", each.id(), each.name()));
        study.measures().forEach(each -> add("measure", each.id(), each.name()));
        study.threats().forEach(each -> given.computeIfAbsent(List.of("threat", each.id()), key -> each.name()));
        given.putIfAbsent(List.of("threat", "overload"), "Overload");
        given.putIfAbsent(List.of("policy", "none"), "None");
        study.assets().forEach(each -> assets.put(each.id(), each));
        for (Link link : study.network().links()) {
            links.put(link.id(), link);
            String street = link.name();
            if (street != null && isStreet(street)) {
                Stream.of(link.from(), link.to())
                        .forEach(node -> streetsAtNodes
                                .computeIfAbsent(node, key -> new TreeSet<>())
                                .add(street));
            }
        }
    }

    private void add(String kind, String id, @Nullable String name) {
        if (name != null) {
            given.put(List.of(kind, id), name);
            counts.merge(List.of(kind, name), 1, Integer::sum);
        }
    }

    @Nullable
    Asset asset(String id) {
        return assets.get(id);
    }

    /** With its id, unless the name alone says which it is. */
    String unique(String kind, String givenId) {
        String id = kind.equals("asset") ? assetIds.own(givenId) : givenId;
        String plain = plain(kind, id);
        boolean clear = given.containsKey(List.of(kind, id)) ? !isShared(kind, id) : plain.endsWith(bare(id));
        return clear ? plain : plain + " (" + bare(id) + ")";
    }

    /** An asset, with the street that crosses it if other stretches have its name. */
    String placed(String asset) {
        Link link = linkOf("asset", asset);
        return plain("asset", asset)
                + (link != null && isShared("asset", asset)
                        ? crossStreet(link).map(street -> " at " + street).orElse("")
                        : "");
    }

    /** A link with no name is called after a street that it joins, and an asset after its type. */
    String plain(String kind, String id) {
        String name = given.get(List.of(kind, id));
        Asset asset = kind.equals("asset") ? assets.get(id) : null;
        String type = asset == null ? null : asset.type();
        Link link = linkOf(kind, id);
        if (name != null) {
            // A map gives a bridge the name of its street, which alone would mislead.
            boolean structure = link != null && (Link.BRIDGE.equals(type) || Link.TUNNEL.equals(type));
            return structure && !name.toLowerCase(Locale.ROOT).contains(type) ? name + ", " + type : name;
        } else if (link != null) {
            return capitalised(link.kind())
                    + crossStreet(link).map(street -> " off " + street).orElse(" " + link.id());
        }
        // An id with no digit is the user's own word for it.
        return type == null || id.chars().noneMatch(Character::isDigit) ? id : capitalised(type) + " " + id;
    }

    /** The readers of maps call what has no name after its neighbour, as in "Road off Mill Lane". */
    static boolean isStreet(String name) {
        return !name.contains(" off ") && !name.contains(" near ");
    }

    static String bare(String id) {
        return id.startsWith(Asset.LINK_PREFIX) ? id.substring(Asset.LINK_PREFIX.length()) : id;
    }

    private boolean isShared(String kind, String id) {
        String name = given.get(List.of(kind, id));
        return name != null && counts.getOrDefault(List.of(kind, name), 0) > 1;
    }

    private @Nullable Link linkOf(String kind, String id) {
        if (kind.equals("asset")) {
            return id.startsWith(Asset.LINK_PREFIX) ? links.get(bare(id)) : null;
        }
        return kind.equals("link") ? links.get(id) : null;
    }

    private Optional<String> crossStreet(Link link) {
        return Stream.of(link.from(), link.to())
                .flatMap(node -> streetsAtNodes.getOrDefault(node, Set.of()).stream())
                // A bridge is often called after the road that runs over it.
                .filter(street -> link.name() == null || !(link.name() + " ").startsWith(street + " "))
                .findFirst();
    }

    private static String capitalised(String word) {
        return word.isEmpty() ? word : word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
    }
}
