package dev.spandrel.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "diff", description = "Show what changed between two revisions, and what it moved.")
final class DiffCommand extends StudyCommand {
    private static final int ROWS = 3;
    private static final int CROSSINGS = 30;

    @Option(names = "--from", paramLabel = "N", description = "Default: the one before --to.")
    @Nullable
    Long from;

    @Option(names = "--to", paramLabel = "N", description = "Default: the latest with results.")
    @Nullable
    Long to;

    @Option(names = "--json", description = "Print JSON, with more rows.")
    boolean json;

    @Override
    public Integer call() throws IOException {
        JsonNode changes = connection.get(Connection.study(id(), "/changes", "from", from, "to", to, "wait", 600));
        if (json) {
            terminal.printJson(changes);
        } else {
            terminal.out().println("From revision " + changes.path("from") + " to " + changes.path("to"));
            print(changes, terminal);
        }
        return 0;
    }

    static void print(JsonNode changes, Terminal terminal) {
        terminal.out().println(changes.path("inputs").isEmpty() ? "\nNo input differs." : "\nInputs");
        if (!changes.path("inputs").isEmpty()) {
            terminal.printTable(List.of("path", "before", "after"), changes.path("inputs"));
        }
        Map<String, Integer> shown = new HashMap<>();
        List<JsonNode> rows = new ArrayList<>();
        for (JsonNode movement : changes.path("movements")) {
            String figure = movement.path("table").asText() + "."
                    + movement.path("field").asText();
            if (shown.merge(figure, 1, Integer::sum) <= ROWS) {
                String of =
                        movement.path("key").valueStream().map(JsonNode::asText).collect(Collectors.joining(", "));
                rows.add(movement.<ObjectNode>deepCopy().put("figure", figure).put("of", of));
            }
        }
        terminal.out().println(rows.isEmpty() ? "\nNo figure moved." : "\nLargest movements");
        if (!rows.isEmpty()) {
            terminal.printTable(List.of("figure", "of", "before", "after"), rows);
        }
        if (!changes.path("crossings").isEmpty()) {
            terminal.out()
                    .println("\nLines crossed (" + changes.path("crossings").size() + ")");
            changes.path("crossings")
                    .valueStream()
                    .limit(CROSSINGS)
                    .forEach(crossing -> terminal.out().println("  " + Terminal.show(crossing.path("message"))));
        }
    }
}
