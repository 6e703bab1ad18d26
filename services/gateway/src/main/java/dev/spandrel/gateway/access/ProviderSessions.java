package dev.spandrel.gateway.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.nimbusds.jose.EncryptionMethod;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWEAlgorithm;
import com.nimbusds.jose.JWEHeader;
import com.nimbusds.jose.JWEObject;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.crypto.DirectDecrypter;
import com.nimbusds.jose.crypto.DirectEncrypter;
import dev.spandrel.gateway.Database;
import dev.spandrel.store.Blob;
import jakarta.inject.Singleton;
import java.security.SecureRandom;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import org.jboss.logging.Logger;

/**
 * The sessions of browsers that signed in at the identity provider. They are in the database, so any replica serves
 * and renews them. Each is encrypted with a key from its cookie, so the database alone gives away no token.
 */
@Singleton
class ProviderSessions {
    private static final Logger LOG = Logger.getLogger(ProviderSessions.class);
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final ObjectMapper MAPPER = new ObjectMapper();
    private static final String PREFIX = "session-";
    private static final Pattern COOKIE = Pattern.compile(PREFIX + "[0-9a-f]{64}");
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(4);
    private static final Duration LOOK_AGAIN = Duration.ofMillis(100);

    private final Provider provider;

    ProviderSessions(Provider provider) {
        this.provider = provider;
    }

    static boolean isSession(String token) {
        return COOKIE.matcher(token).matches();
    }

    /** Returns the cookie's value. Sessions that were left for a week are dropped. */
    String open(Grant grant) {
        byte[] key = new byte[32];
        RANDOM.nextBytes(key);
        String cookie = PREFIX + HexFormat.of().formatHex(key);
        Database.run(() -> {
            Database.update("delete from provider_session where renewed_at < now() - interval '7 days'");
            Database.update(
                    "insert into provider_session (hash, sealed) values (?1, ?2)", hash(cookie), seal(grant, cookie));
        });
        return cookie;
    }

    /** As it was last stored, even if it has expired since. */
    Optional<Grant> find(String cookie) {
        return Database.call(() -> Database.select(
                        "select sealed from provider_session where hash = ?1 and renewed_at >= now() - interval '7 days'",
                        hash(cookie)))
                .stream()
                .findFirst()
                .map(text -> unseal((String) text, cookie));
    }

    void end(String cookie) {
        Database.run(() -> Database.update("delete from provider_session where hash = ?1", hash(cookie)));
    }

    /** Renews the session if it is due. Throws a 503 problem if it has expired and the provider does not answer. */
    Optional<Caller> holderOf(String cookie) {
        Instant limit = Instant.now().plus(LONGEST_WAIT);
        Optional<Grant> grant = find(cookie);
        while (provider.isSet() && grant.filter(Grant::needsRenewal).isPresent()) {
            if (claim(cookie)) {
                return renew(cookie).filter(Grant::holds).map(Grant::caller);
            }
            if (grant.get().holds()) {
                break;
            }
            if (Instant.now().isAfter(limit)) {
                throw Issuer.unreachable();
            }
            LockSupport.parkNanos(LOOK_AGAIN.toNanos());
            grant = find(cookie);
        }
        return grant.filter(Grant::holds).map(Grant::caller);
    }

    /** A refresh token may be good for one use, so one request renews. It holds no connection while the provider answers. */
    private static boolean claim(String cookie) {
        return Database.call(() -> Database.update(
                        "update provider_session set renewing_until = now() + interval '30 seconds' where hash = ?1 and renewing_until < now()",
                        hash(cookie)))
                == 1;
    }

    private Optional<Grant> renew(String cookie) {
        // Another request may have renewed it just before the claim.
        Optional<Grant> stored = find(cookie);
        if (stored.filter(Grant::needsRenewal).isEmpty()) {
            release(cookie, 0);
            return stored;
        }
        try {
            Grant renewed = provider.renew(stored.get());
            int kept = Database.call(() -> Database.update(
                    "update provider_session set sealed = ?2, renewed_at = now(), renewing_until = 'epoch' where hash = ?1",
                    hash(cookie),
                    seal(renewed, cookie)));
            return kept == 1 ? Optional.of(renewed) : Optional.empty();
        } catch (SignInFailure failure) {
            LOG.warnf(
                    "The session of %s was not renewed: %s",
                    stored.get().caller().name(), failure.getMessage());
            if (failure.reason() != SignInFailure.Reason.UNAVAILABLE) {
                end(cookie);
                return Optional.empty();
            }
            release(cookie, 1);
            return Optional.of(stored.filter(Grant::holds).orElseThrow(Issuer::unreachable));
        }
    }

    private static void release(String cookie, int afterSeconds) {
        Database.run(() -> Database.update(
                "update provider_session set renewing_until = now() + ?2 * interval '1 second' where hash = ?1",
                hash(cookie),
                afterSeconds));
    }

    private static String hash(String cookie) {
        return Blob.hash(cookie.getBytes(UTF_8));
    }

    private static byte[] key(String cookie) {
        return HexFormat.of().parseHex(cookie.substring(PREFIX.length()));
    }

    private static String seal(Grant grant, String cookie) {
        try {
            JWEObject object = new JWEObject(
                    new JWEHeader(JWEAlgorithm.DIR, EncryptionMethod.A256GCM),
                    new Payload(MAPPER.writeValueAsString(grant)));
            object.encrypt(new DirectEncrypter(key(cookie)));
            return object.serialize();
        } catch (JOSEException | JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Grant unseal(String text, String cookie) {
        try {
            JWEObject object = JWEObject.parse(text);
            object.decrypt(new DirectDecrypter(key(cookie)));
            return MAPPER.readValue(object.getPayload().toString(), Grant.class);
        } catch (JOSEException | ParseException | JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }
}
