package dev.spandrel.gateway.history;

import dev.spandrel.gateway.Database;
import dev.spandrel.gateway.Problem;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where a study stands. Whoever writes anything of a study holds its lock. */
@Entity(name = "study")
public class StudyRow extends PanacheEntityBase {
    public static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,99}");

    @Id
    public String id;

    public String lineage;
    public long revision;
    public @Nullable Instant nextBoundary;
    public long published;
    public @Nullable String release;
    public @Nullable Instant behindSince;
    public Instant sentAt;
    public @Nullable String standingJson;

    public static StudyRow create(String id) {
        StudyRow row = new StudyRow();
        row.id = id;
        row.lineage = UUID.randomUUID().toString();
        row.sentAt = Instant.now();
        row.persistAndFlush();
        return row;
    }

    public static @Nullable StudyRow locked(String id) {
        Database.lock("study/" + id);
        StudyRow row = findById(id);
        if (row != null) {
            // The transaction may have read it before it had the lock.
            getEntityManager().refresh(row);
        }
        return row;
    }

    public static StudyRow get(String id) {
        return required(id, findById(id));
    }

    public static StudyRow required(String id, @Nullable StudyRow row) {
        if (row == null) {
            throw Problem.notFound("There is no study " + id + ".");
        }
        return row;
    }

    public static List<StudyRow> all() {
        return list("order by id");
    }
}
