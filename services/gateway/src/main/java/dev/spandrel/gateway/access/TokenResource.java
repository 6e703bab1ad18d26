package dev.spandrel.gateway.access;

import dev.spandrel.contracts.binding.Checked;
import dev.spandrel.gateway.Problem;
import dev.spandrel.gateway.RequestBody;
import dev.spandrel.gateway.storage.StudyRow;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/api/tokens")
@Produces(MediaType.APPLICATION_JSON)
public class TokenResource {
    /** No colon, which marks the authors that are not tokens. */
    static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N} ._@'-]{0,99}");

    private final Access access;
    private final Tokens tokens;

    TokenResource(Access access, Tokens tokens) {
        this.access = access;
        this.tokens = tokens;
    }

    /** Without studies, the token is for all. Without {@code expires}, it never does. */
    public record Request(
            String name,
            Role role,
            @Nullable List<String> studies,
            @Nullable String expires) implements Checked {
        @Override
        public void check(Objections objections) {
            if (!NAME.matcher(name).matches()) {
                objections.add("name", "must be up to 100 letters, digits, spaces and . _ @ ' -");
            }
            if (studies != null && (studies.isEmpty() || !studies.stream().allMatch(StudyRow.ID.asMatchPredicate()))) {
                objections.add("studies", "must list the ids of studies; leave it out for all");
            }
            if (expires != null) {
                Expiry.check(expires, Instant.now()).ifPresent(fault -> objections.add("expires", fault));
            }
        }
    }

    @POST
    @Operation(
            summary = "Make a token from {name, role, studies, expires}",
            description = "`expires` is a span such as 90d, a day or a time; without it the token never expires.")
    @APIResponse(responseCode = "201", description = "Made")
    public RestResponse<Tokens.Made> make(byte[] body) {
        access.adminOfAll();
        Request request = RequestBody.bind(body, Request.class);
        Instant expiry = request.expires() == null ? null : Expiry.of(request.expires(), Instant.now());
        return RestResponse.status(
                RestResponse.Status.CREATED,
                tokens.make(new Caller(request.name(), request.role(), request.studies()), expiry));
    }

    @GET
    @Transactional
    @Operation(summary = "List the tokens")
    public List<TokenRow.Info> list() {
        access.adminOfAll();
        return TokenRow.<TokenRow>list("order by madeAt").stream()
                .map(TokenRow::info)
                .toList();
    }

    @DELETE
    @Path("{token}")
    @Transactional
    @Operation(summary = "Revoke a token by its id")
    public void revoke(@RestPath String token) {
        access.adminOfAll();
        TokenRow row = TokenRow.<TokenRow>findByIdOptional(token)
                .orElseThrow(() -> Problem.notFound("There is no token with that id."));
        row.revokedAt = Objects.requireNonNullElse(row.revokedAt, Instant.now());
    }
}
