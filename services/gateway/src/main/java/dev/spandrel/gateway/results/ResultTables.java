package dev.spandrel.gateway.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.events.Revision;
import dev.spandrel.gateway.Database;
import dev.spandrel.gateway.storage.Sections;
import dev.spandrel.store.Blob;
import dev.spandrel.store.BlobStore;
import dev.spandrel.store.MissingBlobException;
import dev.spandrel.store.PackedRows;
import dev.spandrel.store.StoredFindings;
import dev.spandrel.store.TableChunks;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a result's tables from the result store. Each method throws {@link MissingBlobException} if they are gone. */
@Singleton
public class ResultTables {
    /** A cell in a tree, with its share of the row. */
    private static final int BYTES_PER_CELL = 120;

    private final BlobStore store;
    private final Sections sections;
    private final Cache<String, Parsed> parsed = Caffeine.newBuilder()
            .maximumWeight(Runtime.getRuntime().maxMemory() / 10)
            .<String, Parsed>weigher((hash, chunk) -> chunk.bytes())
            .executor(Runnable::run)
            .build();

    private record Parsed(ArrayNode rows, int bytes) {}

    ResultTables(BlobStore store, Sections sections) {
        this.sections = sections;
        this.store = store;
    }

    /** Callers must not modify the rows. A table that an earlier release lacked is empty. */
    public JsonNode rows(Revision result, String table) {
        ArrayNode rows = Json.array();
        chunks(result, table).forEach(hash -> rows.addAll(chunk(hash)));
        return rows;
    }

    /** The rows of these tables, by name, with fewer requests to the store than each alone would take. */
    public Function<String, JsonNode> rows(Revision result, Collection<String> tables) {
        Map<String, List<String>> chunks = new HashMap<>();
        tables.forEach(table -> chunks.put(table, chunks(result, table)));
        Map<String, Parsed> found = parsed.getAll(
                chunks.values().stream().flatMap(List::stream).toList(),
                hashes -> store.getAll(hashes).stream().collect(Collectors.toMap(Blob::hash, ResultTables::parse)));
        Map<String, JsonNode> rows = new HashMap<>();
        chunks.forEach((table, hashes) -> {
            ArrayNode joined = Json.array();
            hashes.forEach(hash ->
                    joined.addAll(Objects.requireNonNull(found.get(hash)).rows()));
            rows.put(table, joined);
        });
        return table -> Objects.requireNonNull(rows.get(table), table);
    }

    /** The hashes of a table's chunks, in order. */
    public List<String> chunks(Revision result, String table) {
        Revision.TableReference reference = result.tables().get(table);
        return reference == null || reference.rows() == 0 ? List.of() : chunks(reference);
    }

    /** Callers must not modify the rows. */
    public ArrayNode chunk(String hash) {
        return parsed.get(hash, absent -> parse(store.get(hash))).rows();
    }

    private static Parsed parse(Blob chunk) {
        ArrayNode rows = PackedRows.read(chunk);
        long bytes = (long) BYTES_PER_CELL * rows.size() * rows.path(0).size() + 2L * chunk.content().length;
        return new Parsed(rows, (int) Math.min(Integer.MAX_VALUE, bytes));
    }

    /** The hashes of the chunks that hold the table's rows. */
    List<String> chunks(Revision.TableReference table) {
        return TableChunks.of(table, store::get);
    }

    /** The table as JSON text, unparsed. */
    public String text(Revision result, String table) {
        return text(result.tables().get(table));
    }

    public String text(Revision.@Nullable TableReference reference) {
        return reference == null || reference.rows() == 0
                ? "[]"
                : chunks(reference).stream()
                        .map(hash -> PackedRows.readText(store.get(hash)))
                        .collect(Collectors.joining(",", "[", "]"));
    }

    /** Those from reading the study's files, and then those of the stages. */
    public List<String> warnings(Revision result) {
        return Database.call(() -> sections.warnings(result.study(), result.inputs()))
                .followedBy(findings(result).stream()
                        .flatMap(found -> found.warnings().stream())
                        .toList());
    }

    List<StoredFindings> findings(Revision result) {
        return result.findings().values().stream()
                .map(hash -> store.get(hash).read(StoredFindings.class))
                .toList();
    }
}
