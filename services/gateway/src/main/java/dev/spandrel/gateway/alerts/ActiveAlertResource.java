package dev.spandrel.gateway.alerts;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spandrel.gateway.Database;
import dev.spandrel.gateway.Parameters;
import dev.spandrel.gateway.Problem;
import dev.spandrel.gateway.RequestBody;
import dev.spandrel.gateway.access.Access;
import dev.spandrel.gateway.access.Caller;
import dev.spandrel.gateway.access.Role;
import dev.spandrel.gateway.storage.StudyRow;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/studies/{id}")
@Produces(MediaType.APPLICATION_JSON)
@Transactional
public class ActiveAlertResource {
    private static final int MOST_ALERTS = 200;
    private static final int LONGEST_NOTE = 1000;
    private static final int LONGEST_NAME = 100;

    private final Access access;
    private final ResultWatcher watcher;

    ActiveAlertResource(Access access, ResultWatcher watcher) {
        this.access = access;
        this.watcher = watcher;
    }

    /** The body of an acknowledgement or a clearing. */
    public record Remark(@Nullable String note) {}

    /** With no one named, the alert is no longer assigned. */
    public record Assignment(@Nullable String to, @Nullable String note) {}

    /**
     * Alerts, and how current they are.
     *
     * @param revision whose results were judged last
     */
    public record AlertList(long revision, List<ActiveAlert> alerts) {}

    @GET
    @Path("active-alerts")
    @Operation(
            summary = "List the alerts that have not cleared, the worst first",
            description = "With the `revision` that was judged last.")
    public AlertList activeAlerts(@RestPath String id) {
        access.reader(id);
        long judged = (Long)
                Database.select("select coalesce(max(revision), 0) from watch where study = ?1", StudyRow.get(id).id)
                        .get(0);
        return new AlertList(judged, AlertStore.active(id));
    }

    @GET
    @Path("cleared-alerts")
    @Operation(
            summary = "List the alerts that have cleared, newest first",
            description = "50 by default, and 200 at most.")
    public List<ActiveAlert> clearedAlerts(
            @RestPath String id, @RestQuery @Nullable String before, @RestQuery @Nullable String limit) {
        access.reader(id);
        return AlertStore.cleared(
                StudyRow.get(id).id,
                Parameters.whole("before", before, Long.MAX_VALUE),
                Math.min(MOST_ALERTS, Parameters.whole("limit", limit, 50)));
    }

    @POST
    @Path("active-alerts/{number}/acknowledge")
    @Operation(
            summary = "Acknowledge an alert. It stays active",
            description = "Takes a `note`. 409 once it has cleared.")
    public ActiveAlert acknowledge(@RestPath String id, @RestPath String number, byte[] body) {
        Caller caller = access.writer(id);
        ActiveAlert.AlertStep step =
                step("acknowledged", caller, bind(body, Remark.class).note());
        ActiveAlert alert = lockedActive(id, number);
        return AlertStore.update(alert, alert.after(step, alert.assignee()));
    }

    @POST
    @Path("active-alerts/{number}/assign")
    @Operation(
            summary = "Assign an alert to someone",
            description = "Takes `to` and a `note`. 409 once it has cleared.")
    public ActiveAlert assign(@RestPath String id, @RestPath String number, byte[] body) {
        Caller caller = access.writer(id);
        Assignment assignment = bind(body, Assignment.class);
        String to = text("to", assignment.to(), LONGEST_NAME);
        ActiveAlert.AlertStep step = step(
                "assigned",
                caller,
                ("To " + (to.isEmpty() ? "no one" : to) + ". " + Objects.requireNonNullElse(assignment.note(), "")));
        ActiveAlert alert = lockedActive(id, number);
        return AlertStore.update(alert, alert.after(step, to.isEmpty() ? null : to));
    }

    @POST
    @Path("active-alerts/{number}/clear")
    @Operation(
            summary = "Clear an alert by accepting the present state, with a note that says why",
            description = "409 once it has cleared.")
    public ActiveAlert clear(@RestPath String id, @RestPath String number, byte[] body) {
        Caller caller = operator(id);
        ActiveAlert.AlertStep step =
                step("cleared", caller, bind(body, Remark.class).note());
        if (step.note().isEmpty()) {
            throw Problem.badRequest("note", "must say why this state is accepted");
        }
        ActiveAlert alert = lockedActive(id, number);
        if (!alert.kind().isOfResults()) {
            throw new Problem(
                    409, "The alert clears by itself", "It clears when the fault is mended. Acknowledge it meanwhile.");
        }
        watcher.accept(id, alert.kind());
        return AlertStore.update(alert, alert.after(step, alert.assignee()));
    }

    @GET
    @Path("alert-thresholds")
    @Operation(summary = "Read when the study raises alerts")
    public Thresholds thresholds(@RestPath String id) {
        access.reader(id);
        return Watch.thresholdsOf(StudyRow.get(id).id);
    }

    @PUT
    @Path("alert-thresholds")
    @Operation(summary = "Set when the study raises alerts. What is left out takes its default")
    public Thresholds setThresholds(@RestPath String id, byte[] body) {
        operator(id);
        Thresholds thresholds = RequestBody.bind(body, Thresholds.class);
        Watch.lock(id);
        Watch.setThresholds(id, thresholds);
        return thresholds;
    }

    private Caller operator(String id) {
        Caller caller = access.writer(id);
        if (caller.role() != Role.OPERATOR && caller.role() != Role.ADMIN) {
            throw Problem.forbidden("Only an operator or an admin may do this.");
        }
        return caller;
    }

    private static ActiveAlert lockedActive(String id, String number) {
        Watch.lock(id);
        ActiveAlert alert = AlertStore.numbered(id, Parameters.whole("number", number, 0));
        if (alert.cleared() != null) {
            throw new Problem(
                    409,
                    "The alert has cleared",
                    "It cleared at " + alert.cleared().time() + ".");
        }
        return alert;
    }

    private static <T> T bind(byte @Nullable [] body, Class<T> type) {
        return RequestBody.bind(body == null || body.length == 0 ? "{}".getBytes(UTF_8) : body, type);
    }

    private static ActiveAlert.AlertStep step(String type, Caller caller, @Nullable String note) {
        return new ActiveAlert.AlertStep(
                type, Instant.now().toString(), caller.name(), text("note", note, LONGEST_NOTE), null);
    }

    private static String text(String field, @Nullable String given, int longest) {
        if (given != null && given.length() > longest) {
            throw Problem.badRequest(field, "may have at most " + longest + " characters");
        }
        return given == null ? "" : given.strip();
    }
}
