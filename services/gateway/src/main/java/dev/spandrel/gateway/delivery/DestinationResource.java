package dev.spandrel.gateway.delivery;

import dev.spandrel.gateway.Parameters;
import dev.spandrel.gateway.Problem;
import dev.spandrel.gateway.RequestBody;
import dev.spandrel.gateway.access.Access;
import dev.spandrel.gateway.access.Caller;
import dev.spandrel.gateway.storage.StudyRow;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/studies/{id}")
@Produces(MediaType.APPLICATION_JSON)
@Transactional
public class DestinationResource {
    private static final int MOST_DESTINATIONS = 20;
    private static final int MOST_ENTRIES = 1000;

    private final Access access;
    private final AllowedHosts allowed;

    DestinationResource(Access access, DeliverySettings settings) {
        this.access = access;
        this.allowed = AllowedHosts.of(settings);
    }

    /**
     * A destination as it is shown.
     *
     * @param host the rest of a webhook's address is left out, since it is often a secret
     * @param secret only in the answer that makes a webhook
     */
    public record DestinationInfo(
            String name,
            @Nullable String host,
            Destination.Format format,
            List<String> to,
            Severity severity,
            boolean disabled,
            @Nullable String secret) {
        static DestinationInfo of(Destination destination, boolean withSecret) {
            Destination.Target target = destination.target();
            return new DestinationInfo(
                    destination.name(),
                    target.url() == null ? null : AllowedHosts.originOf(target.url()),
                    target.format(),
                    target.to(),
                    target.severity(),
                    destination.disabled(),
                    withSecret && target.url() != null ? destination.secret() : null);
        }
    }

    @GET
    @Path("destinations")
    @Operation(summary = "List where the study's alerts are sent")
    public List<DestinationInfo> destinations(@RestPath String id) {
        access.admin(id);
        return Destinations.of(StudyRow.get(id).id).stream()
                .map(each -> DestinationInfo.of(each, false))
                .toList();
    }

    @PUT
    @Path("destinations/{name}")
    @Operation(summary = "Set a webhook or a list of e-mail addresses. A new webhook's secret is given once")
    public DestinationInfo setDestination(@RestPath String id, @RestPath String name, byte[] body) {
        access.admin(id);
        if (!Destination.NAME.matcher(name).matches()) {
            throw Problem.badRequest("name", "must be up to 60 letters, digits, spaces and . _ -");
        }
        Destination.Target target = RequestBody.bind(body, Destination.Target.class);
        Optional<String> objection = allowed.objectionTo(target);
        if (objection.isPresent()) {
            throw Problem.badRequest(target.url() == null ? "to" : "url", objection.get());
        }
        StudyRow.required(id, StudyRow.locked(id));
        Optional<Destination> known = Destinations.named(id, name);
        if (known.isEmpty() && Destinations.of(id).size() >= MOST_DESTINATIONS) {
            throw Problem.badRequest("name", "a study may have " + MOST_DESTINATIONS + " destinations");
        }
        Optional<String> secret =
                known.filter(each -> each.target().url() != null).map(Destination::secret);
        Destination destination = new Destination(name, target, secret.orElseGet(WebhookSignature::newSecret), false);
        Destinations.put(id, destination);
        return DestinationInfo.of(destination, secret.isEmpty());
    }

    @DELETE
    @Path("destinations/{name}")
    @Operation(summary = "Remove a destination, with its deliveries")
    public void removeDestination(@RestPath String id, @RestPath String name) {
        access.admin(id);
        Destinations.remove(id, required(id, name).name());
    }

    @POST
    @Path("destinations/{name}/test")
    @ResponseStatus(202)
    @Operation(summary = "Send a test, whose outcome is in the log of deliveries")
    public Deliveries.Delivery testDestination(@RestPath String id, @RestPath String name) {
        Caller caller = access.admin(id);
        Deliveries.addFor(required(id, name).name(), 0, Notification.test(id, name, caller.name()));
        return Deliveries.log(id, Long.MAX_VALUE, MOST_ENTRIES).stream()
                .filter(entry -> entry.alert() == null && entry.destination().equals(name))
                .findFirst()
                .orElseThrow();
    }

    @GET
    @Path("deliveries")
    @Operation(summary = "Read the log of deliveries, newest first", description = "100 by default, and 1,000 at most.")
    public List<Deliveries.Delivery> deliveries(
            @RestPath String id, @RestQuery @Nullable String before, @RestQuery @Nullable String limit) {
        access.admin(id);
        return Deliveries.log(
                StudyRow.get(id).id,
                Parameters.whole("before", before, Long.MAX_VALUE),
                Math.min(MOST_ENTRIES, Parameters.whole("limit", limit, 100)));
    }

    private static Destination required(String id, String name) {
        return Destinations.named(StudyRow.get(id).id, name)
                .orElseThrow(() -> Problem.notFound("The study has no destination of that name."));
    }
}
