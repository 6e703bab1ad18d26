package dev.spandrel.formats.readings;

import dev.spandrel.formats.input.Csv;
import dev.spandrel.formats.input.DataFile;
import dev.spandrel.formats.input.Numbers;
import dev.spandrel.formats.input.Source;
import dev.spandrel.formats.table.Headers;
import dev.spandrel.formats.table.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Campbell Scientific's TOA5. Its four header lines describe the logger, then name the fields, their units and their
 * processing. A channel is a field's name, alone or as STATION:FIELD. Times are the logger's, with no zone.
 */
final class Toa5Readings {
    private static final int HEADER_LINES = 4;
    private static final Pattern START = Pattern.compile("(?m)^ *+\"?TOA5\"? *+([,;\t])");

    /** A spreadsheet's user may have put a title above the header. */
    private static final int MOST_LEADING_CHARACTERS = 1000;

    private static final Set<String> GAPS = Set.of("", "NAN", "INF", "+INF", "-INF");

    private Toa5Readings() {}

    static boolean fits(DataFile file) {
        return START.matcher(file.text())
                .region(0, Math.min(file.text().length(), MOST_LEADING_CHARACTERS))
                .find();
    }

    static String read(Source source, ReadingCollector collector) {
        String text = source.file().text();
        char delimiter =
                START.matcher(text).results().findFirst().orElseThrow().group(1).charAt(0);
        // A logger's file that is copied while it grows ends within a line, and a cut number would pass for a small
        // one.
        int end = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
        List<Sheet.Row> header = new ArrayList<>();
        Csv.split(source.name(), text.substring(0, end), delimiter, (line, cells) -> {
            Sheet.Row row = new Sheet.Row(line, cells);
            if (row.filledWidth() > 0 && row.cell(0).equals("TOA5")) {
                header.clear();
            } else if (header.isEmpty()) {
                return;
            }
            if (row.filledWidth() > 0 && header.size() < HEADER_LINES) {
                header.add(row);
            } else if (row.filledWidth() > 0) {
                add(source, header, row, collector);
            }
        });
        if (header.size() < HEADER_LINES) {
            throw source.refusal(1, "is a TOA5 file that lacks some of its four header lines");
        } else if (!text.substring(end).isBlank()) {
            collector.reject(
                    new ReadingCollector.Origin((int) text.lines().count(), ""),
                    "the last line has no line end, so it may be cut short");
        }
        return "a Campbell TOA5 file";
    }

    private static void add(Source source, List<Sheet.Row> header, Sheet.Row row, ReadingCollector collector) {
        Sheet.Row names = header.get(1);
        int time = Headers.column(names, "TIMESTAMP");
        if (time < 0) {
            throw source.refusal(names.line(), "has no field TIMESTAMP");
        } else if (row.cells().length < names.filledWidth() || row.filledWidth() > names.filledWidth()) {
            collector.reject(
                    new ReadingCollector.Origin(row.line(), ""),
                    "has " + row.cells().length + " fields, and the header has " + names.filledWidth());
            return;
        }
        for (int column = 0; column < names.filledWidth(); column++) {
            String name = names.cell(column);
            // TMn and TMx are the times at which a minimum and a maximum fell.
            if (column == time
                    || name.equals("RECORD")
                    || header.get(3).cell(column).matches("TM[nx]")) {
                continue;
            }
            String full = header.get(0).cell(1) + ":" + name;
            String channel = collector.sensors(full).isEmpty() ? name : full;
            ReadingCollector.Origin origin = new ReadingCollector.Origin(row.line(), name);
            double value = Numbers.plain(row.cell(column));
            if (!Double.isNaN(value) || collector.sensors(channel).isEmpty()) {
                collector.offer(channel, row.cell(time), value, header.get(2).cell(column), origin);
            } else if (GAPS.contains(row.cell(column).toUpperCase(Locale.ROOT))) {
                collector.missing(origin);
            } else {
                collector.reject(origin, "must be a number, not " + Source.quoted(row.cell(column)));
            }
        }
    }
}
