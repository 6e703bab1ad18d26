package dev.spandrel.formats.report;

import java.util.List;

/** Builds HTML. All text and attribute values are escaped; tag names must be constants. */
final class HtmlWriter {
    private final StringBuilder out = new StringBuilder();

    /** The attributes are pairs of a name and a value. */
    HtmlWriter open(String tag, Object... attributes) {
        out.append('<').append(tag);
        for (int i = 0; i < attributes.length; i += 2) {
            out.append(' ').append(attributes[i]).append("=\"");
            text(String.valueOf(attributes[i + 1]));
            out.append('"');
        }
        out.append('>');
        return this;
    }

    HtmlWriter close(String tag) {
        out.append("</").append(tag).append(">\n");
        return this;
    }

    HtmlWriter element(String tag, String text, Object... attributes) {
        return open(tag, attributes).text(text).close(tag);
    }

    HtmlWriter note(String text) {
        return element("p", text, "class", "note");
    }

    /** A heading that starts with {@code #} marks a column of figures. Without rows, nothing is written. */
    HtmlWriter table(List<String> headings, List<List<String>> rows) {
        return table(headings, rows, List.of());
    }

    /** The same, with a last row of totals unless that is empty. */
    HtmlWriter table(List<String> headings, List<List<String>> rows, List<String> total) {
        if (rows.isEmpty()) {
            return this;
        }
        open("table").open("thead");
        open("tr")
                .row(
                        "th",
                        headings,
                        headings.stream()
                                .map(heading -> heading.replaceFirst("^#", ""))
                                .toList());
        close("thead");
        rows.forEach(cells -> open("tr").row("td", headings, cells));
        if (!total.isEmpty()) {
            open("tr", "class", "total").row("td", headings, total);
        }
        return close("table");
    }

    private void row(String tag, List<String> headings, List<String> cells) {
        for (int column = 0; column < cells.size(); column++) {
            element(tag, cells.get(column), "class", headings.get(column).startsWith("#") ? "figure" : "text");
        }
        close("tr");
    }

    /** At most so many characters, the last of them an ellipsis if there were more. */
    static String clipped(String text, int most) {
        return text.codePointCount(0, text.length()) <= most
                ? text
                : text.substring(0, text.offsetByCodePoints(0, most - 1)).stripTrailing() + "…";
    }

    HtmlWriter text(String text) {
        text.codePoints().forEach(character -> {
            switch (character) {
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '&' -> out.append("&amp;");
                case '"' -> out.append("&quot;");
                // Half a surrogate pair cannot be written as UTF-8.
                default -> out.appendCodePoint(Character.getType(character) == Character.SURROGATE ? '?' : character);
            }
        });
        return this;
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
