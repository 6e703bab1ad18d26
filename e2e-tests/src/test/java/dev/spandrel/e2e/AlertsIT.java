package dev.spandrel.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.BDDAssertions.then;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.ValidatableResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Alerts from the change that raises them to the person who hears of them, and the trends beside them. */
class AlertsIT extends BrowserFixture {
    private static String flood(double frequency) {
        return "threats: [{id: flood, frequency: " + frequency + "}]";
    }

    private static JsonNode until(LiveStudy study, String route, Predicate<JsonNode> wanted) {
        return await().atMost(Duration.ofSeconds(60))
                .pollInterval(Duration.ofMillis(200))
                .until(() -> study.get(route), wanted);
    }

    /** The active alerts, once the last change has been judged. */
    private static JsonNode active(LiveStudy study) {
        study.results();
        return until(study, "/active-alerts", list -> list.path("revision").asLong() == study.revision())
                .path("alerts");
    }

    private static ValidatableResponse send(LiveStudy study, String method, String route, String body) {
        return study.request().body(body).request(method, study.path(route)).then();
    }

    private static JsonNode tested(LiveStudy study, String destination) {
        send(study, "POST", "/destinations/" + destination + "/test", "").statusCode(202);
        return until(study, "/deliveries", log -> !log.at("/0/state").asText().equals("pending"))
                .get(0);
    }

    @Test
    void anAlertReachesAWebhookAndAMailboxThroughTheirOutage() throws Exception {
        LiveStudy study = load("delivered");
        then(active(study)).isEmpty();
        String secret = send(study, "PUT", "/destinations/hook", "url: " + Receivers.URL + "/hook")
                .statusCode(200)
                .extract()
                .path("secret");
        send(study, "PUT", "/destinations/duty", "to: [duty@roads.example]").statusCode(200);
        send(
                        study,
                        "PUT",
                        "/destinations/chat",
                        "{url: '" + Receivers.URL + "/chat', format: slack, severity: critical}")
                .statusCode(200);
        send(study, "PUT", "/destinations/other", "url: " + Receivers.URL.replace("http:", "https:"))
                .statusCode(400);
        send(study, "PUT", "/destinations/other", "to: [duty@other.example]").statusCode(400);
        platform.as(platform.token("operator", study.id()))
                .get(study.path("/destinations"))
                .then()
                .statusCode(403);
        then(study.get("/destinations").toString()).doesNotContain(secret, "/hook");

        study.change(flood(0.3));
        then(active(study).findValuesAsText("kind")).containsExactly("jump");
        until(
                study,
                "/deliveries",
                log -> log.size() == 2 && log.valueStream().allMatch(entry -> entry.hasNonNull("answer")));
        send(study, "POST", "/active-alerts/1/acknowledge", "note: On my way").statusCode(200);
        try (Receivers receivers = new Receivers()) {
            study.change(flood(4.9));
            then(active(study).at("/0/severity").asText()).isEqualTo("critical");
            study.change(flood(0.1));
            then(active(study)).isEmpty();
            JsonNode log = until(
                    study,
                    "/deliveries",
                    all -> all.findValuesAsText("state").stream().allMatch("delivered"::equals));
            then(log.get(log.size() - 1).path("attempts").asInt()).isGreaterThan(1);
            then(receivers.at("/hook"))
                    .extracting(webhook -> Cli.json(webhook.body()).path("type").asText())
                    .containsExactly("alert.raised", "alert.acknowledged", "alert.worsened", "alert.cleared");
            for (Receivers.Webhook webhook : receivers.at("/hook")) {
                then(webhook.isSignedWith(secret)).isTrue();
            }
            then(receivers.at("/chat")).hasSize(2);
            then(receivers.at("/chat").get(0).body()).contains("49 times the usual", "&lt;img");
            then(receivers.mail.getReceivedMessages()).hasSize(4);
            then(receivers.mail.getReceivedMessages()[0].getSubject())
                    .isEqualTo("[WARNING] page-delivered #1: Risk has jumped");
            then(receivers.mail.getReceivedMessages()[0].getContent().toString())
                    .contains("Mill Bridge", "3 times the usual");

            send(study, "PUT", "/destinations/hook", "url: " + Receivers.URL + "/moved")
                    .statusCode(200);
            then(tested(study, "hook").path("answer").asText()).startsWith("HTTP 307");
            then(receivers.at("/elsewhere")).isEmpty();
            send(study, "PUT", "/destinations/hook", "url: " + Receivers.URL + "/gone")
                    .statusCode(200);
            then(tested(study, "hook").path("state").asText()).isEqualTo("failed");
            then(study.get("/destinations").at("/2/disabled").asBoolean()).isTrue();
        }
    }

    @Test
    void alertsAndTrendsOutlivePruningAndABackup() {
        LiveStudy study = load("kept");
        send(study, "PUT", "/alert-thresholds", "riskFactor: 4").statusCode(200);
        send(study, "PUT", "/destinations/duty", "{to: [duty@roads.example], severity: critical}")
                .statusCode(200);
        for (String change : List.of(flood(0.3), "name: Renamed", flood(0.31))) {
            then(active(study)).isEmpty();
            study.change(change);
        }
        study.change(flood(0.5));
        then(active(study).at("/0/count").asInt()).isEqualTo(2);
        send(study, "POST", "/active-alerts/1/assign", "to: Bo").statusCode(200);
        send(study, "POST", "/active-alerts/1/acknowledge", "").statusCode(200);
        platform.sql("delete from assessment where study = 'page-kept' and revision < 5");
        then(study.get("/trends?asset=depot&points=3").findValuesAsText("revision"))
                .containsExactly("1", "2", "5");
        then(study.get("/trends").findValuesAsText("revision"))
                .startsWith("1", "2")
                .endsWith("5")
                .doesNotContain("3");
        send(study, "GET", "/trends?asset=nowhere", "").statusCode(404);

        List<String> routes =
                List.of("/active-alerts", "/alert-thresholds", "/destinations", "/trends", "/trends?asset=depot");
        List<JsonNode> before = routes.stream().map(study::get).toList();
        byte[] backup = platform.admin().get("/api/backup?study=" + study.id()).asByteArray();
        platform.admin()
                .contentType("application/gzip")
                .body(backup)
                .post("/api/backup?replace=true")
                .then()
                .statusCode(200);
        active(study);
        then(routes.stream().map(study::get).toList()).isEqualTo(before);

        send(study, "DELETE", "/destinations/duty", "").statusCode(204);

        String gauges = platform.as(platform.token("viewer", study.id()))
                .get("/api/metrics")
                .asString();
        then(gauges)
                .contains(
                        "spandrel_study_risk{study=\"page-kept\"} " + LiveStudy.risk(study.results()),
                        "severity=\"warning\"} 1");
        then(gauges.lines().filter(line -> !line.startsWith("#"))).allMatch(line -> line.contains("page-kept"));
        then(Pattern.compile("spandrel_study_\\w+")
                        .matcher(Platform.read(Platform.HOME.resolve("infra/monitoring/grafana.json")))
                        .results())
                .isNotEmpty()
                .allMatch(name -> gauges.contains("\n" + name.group() + "{"));

        send(study, "POST", "/active-alerts/1/clear", "").statusCode(400);
        send(study, "POST", "/active-alerts/1/clear", "note: The new normal").statusCode(200);
        study.change(flood(0.6));
        then(active(study)).isEmpty();
        study.change("roadClosures: [{id: both, links: [mill-bridge, east-bridge]}]");
        then(active(study).at("/0/kind").asText()).isEqualTo("journey-cut");
        then(active(study).at("/0/items").findValuesAsText("id")).contains("crossing");
    }

    @Test
    void theEventStreamAndWatchCarryAnAlertsLifeToThoseWhoAsk() throws Exception {
        LiveStudy study = load("streamed-life");
        active(study);
        String token = platform.adminToken();
        String asking = "?activeAlerts=true";
        try (ServerEvents plain = new ServerEvents(platform, token, study.id(), null);
                ServerEvents full = new ServerEvents(platform, token, study.id(), null, asking)) {
            study.change(flood(0.3));
            active(study);
            send(study, "POST", "/active-alerts/1/acknowledge", "note: Seen").statusCode(200);
            then(platform.cli("watch", study.id(), "--until", "2").ok())
                    .contains("alert #1 active, acknowledged (warning): Risk has jumped", "3 times the usual");
            study.change(flood(0.1));
            List<ServerEvents.Event> steps =
                    await().atMost(Platform.PATIENCE).until(() -> full.of("active-alert"), all -> all.size() == 3);
            then(steps)
                    .extracting(event -> event.data().at("/step/type").asText())
                    .containsExactly("raised", "acknowledged", "cleared");
            then(plain.awaitResults(3).id()).containsOnlyDigits();
            then(plain.of("active-alert")).isEmpty();
            try (ServerEvents resumed =
                    new ServerEvents(platform, token, study.id(), steps.get(0).id(), asking)) {
                await().atMost(Platform.PATIENCE)
                        .until(() -> resumed.of("active-alert").equals(steps.subList(1, 3)));
                then(resumed.of("results")).hasSize(1);
            }
        }
    }

    @Test
    void resultsThatAreBehindRaiseAnAlertUntilTheyCome() {
        LiveStudy study = load("stalled");
        active(study);
        send(study, "PUT", "/alert-thresholds", "behindMinutes: 0.01").statusCode(200);
        platform.signal("STOP", "decision");
        try {
            study.change(flood(0.11));
            until(
                    study,
                    "/active-alerts",
                    list -> list.at("/alerts/0/kind").asText().equals("behind"));
        } finally {
            platform.signal("CONT", "decision");
        }
        then(until(study, "/cleared-alerts", list -> !list.isEmpty())
                        .at("/0/kind")
                        .asText())
                .isEqualTo("behind");
    }

    @Test
    void theDashboardKeepsAnAlertInSightUntilItClears() throws IOException {
        LiveStudy study = load("in-sight");
        active(study);
        send(study, "PUT", "/destinations/hook", "{url: '" + Receivers.URL + "', severity: critical}")
                .statusCode(200);
        Tab tab = open(study, "admin");
        study.change(study.request().queryParam("reason", MARKUP), flood(0.3));
        assertThat(tab.card("Worst alert")).containsText("Risk has jumped");
        tab.show("Alerts");
        tab.press("Acknowledge");
        tab.field("Note").fill("Seen");
        tab.field("Note").press("Enter");
        assertThat(tab.card("Active alerts")).containsText("Acknowledged by admin of");
        assertThat(tab.card("Worst alert")).containsText("acknowledged");
        tab.press("Test hook");
        assertThat(tab.card("Deliveries")).containsText("Failed");
        then(tab.accessibilityFaults()).isEmpty();

        study.change(flood(0.1));
        assertThat(tab.card("Worst alert")).hasCount(0);
        tab.show("Trends");
        assertThat(tab.card("Changes that moved them")).containsText(MARKUP);
        assertThat(tab.card("Risk").locator("sp-chart svg")).isVisible();
        then(tab.accessibilityFaults()).isEmpty();
    }
}
