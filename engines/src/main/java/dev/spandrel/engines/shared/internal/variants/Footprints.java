package dev.spandrel.engines.shared.internal.variants;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.study.Section;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.contracts.study.Threat;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds the assets whose scenarios a change may alter, whichever of the other changes come with it. It reads the
 * changes and applies none. A footprint may be too large, which costs variants, but never too small.
 */
final class Footprints {
    private static final String[] STUDY_WIDE = {
        "settings",
        "network",
        "journeys",
        "demand",
        "threats",
        "policies",
        "observations",
        "sensors",
        "sensorStates",
        "dailyMaxima"
    };
    private static final List<String> CLOSURE_FIELDS = List.of("closedDays", "probability", "limitState");

    private final Memberships memberships;
    private final boolean sharedAttraction;
    private final List<Event> events = new ArrayList<>();

    /** A threat that ties its assets to each other: it strikes them together, or chooses among them. Null stands for any method, and for any asset. */
    private record Event(@Nullable String method, @Nullable Set<String> reach) {}

    Footprints(Study study, List<JsonNode> changes) {
        memberships = new Memberships(study, changes);
        List<JsonNode> threatEdits = new ArrayList<>();
        changes.forEach(change -> change.path("threats").forEach(threatEdits::add));
        sharedAttraction =
                study.threats().stream().anyMatch(threat -> !threat.intent().isEmpty() && !threat.together())
                        || threatEdits.stream().anyMatch(edit -> Edits.hasAny(edit, "intent", "together"));
        boolean trips = !study.journeys().isEmpty()
                || !study.demand().rows().isEmpty()
                || changes.stream().anyMatch(change -> Edits.hasAny(change, "journeys", "demand"));
        if (threatEdits.stream()
                .anyMatch(edit -> (trips && Edits.hasAny(edit, "together", "maps")) || edit.has("adaptive"))) {
            events.add(new Event(null, null));
        }
        for (Threat threat : study.threats()) {
            if ((trips && threat.together()) || threat.adaptive() > 0) {
                boolean redirected = threatEdits.stream()
                        .anyMatch(edit ->
                                Edits.id(edit).equals(threat.id()) && Edits.hasAny(edit, "appliesTo", "method"));
                events.add(
                        redirected
                                ? new Event(null, null)
                                : new Event(threat.methodOrId(), memberships.selectedBy(threat.appliesTo())));
            }
        }
    }

    /** The ids of the assets, and tokens for the other items that it names; null if it may alter any asset. */
    @Nullable
    Set<String> of(JsonNode change) {
        if (Edits.hasAny(change, STUDY_WIDE)) {
            return null;
        }
        Set<String> footprint = new HashSet<>();
        boolean bounded = add(change, Section.ASSETS, memberships::named, footprint)
                && add(change, Section.ASSET_TYPES, memberships::ofType, footprint)
                && add(change, Section.STRUCTURES, id -> memberships.naming("structure", id), footprint)
                && add(change, Section.LIMIT_STATES, id -> memberships.naming("limitState", id), footprint);
        return bounded ? footprint : null;
    }

    private boolean add(
            JsonNode change, Section section, Function<String, @Nullable Set<String>> members, Set<String> footprint) {
        JsonNode items = change.path(section.key());
        if (Edits.replaces(items)) {
            return false;
        }
        boolean ofAssets = section == Section.ASSETS || section == Section.ASSET_TYPES;
        for (JsonNode item : items) {
            Set<String> assets = members.apply(Edits.id(item));
            boolean moves = section == Section.ASSETS
                    ? memberships.moves(item)
                    : ofAssets && Edits.hasAny(item, "location", "links", "adjacentMetres");
            boolean attracts = moves || (ofAssets && Edits.hasAny(item, "impact", "rates", "metres", "squareMetres"));
            // Attractiveness may be scaled to sum 1, so that one asset's gain is every other's loss.
            if (assets == null || (attracts && sharedAttraction) || (moves && memberships.mayStandIn(item))) {
                return false;
            }
            footprint.addAll(assets);
            if (section != Section.ASSETS) {
                footprint.add(Edits.token(section.key(), item));
            }
            for (Event event : events) {
                if ((attracts || !ofAssets || altersClosures(item, event.method()))
                        && !join(event, assets, footprint)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Each asset's share of an event's disruption, or of the attacks, depends on all of them. */
    private static boolean join(Event event, Set<String> assets, Set<String> footprint) {
        Set<String> reach = event.reach();
        if (reach == null) {
            return assets.isEmpty();
        }
        if (assets.stream().anyMatch(reach::contains)) {
            footprint.addAll(reach);
        }
        return true;
    }

    /** Whether an edit may alter the chance that an event closes the asset's links, or for how long. */
    private static boolean altersClosures(JsonNode asset, @Nullable String method) {
        for (String field : List.of("protection", "susceptibility", "fragility")) {
            JsonNode byMethod = asset.path(field);
            if (byMethod.isNull() || (method == null ? byMethod.isObject() : byMethod.has(method))) {
                return true;
            }
        }
        return Edits.hasAny(asset, "structure", "nbi", "condition")
                || altersDays(asset.path("damage"))
                || altersDays(asset.path("collapse"))
                || altersDays(asset.path("byLevel"));
    }

    private static boolean altersDays(JsonNode losses) {
        boolean alters = losses.isNull() || CLOSURE_FIELDS.stream().anyMatch(losses::has);
        for (JsonNode inner : losses) {
            alters |= altersDays(inner);
        }
        return alters;
    }
}
