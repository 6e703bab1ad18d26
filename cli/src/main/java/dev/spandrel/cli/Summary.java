package dev.spandrel.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.results.Catalogue;
import dev.spandrel.contracts.results.Table;
import dev.spandrel.contracts.study.Measure;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.engines.Assessment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The readable form of an assessment: the rows that matter most from the main tables. */
final class Summary {
    private static final int ROWS = 8;

    private record View(String title, String table, String fields) {}

    private static final List<View> VIEWS = List.of(
            new View(
                    "Risk per year (total is today's; standingTotal leaves out what is temporary)",
                    "risk",
                    "total standingTotal direct indirect fatalities robustness closureCostPerDay strandedTrips"),
            new View(
                    "Assets with the most risk",
                    "assetRisk",
                    "asset direct indirect robustness individualRisk collapseRate"),
            new View(
                    "Losses by return period, given the event",
                    "hazardLosses",
                    "threat returnPeriod rate direct indirect assetsClosed"),
            new View(
                    "Assets to inspect first",
                    "eventDamage",
                    "event priority asset intensity likeliestState damageProbability collapseProbability"),
            new View("Journeys after events", "eventJourneys", "event journey isolationProbability addedMinutes"),
            new View("Links most likely to be damaged", "linkDamage", "link threat likelihood"),
            new View("Least reliable journeys", "connectivity", "journey threat policy unreliability isolationRate"),
            new View("Structures", "structures", "structure failureProbability betaStar pi robustness"),
            new View(
                    "Condition (targetMissedIn is in years from today)",
                    "condition",
                    "asset strength strengthSd failureProbability beta targetMissedIn"),
            new View("Sensors", "sensors", "sensor asset limit closes silent value unit at"),
            new View("Limit states", "limitStates", "limitState failureProbability beta"),
            new View("Tail of the annual loss", "tail", "heaviness fellerRatio verdict"),
            new View("Responses, per day like today", "responses", "measure dailyCost dailyBenefit dailyNetBenefit"),
            new View("Acceptance of the standing risk, worst first", "acceptance", "asset lifeSafety meetsTarget"),
            new View(
                    "Measures against the standing risk, per year",
                    "measures",
                    "measure annualCost benefit displacedRisk netBenefit probabilityPositive benefitCostRatio"),
            new View(
                    "Worth of one more inspection, per year",
                    "inspections",
                    "asset value probabilityOfChange measures"),
            new View("Plan", "plan", "measures annualCost netBenefit optimal"));

    private Summary() {}

    static void print(Study study, Assessment assessment, Terminal terminal) {
        String name = study.name().isEmpty() ? "Study" : study.name();
        terminal.out()
                .println(Terminal.plain(name + " (money in " + study.settings().currency() + ")"));
        boolean hasRisk = !study.assets().isEmpty() || !study.network().links().isEmpty();
        // With no threat, every risk is 0 and would only bury what an event did.
        boolean eventsAlone = !study.events().isEmpty()
                && study.threats().isEmpty()
                && study.structures().isEmpty()
                && study.limitStates().isEmpty()
                && study.measures().isEmpty();
        for (View view : VIEWS) {
            if (eventsAlone && !view.table().startsWith("event")) {
                continue;
            }
            Table<?> table = Catalogue.named(view.table()).orElse(null);
            List<?> rows = table == null ? List.of() : assessment.tables().get(table);
            boolean idle = view.table().equals("plan")
                    ? study.measures().stream().allMatch(Measure::isResponse)
                    : table != null && table.key().isEmpty() && !hasRisk;
            if (table != null && !rows.isEmpty() && !idle) {
                terminal.out().println();
                terminal.out()
                        .println(view.title() + (rows.size() > ROWS ? " (" + ROWS + " of " + rows.size() + ")" : ""));
                List<String> fields = new ArrayList<>(List.of(view.fields().split(" ")));
                JsonNode shown =
                        Json.tree(table.headlineOf(rows).stream().limit(ROWS).toList());
                addNames(study, fields, shown);
                SourceSummary.withhold(fields, shown);
                terminal.printTable(fields, shown);
                if (view.table().equals("risk")) {
                    SourceSummary.printShare(assessment, terminal);
                }
            }
        }
        SourceSummary.printRanking(assessment, terminal);
    }

    /** A map's ids, such as w4230083, mean nothing to a reader. */
    private static void addNames(Study study, List<String> fields, JsonNode rows) {
        Map<String, String> names = new HashMap<>();
        String key = Stream.of("asset", "link", "journey")
                .filter(fields::contains)
                .findFirst()
                .orElse("");
        switch (key) {
            case "asset" -> study.assets().forEach(asset -> names.put(asset.id(), asset.name()));
            case "link" -> study.network().links().forEach(link -> names.put(link.id(), link.name()));
            case "journey" -> study.journeys().forEach(journey -> names.put(journey.id(), journey.name()));
            default -> {
                return;
            }
        }
        if (rows.valueStream().anyMatch(row -> names.get(row.path(key).asText()) != null)) {
            fields.add("name");
            rows.forEach(row ->
                    ((ObjectNode) row).put("name", names.get(row.path(key).asText())));
        }
    }
}
