package dev.spandrel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The manual's page of commands is their own help. */
class CommandReferenceTest {
    private static final String INTRODUCTION = """
            <!-- Generated from the commands' help by CommandReferenceTest. Do not edit. -->

            # Commands

            Results go to standard output, and progress and warnings to standard error. The exit code is 0, 2 for bad input, or 1 for
            any other failure. [`spandrel up`](../operations.md) and [`spandrel benchmark`](../benchmarks.md) have pages of their own.
            """;

    private final Collection<CommandLine> commands =
            new CommandLine(new Spandrel()).getSubcommands().values();
    private final CommandSpec connection = CommandSpec.forAnnotatedObject(new Connection());

    private static Stream<ArgSpec> arguments(CommandSpec command) {
        return Stream.<ArgSpec>concat(command.positionalParameters().stream(), command.options().stream())
                .filter(argument -> !argument.hidden() && !argument.inherited());
    }

    private static String usage(ArgSpec argument) {
        if (argument instanceof OptionSpec option) {
            return option.longestName() + (option.arity().max() == 0 ? "" : " " + option.paramLabel());
        }
        return argument.paramLabel() + (argument.isMultiValue() ? "..." : "");
    }

    private static String table(List<ArgSpec> arguments) {
        return arguments.stream()
                .map(each -> "| `%s` | %s |\n"
                        .formatted(
                                usage(each).replace("|", "\\|"),
                                String.join(" ", each.description()).replace("|", "\\|")))
                .collect(Collectors.joining(
                        "", arguments.isEmpty() ? "" : "\n| Argument | Meaning |\n| --- | --- |\n", ""));
    }

    private String section(CommandSpec command) {
        boolean client = command.mixins().values().stream().anyMatch(mixin -> mixin.userObject() instanceof Connection);
        List<ArgSpec> own = arguments(command)
                .filter(each -> !(client
                        && each instanceof OptionSpec option
                        && connection.findOption(option.longestName()) != null))
                .toList();
        return "\n## " + command.name() + "\n\n"
                + String.join(" ", command.usageMessage().description())
                + (client ? " It needs [a platform](#finding-the-platform).\n" : "\n")
                + table(own);
    }

    @Test
    void thePageHasNotDrifted() throws IOException {
        String text = INTRODUCTION
                + commands.stream().map(each -> section(each.getCommandSpec())).collect(Collectors.joining())
                + "\n## Finding the platform\n"
                + table(arguments(connection).toList())
                + "\nThe token is `SPANDREL_TOKEN` or, for a gateway on this machine only, the data folder's admin token.\n";
        Path page = Path.of(System.getProperty("spandrel.home"), "docs/reference/commands.md");
        if (Boolean.getBoolean("regenerate")) {
            Files.writeString(page, text);
        }
        assertThat(Files.readString(page))
                .as("run again with -Dregenerate=true")
                .isEqualTo(text);
    }

    @Test
    void everyArgumentIsDescribed() {
        assertThat(commands.stream()
                        .flatMap(command -> arguments(command.getCommandSpec())
                                .filter(argument -> argument.description().length == 0)
                                .map(argument -> command.getCommandName() + " " + usage(argument))))
                .isEmpty();
    }
}
