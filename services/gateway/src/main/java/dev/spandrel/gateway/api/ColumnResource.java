package dev.spandrel.gateway.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.results.Table;
import dev.spandrel.gateway.Problem;
import dev.spandrel.gateway.access.Access;
import dev.spandrel.gateway.results.ResultTables;
import dev.spandrel.gateway.results.Results;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedHashMap;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Serves a few fields of a long table to a client that holds most of it from an earlier revision. */
@Path("/api/studies")
@Produces(MediaType.APPLICATION_JSON)
@Blocking
public class ColumnResource {
    /** Short enough for an address to name a few hundred chunks. */
    private static final int KEY_LENGTH = 12;

    private final Access access;
    private final Results results;
    private final ResultTables tables;

    ColumnResource(Access access, Results results, ResultTables tables) {
        this.access = access;
        this.results = results;
        this.tables = tables;
    }

    /**
     * Some rows of a table. The same key means the same rows, in any revision.
     *
     * @param columns the cells of each field; null if the request named the key in {@code known}
     */
    record Chunk(String key, @Nullable ObjectNode columns) {}

    @GET
    @Path("{id}/columns/{table}")
    @Operation(
            summary = "Some `fields` of one table as columns, in chunks, without the chunks that are `known`",
            description = "A chunk has about a thousand rows. Dots join the known keys.")
    public CompletionStage<List<Chunk>> columns(
            @RestPath String id,
            @RestPath("table") String name,
            @BeanParam ReadOptions options,
            @RestQuery @Nullable String fields,
            @RestQuery @Nullable String known,
            UriInfo uri) {
        access.reader(id);
        Table<?> table = ResultResource.named(name);
        List<String> wanted = fields == null ? table.fields() : List.of(fields.split(",", -1));
        if (!table.fields().containsAll(wanted)) {
            throw Problem.badRequest("fields", "must be some of " + String.join(",", table.fields()));
        }
        RowQuery query = filters(table, uri.getQueryParameters());
        Set<String> held = known == null ? Set.of() : Set.copyOf(List.of(known.split("\\.", -1)));
        return results.read(
                id,
                options.wanted(),
                options.limit(),
                result -> tables.chunks(result, table.name()).stream()
                        .map(hash -> {
                            String key = hash.substring(0, KEY_LENGTH);
                            return new Chunk(
                                    key,
                                    held.contains(key) ? null : columnsOf(query.matching(tables.chunk(hash)), wanted));
                        })
                        .toList());
    }

    private static RowQuery filters(Table<?> table, MultivaluedMap<String, String> parameters) {
        MultivaluedMap<String, String> filters = new MultivaluedHashMap<>();
        filters.putAll(parameters);
        filters.remove("fields");
        filters.remove("known");
        for (String name : List.of("sort", "offset", "limit", "format")) {
            if (filters.containsKey(name)) {
                throw Problem.badRequest(name, "does not apply to columns");
            }
        }
        return new RowQuery(table, filters);
    }

    private static ObjectNode columnsOf(List<JsonNode> rows, List<String> fields) {
        ObjectNode columns = Json.object();
        for (String field : fields) {
            ArrayNode cells = columns.putArray(field);
            rows.forEach(row -> cells.add(row.get(field)));
        }
        return columns;
    }
}
