package dev.spandrel.engines.decision;

import dev.spandrel.contracts.Memo;
import dev.spandrel.contracts.results.DecisionTables;
import dev.spandrel.contracts.results.DecisionTables.Appraisal;
import dev.spandrel.contracts.results.DecisionTables.AssetBreakdown;
import dev.spandrel.contracts.results.DecisionTables.SocietalAcceptance;
import dev.spandrel.contracts.results.MonitoringTables;
import dev.spandrel.contracts.results.SourceTables;
import dev.spandrel.contracts.results.Stage;
import dev.spandrel.contracts.results.Table;
import dev.spandrel.contracts.results.Tables;
import dev.spandrel.contracts.study.Horizon;
import dev.spandrel.contracts.study.Provenance;
import dev.spandrel.contracts.study.Settings;
import dev.spandrel.engines.Brief;
import dev.spandrel.engines.Engine;
import dev.spandrel.engines.Findings;
import dev.spandrel.engines.consequence.internal.loss.LossHistograms;
import dev.spandrel.engines.decision.internal.effect.DecisionInputs;
import dev.spandrel.engines.decision.internal.effect.Effect;
import dev.spandrel.engines.decision.internal.effect.Outcome;
import dev.spandrel.engines.decision.internal.effect.Outcomes;
import dev.spandrel.engines.decision.internal.effect.ScenarioTables;
import dev.spandrel.engines.decision.internal.inspection.Inspections;
import dev.spandrel.engines.decision.internal.plan.Planner;
import dev.spandrel.engines.decision.internal.ranking.InputRanking;
import dev.spandrel.engines.decision.internal.safety.SocietalRisk;
import dev.spandrel.engines.decision.internal.safety.Verdicts;
import dev.spandrel.engines.decision.internal.safety.Verdicts.Judgement;
import dev.spandrel.engines.decision.internal.uncertainty.LifeRisks;
import dev.spandrel.engines.decision.internal.uncertainty.NetBenefits;
import dev.spandrel.engines.decision.internal.uncertainty.NetBenefits.Spread;
import dev.spandrel.engines.shared.internal.sources.Withheld;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds what is acceptable and which measures pay. */
public final class DecisionEngine implements Engine {
    private final ScenarioTables scenarioTables = new ScenarioTables();
    private final Outcomes outcomes = new Outcomes();
    private final NetBenefits netBenefits = new NetBenefits();
    private final LifeRisks lifeRisks = new LifeRisks();
    private final Inspections inspections = new Inspections();
    private final LossHistograms histograms = new LossHistograms();
    private final Planner planner = new Planner();
    private final Withheld.Finder withheldVerdicts = new Withheld.Finder();
    private final InputRanking ranking = new InputRanking();
    private final Memo<List<Object>, SocietalRisk> societalRisks = Memo.ofSize(32);
    private final Memo<List<Object>, List<AssetBreakdown>> breakdowns = Memo.ofSize(2);
    private final Memo<List<String>, List<?>> latest = Memo.ofSize(512);

    @Override
    public Stage stage() {
        return Stage.DECISION;
    }

    @Override
    public Findings assess(Brief brief) {
        DecisionInputs decisionInputs = DecisionInputs.of(brief.within(Horizon.STANDING), scenarioTables);
        List<Outcome> measures = outcomes.of(decisionInputs);
        Sheet sheet = new Sheet(brief.study().name());
        Brief standing = brief.within(Horizon.STANDING);
        Withheld withheld = withheldVerdicts.of(standing.study(), standing.exposure(standing.baseline()));
        addSafety(decisionInputs, measures, withheld, sheet);
        addAppraisals(decisionInputs, measures, sheet);
        sheet.put(
                MonitoringTables.INSPECTIONS, inspections.of(brief.within(Horizon.STANDING), decisionInputs, measures));
        Planner.Planning planning = planner.plan(decisionInputs, measures);
        sheet.put(DecisionTables.PLAN, List.of(planning.plan()));
        sheet.put(DecisionTables.BUDGET_CURVE, planning.curve());
        InputRanking.Rows ranked =
                ranking.of(decisionInputs, standing.disruption(standing.baseline()), measures, planning, withheld);
        sheet.put(SourceTables.RISK_BASIS, List.of(ranked.basis()));
        sheet.put(SourceTables.INPUT_RANKING, ranked.inputs());
        boolean responds = brief.baseline().horizon() == Horizon.TODAY
                && !brief.study().measures().isEmpty();
        DecisionInputs today = responds || brief.hasTemporary()
                ? DecisionInputs.of(brief.within(Horizon.TODAY), scenarioTables)
                : decisionInputs;
        List<Outcome> responses = responds ? outcomes.of(today) : List.of();
        sheet.put(
                DecisionTables.RESPONSES,
                responses.stream().map(Appraisals::ofResponse).toList());
        sheet.put(
                DecisionTables.ASSET_BREAKDOWN,
                breakdowns.get(List.of(today.baseline(), today.baselineRates().means()), () -> Breakdowns.of(today)));
        List<String> warnings = new ArrayList<>(Horizon.warnings(brief.written()));
        warnings.addAll(MeasureWarnings.of(brief.written(), decisionInputs, measures, responses));
        warnings.addAll(planning.warnings());
        warnings.addAll(Provenance.of(brief.written()).warnings());
        return new Findings(sheet.tables, warnings, Map.of());
    }

    private void addSafety(DecisionInputs decisionInputs, List<Outcome> measures, Withheld withheld, Sheet sheet) {
        Settings.SocietalLimit limit = decisionInputs.study().settings().societalLimit();
        List<Effect> effects = measures.stream().map(Outcome::effect).toList();
        SocietalRisk society = societalRisks.get(
                List.of(decisionInputs.baseline(), effects, limit),
                () -> new SocietalRisk(decisionInputs.baseline(), effects, limit, histograms));
        SocietalAcceptance today = society.today(decisionInputs.baselineRates());
        Verdicts verdicts = new Verdicts(decisionInputs, withheld);
        Provenance provenance = Provenance.of(decisionInputs.study());
        List<Judgement> judgements = new ArrayList<>();
        for (int i = 0; i < measures.size(); i++) {
            Outcome measure = measures.get(i);
            if (Stream.of("reduces", "change")
                    .allMatch(effect -> provenance
                            .placeholdersAt("measures", measure.measure().id(), effect)
                            .isEmpty())) {
                judgements.add(verdicts.under(
                        measure, today, society.under(i, measure.baselineRates(), measure.ratesAfter())));
            }
        }
        boolean judged = withheld.society().isEmpty();
        sheet.put(DecisionTables.ACCEPTANCE, verdicts.today());
        sheet.put(
                DecisionTables.SOCIETAL_ACCEPTANCE,
                List.of(new SocietalAcceptance(
                        judged && today.meetsLimit(),
                        today.ratio(),
                        today.fatalities(),
                        today.rate(),
                        today.limit(),
                        !judged,
                        withheld.society())));
        sheet.join(
                DecisionTables.MEASURE_SAFETY,
                judgements,
                judgement -> judged ? List.of(judgement.safety()) : List.of());
        sheet.join(DecisionTables.MEASURE_ACCEPTANCE, judgements, Judgement::assets);
        List<LifeRisks.Rows> lives = lifeRisks.of(decisionInputs);
        sheet.join(DecisionTables.LIFE_RISK_CURVE, lives, LifeRisks.Rows::curves);
        sheet.join(DecisionTables.NEGLIGIBLE_FREQUENCY, lives, LifeRisks.Rows::negligible);
    }

    private void addAppraisals(DecisionInputs decisionInputs, List<Outcome> measures, Sheet sheet) {
        List<Spread> spreads = netBenefits.of(measures, decisionInputs.study().settings());
        List<Appraisal> appraisals = new ArrayList<>();
        for (Outcome measure : measures) {
            appraisals.add(Appraisals.of(
                    measure,
                    decisionInputs.total(),
                    spreads.get(appraisals.size()).band()));
        }
        sheet.put(DecisionTables.MEASURES, appraisals);
        sheet.join(DecisionTables.MEASURE_BREAKDOWN, measures, Appraisals::breakdown);
        sheet.join(DecisionTables.BREAK_EVEN, measures, Appraisals::breakEvens);
        sheet.join(DecisionTables.NET_BENEFIT_HISTOGRAM, spreads, Spread::histogram);
        sheet.join(DecisionTables.NET_BENEFIT_CURVE, spreads, Spread::curves);
        sheet.join(DecisionTables.SENSITIVITY, spreads, Spread::sensitivity);
    }

    /** One revision's tables. A table that is as it was last time is the same list, so it is not stored again. */
    private final class Sheet {
        private final String study;
        private final Tables tables = new Tables();

        Sheet(String study) {
            this.study = study;
        }

        @SuppressWarnings("unchecked") // It equals a list of this table's rows.
        <R> void put(Table<R> table, List<R> rows) {
            List<String> key = List.of(study, table.name());
            List<?> last = latest.find(key);
            List<R> kept = last != null && rows.equals(last) ? (List<R>) last : rows;
            latest.put(key, kept);
            tables.put(table, kept);
        }

        <T, R> void join(Table<R> table, List<T> parts, Function<T, List<R>> rowsOf) {
            List<R> rows = new ArrayList<>();
            parts.forEach(part -> rows.addAll(rowsOf.apply(part)));
            put(table, rows);
        }
    }
}
