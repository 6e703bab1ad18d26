package dev.spandrel.benchmarks.latency;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.contracts.study.Study;
import java.util.Set;

/** Makes studies of one size that differ throughout, so that no cache of one serves another. */
final class Copies {
    private static final Set<String> SCALED =
            Set.of("minutes", "trips", "mean", "cost", "annual", "capital", "occupants", "closedDays", "frequency");

    private Copies() {}

    /** Copy 0 is the study itself. */
    static ObjectNode of(Study study, int number) {
        ObjectNode copy = study.document().deepCopy();
        if (number > 0) {
            scale(copy, 1 - number * 1e-5);
            copy.withObject("/settings").put("seed", study.settings().seed() + number);
        }
        return copy;
    }

    private static void scale(JsonNode node, double factor) {
        node.forEach(child -> scale(child, factor));
        for (String field : SCALED) {
            if (node.path(field).isNumber()) {
                ((ObjectNode) node).put(field, node.path(field).doubleValue() * factor);
            }
        }
    }
}
