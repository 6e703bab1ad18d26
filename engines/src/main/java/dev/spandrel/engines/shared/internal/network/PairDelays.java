package dev.spandrel.engines.shared.internal.network;

import dev.spandrel.contracts.Memo;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One pair's delays on the open network, remembered by closure, so that closing a link elsewhere searches for none of
 * them again. A link that is closed today can lengthen a detour only if some route through it is as quick as that detour.
 */
final class PairDelays {
    private static final int MOST_CLOSURES = 4096;

    private final PairSearch open;
    private final Memo<LinkSet, Double> known = Memo.ofSize(MOST_CLOSURES);

    PairDelays(PairSearch open) {
        this.open = open;
    }

    private record Closed(int link, double leastDelay) {}

    /** None if one of the links may lie on the pair's route. */
    @Nullable
    Rerouter without(BitSet links) {
        List<Closed> nearestFirst = links.stream()
                .mapToObj(link -> new Closed(link, open.leastDelayBy(link)))
                .sorted(Comparator.comparingDouble(Closed::leastDelay))
                .toList();
        return !nearestFirst.isEmpty() && nearestFirst.get(0).leastDelay <= 0 ? null : new Today(nearestFirst);
    }

    private double delay(int[] closure, Workspace workspace) {
        return known.get(new LinkSet(closure), () -> {
            boolean[] closed = workspace.closed;
            int[] unmarked =
                    Arrays.stream(closure).filter(link -> !closed[link]).toArray();
            Arrays.stream(unmarked).forEach(link -> closed[link] = true);
            double delay = open.delay(closure, closed, workspace);
            Arrays.stream(unmarked).forEach(link -> closed[link] = false);
            return delay;
        });
    }

    private final class Today implements Rerouter {
        private final List<Closed> nearestFirst;

        Today(List<Closed> nearestFirst) {
            this.nearestFirst = nearestFirst;
        }

        @Override
        public int[] trips() {
            return open.trips();
        }

        @Override
        public BitSet routeLinks() {
            return open.routeLinks();
        }

        @Override
        public void reroute(int[] closure, boolean[] closed, Workspace workspace, Delays delays) {
            IntList links = new IntList();
            links.addAll(closure);
            double delay = delay(links.toSet(), workspace);
            int next = 0;
            while (mayLengthen(next, delay)) {
                while (mayLengthen(next, delay)) {
                    links.add(nearestFirst.get(next++).link);
                }
                delay = delay(links.toSet(), workspace);
            }
            if (delay > 0) {
                delays.add(0, trips().length, delay);
            }
        }

        private boolean mayLengthen(int closed, double delay) {
            return closed < nearestFirst.size()
                    && Double.isFinite(delay)
                    && nearestFirst.get(closed).leastDelay <= delay;
        }
    }
}
