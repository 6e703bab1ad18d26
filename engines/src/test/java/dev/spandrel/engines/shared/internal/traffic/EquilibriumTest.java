package dev.spandrel.engines.shared.internal.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.binding.Faults;
import dev.spandrel.contracts.study.Demand;
import dev.spandrel.contracts.study.Studies;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.engines.Progress;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EquilibriumTest {
    private static final int[] NONE = {};

    /** With zones, dead ends, loops, parallel and one-way links, zero times, and several powers. */
    private static Study random(int seed, int nodes, int pairs) {
        Random random = new Random(seed);
        ObjectNode study = Json.object().put("format", 1);
        ObjectNode network = study.putObject("network");
        ArrayNode links = network.putArray("links");
        for (int i = 0; i < 2.2 * nodes; i++) {
            int from = i < nodes ? i : random.nextInt(nodes);
            ObjectNode link = links.addObject()
                    .put("id", "l" + i)
                    .put("from", "n" + from)
                    .put("to", "n" + Math.floorMod(from - random.nextInt(nodes > 50 ? 14 : nodes), nodes))
                    .put("minutes", random.nextInt(8) == 0 ? 0 : 1 + 9 * random.nextDouble())
                    .put("twoWay", random.nextInt(4) > 0);
            if (random.nextInt(6) > 0) {
                link.put("capacity", 50 + random.nextInt(200))
                        .put("reverseCapacity", 50 + random.nextInt(200))
                        .put("power", new double[] {4, 4, 1, 2, 2.5, 0.5}[random.nextInt(6)]);
            }
        }
        network.putArray("nodes").addObject().put("id", "n1").put("through", false);
        ArrayNode rows = study.putObject("demand").putArray("rows");
        for (int i = 0; i < pairs; i++) {
            rows.addObject()
                    .put("from", "n" + random.nextInt(nodes))
                    .put("to", "n" + random.nextInt(nodes))
                    .put("trips", 2000 * random.nextDouble() / pairs);
        }
        return Studies.read(study, new Faults());
    }

    private static TripTable table(Study study) {
        return new TripTable(new Arcs(study.network()), study.demand().rows());
    }

    private static double minutes(Equilibrium.Effect effect, double most) {
        return effect.addedMinutes() + most * effect.lostTrips();
    }

    @Test
    void agreesWithThePlainSolver() {
        for (int seed = 0; seed < 25; seed++) {
            Study study = random(seed, 9, 10);
            List<Demand.Row> rows = study.demand().rows();
            Equilibrium solved = Equilibrium.solve(table(study), NONE, 1e-12, Progress.NONE);
            PlainEquilibrium plain = new PlainEquilibrium(study.network(), rows, Set.of());
            assertThat(solved.relativeGap()).as("seed %d", seed).isLessThanOrEqualTo(1e-12);
            PlainEquilibrium closed = new PlainEquilibrium(study.network(), rows, Set.of(seed % 19, 19));
            double most = seed % 2 == 0 ? 600 : 3;
            double expected = 0;
            for (int row = 0; row < rows.size(); row++) {
                assertThat(Math.min(1e9, solved.minutesByRow()[row]))
                        .as("seed %d", seed)
                        .isCloseTo(Math.min(1e9, plain.minutesByRow[row]), within(1e-4));
                if (Double.isFinite(plain.minutesByRow[row])) {
                    expected +=
                            rows.get(row).trips() * Math.min(most, closed.minutesByRow[row] - plain.minutesByRow[row]);
                }
            }
            assertThat(minutes(solved.close(new int[] {seed % 19, 19}, solved, most), most))
                    .as("seed %d", seed)
                    .isCloseTo(expected, within(0.05 + 1e-5 * Math.abs(expected)));
        }
    }

    @ParameterizedTest
    @CsvSource({"12, 30, 60", "40, 300, 8", "150, 3000, 1"})
    void aWarmStartEndsWhereAColdOneDoes(int nodes, int pairs, int seeds) {
        for (int seed = 0; seed < seeds; seed++) {
            TripTable table = table(random(seed, nodes, pairs));
            Equilibrium baseline = Equilibrium.solve(table, NONE, 1e-11, Progress.NONE);
            Random random = new Random(seed);
            for (int trial = 0; trial < 8; trial++) {
                int[] links = random.ints(1 + trial % 4, 0, 2 * nodes)
                        .distinct()
                        .sorted()
                        .toArray();
                Equilibrium cold = Equilibrium.solve(table, links, 1e-11, Progress.NONE);
                double most = trial < 6 ? 600 : 5;
                double expected = minutes(baseline.effectOf(cold, most), most);
                Equilibrium.Effect warm = baseline.close(links, baseline, most);
                assertThat(cold.relativeGap())
                        .as("seed %d, trial %d", seed, trial)
                        .isLessThanOrEqualTo(1e-11);
                assertThat(warm.converged())
                        .as("seed %d, trial %d", seed, trial)
                        .isTrue();
                assertThat(minutes(warm, most))
                        .as("seed %d, trial %d", seed, trial)
                        .isCloseTo(
                                expected,
                                within(0.01 * Math.abs(expected)
                                        + 1e-6 * baseline.loads().vehicleMinutes()));
                conserves(table, baseline.with(links, Map.of(), 1e-10, Progress.NONE));
            }
        }
    }

    /** What enters a node and does not leave it is what its trips with a route bring. */
    private static void conserves(TripTable table, Equilibrium solved) {
        double[] balance = new double[table.arcs.nodes];
        for (int end = 0; end < 2 * table.arcs.links(); end++) {
            if (solved.loads().flow(end) > 0) {
                balance[table.arcs.head[table.arcs.ofEnd(end)]] +=
                        solved.loads().flow(end);
                balance[table.arcs.tail[table.arcs.ofEnd(end)]] -=
                        solved.loads().flow(end);
            }
        }
        double[] pairs = new double[table.trips.length];
        Arrays.setAll(pairs, pair -> pair + 1);
        double[] pairOfRow = table.byRow(pairs);
        double[] minutes = solved.minutesByRow();
        for (int row = 0; row < minutes.length; row++) {
            if (pairOfRow[row] > 0 && Double.isFinite(minutes[row])) {
                int pair = (int) pairOfRow[row] - 1;
                int found = Arrays.binarySearch(table.firstPair, pair);
                balance[table.destination[pair]] -= table.trips[pair];
                balance[table.origins[found < 0 ? -found - 2 : found]] += table.trips[pair];
            }
        }
        assertThat(Arrays.stream(balance).map(Math::abs).max().orElseThrow()).isLessThan(1e-6);
    }

    @Test
    void closuresLeaveTheirBaselineAloneOnAnyNumberOfThreads() {
        Equilibrium baseline = Equilibrium.solve(table(random(3, 80, 900)), NONE, 1e-10, Progress.NONE);
        IntToDoubleFunction cost =
                link -> baseline.close(new int[] {link}, baseline, 600).addedMinutes();
        assertThat(IntStream.range(0, 60).parallel().mapToDouble(cost).toArray())
                .containsExactly(IntStream.range(0, 60).mapToDouble(cost).toArray());
    }

    @Test
    void reachesTheSameEquilibriumWithRoomForFewPairs() {
        int room = 120;
        for (int seed = 0; seed < 3; seed++) {
            TripTable table = table(random(seed, 150, 3000));
            Assignment roomy = new Assignment(table, SegmentPairs.MOST_ARCS);
            Assignment cramped = new Assignment(table, room);
            IntSummaryStatistics held = new IntSummaryStatistics();
            Equilibrium expected =
                    Equilibrium.solve(roomy, NONE, 1e-9, (task, done, total) -> held.accept(roomy.pairs.arcsHeld()));
            Equilibrium solved = Equilibrium.solve(
                    cramped,
                    NONE,
                    1e-9,
                    (task, done, total) -> assertThat(cramped.pairs.arcsHeld()).isLessThan(2 * room));
            assertThat(held.getMax()).isGreaterThan(2 * room);
            assertThat(solved.relativeGap()).isLessThanOrEqualTo(1e-9);
            assertThat(solved.loads().vehicleMinutes() / expected.loads().vehicleMinutes())
                    .isCloseTo(1, within(1e-6));
        }
    }
}
