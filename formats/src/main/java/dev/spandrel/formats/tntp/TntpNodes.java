package dev.spandrel.formats.tntp;

import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.formats.Reading;
import dev.spandrel.formats.tntp.TntpFile.Row;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;

/** Reads a TNTP node file. Its columns are X and Y whether or not they are degrees, so their range decides. */
public final class TntpNodes {
    private TntpNodes() {}

    private record Position(Row row, long node, double x, double y) {}

    /** The list of nodes that the file stands for. */
    public static ArrayNode read(String name, String text, Reading reading) {
        TntpFile file = new TntpFile(name, text, reading);
        List<Row> rows = file.rows();
        String header = "";
        if (!rows.isEmpty() && Character.isLetter(rows.get(0).text().charAt(0))) {
            header = rows.get(0).text().toLowerCase(Locale.ROOT);
            rows = rows.subList(1, rows.size());
        }
        boolean named = header.contains("lon") && header.contains("lat");
        int across = named && header.indexOf("lat") < header.indexOf("lon") ? 2 : 1;
        List<Position> positions = new ArrayList<>();
        for (Row row : rows) {
            String[] cells = row.cells();
            if (cells.length < 3) {
                file.fault(row, "", "has " + cells.length + " cells, where a node has 3: its number, X and Y");
                continue;
            }
            Position position = new Position(
                    row,
                    file.node(row, "node", cells[0]),
                    file.number(row, "X", cells[across]),
                    file.number(row, "Y", cells[3 - across]));
            if (position.node() >= 0 && !Double.isNaN(position.x() + position.y())) {
                positions.add(position);
            }
        }
        boolean degrees = named || looksLikeDegrees(positions);
        ArrayNode nodes = Json.array();
        for (Position position : positions) {
            nodes.add(file.item(position.row())
                    .put("id", Long.toString(position.node()))
                    .put(degrees ? "lon" : "x", position.x())
                    .put(degrees ? "lat" : "y", position.y()));
        }
        file.note("TNTP positions of " + nodes.size() + " nodes, read as "
                + (degrees
                        ? "longitude and latitude"
                        : "plane coordinates; a distance in metres is taken in their unit"));
        return nodes;
    }

    /** Small plane coordinates fit the range of degrees too, but they start near (0, 0), where there is only sea. */
    private static boolean looksLikeDegrees(List<Position> positions) {
        DoubleSummaryStatistics x = positions.stream().mapToDouble(Position::x).summaryStatistics();
        DoubleSummaryStatistics y = positions.stream().mapToDouble(Position::y).summaryStatistics();
        boolean inRange = x.getMin() >= -180 && x.getMax() <= 180 && y.getMin() >= -90 && y.getMax() <= 90;
        return inRange && !(nearZero(x) && nearZero(y));
    }

    private static boolean nearZero(DoubleSummaryStatistics values) {
        double extent = values.getMax() - values.getMin();
        return values.getMin() - extent <= 0 && values.getMax() + extent >= 0;
    }
}
