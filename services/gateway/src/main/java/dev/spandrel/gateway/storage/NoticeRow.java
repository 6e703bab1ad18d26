package dev.spandrel.gateway.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spandrel.contracts.Json;
import dev.spandrel.gateway.Database;
import dev.spandrel.store.Zlib;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An entry in a study's event stream. Written under the study's lock, so its ids rise in the order of commit. */
@Entity(name = "notice")
public class NoticeRow extends PanacheEntityBase {
    public static final String RESULTS = "results";

    /** These are written under another lock, so their ids are in the order of commit only among themselves. */
    public static final String ACTIVE_ALERT = "active-alert";

    /** From this length on, PostgreSQL would compress the text itself. */
    private static final int LONG = 2000;

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public Long id;

    public String study;
    public String kind;
    public @Nullable String dataJson;
    public byte @Nullable [] zlib;

    public String json() {
        return zlib == null ? Objects.requireNonNull(dataJson) : new String(Zlib.unpack(zlib), UTF_8);
    }

    public static void add(String study, String kind, Object data) {
        String json = Json.write(data);
        if (json.length() < LONG) {
            Database.update("insert into notice (study, kind, data_json) values (?1, ?2, ?3)", study, kind, json);
        } else {
            byte[] bytes = json.getBytes(UTF_8);
            Database.update(
                    "insert into notice (study, kind, zlib) values (?1, ?2, ?3)",
                    study,
                    kind,
                    Zlib.pack(bytes, 0, bytes.length));
        }
    }

    public static void addAll(String study, String kind, List<?> data) {
        Database.insertAll(
                "insert into notice (study, kind, data_json) select ?2, ?3, value",
                data.stream().map(Json::write).toList(),
                study,
                kind);
    }

    /** Those after {@code id}, and the active alerts' steps after {@code stepId}. */
    public static List<NoticeRow> after(String study, long id, long stepId, int count) {
        return find(
                        "study = ?1 and id > ?2 and (kind <> ?3 and id > ?4 or kind = ?3 and id > ?5) order by id",
                        study,
                        Math.min(id, stepId),
                        ACTIVE_ALERT,
                        id,
                        stepId)
                .range(0, count - 1)
                .list();
    }

    /** A new subscriber starts with the latest results. */
    public static long beforeLatestResults(String study) {
        NoticeRow latest = find("study = ?1 and kind = ?2 order by id desc", study, RESULTS)
                .firstResult();
        return latest == null ? 0 : latest.id - 1;
    }
}
