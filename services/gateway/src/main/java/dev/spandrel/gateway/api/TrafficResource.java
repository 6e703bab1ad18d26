package dev.spandrel.gateway.api;

import static dev.spandrel.contracts.results.ConsequenceTables.RISK;
import static dev.spandrel.contracts.results.TrafficTables.LINK_FLOWS;
import static dev.spandrel.contracts.results.TrafficTables.TRAFFIC;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.events.Revision;
import dev.spandrel.contracts.events.TodaysTraffic;
import dev.spandrel.gateway.Signals;
import dev.spandrel.gateway.access.Access;
import dev.spandrel.gateway.live.Status;
import dev.spandrel.gateway.live.StatusTracker;
import dev.spandrel.gateway.results.ResultTables;
import dev.spandrel.gateway.results.Results;
import dev.spandrel.store.MissingBlobException;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;

/** Today's traffic, which at equilibrium is known before the rest of its revision's results. */
@Path("/api/studies")
@Blocking
public class TrafficResource {
    private final Access access;
    private final Results results;
    private final ResultTables tables;
    private final StatusTracker tracker;
    private final Signals signals;

    TrafficResource(Access access, Results results, ResultTables tables, StatusTracker tracker, Signals signals) {
        this.access = access;
        this.results = results;
        this.tables = tables;
        this.tracker = tracker;
        this.signals = signals;
    }

    @GET
    @Path("{id}/traffic")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "Today's flows and the cost of today's closures, as soon as they are known")
    public CompletionStage<ObjectNode> traffic(@RestPath String id, @BeanParam ReadOptions options) {
        access.reader(id);
        Results.Wanted wanted = options.wanted();
        Instant limit = options.limit();
        Supplier<CompletableFuture<ObjectNode>> complete = () -> results.read(id, wanted, limit, this::of);
        if (wanted.revision() != null || wanted.whatIf() != null) {
            return complete.get();
        }
        long least = Math.max(1, wanted.atLeast());
        Supplier<Optional<Status>> ready =
                () -> Optional.of(tracker.status(id)).filter(status -> answers(status, least));
        return signals.until(id, limit, ready, () -> results.late(id))
                .thenCompose(status -> early(status, least)
                        .map(CompletableFuture::completedFuture)
                        .orElseGet(complete));
    }

    /** Whether there are figures of that revision or a later one, or a failure to report. */
    private static boolean answers(Status status, long least) {
        TodaysTraffic today = status.today();
        return (today != null ? today.revision() : status.resultsRevision()) >= least
                || (status.failure() != null && status.revision() >= least);
    }

    private Optional<ObjectNode> early(Status status, long least) {
        TodaysTraffic today = status.today();
        if (today == null || today.revision() < least) {
            return Optional.empty();
        }
        try {
            return Optional.of(Json.object()
                    .put("revision", today.revision())
                    .put("complete", false)
                    .putPOJO("status", status)
                    .put("basis", today.basis())
                    .put("periodsPerDay", today.periodsPerDay())
                    .put("closureCostPerDay", today.closureCostPerDay())
                    .put("strandedTrips", today.strandedTrips())
                    .putRawValue(LINK_FLOWS.name(), new RawValue(tables.text(today.linkFlows()))));
        } catch (MissingBlobException e) {
            // The complete results will bring the table again.
            return Optional.empty();
        }
    }

    private ObjectNode of(Revision result) {
        JsonNode traffic = tables.rows(result, TRAFFIC.name()).path(0);
        JsonNode risk = tables.rows(result, RISK.name()).path(0);
        ObjectNode answer = Json.object()
                .put("revision", result.revision())
                .put("complete", true)
                .putPOJO("status", tracker.status(result.study()));
        List.of("basis", "periodsPerDay").forEach(field -> answer.set(field, traffic.get(field)));
        List.of("closureCostPerDay", "strandedTrips").forEach(field -> answer.set(field, risk.get(field)));
        return answer.putRawValue(LINK_FLOWS.name(), new RawValue(tables.text(result, LINK_FLOWS.name())));
    }
}
