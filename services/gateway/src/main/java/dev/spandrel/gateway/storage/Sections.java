package dev.spandrel.gateway.storage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.binding.InvalidInputException;
import dev.spandrel.contracts.study.MapContent;
import dev.spandrel.contracts.study.Part;
import dev.spandrel.contracts.study.Section;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.formats.internal.ImportWarnings;
import dev.spandrel.formats.internal.maps.MapEntry;
import dev.spandrel.gateway.Database;
import dev.spandrel.gateway.Problem;
import dev.spandrel.store.Blob;
import dev.spandrel.store.MapChunks;
import dev.spandrel.store.StudyCache;
import dev.spandrel.store.StudyParts;
import dev.spandrel.store.Zlib;
import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The content of studies in PostgreSQL. Revisions share the sections that they leave alone. Call it in a transaction. */
@Singleton
public class Sections {
    /** A revision's import warnings are stored as one more input, which the stages pass over. */
    private static final String WARNINGS = "importWarnings";

    private static final List<Section> WITH_MAPS = List.of(Section.THREATS, Section.EVENTS, Section.MEASURES);

    private final StudyCache<StudyParts> studies = StudyCache.ofProcess(StudyParts::new);
    private final MapStore maps;

    Sections(MapStore maps) {
        this.maps = maps;
    }

    public Study study(String id, String name, Map<String, String> inputs) {
        StudyParts parts = studies.of(id);
        Study study = parts.study(name, inputs, hash -> blob(id, hash));
        studies.keep(id, parts, parts.bytes());
        return inputs.containsKey(MapChunks.INPUT) ? study.withMaps(maps.library(id)) : study;
    }

    public Study study(String id, RevisionHeader head) {
        return study(id, head.name(), head.inputs());
    }

    public ImportWarnings warnings(String id, Map<String, String> inputs) {
        String hash = inputs.get(WARNINGS);
        return hash == null ? ImportWarnings.NONE : blob(id, hash).read(ImportWarnings.class);
    }

    public Blob blob(String id, String hash) {
        return find(id, hash).orElseThrow(() -> Problem.notFound("The study " + id + " has no section " + hash + "."));
    }

    public Optional<Blob> find(String id, String hash) {
        return Database.select("select zlib from section where study = ?1 and hash = ?2", id, hash).stream()
                .findFirst()
                .map(zlib -> new Blob(hash, Zlib.unpack((byte[]) zlib)));
    }

    /**
     * Stores the sections that are new since the revision before, and returns the hash of each section.
     *
     * @param nextWarnings gives the import warnings from those of the revision before
     * @param draft whether only a what-if needs them
     */
    public Map<String, String> store(
            String id,
            Study study,
            UnaryOperator<ImportWarnings> nextWarnings,
            @Nullable RevisionHeader before,
            boolean draft) {
        Study earlier = before == null ? null : study(id, before);
        StudyParts parts = studies.of(id);
        Map<String, String> inputs = new LinkedHashMap<>();
        for (Section section : Section.values()) {
            Part part = study.part(section).topology();
            String known = before == null ? null : before.inputs().get(section.key());
            if (known != null && before != null && earlier != null && isStoredAs(part, earlier.part(section), before)) {
                inputs.put(section.key(), known);
                if (section == Section.SENSOR_STATES) {
                    inputs.compute(
                            StudyParts.RECENT_STATES,
                            (key, absent) -> before.inputs().get(key));
                }
            } else if (section == Section.SENSOR_STATES
                    && known != null
                    && storeRecentStates(id, part, known, inputs, draft)) {
                inputs.put(section.key(), known);
            } else if (!part.json().isEmpty()) {
                Blob blob = Blob.json(part.json());
                put(id, blob, draft);
                parts.remember(section, blob, part);
                inputs.put(section.key(), blob.hash());
            }
        }
        studies.keep(id, parts, parts.bytes());
        JsonNode closed = study.part(Section.NETWORK).closedLinks();
        if (!closed.isEmpty()) {
            Blob blob = Blob.json(closed);
            if (before == null || !blob.hash().equals(before.inputs().get(StudyParts.CLOSED_LINKS))) {
                put(id, blob, draft);
            }
            inputs.put(StudyParts.CLOSED_LINKS, blob.hash());
        }
        storeMaps(id, study, inputs, before == null ? Map.of() : before.inputs(), draft);
        ImportWarnings warnings =
                nextWarnings.apply(before == null ? ImportWarnings.NONE : warnings(id, before.inputs()));
        if (!warnings.imports().isEmpty()) {
            Blob blob = Blob.json(warnings);
            if (before == null || !blob.hash().equals(before.inputs().get(WARNINGS))) {
                put(id, blob, draft);
            }
            inputs.put(WARNINGS, blob.hash());
        }
        return inputs;
    }

    /** Returns whether it was enough to store the states that differ from those with this hash. */
    private boolean storeRecentStates(
            String id, Part states, String stored, Map<String, String> inputs, boolean draft) {
        Optional<Blob> recent = studies.of(id).recentStates(states, stored, hash -> blob(id, hash));
        recent.ifPresent(blob -> {
            put(id, blob, draft);
            inputs.put(StudyParts.RECENT_STATES, blob.hash());
        });
        return recent.isPresent();
    }

    /** The first release stored a network with its closed links in it, and that is not its topology. */
    private static boolean isStoredAs(Part topology, Part earlier, RevisionHeader before) {
        return earlier.topology() == topology
                && (earlier == topology || before.inputs().containsKey(StudyParts.CLOSED_LINKS));
    }

    /** Stores the maps that are new, and adds the list of them all to the inputs. */
    private void storeMaps(
            String id, Study study, Map<String, String> inputs, Map<String, String> before, boolean draft) {
        if (WITH_MAPS.stream().map(Section::key).allMatch(key -> Objects.equals(inputs.get(key), before.get(key)))) {
            inputs.compute(MapChunks.INPUT, (key, absent) -> before.get(key));
            return;
        }
        Map<String, Long> sizes = new TreeMap<>();
        MapEntry.files(study.document()).forEach((hash, name) -> {
            MapContent content = study.maps().content(hash);
            if (content == null) {
                throw InvalidInputException.inFile(name, null, "was not uploaded with the study");
            }
            maps.put(id, hash, content, draft);
            sizes.put(hash, content.size());
        });
        if (!sizes.isEmpty()) {
            Blob blob = Blob.json(sizes);
            put(id, blob, draft);
            inputs.put(MapChunks.INPUT, blob.hash());
        }
    }

    /** The size of each map that a revision names, by its hash. */
    public Map<String, Long> mapSizes(String id, Map<String, String> inputs) {
        return Optional.ofNullable(inputs.get(MapChunks.INPUT))
                .flatMap(hash -> find(id, hash))
                .map(MapChunks::sizes)
                .orElse(Map.of());
    }

    public void put(String id, Blob blob, boolean draft) {
        Database.update("""
                insert into section values (?1, ?2, ?3, case when ?4 then now() end)
                on conflict (study, hash) do update set draft_since = excluded.draft_since
                where section.draft_since is not null
                """, id, blob.hash(), Zlib.pack(blob.content(), 0, blob.content().length), draft);
    }
}
