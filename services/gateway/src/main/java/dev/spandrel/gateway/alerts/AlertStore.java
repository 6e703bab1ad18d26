package dev.spandrel.gateway.alerts;

import dev.spandrel.contracts.Json;
import dev.spandrel.gateway.Database;
import dev.spandrel.gateway.Problem;
import dev.spandrel.gateway.delivery.Deliveries;
import dev.spandrel.gateway.delivery.Notification;
import dev.spandrel.gateway.storage.NoticeRow;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The stored alerts. Call it in a transaction, which holds the study's {@link Watch} lock if it writes. */
public final class AlertStore {
    private AlertStore() {}

    static List<ActiveAlert> active(String study) {
        return read("and not cleared", study).stream()
                .sorted(ActiveAlert.WORST_FIRST)
                .toList();
    }

    /** By study, the worst first. */
    public static Map<String, List<ActiveAlert>> active(List<String> studies) {
        return Database.select(
                        "select data_json from active_alert where not cleared and study in (select json_array_elements_text(cast(?1 as json)))",
                        Json.write(studies))
                .stream()
                .map(json -> Json.read((String) json, ActiveAlert.class))
                .sorted(ActiveAlert.WORST_FIRST)
                .collect(Collectors.groupingBy(ActiveAlert::study));
    }

    static List<ActiveAlert> cleared(String study, long before, long limit) {
        return read("and cleared and number < ?2 order by number desc limit ?3", study, before, limit);
    }

    public static List<ActiveAlert> after(String study, long number, int limit) {
        return read("and number > ?2 order by number limit ?3", study, number, limit);
    }

    static ActiveAlert numbered(String study, long number) {
        return read("and number = ?2", study, number).stream()
                .findFirst()
                .orElseThrow(() -> Problem.notFound("The study has no alert " + number + "."));
    }

    /** Raises, updates or clears the alert of each of these kinds, so that it has these items. */
    static void reconcile(String study, Map<AlertKind, List<AlertItem>> items, ActiveAlert.AlertStep occasion) {
        Map<AlertKind, ActiveAlert> active = new EnumMap<>(AlertKind.class);
        active(study).forEach(alert -> active.put(alert.kind(), alert));
        items.forEach((kind, now) -> {
            ActiveAlert known = active.get(kind);
            if (known != null) {
                update(known, known.next(now, occasion));
            } else if (!now.isEmpty()) {
                long number = (Long)
                        Database.select("select coalesce(max(number), 0) + 1 from active_alert where study = ?1", study)
                                .get(0);
                ActiveAlert raised = ActiveAlert.raised(study, number, kind, now, occasion);
                put(raised);
                announce(raised);
            }
        });
    }

    static ActiveAlert update(ActiveAlert before, ActiveAlert after) {
        if (!after.equals(before)) {
            put(after);
        }
        if (!after.history().equals(before.history())) {
            announce(after);
        }
        return after;
    }

    public static void put(ActiveAlert alert) {
        Database.update(
                """
                insert into active_alert values (?1, ?2, ?3, ?4, ?5)
                on conflict (study, number) do update set cleared = excluded.cleared, data_json = excluded.data_json
                """,
                alert.study(),
                alert.number(),
                Json.word(alert.kind()),
                alert.cleared() != null,
                Json.write(alert));
    }

    /** By its peak, so that whoever heard of an alert hears of its end. */
    private static void announce(ActiveAlert alert) {
        Notification message = AlertMessage.of(alert);
        Deliveries.add(alert.number(), alert.peak(), message);
        NoticeRow.add(alert.study(), NoticeRow.ACTIVE_ALERT, message.data());
    }

    private static List<ActiveAlert> read(String condition, Object... parameters) {
        return Database.select("select data_json from active_alert where study = ?1 " + condition, parameters).stream()
                .map(json -> Json.read((String) json, ActiveAlert.class))
                .toList();
    }
}
