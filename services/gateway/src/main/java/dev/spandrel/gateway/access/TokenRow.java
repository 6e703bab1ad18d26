package dev.spandrel.gateway.access;

import dev.spandrel.contracts.Json;
import dev.spandrel.gateway.Database;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A token, of which only the hash is kept. Tokens are long and random, so a plain hash is enough. */
@Entity(name = "token")
public class TokenRow extends PanacheEntityBase {
    @Id
    public String id;

    public String name;
    public String hash;
    public String role;
    public @Nullable String studiesJson;
    public Instant madeAt;
    public @Nullable Instant revokedAt;
    public @Nullable Instant expiresAt;

    /** A token as an admin sees it. */
    public record Info(
            String id,
            String name,
            String role,
            @Nullable List<String> studies,
            String madeAt,
            @Nullable String revokedAt,
            @Nullable String expiresAt) {}

    public Info info() {
        List<String> studies = studiesJson == null ? null : List.of(Json.read(studiesJson, String[].class));
        return new Info(
                id,
                name,
                role,
                studies,
                madeAt.toString(),
                Objects.toString(revokedAt, null),
                Objects.toString(expiresAt, null));
    }

    /** Does nothing if the token is known, so one that was revoked stays so. */
    public static void addIfNew(Info info, String hash) {
        Database.lock("tokens");
        if (count("hash = ?1 or id = ?2", hash, info.id()) == 0) {
            TokenRow row = new TokenRow();
            row.id = info.id();
            row.name = info.name();
            row.hash = hash;
            row.role = info.role();
            row.studiesJson = info.studies() == null ? null : Json.write(info.studies());
            row.madeAt = Instant.parse(info.madeAt());
            row.revokedAt = info.revokedAt() == null ? null : Instant.parse(info.revokedAt());
            row.expiresAt = info.expiresAt() == null ? null : Instant.parse(info.expiresAt());
            row.persist();
        }
    }
}
