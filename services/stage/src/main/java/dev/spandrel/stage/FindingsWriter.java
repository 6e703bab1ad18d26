package dev.spandrel.stage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.util.RawValue;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.Memo;
import dev.spandrel.contracts.events.Revision;
import dev.spandrel.contracts.events.Revision.TableReference;
import dev.spandrel.contracts.results.Catalogue;
import dev.spandrel.contracts.results.Stage;
import dev.spandrel.contracts.results.Table;
import dev.spandrel.engines.Findings;
import dev.spandrel.store.Blob;
import dev.spandrel.store.BlobStore;
import dev.spandrel.store.StoredFindings;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Stores what an engine found, and adds the references and headlines to the event. */
@Singleton
class FindingsWriter {
    private static final int HEADLINE_CHARACTERS = 32_000;

    private final BlobStore store;

    FindingsWriter(BlobStore store) {
        this.store = store;
    }

    Revision write(Revision revision, Stage stage, Findings findings, StudyWork work) {
        findings.requireTablesOf(stage);
        if (revision.rebuild()) {
            store.distrust();
        }
        Map<String, Blob> blobs = new LinkedHashMap<>();
        Map<String, TableReference> tables = new LinkedHashMap<>();
        Map<String, JsonNode> headlines = new LinkedHashMap<>();
        for (Table<?> table : Catalogue.of(stage)) {
            List<?> rows = findings.tables().get(table);
            String hash = work.writer(table).write(rows, store::holds, blob -> blobs.put(blob.hash(), blob));
            tables.put(table.name(), new TableReference(hash, rows.size()));
            if (table.headline() != null) {
                headlines.put(table.name(), headline(table.headlineOf(rows)));
            }
        }
        Map<String, String> handoffs = new TreeMap<>();
        findings.handoffs()
                .forEach((variant, handoff) ->
                        handoffs.put(variant, keep(handoff, work.caches().hashes(), blobs)));
        Blob found = Blob.json(new StoredFindings(findings.warnings(), handoffs));
        blobs.put(found.hash(), found);
        store.put(blobs.values());
        return revision.with(stage, found.hash(), tables, headlines, findings.warnings());
    }

    /** Stores one table ahead of the others. */
    <R> TableReference write(Table<R> table, List<R> rows, StudyWork work) {
        List<Blob> blobs = new ArrayList<>();
        String hash = work.writer(table).write(rows, store::holds, blobs::add);
        store.put(blobs);
        return new TableReference(hash, rows.size());
    }

    /** An object that the engine handed over before is not even serialised again. */
    private String keep(Object value, Memo<Object, String> hashes, Map<String, Blob> blobs) {
        String known = hashes.find(value);
        if (known != null && (blobs.containsKey(known) || store.holds(known))) {
            return known;
        }
        Blob blob = HandoffCodec.write(value);
        hashes.put(value, blob.hash());
        blobs.put(blob.hash(), blob);
        return blob.hash();
    }

    /** Rows can hold long lists of ids, and an event must stay small. They are only sent on, so they stay text. */
    private static JsonNode headline(List<?> rows) {
        String text = Json.write(rows);
        return text.length() <= HEADLINE_CHARACTERS
                ? JsonNodeFactory.instance.rawValueNode(new RawValue(text))
                : headline(rows.subList(0, rows.size() / 2));
    }
}
