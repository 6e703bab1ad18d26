package dev.spandrel.formats.network;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.formats.input.Ids;
import dev.spandrel.formats.internal.LinkTraffic;
import dev.spandrel.formats.table.Headers;
import dev.spandrel.formats.table.Sheet;
import dev.spandrel.formats.table.Sheet.Row;

/** The columns of a table of links that give counts, capacities and delay functions. */
final class TrafficColumns {
    /** The names of a count, in national road data. */
    static final String[] COUNT = {
        "dailyTraffic", "aadt", "adt", "aadf", "all_motor_vehicles", "FdAll_MV", "dtv", "tmja"
    };

    private final Sheet sheet;
    private final int count;
    private final int capacity;
    private final int wholeCapacity;
    private final int reverseCapacity;
    private final int lanes;
    private final int allLanes;
    private final int b;
    private final int power;
    private final int countKey;

    TrafficColumns(Sheet sheet) {
        this.sheet = sheet;
        count = sheet.column(COUNT);
        capacity = sheet.column("capacity");
        wholeCapacity = Headers.column(sheet.header(), "VDF_cap1", "VDF_cap");
        reverseCapacity = sheet.column("reverseCapacity");
        // GMNS gives the capacity of one lane. Elsewhere it is the link's.
        boolean gmns = Headers.column(sheet.header(), "from_node_id") >= 0
                || sheet.source().options().object("columns").has("lanes");
        int given = sheet.column("lanes");
        lanes = gmns ? given : -1;
        allLanes = gmns ? -1 : given;
        // Some tables call a link's ends A and B.
        int named = sheet.column("b", "VDF_alpha1", "VDF_alpha", "alpha");
        b = Headers.column(sheet.header(), "a") >= 0 && named == Headers.column(sheet.header(), "b") ? -1 : named;
        power = sheet.column("power", "VDF_beta1", "VDF_beta", "beta");
        JsonNode counts = sheet.source().options().get(CountPoints.OPTION).node();
        String key = counts.path("linkKey").asText(counts.path("key").asText(""));
        countKey = !key.isEmpty() ? sheet.column(key) : counts.isObject() ? sheet.column(CountPoints.KEYS) : -1;
        if (count >= 0) {
            sheet.source().note("counts from the column " + sheet.header().cell(count));
        }
    }

    LinkTraffic of(Row row, String roadClass) {
        double whole = positive(row, wholeCapacity);
        double laneCount = sheet.numberOrNaN(row, lanes);
        double each = Double.isNaN(whole) ? positive(row, capacity) * (laneCount > 0 ? laneCount : 1) : whole;
        boolean congests = !Double.isNaN(each);
        return new LinkTraffic(
                RoadClasses.inOsmWords(roadClass),
                positive(row, count),
                each,
                positive(row, reverseCapacity),
                congests ? sheet.amount(row, b) : Double.NaN,
                congests ? sheet.amount(row, power) : Double.NaN,
                Ids.of(sheet.text(row, countKey)),
                sheet.numberOrNaN(row, allLanes));
    }

    /** Agencies write 0, -1 or a word for what was not measured. */
    private double positive(Row row, int column) {
        double value = sheet.numberOrNaN(row, column);
        if (!(value >= 0) && !sheet.text(row, column).isEmpty()) {
            sheet.source()
                    .tally(
                            "cells of " + sheet.header().cell(column) + " that are no amount, taken as blank",
                            row.line());
        }
        return value > 0 ? value : Double.NaN;
    }
}
