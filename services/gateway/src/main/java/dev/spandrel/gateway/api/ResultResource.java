package dev.spandrel.gateway.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.events.Revision;
import dev.spandrel.contracts.results.Catalogue;
import dev.spandrel.contracts.results.Table;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.engines.comparison.AlertState;
import dev.spandrel.engines.comparison.InputDifferences;
import dev.spandrel.engines.comparison.Movements;
import dev.spandrel.formats.export.CsvTables;
import dev.spandrel.formats.export.GeoJsonTables;
import dev.spandrel.gateway.Problem;
import dev.spandrel.gateway.access.Access;
import dev.spandrel.gateway.live.StatusTracker;
import dev.spandrel.gateway.results.ResultTables;
import dev.spandrel.gateway.results.Results;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/studies")
@Blocking
public class ResultResource {
    private static final String GEO_JSON = "application/geo+json";
    private static final String CSV = "text/csv";

    private final Access access;
    private final Results results;
    private final ResultTables tables;
    private final StatusTracker tracker;

    ResultResource(Access access, Results results, ResultTables tables, StatusTracker tracker) {
        this.access = access;
        this.results = results;
        this.tables = tables;
        this.tracker = tracker;
    }

    /** What changed between two results. The inputs are listed up to a limit. */
    record Changes(
            long from,
            long to,
            @Nullable String whatIf,
            List<String> sections,
            List<InputDifferences.Difference> inputs,
            List<Movements.Movement> movements,
            List<AlertState.Crossing> crossings) {}

    @GET
    @Path("{id}/results")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(
            summary = "The latest complete results, those of one revision, or those of a what-if; `tables` picks some",
            description = "With `revision`, `at`, `cause`, `status` and `warnings`.")
    public CompletionStage<ObjectNode> all(
            @RestPath String id, @BeanParam ReadOptions options, @RestQuery("tables") @Nullable String names) {
        access.reader(id);
        List<Table<?>> picked = names == null
                ? Catalogue.all()
                : Arrays.stream(names.split(",", -1))
                        .<Table<?>>map(ResultResource::named)
                        .toList();
        return results.read(id, options.wanted(), options.limit(), result -> {
            ObjectNode document = heading(result);
            picked.forEach(
                    table -> document.putRawValue(table.name(), new RawValue(tables.text(result, table.name()))));
            return document.putPOJO("warnings", tables.warnings(result));
        });
    }

    @GET
    @Path("{id}/results/{table}")
    @Operation(
            summary =
                    "One table as json, csv or geojson (`format`), with `filter`, `search`, `sort`, `offset` and `limit`",
            description = "JSON is `{revision, status, total, fields, rows}`.")
    public CompletionStage<Response> table(
            @RestPath String id,
            @RestPath("table") String name,
            @BeanParam ReadOptions options,
            @RestQuery @Nullable String format,
            @RestHeader("Accept") @Nullable String accept,
            UriInfo uri) {
        access.reader(id);
        Table<?> table = named(name);
        RowQuery query = new RowQuery(table, uri.getQueryParameters());
        String form =
                format != null ? format : CSV.equals(accept) ? "csv" : GEO_JSON.equals(accept) ? "geojson" : "json";
        if (!Set.of("json", "csv", "geojson").contains(form)
                || (form.equals("geojson") && !GeoJsonTables.hasGeometry(table))) {
            throw Problem.badRequest(
                    "format", "must be json, csv or, for a table of links, assets or journeys, geojson");
        }
        return results.read(id, options.wanted(), options.limit(), result -> {
            List<JsonNode> matching = query.matching(tables.rows(result, table.name()));
            List<JsonNode> rows = query.page(matching);
            Response.ResponseBuilder response = switch (form) {
                case "csv" -> Response.ok(CsvTables.write(results.study(result), table, rows), CSV + "; charset=UTF-8");
                case "geojson" -> Response.ok(GeoJsonTables.write(results.study(result), table, rows), GEO_JSON);
                default ->
                    Response.ok(
                            heading(result)
                                    .put("table", table.name())
                                    .put("total", matching.size())
                                    .putPOJO("fields", table.fields())
                                    .putPOJO("rows", rows),
                            MediaType.APPLICATION_JSON);
            };
            if (!form.equals("json")) {
                response.header(
                        "Content-Disposition",
                        "attachment; filename=\"" + id + "-" + result.revision() + "-" + table.name() + "." + form
                                + "\"");
            }
            return response.header("Spandrel-Revision", result.revision())
                    .header("Spandrel-Behind", tracker.status(id).behind())
                    .build();
        });
    }

    @GET
    @Path("{id}/changes")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(
            summary =
                    "The inputs that differ and the figures that moved most: between two revisions, or under a what-if",
            description = "Up to 200 inputs, the ten largest movements of each figure, and every line crossed.")
    public CompletionStage<Changes> changes(
            @RestPath String id,
            @RestQuery @Nullable String from,
            @RestQuery @Nullable String to,
            @RestQuery @Nullable String whatIf,
            @RestQuery("wait") @Nullable String seconds) {
        access.reader(id);
        Instant limit = ReadOptions.limit(seconds);
        Long first = Numbers.optional("from", from);
        Results.Wanted later = new Results.Wanted(Numbers.optional("to", to), whatIf, 0);
        return results.read(id, later, limit, this::compared).thenCompose(after -> {
            long revision = after.result().revision();
            long earlier = first != null ? first : whatIf != null ? revision : Math.max(1, revision - 1);
            return results.read(id, Results.Wanted.ofRevision(earlier), limit, this::compared)
                    .thenApply(before -> new Changes(
                            earlier,
                            revision,
                            whatIf,
                            InputDifferences.sections(before.study(), after.study()),
                            InputDifferences.between(before.study(), after.study()),
                            Movements.between(before::rows, after::rows),
                            after.standing().crossingsSince(before.standing().summary())));
        });
    }

    private record Compared(Revision result, Study study, AlertState standing, Map<String, JsonNode> tables) {
        JsonNode rows(String table) {
            return Objects.requireNonNull(tables.get(table));
        }
    }

    private Compared compared(Revision result) {
        Study study = results.study(result);
        Function<String, JsonNode> rows = table -> tables.rows(result, table);
        return new Compared(
                result,
                study,
                AlertState.of(study, rows),
                Movements.tables().stream().collect(Collectors.toMap(table -> table, rows)));
    }

    private ObjectNode heading(Revision result) {
        ObjectNode heading = Json.object()
                .put("revision", result.revision())
                .put("at", result.at())
                .putPOJO("cause", result.cause());
        return heading.putPOJO("status", tracker.status(result.study()));
    }

    static Table<?> named(String name) {
        return Catalogue.named(name)
                .orElseThrow(() -> Problem.notFound("There is no table " + name + ". The tables are "
                        + Catalogue.all().stream().map(Table::name).collect(Collectors.joining(", ")) + "."));
    }
}
