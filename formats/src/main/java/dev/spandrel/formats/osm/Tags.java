package dev.spandrel.formats.osm;

import dev.spandrel.formats.network.RoadClasses;
import dev.spandrel.formats.network.Segment.Direction;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What OpenStreetMap's tags mean for cars, and which places count as assets. */
final class Tags {
    /** From the most specific to the most general. */
    private static final List<String> ACCESS = List.of("motorcar", "motor_vehicle", "vehicle", "access");

    private static final Set<String> BARRED =
            Set.of("no", "private", "agricultural", "forestry", "emergency", "psv", "bus");

    static final Map<String, String> ASSET_TYPES = new TreeMap<>(Map.ofEntries(
            Map.entry("amenity=hospital", "hospital"),
            Map.entry("amenity=school", "school"),
            Map.entry("amenity=kindergarten", "school"),
            Map.entry("amenity=college", "university"),
            Map.entry("amenity=university", "university"),
            Map.entry("amenity=fire_station", "fire-station"),
            Map.entry("amenity=police", "police"),
            Map.entry("amenity=townhall", "government"),
            Map.entry("amenity=courthouse", "government"),
            Map.entry("amenity=bus_station", "station"),
            Map.entry("amenity=ferry_terminal", "station"),
            Map.entry("railway=station", "station"),
            Map.entry("aeroway=terminal", "station"),
            Map.entry("leisure=stadium", "stadium"),
            Map.entry("power=plant", "utility"),
            Map.entry("man_made=water_works", "utility"),
            Map.entry("man_made=wastewater_plant", "utility")));

    private static final List<String> ASSET_KEYS =
            List.of("amenity", "railway", "aeroway", "leisure", "power", "man_made");

    private Tags() {}

    static boolean isDrivable(Map<String, String> tags) {
        String access = ACCESS.stream()
                .map(tags::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("");
        if (isFerry(tags)) {
            // Most ferries carry no cars, so one must say that it does.
            return "yes".equals(tags.getOrDefault("motorcar", tags.get("motor_vehicle")));
        }
        return RoadClasses.isRoad(tags.getOrDefault("highway", ""))
                && !BARRED.contains(access)
                && !"yes".equals(tags.get("area"))
                && !tags.getOrDefault("service", "").matches("parking_aisle|emergency_access");
    }

    private static boolean isFerry(Map<String, String> tags) {
        return "ferry".equals(tags.get("route"));
    }

    static String roadClass(Map<String, String> tags) {
        return isFerry(tags) ? "ferry" : tags.getOrDefault("highway", "");
    }

    static String kind(Map<String, String> tags) {
        return isFerry(tags)
                ? "ferry"
                : RoadClasses.kind(tags.getOrDefault("bridge", ""), tags.getOrDefault("tunnel", ""));
    }

    static Direction direction(Map<String, String> tags) {
        boolean implied = tags.getOrDefault("junction", "").matches("roundabout|circular")
                || "motorway".equals(tags.get("highway"));
        return switch (tags.getOrDefault("oneway:motor_vehicle", tags.getOrDefault("oneway", ""))
                .toLowerCase(Locale.ROOT)) {
            case "yes", "true", "1" -> Direction.FORWARD;
            case "-1", "reverse" -> Direction.BACKWARD;
            case "no", "false", "0", "reversible", "alternating" -> Direction.BOTH;
            default -> implied ? Direction.FORWARD : Direction.BOTH;
        };
    }

    static String name(Map<String, String> tags) {
        return tags.getOrDefault("name", tags.getOrDefault("ref", ""));
    }

    static @Nullable String assetType(Map<String, String> tags) {
        for (String key : ASSET_KEYS) {
            String type = tags.containsKey(key) ? ASSET_TYPES.get(key + "=" + tags.get(key)) : null;
            if (type != null) {
                return type;
            }
        }
        return null;
    }
}
