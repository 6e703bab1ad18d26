package dev.spandrel.engines.shared.internal.pricing;

import dev.spandrel.contracts.results.ClosureMap.Diversion;
import dev.spandrel.contracts.study.Demand;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.engines.shared.internal.traffic.LinkLoads;
import dev.spandrel.engines.shared.internal.traffic.QuickestRoutes;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the trip that a closure costs most, from the links' times before and after it. */
final class CostliestDiversion {
    /** A shorter delay is within the solver's tolerance. */
    private static final double LEAST_MINUTES = 1e-3;

    private final Study study;
    private final OpenNetwork open;
    private final LinkLoads before;
    private final LinkLoads after;

    CostliestDiversion(Study study, LinkLoads before, LinkLoads after) {
        this.study = study;
        this.before = before;
        this.after = after;
        open = OpenNetwork.of(study);
    }

    /** Of those that cost the same, the one delayed longest. Several routes tie today: it shows one over the links. */
    @Nullable
    Diversion of(int[] damaged) {
        QuickestRoutes diverted = new QuickestRoutes(after);
        double[] usual = new QuickestRoutes(before).minutes(open.rows);
        double[] added = diverted.minutes(open.rows);
        Arrays.setAll(added, row -> added[row] - usual[row]);
        Integer worst = IntStream.range(0, added.length)
                .filter(row -> added[row] > LEAST_MINUTES)
                .boxed()
                .max(Comparator.<Integer>comparingDouble(row -> cost(row, added[row]))
                        .thenComparingDouble(row -> added[row]))
                .orElse(null);
        if (worst == null) {
            return null;
        }
        Demand.Row row = open.rows.get(worst);
        boolean isJourney = worst < study.journeys().size();
        return new Diversion(
                isJourney ? study.journeys().get(worst).id() : null,
                row.from(),
                row.to(),
                isJourney ? study.journeys().get(worst).trips() : row.trips() * open.periods,
                added[worst],
                ids(new QuickestRoutes(before).favouring(damaged).links(row)),
                ids(diverted.links(row)));
    }

    private double cost(int row, double minutes) {
        double lost = study.settings().lostTripCost();
        return open.rows.get(row).trips()
                * (Double.isInfinite(minutes)
                        ? lost
                        : Math.min(lost, study.settings().valueOfTime() * minutes / 60));
    }

    private List<String> ids(List<Integer> links) {
        return links.stream()
                .map(link -> study.network().links().get(link).id())
                .toList();
    }
}
