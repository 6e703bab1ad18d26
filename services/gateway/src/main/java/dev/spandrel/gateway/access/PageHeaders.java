package dev.spandrel.gateway.access;

import io.quarkus.vertx.http.runtime.filters.Filters;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** The headers that confine every page, and the one outside address that a page may use: that of the base map. */
@Singleton
class PageHeaders {
    private static final Pattern ORIGIN = Pattern.compile("(https?://[A-Za-z0-9.:{}\\[\\]-]+)/.*");

    private final @Nullable Tiles tiles;

    /** A base map's address, with {z}, {x} and {y} in it, and its credit. */
    record Tiles(String url, String attribution) {}

    PageHeaders(
            @ConfigProperty(name = "spandrel.tiles.url") Optional<String> url,
            @ConfigProperty(name = "spandrel.tiles.attribution") Optional<String> attribution) {
        tiles = url.map(address -> new Tiles(address, attribution.orElse(""))).orElse(null);
    }

    @Nullable
    Tiles tiles() {
        return tiles;
    }

    void confine(@Observes Filters filters) {
        String policy = "default-src 'self'; img-src 'self' data: blob:" + tileOrigin()
                + "; style-src 'self' 'unsafe-inline'; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";
        filters.register(
                context -> {
                    context.response()
                            .putHeader("Content-Security-Policy", policy)
                            .putHeader("X-Content-Type-Options", "nosniff")
                            .putHeader("Referrer-Policy", "strict-origin")
                            .putHeader(
                                    "Cache-Control",
                                    context.normalizedPath().startsWith("/api/")
                                                    || context.normalizedPath().startsWith("/auth/")
                                            ? "no-store"
                                            : "no-cache");
                    context.next();
                },
                1000);
    }

    private String tileOrigin() {
        if (tiles == null) {
            return "";
        }
        Matcher origin = ORIGIN.matcher(tiles.url());
        if (!origin.matches()) {
            throw new IllegalArgumentException(
                    "SPANDREL_TILES_URL must be an http or https address with {z}, {x} and {y} in its path");
        }
        return " " + origin.group(1).replace("{s}", "*");
    }
}
