package dev.spandrel.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.kafka.common.errors.SaslAuthenticationException;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The platform as docs/operations.md says to deploy it: on an outside Kafka with TLS, accounts and ACLs, and over HTTPS. */
@Tag("slow")
class SecuredIT {
    private static final String RESULTS = "spandrel.decision-assessed";

    @TempDir
    static Path folder;

    private static SecuredKafka kafka;
    private static Platform platform;

    @BeforeAll
    static void start() throws Exception {
        Platform.closeShared();
        kafka = new SecuredKafka(folder);
        platform = new Platform(Platform.HOME.resolve("spandrel"), kafka.environment(), "--no-demo");
    }

    @AfterAll
    static void stop() {
        platform.close();
        kafka.close();
    }

    @Test
    void theListedRightsAreEnough() {
        LiveStudy study = platform.load("guarded", "whole-chain");
        study.results();
        study.change("threats: [{id: ship-impact, frequency: 1}]");
        study.assertEqualsAssess();
        String whatIf = study.request()
                .body(FaultsIT.journey(1))
                .post(study.path("/what-if"))
                .path("whatIf");
        assertThat(study.get("/results?wait=120&whatIf=" + whatIf).path("risk")).hasSize(1);

        Subscriber.publish(kafka.client("agency"), "spandrel.changes", study.id(), "not signed");
        try (Subscriber results = new Subscriber(kafka.client("subscriber"), RESULTS);
                Subscriber alerts = new Subscriber(kafka.client("subscriber"), "spandrel.alerts");
                Subscriber rejected = new Subscriber(kafka.client("agency"), "spandrel.rejected")) {
            results.awaitRevision(study.id(), 2);
            alerts.awaitRevision(study.id(), 2);
            rejected.awaitEvents("-", events -> !events.isEmpty());
        }

        // Its tombstones are ahead of the next study in the outbox, and would stop it if they were refused.
        platform.admin().delete(study.path("")).then().statusCode(204);
        platform.load("guarded-next", "whole-chain").assertEqualsAssess();
        assertThat(platform.data().resolve("run/kafka.pid")).doesNotExist();
    }

    @Test
    void andNoAccountCanDoMore() {
        assertThatThrownBy(() -> new Subscriber(kafka.client("agency"), RESULTS))
                .isInstanceOf(TopicAuthorizationException.class);
        assertThatThrownBy(() -> new Subscriber(kafka.client("stranger"), RESULTS))
                .isInstanceOf(SaslAuthenticationException.class);
        for (String account : List.of("agency", "spandrel-threat")) {
            assertThatThrownBy(() -> Subscriber.publish(kafka.client(account), RESULTS, "guarded", "{}"))
                    .hasRootCauseInstanceOf(TopicAuthorizationException.class);
        }
    }

    @Test
    void aGatewayStartedByHandServesHttps() throws IOException {
        int port = Platform.freePort();
        ProcessBuilder builder = new ProcessBuilder(
                        Platform.jdk("java"),
                        "-XX:TieredStopAtLevel=1",
                        "-jar",
                        Platform.HOME + "/services/gateway/target/quarkus-app/quarkus-run.jar")
                .redirectErrorStream(true)
                .redirectOutput(platform.data().resolve("logs/by-hand.log").toFile());
        builder.environment().putAll(kafka.environment());
        builder.environment()
                .putAll(Map.of(
                        "QUARKUS_MONGODB_CONNECTION_STRING", platform.endpoint("store"),
                        "QUARKUS_DATASOURCE_JDBC_URL", platform.endpoint("postgres"),
                        "QUARKUS_DATASOURCE_USERNAME", "spandrel",
                        "QUARKUS_DATASOURCE_PASSWORD",
                                Platform.read(platform.data().resolve("postgres-password"))
                                        .strip(),
                        "SPANDREL_REPLICA", "by-hand",
                        "QUARKUS_TLS_KEY_STORE_P12_PATH", kafka.keys().toString(),
                        "QUARKUS_TLS_KEY_STORE_P12_PASSWORD", SecuredKafka.PASSWORD,
                        "QUARKUS_HTTP_SSL_PORT", String.valueOf(port),
                        "QUARKUS_HTTP_INSECURE_REQUESTS", "disabled"));
        Process gateway = builder.start();
        try {
            Supplier<RequestSpecification> secure = () -> platform.admin()
                    .baseUri("https://127.0.0.1:" + port)
                    .trustStore(kafka.keys().toFile(), SecuredKafka.PASSWORD);
            await().atMost(Platform.PATIENCE)
                    .ignoreExceptions()
                    .until(() -> secure.get().get("/q/health/ready").statusCode() == 200);
            LiveStudy study = platform.load("encrypted", "whole-chain");
            study.change(secure.get(), FaultsIT.journey(1));
            LiveStudy.assertSameTables(
                    Cli.json(secure.get()
                            .get(study.path("/results?atLeast=2&wait=120"))
                            .asString()),
                    study.assertEqualsAssess());
            assertThat(secure.get()
                            .post("/api/session")
                            .detailedCookie("spandrel-session")
                            .isSecured())
                    .isTrue();
        } finally {
            gateway.destroyForcibly().onExit().join();
        }
    }
}
