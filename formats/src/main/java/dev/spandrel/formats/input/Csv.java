package dev.spandrel.formats.input;

import dev.spandrel.contracts.binding.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Splits delimited text into cells, as RFC 4180 quotes them. */
public final class Csv {
    private Csv() {}

    /** Takes each row, empty ones too, with the line that it starts on. */
    public interface Rows {
        void add(int line, String[] cells);
    }

    public static void split(String name, String text, char delimiter, Rows rows) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get();
        int line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                rows.add(line, record.values());
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw InvalidInputException.inFile(
                    name, line, "a quoted cell is not closed properly; a quote inside one is written twice");
        }
    }
}
