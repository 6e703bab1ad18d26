package dev.spandrel.gateway.access;

import dev.spandrel.gateway.Problem;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Finds a request's caller from its bearer token or its session cookie, before its body is read. */
@Singleton
class Authentication implements HttpAuthenticationMechanism {
    static final String COOKIE = "spandrel-session";
    static final String CALLER = "spandrel.caller";
    static final String TOKEN = "spandrel.token";

    private static final Logger LOG = Logger.getLogger(Authentication.class);
    private static final String REFUSAL = "spandrel.refusal";
    private static final String BEARER = "Bearer ";

    private final Tokens tokens;
    private final ProviderSessions sessions;

    Authentication(Tokens tokens, ProviderSessions sessions) {
        this.sessions = sessions;
        this.tokens = tokens;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext context, IdentityProviderManager providers) {
        return Uni.createFrom()
                .completionStage(() -> context.vertx()
                        .executeBlocking(() -> identify(context), false)
                        .toCompletionStage());
    }

    private @Nullable SecurityIdentity identify(RoutingContext context) {
        try {
            String token = token(context.request());
            Caller caller = token == null ? null : holderOf(token, context).orElse(null);
            if (caller == null) {
                return null;
            }
            if (caller.role() == Role.SENSOR && !sendsReadings(context)) {
                throw Problem.forbidden("A sensor's token may only send readings.");
            }
            context.put(CALLER, caller).put(TOKEN, token);
            return QuarkusSecurityIdentity.builder()
                    .setPrincipal(new QuarkusPrincipal(caller.name()))
                    .build();
        } catch (Problem refusal) {
            context.put(REFUSAL, refusal);
        } catch (RuntimeException e) {
            LOG.warn("A token could not be checked: " + e);
            context.put(REFUSAL, Problem.unavailable());
        }
        return null;
    }

    /** Signing out needs no renewal, so it works while the identity provider is down. */
    private Optional<Caller> holderOf(String token, RoutingContext context) {
        boolean signsOut = context.request().method().name().equals("DELETE")
                && context.normalizedPath().equals("/api/session");
        return signsOut && ProviderSessions.isSession(token)
                ? sessions.find(token).map(Grant::caller)
                : tokens.holderOf(token);
    }

    private static boolean sendsReadings(RoutingContext context) {
        return context.request().method().name().equals("POST")
                && context.normalizedPath().matches("/api/studies/[^/;]+/readings");
    }

    private static @Nullable String token(HttpServerRequest request) {
        String header = request.getHeader("Authorization");
        if (header != null) {
            return header.regionMatches(true, 0, BEARER, 0, BEARER.length())
                    ? header.substring(BEARER.length()).strip()
                    : null;
        }
        Cookie cookie = request.getCookie(COOKIE);
        // Another site can have a browser send a cookie, but not this header.
        if (cookie != null && !request.method().name().equals("GET") && request.getHeader("X-Requested-With") == null) {
            throw Problem.forbidden("A request that relies on the session cookie needs an X-Requested-With header.");
        }
        return cookie == null ? null : cookie.getValue();
    }

    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext context) {
        return Uni.createFrom().item(new ChallengeData(401, "WWW-Authenticate", "Bearer"));
    }

    @Override
    public Uni<Boolean> sendChallenge(RoutingContext context) {
        Problem problem = context.get(
                REFUSAL, new Problem(401, "Not signed in", "Send a valid token as Authorization: Bearer TOKEN."));
        if (problem.isTemporary()) {
            context.response().putHeader("Retry-After", Problem.RETRY_SECONDS);
        } else {
            context.response().putHeader("WWW-Authenticate", "Bearer");
        }
        context.response()
                .setStatusCode(problem.status())
                .putHeader("Content-Type", Problem.MEDIA_TYPE)
                .end(problem.body());
        return Uni.createFrom().item(true);
    }
}
