package dev.spandrel.infra;

import de.bwaldvogel.mongo.MongoDatabase;
import de.bwaldvogel.mongo.backend.CollectionOptions;
import de.bwaldvogel.mongo.backend.CursorRegistry;
import de.bwaldvogel.mongo.backend.h2.H2Collection;
import de.bwaldvogel.mongo.bson.Document;
import java.util.HexFormat;
import org.h2.mvstore.MVMap;

/**
 * A collection of the emulator that keeps its documents in the order of their arrival. In the order of their ids, which
 * are hashes, each new one would rewrite a page of old ones.
 */
final class AppendedCollection extends H2Collection {
    /** A key is this, which sorts after every id, a number in hex, and the id. Earlier releases used the id alone. */
    private static final String PREFIX = "~";

    private static final int ID_FROM = PREFIX.length() + Long.SIZE / 4;

    private final MVMap<Object, Document> documents;

    AppendedCollection(
            MongoDatabase database,
            String name,
            CollectionOptions options,
            MVMap<Object, Document> documents,
            MVMap<String, Object> meta,
            CursorRegistry cursors) {
        super(database, name, options, documents, meta, cursors);
        this.documents = documents;
    }

    static Object idAt(Object key) {
        return key instanceof String text && text.startsWith(PREFIX) ? text.substring(ID_FROM) : key;
    }

    @Override
    protected Object addDocumentInternal(Document document) {
        if (!(document.get("_id") instanceof String id)) {
            return super.addDocumentInternal(document);
        }
        long last = documents.lastKey() instanceof String text && text.startsWith(PREFIX)
                ? HexFormat.fromHexDigitsToLong(text, PREFIX.length(), ID_FROM)
                : 0;
        String key = PREFIX + HexFormat.of().toHexDigits(last + 1) + id;
        documents.put(key, document);
        return key;
    }

    @Override
    protected void handleUpdate(Object key, Document before, Document after) {
        documents.put(key, after);
    }
}
