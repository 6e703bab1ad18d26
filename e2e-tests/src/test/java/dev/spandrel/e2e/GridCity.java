package dev.spandrel.e2e;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A square grid of streets, each an asset under one threat, with a journey along its first row. */
record GridCity(int side) {
    int links() {
        return 2 * side * (side - 1);
    }

    Path write(Path file) throws IOException {
        ObjectNode network = JsonNodeFactory.instance.objectNode();
        ArrayNode nodes = network.putArray("nodes");
        ArrayNode links = network.putArray("links");
        for (int node = 0; node < side * side; node++) {
            nodes.addObject()
                    .put("id", "n" + node)
                    .put("x", 200 * (node % side))
                    .put("y", 200 * (node / side));
            for (int next : new int[] {(node + 1) % side == 0 ? side * side : node + 1, node + side}) {
                if (next < side * side) {
                    links.addObject()
                            .put("id", node + "-" + next)
                            .put("from", "n" + node)
                            .put("to", "n" + next)
                            .put("minutes", 1);
                }
            }
        }
        return Files.writeString(file, """
                name: Grid city
                network: %s
                journeys: [{id: across, from: n0, to: n%d, trips: 1000}]
                assetTypes: [{id: road, damage: {cost: 100000, closedDays: 4}}]
                threats: [{id: washout, frequency: 0.001}]
                """.formatted(network, side - 1));
    }
}
