package dev.spandrel.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.results.SourceTables;
import dev.spandrel.contracts.results.SourceTables.RankedInput;
import dev.spandrel.contracts.results.SourceTables.RiskBasis;
import dev.spandrel.engines.Assessment;
import java.util.List;

/** What the readable forms say of placeholders. */
final class SourceSummary {

    private static final int ROWS = 8;
    private static final int MOST_NAMED = 2;
    private static final String NOT_JUDGED = "not-judged";
    private static final String WAITS_FOR = "waitsFor";

    private SourceSummary() {}

    static void printShare(Assessment assessment, Terminal terminal) {
        for (RiskBasis basis : assessment.tables().get(SourceTables.RISK_BASIS)) {
            if (basis.placeholderShare() > 0) {
                terminal.out()
                        .println("  " + percent(basis.placeholderShare()) + " of the standing risk rests on "
                                + basis.placeholders()
                                + (basis.placeholders() == 1 ? " placeholder." : " placeholders."));
            }
            if (basis.assetsNotJudged() > 0) {
                terminal.out()
                        .println("  Safety is not judged for " + basis.assetsNotJudged()
                                + (basis.assetsNotJudged() == 1 ? " asset" : " assets")
                                + ", as it would rest on placeholders.");
            }
        }
    }

    private static String percent(double share) {
        long whole = Math.round(100 * share);
        return whole == 0 ? "Under 1%" : whole == 100 && share < 1 - 1e-9 ? "Over 99%" : whole + "%";
    }

    static void printRanking(Assessment assessment, Terminal terminal) {
        List<RankedInput> rows = assessment.tables().get(SourceTables.INPUT_RANKING);
        if (rows.isEmpty()) {
            return;
        }
        terminal.out().println();
        terminal.out()
                .println(
                        "What to find out next (informationValue is what knowing it is worth a year; ~ is an estimate)");
        JsonNode shown = Json.tree(rows.stream().limit(ROWS).toList());
        for (JsonNode row : shown) {
            if (!row.path("exact").asBoolean()) {
                List.of("riskAtLow", "riskAtHigh")
                        .forEach(field -> ((ObjectNode) row).put(field, "~" + Terminal.show(row.path(field))));
            }
        }
        terminal.printTable(
                List.of("input", "basis", "riskAtLow", "riskAtHigh", "changesPlan", "informationValue"), shown);
    }

    /** Puts words in the place of a verdict on a target that is withheld. */
    static void withhold(JsonNode row) {
        if (row.path("targetWithheld").asBoolean()) {
            ((ObjectNode) row).put(row.has("meetsTarget") ? "meetsTarget" : "targetMissedIn", NOT_JUDGED);
        }
    }

    /** Does that for each row, and adds a column of what they wait for if any does. */
    static void withhold(List<String> fields, JsonNode rows) {
        for (JsonNode row : rows) {
            withhold(row);
            List<String> inputs =
                    row.path(WAITS_FOR).valueStream().map(JsonNode::asText).toList();
            if (inputs.size() > MOST_NAMED) {
                ((ObjectNode) row).put(WAITS_FOR, String.join(", ", inputs.subList(0, MOST_NAMED)) + ", ...");
            }
            if (!inputs.isEmpty() && !fields.contains(WAITS_FOR)) {
                fields.add(WAITS_FOR);
            }
        }
    }
}
