package dev.spandrel.contracts.results;

import java.util.List;

/** The consequence stage's tables of the annual loss distribution. */
public final class LossTables {
    static final List<Table<?>> ALL = List.of();

    private LossTables() {}
}
