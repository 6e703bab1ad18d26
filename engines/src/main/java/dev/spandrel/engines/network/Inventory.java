package dev.spandrel.engines.network;

import dev.spandrel.contracts.Memo;
import dev.spandrel.contracts.study.Asset;
import dev.spandrel.contracts.study.Location;
import dev.spandrel.contracts.study.Selector;
import dev.spandrel.contracts.study.Study;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which links each asset blocks, and which assets a selector picks. Both go by position in the study's lists. */
public final class Inventory {
    private static final Memo<String, Inventory> INVENTORIES = Memo.ofSize(512);

    private final Graph graph;
    private final List<Asset> assets;
    private final Footprints footprints;
    private final List<String> warnings = new ArrayList<>();
    private final Memo<Optional<Selector>, Coverage> selections = Memo.ofSize(1024);

    private Inventory(Study study) {
        graph = Graph.of(study);
        assets = study.assets();
        int[][] links = new int[assets.size()][];
        IntList located = new IntList();
        IntList listed = new IntList();
        for (int position = 0; position < links.length; position++) {
            Asset asset = assets.get(position);
            listed.clear();
            if (asset.links() != null) {
                asset.links().forEach(id -> listed.add(graph.link(id)));
            } else if (asset.location() != null) {
                located.add(position);
            }
            links[position] = listed.toSet();
        }
        if (located.size() > 0 && graph.linkCount() > 0) {
            findAdjacent(located.toArray(), study.settings().adjacentMetres(), links);
        }
        footprints = new Footprints(links);
    }

    private void findAdjacent(int[] located, double usualMetres, int[][] links) {
        Geography geography = Geography.of(graph);
        Frame frame = geography.frame();
        List<String> mismatched = new ArrayList<>();
        List<String> remote = new ArrayList<>();
        List<String> all = new ArrayList<>();
        for (int position : located) {
            Asset asset = assets.get(position);
            Location location = Objects.requireNonNull(asset.location());
            all.add(asset.id());
            if (Frame.of(location) != frame) {
                mismatched.add(asset.id());
                continue;
            }
            double metres = Objects.requireNonNullElse(asset.adjacentMetres(), usualMetres);
            links[position] = geography.linksNear(frame.line(List.of(location.point())), metres);
            if (links[position].length == 0) {
                remote.add(asset.id());
            }
        }
        geography
                .gap()
                .ifPresent(
                        gap -> warnings.add("the links beside " + Ids.some("asset", all) + " may be missed: " + gap));
        if (geography.placesAny() && !mismatched.isEmpty()) {
            warnings.add("no link is blocked by " + Ids.some("asset", mismatched) + ": the network is in "
                    + frame.keys() + ", and the location is not");
        }
        if (geography.placesAny() && !remote.isEmpty()) {
            warnings.add("no link is blocked by " + Ids.some("asset", remote) + ": none is within adjacentMetres");
        }
    }

    /** The same object for studies with the same network and assets, while it is cached. */
    public static Inventory of(Study study) {
        return INVENTORIES.get(
                study.assetsFingerprint() + study.settings().adjacentMetres(), () -> new Inventory(study));
    }

    /** Rising. Callers must not modify it. */
    public int[] linksOf(int asset) {
        return footprints.links()[asset];
    }

    /** No selector picks every asset. Callers must not modify the set. */
    public BitSet select(@Nullable Selector selector) {
        return selection(selector).assets();
    }

    /** Why a selector's area may have missed assets. */
    public List<String> problemsOf(@Nullable Selector selector) {
        return selector == null || selector.area() == null
                ? List.of()
                : selection(selector).problems();
    }

    /** About the assets whose links could not be found from their location. */
    public List<String> warnings() {
        return warnings;
    }

    Footprints footprints() {
        return footprints;
    }

    private Coverage selection(@Nullable Selector selector) {
        return selections.get(Optional.ofNullable(selector), () -> {
            Coverage coverage = selector == null || selector.area() == null
                    ? new Coverage(new BitSet(), List.of())
                    : Coverage.of(selector.area(), assets, footprints.links(), Geography.of(graph));
            Set<String> ids = selector == null ? Set.of() : Set.copyOf(selector.assets());
            for (int position = 0; position < assets.size(); position++) {
                Asset asset = assets.get(position);
                if (selector == null
                        || ids.contains(asset.id())
                        || (asset.type() != null && selector.types().contains(asset.type()))) {
                    coverage.assets().set(position);
                }
            }
            return coverage;
        });
    }
}
