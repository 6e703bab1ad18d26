package dev.spandrel.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.URLDecoder;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jose4j.json.JsonUtil;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.lang.JoseException;

/**
 * The endpoints of an OpenID Connect provider. It checks the client, the redirect address and the PKCE verifier, and
 * takes a code or a refresh token once. Its pages are at localhost, which to a browser is another site than 127.0.0.1.
 */
final class IdentityProvider {
    static final String CLIENT = "dashboard";
    static final String SECRET = "the-clients-secret";

    final String pages;
    final AtomicInteger renewals = new AtomicInteger();
    final AtomicInteger signOuts = new AtomicInteger();
    volatile boolean down;
    volatile int tokenSeconds;
    volatile Consumer<JwtClaims> accessClaims;
    volatile Consumer<JwtClaims> idClaims;

    private final String issuer;
    private final RsaJsonWebKey key;
    private final Map<String, Map<String, String>> codes = new ConcurrentHashMap<>();
    private final Set<String> refreshTokens = ConcurrentHashMap.newKeySet();

    private record Answer(int status, String type, String body) {
        static Answer json(int status, String body) {
            return new Answer(status, "application/json", body);
        }
    }

    IdentityProvider(HttpServer server, String issuer, RsaJsonWebKey key) {
        this.issuer = issuer;
        this.key = key;
        pages = issuer.replace("127.0.0.1", "localhost");
        reset();
        serve(server, "/.well-known/openid-configuration", exchange -> Answer.json(200, """
        {"issuer": "%1$s", "jwks_uri": "%1$s/keys", "token_endpoint": "%1$s/token", "subject_types_supported": ["public"],
         "authorization_endpoint": "%2$s/authorize", "end_session_endpoint": "%2$s/end"}
        """.formatted(issuer, pages)));
        serve(server, "/authorize", this::authorize);
        serve(server, "/token", this::token);
        serve(server, "/end", this::end);
    }

    void reset() {
        down = false;
        tokenSeconds = 600;
        accessClaims = claims -> {};
        idClaims = claims -> {};
        renewals.set(0);
        signOuts.set(0);
    }

    void endAllSessions() {
        refreshTokens.clear();
    }

    private interface Endpoint {
        Answer answer(HttpExchange exchange) throws IOException, JoseException, GeneralSecurityException;
    }

    private void serve(HttpServer server, String path, Endpoint endpoint) {
        server.createContext(path, exchange -> {
            try (exchange) {
                Answer answer = down ? new Answer(502, "text/html", "Bad gateway") : endpoint.answer(exchange);
                exchange.getResponseHeaders().set("Content-Type", answer.type);
                exchange.sendResponseHeaders(answer.status, 0);
                exchange.getResponseBody().write(answer.body.getBytes(UTF_8));
            } catch (JoseException | GeneralSecurityException e) {
                throw new IOException(e);
            }
        });
    }

    private Answer authorize(HttpExchange exchange) {
        Map<String, String> asked = fields(exchange.getRequestURI().getRawQuery());
        if (!asked.entrySet()
                        .containsAll(
                                Map.of("client_id", CLIENT, "response_type", "code", "code_challenge_method", "S256")
                                        .entrySet())
                || !asked.keySet().containsAll(Set.of("state", "nonce"))
                || !asked.get("scope").contains("openid")) {
            return new Answer(400, "text/plain", "Not a request of the code flow with PKCE");
        }
        String code = UUID.randomUUID().toString();
        codes.put(code, asked);
        String back = asked.get("redirect_uri") + "?state=" + asked.get("state");
        return new Answer(
                200,
                "text/html",
                "<a href='%1$s&code=%2$s'>Allow</a> <a href='%1$s&error=access_denied'>Deny</a>".formatted(back, code));
    }

    private Answer token(HttpExchange exchange) throws IOException, JoseException, GeneralSecurityException {
        String client = "Basic " + Base64.getEncoder().encodeToString((CLIENT + ":" + SECRET).getBytes(UTF_8));
        if (!client.equals(exchange.getRequestHeaders().getFirst("Authorization"))) {
            return Answer.json(401, "{\"error\": \"invalid_client\"}");
        }
        Map<String, String> form = fields(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
        Map<String, String> asked = codes.remove(form.getOrDefault("code", ""));
        String challenge = Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString(MessageDigest.getInstance("SHA-256")
                        .digest(form.getOrDefault("code_verifier", "").getBytes(UTF_8)));
        Map<String, String> tokens = new HashMap<>();
        if (asked != null
                && challenge.equals(asked.get("code_challenge"))
                && asked.get("redirect_uri").equals(form.get("redirect_uri"))) {
            tokens.put("id_token", signed(CLIENT, idClaims, Map.of("nonce", asked.get("nonce"))));
        } else if (refreshTokens.remove(form.getOrDefault("refresh_token", ""))) {
            renewals.incrementAndGet();
        } else {
            return Answer.json(400, "{\"error\": \"invalid_grant\"}");
        }
        tokens.put("token_type", "Bearer");
        tokens.put(
                "access_token",
                signed(
                        "spandrel",
                        accessClaims,
                        Map.of(
                                "preferred_username",
                                "kim",
                                "spandrel_role",
                                "agency",
                                "spandrel_studies",
                                List.of("*"))));
        tokens.put("refresh_token", UUID.randomUUID().toString());
        refreshTokens.add(tokens.get("refresh_token"));
        return Answer.json(200, JsonUtil.toJson(tokens));
    }

    private Answer end(HttpExchange exchange) {
        Map<String, String> asked = fields(exchange.getRequestURI().getRawQuery());
        if (asked.containsKey("id_token_hint")) {
            signOuts.incrementAndGet();
        }
        exchange.getResponseHeaders().set("Location", asked.get("post_logout_redirect_uri"));
        return new Answer(303, "text/plain", "");
    }

    private String signed(String audience, Consumer<JwtClaims> alter, Map<String, Object> more) throws JoseException {
        JwtClaims claims = new JwtClaims();
        claims.setIssuer(issuer);
        claims.setAudience(audience);
        claims.setSubject("duty-officer");
        claims.setIssuedAtToNow();
        claims.setClaim("exp", Instant.now().getEpochSecond() + tokenSeconds);
        more.forEach(claims::setClaim);
        alter.accept(claims);
        JsonWebSignature jwt = new JsonWebSignature();
        jwt.setPayload(claims.toJson());
        jwt.setKey(key.getPrivateKey());
        jwt.setKeyIdHeaderValue(key.getKeyId());
        jwt.setAlgorithmHeaderValue("RS256");
        return jwt.getCompactSerialization();
    }

    private static Map<String, String> fields(String query) {
        return Stream.of(query.split("&"))
                .map(field -> field.split("=", 2))
                .collect(Collectors.toMap(field -> field[0], field -> URLDecoder.decode(field[1], UTF_8)));
    }
}
