package dev.spandrel.formats.starter;

import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.binding.InvalidInputException;
import dev.spandrel.formats.Reading;
import dev.spandrel.formats.input.DataFiles;
import dev.spandrel.formats.internal.maps.MapKind;
import dev.spandrel.formats.internal.maps.MapResolver;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The hazard maps of a starter study. A raster's name gives its hazard and its return period; a ShakeMap is an event. */
final class StarterMaps {
    private static final String FLOOD = "flood";
    private static final String EARTHQUAKE = "earthquake";
    private static final int USUAL_YEARS = 100;
    private static final String YEARS = "(?<![0-9])([0-9]{1,6})(?![0-9])";
    private static final List<Pattern> RETURN_PERIODS = Stream.of(
                    "(?<![a-z])(?:rp|ari|returnperiod|return.period|1.?in)[ _-]?" + YEARS,
                    YEARS + "[ _-]?(?:years?|yrs?|y|ans|jahre?|a|rp)(?![a-z])",
                    "(?<![a-z])(?:hq|q|tr|t)_?" + YEARS,
                    // A bare number counts only if it is a usual return period, and so no date or sheet number.
                    "(?<![0-9a-z.])(2|5|10|20|25|30|50|75|100|200|250|300|475|500|975|1000|2475|2500|10000)\\.[a-z.]+$")
            .map(Pattern::compile)
            .toList();
    private static final Pattern SHAKING = Pattern.compile("pga|quake|seism|(?<![a-z])p?sa(?![a-z])");

    private final DataFiles files;
    private final Reading reading;
    private final Map<String, Map<Integer, String>> rasters = new TreeMap<>();
    private final List<String> shakeMaps = new ArrayList<>();
    private final Set<String> undated = new HashSet<>();
    private final Set<String> taken = new HashSet<>();

    StarterMaps(List<String> paths, DataFiles files, Reading reading) {
        this.files = files;
        this.reading = reading;
        for (String path : new LinkedHashSet<>(paths)) {
            MapKind kind = kind(path);
            if (kind == MapKind.SHAKEMAP) {
                shakeMaps.add(path);
            } else if (kind != MapKind.OTHER) {
                add(path, kind);
            }
            if (kind != MapKind.OTHER) {
                Stream.of(
                                path,
                                MapResolver.stem(path) + ".prj",
                                MapResolver.stem(path) + ".tfw",
                                path + ".aux.xml",
                                path + ".ovr")
                        .forEach(each -> taken.add(each.toLowerCase(Locale.ROOT)));
            }
        }
    }

    private MapKind kind(String path) {
        try {
            return MapKind.of(files.source().map(path));
        } catch (InvalidInputException unreadable) {
            // The reader of other files says why.
            return MapKind.OTHER;
        }
    }

    private void add(String path, MapKind kind) {
        String name = path.replaceFirst("(?s).*[/\\\\]", "").toLowerCase(Locale.ROOT);
        String method = SHAKING.matcher(name).find() ? EARTHQUAKE : FLOOD;
        Optional<Integer> named = returnPeriod(name);
        int years = named.orElse(USUAL_YEARS);
        if (named.isEmpty()) {
            undated.add(method);
        }
        boolean unplaced = kind == MapKind.ASCII_GRID
                && MapResolver.projectionBeside(path, files).isEmpty();
        String line = "      - {returnPeriod: " + years + ", file: " + Json.write(path)
                + (unplaced ? ", crs: 4326" : "") + "}  # "
                + (named.isPresent() ? "the return period is from the file's name" : "PLACEHOLDER: the return period")
                + (unplaced ? "; PLACEHOLDER: crs, as it has no .prj" : "") + "\n";
        if (rasters.computeIfAbsent(method, key -> new TreeMap<>()).putIfAbsent(years, line) != null) {
            throw InvalidInputException.inFile(
                    path,
                    null,
                    "is a second " + method + " map for " + years
                            + " years; give each map's return period in its name, as in depth_rp100.tif");
        }
        reading.warn(path + ": taken for " + (method.equals(FLOOD) ? "flood depths in m" : "shaking in g")
                + ", with a return period of " + years
                + (named.isPresent()
                        ? (years == 1 ? " year" : " years") + " from its name"
                        : " years, since its name gives none")
                + (unplaced ? ", and in longitude and latitude" : ""));
    }

    static Optional<Integer> returnPeriod(String name) {
        return RETURN_PERIODS.stream()
                .flatMap(pattern ->
                        pattern.matcher(name.toLowerCase(Locale.ROOT)).results())
                .map(found -> Integer.parseInt(found.group(1)))
                .filter(years -> years > 0)
                .findFirst();
    }

    /** Whether the file is a map, or goes with one. */
    boolean takes(String path) {
        return taken.contains(path.toLowerCase(Locale.ROOT));
    }

    boolean isEmpty() {
        return taken.isEmpty();
    }

    boolean hasFlood() {
        return rasters.containsKey(FLOOD);
    }

    boolean hasEarthquake() {
        return rasters.containsKey(EARTHQUAKE) || !shakeMaps.isEmpty();
    }

    /** Items for the list of threats. */
    String threats(StarterSources marks) {
        StringBuilder yaml = new StringBuilder();
        rasters.forEach((method, maps) -> {
            boolean flood = method.equals(FLOOD);
            yaml.append("  - id: " + method + "-maps\n    name: " + (flood ? "Flood" : "Earthquake") + "\n    method: "
                    + method + "\n    unit: "
                    + (flood
                            ? "m  # for a map in centimetres, add scale: 0.01"
                            : "g  # hazus-bridge needs Sa(1.0 s), not PGA")
                    + "\n    maps:\n" + String.join("", maps.values()));
            int position = List.copyOf(maps.keySet()).indexOf(USUAL_YEARS);
            if (undated.contains(method)) {
                marks.placeholder(
                        "threats[" + method + "-maps].maps[" + position + "].returnPeriod",
                        String.valueOf(USUAL_YEARS));
            }
        });
        return yaml.toString();
    }

    String events() {
        return shakeMaps.isEmpty()
                ? ""
                : shakeMaps.stream()
                        .map(path -> "  - {file: " + Json.write(path) + "}\n")
                        .collect(Collectors.joining("", "events:\n", "\n"));
    }

    String capRule(StarterSources marks) {
        return hasFlood() ? Placeholders.capRule("events: [flood]", FLOOD + "-maps", marks) : "";
    }
}
