package dev.spandrel.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.Signature;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.jwt.JwtClaims;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Who may do what. */
class AccessIT {
    private static final Platform PLATFORM = Platform.shared();
    private static final String THREAT = "{\"threats\": [{\"id\": \"device\", \"frequency\": 0.4}]}";
    private static final String CLOSURE = "{\"network\": {\"links\": [{\"id\": \"quay\", \"closed\": true}]}}";

    @Test
    void everyRouteNeedsATokenForItsStudyAndAViewerCanChangeNothing() {
        LiveStudy study = PLATFORM.load("walked", "whole-chain");
        String viewer = PLATFORM.token("viewer", study.id());
        String stranger = PLATFORM.token("admin", "elsewhere");
        JsonNode paths = Cli.json(PLATFORM.admin().get("/q/openapi?format=json").asString())
                .path("paths");
        assertThat(paths.size()).isGreaterThan(15);
        paths.forEachEntry((route, methods) -> methods.fieldNames().forEachRemaining(method -> {
            String path = route.replace("{id}", study.id()).replaceAll("\\{\\w+}", "1");
            String what = method + " " + route;
            assertThat(PLATFORM.anonymous().request(method, path).statusCode())
                    .as(what)
                    .isEqualTo(401);
            assertThat(PLATFORM.as("wrong").request(method, path).statusCode())
                    .as(what)
                    .isEqualTo(401);
            if (!Set.of("/api/session", "/api/studies", "/api/overview", "/api/metrics")
                    .contains(route)) {
                assertThat(PLATFORM.as(stranger)
                                .body("{}")
                                .request(method, path)
                                .statusCode())
                        .as(what)
                        .isEqualTo(403);
                if (!Set.of("get", "head").contains(method)) {
                    assertThat(PLATFORM.as(viewer)
                                    .body("{}")
                                    .request(method, path)
                                    .statusCode())
                            .as(what)
                            .isEqualTo(403);
                }
            }
        }));
        assertThat(PLATFORM.as(viewer).get("/api/studies").jsonPath().<String>getList("id"))
                .containsExactly(study.id());
        assertThat(PLATFORM.as(viewer).get("/api/overview").jsonPath().<String>getList("id"))
                .containsExactly(study.id());
        PLATFORM.as(viewer).get(study.path("/results")).then().statusCode(200);
        PLATFORM.anonymous().get("/q/metrics").then().statusCode(401);
        PLATFORM.anonymous().get("/q/health/ready").then().statusCode(200);
    }

    @ParameterizedTest
    @CsvSource({"operator, 403, 202", "agency, 202, 403", "admin, 202, 202"})
    void aRoleChangesOnlyItsOwnSections(String role, int threat, int closure) {
        LiveStudy study = PLATFORM.load("of-" + role, "whole-chain");
        String token = PLATFORM.token(role, study.id());
        String whole = Platform.read(Platform.HOME.resolve("examples/whole-chain.yaml"));
        PLATFORM.as(token)
                .body(whole.replace("frequency: 0.05", "frequency: 0.06"))
                .put(study.path(""))
                .then()
                .statusCode(threat);
        PLATFORM.as(token).body(THREAT).patch(study.path("")).then().statusCode(threat);
        PLATFORM.as(token).body(CLOSURE).patch(study.path("")).then().statusCode(closure);
        assertThat(study.get("/revisions").at("/0/cause/author").asText()).isEqualTo(role + " of " + study.id());
    }

    @Test
    void aRevokedTokenStopsAtOnceAndItsStreamEnds() throws Exception {
        LiveStudy study = PLATFORM.load("revoked", "stewart-bridge");
        Cli made = PLATFORM.cli("token", "--name", "Night shift", "--role", "viewer", "--study", study.id());
        String token = made.ok().strip();
        try (ServerEvents stream = new ServerEvents(PLATFORM, token, study.id(), null)) {
            stream.awaitResults(1);
            PLATFORM.cli("token", "--revoke", made.err().strip().replaceFirst(".* ", ""))
                    .ok();
            PLATFORM.as(token).get(study.path("")).then().statusCode(401);
            await().atMost(Platform.PATIENCE).until(stream::hasEnded);
        }
        assertThat(PLATFORM.cli("token", "--list").ok()).contains("Night shift").doesNotContain(token);
        assertThat(Files.getPosixFilePermissions(PLATFORM.data().resolve("admin-token")))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    @Test
    void anExpiredTokenStopsAtOnceAndItsStreamEnds() throws Exception {
        LiveStudy study = PLATFORM.load("expiring", "stewart-bridge");
        Cli made = PLATFORM.cli("token", "--name", "Contractor", "--role", "viewer", "--expires", "90d");
        String token = made.ok().strip();
        String id = made.err().strip().replaceFirst("(?s).* ", "");
        Instant expiry =
                Instant.parse(PLATFORM.admin().get("/api/tokens").path("find { it.id == '%s' }.expiresAt", id));
        assertThat(Duration.between(Instant.now(), expiry).toHours()).isEqualTo(90 * 24 - 1);
        try (ServerEvents stream = new ServerEvents(PLATFORM, token, study.id(), null)) {
            stream.awaitResults(1);
            PLATFORM.sql("update token set expires_at = now() where id = '" + id + "'");
            PLATFORM.as(token).get(study.path("")).then().statusCode(401);
            await().atMost(Platform.PATIENCE).until(stream::hasEnded);
        }
        assertThat(PLATFORM.admin()
                        .body("{name: late, role: viewer, expires: 2020-01-01}")
                        .post("/api/tokens")
                        .asString())
                .contains("expires: must be in the future");
    }

    @Test
    void theCookieAloneCannotChangeAnything() {
        LiveStudy study = PLATFORM.load("cookie", "whole-chain");
        Response signedIn = PLATFORM.admin().post("/api/session");
        assertThat(signedIn.header("Set-Cookie")).contains("HttpOnly", "SameSite=Strict");
        PLATFORM.anonymous()
                .cookies(signedIn.cookies())
                .get(study.path(""))
                .then()
                .statusCode(200);
        PLATFORM.anonymous()
                .cookies(signedIn.cookies())
                .body(THREAT)
                .patch(study.path(""))
                .then()
                .statusCode(403);
        PLATFORM.anonymous()
                .cookies(signedIn.cookies())
                .header("X-Requested-With", "test")
                .body(THREAT)
                .patch(study.path(""))
                .then()
                .statusCode(202);
        assertThat(PLATFORM.anonymous().get("/").header("Content-Security-Policy"))
                .contains("default-src 'self'", "frame-ancestors 'none'");
    }

    @Test
    void anIssuersTokensCarryARoleAndStudies() throws Exception {
        LiveStudy study = PLATFORM.load("issued", "whole-chain");
        PrivateKey key = Outside.SERVER.key.getPrivateKey();
        String token = issued(key, claims -> claims.setClaim("preferred_username", "kim"));
        PLATFORM.as(token).body(THREAT).patch(study.path("")).then().statusCode(202);
        PLATFORM.as(token).body(CLOSURE).patch(study.path("")).then().statusCode(403);
        PLATFORM.as(token).get("/api/studies/demo").then().statusCode(403);
        assertThat(study.get("/revisions").at("/0/cause/author").asText()).isEqualTo("oidc:kim");
        assertThat(study.get("/revisions").at("/0/cause/subject").asText()).isEqualTo("duty-officer");
        PLATFORM.as(issued(key, claims -> claims.setAudience("another-product")))
                .get(study.path(""))
                .then()
                .statusCode(401);
    }

    private static String issued(PrivateKey key, Consumer<JwtClaims> alter) throws Exception {
        JwtClaims claims = new JwtClaims();
        claims.setIssuer(Outside.SERVER.url);
        claims.setAudience("spandrel");
        claims.setSubject("duty-officer");
        claims.setExpirationTimeMinutesInTheFuture(10);
        claims.setClaim("spandrel_role", "agency");
        claims.setStringListClaim("spandrel_studies", "issued");
        alter.accept(claims);
        JsonWebSignature jwt = new JsonWebSignature();
        jwt.setPayload(claims.toJson());
        jwt.setKey(key);
        jwt.setKeyIdHeaderValue("one");
        jwt.setAlgorithmHeaderValue("RS256");
        return jwt.getCompactSerialization();
    }

    @Test
    void signedChangesHaveAnAuthorAndBadOnesBlockNothing() throws Exception {
        LiveStudy study = PLATFORM.load("signed", "whole-chain");
        KeyPair keys = KeyPairGenerator.getInstance("Ed25519").generateKeyPair();
        PLATFORM.admin()
                .body("not a key")
                .put(study.path("/keys/police"))
                .then()
                .statusCode(422);
        PLATFORM.admin()
                .body(Base64.getEncoder().encodeToString(keys.getPublic().getEncoded()))
                .put(study.path("/keys/police"))
                .then()
                .statusCode(204);
        String good = signed(keys, "signed", "1", THREAT);
        for (String record : List.of(
                "not JSON",
                good.replace("\"key\": \"police\"", "\"key\": \"a\\u0000b\""),
                signed(KeyPairGenerator.getInstance("Ed25519").generateKeyPair(), "signed", "2", THREAT),
                signed(keys, "demo", "3", THREAT),
                signed(keys, "signed", "4", CLOSURE),
                good,
                good,
                signed(keys, "signed", "5", THREAT.replace("0.4", "-1")))) {
            Subscriber.publish(PLATFORM, "spandrel.changes", study.id(), record);
        }
        try (Subscriber rejected = new Subscriber(PLATFORM, "spandrel.rejected")) {
            assertThat(rejected.awaitEvents(study.id(), events -> events.size() >= 5).stream()
                            .map(event -> event.path("data").toString()))
                    .satisfiesExactly(
                            text -> assertThat(text).contains("signature"),
                            text -> assertThat(text).contains("signature"),
                            text -> assertThat(text).contains("another study"),
                            text -> assertThat(text).contains("may not change network"),
                            text -> assertThat(text).contains("frequency"));
            assertThat(rejected.awaitEvents("-", events -> !events.isEmpty())
                            .get(0)
                            .at("/data/reason")
                            .asText())
                    .contains("CloudEvent");
        }
        assertThat(study.get("/revisions").findValuesAsText("author")).containsExactly("key:police", "admin");
    }

    private static String signed(KeyPair keys, String study, String id, String change) throws Exception {
        byte[] payload = "{\"study\": \"%s\", \"id\": \"%s\", \"change\": %s}"
                .formatted(study, id, change)
                .getBytes(UTF_8);
        Signature signature = Signature.getInstance("Ed25519");
        signature.initSign(keys.getPrivate());
        signature.update(payload);
        return """
                {"specversion": "1.0", "id": "%s", "source": "/police", "type": "dev.spandrel.changes",
                 "data": {"study": "signed", "key": "police", "payload": "%s", "signature": "%s"}}
                """.formatted(
                        id,
                        Base64.getEncoder().encodeToString(payload),
                        Base64.getEncoder().encodeToString(signature.sign()));
    }
}
