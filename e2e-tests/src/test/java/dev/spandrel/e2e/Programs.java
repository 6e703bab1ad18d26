package dev.spandrel.e2e;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Programs that some tests need and that the build does not bring. None is ever downloaded. */
final class Programs {
    private Programs() {}

    /** The program that the variable names, or the first of these on the PATH. */
    static Optional<Path> find(String variable, String... names) {
        return Optional.ofNullable(System.getenv(variable))
                .map(Path::of)
                .or(() -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)))
                        .filter(Files::isExecutable)
                        .findFirst());
    }

    static Path skip(String tests, String reason) {
        System.err.println("\n*** THE " + tests + " TESTS ARE SKIPPED. " + reason + " ***\n");
        return abort(reason);
    }
}
