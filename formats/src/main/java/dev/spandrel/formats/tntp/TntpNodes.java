package dev.spandrel.formats.tntp;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.formats.Reading;
import dev.spandrel.formats.tntp.TntpFile.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads a TNTP node file. Its columns are X and Y whether or not they are degrees, so the caller decides. */
public final class TntpNodes {
    private TntpNodes() {}

    /** The list of nodes that the file stands for. */
    public static List<ObjectNode> read(String name, String text, Reading reading) {
        TntpFile file = new TntpFile(name, text, reading);
        List<Row> rows = file.rows();
        String header = "";
        if (!rows.isEmpty() && Character.isLetter(rows.get(0).text().charAt(0))) {
            header = rows.get(0).text().toLowerCase(Locale.ROOT);
            rows = rows.subList(1, rows.size());
        }
        boolean named = header.contains("lon") && header.contains("lat");
        int across = named && header.indexOf("lat") < header.indexOf("lon") ? 2 : 1;
        List<ObjectNode> nodes = new ArrayList<>();
        for (Row row : rows) {
            String[] cells = row.cells();
            if (cells.length < 3) {
                file.fault(row, "", "has " + cells.length + " cells, where a node has 3: its number, X and Y");
                continue;
            }
            long node = file.node(row, "node", cells[0]);
            double x = file.number(row, "X", cells[across]);
            double y = file.number(row, "Y", cells[3 - across]);
            if (node >= 0 && !Double.isNaN(x + y)) {
                nodes.add(file.item(row)
                        .put("id", Long.toString(node))
                        .put(named ? "lon" : "x", x)
                        .put(named ? "lat" : "y", y));
            }
        }
        file.note("TNTP positions of " + nodes.size() + " nodes");
        return nodes;
    }
}
