package dev.spandrel.formats.tntp;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.formats.Reading;
import dev.spandrel.formats.tntp.TntpFile.Row;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a TNTP trip table: {@code Origin N}, then entries of {@code DESTINATION : TRIPS;}. */
public final class TntpTrips {
    private static final String ORIGIN = "origin";

    private final TntpFile file;
    private final ArrayNode rows = Json.array();
    private final Map<Long, JsonNode> ids = new HashMap<>();
    private final Set<Long> destinations = new HashSet<>();
    private final Set<Long> origins = new HashSet<>();
    private @Nullable Long origin;
    private double total;
    private double withinZones;

    private TntpTrips(TntpFile file) {
        this.file = file;
    }

    /** The rows of demand that the file stands for. Zeros and trips within a zone cost nothing, and are left out. */
    public static ArrayNode read(String name, String text, Reading reading) {
        TntpTrips trips = new TntpTrips(new TntpFile(name, text, reading));
        trips.file.rows().forEach(trips::take);
        trips.report();
        return trips.rows;
    }

    private void take(Row row) {
        if (row.text().regionMatches(true, 0, ORIGIN, 0, ORIGIN.length())) {
            long from = file.node(
                    row, "Origin", row.text().substring(ORIGIN.length()).strip());
            if (from >= 0 && !origins.add(from)) {
                file.fault(row, "Origin", from + " is given twice");
            }
            origin = from;
            destinations.clear();
            return;
        }
        for (String entry : row.text().split(";", -1)) {
            int colon = entry.indexOf(':');
            if (colon >= 0 && origin != null) {
                add(
                        row,
                        origin,
                        file.node(row, "destination", entry.substring(0, colon).strip()),
                        file.amount(row, "trips", entry.substring(colon + 1).strip()));
            } else if (!entry.isBlank()) {
                file.fault(
                        row,
                        "",
                        origin == null ? "comes before the first Origin line" : "an entry is DESTINATION : TRIPS;");
            }
        }
    }

    private void add(Row row, long from, long to, double trips) {
        if (from < 0 || to < 0 || !(trips > 0)) {
            return;
        }
        if (!destinations.add(to)) {
            file.fault(row, "destination", to + " is given twice for origin " + from);
        }
        total += trips;
        if (from == to) {
            withinZones += trips;
        } else {
            ObjectNode item = file.item(row);
            item.set("from", id(from));
            item.set("to", id(to));
            rows.add(item.put("trips", trips));
        }
    }

    private JsonNode id(long node) {
        return ids.computeIfAbsent(node, number -> new TextNode(number.toString()));
    }

    private void report() {
        double stated = file.stated("TOTAL OD FLOW");
        if (Math.abs(stated - total) > 1e-3 * stated) {
            file.warn("it states " + Math.round(stated) + " trips but holds " + Math.round(total) + "; is it whole?");
        }
        file.note("TNTP trip table of " + rows.size() + " pairs and " + Math.round(total - withinZones) + " trips"
                + (withinZones > 0
                        ? ", and " + Math.round(withinZones) + " more within zones, which cost nothing"
                        : ""));
    }
}
