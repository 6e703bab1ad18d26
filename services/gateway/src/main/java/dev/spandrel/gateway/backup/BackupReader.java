package dev.spandrel.gateway.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.binding.InvalidInputException;
import dev.spandrel.contracts.events.CloudEvent;
import dev.spandrel.formats.Text;
import dev.spandrel.gateway.Database;
import dev.spandrel.gateway.Problem;
import dev.spandrel.gateway.access.KeyRow;
import dev.spandrel.gateway.access.TokenRow;
import dev.spandrel.gateway.outbox.OutboxRow;
import dev.spandrel.gateway.results.Runs;
import dev.spandrel.gateway.storage.AlertRow;
import dev.spandrel.gateway.storage.MapStore;
import dev.spandrel.gateway.storage.RevisionRow;
import dev.spandrel.gateway.storage.Sections;
import dev.spandrel.gateway.storage.StudyRow;
import dev.spandrel.store.Blob;
import io.quarkus.hibernate.orm.panache.Panache;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Restores one backup, in the caller's transaction, so that a faulty one changes nothing. */
final class BackupReader {
    private static final Logger LOG = Logger.getLogger(BackupReader.class);

    /** A section is one long string. */
    private static final ObjectMapper MAPPER = new ObjectMapper(JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(2 * Text.MAX_BYTES)
                    .build())
            .build());

    private final Sections sections;
    private final MapStore maps;
    private final boolean replace;
    private final List<String> restored = new ArrayList<>();
    private final Set<String> hashes = new HashSet<>();
    private BackupLine.@Nullable StudyEntry study;
    private @Nullable MapRestore map;
    private long revisions;
    private int lineNumber = 1;

    BackupReader(Sections sections, MapStore maps, boolean replace) {
        this.maps = maps;
        this.sections = sections;
        this.replace = replace;
    }

    /** Returns the ids of the studies. */
    List<String> restore(InputStream gzip) {
        try (MappingIterator<BackupLine> lines =
                MAPPER.readerFor(BackupLine.class).readValues(new GZIPInputStream(gzip))) {
            require(
                    lines.hasNextValue() && Objects.equals(lines.nextValue().format(), BackupLine.FORMAT),
                    "is not a backup of format " + BackupLine.FORMAT);
            while (lines.hasNextValue()) {
                lineNumber++;
                BackupLine line = lines.nextValue();
                if (map != null && line.mapChunk() == null) {
                    require(map.isWhole(), "is damaged: the map before it does not match its hash");
                    map = null;
                }
                if (line.end() != null) {
                    finishStudy();
                    require(!lines.hasNextValue(), "goes on after its end");
                    return restored;
                }
                take(line);
            }
            throw fault("is cut short");
        } catch (IOException e) {
            throw fault("is not a whole backup ("
                    + String.valueOf(e.getMessage()).lines().findFirst().orElse("") + ")");
        } catch (InvalidInputException | Problem e) {
            throw e;
        } catch (RuntimeException e) {
            if (Database.isUnavailable(e)) {
                throw e;
            }
            LOG.warn("A backup was refused", e);
            throw fault("holds a value that cannot be restored");
        }
    }

    private void take(BackupLine line) {
        if (line.study() != null) {
            finishStudy();
            begin(whole(line.study()));
        } else if (line.token() != null) {
            TokenRow.addIfNew(whole(line.token()).info(), line.token().hash());
        } else if (study == null) {
            throw fault("belongs to no study");
        } else if (line.map() != null) {
            map = new MapRestore(maps, study.id(), whole(line.map()));
        } else if (line.mapChunk() != null) {
            require(map != null && map.add(line.mapChunk()), "is damaged: it is no part of a map");
        } else if (line.section() != null) {
            Blob blob = Blob.of(whole(line.section()).content().getBytes(UTF_8));
            require(blob.hash().equals(line.section().hash()), "is damaged: the section does not match its hash");
            sections.put(study.id(), blob, false);
            hashes.add(blob.hash());
        } else if (line.revision() != null) {
            revision(study.id(), whole(line.revision()));
        } else if (line.alert() != null) {
            require(whole(line.alert()).study().equals(study.id()), "is an alert of another study");
            AlertRow.addAll(study.id(), line.alert().revision(), List.of(line.alert()));
        } else if (line.readings() != null) {
            ReadingBackup.restore(study.id(), whole(line.readings()));
        } else if (line.watch() != null) {
            WatchBackup.restore(study.id(), whole(line.watch()));
        } else if (line.key() != null) {
            KeyRow.put(study.id(), whole(line.key()));
        } else {
            throw fault("is of a kind that this release does not know");
        }
        Panache.flush();
        Panache.getEntityManager().clear();
    }

    private void begin(BackupLine.StudyEntry entry) {
        require(StudyRow.ID.matcher(entry.id()).matches(), "has an id that no study can have");
        StudyRow present = StudyRow.locked(entry.id());
        if (present != null && !replace) {
            throw new Problem(
                    409,
                    "The study exists",
                    "There is a study " + entry.id()
                            + " already. Nothing was restored; ask to replace it, or delete it first.");
        }
        if (present != null) {
            OutboxRow.cancelSideRuns(present.id);
            present.remove();
        }
        // A new lineage, or the stages would take its revisions for stale ones.
        StudyRow row = StudyRow.create(entry.id());
        row.revision = entry.revision();
        row.nextBoundary(entry.nextBoundary() == null ? null : Instant.parse(entry.nextBoundary()));
        require(entry.standing() == null || Json.parse(entry.standing()).isObject(), "has damaged alert states");
        if (entry.standing() != null) {
            row.alertStatesAre(entry.standing());
        }
        row.behindSince = Instant.now();
        study = entry;
        revisions = 0;
        hashes.clear();
    }

    @SuppressWarnings("ReturnValueIgnored")
    private void revision(String id, BackupLine.RevisionEntry entry) {
        revisions++;
        require(
                entry.number() == revisions
                        && hashes.containsAll(entry.head().inputs().values()),
                "lacks a revision or a section that comes before");
        Set<String> named = sections.mapSizes(id, entry.head().inputs()).keySet();
        require(named.isEmpty() || maps.named(id).containsAll(named), "lacks a map that comes before");
        // Each throws if it is damaged, which a later read must not be the first to find.
        Instant.parse(entry.head().cause().time());
        Json.parse(Objects.requireNonNullElse(entry.change(), "{}"));
        RevisionRow row = new RevisionRow();
        row.study = id;
        row.number = entry.number();
        row.headJson = Json.write(entry.head());
        row.changeJson = entry.change();
        row.idempotencyKey = entry.idempotencyKey();
        row.requestHash = entry.requestHash();
        row.persist();
    }

    private void finishStudy() {
        if (study != null) {
            require(revisions > 0 && revisions == study.revision(), "lacks revisions of " + study.id());
            Runs.again(StudyRow.get(study.id()), true);
            restored.add(study.id());
        }
    }

    private <T> T whole(T entry) {
        try {
            CloudEvent.requireWhole(entry);
            return entry;
        } catch (IllegalArgumentException e) {
            throw fault(String.valueOf(e.getMessage()));
        }
    }

    private void require(boolean sound, String otherwise) {
        if (!sound) {
            throw fault(otherwise);
        }
    }

    private InvalidInputException fault(String message) {
        return InvalidInputException.inFile("backup", lineNumber, message);
    }
}
