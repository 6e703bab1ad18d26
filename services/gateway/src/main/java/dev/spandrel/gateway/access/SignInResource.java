package dev.spandrel.gateway.access;

import dev.spandrel.contracts.Json;
import dev.spandrel.gateway.Problem;
import dev.spandrel.gateway.access.SignInFailure.Reason;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.NewCookie;
import jakarta.ws.rs.core.Response;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Takes a browser to the identity provider and back. These are pages of the dashboard, so they need no token. */
@Path("/auth")
public class SignInResource {
    private static final Logger LOG = Logger.getLogger(SignInResource.class);
    /** The state follows it, so that several tabs can sign in at once. */
    private static final String COOKIE = "spandrel-sign-in-";

    private static final int ATTEMPT_SECONDS = 900;
    /** The part of a dashboard's address after the #, which cannot lead to another site. */
    private static final String PAGE = "[\\w%&=+*.-]{0,1500}";
    /** The nonce, the verifier and the page. */
    private static final Pattern KEPT = Pattern.compile("([\\w-]{43}):([\\w-]{43}):(" + PAGE + ")");

    private final Provider provider;
    private final ProviderSessions sessions;
    private final Optional<String> publicUrl;

    SignInResource(
            Provider provider,
            ProviderSessions sessions,
            @ConfigProperty(name = "spandrel.public-url") Optional<String> publicUrl) {
        this.provider = provider;
        this.sessions = sessions;
        this.publicUrl = publicUrl;
    }

    record Ways(boolean provider) {}

    @GET
    @Path("ways")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(hidden = true)
    public Ways ways() {
        return new Ways(provider.isSet());
    }

    @GET
    @Path("sign-in")
    @Operation(hidden = true)
    public Response start(@RestQuery @Nullable String to, @Context HttpServerRequest request) {
        String page = to != null && to.matches(PAGE) ? to : "";
        Provider.Attempt attempt = Provider.Attempt.fresh();
        try {
            return Response.seeOther(required().signInAddress(attempt, home(request)))
                    .cookie(attemptCookie(attempt.state(), request)
                            .value(String.join(":", attempt.nonce(), attempt.verifier(), page))
                            .maxAge(ATTEMPT_SECONDS)
                            .build())
                    .build();
        } catch (SignInFailure failure) {
            return failed(page, failure).build();
        }
    }

    @GET
    @Path("callback")
    @Operation(hidden = true)
    public Response finish(
            @RestQuery @Nullable String state,
            @RestQuery @Nullable String code,
            @RestQuery @Nullable String error,
            @Context HttpServerRequest request) {
        Cookie cookie = state == null ? null : request.getCookie(COOKIE + state);
        Matcher kept = KEPT.matcher(cookie == null ? "" : cookie.getValue());
        if (state == null || !kept.matches()) {
            return failed("", new SignInFailure(Reason.STALE, "the browser has no cookie for this state"))
                    .build();
        }
        String page = kept.group(3);
        Response.ResponseBuilder answer;
        try {
            if (error != null || code == null || code.isBlank()) {
                throw refusal(error);
            }
            Grant grant =
                    required().redeem(code, new Provider.Attempt(state, kept.group(1), kept.group(2)), home(request));
            answer = back(page)
                    .cookie(SessionResource.cookie(request)
                            .value(sessions.open(grant))
                            .build());
        } catch (SignInFailure failure) {
            answer = failed(page, failure);
        }
        return answer.cookie(attemptCookie(state, request).value("").maxAge(0).build())
                .build();
    }

    private static SignInFailure refusal(@Nullable String error) {
        Reason reason = switch (String.valueOf(error)) {
            case "access_denied", "login_required", "consent_required", "interaction_required" -> Reason.REFUSED;
            case "temporarily_unavailable", "server_error" -> Reason.UNAVAILABLE;
            default -> Reason.INVALID;
        };
        return new SignInFailure(
                reason, "the provider gave no code, and the error " + Json.write(String.valueOf(error)));
    }

    private Provider required() {
        if (!provider.isSet()) {
            throw Problem.notFound("No identity provider is set up. Sign in with a token.");
        }
        return provider;
    }

    /** The provider accepts only the addresses that are registered with it, so a false Host header gains nothing. */
    private String home(HttpServerRequest request) {
        return publicUrl
                .map(url -> url.replaceFirst("/$", ""))
                .orElseGet(() -> (SessionResource.isSecure(request) ? "https://" : "http://") + request.authority());
    }

    /** Lax, as the browser must send it when it comes back from the provider's site. */
    private static NewCookie.Builder attemptCookie(String state, HttpServerRequest request) {
        NewCookie.Builder cookie = new NewCookie.Builder(COOKIE + state);
        cookie.path(Provider.CALLBACK);
        cookie.httpOnly(true).sameSite(NewCookie.SameSite.LAX).secure(SessionResource.isSecure(request));
        return cookie;
    }

    private static Response.ResponseBuilder failed(String page, SignInFailure failure) {
        LOG.warn("A sign-in failed: " + failure.getMessage());
        return back(page + (page.isEmpty() ? "" : "&") + "signIn="
                + failure.reason().name().toLowerCase(Locale.ROOT));
    }

    /** As a plain header the address stays relative, and so is right behind a proxy. */
    private static Response.ResponseBuilder back(String page) {
        return Response.status(Response.Status.SEE_OTHER).header("Location", "/#" + page);
    }
}
