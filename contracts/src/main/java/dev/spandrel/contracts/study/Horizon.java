package dev.spandrel.contracts.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.binding.Faults;
import dev.spandrel.contracts.binding.Place;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The two views of a study at one moment. Tonight's roadworks change today's risk; they are no reason to build. */
public enum Horizon {
    /** All that holds at that moment. Its measures are the responses. */
    TODAY,
    /** Without CAP alerts, sensors' limits, and temporary threats and road closures. It has the other measures. */
    STANDING;

    private static final double SECONDS_A_DAY = 86_400;

    /**
     * The study as this view has it, with its road closures made. A temporary change to the study leaves the standing
     * view's sections as they were, so the work that was done for them still serves.
     */
    public Study of(Study study, Instant at) {
        Map<Section, Part> parts = new EnumMap<>(Section.class);
        for (Section section : Section.values()) {
            parts.put(section, study.part(section));
        }
        parts.put(Section.NETWORK, closing(study.part(Section.NETWORK), closedLinks(study, at)));
        parts.remove(Section.ROAD_CLOSURES);
        parts.put(Section.MEASURES, measures(study, at));
        // Only the states that have an effect, so that a sensor which falls silent redoes no work.
        parts.put(
                Section.SENSOR_STATES,
                this == TODAY ? PassedLimits.statesIn(study) : Part.absent(Section.SENSOR_STATES));
        if (this == STANDING) {
            parts.remove(Section.CAP_ALERTS);
            parts.remove(Section.CAP_RULES);
            ArrayNode removals = Json.array();
            threatsLeftOut(study, at)
                    .forEach(id -> removals.addObject().put("id", id).put("remove", true));
            parts.put(Section.THREATS, edited(study.part(Section.THREATS), removals));
        }
        return new Study(study.name(), parts).withMaps(study.maps());
    }

    /** The moment from which something counts as temporary; none if it never does. */
    static @Nullable Instant temporaryFrom(Timed item, Settings settings) {
        Instant until = item.validUntil();
        if (until == null) {
            return null;
        }
        Instant earliest = until.minusSeconds(Math.round(settings.temporaryDays() * SECONDS_A_DAY));
        Instant from = item.validFrom();
        if (from == null) {
            return earliest;
        }
        return from.isBefore(earliest) ? null : Instant.MIN;
    }

    private boolean leavesOut(Timed item, Study study, Instant at) {
        Instant temporary = temporaryFrom(item, study.settings());
        return this == STANDING && temporary != null && !at.isBefore(temporary);
    }

    Set<String> threatsLeftOut(Study study, Instant at) {
        return study.listedThreats().stream()
                .filter(threat -> leavesOut(threat, study, at))
                .map(Threat::id)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Those that road closures close. */
    Set<String> closedLinks(Study study, Instant at) {
        return study.roadClosures().stream()
                .filter(closure -> closure.validAt(at) && !leavesOut(closure, study, at))
                .flatMap(closure -> closure.links().stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static Part closing(Part network, Set<String> links) {
        ObjectNode change = Json.object();
        links.forEach(id ->
                change.withArrayProperty("links").addObject().put("id", id).put("closed", true));
        return edited(network, change);
    }

    private Part measures(Study study, Instant at) {
        ArrayNode edits = Json.array();
        int kept = 0;
        for (Measure measure : study.measures()) {
            ObjectNode change = measure.change();
            if (measure.isResponse() != (this == TODAY)) {
                edits.addObject().put("id", measure.id()).put("remove", true);
                continue;
            }
            kept++;
            ObjectNode judged = change == null ? null : new MeasureChange(study, change).asJudged(this, at);
            if (judged != null && !judged.equals(change)) {
                edits.addObject().put("id", measure.id()).set("change", judged);
            }
        }
        return kept == 0 ? Part.absent(Section.MEASURES) : edited(study.part(Section.MEASURES), edits);
    }

    private static Part edited(Part part, JsonNode change) {
        if (change.isEmpty()) {
            return part;
        }
        Faults faults = new Faults();
        Part edited = part.variant(Place.root(change), faults);
        faults.throwIfAny();
        return edited;
    }

    /** Names the measures whose changes would alter the prices that they are judged by. Both views ignore that. */
    public static List<String> warnings(Study study) {
        List<String> warnings = new ArrayList<>();
        for (Measure measure : study.measures()) {
            ObjectNode change = measure.change();
            List<String> prices = change == null ? List.of() : new MeasureChange(study, change).prices();
            if (!prices.isEmpty()) {
                warnings.add("measure " + measure.id() + ": its change to " + String.join(" and ", prices)
                        + " is left out, as a measure cannot alter the prices that it is judged by");
            }
        }
        return warnings;
    }
}
