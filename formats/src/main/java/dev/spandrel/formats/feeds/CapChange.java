package dev.spandrel.formats.feeds;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.study.CapAlert;
import dev.spandrel.contracts.study.Section;
import dev.spandrel.contracts.study.Study;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;

/** The change that CAP messages make to a study. It also forgets old alerts, so that a feed does not swell the study for ever. */
public final class CapChange {
    static final Duration KEPT_AFTER_EXPIRY = Duration.ofDays(30);

    private CapChange() {}

    public static ObjectNode of(ArrayNode messages, Study study, Instant now) {
        Set<String> incoming = new HashSet<>(messages.findValuesAsText("id"));
        // The feed's own clock counts too, so that replaying old messages forgets none of them.
        Instant latest = messages.findValuesAsText("sent").stream()
                .map(Instant::parse)
                .max(Comparator.naturalOrder())
                .orElse(null);
        if (latest == null) {
            return Json.object();
        }
        Instant horizon = (latest.isBefore(now) ? latest : now).minus(KEPT_AFTER_EXPIRY);
        for (CapAlert alert : study.capAlerts()) {
            boolean over = !alert.infos().isEmpty()
                    && alert.infos().stream()
                            .allMatch(info -> info.validUntil() != null
                                    && info.validUntil().isBefore(horizon));
            if (over && !incoming.contains(alert.id())) {
                ObjectNode item = messages.addObject().put("id", alert.id());
                if (alert.type() == CapAlert.Type.ALERT && alert.references().isEmpty()) {
                    item.put("remove", true);
                } else {
                    // Its references must stay, or what it replaced could stand again.
                    item.putArray("infos");
                }
            }
        }
        return Json.object().set(Section.CAP_ALERTS.key(), messages);
    }
}
