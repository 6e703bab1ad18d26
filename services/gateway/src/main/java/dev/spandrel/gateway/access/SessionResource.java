package dev.spandrel.gateway.access;

import dev.spandrel.contracts.Json;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.NewCookie;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

@Path("/api/session")
@Produces(MediaType.APPLICATION_JSON)
public class SessionResource {
    private final Access access;
    private final PageHeaders pages;
    private final ProviderSessions sessions;

    SessionResource(Access access, PageHeaders pages, ProviderSessions sessions) {
        this.sessions = sessions;
        this.access = access;
        this.pages = pages;
    }

    /** The caller, the sections that it may change, and the base map. Null studies means all. */
    record Session(
            String name,
            String role,
            @Nullable List<String> studies,
            List<String> writes,
            PageHeaders.@Nullable Tiles tiles) {}

    @GET
    @Operation(summary = "Who the caller is, and what it may change")
    public Session session() {
        Caller caller = access.caller();
        return new Session(caller.name(), Json.word(caller.role()), caller.studies(), caller.sections(), pages.tiles());
    }

    @POST
    @Operation(summary = "Sign a browser in: sets the bearer token as a cookie that scripts cannot read")
    public Response signIn(@Context HttpServerRequest request) {
        return Response.ok(session())
                .cookie(cookie(request).value(access.token()).build())
                .build();
    }

    @DELETE
    @Operation(summary = "Sign a browser out; `next` is where it then signs out of the identity provider")
    public Response signOut(@Context HttpServerRequest request) {
        Optional<String> next = Optional.empty();
        if (ProviderSessions.isSession(access.token())) {
            next = sessions.find(access.token()).map(Grant::signOutAddress);
            sessions.end(access.token());
        }
        return next.map(address -> Response.ok(Map.of("next", address)))
                .orElseGet(Response::noContent)
                .cookie(cookie(request).value("").maxAge(0).build())
                .build();
    }

    static boolean isSecure(HttpServerRequest request) {
        return request.isSSL() || "https".equals(request.getHeader("X-Forwarded-Proto"));
    }

    static NewCookie.Builder cookie(HttpServerRequest request) {
        NewCookie.Builder cookie = new NewCookie.Builder(Authentication.COOKIE);
        cookie.path("/api");
        cookie.httpOnly(true).sameSite(NewCookie.SameSite.STRICT).secure(isSecure(request));
        return cookie;
    }
}
