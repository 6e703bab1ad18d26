package dev.spandrel.gateway.access;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.gateway.Problem;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jose4j.http.Get;
import org.jose4j.jwa.AlgorithmConstraints;
import org.jose4j.jwk.HttpsJwks;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.jwt.MalformedClaimException;
import org.jose4j.jwt.consumer.InvalidJwtException;
import org.jose4j.jwt.consumer.JwtConsumer;
import org.jose4j.jwt.consumer.JwtConsumerBuilder;
import org.jose4j.keys.resolvers.HttpsJwksVerificationKeyResolver;
import org.jose4j.lang.InvalidAlgorithmException;
import org.jose4j.lang.UnresolvableKeyException;
import org.jspecify.annotations.Nullable;

/** Accepts the access tokens of an OpenID Connect issuer, if one is set. */
@Singleton
class Issuer {
    private static final Logger LOG = Logger.getLogger(Issuer.class);
    private static final String ROLE = "spandrel_role";
    private static final String STUDIES = "spandrel_studies";

    private final @Nullable String address;
    private final String audience;
    private volatile @Nullable JwtConsumer verifier;

    Issuer(
            @ConfigProperty(name = "spandrel.oidc.issuer") Optional<String> address,
            @ConfigProperty(name = "spandrel.oidc.audience", defaultValue = "spandrel") String audience) {
        this.address = address.orElse(null);
        this.audience = audience;
    }

    /** The holder of an access token, and when that expires. */
    record Holder(Caller caller, Instant expiry) {}

    Optional<Caller> holderOf(String token) {
        return read(token).map(Holder::caller);
    }

    Optional<Holder> read(String token) {
        if (address == null || token.indexOf('.') < 0) {
            return Optional.empty();
        }
        try {
            JwtClaims claims = verifier(address).processToClaims(token);
            String subject = claims.getSubject();
            String name =
                    "oidc:" + Objects.requireNonNullElse(claims.getClaimValueAsString("preferred_username"), subject);
            // No claim means no study: access to all must be granted explicitly.
            List<String> studies = claims.getStringListClaimValue(STUDIES);
            Instant expiry = Instant.ofEpochSecond(claims.getExpirationTime().getValue());
            return Role.named(String.valueOf(claims.getClaimValueAsString(ROLE)))
                    .map(role -> new Holder(
                            new Caller(name, role, studies.contains("*") ? null : studies, subject), expiry));
        } catch (InvalidJwtException | MalformedClaimException e) {
            if (lacksKeys(e)) {
                throw unreachable(e);
            }
            LOG.debug("A token was refused", e);
            return Optional.empty();
        } catch (IOException | UncheckedIOException e) {
            throw unreachable(e);
        }
    }

    /** Whether the issuer's keys could not be fetched or read, which says nothing about the token. */
    private static boolean lacksKeys(Exception refusal) {
        Throwable cause =
                refusal.getCause() instanceof UnresolvableKeyException unresolved ? unresolved.getCause() : null;
        return cause != null && !(cause instanceof InvalidAlgorithmException);
    }

    static Problem unreachable(Exception cause) {
        LOG.warn("The identity provider does not answer: " + Objects.requireNonNullElse(cause.getCause(), cause));
        return unreachable();
    }

    static Problem unreachable() {
        return new Problem(503, "Unavailable", "The identity provider does not answer. Try again shortly.");
    }

    private JwtConsumer verifier(String issuer) throws IOException {
        JwtConsumer known = verifier;
        if (known == null) {
            JsonNode discovery = Json.parse(new Get()
                    .get(issuer.replaceFirst("/$", "") + "/.well-known/openid-configuration")
                    .getBody());
            if (!discovery.path("jwks_uri").isTextual()) {
                throw new IOException("its discovery document has no jwks_uri");
            }
            HttpsJwks keys = new HttpsJwks(discovery.path("jwks_uri").asText());
            keys.setRefreshReprieveThreshold(5000);
            known = new JwtConsumerBuilder()
                    .setExpectedIssuer(issuer)
                    .setExpectedAudience(audience)
                    .setRequireExpirationTime()
                    .setRequireSubject()
                    .setAllowedClockSkewInSeconds(30)
                    .setJwsAlgorithmConstraints(
                            AlgorithmConstraints.ConstraintType.PERMIT,
                            "RS256",
                            "RS384",
                            "RS512",
                            "PS256",
                            "PS384",
                            "PS512",
                            "ES256",
                            "ES384",
                            "ES512",
                            "EdDSA")
                    .setVerificationKeyResolver(new HttpsJwksVerificationKeyResolver(keys))
                    .build();
            verifier = known;
        }
        return known;
    }
}
