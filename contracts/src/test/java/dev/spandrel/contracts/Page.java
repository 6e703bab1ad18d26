package dev.spandrel.contracts;

import java.util.Arrays;
import java.util.stream.Collectors;

/** A generated page of Markdown. */
final class Page {
    private final StringBuilder text = new StringBuilder();

    Page(String title, String source) {
        text.append("<!-- Generated from %s by PublishedContractsTest. Do not edit. -->\n".formatted(source));
        paragraph("# " + title);
    }

    Page paragraph(String words) {
        text.append('\n').append(words).append('\n');
        return this;
    }

    Page table(String... headings) {
        text.append('\n');
        return row(headings).row(Arrays.stream(headings).map(heading -> "---").toArray(String[]::new));
    }

    Page row(String... cells) {
        text.append(Arrays.stream(cells)
                .map(cell -> cell.replace("|", "\\|"))
                .collect(Collectors.joining(" | ", "| ", " |\n")));
        return this;
    }

    static String code(String name) {
        return "`" + name + "`";
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
