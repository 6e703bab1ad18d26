package dev.spandrel.gateway.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.contracts.study.Asset;
import dev.spandrel.contracts.study.AssetIds;
import dev.spandrel.contracts.study.Link;
import dev.spandrel.contracts.study.Section;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.engines.shared.internal.variants.SensorClosures;
import dev.spandrel.gateway.access.Access;
import dev.spandrel.gateway.results.Results;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Lets a client see a what-if's study without merging the change itself. */
@Path("/api/studies")
@Produces(MediaType.APPLICATION_JSON)
@Blocking
public class InputsResource {
    private final Access access;
    private final Results results;

    InputsResource(Access access, Results results) {
        this.access = access;
        this.results = results;
    }

    /**
     * A study, as far as it is needed to show its results.
     *
     * @param study its document, without the network and the demand, and with the road closure that sensors make
     * @param network a digest of the network, which closing a link does not change
     * @param links null if the client has that network already
     * @param closedLinks the links that have {@code closed: true}
     * @param assetLinks the links of each asset that stands for several, or stands in for a link's own asset
     */
    record Inputs(
            ObjectNode study,
            String network,
            @Nullable List<NamedLink> links,
            List<String> closedLinks,
            Map<String, List<String>> assetLinks) {}

    record NamedLink(String id, @Nullable String name, String kind) {}

    private record SharedLinks(Map<String, List<String>> byAsset) {}

    @GET
    @Path("{id}/inputs")
    @Operation(
            summary = "The study behind some results, with a what-if's change merged in, and its network in brief",
            description =
                    "It has `closedLinks`, the links that share an asset (`assetLinks`) and the digest of the `network`, whose `links` are left out if that is `knownNetwork`.")
    public CompletionStage<Inputs> inputs(
            @RestPath String id, @BeanParam ReadOptions options, @RestQuery @Nullable String knownNetwork) {
        access.reader(id);
        return results.read(
                id,
                options.wanted(),
                options.limit(),
                result -> of(
                        results.study(result),
                        result.inputs().getOrDefault(Section.NETWORK.key(), "none"),
                        knownNetwork));
    }

    /** A network is stored without its closures, so the hash under which it is stored serves as its digest. */
    private static Inputs of(Study study, String network, @Nullable String knownNetwork) {
        List<Link> links = study.network().links();

        return new Inputs(
                SensorClosures.made(study).document().remove(List.of(Section.NETWORK.key(), Section.DEMAND.key())),
                network,
                network.equals(knownNetwork)
                        ? null
                        : links.stream()
                                .map(link -> new NamedLink(link.id(), link.name(), link.kind()))
                                .toList(),
                links.stream().filter(Link::closed).map(Link::id).toList(),
                study.deriveFromTopology(
                                SharedLinks.class,
                                SharedLinks.class,
                                () -> new SharedLinks(assetLinks(study)),
                                Section.ASSET_TYPES,
                                Section.ASSETS)
                        .byAsset());
    }

    private static Map<String, List<String>> assetLinks(Study study) {
        AssetIds ids = AssetIds.of(study);
        Map<String, List<String>> byOwner = new HashMap<>();
        for (Link link : study.network().links()) {
            byOwner.computeIfAbsent(ids.own(Asset.LINK_PREFIX + link.id()), owner -> new ArrayList<>())
                    .add(link.id());
        }
        Map<String, List<String>> shared = new TreeMap<>();
        for (Asset asset : study.assets()) {
            List<String> links = byOwner.getOrDefault(asset.id(), List.of());
            if (links.stream().anyMatch(link -> !asset.id().equals(Asset.LINK_PREFIX + link))) {
                shared.put(asset.id(), links);
            }
        }
        return shared;
    }
}
