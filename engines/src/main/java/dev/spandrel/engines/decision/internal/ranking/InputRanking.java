package dev.spandrel.engines.decision.internal.ranking;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.Memo;
import dev.spandrel.contracts.results.SourceTables.RankedInput;
import dev.spandrel.contracts.results.SourceTables.RiskBasis;
import dev.spandrel.contracts.study.Provenance;
import dev.spandrel.contracts.study.Section;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.engines.decision.internal.effect.DecisionInputs;
import dev.spandrel.engines.decision.internal.effect.Outcome;
import dev.spandrel.engines.decision.internal.effect.Rates;
import dev.spandrel.engines.decision.internal.plan.Planner;
import dev.spandrel.engines.decision.internal.ranking.LossTerms.Kind;
import dev.spandrel.engines.decision.internal.ranking.SharedInputs.Shared;
import dev.spandrel.engines.decision.internal.search.Portfolio.Loss;
import dev.spandrel.engines.handoff.Disruption;
import dev.spandrel.engines.shared.internal.probability.Expected;
import dev.spandrel.engines.shared.internal.sources.AssetInputs;
import dev.spandrel.engines.shared.internal.sources.StudyInput;
import dev.spandrel.engines.shared.internal.sources.Withheld;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Ranks the inputs without assessing anything again: the risk is linear in each, or is taken to be. */
public final class InputRanking {

    private static final int MOST_BY_SWING = 24;
    private static final int MOST_WAITED_FOR = 8;
    private static final int MOST_OF_MEASURES = 8;
    private static final double NEGLIGIBLE = 1e-9;

    private final Memo<List<Object>, LossTerms> termsByTable = Memo.ofSize(8);
    private final Memo<List<Object>, Savings> savings = Memo.ofSize(8);
    private final Memo<List<Object>, Description> descriptions = Memo.ofSize(1024);

    /** The two tables. */
    public record Rows(RiskBasis basis, List<RankedInput> inputs) {}

    private record Description(
            Provenance.Origin origin,
            String label,
            @Nullable String value) {}

    /**
     * An input that may be listed.
     *
     * @param resting the yearly risk that rests on it
     * @param moving the part of that which it moves
     * @param losses those of them that measures act on
     */
    private record Entry(
            Range range, double resting, double moving, boolean exact, Function<Savings, List<Loss>> losses) {
        double swing() {
            return moving * range.width();
        }
    }

    public Rows of(
            DecisionInputs inputs,
            Disruption disruption,
            List<Outcome> outcomes,
            Planner.Planning planning,
            Withheld withheld) {
        Study study = inputs.study();
        AssetInputs assets = AssetInputs.of(study);
        double lostTripCost = study.settings().lostTripCost();
        LossTerms lossTerms = termsByTable.get(
                List.of(inputs.baseline(), assets, DoubleBuffer.wrap(disruption.strandedTrips()), lostTripCost),
                () -> new LossTerms(inputs.baseline(), assets, disruption.strandedTrips(), lostTripCost));
        Run run = new Run(inputs, lossTerms, withheld);
        List<Entry> entries = run.entries();
        PlanChoices choices = outcomes.isEmpty() ? null : new PlanChoices(study, outcomes, planning);
        Savings saved =
                savings.get(List.of(lossTerms, Savings.key(outcomes)), () -> new Savings(inputs.baseline(), outcomes));
        Map<Entry, PlanEffect> effects = new LinkedHashMap<>();
        for (Entry entry : entries) {
            effects.put(
                    entry,
                    choices == null
                            ? PlanEffect.none(entry.range)
                            : choices.ofLosses(entry.range, entry.losses.apply(saved)));
        }
        if (choices != null) {
            choices.ofMeasures(MOST_OF_MEASURES)
                    .forEach((range, effect) -> effects.put(new Entry(range, 0, 0, true, any -> List.of()), effect));
        }
        return new Rows(run.basis(), run.rows(effects));
    }

    /** One revision. */
    private final class Run {

        private final Study study;
        private final LossTerms lossTerms;
        private final Withheld withheld;
        private final List<String> threats;
        private final List<Shared> shared;
        private final double[] weights;
        private final double risk;
        private final Map<List<String>, Integer> waiting;
        private final Map<String, String> fingerprints = new HashMap<>();
        private int placeholders;

        Run(DecisionInputs inputs, LossTerms lossTerms, Withheld withheld) {
            this.lossTerms = lossTerms;
            this.withheld = withheld;
            study = inputs.study();
            risk = inputs.total().total();
            threats = lossTerms.threats();
            shared = SharedInputs.of(study);
            Rates rates = inputs.baselineRates();
            weights = threats.stream()
                    .mapToDouble(threat -> Expected.times(rates.frequency(threat), rates.commonFactor()))
                    .map(weight -> Double.isFinite(weight) ? weight : 0)
                    .toArray();
            waiting = withheld.waitingAt();
        }

        /** The widest swings, and then further placeholders that verdicts wait for. */
        List<Entry> entries() {
            List<Entry> candidates = new ArrayList<>();
            shared.forEach(input -> candidates.add(entry(input)));
            placeholders = (int) candidates.stream()
                    .filter(entry -> entry.resting > 0 && entry.range.input().placeholder())
                    .count();
            PriorityQueue<Double> widest = new PriorityQueue<>();
            PriorityQueue<Double> widestWaitedFor = new PriorityQueue<>();
            for (LossTerms.Account account : lossTerms.accounts()) {
                double resting = yearly(account.byThreat, weights);
                double swing = resting * account.range.width();
                boolean placeholder = account.range.input().placeholder();
                placeholders += placeholder && resting > 0 ? 1 : 0;
                boolean waitedFor = placeholder
                        && isAmong(widestWaitedFor, swing)
                        && waiting.containsKey(account.range.input().steps());
                if (waitedFor) {
                    keep(widestWaitedFor, swing);
                }
                if (waitedFor || isAmong(widest, swing)) {
                    keep(widest, swing);
                    candidates.add(new Entry(
                            account.range,
                            resting,
                            resting,
                            account.exact,
                            saved -> saved.yearly(account, account.terms::stream, weights)));
                }
            }
            candidates.sort(Comparator.comparingDouble(Entry::swing).reversed());
            Map<List<String>, Entry> listed = new LinkedHashMap<>();
            candidates.stream()
                    .filter(entry -> entry.swing() > 0)
                    .limit(MOST_BY_SWING)
                    .forEach(entry -> listed.putIfAbsent(entry.range.input().steps(), entry));
            // A placeholder may withhold a verdict and move no risk, as a limit does.
            Stream<Entry> idle = withheld.assetsWaiting().keySet().stream()
                    .map(input -> new Entry(Range.of(input), 0, 0, false, any -> List.of()));
            int most = listed.size() + MOST_WAITED_FOR;
            Stream.concat(candidates.stream(), idle)
                    .filter(entry -> waiting.containsKey(entry.range.input().steps()))
                    .takeWhile(entry -> listed.size() < most)
                    .forEachOrdered(
                            entry -> listed.putIfAbsent(entry.range.input().steps(), entry));
            return List.copyOf(listed.values());
        }

        private Entry entry(Shared input) {
            double[] own = new double[weights.length];
            Arrays.setAll(own, threat -> reaches(input, threat) ? weights[threat] * input.portion() : 0);
            double moving = 0;
            for (Kind kind : input.kinds()) {
                moving += yearly(lossTerms.total(kind), own);
            }
            Supplier<Stream<LossTerms.Term>> terms = () ->
                    lossTerms.terms().stream().filter(term -> input.kinds().contains(term.kind()));
            return new Entry(
                    input.range(),
                    moving / input.portion(),
                    moving,
                    input.exact(),
                    saved -> saved.yearly(input.kinds(), terms, own));
        }

        private boolean reaches(Shared input, int threat) {
            return input.threat() == null || input.threat().equals(threats.get(threat));
        }

        RiskBasis basis() {
            double resting = 0;
            double whole = 0;
            for (Kind kind : Kind.values()) {
                double[] amounts = lossTerms.onPlaceholders(kind).clone();
                for (Shared input : shared) {
                    if (input.range().input().placeholder() && input.kinds().contains(kind)) {
                        Arrays.setAll(
                                amounts,
                                threat -> reaches(input, threat) ? lossTerms.total(kind)[threat] : amounts[threat]);
                    }
                }
                resting += yearly(amounts, weights);
                whole += yearly(lossTerms.total(kind), weights);
            }
            double share = Double.isFinite(risk) ? resting / whole : Double.NaN;
            return new RiskBasis(resting == 0 ? 0 : share * risk, share, placeholders, withheld.assets());
        }

        /** First what is unsure and can change the plan, by what knowing it is worth; then the rest, by swing. */
        List<RankedInput> rows(Map<Entry, PlanEffect> effects) {
            List<Map.Entry<Entry, PlanEffect>> ranked = new ArrayList<>(effects.entrySet());
            ranked.sort(Comparator.<Map.Entry<Entry, PlanEffect>>comparingDouble(each -> urgency(each.getValue()))
                    .thenComparingDouble(each -> each.getKey().swing())
                    .reversed());
            Provenance provenance = Provenance.of(study);
            List<RankedInput> rows = new ArrayList<>();
            ranked.forEach(each -> rows.add(row(rows.size() + 1, each.getKey(), each.getValue(), provenance)));
            return rows;
        }

        private RankedInput row(int rank, Entry entry, PlanEffect effect, Provenance provenance) {
            Range range = entry.range;
            StudyInput input = range.input();
            Description description =
                    descriptions.get(List.of(input, fingerprint(input)), () -> describe(input, provenance));
            double slope = entry.moving * range.slope();
            boolean figure = input.figure() != null;
            return new RankedInput(
                    description.origin.input(),
                    rank,
                    description.label,
                    description.origin.basis(),
                    description.origin.note(),
                    description.origin.builtIn(),
                    description.value,
                    Math.min(1, entry.resting / risk),
                    range.isUncertain(),
                    figure ? range.low() : Double.NaN,
                    figure ? range.high() : Double.NaN,
                    risk + Expected.times(slope, range.low() - range.mean()),
                    risk + Expected.times(slope, range.high() - range.mean()),
                    entry.swing(),
                    entry.exact,
                    effect.changes(),
                    effect.moved().stream()
                            .mapToObj(measure -> study.measures().get(measure).id())
                            .toList(),
                    effect.informationValue() < NEGLIGIBLE * entry.swing() ? 0 : effect.informationValue(),
                    waiting.getOrDefault(input.steps(), 0));
        }

        /** Of all that the input's description comes from. */
        private String fingerprint(StudyInput input) {
            String key = input.steps().get(0);
            return fingerprints.computeIfAbsent(
                    key,
                    unseen -> study.assetsFingerprint()
                            + study.fingerprint(Arrays.stream(Section.values())
                                    .filter(section -> section == Section.SOURCES
                                            || (section != Section.NETWORK
                                                    && section.key().equals(key)))
                                    .toArray(Section[]::new)));
        }
    }

    /** Whether a swing is wide enough to be listed, by the widest so far. */
    private static boolean isAmong(PriorityQueue<Double> widest, double swing) {
        return widest.size() < MOST_BY_SWING + MOST_WAITED_FOR || swing > widest.element();
    }

    private static void keep(PriorityQueue<Double> widest, double swing) {
        widest.add(swing);
        if (widest.size() > MOST_BY_SWING + MOST_WAITED_FOR) {
            widest.remove();
        }
    }

    private static double urgency(PlanEffect effect) {
        return !effect.moved().isEmpty() && effect.informationValue() > 0 ? effect.informationValue() : 0;
    }

    private static Description describe(StudyInput input, Provenance provenance) {
        Provenance.Origin origin = input.origin(provenance);
        JsonNode value = provenance.value(input.steps());
        if (value.isMissingNode() && input.figure() != null) {
            value = Json.tree(input.figure().mean());
        }
        boolean single =
                value.isValueNode() || value.has("dist") || value.path(0).isArray();
        return new Description(origin, provenance.label(input.steps()), single ? Json.write(plain(value)) : null);
    }

    /** A result must not depend on how a number was spelt, or on the order of keys. */
    private static Object plain(JsonNode value) {
        if (value.isNumber()) {
            return value.canConvertToExactIntegral() && value.canConvertToLong()
                    ? (Object) value.longValue()
                    : (Object) value.doubleValue();
        } else if (value.isObject()) {
            Map<String, Object> fields = new TreeMap<>();
            value.forEachEntry((key, field) -> fields.put(key, plain(field)));
            return fields;
        }
        return value.isArray() ? value.valueStream().map(InputRanking::plain).toList() : value;
    }

    private static double yearly(double[] byThreat, double[] weights) {
        double sum = 0;
        for (int threat = 0; threat < weights.length; threat++) {
            sum += byThreat[threat] * weights[threat];
        }
        return sum;
    }
}
