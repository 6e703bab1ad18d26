package dev.spandrel.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.contracts.Json;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "token", description = "Make, list or revoke tokens. A new token is printed once and never again.")
final class TokenCommand extends ClientCommand {
    private static final String PATH = "/api/tokens";

    @Option(names = "--name", paramLabel = "TEXT", description = "Whose it is; the history shows it as the author.")
    @Nullable
    String name;

    @Option(names = "--role", paramLabel = "ROLE", description = "viewer, operator, agency, admin or sensor.")
    @Nullable
    String role;

    @Option(
            names = "--study",
            paramLabel = "ID",
            description = "A study that it is for. May be repeated (default: all).")
    @Nullable
    List<String> studies;

    @Option(
            names = "--expires",
            paramLabel = "WHEN",
            description = "After a span such as 12h or 90d, at the end of a day in UTC, or at a time (default: never).")
    @Nullable
    String expires;

    @Option(names = "--list", description = "List the tokens.")
    boolean list;

    @Option(names = "--revoke", paramLabel = "ID", description = "Revoke the token with this id.")
    @Nullable
    String revoke;

    @Override
    public Integer call() throws IOException {
        if (Stream.of(list, revoke != null, role != null).filter(given -> given).count() != 1) {
            throw Spandrel.badOption("--role", "give one of --role, --list and --revoke");
        }
        if (expires != null && role == null) {
            throw Spandrel.badOption("--expires", "is for a new token, so give --role too");
        }
        if (list) {
            JsonNode tokens = connection.get(PATH);
            tokens.valueStream()
                    .filter(token -> !token.hasNonNull("studies"))
                    .forEach(token -> ((ObjectNode) token).put("studies", "all"));
            terminal.printTable(List.of("id", "name", "role", "studies", "madeAt", "expiresAt", "revokedAt"), tokens);
        } else if (revoke != null) {
            connection.json(
                    connection.request(PATH + "/" + Connection.encode(revoke)).DELETE());
        } else {
            ObjectNode request = Json.object()
                    .put("name", name != null ? name : role)
                    .put("role", role)
                    .putPOJO("studies", studies);
            if (expires != null) {
                request.put("expires", expires);
            }
            JsonNode made = connection.send("POST", PATH, "application/json", Json.MAPPER.writeValueAsBytes(request));
            if (made.hasNonNull("expiresAt")) {
                terminal.err().println("It expires at " + made.path("expiresAt").asText());
            }
            terminal.err().println("Its id, for --revoke, is " + made.path("id").asText());
            terminal.out().println(made.path("token").asText());
        }
        return 0;
    }
}
