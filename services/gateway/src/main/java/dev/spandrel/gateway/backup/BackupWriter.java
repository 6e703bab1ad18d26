package dev.spandrel.gateway.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.study.MapContent;
import dev.spandrel.gateway.Database;
import dev.spandrel.gateway.access.KeyRow;
import dev.spandrel.gateway.access.TokenRow;
import dev.spandrel.gateway.storage.AlertRow;
import dev.spandrel.gateway.storage.MapStore;
import dev.spandrel.gateway.storage.RevisionRow;
import dev.spandrel.gateway.storage.Sections;
import dev.spandrel.gateway.storage.StudyRow;
import dev.spandrel.store.Blob;
import dev.spandrel.store.MapChunks;
import io.quarkus.hibernate.orm.panache.Panache;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** Writes studies with their whole history, as of one moment. Results are left out: they are computed again. */
@Singleton
class BackupWriter {
    private static final int PAGE = 100;

    private final Sections sections;
    private final MapStore maps;

    BackupWriter(Sections sections, MapStore maps) {
        this.maps = maps;
        this.sections = sections;
    }

    /** With no study named, it writes all, and the tokens too. */
    void write(@Nullable String only, OutputStream to) throws IOException {
        try (Writer out = new OutputStreamWriter(new GZIPOutputStream(to), UTF_8)) {
            BiConsumer<String, Object> line = (kind, value) -> {
                try {
                    out.append(Json.write(Map.of(kind, value))).append('\n');
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            };
            line.accept("format", BackupLine.FORMAT);
            Database.run(() -> {
                Database.update("set transaction isolation level repeatable read");
                Set<String> writtenMaps = new HashSet<>();
                (only == null ? StudyRow.all() : List.of(StudyRow.get(only)))
                        .forEach(study -> study(study, writtenMaps, line));
                if (only == null) {
                    TokenRow.<TokenRow>list("order by madeAt")
                            .forEach(
                                    token -> line.accept("token", new BackupLine.TokenEntry(token.info(), token.hash)));
                }
            });
            line.accept("end", true);
        }
    }

    private void study(StudyRow study, Set<String> writtenMaps, BiConsumer<String, Object> line) {
        line.accept(
                "study",
                new BackupLine.StudyEntry(
                        study.id,
                        study.revision,
                        Objects.toString(study.nextBoundary, null),
                        StudyRow.alertStates(study.id)));
        for (String hash : maps.named(study.id)) {
            MapContent content = Objects.requireNonNull(maps.find(study.id, hash));
            line.accept("map", new BackupLine.MapHeader(hash, content.size()));
            int chunks = writtenMaps.add(hash) ? MapChunks.count(content.size()) : 0;
            for (int number = 0; number < chunks; number++) {
                line.accept("mapChunk", Base64.getEncoder().encodeToString(MapChunks.chunk(content, number)));
            }
        }
        for (Object hash : Database.select(
                "select hash from section where study = ?1 and draft_since is null order by hash", study.id)) {
            Blob blob = sections.blob(study.id, (String) hash);
            line.accept("section", new BackupLine.SectionEntry(blob.hash(), new String(blob.content(), UTF_8)));
        }
        for (long first = 1; first <= study.revision; first += PAGE) {
            for (RevisionRow row : RevisionRow.<RevisionRow>list(
                    "study = ?1 and number >= ?2 and number < ?3 order by number", study.id, first, first + PAGE)) {
                line.accept(
                        "revision",
                        new BackupLine.RevisionEntry(
                                row.number, row.head(), row.changeJson, row.idempotencyKey, row.requestHash));
            }
            Panache.getEntityManager().clear();
        }
        AlertRow.<AlertRow>list("study = ?1 order by id", study.id).forEach(row -> line.accept("alert", row.alert()));
        WatchBackup.write(study.id, entry -> line.accept("watch", entry));
        KeyRow.allOf(study.id).forEach(key -> line.accept("key", key));
        ReadingBackup.write(study.id, entry -> line.accept("readings", entry));
    }
}
