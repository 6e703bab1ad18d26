package dev.spandrel.contracts.study;

import dev.spandrel.contracts.binding.Names;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Picks the assets that match any of its parts. */
public record Selector(
        @Names(Names.Kind.ASSET) List<String> assets,
        List<String> types,
        @Nullable Area area) {}
