package dev.spandrel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.binding.InvalidInputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "watch", description = "Follow a study's revisions, results and alerts as they happen.")
final class WatchCommand extends StudyCommand {
    private static final Duration PATIENCE = Duration.ofSeconds(3);
    private static final int ITEMS = 3;

    @Option(names = "--json", description = "Print each event as a line of JSON.")
    boolean json;

    @Option(names = "--until", paramLabel = "N", description = "Stop once the results have reached this revision.")
    long until = Long.MAX_VALUE;

    private @Nullable String lastId;
    private boolean everConnected;
    private String lastNote = "";

    /** The steps that came before the start, which the stream may repeat. */
    private final Set<String> earlierSteps = new HashSet<>();

    @Override
    public Integer call() throws IOException, InterruptedException {
        while (true) {
            try {
                if (follow()) {
                    return 0;
                }
            } catch (IOException e) {
                if (!everConnected || e instanceof Connection.Refusal) {
                    throw e;
                }
            }
            note("The connection is lost; trying again.");
            Thread.sleep(1000);
        }
    }

    /** Returns whether the awaited revision came. */
    private boolean follow() throws IOException {
        HttpRequest.Builder request =
                connection.request(Connection.study(id(), "/events", "after", lastId, "activeAlerts", true));
        try (BufferedReader in = new BufferedReader(new InputStreamReader(connection.open(request), UTF_8))) {
            if (!everConnected && !json) {
                showActiveAlerts();
            }
            everConnected = true;
            Map<String, String> fields = new HashMap<>();
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                int colon = line.indexOf(':');
                if (colon > 0) {
                    fields.put(
                            line.substring(0, colon), line.substring(colon + 1).strip());
                } else if (line.isEmpty() && fields.containsKey("data")) {
                    String kind = fields.getOrDefault("event", "");
                    JsonNode data = Json.parse(fields.get("data"));
                    lastId = fields.getOrDefault("id", lastId);
                    fields.clear();
                    show(kind, data);
                    if (kind.equals("results") && data.path("revision").asLong() >= until) {
                        return true;
                    }
                }
            }
            return false;
        }
    }

    private void show(String kind, JsonNode data) {
        if (json) {
            terminal.printJson(Json.object().put("event", kind).set("data", data));
        } else if (kind.equals("status")) {
            note(delay(data));
        } else if (kind.equals("active-alert")) {
            if (!earlierSteps.contains(data.path("number") + data.path("step").toString())) {
                showAlert(data, data.path("step"));
            }
        } else {
            terminal.out().println(Terminal.plain("revision " + data.path("revision") + ": " + sentence(kind, data)));
        }
    }

    private void showActiveAlerts() throws IOException {
        JsonNode list;
        try {
            list = connection.get(Connection.study(id(), "/active-alerts"));
        } catch (InvalidInputException e) {
            note("This gateway is of a release that does not list active alerts.");
            return;
        }
        for (JsonNode alert : list.path("alerts")) {
            alert.path("history").forEach(step -> earlierSteps.add(alert.path("number") + step.toString()));
            showAlert(
                    alert,
                    Json.object().put("type", alert.hasNonNull("acknowledged") ? "active, acknowledged" : "active"));
        }
    }

    private void showAlert(JsonNode alert, JsonNode step) {
        String type = step.path("type").asText();
        boolean byHand = step.hasNonNull("by") && !step.hasNonNull("revision");
        String note = byHand ? step.path("note").asText() : "";
        terminal.out()
                .println(Terminal.plain("alert #%s %s%s (%s): %s%s"
                        .formatted(
                                alert.path("number"),
                                type,
                                byHand ? " by " + step.path("by").asText() : "",
                                alert.path("severity").asText(),
                                alert.path("title").asText(),
                                note.isEmpty() ? "" : ". " + note)));
        if (!byHand && !type.equals("cleared")) {
            alert.path("items")
                    .valueStream()
                    .limit(ITEMS)
                    .forEach(item -> terminal.out()
                            .println(Terminal.plain("  " + item.path("name").asText() + ": "
                                    + item.path("text").asText())));
            if (alert.path("count").asInt() > ITEMS) {
                terminal.out().println("  and " + (alert.path("count").asInt() - ITEMS) + " more");
            }
        }
    }

    private static String sentence(String kind, JsonNode data) {
        JsonNode cause = data.path("cause");
        JsonNode risk = data.path("headlines").path("risk").path(0);
        return switch (kind) {
            case "revision" ->
                cause.path("kind").asText() + " by " + cause.path("author").asText() + " ("
                        + Terminal.show(cause.path("sections")) + ") "
                        + cause.path("reason").asText();
            case "alert" -> "ALERT " + data.path("message").asText();
            case "failed" ->
                "the " + data.path("stage").asText() + " stage failed: "
                        + data.path("cause").asText();
            case "results" ->
                "risk %s a year, robustness %s; closures cost %s a day and strand %s trips; plan: %s"
                        .formatted(
                                Terminal.show(risk.path("total")),
                                Terminal.show(risk.path("robustness")),
                                Terminal.show(risk.path("closureCostPerDay")),
                                Terminal.show(risk.path("strandedTrips")),
                                Terminal.show(data.path("headlines")
                                        .path("plan")
                                        .path(0)
                                        .path("measures")));
            default -> kind;
        };
    }

    private static String delay(JsonNode status) {
        if (!status.path("behind").asBoolean()
                || Instant.parse(status.path("behindSince").asText())
                        .plus(PATIENCE)
                        .isAfter(Instant.now())) {
            return status.path("warnings").path(0).asText();
        }
        JsonNode step = status.path("progress");
        JsonNode today = status.path("today");
        return (today.isObject()
                        ? "In revision " + today.path("revision") + ", today's closures cost "
                                + Math.round(today.path("closureCostPerDay").asDouble()) + " a day. "
                        : "")
                + "The results are behind, waiting for "
                + status.path("waitingFor").asText()
                + (step.isObject()
                        ? ": " + step.path("task").asText() + ", " + step.path("done") + " of " + step.path("total")
                        : "");
    }

    private void note(String text) {
        if (!text.isEmpty() && !text.equals(lastNote)) {
            terminal.err().println(Terminal.plain(text));
        }
        lastNote = text;
    }
}
