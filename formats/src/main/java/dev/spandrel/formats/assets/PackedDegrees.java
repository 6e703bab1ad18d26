package dev.spandrel.formats.assets;

import dev.spandrel.formats.input.Ids;
import dev.spandrel.formats.input.Numbers;
import dev.spandrel.formats.table.Sheet;
import dev.spandrel.formats.table.Sheet.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** The positions in the National Bridge Inventory: degrees, minutes and hundredths of seconds in one unsigned number. */
final class PackedDegrees {
    private static final String ALASKA = "02";
    private static final String AMERICAN_SAMOA = "60";
    private static final Set<String> EASTERN = Set.of("66", "69");
    // The Virgin Islands are the nearest to Greenwich, and Guam to the equator.
    private static final double LEAST_LONGITUDE = 64;
    private static final double LEAST_LATITUDE = 13;
    /** No state but Alaska reaches this far from its middle, so a position that does is mistyped. */
    private static final double MOST_DEGREES_FROM_MIDDLE = 12;

    private final Sheet sheet;
    private final int state;
    private final int lat;
    private final int lon;
    private final Map<String, Coordinate> middles = new HashMap<>();

    PackedDegrees(Sheet sheet, int state, List<Row> rows) {
        this.sheet = sheet;
        this.state = state;
        this.lat = sheet.required("LAT_016");
        this.lon = sheet.required("LONG_017");
        rows.stream().collect(Collectors.groupingBy(this::state)).forEach((code, its) -> {
            List<Coordinate> points =
                    its.stream().map(this::unpacked).filter(Coordinate::isValid).toList();
            middles.put(
                    code,
                    new Coordinate(
                            Numbers.median(points.stream()
                                    .mapToDouble(point -> point.x)
                                    .toArray()),
                            Numbers.median(points.stream()
                                    .mapToDouble(point -> point.y)
                                    .toArray())));
        });
    }

    /** Two digits, though a spreadsheet may have dropped a zero, or an old file added the region. */
    String state(Row row) {
        String code = Ids.of(row.cell(state));
        return code.length() == 1 ? "0" + code : code.substring(0, Math.min(2, code.length()));
    }

    /** Null if the position is blank, zero or impossible. */
    @Nullable
    Coordinate position(Row row) {
        Coordinate point = unpacked(row);
        Coordinate middle = middles.getOrDefault(state(row), point);
        double reach = state(row).equals(ALASKA) ? 4 * MOST_DEGREES_FROM_MIDDLE : MOST_DEGREES_FROM_MIDDLE;
        return point.isValid() && point.distance(middle) <= reach ? point : null;
    }

    private Coordinate unpacked(Row row) {
        double west = degrees(sheet.numberOrNaN(row, lon), LEAST_LONGITUDE);
        double north = degrees(sheet.numberOrNaN(row, lat), LEAST_LATITUDE);
        boolean possible = west >= LEAST_LONGITUDE && west <= 180 && north >= LEAST_LATITUDE && north <= 72;
        return possible
                ? new Coordinate(
                        EASTERN.contains(state(row)) ? west : -west, state(row).equals(AMERICAN_SAMOA) ? -north : north)
                : new Coordinate(Double.NaN, Double.NaN);
    }

    /** Whether the row's digits had to be moved to make a position of them. */
    boolean isShifted(Row row) {
        return shift(sheet.numberOrNaN(row, lon), LEAST_LONGITUDE) != 1
                || shift(sheet.numberOrNaN(row, lat), LEAST_LATITUDE) != 1;
    }

    /** Some rows lack their last digits, or have a point in their seconds. Only one power of ten can bring them into range. */
    private static double shift(double given, double least) {
        double packed = Math.abs(given);
        return packed <= 180 || packed >= least * 1e6 ? 1 : packed >= least * 1e5 ? 10 : 100;
    }

    /** Seconds are sometimes rounded up to 60. Some publishers have unpacked the degrees already. */
    private static double degrees(double given, double least) {
        if (Math.abs(given) <= 180) {
            return Math.abs(given);
        }
        double packed = Math.rint(Math.abs(given) * shift(given, least));
        double minutes = Math.floor(packed / 1e4) % 100;
        double seconds = packed % 1e4 / 100;
        double degrees = Math.floor(packed / 1e6) + minutes / 60 + seconds / 3600;
        return minutes <= 60 && seconds <= 60 ? Math.rint(degrees * 1e7) / 1e7 : Double.NaN;
    }
}
