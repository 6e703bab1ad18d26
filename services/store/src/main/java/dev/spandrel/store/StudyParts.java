package dev.spandrel.store;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.study.Part;
import dev.spandrel.contracts.study.Section;
import dev.spandrel.contracts.study.Study;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Builds the revisions of one study from the hashes of their sections. A section is read once, and then shared by the
 * revisions that have it, with all the work that was derived from it.
 */
public final class StudyParts {
    /** The input that holds the links' {@code closed} fields. The network is stored without them. */
    public static final String CLOSED_LINKS = "closedLinks";

    /** The input that holds the sensors' states that have changed since all of them were last stored. */
    public static final String RECENT_STATES = "recentSensorStates";

    /** Enough for the latest revision, the one before, and a what-if or two. */
    private static final int VERSIONS = 4;

    private static final int MANY_STATES = 200;
    private static final int STATES_PER_RECENT = 20;

    /** A section as a tree and as records, with its indexes, against its JSON text. */
    private static final int BYTES_PER_CHARACTER = 20;

    private final Map<String, Map<String, Sized>> byInput = new HashMap<>();

    private record Sized(Part part, long bytes) {}

    public Study study(String name, Map<String, String> inputs, Function<String, Blob> source) {
        Map<Section, Part> sections = new EnumMap<>(Section.class);
        for (Section section : Section.values()) {
            String hash = inputs.get(section.key());
            if (hash != null) {
                sections.put(section, part(section.key(), hash, () -> {
                    Blob blob = source.apply(hash);
                    return sized(Part.of(section, blob.read(JsonNode.class)), blob);
                }));
            }
        }
        Part network = sections.get(Section.NETWORK);
        String closed = inputs.get(CLOSED_LINKS);
        if (network != null && closed != null) {
            sections.put(
                    Section.NETWORK,
                    part(
                            CLOSED_LINKS,
                            inputs.get(Section.NETWORK.key()) + closed,
                            () -> new Sized(
                                    network.withClosedLinks(source.apply(closed).read(JsonNode.class)), 0)));
        }
        Part states = sections.get(Section.SENSOR_STATES);
        String recent = inputs.get(RECENT_STATES);
        if (states != null && recent != null) {
            sections.put(
                    Section.SENSOR_STATES, part(RECENT_STATES, inputs.get(Section.SENSOR_STATES.key()) + recent, () -> {
                        Blob blob = source.apply(recent);
                        return sized(states.withRecentStates(blob.read(JsonNode.class)), blob);
                    }));
        }
        return new Study(name, sections);
    }

    /** Saves reading a section that was just stored. */
    public void remember(Section section, Blob stored, Part part) {
        keep(section.key(), stored.hash(), sized(part, stored));
    }

    /**
     * The {@link #RECENT_STATES} that make these states of the stored ones with that hash. Empty if all should be stored
     * again: they are few, or many have changed.
     */
    public Optional<Blob> recentStates(Part states, String stored, Function<String, Blob> source) {
        if (states.json().size() < MANY_STATES) {
            return Optional.empty();
        }
        Part earlier =
                study("", Map.of(Section.SENSOR_STATES.key(), stored), source).part(Section.SENSOR_STATES);
        Optional<Blob> recent = states.statesSince(earlier, states.json().size() / STATES_PER_RECENT)
                .map(Blob::json);
        recent.ifPresent(blob -> keep(RECENT_STATES, stored + blob.hash(), sized(states, blob)));
        return recent;
    }

    /** An estimate of the memory that the sections take. */
    public synchronized long bytes() {
        return byInput.values().stream()
                .flatMap(versions -> versions.values().stream())
                .mapToLong(Sized::bytes)
                .sum();
    }

    private static Sized sized(Part part, Blob stored) {
        return new Sized(part, (long) BYTES_PER_CHARACTER * stored.content().length);
    }

    private Part part(String input, String hash, Supplier<Sized> read) {
        Sized known = find(input, hash);
        return (known != null ? known : keep(input, hash, read.get())).part();
    }

    private synchronized @Nullable Sized find(String input, String hash) {
        return versions(input).get(hash);
    }

    private synchronized Sized keep(String input, String hash, Sized part) {
        Map<String, Sized> versions = versions(input);
        Sized kept = versions.computeIfAbsent(hash, key -> part);
        if (versions.size() > VERSIONS) {
            versions.remove(versions.keySet().iterator().next());
        }
        return kept;
    }

    private Map<String, Sized> versions(String input) {
        return byInput.computeIfAbsent(input, key -> new LinkedHashMap<>(8, 0.75f, true));
    }
}
