package dev.spandrel.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The study on the platform that a command is about: its first argument, or --id as for load. */
@Command
final class Target {
    @Parameters(index = "0", arity = "0..1", paramLabel = "ID", description = "The study's id.")
    @Nullable
    String argument;

    @Option(names = "--id", hidden = true)
    @Nullable
    String option;

    String id() {
        String id = option != null ? option : argument;
        if (id == null) {
            throw Spandrel.badOption("ID", "name the study");
        }
        return id;
    }
}
