package dev.spandrel.contracts.results;

import java.util.List;

/** The structural stage's tables. */
public final class StructuralTables {
    static final List<Table<?>> ALL = List.of();

    private StructuralTables() {}
}
