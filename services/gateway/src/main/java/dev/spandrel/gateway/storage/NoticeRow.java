package dev.spandrel.gateway.storage;

import dev.spandrel.contracts.Json;
import dev.spandrel.gateway.Database;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.util.List;

/** An entry in a study's event stream. Written under the study's lock, so its ids rise in the order of commit. */
@Entity(name = "notice")
public class NoticeRow extends PanacheEntityBase {
    public static final String RESULTS = "results";

    /** These are written under another lock, so their ids are in the order of commit only among themselves. */
    public static final String ACTIVE_ALERT = "active-alert";

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public Long id;

    public String study;
    public String kind;
    public String dataJson;

    public static void add(String study, String kind, Object data) {
        Database.update(
                "insert into notice (study, kind, data_json) values (?1, ?2, ?3)", study, kind, Json.write(data));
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
