package dev.spandrel.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.lang.JoseException;

/** A local server that plays the outside world: an OpenID Connect issuer, and an agency's feed. */
final class Outside {
    static final Outside SERVER = new Outside();

    final Map<String, String> pages = new ConcurrentHashMap<>();
    final RsaJsonWebKey key;
    final String url;
    final IdentityProvider provider;

    private Outside() {
        try {
            key = RsaJwkGenerator.generateJwk(2048);
            key.setKeyId("one");
            HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
            url = "http://127.0.0.1:" + server.getAddress().getPort();
            server.createContext("/", exchange -> {
                String page = pages.get(exchange.getRequestURI().getPath());
                exchange.sendResponseHeaders(page == null ? 404 : 200, 0);
                try (OutputStream out = exchange.getResponseBody()) {
                    out.write(String.valueOf(page).getBytes(UTF_8));
                }
            });
            provider = new IdentityProvider(server, url, key);
            server.start();
        } catch (IOException | JoseException e) {
            throw new IllegalStateException(e);
        }

        pages.put("/keys", new JsonWebKeySet(key).toJson());
    }

    Map<String, String> settings() {
        return Map.of(
                "SPANDREL_OIDC_ISSUER",
                url,
                "SPANDREL_OIDC_CLIENT_ID",
                IdentityProvider.CLIENT,
                "SPANDREL_OIDC_CLIENT_SECRET",
                IdentityProvider.SECRET,
                "SPANDREL_FEEDS_WEATHER_URL",
                url + "/feed",
                "SPANDREL_FEEDS_WEATHER_STUDY",
                "polled",
                "SPANDREL_FEEDS_WEATHER_EVERY",
                "2s",
                "SPANDREL_FEEDS_GAUGE_URL",
                url + "/gauge",
                "SPANDREL_FEEDS_GAUGE_STUDY",
                "polled-gauge",
                "SPANDREL_FEEDS_GAUGE_EVERY",
                "2s",
                "SPANDREL_FEEDS_GAUGE_READINGS",
                "true");
    }
}
