package dev.spandrel.engines.shared.internal.pricing;

import dev.spandrel.contracts.Memo;
import dev.spandrel.contracts.internal.cache.Derived;
import dev.spandrel.contracts.results.TrafficTables.Basis;
import dev.spandrel.contracts.study.Policy;
import dev.spandrel.contracts.study.Section;
import dev.spandrel.contracts.study.Settings;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.engines.Progress;
import dev.spandrel.engines.Task;
import dev.spandrel.engines.shared.internal.network.ClosureCosts;
import dev.spandrel.engines.shared.internal.network.Closures;
import dev.spandrel.engines.shared.internal.network.Counts;
import dev.spandrel.engines.shared.internal.network.Inventory;
import dev.spandrel.engines.shared.internal.traffic.LinkLoads;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What closures cost a study, on the best basis that it has. Callers must not modify the arrays that it returns. */
public final class ClosurePrices implements ClosureCosts {
    /** With a budget of so many equilibria, even the sampled events of a {@code together} threat are solved. */
    private static final int ENOUGH_FOR_SAMPLING = 1000;

    private final Derived derived = new Derived();
    private final Study study;
    private final Closures routes;
    private final Counts counts;
    private final boolean hasDemand;
    private final @Nullable EquilibriumPrices equilibria;
    private final Memo<List<Object>, OfAssets> ofAssets = Memo.ofSize(64);
    private final Memo<Boolean, Closures.Today> today = Memo.ofSize(1);

    /** By asset: its price, and that as a loss, which is never negative. */
    public record OfAssets(Priced[] prices, double[] daily) {}

    private ClosurePrices(Study study) {
        this.study = study;
        routes = Closures.of(study);
        hasDemand = !study.demand().rows().isEmpty();
        counts = new Counts(study, hasDemand);
        boolean hasTrips = hasDemand || study.journeys().stream().anyMatch(journey -> journey.trips() > 0);
        equilibria = hasTrips && study.settings().traffic() == Settings.Traffic.EQUILIBRIUM
                ? EquilibriumPrices.of(study)
                : null;
    }

    /** The study's demand must be rows: see {@link GeneratedTrips}. */
    public static ClosurePrices of(Study study) {
        List<Object> key = List.of(
                EquilibriumPrices.key(study),
                study.assetsFingerprint(),
                study.settings().adjacentMetres(),
                study.settings().traffic(),
                Optional.ofNullable(study.settings().maxEquilibria()));
        return Closures.derive(study, ClosurePrices.class, key, () -> new ClosurePrices(study));
    }

    /** Names what its prices depend on, beyond the network, the trips and the prices of delay. */
    public String fingerprint() {
        Settings settings = study.settings();
        return (counts.isEmpty() ? "" : "counts " + study.assetsFingerprint() + settings.adjacentMetres())
                + (equilibria == null ? "" : " gap " + settings.relativeGap() + " " + settings.maxEquilibria());
    }

    /** The study's as a whole. */
    public Basis basis() {
        if (equilibria != null) {
            return Basis.EQUILIBRIUM;
        }
        return !hasDemand && !counts.isEmpty() ? Basis.COUNTS : tripsBasis();
    }

    private Basis tripsBasis() {
        return hasDemand || study.journeys().stream().anyMatch(journey -> journey.trips() > 0)
                ? Basis.ROUTES
                : Basis.NONE;
    }

    public Counts counts() {
        return counts;
    }

    /** How many equilibria have been solved on this network, for these trips. */
    public long equilibriaSolved() {
        return equilibria == null ? 0 : equilibria.solves();
    }

    /** Does at once the work that many closures share. */
    public void prepare(List<Policy> policies, Progress progress) {
        if (equilibria == null) {
            routes.prepare(Inventory.of(study), policies, progress);
        } else if (!study.assets().isEmpty()) {
            equilibria.settled(progress);
            policies.forEach(policy -> equilibria.start(policy, progress));
            if (estimatesAmong(study.assets().size())) {
                // Fitted now, or the first threat that needs them would solve their sample.
                Estimates.of(study, progress);
            }
        }
    }

    /**
     * The price of each asset's closure.
     *
     * @param baseline the study of which this is a variant. Its assets pick the equilibria to solve, if not all can be, so
     *     that no measure is judged by a change of method
     */
    public OfAssets ofAssets(@Nullable Policy policy, Study baseline, Progress progress) {
        return ofAssets.get(key(policy, baseline), () -> {
            Inventory inventory = Inventory.of(study);
            Closures.AssetCosts routed = equilibria == null ? routes.ofAssets(inventory, policy, progress) : null;
            Priced[] prices = new Priced[study.assets().size()];
            if (routed != null) {
                Basis basis = tripsBasis();
                Arrays.setAll(prices, asset -> new Priced(routed.daily()[asset], routed.strandedTrips()[asset], basis));
            } else if (equilibria != null && prices.length > 0) {
                solve(equilibria, prices, policy, Stakes.of(baseline), progress);
            }
            if (!counts.isEmpty()) {
                new Task("pricing counts", prices.length, progress)
                        .run(
                                0,
                                prices.length,
                                asset -> prices[asset] = withCounts(prices[asset], inventory.linksOf(asset), policy));
            }
            // The routes' own array is the same object for as long as they stay the same.
            return new OfAssets(
                    prices,
                    routed != null && counts.isEmpty()
                            ? routed.daily()
                            : Arrays.stream(prices)
                                    .mapToDouble(Priced::disruption)
                                    .toArray());
        });
    }

    private List<Object> key(@Nullable Policy policy, Study baseline) {
        return List.of(Optional.ofNullable(policy), isOverBudget() ? Stakes.of(baseline) : "all");
    }

    /** Whether it is at equilibrium, and its assets' closures are still to be solved. */
    public boolean awaitsEquilibria() {
        return equilibria != null && ofAssets.find(key(null, study)) == null;
    }

    private boolean isOverBudget() {
        return equilibria != null && study.assets().size() > EquilibriumPrices.budget(study);
    }

    private void solve(
            EquilibriumPrices solver, Priced[] prices, @Nullable Policy policy, Stakes stakes, Progress progress) {
        Inventory inventory = Inventory.of(study);
        LinkLoads start = solver.start(policy, progress).loads();
        List<Integer> chosen =
                new ArrayList<>(IntStream.range(0, prices.length).boxed().toList());
        // A closure of links that nobody uses takes no solving.
        List<Integer> busy = chosen.stream()
                .filter(asset -> Arrays.stream(routes.closedBy(inventory.linksOf(asset), policy))
                        .anyMatch(link -> start.bothWays(link) > 0))
                .toList();
        if (busy.size() > EquilibriumPrices.budget(study)) {
            Priced[] estimated = Estimates.of(study, progress).ofAssets(inventory, policy, progress);
            Comparator<Integer> byCost = Comparator.comparingDouble(asset -> -estimated[asset].cost());
            Comparator<Integer> byRisk = Comparator.comparingDouble(
                    asset -> -estimated[asset].cost() * stakes.of(study.assets().get(asset)));
            busy.stream()
                    .sorted(byRisk.thenComparing(byCost))
                    .skip(EquilibriumPrices.budget(study))
                    .forEach(asset -> prices[asset] = estimated[asset]);
            chosen.removeIf(asset -> prices[asset] != null);
        }
        new Task("solving closures", chosen.size(), progress)
                .run(
                        0,
                        chosen.size(),
                        i -> prices[chosen.get(i)] = solver.price(inventory.linksOf(chosen.get(i)), policy));
    }

    private Priced withCounts(Priced ofTrips, int[] damaged, @Nullable Policy policy) {
        Counts.Cost counted = counts.cost(damaged, policy);
        boolean onlyCounted =
                !hasDemand && ofTrips.cost() == 0 && Arrays.stream(damaged).anyMatch(link -> counts.of(link) > 0);
        return counted.daily() > ofTrips.disruption() || onlyCounted
                ? new Priced(counted.daily(), Math.max(counted.strandedTrips(), ofTrips.strandedTrips()), Basis.COUNTS)
                : ofTrips;
    }

    /** One closure, solved whatever the budget. At fixed times, its stranded trips are only those of the counts. */
    Priced price(int[] damaged, @Nullable Policy policy) {
        Priced ofTrips = equilibria != null
                ? equilibria.price(damaged, policy)
                : new Priced(routes.dailyCost(damaged, policy), 0, tripsBasis());
        return withCounts(ofTrips, damaged, policy);
    }

    @Override
    public double dailyCost(int[] links, @Nullable Policy policy) {
        return equilibria == null && counts.isEmpty()
                ? routes.dailyCost(links, policy)
                : price(links, policy).disruption();
    }

    @Override
    public BitSet isolated(int[] links, @Nullable Policy policy) {
        return routes.isolated(links, policy);
    }

    /** Whether the sets of so many assets, struck together, are estimated. */
    public boolean estimatesAmong(int assets) {
        return equilibria != null
                && EquilibriumPrices.budget(study) < Math.min(ENOUGH_FOR_SAMPLING, Math.pow(2, assets) - 1);
    }

    @Override
    public ClosureCosts among(int assets) {
        if (!estimatesAmong(assets)) {
            return this;
        }
        return new ClosureCosts() {
            @Override
            public double dailyCost(int[] links, @Nullable Policy policy) {
                return Math.max(
                        Estimates.of(study, Progress.NONE).dailyCost(links, policy),
                        counts.cost(links, policy).daily());
            }

            @Override
            public BitSet isolated(int[] links, @Nullable Policy policy) {
                return routes.isolated(links, policy);
            }
        };
    }

    public Closures.Today today(Progress progress) {
        return today.get(true, () -> {
            Closures.Today routed = routes.today(progress);
            Counts.Cost counted = counts.today();
            double ofTrips = equilibria == null ? routed.closureCostPerDay() : equilibria.todaysCost(progress);
            return new Closures.Today(
                    Math.max(ofTrips, counted.daily()),
                    Math.max(routed.strandedTrips(), counted.strandedTrips()),
                    routed.strandedDemand(),
                    routed.strandedJourneys());
        });
    }

    /** The daily travel cost that a variant's network saves this study's trips, at this study's prices. */
    public double savingBy(Study variant, Progress progress) {
        if (study.fingerprint(Section.NETWORK).equals(variant.fingerprint(Section.NETWORK))) {
            return 0;
        }
        Study moved = GeneratedTrips.replace(study, Section.NETWORK, variant.part(Section.NETWORK));
        double ofTrips = equilibria == null
                ? Closures.travelSaving(study, variant, progress)
                : equilibria.savingOn(TodaysFlows.of(moved), progress);
        double ofCounts = counts.isEmpty() ? 0 : counts.savingBy(new Counts(variant, hasDemand));
        return Math.abs(ofCounts) > Math.abs(ofTrips) ? ofCounts : ofTrips;
    }

    /** Whether congestion was asked for, and cannot happen. */
    public boolean lacksCapacities() {
        return equilibria != null && !TodaysFlows.of(study).canCongest();
    }

    @Override
    public Derived derived() {
        return derived;
    }
}
