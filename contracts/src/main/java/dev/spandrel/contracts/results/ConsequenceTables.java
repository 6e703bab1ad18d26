package dev.spandrel.contracts.results;

import java.util.List;

/** The consequence stage's tables of connectivity and expected risk. */
public final class ConsequenceTables {
    static final List<Table<?>> ALL = List.of();

    private ConsequenceTables() {}
}
