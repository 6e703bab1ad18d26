package dev.spandrel.gateway.storage;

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

/** A study's latest revision and results. Whoever writes anything of a study holds its lock. */
@Entity(name = "study")
public class StudyRow extends PanacheEntityBase {
    public static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,99}");

    private static final Instant LAST_TIME = Instant.parse("9999-12-31T23:59:59Z");

    @Id
    public String id;

    public String lineage;
    public long revision;
    public @Nullable Instant nextBoundary;
    /** The revisions up to this one share their numbers with a deleted study of the same id. */
    public long reusedRevisions;

    public long published;
    public @Nullable String release;
    public @Nullable Instant behindSince;
    public Instant sentAt;

    public static StudyRow create(String id) {
        StudyRow row = new StudyRow();
        row.id = id;
        row.lineage = UUID.randomUUID().toString();
        row.sentAt = Instant.now();
        row.reusedRevisions =
                (Long) Database.select("select coalesce(max(revision), 0) from deleted_study where id = ?1", id)
                        .get(0);
        row.persistAndFlush();
        return row;
    }

    /** What the next result's alerts are found against. A city's is a megabyte, so it is read only on request. */
    public static @Nullable String alertStates(String id) {
        List<?> found = Database.select("select standing_json from study where id = ?1", id);
        return found.isEmpty() ? null : (String) found.get(0);
    }

    public void alertStatesAre(String json) {
        Database.update("update study set standing_json = ?2 where id = ?1", id, json);
    }

    /** Deletes it with its history. The caller holds its lock. */
    public void remove() {
        Database.update(
                "insert into deleted_study values (?1, ?2) on conflict (id) do update set revision = excluded.revision",
                id,
                Math.max(revision, reusedRevisions));
        Database.update("delete from study_map where study = ?1", id);
        delete();
        flush();
    }

    /** The ETag of one of its revisions: the number, made unique if a deleted study had it too. */
    public String tag(long number) {
        return number > reusedRevisions ? String.valueOf(number) : number + "-" + lineage.substring(0, 8);
    }

    /** Sets the moment of its next revision by the clock. A stored study may name a year that PostgreSQL cannot hold. */
    public void nextBoundary(@Nullable Instant time) {
        nextBoundary = time == null || time.isAfter(LAST_TIME) ? null : time;
    }

    public static @Nullable StudyRow locked(String id) {
        Database.lock("study/" + id);
        boolean first = getSession().getStatistics().getEntityCount() == 0;
        StudyRow row = findById(id);
        if (row != null && !first) {
            // The transaction may have read it before it had the lock.
            getEntityManager().refresh(row);
        }
        return row;
    }

    /** As {@link #locked}, but null too if a write holds the lock. */
    public static @Nullable StudyRow lockedIfFree(String id) {
        return Database.tryLock("study/" + id) ? locked(id) : null;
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
