package dev.spandrel.benchmarks.routing;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.contracts.Json;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A notional city of any size, the same on every run: an uneven grid with fast avenues, one-way and missing streets, and
 * a river that only some avenues cross. Every link is an asset that two threats reach, one of them under a cordon.
 */
public final class SyntheticCity {
    private static final int BLOCK_METRES = 150;
    private static final int AVENUE_EVERY = 8;
    private static final double MISSING = 0.1;
    private static final double ONE_WAY = 0.1;
    private static final String SECTIONS = """
            {"format": 1, "name": "Synthetic city",
             "assetTypes": [
               {"id": "road", "impact": {"casualties": 10}, "occupants": 5,
                "damage": {"cost": {"dist": "lognormal", "mean": 1e5, "cov": 0.7}, "fatalityRate": 0.01, "closedDays": 3}},
               {"id": "bridge", "impact": {"casualties": 200}, "occupants": 40,
                "damage": {"cost": {"dist": "lognormal", "mean": 2e6, "cov": 1}, "fatalityRate": 0.02, "closedDays": 20},
                "collapse": {"probability": 0.1, "cost": 4e7, "fatalityRate": 0.3, "closedDays": 400}}],
             "threats": [
               {"id": "attack", "frequency": 0.1, "intent": {"casualties": {"scale": 1e7}}},
               {"id": "sinkhole", "frequency": 2e-6}],
             "policies": [{"id": "cordon", "active": true, "methods": ["attack"], "days": 2, "hops": 1}],
             "measures": [{"id": "crews", "cost": {"annual": 5000}, "reduces": [{"by": 0.25, "loss": "disruption"}]}]}
            """;

    private final Random random = new Random(1);
    private final ObjectNode document = (ObjectNode) Json.parse(SECTIONS);
    private final int side;

    /** With no fewer links than this, and within a few rows of streets of it. */
    public SyntheticCity(int links) {
        side = 3 + (int) Math.sqrt(links / (2 * (1 - MISSING * (AVENUE_EVERY - 1) / AVENUE_EVERY)));
        ObjectNode network = document.putObject("network");
        ArrayNode nodes = network.putArray("nodes");
        ArrayNode streets = network.putArray("links");
        for (int node = 0; node < side * side; node++) {
            int row = node / side;
            int column = node % side;
            nodes.addObject()
                    .put("id", "n" + node)
                    .put("x", column * BLOCK_METRES)
                    .put("y", row * BLOCK_METRES);
            if (column + 1 < side) {
                boolean river = column == side / 2;
                if (!river || row % (2 * AVENUE_EVERY) == 0) {
                    addStreet(streets, node, node + 1, row % AVENUE_EVERY == 0, river ? "bridge" : "road");
                }
            }
            if (row + 1 < side) {
                addStreet(streets, node, node + side, column % AVENUE_EVERY == 0, "road");
            }
        }
    }

    private void addStreet(ArrayNode streets, int from, int to, boolean avenue, String kind) {
        if (avenue || random.nextDouble() >= MISSING) {
            boolean oneWay = !avenue && random.nextDouble() < ONE_WAY;
            boolean turned = oneWay && random.nextBoolean();
            streets.addObject()
                    .put("id", from + "-" + to)
                    .put("from", "n" + (turned ? to : from))
                    .put("to", "n" + (turned ? from : to))
                    .put("minutes", (avenue ? 120 + random.nextInt(60) : 250 + random.nextInt(250)) / 1000.0)
                    .put("twoWay", !oneWay)
                    .put("kind", kind);
        }
    }

    /** Each between two nodes taken at random. */
    public SyntheticCity withJourneys(int count) {
        ArrayNode journeys = document.putArray("journeys");
        for (int i = 0; i < count; i++) {
            journeys.addObject()
                    .put("id", "j" + i)
                    .put("from", "n" + random.nextInt(side * side))
                    .put("to", "n" + random.nextInt(side * side))
                    .put("trips", 500);
        }
        return this;
    }

    /** Trips between every two of so many nodes. */
    SyntheticCity withDemand(int zoneCount) {
        List<Integer> nodes =
                new ArrayList<>(IntStream.range(0, side * side).boxed().toList());
        Collections.shuffle(nodes, random);
        List<Integer> zones = nodes.subList(0, zoneCount);
        ArrayNode rows = document.putObject("demand").putArray("rows");
        for (int from : zones) {
            for (int to : zones) {
                if (from != to) {
                    rows.addObject().put("from", "n" + from).put("to", "n" + to).put("trips", 1 + random.nextInt(40));
                }
            }
        }
        return this;
    }

    public ObjectNode document() {
        return document;
    }
}
