package dev.spandrel.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells a study of another place from a new version of the same one. Names do not, as exports are all called map.osm. */
final class Towns {
    /** Squares of about a kilometre. */
    private static final double SQUARES_PER_DEGREE = 100;

    private Towns() {}

    /** Both are whole study documents. The first kind of evidence that both have decides. */
    static boolean differ(JsonNode one, JsonNode other) {
        List<Function<JsonNode, Set<String>>> kinds = List.of(Towns::squares, Towns::links, Towns::assets);
        for (Function<JsonNode, Set<String>> kind : kinds) {
            Set<String> own = kind.apply(one);
            Set<String> theirs = kind.apply(other);
            if (!own.isEmpty() && !theirs.isEmpty()) {
                return 2 * own.stream().filter(theirs::contains).count() < Math.min(own.size(), theirs.size());
            }
        }
        return !one.path("name").equals(other.path("name"));
    }

    private static Set<String> squares(JsonNode study) {
        return Stream.concat(
                        study.at("/network/nodes").valueStream(),
                        study.path("assets").valueStream().map(asset -> asset.path("location")))
                .filter(place -> place.hasNonNull("lon"))
                .map(place -> Math.round(place.path("lon").asDouble() * SQUARES_PER_DEGREE) + " "
                        + Math.round(place.path("lat").asDouble() * SQUARES_PER_DEGREE))
                .collect(Collectors.toSet());
    }

    private static Set<String> links(JsonNode study) {
        return study.at("/network/links")
                .valueStream()
                .map(link -> link.path("from").asText() + "\n" + link.path("to").asText())
                .collect(Collectors.toSet());
    }

    private static Set<String> assets(JsonNode study) {
        return study.path("assets")
                .valueStream()
                .map(asset -> asset.path("id").asText())
                .collect(Collectors.toSet());
    }
}
