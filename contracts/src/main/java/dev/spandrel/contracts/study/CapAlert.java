package dev.spandrel.contracts.study;

import dev.spandrel.contracts.binding.Default;
import dev.spandrel.contracts.binding.Identified;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One CAP message. A study keeps those that were updated or cancelled too, so that the order in which they came does
 * not matter.
 *
 * @param sender CAP's sender
 * @param identifier CAP's identifier
 * @param sent when it was sent
 * @param type CAP's msgType
 * @param references the messages that it replaces, each as {@code sender,identifier}
 * @param infos CAP's info blocks
 */
public record CapAlert(
        String id,
        String sender,
        String identifier,
        Instant sent,
        @Default("\"alert\"") Type type,
        List<String> references,
        List<Info> infos)
        implements Identified {

    /** CAP's msgType. */
    public enum Type {
        ALERT,
        UPDATE,
        CANCEL
    }

    /**
     * What the message says in one language, or about one area. With no area and no geocode it holds everywhere.
     *
     * @param event what it warns of
     * @param categories CAP's categories
     * @param severity CAP's severity
     * @param certainty CAP's certainty
     * @param headline shown with the alert
     * @param validFrom when it starts
     * @param validUntil when it ends
     * @param areas where it holds
     * @param geocodes the codes of the regions in which it holds
     */
    public record Info(
            @Default("\"\"") String event,
            List<String> categories,
            @Default("\"Unknown\"") String severity,
            @Default("\"Unknown\"") String certainty,
            @Nullable String headline,
            @Nullable Instant validFrom,
            @Nullable Instant validUntil,
            List<Area> areas,
            List<String> geocodes)
            implements Timed {

        private static final Instant END_OF_CALENDAR = Instant.parse("9999-12-31T00:00:00Z");

        /** One that gives no end lasts so many days from its start, or from when it was sent if that is later. */
        Info lastingAtMost(double days, Instant sent) {
            Instant start = validFrom != null && validFrom.isAfter(sent) ? validFrom : sent;
            double seconds = Math.ceil(days * 86_400);
            if (validUntil != null || start.getEpochSecond() + seconds > END_OF_CALENDAR.getEpochSecond()) {
                return this;
            }
            return with(start.plusSeconds((long) seconds), areas);
        }

        private Info with(@Nullable Instant until, List<Area> drawn) {
            return new Info(event, categories, severity, certainty, headline, validFrom, until, drawn, geocodes);
        }
    }

    /** This message, with an end for each info that gives none: the latest that a rule which matches it allows. */
    public CapAlert endedBy(List<CapRule> rules) {
        return with(info -> info.lastingAtMost(
                rules.stream()
                        .filter(rule -> rule.matches(info))
                        .mapToDouble(CapRule::maxDays)
                        .max()
                        .orElse(CapRule.USUAL_MAX_DAYS),
                sent));
    }

    private CapAlert unwrapped() {
        return with(info -> info.with(
                info.validUntil, info.areas.stream().map(Antimeridian::unwrap).toList()));
    }

    private CapAlert with(UnaryOperator<Info> change) {
        return new CapAlert(
                id,
                sender,
                identifier,
                sent,
                type,
                references,
                infos.stream().map(change).toList());
    }

    /** What references call this message. */
    public String key() {
        return sender + "," + identifier;
    }

    /** The alerts and updates that no other message replaces, in the order given, with their polygons unwrapped. */
    static List<CapAlert> standing(List<CapAlert> messages) {
        Map<String, List<CapAlert>> byKey = new HashMap<>();
        Map<String, List<CapAlert>> referrers = new HashMap<>();
        for (CapAlert message : messages) {
            byKey.computeIfAbsent(message.key(), key -> new ArrayList<>()).add(message);
            message.references.forEach(key ->
                    referrers.computeIfAbsent(key, k -> new ArrayList<>()).add(message));
        }
        Set<String> ended = new HashSet<>();
        for (CapAlert message : messages) {
            for (CapAlert namesake : byKey.getOrDefault(message.key(), List.of())) {
                if (message.isNewerThan(namesake)) {
                    ended.add(namesake.id);
                }
            }
            for (String key : message.references) {
                // A sender may use an identifier again later, and that is a new alert.
                byKey.getOrDefault(key, List.of()).stream()
                        .filter(earlier -> !key.equals(message.key()) && !earlier.sent.isAfter(message.sent))
                        .forEach(earlier -> ended.add(earlier.id));
            }
            if (message.type == Type.CANCEL) {
                message.endUpdates(referrers, ended);
            }
        }
        return messages.stream()
                .filter(message ->
                        message.type != Type.CANCEL && !message.infos.isEmpty() && !ended.contains(message.id))
                .map(CapAlert::unwrapped)
                .toList();
    }

    private boolean isNewerThan(CapAlert other) {
        return sent.isAfter(other.sent) || (sent.equals(other.sent) && type.compareTo(other.type) > 0);
    }

    /** Cancelling an alert ends its earlier updates, whether or not the Cancel names them. */
    private void endUpdates(Map<String, List<CapAlert>> referrers, Set<String> ended) {
        Set<String> seen = new HashSet<>(references);
        Deque<String> open = new ArrayDeque<>(references);
        while (!open.isEmpty()) {
            for (CapAlert update : referrers.getOrDefault(open.pop(), List.of())) {
                if (update.sent.isBefore(sent)) {
                    ended.add(update.id);
                    if (seen.add(update.key())) {
                        open.add(update.key());
                    }
                }
            }
        }
    }
}
