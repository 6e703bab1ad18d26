package dev.spandrel.formats.geo.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.contracts.study.Section;
import dev.spandrel.contracts.study.Study;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The credit that OpenStreetMap's licence asks for. A stored study does not say where its data came from, so
 * OpenStreetMap's is known by its ids: {@code w1234} from the reader of extracts, or {@code way/1234} from GeoJSON.
 */
public final class OsmCredit {
    private static final String TEXT = "© OpenStreetMap contributors, ODbL (openstreetmap.org/copyright)";

    /** Shorter numbers, such as w1, are more likely a user's own. */
    private static final Pattern ID = Pattern.compile("([nwr]\\d{4,}|(node|way|relation)/\\d+)(#\\d+)?");

    private OsmCredit() {}

    private record Due(boolean due) {}

    /** The credit, or null if none is due. */
    public static @Nullable String of(Study study) {
        Due found = study.deriveFromTopology(Due.class, Due.class, () -> new Due(isDue(study)), Section.ASSETS);
        return found.due() ? TEXT : null;
    }

    /** Gives a GeoJSON collection of the study's features an {@code attribution}, if one is due. */
    public static ObjectNode add(Study study, ObjectNode collection) {
        String credit = of(study);
        return credit == null ? collection : collection.put("attribution", credit);
    }

    private static boolean isDue(Study study) {
        return study.topology().links().stream()
                        .anyMatch(link -> ID.matcher(link.id()).matches())
                || study.assets().stream()
                        .anyMatch(asset -> ID.matcher(asset.id()).matches());
    }
}
