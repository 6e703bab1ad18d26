package dev.spandrel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spandrel.contracts.Json;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "backup", description = "Write every study with its history, and the tokens' hashes, to one file.")
final class BackupCommand extends ClientCommand {
    @Parameters(paramLabel = "FILE", description = "It is replaced only by a whole backup.")
    Path file;

    @Option(names = "--study", paramLabel = "ID", description = "Only this study, and no tokens.")
    @Nullable
    String study;

    @Override
    public Integer call() throws IOException {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder) || Files.isDirectory(file)) {
            throw Spandrel.badOption("FILE", "must be a file in a folder that exists");
        }
        // Only its owner can read a temporary file, which suits a backup.
        Path partial = Files.createTempFile(folder, "spandrel", ".partial");
        try {
            try (InputStream in =
                            connection.open(connection.request("/api/backup" + Connection.query("study", study)));
                    OutputStream out = Files.newOutputStream(partial)) {
                in.transferTo(out);
            }
            try (BufferedReader lines = new BufferedReader(
                    new InputStreamReader(new GZIPInputStream(Files.newInputStream(partial)), UTF_8))) {
                if (!Json.parse(lines.lines().reduce("{}", (before, last) -> last))
                        .has("end")) {
                    throw new IOException("the gateway did not finish the backup; see its log");
                }
            }
            Files.move(partial, file, StandardCopyOption.REPLACE_EXISTING);
        } finally {
            Files.deleteIfExists(partial);
        }
        terminal.out().println(Terminal.plain("Wrote " + file));
        return 0;
    }
}
