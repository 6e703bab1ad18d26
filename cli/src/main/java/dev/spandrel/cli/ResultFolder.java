package dev.spandrel.cli;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.binding.Fault;
import dev.spandrel.contracts.binding.InvalidInputException;
import dev.spandrel.contracts.results.Catalogue;
import dev.spandrel.contracts.results.Stage;
import dev.spandrel.contracts.results.Table;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.engines.Assessment;
import dev.spandrel.formats.export.CsvTables;
import dev.spandrel.formats.export.GeoJsonTables;
import dev.spandrel.formats.export.ResultGeoPackage;
import dev.spandrel.formats.export.StudyMap;
import dev.spandrel.formats.geo.internal.OsmCredit;
import dev.spandrel.formats.report.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes an assessment to a folder: its tables in each format, the study that gave them, and an index of those files. */
final class ResultFolder {
    private static final String INDEX = "index.csv";
    private static final String GEOPACKAGE = "results.gpkg";
    private static final Table<IndexRow> INDEX_TABLE = Table.of("index", IndexRow.class, "file");

    private final Path folder;
    private final List<IndexRow> index = new ArrayList<>();

    /** A file that was written. Only a table has rows. */
    public record IndexRow(String file, @Nullable Integer rows, String holds) {}

    private ResultFolder(Path folder) {
        this.folder = folder;
    }

    static void write(Study study, Instant at, Assessment assessment, Path folder) throws IOException {
        try {
            Files.createDirectories(folder);
            new ResultFolder(folder).writeAll(study, at, assessment);
        } catch (IOException e) {
            throw new IOException("cannot write to " + folder + " (" + e + ")", e);
        }
    }

    private void writeAll(Study study, Instant at, Assessment assessment) throws IOException {
        Map<String, JsonNode> trees = new HashMap<>();
        Function<String, JsonNode> tables = name -> trees.computeIfAbsent(
                name, key -> Json.tree(assessment.document().getOrDefault(key, List.of())));
        add("report.html", null, "The report: start here", Report.html(study, at, "", tables, assessment.warnings()));
        Files.write(folder.resolve(GEOPACKAGE), ResultGeoPackage.write(study, at, tables, assessment.warnings()));
        index.add(new IndexRow(GEOPACKAGE, null, "Every table with rows, and the map, for a GIS"));
        add("results.json", null, "Every table, and the warnings", Json.write(assessment.document()));
        // Not study.json, which may be the user's own in this very folder.
        add("assessed-study.json", null, "The study with its files read in", Json.write(study.document()));
        String credit = OsmCredit.of(study);
        if (credit != null) {
            add(
                    "attribution.txt",
                    null,
                    "The credit that must go with any of these files",
                    "Map data " + credit + "\n");
        }
        boolean onEarth = GeoJsonTables.isOnEarth(study);
        if (onEarth) {
            add("map.geojson", null, "The links, assets, journeys and areas", Json.write(StudyMap.of(study, at)));
        }
        for (Stage stage : Stage.values()) {
            for (Table<?> table : Catalogue.of(stage)) {
                JsonNode rows = tables.apply(table.name());
                String holds = "From the " + Json.word(stage) + " stage: " + describe(table);
                add(table.name() + ".csv", rows.size(), holds, CsvTables.write(study, table, rows));
                if (onEarth && GeoJsonTables.hasGeometry(table)) {
                    add(
                            table.name() + ".geojson",
                            rows.size(),
                            "The same with positions",
                            GeoJsonTables.write(study, table, rows));
                }
            }
        }
        Files.writeString(folder.resolve(INDEX), CsvTables.write(INDEX_TABLE, Json.tree(index)));
    }

    private static String describe(Table<?> table) {
        String figures = table.fields().stream()
                .filter(field -> !table.key().contains(field) && !field.endsWith("Error"))
                .collect(Collectors.joining(", "));
        return figures + (table.key().isEmpty() ? "" : "; for each " + String.join(" and ", table.key()));
    }

    private void add(String file, @Nullable Integer rows, String holds, String text) throws IOException {
        Files.writeString(folder.resolve(file), text);
        index.add(new IndexRow(file, rows, holds));
    }

    /** Refuses a folder in which a table would be written over a file that the study reads, such as its own links.csv. */
    static void checkSpares(List<Path> inputs, Path folder) throws IOException {
        for (Path input : Files.isDirectory(folder) ? inputs : List.<Path>of()) {
            String name = String.valueOf(input.getFileName());
            Path output = folder.resolve(name);
            boolean written = List.of(INDEX, GEOPACKAGE, "map.geojson").contains(name)
                    || Catalogue.named(name.replaceFirst("\\.(csv|geojson)$", ""))
                            .isPresent();
            if (written && Files.exists(output) && Files.isSameFile(input, output)) {
                throw new InvalidInputException(new Fault(
                        null,
                        null,
                        "--out",
                        null,
                        "would write over " + input + ", which the study reads; name another folder"));
            }
        }
    }
}
