package dev.spandrel.gateway.access;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads when a token expires: after a span such as 90d, at the end of a day in UTC, or at a time. */
final class Expiry {
    private static final Pattern SPAN = Pattern.compile("(\\d{1,9})([smhd])");
    private static final Duration LONGEST = Duration.ofDays(36_525);

    private Expiry() {}

    /** What is wrong with the text, if anything is. */
    static Optional<String> check(String text, Instant now) {
        try {
            Instant expiry = of(text, now);
            if (!expiry.isAfter(now)) {
                return Optional.of("must be in the future");
            }
            return expiry.isAfter(now.plus(LONGEST))
                    ? Optional.of("must be within 100 years; leave it out for never")
                    : Optional.empty();
        } catch (DateTimeException e) {
            return Optional.of(
                    "must be a span such as 12h or 90d, a day such as 2030-01-31, or a time such as 2030-01-31T12:00:00Z");
        }
    }

    static Instant of(String text, Instant now) {
        Matcher span = SPAN.matcher(text);
        if (span.matches()) {
            ChronoUnit unit = switch (span.group(2)) {
                case "s" -> ChronoUnit.SECONDS;
                case "m" -> ChronoUnit.MINUTES;
                case "h" -> ChronoUnit.HOURS;
                default -> ChronoUnit.DAYS;
            };
            return now.truncatedTo(ChronoUnit.MILLIS).plus(Long.parseLong(span.group(1)), unit);
        }
        return text.contains("T")
                ? OffsetDateTime.parse(text).toInstant().truncatedTo(ChronoUnit.MILLIS)
                : LocalDate.parse(text).plusDays(1).atStartOfDay().toInstant(ZoneOffset.UTC);
    }
}
