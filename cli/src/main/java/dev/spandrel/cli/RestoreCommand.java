package dev.spandrel.cli;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.binding.InvalidInputException;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "restore", description = "Restore a backup, all of it or nothing.")
final class RestoreCommand extends ClientCommand {
    @Parameters(paramLabel = "FILE", description = "A file that `spandrel backup` wrote.")
    Path file;

    @Option(names = "--replace", description = "Overwrite studies of the same id, history included.")
    boolean replace;

    @Override
    public Integer call() throws IOException {
        if (!Files.isRegularFile(file)) {
            throw InvalidInputException.inFile(file.toString(), null, "there is no such file");
        }
        JsonNode restored = connection.json(connection
                .request("/api/backup" + Connection.query("replace", replace))
                .header("Content-Type", "application/gzip")
                .POST(HttpRequest.BodyPublishers.ofFile(file)));
        terminal.out().println("Restored: " + Terminal.show(restored.path("studies")));
        return 0;
    }
}
