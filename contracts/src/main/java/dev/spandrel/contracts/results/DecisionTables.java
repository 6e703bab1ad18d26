package dev.spandrel.contracts.results;

import java.util.List;

/** The decision stage's tables. */
public final class DecisionTables {
    static final List<Table<?>> ALL = List.of();

    private DecisionTables() {}
}
