package dev.spandrel.engines.network;

import dev.spandrel.contracts.Memo;
import dev.spandrel.contracts.study.Asset;
import dev.spandrel.contracts.study.Selector;
import dev.spandrel.contracts.study.Study;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which links each asset blocks, and which assets a selector picks. Both go by position in the study's lists. */
public final class Inventory {
    private static final Memo<String, Inventory> INVENTORIES = Memo.ofSize(64);

    private final List<Asset> assets;
    private final Map<String, Integer> linkPositions = new HashMap<>();
    private final int[][] links;

    private Inventory(Study study) {
        assets = study.assets();
        study.network().links().forEach(link -> linkPositions.put(link.id(), linkPositions.size()));
        links = assets.stream()
                .map(asset -> Objects.requireNonNullElse(asset.links(), List.<String>of()).stream()
                        .mapToInt(this::link)
                        .sorted()
                        .distinct()
                        .toArray())
                .toArray(int[][]::new);
    }

    /** The same object for studies with the same network and assets, while it is cached. */
    public static Inventory of(Study study) {
        return INVENTORIES.get(
                study.assetsFingerprint() + study.settings().adjacentMetres(), () -> new Inventory(study));
    }

    public int link(String id) {
        return Objects.requireNonNull(linkPositions.get(id), id);
    }

    /** Rising. Callers must not modify it. */
    public int[] linksOf(int asset) {
        return links[asset];
    }

    /** No selector picks every asset. Callers must not modify the set. */
    public BitSet select(@Nullable Selector selector) {
        BitSet picked = new BitSet();
        Set<String> ids = selector == null ? Set.of() : Set.copyOf(selector.assets());
        for (int i = 0; i < assets.size(); i++) {
            Asset asset = assets.get(i);
            picked.set(
                    i,
                    selector == null
                            || ids.contains(asset.id())
                            || selector.types().contains(asset.type()));
        }
        return picked;
    }
}
