package dev.spandrel.formats.starter;

import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.study.Asset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects the figures that a starter study writes, and lists each under its source. */
final class StarterSources {
    private final List<String> placeholders = new ArrayList<>();
    private final List<String> published = new ArrayList<>();
    private final List<Asset> outlined = new ArrayList<>();
    private final Map<String, List<String>> assumed = new LinkedHashMap<>();

    /** Returns the value, which is in YAML's flow form. */
    String placeholder(String path, String value) {
        placeholders.add("      " + Json.write(path) + ": " + value + "\n");
        return value;
    }

    /** One line of an item that is written as a block. */
    String line(String item, String key, String value, String remark) {
        return "    " + key + ": " + placeholder(item + "." + key, value) + "  # PLACEHOLDER"
                + (remark.isEmpty() ? "" : ": " + remark) + "\n";
    }

    /** The cost of a square metre of bridge deck: 194 USD for a square foot. */
    String deckCost(String path) {
        String value = "2090";
        published.add("      " + Json.write(path) + ": " + value + "\n");
        return value;
    }

    /** For figures that a reader works out from a file, and that the study therefore does not write. */
    void assumedByReader(String id, String note, String... paths) {
        assumed.put("  - id: " + id + "\n    basis: placeholder\n    note: " + note + "\n", List.of(paths));
    }

    /** For places whose floor area was estimated from an outline on the map. */
    void floorAreas(List<Asset> places) {
        outlined.addAll(places);
    }

    StarterSources copy() {
        StarterSources copy = new StarterSources();
        copy.placeholders.addAll(placeholders);
        copy.published.addAll(published);
        copy.assumed.putAll(assumed);
        copy.outlined.addAll(outlined);
        return copy;
    }

    String yaml() {
        StringBuilder yaml = new StringBuilder();
        if (!placeholders.isEmpty()) {
            yaml.append(
                    "  - id: starter\n    basis: placeholder\n    note: A round figure from spandrel init\n    inputs:\n");
            placeholders.forEach(yaml::append);
        }
        if (!published.isEmpty()) {
            yaml.append("""
                      - id: fhwa-bridge-costs
                        basis: published
                        note: "FHWA, Bridge Replacement Unit Costs 2017: 194 USD a square foot for California's National Highway System, in that year's prices. Other states range from about half of that to over five times. https://www.fhwa.dot.gov/bridge/nbi/sd2017.cfm"
                        inputs:
                    """);
            published.forEach(yaml::append);
        }
        if (!outlined.isEmpty()) {
            ArrayNode areas = Json.array();
            outlined.forEach(
                    place -> areas.addObject().put("id", place.id()).put("squareMetres", place.squareMetres()));
            yaml.append(
                    "  - id: floor-areas\n    basis: placeholder\n    note: Estimated from the outline on the map\n    inputs:\n      assets: "
                            + Json.write(areas) + "\n");
        }
        assumed.forEach((head, paths) -> yaml.append(head + "    covers: " + Json.write(paths) + "\n"));
        return yaml.isEmpty()
                ? ""
                : "# Where the figures above came from. Leave this as it is: a figure that you change no longer matches, and counts as yours.\nsources:\n"
                        + yaml;
    }
}
