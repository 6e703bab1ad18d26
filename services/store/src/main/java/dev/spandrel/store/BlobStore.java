package dev.spandrel.store;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.mongodb.ErrorCategory;
import com.mongodb.MongoBulkWriteException;
import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Indexes;
import com.mongodb.client.model.InsertManyOptions;
import com.mongodb.client.model.Projections;
import jakarta.inject.Singleton;
import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import net.jpountz.lz4.LZ4Factory;
import org.bson.Document;
import org.bson.types.Binary;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** The result store: blobs in MongoDB, in compressed chunks, only ever read by {@code _id}. */
@Singleton
public class BlobStore {
    private static final int CHUNK_BYTES = 4 << 20;
    private static final LZ4Factory LZ4 = LZ4Factory.safeInstance();

    private final MongoCollection<Document> chunks;
    private final Duration trust;
    private final Cache<String, Boolean> written;

    BlobStore(
            MongoClient client,
            @ConfigProperty(name = "quarkus.mongodb.database") String database,
            @ConfigProperty(name = "spandrel.store.trust") Duration trust) {
        this.trust = trust;
        written = Caffeine.newBuilder()
                .maximumSize(100_000)
                .expireAfterWrite(trust)
                .build();
        chunks = client.getDatabase(database).getCollection("blobs");
    }

    /** How long a process trusts that what it wrote is still there. The gateway drops nothing younger. */
    public Duration trust() {
        return trust;
    }

    /** Whether this process wrote the blob lately. */
    public boolean holds(String hash) {
        return written.getIfPresent(hash) != null;
    }

    /** Whether the store has a blob of one chunk, whoever wrote it. */
    public boolean has(String hash) {
        return chunks.find(Filters.eq("_id", chunkId(hash, 0)))
                        .projection(Projections.include("_id"))
                        .first()
                != null;
    }

    /** Stops trusting earlier writes, once the store is known to have lost some. */
    public void distrust() {
        written.invalidateAll();
    }

    public void put(Collection<Blob> blobs) {
        Map<String, Document> documents = new LinkedHashMap<>();
        List<Blob> fresh = blobs.stream().filter(blob -> !holds(blob.hash())).toList();
        boolean large = fresh.stream().mapToLong(blob -> blob.content().length).sum() > CHUNK_BYTES / 4;
        (large ? fresh.parallelStream() : fresh.stream())
                .map(BlobStore::documents)
                .forEachOrdered(
                        ofBlob -> ofBlob.forEach(document -> documents.put(document.getString("_id"), document)));
        try {
            if (!documents.isEmpty()) {
                chunks.insertMany(List.copyOf(documents.values()), new InsertManyOptions().ordered(false));
            }
        } catch (MongoBulkWriteException e) {
            // The same id is the same content.
            if (e.getWriteConcernError() != null
                    || e.getWriteErrors().stream()
                            .anyMatch(error -> error.getCategory() != ErrorCategory.DUPLICATE_KEY)) {
                throw e;
            }
        }
        fresh.forEach(blob -> written.put(blob.hash(), true));
    }

    static List<Document> documents(Blob blob) {
        int count = Math.max(1, (blob.content().length + CHUNK_BYTES - 1) / CHUNK_BYTES);
        List<Document> documents = new ArrayList<>();
        for (int chunk = 0; chunk < count; chunk++) {
            int from = chunk * CHUNK_BYTES;
            int length = Math.min(CHUNK_BYTES, blob.content().length - from);
            byte[] data = LZ4.fastCompressor().compress(blob.content(), from, length);
            documents.add(new Document("_id", chunkId(blob.hash(), chunk))
                    .append("chunks", count)
                    .append("lz4Length", length)
                    .append("data", data));
        }
        return documents;
    }

    /** Throws {@link MissingBlobException} unless the store holds all of it. */
    public Blob get(String hash) {
        return whole(hash, find(hash, 0));
    }

    /** As {@link #get}, in one request for all that are small. */
    public List<Blob> getAll(Collection<? extends String> hashes) {
        Map<String, Document> firsts = new HashMap<>();
        chunks.find(Filters.in(
                        "_id", hashes.stream().map(hash -> chunkId(hash, 0)).toList()))
                .forEach(document -> firsts.put(document.getString("_id"), document));
        return hashes.stream()
                .map(hash -> whole(hash, firsts.get(chunkId(hash, 0))))
                .toList();
    }

    private @Nullable Document find(String hash, int chunk) {
        return chunks.find(Filters.eq("_id", chunkId(hash, chunk))).first();
    }

    private Blob whole(String hash, @Nullable Document first) {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        int count = 1;
        for (int chunk = 0; chunk < count; chunk++) {
            Document document = chunk == 0 ? first : find(hash, chunk);
            if (document == null) {
                throw new MissingBlobException(hash);
            }
            count = document.getInteger("chunks");
            content.writeBytes(unpack(document));
        }
        return new Blob(hash, content.toByteArray());
    }

    /** The first release packed chunks with zlib, which is too slow for the path of every change. */
    static byte[] unpack(Document chunk) {
        byte[] packed = chunk.get("data", Binary.class).getData();
        return chunk.get("lz4Length") instanceof Integer length
                ? LZ4.safeDecompressor().decompress(packed, length)
                : Zlib.unpack(packed);
    }

    /** Throws unless the store can be read and written. No chunk has this id, so nothing changes. */
    void probe() {
        chunks.withTimeout(3, TimeUnit.SECONDS).findOneAndDelete(Filters.eq("_id", "probe"));
    }

    /** The ids of the chunks of every blob but these. */
    public Set<String> chunksOutside(Set<String> hashes) {
        Set<String> ids = new HashSet<>();
        // Without the hint, MongoDB reads every chunk's data from disk to list the ids.
        for (Document document :
                chunks.find().projection(Projections.include("_id")).hint(Indexes.ascending("_id"))) {
            String id = document.getString("_id");
            if (!hashes.contains(id.substring(0, id.indexOf('.')))) {
                ids.add(id);
            }
        }
        return ids;
    }

    public void dropChunks(Collection<String> ids) {
        ids.forEach(id -> chunks.deleteOne(Filters.eq("_id", id)));
    }

    private static String chunkId(String hash, int chunk) {
        return hash + "." + chunk;
    }
}
