package dev.spandrel.formats.osm;

import dev.spandrel.formats.internal.SpanTags;
import dev.spandrel.formats.network.RoadClasses;
import dev.spandrel.formats.network.Segment.Direction;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What OpenStreetMap's tags mean for cars, and which places count as assets. */
final class Tags {
    /** From the most specific to the most general. */
    private static final List<String> ACCESS = List.of("motorcar", "motor_vehicle", "vehicle", "access");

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

    private static final Pattern NUMBER = Pattern.compile("[0-9]{1,8}(\\.[0-9]{1,3})?");
    private static final Set<String> WATERWAYS = Set.of("river", "stream", "canal");
    private static final List<String> SETTLEMENTS = List.of("village", "town", "city");
    private static final int USUAL_STOREYS = 2;
    private static final int MOST_STOREYS = 200;

    private Tags() {}

    static boolean isDrivable(Map<String, String> tags) {
        if (isFerry(tags)) {
            // Most ferries carry no cars, so one must say that it does, or give the class of road that it continues.
            boolean stated = Stream.of("motorcar", "motor_vehicle", "vehicle")
                    .anyMatch(mode -> !access(tags, mode, "").isEmpty());
            return (stated || RoadClasses.isRoad(tags.getOrDefault("ferry", ""))) && direction(tags) != null;
        }
        return RoadClasses.isRoad(tags.getOrDefault("highway", ""))
                && direction(tags) != null
                && !"yes".equals(tags.get("area"))
                && !tags.getOrDefault("service", "").matches("parking_aisle|emergency_access");
    }

    /** The most specific mode that is tagged decides, and its tag for this direction comes before its plain one. */
    private static boolean isOpen(Map<String, String> tags, String direction) {
        for (String mode : ACCESS) {
            for (String value : List.of(access(tags, mode, direction), access(tags, mode, ""))) {
                if (!value.isEmpty()) {
                    return !Arrays.stream(value.split(";", -1))
                            .map(String::strip)
                            .allMatch(RoadClasses::barsCars);
                }
            }
        }
        return true;
    }

    private static String access(Map<String, String> tags, String mode, String direction) {
        String value = tags.getOrDefault(mode + direction, tags.getOrDefault("access:" + mode + direction, ""));
        return value.equals("unknown") ? "" : value.toLowerCase(Locale.ROOT);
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

    /** Null if cars may go neither way. */
    static @Nullable Direction direction(Map<String, String> tags) {
        Direction signed = oneway(tags);
        boolean forward = signed != Direction.BACKWARD && isOpen(tags, ":forward");
        boolean backward = signed != Direction.FORWARD && isOpen(tags, ":backward");
        if (forward == backward) {
            return forward ? Direction.BOTH : null;
        }
        return forward ? Direction.FORWARD : Direction.BACKWARD;
    }

    private static Direction oneway(Map<String, String> tags) {
        boolean implied = isRoundabout(tags) || "motorway".equals(tags.get("highway"));
        return switch (first(tags, "oneway:motorcar", "oneway:motor_vehicle", "oneway:vehicle", "oneway")
                .toLowerCase(Locale.ROOT)) {
            case "yes", "true", "1" -> Direction.FORWARD;
            case "-1", "reverse" -> Direction.BACKWARD;
            case "no", "false", "0", "reversible", "alternating" -> Direction.BOTH;
            default -> implied ? Direction.FORWARD : Direction.BOTH;
        };
    }

    private static boolean isRoundabout(Map<String, String> tags) {
        return tags.getOrDefault("junction", "").matches("roundabout|circular");
    }

    private static String first(Map<String, String> tags, String... keys) {
        return Arrays.stream(keys)
                .map(tags::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("");
    }

    static String name(Map<String, String> tags) {
        return first(tags, "name", "ref");
    }

    static String placeName(Map<String, String> tags) {
        return first(tags, "name", "name:en", "official_name", "short_name");
    }

    /** NaN unless the tag is one plain number. */
    static double number(Map<String, String> tags, String key) {
        String value = tags.getOrDefault(key, "");
        return NUMBER.matcher(value).matches() ? Double.parseDouble(value) : Double.NaN;
    }

    /** 0 for what is no building. */
    static double storeys(Map<String, String> tags) {
        double stated = number(tags, "building:levels");
        return tags.getOrDefault("building", "no").equals("no")
                ? 0
                : stated >= 1 && stated <= MOST_STOREYS ? stated : USUAL_STOREYS;
    }

    static boolean isNamedWater(Map<String, String> tags) {
        return WATERWAYS.contains(tags.getOrDefault("waterway", ""))
                && !placeName(tags).isEmpty();
    }

    /** Larger for a larger settlement, and 0 for anything else. */
    static double townRank(Map<String, String> tags) {
        int kind = SETTLEMENTS.indexOf(tags.getOrDefault("place", ""));
        if (kind < 0 || placeName(tags).isEmpty()) {
            return 0;
        }
        double people = number(tags, "population");
        return 1e9 * (kind + 1) + (people > 0 ? people : 0);
    }

    /** Only a bridge or a tunnel is off the ground: a layer on any other road is often there just to draw it well. */
    static int layer(Map<String, String> tags) {
        int usual = SpanTags.usualLayer(kind(tags));
        String stated = tags.getOrDefault("layer", "");
        return usual != 0 && stated.matches("[+-]?[0-9]") ? Integer.parseInt(stated) : usual;
    }

    static SpanTags span(long way, Map<String, String> tags) {
        String kind = kind(tags);
        if (!SpanTags.isStructure(kind)) {
            return SpanTags.NONE;
        }
        String ownName = first(tags, kind + ":name", kind + "_name");
        return new SpanTags("w" + way, "", ownName, first(tags, "ref"), roadClass(tags), isRoundabout(tags), false);
    }

    /** Empty for anything but a ferry. */
    static String duration(Map<String, String> tags) {
        return isFerry(tags) ? first(tags, "duration") : "";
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
