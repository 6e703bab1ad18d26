package dev.spandrel.gateway.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.contracts.results.ClosureMap;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.engines.shared.internal.pricing.PricedClosureMaps;
import dev.spandrel.engines.shared.internal.variants.SensorClosures;
import dev.spandrel.formats.export.StudyMap;
import dev.spandrel.gateway.Problem;
import dev.spandrel.gateway.access.Access;
import dev.spandrel.gateway.results.Results;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/studies")
@Produces(MediaType.APPLICATION_JSON)
@Blocking
public class MapResource {
    private final Access access;
    private final Results results;

    MapResource(Access access, Results results) {
        this.access = access;
        this.results = results;
    }

    @GET
    @Path("{id}/map")
    @Operation(
            summary =
                    "The links, assets, journeys and threat areas behind some results, as GeoJSON; `layers` picks some",
            description =
                    "The layers are link, asset, journey, threat and alert. It has an `attribution` if one is due.")
    public CompletionStage<ObjectNode> map(
            @RestPath String id, @BeanParam ReadOptions options, @RestQuery @Nullable String layers) {
        access.reader(id);
        List<String> wanted = layers == null ? StudyMap.LAYERS : List.of(layers.split(",", -1));
        if (!StudyMap.LAYERS.containsAll(wanted)) {
            throw Problem.badRequest("layers", "must be some of " + String.join(",", StudyMap.LAYERS));
        }
        return results.read(
                id,
                options.wanted(),
                options.limit(),
                result -> StudyMap.of(SensorClosures.made(results.study(result)), Instant.parse(result.at()), wanted));
    }

    @GET
    @Path("{id}/drawing")
    @Operation(
            summary = "The positions of the links, assets and journeys behind some results, in a compact form",
            description = "No closure changes it.")
    public CompletionStage<Drawing> drawing(@RestPath String id, @BeanParam ReadOptions options) {
        access.reader(id);
        return results.read(id, options.wanted(), options.limit(), result -> Drawing.of(results.study(result)));
    }

    @GET
    @Path("{id}/closures")
    @Operation(summary = "The cordon and the detour for one `asset` or `link`, under each policy")
    public CompletionStage<List<ClosureMap>> closures(
            @RestPath String id,
            @RestQuery @Nullable String asset,
            @RestQuery @Nullable String link,
            @BeanParam ReadOptions options) {
        access.reader(id);
        if ((asset == null) == (link == null)) {
            throw Problem.badRequest("asset", "give either asset or link");
        }
        return results.read(id, options.wanted(), options.limit(), result -> {
            Study study = results.study(result);
            return (asset != null
                            ? PricedClosureMaps.ofAsset(study, asset)
                            : PricedClosureMaps.ofLink(study, Objects.requireNonNull(link)))
                    .orElseThrow(
                            () -> Problem.notFound("The study has no such " + (asset != null ? "asset." : "link.")));
        });
    }
}
