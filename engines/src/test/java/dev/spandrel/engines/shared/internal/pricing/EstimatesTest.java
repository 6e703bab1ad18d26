package dev.spandrel.engines.shared.internal.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spandrel.contracts.study.Study;
import dev.spandrel.engines.Progress;
import dev.spandrel.formats.study.StudyFiles;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EstimatesTest {
    private static final int SIDE = 9;

    private static Study grid(Random random) {
        StringJoiner links = new StringJoiner(", ");
        StringJoiner rows = new StringJoiner(", ");
        int nodes = SIDE * SIDE;
        for (int node = 0; node < nodes; node++) {
            for (int next : new int[] {node % SIDE < SIDE - 1 ? node + 1 : nodes, node + SIDE}) {
                if (next < nodes) {
                    links.add("{id: l%d-%d, from: n%1$d, to: n%2$d, minutes: %s, capacity: %d}"
                            .formatted(node, next, 1 + 3 * random.nextDouble(), 300 + random.nextInt(900)));
                }
            }
            for (int trip = 0; trip < 8; trip++) {
                rows.add("{from: n%d, to: n%d, trips: 25}"
                        .formatted(node, (node + 1 + 10 * trip + random.nextInt(9)) % nodes));
            }
        }
        return StudyFiles.parse(
                "{format: 1, settings: {traffic: equilibrium}, network: {links: [%s]}, demand: {rows: [%s]}}"
                        .formatted(links, rows));
    }

    @Test
    void mostEstimatesAreNearTheSolvedPrices() {
        Study study = grid(new Random(1));
        Estimates estimates = Estimates.of(study, Progress.NONE);
        double[] errors = IntStream.range(0, study.network().links().size())
                .mapToObj(link -> new int[] {link})
                .mapToDouble(link -> Math.abs(estimates.dailyCost(link, null)
                                / EquilibriumPrices.of(study).price(link, null).cost()
                        - 1))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        assertThat(errors[errors.length / 2]).isLessThan(0.25);
    }
}
