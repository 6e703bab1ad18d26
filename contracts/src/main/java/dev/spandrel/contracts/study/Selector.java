package dev.spandrel.contracts.study;

import dev.spandrel.contracts.binding.Names;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Picks the assets that match any of its parts.
 *
 * @param assets these ids
 * @param types assets of these types
 * @param area assets whose location is in it, or else any of whose links touches it
 */
public record Selector(
        @Names(Names.Kind.ASSET) List<String> assets,
        List<String> types,
        @Nullable Area area) {}
