package dev.spandrel.formats.table;

import dev.spandrel.contracts.binding.InvalidInputException;
import dev.spandrel.formats.input.Source;
import dev.spandrel.formats.table.Sheet.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Collects a table's rows within the limits, with their cells tidied and the empty ones left out. */
final class RowList {
    private static final Pattern GUARDED = Pattern.compile("'[=+@-].*|=\".*\"");
    private static final int SHARED_LENGTH = 6;

    private final Source source;
    private final List<Row> rows = new ArrayList<>();
    // Most cells of a large inventory are the same few codes.
    private final Map<String, String> shared = new HashMap<>();
    private long cells;

    RowList(Source source) {
        this.source = source;
    }

    void add(int line, String[] values) {
        // A row takes as much memory as several cells.
        cells += values.length + 4;
        if (values.length > Sheet.MAX_COLUMNS || cells > Sheet.MAX_CELLS) {
            throw tooLarge(source, line);
        }
        Arrays.setAll(values, i -> tidy(values[i]));
        Row row = new Row(line, values);
        if (row.filledWidth() > 0) {
            rows.add(row);
        }
    }

    static InvalidInputException tooLarge(Source source, int line) {
        return source.refusal(
                line, "has more than the limit of " + Sheet.MAX_COLUMNS + " columns or " + Sheet.MAX_CELLS + " cells");
    }

    List<Row> rows() {
        return rows;
    }

    private String tidy(String value) {
        int start = 0;
        int end = value.length();
        while (start < end && isBlank(value.charAt(start))) {
            start++;
        }
        while (start < end && isBlank(value.charAt(end - 1))) {
            end--;
        }
        String cell = value.substring(start, end);
        // These are the two ways of keeping a spreadsheet from taking text for a formula or a number.
        if ((cell.startsWith("'") || cell.startsWith("="))
                && GUARDED.matcher(cell).matches()) {
            cell = cell.startsWith("'") ? cell.substring(1) : cell.substring(2, cell.length() - 1);
        }
        return cell.length() <= SHARED_LENGTH ? shared.computeIfAbsent(cell, same -> same) : cell;
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B';
    }
}
