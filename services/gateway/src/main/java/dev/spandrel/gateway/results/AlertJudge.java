package dev.spandrel.gateway.results;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.Memo;
import dev.spandrel.contracts.events.Alert;
import dev.spandrel.contracts.events.Revision;
import dev.spandrel.contracts.results.DecisionTables;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.engines.comparison.AlertState;
import dev.spandrel.gateway.Database;
import dev.spandrel.gateway.storage.Sections;
import dev.spandrel.gateway.storage.StudyRow;
import dev.spandrel.store.Blob;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the alerts that a result raises. It can take seconds, so callers hold no lock and no connection. */
@Singleton
class AlertJudge {
    /** On a large network one change can move many thousands of verdicts. */
    private static final int ALERTS_OF_A_KIND = 200;

    private static final String BY_ASSET = DecisionTables.ACCEPTANCE.name();

    /** By lineage and revision: the hash of the assets' verdicts, and the other states. Most changes move neither. */
    private final Memo<List<Object>, List<Object>> digests = Memo.ofSize(4096);

    private final Sections sections;
    private final ResultTables tables;

    AlertJudge(Sections sections, ResultTables tables) {
        this.sections = sections;
        this.tables = tables;
    }

    /** The alerts, and the states that the next result is compared with, unless they are as they were. */
    record Verdict(List<Alert> alerts, @Nullable String statesJson) {}

    /** Compares with the revision that is published. A study's first result raises no alert. */
    Verdict judge(Revision result, long published) {
        Study study = Database.call(() -> sections.study(result.study(), result.name(), result.inputs()));
        Function<String, JsonNode> rows = tables.rows(
                result,
                AlertState.tables(study).stream()
                        .filter(table -> !table.equals(BY_ASSET))
                        .toList());
        JsonNode others = AlertState.of(study, table -> table.equals(BY_ASSET) ? Json.array() : rows.apply(table))
                .summary();
        List<Object> digest = List.of(result.tables().get(BY_ASSET), others);
        boolean same =
                published != result.revision() && digest.equals(digests.find(List.of(result.lineage(), published)));
        digests.put(List.of(result.lineage(), result.revision()), digest);
        if (same) {
            return new Verdict(List.of(), null);
        }
        AlertState state =
                AlertState.of(study, table -> table.equals(BY_ASSET) ? tables.rows(result, table) : rows.apply(table));
        String statesJson = Json.write(state.summary());
        String earlier = Database.call(() -> Optional.ofNullable(StudyRow.alertStates(result.study())))
                .orElse(statesJson);
        List<Alert> alerts = earlier.equals(statesJson)
                ? List.of()
                : AlertState.atMost(ALERTS_OF_A_KIND, state.crossingsSince(Json.parse(earlier))).stream()
                        .map(crossing -> alert(result, crossing))
                        .toList();
        return new Verdict(alerts, statesJson);
    }

    private static Alert alert(Revision result, AlertState.Crossing crossing) {
        String id = Blob.json(List.of(result.run(), crossing.kind(), crossing.subject(), crossing.to()))
                .hash()
                .substring(0, 32);
        return new Alert(
                id,
                result.study(),
                result.revision(),
                result.cause(),
                crossing.kind(),
                crossing.subject(),
                crossing.from(),
                crossing.to(),
                crossing.worse(),
                crossing.message());
    }
}
