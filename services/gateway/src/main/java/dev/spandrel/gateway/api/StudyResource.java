package dev.spandrel.gateway.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.formats.Reading;
import dev.spandrel.gateway.access.Access;
import dev.spandrel.gateway.access.Caller;
import dev.spandrel.gateway.history.Precondition;
import dev.spandrel.gateway.history.Proposal;
import dev.spandrel.gateway.history.RevisionLog;
import dev.spandrel.gateway.intake.Upload;
import dev.spandrel.gateway.live.Status;
import dev.spandrel.gateway.live.StatusTracker;
import dev.spandrel.gateway.results.WhatIfs;
import dev.spandrel.gateway.storage.MapStore;
import dev.spandrel.gateway.storage.RevisionRow;
import dev.spandrel.gateway.storage.Sections;
import dev.spandrel.gateway.storage.StudyRow;
import io.smallrye.common.annotation.Blocking;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

@Path("/api/studies")
@Produces(MediaType.APPLICATION_JSON)
@Blocking
public class StudyResource {
    private static final String LOAD =
            "Load a whole study: JSON, YAML, or multipart with the part `study` and its files";
    private static final String CHANGE =
            "Apply a change: JSON, YAML, CAP, WZDx, a ShakeMap, or multipart with the part `change` and its files";
    private static final String WHAT_IF = "Assess a change without making it a revision";

    private final Access access;
    private final RevisionLog revisions;
    private final Sections sections;
    private final StatusTracker tracker;
    private final WhatIfs whatIfs;
    private final MapStore maps;

    StudyResource(
            Access access,
            RevisionLog revisions,
            Sections sections,
            StatusTracker tracker,
            WhatIfs whatIfs,
            MapStore maps) {
        this.maps = maps;
        this.access = access;
        this.revisions = revisions;
        this.sections = sections;
        this.tracker = tracker;
        this.whatIfs = whatIfs;
    }

    /** A study in the list of studies. */
    record Listed(String id, String name, long revision, Status status) {}

    /** The notes say how each file was understood, and the warnings what was left out. */
    record Accepted(long revision, List<String> warnings, List<String> notes) {}

    @GET
    @Transactional
    @Operation(summary = "List the studies that the token is for", description = "Each has its status.")
    public List<Listed> list() {
        return StudyRow.all().stream()
                .filter(row -> access.caller().sees(row.id))
                .map(row -> new Listed(
                        row.id, RevisionRow.get(row.id, row.revision).head().name(), row.revision, tracker.status(row)))
                .toList();
    }

    @GET
    @Path("{id}")
    @Transactional
    @Operation(
            summary = "The study as one document that loads back unchanged; the ETag names its revision",
            description = "`omit=network,demand` leaves sections out.")
    public Response get(@RestPath String id, @RestQuery @Nullable String revision, @RestQuery @Nullable String omit) {
        access.reader(id);
        StudyRow study = StudyRow.get(id);
        long number = Numbers.orElse("revision", revision, study.revision);
        ObjectNode document =
                sections.study(id, RevisionRow.get(id, number).head()).document();
        if (omit != null) {
            document.remove(List.of(omit.split(",", -1)));
        }
        return Response.ok(document).tag(study.tag(number)).build();
    }

    @PUT
    @Path("{id}")
    @Operation(summary = LOAD)
    @APIResponse(responseCode = "202", description = "Accepted, and durable")
    public CompletionStage<RestResponse<Accepted>> load(
            @RestPath String id, @BeanParam WriteOptions options, byte[] body) {
        return load(id, access.writer(id), options, Upload.of("study", body));
    }

    @PUT
    @Path("{id}")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(summary = LOAD)
    @APIResponse(responseCode = "202", description = "Accepted, and durable")
    public CompletionStage<RestResponse<Accepted>> loadFiles(
            @RestPath String id, @BeanParam WriteOptions options, MultipartFormDataInput form) {
        return load(id, access.writer(id), options, Upload.of("study", form));
    }

    private CompletionStage<RestResponse<Accepted>> load(
            String id, Caller caller, WriteOptions options, Upload upload) {
        Reading reading = new Reading();
        Proposal.Edit whole = Proposal.load(() -> upload.study(maps.library(id), reading));
        return accepted(revisions.submit(id, options.proposal("load", caller, upload::hash, whole)), reading);
    }

    @PATCH
    @Path("{id}")
    @Operation(summary = CHANGE)
    @APIResponse(responseCode = "202", description = "Accepted, and durable")
    public CompletionStage<RestResponse<Accepted>> change(
            @RestPath String id, @BeanParam WriteOptions options, byte[] body) {
        return change(id, access.writer(id), options, Upload.of("change", body));
    }

    @PATCH
    @Path("{id}")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(summary = CHANGE)
    @APIResponse(responseCode = "202", description = "Accepted, and durable")
    public CompletionStage<RestResponse<Accepted>> changeWithFiles(
            @RestPath String id, @BeanParam WriteOptions options, MultipartFormDataInput form) {
        return change(id, access.writer(id), options, Upload.of("change", form));
    }

    private CompletionStage<RestResponse<Accepted>> change(
            String id, Caller caller, WriteOptions options, Upload upload) {
        Reading reading = new Reading();
        return accepted(
                revisions.submit(
                        id,
                        options.proposal("change", caller, upload::hash, upload.change(id, maps.library(id), reading))),
                reading);
    }

    @POST
    @Path("{id}/what-if")
    @Operation(summary = WHAT_IF)
    @APIResponse(responseCode = "202", description = "Accepted, and durable")
    public CompletionStage<RestResponse<WhatIfs.WhatIf>> whatIf(@RestPath String id, byte[] body) {
        return whatIf(id, access.writer(id), Upload.of("change", body));
    }

    @POST
    @Path("{id}/what-if")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(summary = WHAT_IF)
    @APIResponse(responseCode = "202", description = "Accepted, and durable")
    public CompletionStage<RestResponse<WhatIfs.WhatIf>> whatIfWithFiles(
            @RestPath String id, MultipartFormDataInput form) {
        return whatIf(id, access.writer(id), Upload.of("change", form));
    }

    private CompletionStage<RestResponse<WhatIfs.WhatIf>> whatIf(String id, Caller caller, Upload upload) {
        Reading reading = new Reading();
        return whatIfs.start(id, caller, upload.change(id, maps.library(id), reading), reading)
                .thenApply(RestResponse::accepted);
    }

    @DELETE
    @Path("{id}/what-if/{whatIf}")
    @Operation(summary = "Cancel a what-if, or discard its results")
    public void cancel(@RestPath String id, @RestPath String whatIf) {
        access.writer(id);
        whatIfs.cancel(id, whatIf);
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Delete a study with its history", description = "It also cancels its what-ifs.")
    @APIResponse(responseCode = "204", description = "No Content")
    public CompletionStage<@Nullable Void> delete(
            @RestPath String id,
            @RestHeader("If-Match") List<String> ifMatch,
            @RestHeader("If-None-Match") List<String> ifNoneMatch) {
        access.admin(id);
        return revisions.delete(id, Precondition.of(ifMatch, ifNoneMatch));
    }

    static CompletionStage<RestResponse<Accepted>> accepted(
            CompletionStage<RevisionLog.Written> write, Reading reading) {
        return write.thenApply(written -> RestResponse.ResponseBuilder.accepted(
                        new Accepted(written.revision(), reading.warnings(), reading.notes()))
                .tag(written.tag())
                .build());
    }
}
