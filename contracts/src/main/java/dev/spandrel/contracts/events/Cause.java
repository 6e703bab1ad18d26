package dev.spandrel.contracts.events;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Who made a revision, when and why.
 *
 * @param kind load, change, restore, undo, readings, or time when the clock moved a result
 * @param author the name of the token, user, key or feed
 * @param time when it was accepted
 * @param reason as the author gave it
 * @param sections the sections that differ from the revision before
 * @param subject the author's lasting id at the identity provider, whose name for them may change; null for other
 *     authors
 */
public record Cause(
        String kind,
        String author,
        String time,
        String reason,
        List<String> sections,
        @Nullable String subject) {
    public Cause(String kind, String author, String time, String reason, List<String> sections) {
        this(kind, author, time, reason, sections, null);
    }
}
