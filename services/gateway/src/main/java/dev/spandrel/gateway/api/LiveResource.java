package dev.spandrel.gateway.api;

import dev.spandrel.gateway.Problem;
import dev.spandrel.gateway.Signals;
import dev.spandrel.gateway.access.Access;
import dev.spandrel.gateway.live.EventStream;
import dev.spandrel.gateway.live.Status;
import dev.spandrel.gateway.live.StatusTracker;
import io.smallrye.common.annotation.Blocking;
import io.vertx.core.http.HttpServerResponse;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.sse.Sse;
import jakarta.ws.rs.sse.SseEventSink;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/studies")
public class LiveResource {
    private final Access access;
    private final StatusTracker tracker;
    private final Signals signals;

    LiveResource(Access access, StatusTracker tracker, Signals signals) {
        this.access = access;
        this.tracker = tracker;
        this.signals = signals;
    }

    @GET
    @Path("{id}/status")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "Whether the results are current, and if not, which stage they wait for")
    public Status status(@RestPath String id) {
        access.reader(id);
        return tracker.status(id);
    }

    @GET
    @Path("{id}/events")
    @Blocking
    @Produces(MediaType.SERVER_SENT_EVENTS)
    @Operation(
            summary =
                    "Server-sent events: revision, alert, results, failed and active-alert, which can be resumed, and status")
    public void events(
            @RestPath String id,
            @RestHeader("Last-Event-ID") @Nullable String lastEventId,
            @RestQuery @Nullable String after,
            @RestQuery @Nullable String activeAlerts,
            @Context SseEventSink sink,
            @Context Sse sse,
            @Context HttpServerResponse response) {
        status(id);
        if (activeAlerts != null && !activeAlerts.matches("true|false")) {
            throw Problem.badRequest("activeAlerts", "must be true or false");
        }
        new EventStream(id, signals, tracker, new EventStream.Client(sink, sse, access.lasting(), response::reset))
                .start(lastEventId != null ? lastEventId : after, "true".equals(activeAlerts));
    }
}
