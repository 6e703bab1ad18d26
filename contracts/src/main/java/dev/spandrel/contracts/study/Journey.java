package dev.spandrel.contracts.study;

import dev.spandrel.contracts.binding.Default;
import dev.spandrel.contracts.binding.Identified;
import dev.spandrel.contracts.binding.Names;
import org.jspecify.annotations.Nullable;

/**
 * A trip that is watched: it gets connectivity results.
 *
 * @param from a node. In a file it may be a position, which becomes the nearest node
 * @param to the same for its end
 * @param trips how many a day
 * @param maxIsolationRate the platform raises an alert when it is cut more often a year than this
 */
public record Journey(
        String id,
        @Nullable String name,
        @Names(Names.Kind.NODE) String from,
        @Names(Names.Kind.NODE) String to,
        @Default("0") double trips,
        @Nullable Double maxIsolationRate)
        implements Identified {}
