package dev.spandrel.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.binding.Fault;
import dev.spandrel.contracts.binding.Faults;
import dev.spandrel.contracts.binding.InvalidInputException;
import dev.spandrel.contracts.results.Catalogue;
import dev.spandrel.contracts.results.Table;
import dev.spandrel.contracts.study.Studies;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.engines.Assessment;
import dev.spandrel.engines.chain.Chain;
import dev.spandrel.formats.document.Documents;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Assesses a study at each of several values of one input, and shows the rows that change. */
final class Sweep {
    private static final int MOST_VALUES = 100;
    private static final int MOST_ITEMS = 8;
    private static final String VALUE = "value";

    /** A table's name, then the figures that it shows. */
    private static final List<String> VIEWS = List.of(
            "risk total direct indirect fatalities robustness closureCostPerDay strandedTrips",
            "assetRisk direct indirect robustness individualRisk collapseRate",
            "linkDamage likelihood",
            "connectivity unreliability isolationRate",
            "structures failureProbability betaStar pi robustness",
            "memberLoss failureProbability betaStar pi robustness",
            "limitStates failureProbability beta",
            "tail heaviness fellerRatio verdict",
            "acceptance lifeSafety meetsTarget",
            "measures benefit netBenefit probabilityPositive benefitCostRatio",
            "plan measures annualCost netBenefit");

    private record Run(JsonNode value, Assessment assessment) {}

    private Sweep() {}

    static void print(Study study, String vary, Instant at, boolean json, Terminal terminal) {
        int equals = vary.indexOf('=');
        if (equals < 0) {
            throw InputPath.refusal("must be PATH=V1,V2,..., such as settings.discountRate=0.02,0.04");
        }
        String input = vary.substring(0, equals).strip();
        InputPath path = InputPath.parse(input);
        List<JsonNode> values = values(vary.substring(equals + 1));
        List<Study> studies =
                values.stream().map(value -> with(study, path, value)).toList();
        Chain chain = new Chain();
        List<Run> runs = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            runs.add(new Run(values.get(i), chain.assess(studies.get(i), at, new TerminalProgress(terminal.err()))));
        }
        terminal.warn(runs.stream()
                .flatMap(run -> run.assessment.warnings().stream())
                .distinct()
                .toList());
        if (json) {
            ObjectNode document = Json.object().put("vary", input);
            for (Run run : runs) {
                ObjectNode entry = document.withArrayProperty("runs").addObject();
                entry.set(VALUE, run.value);
                entry.set("results", Json.tree(run.assessment.document()));
            }
            terminal.printJson(document);
            return;
        }
        terminal.out().println(Terminal.plain("Rows that change with " + input));
        boolean any = false;
        for (String view : VIEWS) {
            any |= printView(List.of(view.split(" ")), runs, terminal);
        }
        if (!any) {
            terminal.out().println("None in the main tables. --json prints every table.");
        }
    }

    private static List<JsonNode> values(String text) {
        List<JsonNode> values = Documents.parse("--vary", "[" + text + "]", new Faults())
                .valueStream()
                .toList();
        if (values.size() < 2 || values.size() > MOST_VALUES) {
            throw InputPath.refusal("give from 2 to " + MOST_VALUES + " values, with commas between them");
        }
        return values;
    }

    private static Study with(Study study, InputPath path, JsonNode value) {
        ObjectNode document = study.document().deepCopy();
        path.set(document, value);
        Faults faults = new Faults();
        try {
            return Studies.read(document, faults);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(faults.list().stream()
                    .map(fault -> new Fault(null, null, "--vary at " + value, null, fault.describe()))
                    .toList());
        }
    }

    private static boolean printView(List<String> view, List<Run> runs, Terminal terminal) {
        Table<?> table = Catalogue.named(view.get(0)).orElseThrow();
        List<String> figures = view.subList(1, view.size());
        Map<List<String>, List<JsonNode>> byItem = new LinkedHashMap<>();
        for (Run run : runs) {
            for (JsonNode row : Json.tree(run.assessment.tables().get(table))) {
                ((ObjectNode) row).set(VALUE, run.value);
                SourceSummary.withhold(row);
                List<String> key = table.key().stream()
                        .map(field -> row.path(field).asText())
                        .toList();
                byItem.computeIfAbsent(key, unseen -> new ArrayList<>()).add(row);
            }
        }
        List<List<JsonNode>> changing = byItem.values().stream()
                .filter(rows -> rows.size() < runs.size() || differ(rows, figures))
                .toList();
        if (!changing.isEmpty()) {
            String part =
                    changing.size() > MOST_ITEMS ? " (the first " + MOST_ITEMS + " of " + changing.size() + ")" : "";
            terminal.out().println();
            terminal.out().println(table.name() + part);
            terminal.printTable(
                    Stream.of(table.key(), List.of(VALUE), figures)
                            .flatMap(List::stream)
                            .toList(),
                    changing.stream().limit(MOST_ITEMS).flatMap(List::stream).toList());
        }
        return !changing.isEmpty();
    }

    private static boolean differ(List<JsonNode> rows, List<String> figures) {
        return rows.stream()
                .anyMatch(row -> figures.stream()
                        .anyMatch(figure -> !row.path(figure).equals(rows.get(0).path(figure))));
    }
}
