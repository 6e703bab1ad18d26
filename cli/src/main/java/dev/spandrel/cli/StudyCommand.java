package dev.spandrel.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command about one study on the platform, named by its first argument, or by --id as for load. */
abstract class StudyCommand extends ClientCommand {
    @Parameters(index = "0", arity = "0..1", paramLabel = "ID", description = "The study's id.")
    @Nullable
    String idArgument;

    @Option(names = "--id", hidden = true)
    @Nullable
    String idOption;

    String id() {
        String id = idOption != null ? idOption : idArgument;
        if (id == null) {
            throw Spandrel.badOption("ID", "name the study");
        }
        return id;
    }
}
