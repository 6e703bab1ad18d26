package dev.spandrel.formats.report;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.formats.report.Plot.Point;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A report's study and result tables, with the display names of its items. */
final class ReportData {
    /** How many rows a list shows. */
    static final int ROWS = 10;

    /** The same for a list of what the study assumes or proposes, which a reader must be able to check. */
    private static final int INPUT_ROWS = 40;

    private static final double DOUBTFUL_SHARE = 0.5;

    private final Study study;
    private final Names names;
    private final Function<String, JsonNode> source;
    private final Map<String, JsonNode> tables = new HashMap<>();
    private final Map<List<String>, List<JsonNode>> rankings = new HashMap<>();

    ReportData(Study study, Function<String, JsonNode> source) {
        this.study = study;
        this.source = source;
        this.names = new Names(study);
    }

    Study study() {
        return study;
    }

    Names names() {
        return names;
    }

    String name(String kind, String id) {
        return names.unique(kind, id);
    }

    Stream<JsonNode> rows(String table) {
        return tables.computeIfAbsent(table, source).valueStream();
    }

    Stream<JsonNode> rows(String table, String field, String value) {
        return rows(table).filter(row -> row.path(field).asText().equals(value));
    }

    JsonNode singleRow(String table) {
        return rows(table).findFirst().orElseGet(Json::object);
    }

    /** Largest first; rows without the figure come last. */
    List<JsonNode> ranked(String table, String field) {
        return rankings.computeIfAbsent(
                List.of(table, field),
                key -> rows(table)
                        .sorted(Comparator.comparingDouble(
                                row -> -row.path(field).asDouble(Double.NaN)))
                        .toList());
    }

    /** The rows of the assets that have any risk today, worst first. */
    List<JsonNode> risks() {
        return ranked("assetRisk", "total").stream()
                .filter(row -> row.path("total").asDouble() > 0)
                .toList();
    }

    /** Whether so much of the risk does that the figures are no basis for a decision. */
    boolean restsOnPlaceholders() {
        return singleRow("riskBasis").path("placeholderShare").asDouble() >= DOUBTFUL_SHARE;
    }

    /** The one step to which the risk and its parts are rounded. The worst assets keep two digits if it can be done. */
    Rounding riskRounding() {
        Rounding ofTotal = Rounding.of(singleRow("risk").path("total").asDouble());
        boolean coarse = risks().stream()
                .limit(FirstPage.WORST)
                .map(row -> row.path("total").asDouble())
                .anyMatch(risk -> risk >= ofTotal.step() / 2 && risk < 10 * ofTotal.step());
        return coarse ? ofTotal.finer() : ofTotal;
    }

    static List<Point> points(Stream<JsonNode> rows, String x, String y) {
        return rows.map(row ->
                        new Point(row.path(x).asDouble(Double.NaN), row.path(y).asDouble(Double.NaN)))
                .toList();
    }

    /** Lists the first rows. Each column is {@code field=Heading}, with {@code #} before the heading of figures. */
    void list(HtmlWriter page, String title, List<JsonNode> rows, String... columns) {
        List<String> fields = Stream.of(columns)
                .map(column -> column.substring(0, column.indexOf('=')))
                .toList();
        List<String> headings = Stream.of(columns)
                .map(column -> column.substring(column.indexOf('=') + 1))
                .toList();
        list(
                page,
                title,
                headings,
                rows,
                row -> fields.stream().map(field -> cell(row, field)).toList());
    }

    private String cell(JsonNode row, String field) {
        return field.endsWith("Probability")
                ? Numerals.rounded(row.path(field).asDouble(Double.NaN), 2)
                : name(field, Numerals.written(row.path(field)));
    }

    static <T> void list(
            HtmlWriter page, String title, List<String> headings, List<T> items, Function<T, List<String>> cells) {
        list(page, title, headings, items, cells, ROWS);
    }

    static <T> void listInputs(
            HtmlWriter page, String title, List<String> headings, List<T> items, Function<T, List<String>> cells) {
        list(page, title, headings, items, cells, INPUT_ROWS);
    }

    /** A column with no figure in it is left out, and a short list is not split between pages. */
    private static <T> void list(
            HtmlWriter page,
            String title,
            List<String> headings,
            List<T> items,
            Function<T, List<String>> cells,
            int most) {
        if (items.isEmpty()) {
            return;
        }
        List<List<String>> rows = items.stream().limit(most).map(cells).toList();
        int[] used = IntStream.range(0, headings.size())
                .filter(column -> rows.stream().anyMatch(row -> !row.get(column).equals("–")))
                .toArray();
        Function<List<String>, List<String>> kept =
                row -> Arrays.stream(used).mapToObj(row::get).toList();
        String more = items.size() > most ? " (the first " + most + " of " + Numerals.written(items.size()) + ")" : "";
        page.open("div", "class", rows.size() <= ROWS ? "whole" : "long").element("h3", title + more);
        page.table(kept.apply(headings), rows.stream().map(kept).toList()).close("div");
    }
}
