package dev.spandrel.gateway.overview;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.Memo;
import dev.spandrel.contracts.study.Section;
import dev.spandrel.gateway.Database;
import dev.spandrel.gateway.access.Access;
import dev.spandrel.gateway.access.Caller;
import dev.spandrel.gateway.alerts.ActiveAlert;
import dev.spandrel.gateway.alerts.AlertStore;
import dev.spandrel.gateway.delivery.Severity;
import dev.spandrel.gateway.live.Status;
import dev.spandrel.gateway.live.StatusTracker;
import dev.spandrel.gateway.storage.RevisionHeader;
import dev.spandrel.gateway.storage.Sections;
import dev.spandrel.gateway.storage.StudyRow;
import dev.spandrel.gateway.trends.TrendStore;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** It reads only PostgreSQL, with four queries however many studies there are, and one more for each that is behind. */
@Path("/api/overview")
public class OverviewResource {
    private static final String DEFAULT_CURRENCY = "USD";
    private static final Duration TREND = Duration.ofDays(30);

    private final Access access;
    private final StatusTracker tracker;
    private final Sections sections;
    /** By the hash of the settings. */
    private final Memo<String, String> currencies = Memo.ofSize(10_000);

    OverviewResource(Access access, StatusTracker tracker, Sections sections) {
        this.access = access;
        this.tracker = tracker;
        this.sections = sections;
    }

    /**
     * One study at a glance.
     *
     * @param current whether the figures and the alerts are those of its latest revision
     * @param risk a year, as things are today; null before the first results
     */
    record StudyOverview(
            String id,
            String name,
            String currency,
            boolean current,
            Status status,
            @Nullable Double risk,
            @Nullable Double placeholderShare,
            List<TrendStore.RiskPoint> trend,
            List<AlertHeadline> alerts) {}

    /** An active alert, with the name of the worst of its {@code count} items. */
    record AlertHeadline(
            long number, Severity severity, String title, String subject, int count, boolean acknowledged) {
        static AlertHeadline of(ActiveAlert alert) {
            String subject = alert.items().isEmpty() ? "" : alert.items().get(0).name();
            return new AlertHeadline(
                    alert.number(),
                    alert.severity(),
                    alert.title(),
                    subject,
                    alert.count(),
                    alert.acknowledged() != null);
        }
    }

    private record Head(StudyRow row, RevisionHeader header, long judged) {}

    @GET
    @Transactional
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(
            summary =
                    "The token's studies, each with its risk, its trend over 30 days, its active alerts and its status")
    public List<StudyOverview> overview() {
        List<Head> heads = heads(access.caller());
        List<String> ids = heads.stream().map(head -> head.row.id).toList();
        Instant now = Instant.now();
        Map<String, List<TrendStore.RiskPoint>> trends = TrendStore.risks(ids, now.minus(TREND), now);
        Map<String, Map<String, Double>> latest = TrendStore.latestOfStudies(ids);
        Map<String, List<ActiveAlert>> alerts = AlertStore.active(ids);
        return heads.stream()
                .map(head -> {
                    String id = head.row.id;
                    Map<String, Double> figures = latest.getOrDefault(id, Map.of());
                    return new StudyOverview(
                            id,
                            head.header.name(),
                            currency(head),
                            head.judged == head.row.revision,
                            tracker.status(head.row),
                            figures.get("total"),
                            figures.get("placeholderShare"),
                            trends.getOrDefault(id, List.of()),
                            alerts.getOrDefault(id, List.of()).stream()
                                    .map(AlertHeadline::of)
                                    .toList());
                })
                .toList();
    }

    /** Only the columns that a status needs, as a whole row may have a megabyte. */
    private static List<Head> heads(Caller caller) {
        List<Head> heads = new ArrayList<>();
        for (Object found : Database.select("""
        select s.id, s.lineage, s.revision, s.published, s.behind_since, r.head_json, coalesce(w.revision, 0)
        from study s join revision r on r.study = s.id and r.number = s.revision left join watch w on w.study = s.id
        order by s.id
        """)) {
            Object[] cells = (Object[]) found;
            if (caller.sees((String) cells[0])) {
                StudyRow row = new StudyRow();
                row.id = (String) cells[0];
                row.lineage = (String) cells[1];
                row.revision = (Long) cells[2];
                row.published = (Long) cells[3];
                row.behindSince = cells[4] == null ? null : Instant.from((TemporalAccessor) cells[4]);
                heads.add(new Head(row, Json.read((String) cells[5], RevisionHeader.class), (Long) cells[6]));
            }
        }
        return heads;
    }

    private String currency(Head head) {
        String hash = head.header.inputs().get(Section.SETTINGS.key());
        return hash == null
                ? DEFAULT_CURRENCY
                : currencies.get(
                        hash,
                        () -> sections.blob(head.row.id, hash)
                                .read(JsonNode.class)
                                .path("currency")
                                .asText(DEFAULT_CURRENCY));
    }
}
