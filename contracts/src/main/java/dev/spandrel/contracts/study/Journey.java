package dev.spandrel.contracts.study;

import dev.spandrel.contracts.binding.Default;
import dev.spandrel.contracts.binding.Identified;
import dev.spandrel.contracts.binding.Names;
import org.jspecify.annotations.Nullable;

/** A watched pair of nodes, with its trips per day. */
public record Journey(
        String id,
        @Nullable String name,
        @Names(Names.Kind.NODE) String from,
        @Names(Names.Kind.NODE) String to,
        @Default("0") double trips,
        @Nullable Double maxIsolationRate)
        implements Identified {}
