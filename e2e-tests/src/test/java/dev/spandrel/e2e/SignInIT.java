package dev.spandrel.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.BDDAssertions.then;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.Cookie;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Signing in at the identity provider, in a real browser. */
class SignInIT extends BrowserFixture {
    private static final String SIGN_IN = "Sign in with your organisation";
    private static final IdentityProvider PROVIDER = Outside.SERVER.provider;

    @AfterEach
    void mend() {
        PROVIDER.reset();
    }

    @Test
    void returnsToThePageThatWasAskedForAndSignsOutOfBoth() throws IOException {
        LiveStudy study = load("redirect");
        Tab tab = open("study=" + study.id() + "&view=history");
        assertThat(tab.find(AriaRole.LINK, SIGN_IN)).isVisible();
        then(tab.accessibilityFaults()).isEmpty();
        signIn(tab, "Allow").awaitLive(1);
        assertThat(tab.page()).hasURL(platform.url() + "/#study=" + study.id() + "&view=history");
        then(browser.cookies()).singleElement().matches(cookie -> cookie.httpOnly);
        then(platform.sql("select string_agg(sealed, '') from provider_session"))
                .doesNotContain("kim");

        String session = browser.cookies().get(0).value;
        tab.press("oidc:kim ▾");
        tab.page().waitForResponse(platform.url() + "/", () -> tab.press("Sign out"));
        assertThat(tab.find(AriaRole.LINK, SIGN_IN)).isVisible();
        then(PROVIDER.signOuts).hasValue(1);
        then(status(session)).isEqualTo(401);
    }

    @Test
    void aSessionIsRenewedOutlastsAnOutageAndEndsWithTheProviders() {
        PROVIDER.tokenSeconds = 3;
        Tab tab = signIn(open("study=" + load("renewed").id()), "Allow").awaitLive(1);
        String session = browser.cookies().get(0).value;
        // Requests at once must not spend one refresh token twice.
        await().atMost(Platform.PATIENCE).until(() -> {
            then(IntStream.range(0, 4).parallel().map(each -> status(session))).containsOnly(200);
            return PROVIDER.renewals.get() >= 2;
        });

        PROVIDER.down = true;
        assertThat(tab.banner()).containsText("The identity provider does not answer");
        PROVIDER.down = false;
        tab.awaitLive(1);

        PROVIDER.endAllSessions();
        assertThat(tab.page().locator(".sign-in")).containsText("Your sign-in has expired");
        PROVIDER.reset();
        signIn(tab, "Allow").awaitLive(1);
        PROVIDER.down = true;
        platform.anonymous()
                .cookie("spandrel-session", browser.cookies().get(0).value)
                .header("X-Requested-With", "test")
                .delete("/api/session")
                .then()
                .statusCode(200);
    }

    @Test
    void eachFailureIsExplainedAndStartsNoSession() {
        Tab tab = signIn(open("view=tokens"), "Deny");
        assertFailed(tab, "refused the sign-in");

        PROVIDER.accessClaims = claims -> claims.unsetClaim("spandrel_role");
        assertFailed(signIn(tab, "Allow"), "has no role");

        PROVIDER.reset();
        PROVIDER.idClaims = claims -> claims.setClaim("nonce", "of-another-sign-in");
        assertFailed(signIn(tab, "Allow"), "could not be used");

        PROVIDER.reset();
        PROVIDER.down = true;
        tab.follow(SIGN_IN);
        assertFailed(tab, "does not answer");
        assertThat(tab.page()).hasURL(platform.url() + "/#view=tokens");

        PROVIDER.reset();
        tab.follow(SIGN_IN);
        tab.find(AriaRole.LINK, "Allow").waitFor();
        Cookie kept = browser.cookies().get(0);
        browser.addCookies(List.of(new Cookie(kept.name, kept.value.replaceFirst(":[^:]+:", ":" + "x".repeat(43) + ":"))
                .setDomain(kept.domain)
                .setPath(kept.path)));
        tab.follow("Allow");
        assertFailed(tab, "refused the sign-in");

        tab.follow(SIGN_IN);
        tab.find(AriaRole.LINK, "Allow").waitFor();
        browser.clearCookies();
        tab.follow("Allow");
        assertFailed(tab, "began in another browser");
    }

    private void assertFailed(Tab tab, String message) {
        assertThat(tab.page().locator(".sign-in")).containsText(message);
        then(browser.cookies()).isEmpty();
    }

    private static Tab signIn(Tab tab, String answer) {
        tab.follow(SIGN_IN);
        tab.follow(answer);
        return tab;
    }

    private static int status(String session) {
        return platform.anonymous()
                .cookie("spandrel-session", session)
                .get("/api/session")
                .statusCode();
    }
}
