package dev.spandrel.formats.report;

import dev.spandrel.contracts.internal.CoordinateSystem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;

/** Writes a map's names where each has room, and leaves out one that has none. Positions are in pixels. */
final class MapLabels {
    private static final int LONGEST = 40;
    private static final double LINE_HEIGHT = 15;
    private static final double RING = 7;
    private static final double BOLD = 1.07;
    private static final double CELL = 5;
    private static final int CELLS_A_ROW = 256;
    /** How much longer a leader may be, to hide one cell less of the roads. */
    private static final double PIXELS_A_HIDDEN_CELL = 3;

    private static final double[] DISTANCES = {11, 24, 42, 66, 96, 130, 170};
    /** In degrees from the east; the sides come first, as they read best. */
    private static final int[] DIRECTIONS = {0, 180, -45, -135, 45, 135, -90, 90, -20, 200, 20, 160};

    private final HtmlWriter page;
    private final Envelope sheet;
    private final List<Envelope> taken = new ArrayList<>();
    private final List<Envelope> labels = new ArrayList<>();
    private final List<LineString> leaders = new ArrayList<>();
    private final BitSet inked = new BitSet();

    private record Place(Envelope box, LineString leader) {}

    MapLabels(HtmlWriter page, Envelope sheet) {
        this.page = page;
        this.sheet = sheet;
    }

    void reserve(Envelope box) {
        taken.add(box);
    }

    void ring(Coordinate at) {
        page.element("circle", "", "class", "ring", "cx", Math.round(at.x), "cy", Math.round(at.y), "r", RING);
        reserve(around(at.x, at.y, 2 * RING, 2 * RING));
    }

    /** Notes a line that a name had better not hide. */
    void avoid(Geometry line) {
        for (Coordinate point : Densifier.densify(line, CELL).getCoordinates()) {
            inked.set(cell(point.x, point.y));
        }
    }

    private static int cell(double x, double y) {
        int row = (int) (y / CELL);
        int column = (int) (x / CELL);
        return Math.max(0, row * CELLS_A_ROW + column);
    }

    /** Beside its ring, or further off at the end of a line: the nearest free place that hides little. */
    void beside(Coordinate at, String name) {
        String text = HtmlWriter.clipped(name, LONGEST);
        double width = BOLD * width(text);
        Arrays.stream(DISTANCES)
                .boxed()
                .flatMap(distance ->
                        Arrays.stream(DIRECTIONS).mapToObj(direction -> place(at, distance, direction, width)))
                .filter(place ->
                        isFree(place.box()) && labels.stream().noneMatch(other -> crosses(place.leader(), other)))
                .min(Comparator.comparingDouble(
                        place -> place.leader().getLength() + PIXELS_A_HIDDEN_CELL * hidden(place.box())))
                .ifPresent(place -> {
                    leaders.add(place.leader());
                    page.element(
                            "path",
                            "",
                            "class",
                            "ink",
                            "d",
                            Arrays.stream(place.leader().getCoordinates())
                                    .map(point -> Math.round(point.x) + " " + Math.round(point.y))
                                    .collect(Collectors.joining("L", "M", "")));
                    write(text, "risk", place.box(), width, 0);
                });
    }

    private static Place place(Coordinate at, double distance, int direction, double width) {
        double east = Math.cos(Math.toRadians(direction));
        double south = Math.sin(Math.toRadians(direction));
        Coordinate start = new Coordinate(at.x + RING * east, at.y + RING * south);
        Coordinate end = new Coordinate(at.x + distance * east, at.y + distance * south);
        Envelope box = around(
                end.x + (Math.abs(east) < 0.1 ? 0 : Math.signum(east) * (width / 2 + 1)),
                end.y + (Math.abs(south) > 0.5 ? Math.signum(south) * LINE_HEIGHT / 2 : 0),
                width,
                LINE_HEIGHT);
        return new Place(box, CoordinateSystem.SHAPES.createLineString(new Coordinate[] {start, end}));
    }

    private int hidden(Envelope box) {
        int cells = 0;
        for (double y = box.getMinY(); y <= box.getMaxY(); y += CELL) {
            cells += inked.get(cell(box.getMinX(), y), cell(box.getMaxX(), y) + 1)
                    .cardinality();
        }
        return cells;
    }

    /** Along a road that runs from one point to another. Returns whether there was room. */
    boolean along(Coordinate from, Coordinate to, String name) {
        String text = HtmlWriter.clipped(name, LONGEST);
        double width = width(text);
        double angle = Math.atan((to.y - from.y) / (to.x - from.x));
        double cos = Math.abs(Math.cos(angle));
        double sin = Math.abs(Math.sin(angle));
        // A little above the road, which stays in sight.
        double lift = LINE_HEIGHT / 2;
        Envelope box = around(
                (from.x + to.x) / 2 + lift * Math.sin(angle),
                (from.y + to.y) / 2 - lift * cos,
                width * cos + LINE_HEIGHT * sin,
                width * sin + LINE_HEIGHT * cos);
        boolean free = Double.isFinite(angle) && isFree(box);
        if (free) {
            write(text, "street", box, width, Math.round(Math.toDegrees(angle)));
        }
        return free;
    }

    /** The text is fitted to its estimated width, so no font can make two labels meet. */
    private void write(String text, String style, Envelope box, double width, long degrees) {
        Coordinate centre = box.centre();
        Envelope padded = box.copy();
        padded.expandBy(2);
        reserve(padded);
        labels.add(box);
        page.element(
                "text",
                text,
                "class",
                style,
                "text-anchor",
                "middle",
                "dy",
                4,
                "textLength",
                Math.round(width) - 2,
                "lengthAdjust",
                "spacingAndGlyphs",
                "transform",
                "translate(" + Math.round(centre.x) + " " + Math.round(centre.y) + ") rotate(" + degrees + ")");
    }

    private boolean isFree(Envelope box) {
        return sheet.contains(box)
                && taken.stream().noneMatch(box::intersects)
                && leaders.stream().noneMatch(leader -> crosses(leader, box));
    }

    private static boolean crosses(LineString leader, Envelope box) {
        return leader.intersects(CoordinateSystem.SHAPES.toGeometry(box));
    }

    private static Envelope around(double x, double y, double width, double height) {
        return new Envelope(x - width / 2, x + width / 2, y - height / 2, y + height / 2);
    }

    /** About that of Arial at 11 pixels. */
    private static double width(String text) {
        return 2 + text.codePoints().mapToDouble(MapLabels::width).sum();
    }

    private static double width(int letter) {
        if (" .,:;'!()-/fijlrtI".indexOf(letter) >= 0) {
            return 3;
        } else if ("mwMW…".indexOf(letter) >= 0 || letter >= 0x2E80) {
            return 10;
        }
        return Character.isUpperCase(letter) ? 7.6 : 6;
    }
}
