package dev.spandrel.formats.readings;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the times of readings. The year comes first, since 01/02/2027 could be either of two days. */
final class ReadingTimes {
    private static final Pattern TIME = Pattern.compile(
            "(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)"
                    + "(?:[T ]++(\\d\\d?):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9}))?)?)? *+(Z|UTC|GMT|[-+]\\d\\d(?::?\\d\\d)?)?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern EPOCH = Pattern.compile("\\d{10}(\\d{3})?");

    private String lastText = "";
    private @Nullable Time last;

    /** A clock's reading, and its offset if it states one. */
    record Time(LocalDateTime local, @Nullable ZoneOffset offset) {
        Instant in(ZoneId zone) {
            return offset != null ? local.toInstant(offset) : local.atZone(zone).toInstant();
        }
    }

    /** Null if it is no time. */
    @Nullable
    Time of(String text) {
        // The cells of a row share one.
        if (!text.equals(lastText)) {
            lastText = text;
            last = parse(text);
        }
        return last;
    }

    static @Nullable Time parse(String text) {
        if (EPOCH.matcher(text).matches()) {
            long millis = Long.parseLong(text) * (text.length() == 10 ? 1000 : 1);
            return new Time(LocalDateTime.ofInstant(Instant.ofEpochMilli(millis), ZoneOffset.UTC), ZoneOffset.UTC);
        }
        Matcher parts = TIME.matcher(text);
        if (!parts.matches()) {
            return null;
        }
        try {
            // Loggers may write midnight as 24:00.
            boolean midnight = number(parts, 4) == 24 && number(parts, 5) + number(parts, 6) == 0;
            int nanos = parts.group(7) == null ? 0 : Integer.parseInt((parts.group(7) + "00000000").substring(0, 9));
            LocalDateTime local = LocalDateTime.of(
                    number(parts, 1),
                    number(parts, 2),
                    number(parts, 3),
                    midnight ? 0 : number(parts, 4),
                    number(parts, 5),
                    number(parts, 6),
                    nanos);
            String zone = parts.group(8);
            return new Time(
                    local.plusDays(midnight ? 1 : 0),
                    zone == null ? null : Character.isLetter(zone.charAt(0)) ? ZoneOffset.UTC : ZoneOffset.of(zone));
        } catch (DateTimeException e) {
            return null;
        }
    }

    private static int number(Matcher parts, int group) {
        return parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
    }
}
