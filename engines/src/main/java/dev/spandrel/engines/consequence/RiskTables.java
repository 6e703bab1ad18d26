package dev.spandrel.engines.consequence;

import static dev.spandrel.engines.shared.internal.probability.Expected.times;

import dev.spandrel.contracts.results.ConsequenceTables.AssetRisk;
import dev.spandrel.contracts.results.ConsequenceTables.OtherCost;
import dev.spandrel.contracts.results.ConsequenceTables.Risk;
import dev.spandrel.contracts.results.TrafficTables.Basis;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.contracts.study.Uncertain;
import dev.spandrel.engines.shared.internal.network.Closures;
import dev.spandrel.engines.shared.internal.network.Ids;
import dev.spandrel.engines.shared.internal.network.Inventory;
import dev.spandrel.engines.shared.internal.pricing.Priced;
import dev.spandrel.engines.shared.internal.probability.Expected;
import dev.spandrel.engines.shared.internal.scenario.DamageState;
import dev.spandrel.engines.shared.internal.scenario.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/**
 * Sums scenarios into expected losses. The common factor scales money, and nothing else. Robustness is direct risk over
 * total risk, as in Baker, Schubert and Faber, "On the assessment of robustness".
 */
final class RiskTables {
    private final Study study;
    private final double commonFactor;
    private final double[] direct;
    private final double[] indirect;
    private final double[] fatalities;
    private final double[] individualRisk;
    private final double[] collapseRate;
    private final Map<String, OtherCost> otherCosts = new TreeMap<>();

    RiskTables(Study study, EventLosses losses) {
        this.study = study;
        commonFactor = Expected.amount(study.settings().commonFactor());
        int assets = study.assets().size();
        direct = new double[assets];
        indirect = new double[assets];
        fatalities = new double[assets];
        individualRisk = new double[assets];
        collapseRate = new double[assets];
        Map<String, Double> frequencies = new HashMap<>();
        study.threats().forEach(threat -> frequencies.put(threat.id(), Expected.amount(threat.frequency())));
        // An overload's chance is its yearly rate already.
        losses.figures()
                .forEach(each -> add(
                        each,
                        each.scenario().threat() == null
                                ? 1
                                : frequencies.getOrDefault(each.scenario().threatId(), 0.0)));
    }

    private void add(EventLosses.OfScenario figures, double frequency) {
        int asset = figures.scenario().position();
        double rate = times(frequency, figures.scenario().perEvent());
        double weight = times(rate, commonFactor);
        direct[asset] += times(weight, figures.direct());
        indirect[asset] += times(weight, figures.indirect());
        fatalities[asset] += times(rate, figures.fatalities());
        individualRisk[asset] += times(rate, figures.lethality());
        collapseRate[asset] += times(rate, figures.collapse());
        if (figures.hasOtherCosts()) {
            addOtherCosts(figures.scenario(), weight);
        }
    }

    private void addOtherCosts(Scenario scenario, double weight) {
        for (DamageState state : scenario.states()) {
            double ofState = times(weight, state.chance());
            addOtherCosts(state.losses().damage().otherCosts(), ofState, 0);
            addOtherCosts(state.losses().collapse().otherCosts(), 0, times(ofState, state.collapse()));
        }
    }

    private void addOtherCosts(Map<String, Uncertain> costs, double directWeight, double indirectWeight) {
        for (Map.Entry<String, Uncertain> cost : costs.entrySet()) {
            String name = cost.getKey();
            OtherCost sum = otherCosts.getOrDefault(name, new OtherCost(name, 0, 0, 0));
            double ofDamage = sum.direct() + times(directWeight, Expected.amount(cost.getValue()));
            double ofCollapse = sum.indirect() + times(indirectWeight, Expected.amount(cost.getValue()));
            otherCosts.put(name, new OtherCost(name, ofDamage, ofCollapse, ofDamage + ofCollapse));
        }
    }

    List<AssetRisk> assetRisk(Priced[] alone, UnaryOperator<Basis> shown, List<ThreatReach> reaches) {
        BitSet estimated = new BitSet();
        reaches.stream()
                .filter(each -> each.isEstimated(study))
                .flatMapToInt(each -> Arrays.stream(each.reach().assets()))
                .filter(asset -> Inventory.of(study).linksOf(asset).length > 0)
                .forEach(estimated::set);
        List<AssetRisk> rows = new ArrayList<>(direct.length);
        for (int asset = 0; asset < direct.length; asset++) {
            double total = direct[asset] + indirect[asset];
            rows.add(new AssetRisk(
                    study.assets().get(asset).id(),
                    direct[asset],
                    indirect[asset],
                    total,
                    direct[asset] / total,
                    fatalities[asset],
                    individualRisk[asset],
                    collapseRate[asset],
                    alone[asset].disruption(),
                    alone[asset].strandedTrips(),
                    alone[asset].cost(),
                    shown.apply(alone[asset].basis()),
                    estimated.get(asset)));
        }
        return rows;
    }

    /** {@code disruptionError} is the standard error of the yearly disruption, before the common factor. */
    Risk risk(Closures.Today today, double disruptionError) {
        double allDirect = Arrays.stream(direct).sum();
        double allIndirect = Arrays.stream(indirect).sum();
        double error = times(commonFactor, disruptionError);
        return new Risk(
                allDirect,
                allIndirect,
                error,
                allDirect + allIndirect,
                error,
                Arrays.stream(fatalities).sum(),
                allDirect / (allDirect + allIndirect),
                today.closureCostPerDay(),
                today.strandedTrips());
    }

    /** Today's row, with these scenarios as those of the standing study. */
    Risk asStandingOf(Risk today, double disruptionError) {
        return new Risk(
                today.direct(),
                today.indirect(),
                today.indirectError(),
                today.total(),
                today.totalError(),
                today.fatalities(),
                today.robustness(),
                today.closureCostPerDay(),
                today.strandedTrips(),
                Arrays.stream(direct).sum() + Arrays.stream(indirect).sum(),
                times(commonFactor, disruptionError));
    }

    List<OtherCost> otherCosts() {
        return List.copyOf(otherCosts.values());
    }

    List<String> warnings() {
        List<String> unbounded = new ArrayList<>();
        for (int asset = 0; asset < direct.length; asset++) {
            if (!Double.isFinite(direct[asset] + indirect[asset] + fatalities[asset])) {
                unbounded.add(study.assets().get(asset).id());
            }
        }
        return unbounded.isEmpty()
                ? List.of()
                : List.of("risk has an infinite mean, and is written as null, for " + Ids.some("asset", unbounded));
    }
}
