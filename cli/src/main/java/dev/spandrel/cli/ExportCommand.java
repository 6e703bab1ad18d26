package dev.spandrel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "export", description = "Print a study from the platform, its results, or one table.")
final class ExportCommand extends StudyCommand {
    @Option(names = "--results", description = "Every result table as JSON, in place of the study.")
    boolean results;

    @Option(names = "--table", paramLabel = "NAME", description = "One result table, in place of the study.")
    @Nullable
    String table;

    @Option(names = "--format", paramLabel = "FORMAT", description = "For --table: csv (default), json or geojson.")
    @Nullable
    String format;

    @Option(names = "--revision", paramLabel = "N", description = "Default: the latest, waiting for its results.")
    @Nullable
    Long revision;

    @Override
    public Integer call() throws IOException {
        if (table == null && format != null) {
            throw Spandrel.badOption("--format", "applies to --table only");
        }
        String id = id();
        String path = Connection.study(id, "", "revision", revision);
        if (results || table != null) {
            Object latest = revision != null
                    ? null
                    : connection.get(Connection.study(id, "/status")).path("revision");
            path = Connection.study(
                    id,
                    table == null ? "/results" : "/results/" + Connection.encode(table),
                    "revision",
                    revision,
                    "atLeast",
                    latest,
                    "wait",
                    600,
                    "format",
                    table == null ? null : Objects.requireNonNullElse(format, "csv"));
        }
        try (InputStream in = connection.open(connection.request(path))) {
            String text = new String(in.readAllBytes(), UTF_8);
            terminal.out().print(text.endsWith("\n") ? text : text + "\n");
        }
        return 0;
    }
}
