package dev.spandrel.cli;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.binding.Faults;
import dev.spandrel.contracts.study.Asset;
import dev.spandrel.contracts.study.AssetIds;
import dev.spandrel.contracts.study.Studies;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "explain",
        description = "Break an asset's risk or a measure's benefit down by threat, level and kind of loss.")
final class ExplainCommand extends StudyCommand {
    @Option(names = "--asset", paramLabel = "ID", description = "The asset whose risk to explain.")
    @Nullable
    String asset;

    @Option(names = "--measure", paramLabel = "ID", description = "The measure whose benefit to explain.")
    @Nullable
    String measure;

    @Option(names = "--revision", paramLabel = "N", description = "Default: the latest with results.")
    @Nullable
    Long revision;

    @Option(names = "--json", description = "Print the rows as JSON.")
    boolean json;

    @Override
    public Integer call() throws IOException {
        if ((asset == null) == (measure == null)) {
            throw Spandrel.badOption("--asset", "give either --asset or --measure");
        }
        String kind = asset != null ? "asset" : "measure";
        String subject = asset != null ? asset : measure;
        JsonNode whole = total(kind, subject);
        if (whole.path("rows").isEmpty() && asset != null && asset.startsWith(Asset.LINK_PREFIX)) {
            // The results have a structure under one id, and any of its links names it.
            JsonNode document = connection.get(Connection.study(id(), "", "revision", whole.path("revision")));
            subject = AssetIds.of(Studies.readFragment(document, new Faults())).own(asset);
            whole = total(kind, subject);
        }
        if (whole.path("rows").isEmpty()) {
            throw Spandrel.badOption("--" + kind, "the study has no " + kind + " " + subject);
        }
        terminal.warnIfBehind(whole.path("status"));
        JsonNode rows = connection
                .get(Connection.study(
                        id(),
                        "/results/" + kind + "Breakdown",
                        kind,
                        subject,
                        "sort",
                        "-total",
                        "revision",
                        whole.path("revision")))
                .path("rows");
        if (json) {
            terminal.printJson(rows);
        } else {
            String total = Terminal.show(whole.path("rows").path(0).path(asset != null ? "total" : "benefit"));
            terminal.out()
                    .println(Terminal.plain((asset != null ? "Risk of " : "Benefit of ") + subject + ": " + total
                            + " a year, at revision " + whole.path("revision")));
            terminal.printTable(List.of("threat", "level", "cost", "fatalityCost", "disruption", "total"), rows);
        }
        return 0;
    }

    private JsonNode total(String kind, @Nullable String subject) throws IOException {
        return connection.get(Connection.study(
                id(), asset != null ? "/results/assetRisk" : "/results/measures", kind, subject, "revision", revision));
    }
}
