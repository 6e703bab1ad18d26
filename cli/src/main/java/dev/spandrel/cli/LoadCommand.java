package dev.spandrel.cli;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.formats.Reading;
import dev.spandrel.formats.internal.ImportWarnings;
import dev.spandrel.formats.study.StudyFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "load", description = "Load a whole study into the platform.")
final class LoadCommand extends ClientCommand {
    @Parameters(paramLabel = "STUDY", description = "A study in YAML or JSON.")
    Path file;

    @Option(
            names = "--id",
            paramLabel = "ID",
            description = "Its id on the platform (default: the study's own id, or else from the file's name).")
    @Nullable
    String id;

    @Option(names = "--reason", paramLabel = "TEXT", description = "Why, for the history.")
    @Nullable
    String reason;

    @Option(names = "--replace", description = "Load it even over a study of another place.")
    boolean replace;

    @Option(names = "--json", description = "Print the gateway's answer as JSON.")
    boolean json;

    @Override
    public Integer call() throws IOException {
        Reading reading = new Reading();
        // Read here, where its files are, and sent as one document.
        Study study = StudyFiles.read(file, reading);
        terminal.warn(reading.warnings());
        String target = id != null
                ? id
                : !reading.studyId().isEmpty()
                        ? reading.studyId()
                        : String.valueOf(file.getFileName())
                                .replaceFirst("\\.[^.]*$", "")
                                .replaceAll("[^A-Za-z0-9._-]+", "-")
                                .replaceFirst("^[._-]*(?=.)", "");
        if (!replace) {
            guard(target, study, !reading.studyId().isEmpty());
        }
        new MapTransfer(connection, target).upload(study);
        Multipart body = Multipart.ofStudy(study, ImportWarnings.of(reading.takeImports()));
        JsonNode answer =
                connection.send("PUT", Connection.study(target, "", "reason", reason), body.type(), body.bytes());
        if (json) {
            terminal.printJson(answer);
        } else {
            terminal.out()
                    .println("Loaded " + target + " as revision " + answer.path("revision") + ": "
                            + connection.address() + "/#study=" + target);
        }
        return 0;
    }

    /** Scripts that give --id, or rely on the file's name, have always been able to replace a study, so they are only warned. */
    private void guard(String target, Study study, boolean ownId) throws IOException {
        if (!connection.exists(Connection.study(target, ""))) {
            return;
        }
        JsonNode held = connection.get(Connection.study(target, "", "omit", "demand"));
        if (!Towns.differ(held, study.document())) {
            return;
        }
        String clash = target + " holds \"" + held.path("name").asText() + "\", which is another place than \""
                + study.name() + "\"";

        if (id == null && ownId) {
            throw Spandrel.badOption("", Terminal.plain(clash + "; give another --id, or --replace to load over it"));
        }
        terminal.warn(List.of(clash + "; loading replaces it, and its history keeps the earlier revisions"));
    }
}
