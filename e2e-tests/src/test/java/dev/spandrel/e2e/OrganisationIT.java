package dev.spandrel.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.BDDAssertions.then;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The pages that belong to no study: all studies, and tokens. */
class OrganisationIT extends BrowserFixture {
    @Test
    void theFirstPageFollowsAllStudiesWithTheWorstFirst() throws IOException {
        LiveStudy calm = load("calm");
        LiveStudy flooded = load("flooded");
        String token = platform.admin()
                .body("{name: region, role: viewer, studies: [%s, %s]}".formatted(calm.id(), flooded.id()))
                .post("/api/tokens")
                .path("token");
        Tab tab = open("token=" + token);
        Locator rows = tab.card("Studies").getByRole(AriaRole.LISTITEM);
        Pattern untouched = Pattern.compile("\\$120K.*Unchanged.*No active alert.*Current", Pattern.DOTALL);
        assertThat(rows).hasText(new Pattern[] {untouched, untouched});

        // The trend starts 30 days ago at most, with the risk that held then.
        platform.sql("update trend set millis = millis - 40 * 86400000::bigint where study = '" + flooded.id() + "'");
        flooded.change("{name: '" + MARKUP + "', settings: {currency: EUR}, threats: [{id: flood, frequency: 0.5}]}");
        assertThat(rows.first())
                .hasText(Pattern.compile(
                        "<img.*page-flooded.*€600K.*Up 400%.*(Warning|Critical).*Current\\s+Revision 2",
                        Pattern.DOTALL));
        assertThat(tab.figure("With active alerts")).hasText("1");
        String since = platform.as(token).get("/api/overview").path("[1].trend[0].time");
        then(Duration.between(Instant.parse(since), Instant.now()).toHours()).isEqualTo(30 * 24);
        assertAccessibleAndFitsAPhone(tab);

        rows.first().locator(".alerts a").first().click();
        assertThat(tab.awaitLive(2).page().locator("nav [aria-current=page]")).hasText("Alerts");
        tab.follow("All studies");
        assertThat(rows).hasCount(2);
        assertThat(tab.find(AriaRole.LINK, "Tokens")).hasCount(0);
        // An address of the first release may name a view and no study.
        open("view=tables").awaitLive(1);
    }

    @Test
    void aTokenIsShownOnceAndCanBeRevoked() throws IOException {
        Tab tab = open("token=" + platform.adminToken() + "&view=tokens");
        tab.press("New token");
        tab.field("Name").fill("Winter crew");
        tab.press("Make the token");
        assertThat(tab.find(AriaRole.DIALOG, "Make a token")).containsText("Choose at least one study.");
        tab.field("For").selectOption("all");
        then(tab.accessibilityFaults()).isEmpty();
        tab.press("Make the token");
        String token =
                tab.find(AriaRole.DIALOG, "The new token").locator("code").textContent();
        tab.press("Done");
        Locator row = tab.find(AriaRole.LISTITEM, "Winter crew");
        assertThat(row).hasText(Pattern.compile("Viewer.*All studies.*Active\\s+Until", Pattern.DOTALL));
        then(tab.page().content()).doesNotContain(token);
        platform.as(token).get("/api/session").then().statusCode(200);
        assertAccessibleAndFitsAPhone(tab);

        row.getByRole(AriaRole.BUTTON).click();
        tab.press("Revoke it");
        assertThat(row).containsText("Revoked");
        platform.as(token).get("/api/session").then().statusCode(401);
    }

    private static void assertAccessibleAndFitsAPhone(Tab tab) throws IOException {
        tab.page().setViewportSize(360, 740);
        then(tab.accessibilityFaults()).isEmpty();
        then(tab.page().evaluate("document.documentElement.scrollWidth")).isEqualTo(360);
    }
}
