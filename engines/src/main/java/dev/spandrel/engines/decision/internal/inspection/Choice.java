package dev.spandrel.engines.decision.internal.inspection;

import dev.spandrel.contracts.results.MonitoringTables.InspectionValue;
import dev.spandrel.contracts.study.Measure;
import dev.spandrel.engines.decision.internal.effect.DecisionInputs;
import dev.spandrel.engines.decision.internal.effect.Effect;
import dev.spandrel.engines.decision.internal.effect.ExpectedLoss;
import dev.spandrel.engines.decision.internal.effect.Outcome;
import dev.spandrel.engines.decision.internal.effect.Rates;
import dev.spandrel.engines.decision.internal.effect.ScenarioTable.Line;
import dev.spandrel.engines.handoff.Fragility;
import dev.spandrel.engines.shared.internal.probability.Expected;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The choice among one asset's measures. Together, each leaves the share of a loss that it leaves alone. */
final class Choice {
    private static final List<Measure.Loss> KINDS = List.of(Measure.Loss.values());

    private final List<Line> lines;
    private final List<Option> options;
    private final int[] sets;
    private final List<ScenarioLosses> baseline;

    /** By option. */
    private final List<List<Shift>> shifts;

    /** What a measure does to one of the lines, or to none if that is -1: its new losses, and the share kept of each kind. */
    private record Shift(int line, @Nullable ScenarioLosses after, double[] kept) {}

    /** A measure, and the asset's fragility under it after each result; none if the result has no bearing on that. */
    record Option(Outcome outcome, List<Inspections.Result> after) {}

    Choice(DecisionInputs inputs, String asset, List<Option> options) {

        this.options = options;
        lines = inputs.baseline().linesOf(inputs.baseline().positionOf(asset));
        sets = IntStream.range(0, 1 << options.size()).filter(this::isAllowed).toArray();
        baseline = lines.stream()
                .map(line -> new ScenarioLosses(line, inputs.baselineRates()))
                .toList();
        shifts = options.stream()
                .map(option -> option.outcome.effect().assets().get(0).shifts().stream()
                        .map(shift -> shift(shift, option.outcome.ratesOf(shift.source())))
                        .toList())
                .toList();
    }

    private Shift shift(Effect.Shift shift, Rates rates) {
        Line before = shift.before();
        return new Shift(
                before == null
                        ? -1
                        : IntStream.range(0, lines.size())
                                .filter(i -> lines.get(i).index() == before.index())
                                .findFirst()
                                .orElseThrow(),
                shift.after() == null ? null : new ScenarioLosses(shift.after(), rates),
                KINDS.stream().mapToDouble(shift.cut()::kept).toArray());
    }

    private boolean isAllowed(int set) {
        Set<String> groups = new HashSet<>();
        return IntStream.range(0, options.size())
                .filter(option -> (set >> option & 1) == 1)
                .mapToObj(option -> options.get(option).outcome.measure().group())
                .allMatch(group -> group == null || groups.add(group));
    }

    InspectionValue value(List<Inspections.Result> results, List<String> measures) {
        double[][] benefits = new double[results.size()][];
        double[] means = new double[sets.length];
        for (int result = 0; result < benefits.length; result++) {
            benefits[result] = netBenefits(result, results.get(result).fragility());
            for (int set = 0; set < sets.length; set++) {
                means[set] += results.get(result).chance() * benefits[result][set];
            }
        }
        int now = 0;
        for (int set = 0; set < sets.length; set++) {
            now = means[set] > means[now] ? set : now;
        }
        double value = 0;
        double changed = 0;
        for (int result = 0; result < benefits.length; result++) {
            double gain = largest(benefits[result]) - benefits[result][now];
            value += results.get(result).chance() * gain;
            changed += gain > 0 ? results.get(result).chance() : 0;
        }
        return new InspectionValue(lines.get(0).scenario().asset().id(), value, Math.min(1, changed), measures);
    }

    private static double largest(double[] values) {
        double largest = values[0];
        for (double value : values) {
            largest = Math.max(largest, value);
        }
        return largest;
    }

    private double[] netBenefits(int result, Fragility.OfStructure fragility) {
        double[] before = new double[lines.size() * KINDS.size()];
        for (int line = 0; line < lines.size(); line++) {
            double[] losses = baseline.get(line).given(fragility);
            System.arraycopy(losses, 0, before, line * KINDS.size(), losses.length);
        }
        double[][] after = new double[options.size()][];
        double[] apart = new double[options.size()];
        for (int option = 0; option < after.length; option++) {
            after[option] = before.clone();
            apart[option] = options.get(option).outcome.riskFree() - apply(option, result, after[option]);
        }
        double[] benefits = new double[sets.length];
        Arrays.setAll(benefits, set -> netBenefit(sets[set], before, after, apart));
        return benefits;
    }

    private static double netBenefit(int set, double[] before, double[][] after, double[] apart) {
        double benefit = 0;
        for (int option = 0; option < apart.length; option++) {
            benefit += (set >> option & 1) == 1 ? apart[option] : 0;
        }
        for (int loss = 0; loss < before.length; loss++) {
            double left = before[loss];
            for (int option = 0; option < apart.length; option++) {
                if ((set >> option & 1) == 1 && after[option][loss] != before[loss]) {
                    left = before[loss] > 0 ? left * after[option][loss] / before[loss] : left + after[option][loss];
                }
            }
            benefit += ExpectedLoss.change(before[loss], left);
        }
        return benefit;
    }

    /** Writes what the measure leaves of each loss, and returns the losses that it adds. */
    private double apply(int option, int result, double[] losses) {
        List<Inspections.Result> after = options.get(option).after;
        double added = 0;
        for (Shift shift : shifts.get(option)) {
            double[] left = shift.after == null
                    ? new double[KINDS.size()]
                    : shift.after.given(
                            after.isEmpty() ? null : after.get(result).fragility());
            for (int kind = 0; kind < left.length; kind++) {
                double kept = Expected.times(left[kind], shift.kept[kind]);
                if (shift.line < 0) {
                    added += kept;
                } else {
                    losses[shift.line * KINDS.size() + kind] = kept;
                }
            }
        }
        return added;
    }
}
