package dev.spandrel.cli;

import dev.spandrel.contracts.binding.InvalidInputException;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.formats.FileSource;
import dev.spandrel.formats.Reading;
import dev.spandrel.formats.starter.Starter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "init", description = "Write a starter study around your own files.")
final class InitCommand implements Callable<Integer> {
    @Mixin
    Terminal terminal;

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "A network, assets, demand and so on, or a folder of GMNS tables.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = {"-o", "--out"},
            paramLabel = "STUDY",
            description = "Where to write it (default: study.yaml).")
    Path out = Path.of("study.yaml");

    @Option(names = "--force", description = "Write over the study if it exists.")
    boolean force;

    @Override
    public Integer call() throws IOException {
        Path folder = Objects.requireNonNull(out.toAbsolutePath().normalize().getParent());
        if (Files.exists(out) && !force) {
            throw InvalidInputException.inFile(
                    out.toString(), null, "exists already; name another with --out, or write over it with --force");
        }
        Files.createDirectories(folder);
        List<String> paths = new ArrayList<>();
        for (Path file : files.stream().flatMap(InitCommand::tables).toList()) {
            if (!Files.exists(file) || (Files.exists(out) && Files.isSameFile(file, out))) {
                throw InvalidInputException.inFile(
                        file.toString(),
                        null,
                        Files.exists(file) ? "cannot be both data and the study" : "there is no such file");
            }
            paths.add(pathFrom(folder, file));
        }
        Reading reading = new Reading();
        Starter starter = Starter.around(paths, FileSource.beside(out), reading);
        Files.writeString(out, starter.yaml());
        terminal.warn(reading.warnings());
        Study study = starter.study();
        terminal.out()
                .println(Terminal.plain("Wrote " + out + ", with "
                        + study.network().links().size() + " links and "
                        + study.assets().size() + " assets, under the id " + reading.studyId()
                        + ". The figures marked PLACEHOLDER are made up; results rank those to replace first."));
        terminal.out()
                .println(Terminal.plain(
                        "Next: spandrel assess " + out + ", or spandrel load " + out + " for the dashboard."));
        return 0;
    }

    /** A GMNS folder stands for its links, and its demand if it has any. */
    private static Stream<Path> tables(Path file) {
        return Files.isRegularFile(file.resolve("link.csv"))
                ? Stream.of("link.csv", "demand.csv").map(file::resolve).filter(Files::exists)
                : Stream.of(file);
    }

    /** Relative if the file is near, so that the study and its data can move together. */
    private static String pathFrom(Path folder, Path file) throws IOException {
        Path real = Objects.requireNonNull(file.toAbsolutePath().getParent())
                .toRealPath()
                .resolve(file.getFileName());
        Path base = folder.toRealPath();
        Path relative = Objects.equals(base.getRoot(), real.getRoot()) ? base.relativize(real) : real;
        return (relative.startsWith(Path.of("..", "..")) ? real : relative)
                .toString()
                .replace('\\', '/');
    }
}
