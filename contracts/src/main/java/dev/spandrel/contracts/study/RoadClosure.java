package dev.spandrel.contracts.study;

import dev.spandrel.contracts.binding.Checked;
import dev.spandrel.contracts.binding.Identified;
import dev.spandrel.contracts.binding.Names;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Links that are closed for a time, as by road works.
 *
 * <p>{@link Study#at} closes them.
 *
 * @param links the links
 * @param validFrom when it starts; without it, already
 * @param validUntil when it ends; without it, never
 * @param source who reported it
 * @param feed which of its source's feeds made it, and so may end it
 */
public record RoadClosure(
        String id,
        @Nullable String name,
        @Names(Names.Kind.LINK) List<String> links,
        @Nullable Instant validFrom,
        @Nullable Instant validUntil,
        @Nullable String source,
        @Nullable String feed)
        implements Identified, Checked, Timed {

    /** Of no known feed. */
    public RoadClosure(
            String id,
            @Nullable String name,
            List<String> links,
            @Nullable Instant validFrom,
            @Nullable Instant validUntil,
            @Nullable String source) {
        this(id, name, links, validFrom, validUntil, source, null);
    }

    @Override
    public void check(Objections objections) {
        if (links.isEmpty()) {
            objections.add("links", "a closure needs at least one link");
        }
        if (endsBeforeItStarts()) {
            objections.add("validUntil", "must be after validFrom");
        }
    }
}
