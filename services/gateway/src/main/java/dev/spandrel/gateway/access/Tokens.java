package dev.spandrel.gateway.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spandrel.contracts.Json;
import dev.spandrel.gateway.Database;
import dev.spandrel.store.Blob;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Makes tokens, and finds whose a token is. Nothing is cached, so revocation and expiry hold at once on every replica. */
@Singleton
public class Tokens {
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final int SHORTEST = 24;

    private final Issuer issuer;
    private final ProviderSessions sessions;

    Tokens(Issuer issuer, ProviderSessions sessions) {
        this.sessions = sessions;
        this.issuer = issuer;
    }

    /** A new token. This is the only time that it is shown. */
    public record Made(String id, String token, @Nullable String expiresAt) {}

    void admitFirstAdmin(
            @Observes StartupEvent event, @ConfigProperty(name = "spandrel.admin-token") Optional<String> first) {
        first.ifPresent(token -> {
            if (token.length() < SHORTEST) {
                throw new IllegalArgumentException(
                        "SPANDREL_ADMIN_TOKEN must have at least " + SHORTEST + " characters");
            }
            add(new Caller("admin", Role.ADMIN, null), token, null);
        });
    }

    Made make(Caller holder, @Nullable Instant expiry) {
        String token = random(32);
        return new Made(add(holder, token, expiry), token, Objects.toString(expiry, null));
    }

    Optional<Caller> holderOf(String token) {
        if (ProviderSessions.isSession(token)) {
            return sessions.holderOf(token);
        }
        Optional<TokenRow> row = Database.call(() -> TokenRow.<TokenRow>find(
                        "hash = ?1 and revokedAt is null and (expiresAt is null or expiresAt > ?2)",
                        hash(token),
                        Instant.now())
                .firstResultOptional());
        return row.map(TokenRow::info)
                .flatMap(info -> Role.named(info.role()).map(role -> new Caller(info.name(), role, info.studies())))
                .or(() -> issuer.holderOf(token));
    }

    private static String add(Caller holder, String token, @Nullable Instant expiry) {
        TokenRow.Info info = new TokenRow.Info(
                random(6),
                holder.name(),
                Json.word(holder.role()),
                holder.studies(),
                Instant.now().toString(),
                null,
                Objects.toString(expiry, null));
        Database.run(() -> TokenRow.addIfNew(info, hash(token)));
        return info.id();
    }

    private static String hash(String token) {
        return Blob.hash(token.getBytes(UTF_8));
    }

    private static String random(int bytes) {
        byte[] random = new byte[bytes];
        RANDOM.nextBytes(random);
        return HexFormat.of().formatHex(random);
    }
}
