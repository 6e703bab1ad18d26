package dev.spandrel.gateway.api;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.events.Alert;
import dev.spandrel.contracts.events.Cause;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.formats.Reading;
import dev.spandrel.gateway.Database;
import dev.spandrel.gateway.access.Access;
import dev.spandrel.gateway.access.Caller;
import dev.spandrel.gateway.history.Proposal;
import dev.spandrel.gateway.history.RevisionLog;
import dev.spandrel.gateway.history.Undo;
import dev.spandrel.gateway.storage.AlertRow;
import dev.spandrel.gateway.storage.RevisionHeader;
import dev.spandrel.gateway.storage.RevisionRow;
import dev.spandrel.gateway.storage.Sections;
import dev.spandrel.gateway.storage.StudyRow;
import io.smallrye.common.annotation.Blocking;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/api/studies")
@Produces(MediaType.APPLICATION_JSON)
public class HistoryResource {
    private static final int PAGE = 10_000;

    private final Access access;
    private final RevisionLog revisions;
    private final Sections sections;

    HistoryResource(Access access, RevisionLog revisions, Sections sections) {
        this.access = access;
        this.revisions = revisions;
        this.sections = sections;
    }

    /** One revision, with its change unless it was loaded whole. */
    record Detail(
            long revision,
            String name,
            Cause cause,
            @Nullable JsonNode change) {}

    @GET
    @Path("{id}/revisions")
    @Transactional
    @Operation(summary = "Who changed the study, when and why; newest first", description = "10,000 at most.")
    public List<RevisionLog.Entry> revisions(
            @RestPath String id, @RestQuery @Nullable String before, @RestQuery @Nullable String limit) {
        access.reader(id);
        long last = Numbers.orElse("before", before, StudyRow.get(id).revision + 1);
        // Not as entities, which would bring every change along.
        return Database.select(
                        "select number, head_json from revision where study = ?1 and number < ?2 order by number desc limit ?3",
                        id,
                        last,
                        pageSize(limit))
                .stream()
                .map(Object[].class::cast)
                .map(row -> {
                    RevisionHeader head = Json.read((String) row[1], RevisionHeader.class);
                    return new RevisionLog.Entry((Long) row[0], head.name(), head.cause());
                })
                .toList();
    }

    @GET
    @Path("{id}/revisions/{number}")
    @Transactional
    @Operation(summary = "One revision, with the change that made it")
    public Detail revision(@RestPath String id, @RestPath String number) {
        access.reader(id);
        RevisionRow row = RevisionRow.get(id, Numbers.orElse("number", number, 0));
        return new Detail(
                row.number,
                row.head().name(),
                row.head().cause(),
                row.changeJson == null ? null : Json.parse(row.changeJson));
    }

    @POST
    @Path("{id}/revisions/{number}/restore")
    @Operation(summary = "Make a new revision with the inputs of an earlier one")
    @APIResponse(responseCode = "202", description = "Accepted, and durable")
    @Blocking
    public CompletionStage<RestResponse<StudyResource.Accepted>> restore(
            @RestPath String id, @RestPath String number, @BeanParam WriteOptions options) {
        Caller caller = access.writer(id);
        long earlier = Numbers.orElse("number", number, 0);
        options.reason = Objects.requireNonNullElse(options.reason, "Back to revision " + earlier);
        Proposal.Edit back = current -> {
            RevisionHeader head = RevisionRow.get(id, earlier).head();
            return Proposal.Edited.whole(
                    sections.study(id, head),
                    sections.warnings(id, head.inputs()).lasting());
        };
        return StudyResource.accepted(
                revisions.submit(id, options.proposal("restore", caller, () -> number, back)), new Reading());
    }

    @POST
    @Path("{id}/revisions/{number}/undo")
    @Operation(summary = "Make a new revision that takes back this one, and keeps those after it")
    @APIResponse(responseCode = "202", description = "Accepted, and durable")
    @Blocking
    public CompletionStage<RestResponse<StudyResource.Accepted>> undo(
            @RestPath String id, @RestPath String number, @BeanParam WriteOptions options) {
        Caller caller = access.writer(id);
        long undone = Numbers.orElse("number", number, 0);
        options.reason = Objects.requireNonNullElse(options.reason, "Undo revision " + undone);
        Proposal.Edit back = Proposal.ofExisting(id, current -> {
            RevisionHeader head = RevisionRow.get(id, undone).head();
            if (undone == 1 || head.cause().kind().equals("readings")) {
                throw Undo.refusal(undone == 1 ? "It is the study's first." : "It records what sensors read.");
            }
            Study before = sections.study(id, RevisionRow.get(id, undone - 1).head());
            return Proposal.Edited.from(current, Undo.of(before, sections.study(id, head), current), null, List.of());
        });
        return StudyResource.accepted(
                revisions.submit(id, options.proposal("undo", caller, () -> number, back)), new Reading());
    }

    @GET
    @Path("{id}/alerts")
    @Transactional
    @Operation(summary = "The study's alerts, newest first; with `after`, those of later revisions")
    public List<Alert> alerts(
            @RestPath String id, @RestQuery @Nullable String after, @RestQuery @Nullable String limit) {
        access.reader(id);
        int count = pageSize(limit);
        return AlertRow.<AlertRow>find(
                        "study = ?1 and revision > ?2 order by id desc",
                        StudyRow.get(id).id,
                        Numbers.orElse("after", after, 0))
                .range(0, count)
                .stream()
                .limit(count)
                .map(AlertRow::alert)
                .toList();
    }

    private static int pageSize(@Nullable String limit) {
        return (int) Math.min(Numbers.orElse("limit", limit, PAGE), PAGE);
    }
}
