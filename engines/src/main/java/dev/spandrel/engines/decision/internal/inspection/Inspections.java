package dev.spandrel.engines.decision.internal.inspection;

import dev.spandrel.contracts.Memo;
import dev.spandrel.contracts.results.MonitoringTables.InspectionValue;
import dev.spandrel.contracts.study.Asset;
import dev.spandrel.contracts.study.Observation;
import dev.spandrel.engines.Brief;
import dev.spandrel.engines.Variant;
import dev.spandrel.engines.decision.internal.effect.DecisionInputs;
import dev.spandrel.engines.decision.internal.effect.Effect;
import dev.spandrel.engines.decision.internal.effect.Outcome;
import dev.spandrel.engines.handoff.Fragility;
import dev.spandrel.engines.handoff.StrengthCurve;
import dev.spandrel.engines.shared.internal.condition.CurveTable;
import dev.spandrel.engines.shared.internal.condition.Inspected;
import dev.spandrel.engines.shared.internal.condition.Posterior;
import dev.spandrel.engines.shared.internal.condition.Strengths;
import dev.spandrel.engines.shared.internal.variants.Layout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Preposterior analysis (Raiffa and Schlaifer, 1961) of each asset that has a condition. Its measures are those that alter
 * it and no other asset. For each result that an inspection could give, the best set of them is found anew.
 */
public final class Inspections {
    /** Those with the most net benefit are chosen among. Groups hold; the budget does not. */
    private static final int MOST_MEASURES = 8;

    private static final int MOST_RESULTS = 1500;

    private final Memo<StrengthCurve, CurveTable> tables = Memo.ofSize(4096);
    private final Memo<List<Object>, List<Result>> results = Memo.ofSize(4096);

    /** One result of an inspection: its chance, and the asset's fragility once it is known. */
    record Result(double chance, Fragility.OfStructure fragility) {}

    /** The brief is of the standing study alone. */
    public List<InspectionValue> of(Brief brief, DecisionInputs inputs, List<Outcome> outcomes) {
        Fragility fragility = brief.fragility(brief.baseline());
        if (fragility.assets().isEmpty()) {
            return List.of();
        }
        Map<String, List<Integer>> own = new HashMap<>();
        for (int measure = 0; measure < outcomes.size(); measure++) {
            List<Effect.OnAsset> assets = outcomes.get(measure).effect().assets();
            if (assets.size() == 1) {
                own.computeIfAbsent(assets.get(0).id(), id -> new ArrayList<>()).add(measure);
            }
        }
        Map<String, List<Observation>> observations = Inspected.byAsset(brief.study());
        List<InspectionValue> rows = new ArrayList<>();
        for (Asset asset : brief.study().assets()) {
            if (asset.condition() != null && fragility.assets().containsKey(asset.id())) {
                Inspected inspected = Inspected.of(asset, observations.getOrDefault(asset.id(), List.of()), brief.at());
                List<Integer> measures = own.getOrDefault(asset.id(), List.of()).stream()
                        .sorted(Comparator.comparingDouble(
                                measure -> -outcomes.get(measure).netBenefit()))
                        .limit(MOST_MEASURES)
                        .sorted()
                        .toList();
                List<String> ids = measures.stream()
                        .map(measure -> outcomes.get(measure).measure().id())
                        .toList();
                if (measures.isEmpty() || inspected.isCertain()) {
                    rows.add(new InspectionValue(asset.id(), 0, 0, ids));
                    continue;
                }
                List<Choice.Option> options = measures.stream()
                        .map(measure -> new Choice.Option(
                                outcomes.get(measure), after(brief, inputs, measure, asset.id(), inspected)))
                        .toList();
                rows.add(new Choice(inputs, asset.id(), options)
                        .value(results(brief, fragility, asset.id(), inspected), ids));
            }
        }
        return rows;
    }

    /** Empty if the measure gives the asset a new condition, of which an inspection of the old one says nothing. */
    private List<Result> after(Brief brief, DecisionInputs inputs, int measure, String id, Inspected inspected) {
        Layout layout = inputs.layout();
        Variant variant =
                brief.variants().get(layout.cells().get(layout.cellOf(id)).variantOf(measure));
        Fragility fragility = brief.fragility(variant);
        if (!fragility.assets().containsKey(id)) {
            return List.of();
        }
        Asset asset = variant.study()
                .assets()
                .get(inputs.scenarioTables()
                        .get(brief.variants().indexOf(variant))
                        .positionOf(id));
        boolean same = variant.isBaseline()
                || Inspected.of(asset, Inspected.byAsset(variant.study()).getOrDefault(id, List.of()), brief.at())
                        .equals(inspected);
        return same ? results(brief, fragility, id, inspected) : List.of();
    }

    private List<Result> results(Brief brief, Fragility fragility, String asset, Inspected inspected) {
        StrengthCurve curve = fragility.curveOf(asset);
        double error = Math.max(Strengths.STEP, brief.study().settings().inspectionSd());
        return results.get(List.of(curve, inspected, error), () -> {
            CurveTable table = tables.get(curve, () -> new CurveTable(curve));
            Strengths strengths = new Posterior(inspected).after(inspected.ageIn(0));
            double from = strengths.least() - 6 * error;
            double to = strengths.most() + 6 * error;
            double step = Math.max(error / 8, Math.min(error, (to - from) / MOST_RESULTS));
            List<Result> found = new ArrayList<>();
            for (int i = 0; from + i * step <= to; i++) {
                double[] sums = new double[table.figures()];
                double density = strengths.given(from + i * step, error, table, sums);
                if (density > 1e-30) {
                    Arrays.setAll(sums, figure -> sums[figure] / density);
                    found.add(new Result(density * step, curve.fragility(sums)));
                }
            }
            return found;
        });
    }
}
