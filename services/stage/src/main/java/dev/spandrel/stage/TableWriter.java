package dev.spandrel.stage;

import dev.spandrel.contracts.results.Table;
import dev.spandrel.store.Blob;
import dev.spandrel.store.PackedRows;
import dev.spandrel.store.TableChunks;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Serialises one table of one study, revision after revision. Chunks end at rows whose first field hashes to a round
 * number, so a row that is added or changed moves only its own chunk, and the others are not serialised again.
 */
final class TableWriter {
    private static final int USUAL_ROWS = 512;
    private static final int MOST_ROWS = 8192;

    private final Method[] accessors;

    /** By their first rows. */
    private Map<Object, Chunk> latest = Map.of();

    private List<?> latestRows = List.of();
    private @Nullable String latestHash;

    private record Chunk(
            List<?> rows, String hash, @Nullable Blob fresh) {}

    TableWriter(Table<?> table) {
        accessors = Arrays.stream(table.row().getRecordComponents())
                .map(RecordComponent::getAccessor)
                .toArray(Method[]::new);
        // This spares a check of access at each call.
        AccessibleObject.setAccessible(accessors, true);
    }

    /** Returns the table's hash, and hands on each blob that is not stored yet. */
    synchronized String write(List<?> rows, Predicate<String> isStored, Consumer<Blob> store) {
        if (latestHash == null
                || !latestRows.equals(rows)
                || !isStored.test(latestHash)
                || !latest.values().stream().map(Chunk::hash).allMatch(isStored)) {
            latestHash = writeChunks(rows, isStored, store);
        }
        latestRows = rows;
        return latestHash;
    }

    private String writeChunks(List<?> rows, Predicate<String> isStored, Consumer<Blob> store) {
        boolean cut = rows.size() > TableChunks.MOST_UNCUT;
        Map<Object, Chunk> earlier = latest;
        List<Chunk> chunks = (cut ? cut(rows).parallelStream() : Stream.<List<?>>of(rows))
                .map(part -> chunk(part, earlier.get(firstOf(part)), isStored))
                .toList();
        latest = new HashMap<>();
        for (Chunk chunk : chunks) {
            latest.put(firstOf(chunk.rows()), new Chunk(chunk.rows(), chunk.hash(), null));
            Optional.ofNullable(chunk.fresh()).ifPresent(store);
        }
        if (!cut) {
            return chunks.get(0).hash();
        }
        Blob index = Blob.json(new TableChunks(chunks.stream().map(Chunk::hash).toList()));
        store.accept(index);
        return index.hash();
    }

    private static Object firstOf(List<?> rows) {
        return rows.isEmpty() ? List.of() : rows.get(0);
    }

    private Chunk chunk(List<?> rows, @Nullable Chunk earlier, Predicate<String> isStored) {
        if (earlier != null && earlier.rows().equals(rows) && isStored.test(earlier.hash())) {
            return new Chunk(rows, earlier.hash(), null);
        }
        Blob blob = Blob.of(PackedRows.write(accessors, rows));
        return new Chunk(rows, blob.hash(), blob);
    }

    private List<List<?>> cut(List<?> rows) {
        List<List<?>> parts = new ArrayList<>();
        int from = 0;
        int before = 0;
        for (int row = 0; row < rows.size(); row++) {
            int hash = hashOfFirstField(rows.get(row));
            // Multiplying spreads the hashes of ids that differ only in their last digit.
            boolean round = hash != before && ((hash * 0x9E3779B1) >>> 16) % USUAL_ROWS == 0;
            if (row > from && (round || row - from == MOST_ROWS)) {
                parts.add(rows.subList(from, row));
                from = row;
            }
            before = hash;
        }
        parts.add(rows.subList(from, rows.size()));
        return parts;
    }

    private int hashOfFirstField(Object row) {
        try {
            return String.valueOf(accessors[0].invoke(row)).hashCode();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("a row's first field cannot be read", e);
        }
    }
}
