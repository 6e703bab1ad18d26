package dev.spandrel.stage;

import dev.spandrel.contracts.Memo;
import dev.spandrel.contracts.events.Revision;
import dev.spandrel.contracts.study.Section;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Frees what was cached for a large network once its study has another. Each closure on a city leaves tens of megabytes
 * behind, and waiting for a full heap to drop them costs seconds. It goes by when entries were last used, so it may also
 * drop some of a study that was assessed at the same time, which are then computed again.
 */
final class OldNetworks {
    private static final int LARGE_LINKS = 5000;
    private static final int SPANS = 1000;

    private final Map<String, Use> uses = new HashMap<>();

    /** A study's network, and the spans of the memos' clock in which it was assessed. */
    private record Use(String network, NavigableMap<Long, Long> spans) {
        boolean covers(long reading) {
            Map.Entry<Long, Long> span = spans.floorEntry(reading);
            return span != null && reading < span.getValue();
        }
    }

    /** Call it after an assessment, by when all that the new network shares with the old has been used again. */
    synchronized void note(Revision revision, int links, long began) {
        if (revision.run().onSide() || links < LARGE_LINKS) {
            return;
        }
        String network =
                revision.inputs().get(Section.NETWORK.key()) + revision.inputs().get(Section.ROAD_CLOSURES.key());
        Use use = uses.get(revision.study());
        if (use == null || !use.network().equals(network)) {
            if (use != null) {
                Memo.forgetLastUsedAt(use::covers);
            }
            use = new Use(network, new TreeMap<>());
            uses.put(revision.study(), use);
        }
        if (use.spans().size() < SPANS) {
            use.spans().put(began, Memo.tick());
        }
    }
}
