package dev.spandrel.store;

import dev.spandrel.contracts.events.Revision;
import java.util.List;
import java.util.function.Function;

/**
 * A long table is stored as the hashes of its chunks, each with some of its {@link PackedRows}. A short one is stored as one
 * such chunk.
 */
public record TableChunks(List<String> chunks) {
    /** A table with no more rows than this is never cut. */
    public static final int MOST_UNCUT = 2048;

    /** The hashes of the chunks that hold the table's rows, in order. */
    public static List<String> of(Revision.TableReference table, Function<String, Blob> source) {
        if (table.rows() <= MOST_UNCUT) {
            return List.of(table.hash());
        }
        Blob stored = source.apply(table.hash());
        // The first release stored every table whole.
        return stored.content()[0] == '['
                ? List.of(table.hash())
                : stored.read(TableChunks.class).chunks();
    }
}
