package dev.spandrel.gateway.api;

import dev.spandrel.contracts.study.Study;
import dev.spandrel.formats.internal.maps.Legend;
import dev.spandrel.formats.internal.maps.MapPicture;
import dev.spandrel.formats.internal.maps.OpenMap;
import dev.spandrel.gateway.Database;
import dev.spandrel.gateway.Problem;
import dev.spandrel.gateway.access.Access;
import dev.spandrel.gateway.storage.MapStore;
import dev.spandrel.gateway.storage.RevisionRow;
import dev.spandrel.gateway.storage.Sections;
import dev.spandrel.gateway.storage.StudyRow;
import dev.spandrel.store.Blob;
import io.smallrye.common.annotation.Blocking;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Arrays;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

@Path("/api/studies")
@Blocking
public class HazardMapResource {
    private static final int MAX_ZOOM = 24;

    private final Access access;
    private final Sections sections;
    private final MapStore maps;
    private final RoutingContext context;

    HazardMapResource(Access access, Sections sections, MapStore maps, RoutingContext context) {
        this.context = context;
        this.access = access;
        this.sections = sections;
        this.maps = maps;
    }

    /**
     * A threat's map or an event's, as a layer to draw.
     *
     * @param bounds west, south, east and north
     * @param tiles the address of its web tiles, with {z}, {x} and {y} to fill in
     */
    record HazardLayer(
            String key,
            @Nullable String threat,
            @Nullable Double returnPeriod,
            @Nullable String event,
            String name,
            @Nullable String unit,
            String description,
            List<Double> bounds,
            List<Legend.Band> legend,
            String tiles) {}

    @GET
    @Path("{id}/hazard-maps")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "The maps of the study's threats and events, each with its bounds, legend and tiles")
    public List<HazardLayer> list(@RestPath String id, @RestQuery @Nullable String revision) {
        return pictures(id, revision).stream()
                .map(picture -> {
                    OpenMap map = picture.map();
                    Envelope box = map.bounds();
                    return new HazardLayer(
                            key(picture),
                            picture.threat(),
                            picture.returnPeriod(),
                            picture.event(),
                            picture.name(),
                            map.unit(),
                            map.description(),
                            List.of(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()),
                            picture.legend().bands(),
                            "/api/studies/" + id + "/hazard-maps/" + key(picture) + "/{z}/{x}/{y}.png"
                                    + (revision == null ? "" : "?revision=" + Numbers.orElse("revision", revision, 0)));
                })
                .toList();
    }

    @GET
    @Path("{id}/hazard-maps/{key}/{z}/{x}/{y}.png")
    @Produces("image/png")
    @Operation(
            summary = "One web Mercator tile of a hazard map, in the colours of its legend",
            description = "A tile that spans over 64 million cells is drawn coarsely.")
    public byte[] tile(
            @RestPath String id,
            @RestPath String key,
            @RestPath int z,
            @RestPath int x,
            @RestPath int y,
            @RestQuery @Nullable String revision) {
        MapPicture picture = pictures(id, revision).stream()
                .filter(each -> key(each).equals(key))
                .findFirst()
                .orElseThrow(() -> Problem.notFound("The study has no such map."));
        if (z < 0 || z > MAX_ZOOM || x < 0 || y < 0 || x >= 1 << z || y >= 1 << z) {
            throw Problem.notFound("There is no such tile.");
        }
        byte[] png = picture.tile(z, x, y);
        // This replaces the no-store of all other routes.
        context.response().putHeader("Cache-Control", "private, max-age=86400");
        return png;
    }

    private List<MapPicture> pictures(String id, @Nullable String revision) {
        access.reader(id);
        Study study = Database.call(() -> {
            long number = Numbers.orElse("revision", revision, StudyRow.get(id).revision);
            return sections.study(id, RevisionRow.get(id, number).head());
        });
        return MapPicture.of(study, maps.library(id));
    }

    /** It changes with whatever changes a tile, so a browser may keep the tiles. */
    private static String key(MapPicture picture) {
        return Blob.json(Arrays.asList(
                        picture.threat(), picture.returnPeriod(), picture.event(), picture.files(), picture.file()))
                .hash()
                .substring(0, 16);
    }
}
