package dev.spandrel.gateway.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import dev.spandrel.contracts.Json;
import dev.spandrel.gateway.Problem;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.security.PrivateKey;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.lang.JoseException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IssuerTest {
    private static final String DISCOVERY = "/.well-known/openid-configuration";

    private final Map<String, String> pages = new ConcurrentHashMap<>();
    private final Map<String, String> requests = new ConcurrentHashMap<>();
    private HttpServer server;
    private static RsaJsonWebKey key;
    private String url;
    private Issuer issuer;

    @BeforeAll
    static void makeKey() throws JoseException {
        key = RsaJwkGenerator.generateJwk(2048);
        key.setKeyId("one");
    }

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/", exchange -> {
            String page = pages.get(exchange.getRequestURI().getPath());
            requests.put(
                    exchange.getRequestURI().getPath(),
                    new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            exchange.getResponseHeaders().set("Content-Type", "application/json");
            exchange.sendResponseHeaders(page == null ? 502 : 200, 0);
            try (OutputStream out = exchange.getResponseBody()) {
                out.write(String.valueOf(page).getBytes(UTF_8));
            }
        });
        server.start();
        url = "http://127.0.0.1:" + server.getAddress().getPort();

        pages.put(DISCOVERY, "{\"jwks_uri\": \"" + url + "/keys\"}");
        pages.put("/keys", new JsonWebKeySet(key).toJson());
        issuer = new Issuer(Optional.of(url), "spandrel");
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private String token(PrivateKey signer, String keyId, Consumer<JwtClaims> alter) throws JoseException {
        JwtClaims claims = new JwtClaims();
        claims.setIssuer(url);
        claims.setAudience("spandrel");
        claims.setSubject("u-17");
        claims.setClaim("preferred_username", "kim");
        claims.setExpirationTimeMinutesInTheFuture(10);
        claims.setClaim("spandrel_role", "agency");
        claims.setStringListClaim("spandrel_studies", "town");
        alter.accept(claims);
        JsonWebSignature jwt = new JsonWebSignature();
        jwt.setPayload(claims.toJson());
        jwt.setKey(signer);
        jwt.setKeyIdHeaderValue(keyId);
        jwt.setAlgorithmHeaderValue("RS256");
        return jwt.getCompactSerialization();
    }

    private String token(Consumer<JwtClaims> alter) throws JoseException {
        return token(key.getPrivateKey(), "one", alter);
    }

    @Test
    void theCallerHasItsNameAndItsSubject() throws JoseException {
        assertThat(issuer.holderOf(token(claims -> {})))
                .contains(new Caller("oidc:kim", Role.AGENCY, List.of("town"), "u-17"));
    }

    @Test
    void aBadTokenIsNobodys() throws JoseException {
        PrivateKey other = RsaJwkGenerator.generateJwk(2048).getPrivateKey();
        assertThat(List.of(
                        "a.b.c",
                        token(other, "one", claims -> {}),
                        token(other, "unknown", claims -> {}),
                        token(claims -> claims.setExpirationTimeMinutesInTheFuture(-5)),
                        token(claims -> claims.setAudience("another-product")),
                        token(claims -> claims.setIssuer("another-issuer")),
                        token(claims -> claims.unsetClaim("spandrel_role"))))
                .allMatch(token -> issuer.holderOf(token).isEmpty());
    }

    @ParameterizedTest
    @CsvSource({DISCOVERY + ",", DISCOVERY + ",<html>", DISCOVERY + ",{}", "/keys,", "/keys,<html>"})
    void aProviderThatIsDownSaysNothingOfTheToken(String page, String answer) throws JoseException {
        String token = token(claims -> {});
        String sound = answer == null ? pages.remove(page) : pages.put(page, answer);
        assertThatThrownBy(() -> issuer.holderOf(token))
                .isInstanceOfSatisfying(
                        Problem.class, problem -> assertThat(problem.status()).isEqualTo(503));
        pages.put(page, sound);
        assertThat(issuer.holderOf(token)).isPresent();
    }

    @Test
    void aPublicClientSignsInAndWithNoRefreshTokenIsNeverRenewed() throws JoseException, SignInFailure {
        Grant grant = signIn(claims -> {});
        assertThat(requests.get("/token")).contains("client_id=dashboard", "code_verifier=");
        assertThat(grant.caller().name()).isEqualTo("oidc:kim");
        assertThat(grant.holds()).isTrue();
        assertThat(grant.refreshToken()).isNull();
        assertThat(grant.signOutAddress()).isNull();
    }

    @ParameterizedTest
    @CsvSource({"aud, another-client", "iss, another-issuer", "nonce, another-sign-in", "exp,"})
    void anIdTokenMustBeOfThisSignIn(String claim, String value) {
        assertThatThrownBy(() -> signIn(claims -> claims.setClaim(claim, value == null ? 1_000_000L : value)))
                .isInstanceOfSatisfying(
                        SignInFailure.class,
                        failure -> assertThat(failure.reason()).isEqualTo(SignInFailure.Reason.INVALID));
    }

    private Grant signIn(Consumer<JwtClaims> alterIdToken) throws JoseException, SignInFailure {
        Provider.Attempt attempt = Provider.Attempt.fresh();
        String idToken = token(claims -> {
            claims.setAudience("dashboard");
            claims.setIssuedAtToNow();
            claims.setClaim("nonce", attempt.nonce());
            alterIdToken.accept(claims);
        });
        pages.put(DISCOVERY, """
        {"issuer": "%1$s", "jwks_uri": "%1$s/keys", "authorization_endpoint": "%1$s/authorize",
         "token_endpoint": "%1$s/token", "subject_types_supported": ["public"]}
        """.formatted(url));
        pages.put(
                "/token",
                Json.write(Map.of("token_type", "Bearer", "access_token", token(claims -> {}), "id_token", idToken)));
        return new Provider(issuer, Optional.of(url), Optional.of("dashboard"), Optional.empty(), "openid")
                .redeem("code", attempt, "http://127.0.0.1");
    }
}
