package dev.spandrel.contracts.results;

import dev.spandrel.contracts.results.MonitoringTables.Response;
import java.util.List;

/**
 * The decision stage's tables. Money and rates are per year, and a measure's figures are for that measure alone. All are
 * of the standing study, but for {@code responses} and {@code assetBreakdown}, which are today's.
 */
public final class DecisionTables {
    public static final Table<Acceptance> ACCEPTANCE =
            Table.of("acceptance", Acceptance.class, "asset").headlinedBy(SourceTables::concern);
    public static final Table<SocietalAcceptance> SOCIETAL_ACCEPTANCE =
            Table.of("societalAcceptance", SocietalAcceptance.class).headlined();
    public static final Table<Appraisal> MEASURES =
            Table.of("measures", Appraisal.class, "measure").headlinedBy(Appraisal::netBenefit);
    public static final Table<MeasureSafety> MEASURE_SAFETY = Table.of("measureSafety", MeasureSafety.class, "measure");
    public static final Table<MeasureAcceptance> MEASURE_ACCEPTANCE =
            Table.of("measureAcceptance", MeasureAcceptance.class, "measure", "asset");
    public static final Table<Response> RESPONSES =
            Table.of("responses", Response.class, "measure").headlinedBy(Response::dailyNetBenefit);
    public static final Table<Plan> PLAN = Table.of("plan", Plan.class).headlined();
    public static final Table<BudgetStep> BUDGET_CURVE = Table.of("budgetCurve", BudgetStep.class, "budget");
    public static final Table<AssetBreakdown> ASSET_BREAKDOWN =
            Table.of("assetBreakdown", AssetBreakdown.class, "asset", "threat", "level");
    public static final Table<MeasureBreakdown> MEASURE_BREAKDOWN =
            Table.of("measureBreakdown", MeasureBreakdown.class, "measure", "threat", "level");
    public static final Table<BreakEven> BREAK_EVEN = Table.of("breakEven", BreakEven.class, "measure", "threat");
    public static final Table<NetBenefitBin> NET_BENEFIT_HISTOGRAM =
            Table.of("netBenefitHistogram", NetBenefitBin.class, "measure", "bin");
    public static final Table<NetBenefitPoint> NET_BENEFIT_CURVE =
            Table.of("netBenefitCurve", NetBenefitPoint.class, "measure", "threat", "frequency");
    public static final Table<Sensitivity> SENSITIVITY = Table.of("sensitivity", Sensitivity.class, "measure", "rank");
    public static final Table<LifeRiskPoint> LIFE_RISK_CURVE =
            Table.of("lifeRiskCurve", LifeRiskPoint.class, "asset", "threat", "frequency");
    public static final Table<NegligibleFrequency> NEGLIGIBLE_FREQUENCY =
            Table.of("negligibleFrequency", NegligibleFrequency.class, "asset", "threat");

    static final List<Table<?>> ALL = List.of(
            ACCEPTANCE,
            SOCIETAL_ACCEPTANCE,
            MEASURES,
            MEASURE_SAFETY,
            MEASURE_ACCEPTANCE,
            RESPONSES,
            PLAN,
            BUDGET_CURVE,
            ASSET_BREAKDOWN,
            MEASURE_BREAKDOWN,
            BREAK_EVEN,
            NET_BENEFIT_HISTOGRAM,
            NET_BENEFIT_CURVE,
            SENSITIVITY,
            LIFE_RISK_CURVE,
            NEGLIGIBLE_FREQUENCY,
            MonitoringTables.INSPECTIONS,
            SourceTables.RISK_BASIS,
            SourceTables.INPUT_RANKING);

    private DecisionTables() {}

    /** The verdict on an individual risk, from best to worst. */
    public enum LifeSafety {
        NEGLIGIBLE,
        TOLERABLE,
        UNACCEPTABLE,
        /** It would rest on a placeholder. */
        NOT_JUDGED
    }

    /**
     * Whether an asset is safe enough for those in it, and as a structure.
     *
     * @param lifeSafety its individual risk against {@code settings.lifeSafety}
     * @param meetsTarget whether its collapse rate is at most the target for its {@code failureMode}
     * @param targetWithheld whether its collapse rate rests on a placeholder. {@code meetsTarget} is then false, and no verdict
     * @param waitsFor the placeholders that keep it from being judged; at most 8
     */
    public record Acceptance(
            String asset, LifeSafety lifeSafety, boolean meetsTarget, boolean targetWithheld, List<String> waitsFor) {
        public Acceptance(String asset, LifeSafety lifeSafety, boolean meetsTarget) {
            this(asset, lifeSafety, meetsTarget, false, List.of());
        }
    }

    /**
     * The point at which the F-N curve is highest against {@code settings.societalLimit}.
     *
     * @param meetsLimit whether the curve stays within the limit
     * @param ratio {@code rate} over {@code limit}. The curve is tested at steps of 5%, so with a slope of 2 a peak
     *     between steps can be 10% higher
     * @param fatalities the toll at that point
     * @param rate how often a year an event kills at least so many
     * @param limit how often it may
     * @param withheld whether the curve rests on a placeholder. {@code meetsLimit} is then false, and no verdict
     * @param waitsFor the placeholders that keep it from being judged; at most 8
     */
    public record SocietalAcceptance(
            boolean meetsLimit,
            double ratio,
            double fatalities,
            double rate,
            double limit,
            boolean withheld,
            List<String> waitsFor) {
        public SocietalAcceptance(boolean meetsLimit, double ratio, double fatalities, double rate, double limit) {
            this(meetsLimit, ratio, fatalities, rate, limit, false, List.of());
        }
    }

    /**
     * What one measure alone costs and earns a year, on the standing study. Flows fall at each year's end.
     *
     * @param annualCost its annual cost, plus its capital over the annuity (1 - (1 + r)^-years) / r at the discount
     *     rate r
     * @param benefit the risk that it saves; below 0 if it makes things worse
     * @param travelBenefit 365 times the everyday travel cost that its change to the network saves
     * @param coBenefit as the study gives it
     * @param netBenefit those three benefits less {@code annualCost}
     * @param probabilityPositive the chance that the net benefit is above 0
     * @param benefitCostRatio the three benefits over {@code annualCost}; NaN for a free measure
     * @param fatalitiesAverted lives saved a year
     * @param costPerLifeSaved {@code annualCost} over those lives; NaN unless they are more than 1e-12
     * @param presentBenefit {@code benefit} times the annuity
     * @param breakEvenFactor the factor on all scenario rates at which the net benefit is 0; NaN if no positive factor
     *     does that
     * @param breakEvenFrequency that factor times the threat's frequency, if the benefit comes from one threat
     * @param riskReduction {@code benefit} as a share of the standing risk
     * @param robustnessBefore the study's direct risk over its total risk. It falls if a measure removes mostly direct
     *     risk
     * @param displacedRisk the rise in risk, summed over the assets whose risk rises; the benefit is net of it
     */
    public record Appraisal(
            String measure,
            double annualCost,
            double benefit,
            double travelBenefit,
            double coBenefit,
            double netBenefit,
            double netBenefitP05,
            double netBenefitP05Error,
            double netBenefitP95,
            double netBenefitP95Error,
            double probabilityPositive,
            double probabilityPositiveError,
            double benefitCostRatio,
            double fatalitiesAverted,
            double costPerLifeSaved,
            double presentBenefit,
            double breakEvenFactor,
            double breakEvenFrequency,
            double riskReduction,
            double robustnessBefore,
            double robustnessAfter,
            double displacedRisk) {
        /** For a measure that displaces no risk. */
        public Appraisal(
                String measure,
                double annualCost,
                double benefit,
                double travelBenefit,
                double coBenefit,
                double netBenefit,
                double netBenefitP05,
                double netBenefitP05Error,
                double netBenefitP95,
                double netBenefitP95Error,
                double probabilityPositive,
                double probabilityPositiveError,
                double benefitCostRatio,
                double fatalitiesAverted,
                double costPerLifeSaved,
                double presentBenefit,
                double breakEvenFactor,
                double breakEvenFrequency,
                double riskReduction,
                double robustnessBefore,
                double robustnessAfter) {
            this(
                    measure,
                    annualCost,
                    benefit,
                    travelBenefit,
                    coBenefit,
                    netBenefit,
                    netBenefitP05,
                    netBenefitP05Error,
                    netBenefitP95,
                    netBenefitP95Error,
                    probabilityPositive,
                    probabilityPositiveError,
                    benefitCostRatio,
                    fatalitiesAverted,
                    costPerLifeSaved,
                    presentBenefit,
                    breakEvenFactor,
                    breakEvenFrequency,
                    riskReduction,
                    robustnessBefore,
                    robustnessAfter,
                    0);
        }
    }

    /**
     * The acceptance tests without and with one measure, for judged assets. No row if the societal verdict is withheld.
     *
     * @param unacceptableBefore how many assets have an unacceptable individual risk
     * @param missingTargetBefore how many miss their target collapse rate
     * @param societalRatioBefore the F-N curve's highest ratio to its limit
     * @param meetsSocietalLimitBefore whether it stays within the limit
     */
    public record MeasureSafety(
            String measure,
            int unacceptableBefore,
            int unacceptableAfter,
            int missingTargetBefore,
            int missingTargetAfter,
            double societalRatioBefore,
            double societalRatioAfter,
            boolean meetsSocietalLimitBefore,
            boolean meetsSocietalLimitAfter) {}

    /**
     * One asset without and with a measure: each asset whose verdict changes, and the 50 that the measure moves most.
     * No row if the verdict on its collapse rate is withheld.
     *
     * @param benefit the yearly risk that the measure saves at this asset
     * @param individualRiskBefore the yearly chance that one occupant dies
     * @param lifeSafetyBefore the verdict on that risk
     * @param collapseRateBefore collapses a year
     * @param meetsTargetBefore whether that rate meets its target
     * @param robustnessBefore direct risk over total risk
     */
    public record MeasureAcceptance(
            String measure,
            String asset,
            double benefit,
            double individualRiskBefore,
            double individualRiskAfter,
            LifeSafety lifeSafetyBefore,
            LifeSafety lifeSafetyAfter,
            double collapseRateBefore,
            double collapseRateAfter,
            boolean meetsTargetBefore,
            boolean meetsTargetAfter,
            double robustnessBefore,
            double robustnessAfter) {}

    /**
     * The measures with the largest joint net benefit within {@code settings.budget}.
     *
     * @param measures their ids
     * @param annualCost their cost a year
     * @param netBenefit their joint net benefit a year
     * @param optimal whether it is proven that no plan is better by one part in a billion
     */
    public record Plan(List<String> measures, double annualCost, double netBenefit, boolean optimal) {}

    /**
     * The plan for one budget. With up to 24 measures and 48 different plans there is a row wherever the plan changes,
     * and otherwise 21 even steps. The study's own budget has a row too.
     *
     * @param budget a year, from 0 to the cost of the plan that has no budget
     * @param measures their ids
     * @param annualCost their cost a year
     * @param netBenefit their joint net benefit a year
     * @param optimal whether it is proven that no plan is better by one part in a billion
     */
    public record BudgetStep(
            double budget, List<String> measures, double annualCost, double netBenefit, boolean optimal) {}

    /**
     * An asset's yearly risk today from one threat at one level, in money. A missing row means zero.
     *
     * @param cost of repair and rebuilding
     * @param fatalityCost of lives
     * @param disruption of delays and lost trips
     * @param total their sum
     */
    public record AssetBreakdown(
            String asset,
            String threat,
            String level,
            double cost,
            double fatalityCost,
            double disruption,
            double total) {}

    /**
     * A measure's yearly benefit from one threat at one level, in money. A missing row means zero.
     *
     * @param cost of repair and rebuilding
     * @param fatalityCost of lives
     * @param disruption of delays and lost trips
     * @param total their sum
     */
    public record MeasureBreakdown(
            String measure,
            String threat,
            String level,
            double cost,
            double fatalityCost,
            double disruption,
            double total) {}

    /**
     * How frequent one threat must be for a measure to pay.
     *
     * @param benefit the measure's yearly benefit from this threat
     * @param frequency at which its net benefit is 0, with the other threats as they are
     */
    public record BreakEven(String measure, String threat, double benefit, double frequency) {}

    /**
     * How a measure's net benefit is spread: 24 even bins and two open ones for the tails, or one bin if it is certain.
     *
     * @param bin its place in the order
     * @param from its lower end
     * @param to its upper end
     * @param probability the chance that the net benefit lies in it
     */
    public record NetBenefitBin(
            String measure, int bin, double from, double to, double probability, double probabilityError) {}

    /**
     * A measure's net benefit if one threat had a known frequency: for the 50 best measures, and the three threats that
     * matter most to each.
     *
     * @param frequency events a year. The points include today's and the break-even
     * @param netBenefit the mean
     * @param probabilityPositive the chance that it is above 0
     */
    public record NetBenefitPoint(
            String measure,
            String threat,
            double frequency,
            double netBenefit,
            double netBenefitP05,
            double netBenefitP05Error,
            double netBenefitP95,
            double netBenefitP95Error,
            double probabilityPositive,
            double probabilityPositiveError) {}

    /**
     * The ten inputs that move a measure's net benefit most, each with all others at their means.
     *
     * @param rank by {@code swing}, largest first
     * @param input its path in the study
     * @param uncertain whether low and high are the input's 5% and 95% points; a plain number moves by a tenth
     * @param netBenefitAtLow with the input low
     * @param netBenefitAtHigh with the input high
     * @param swing the gap between them
     */
    public record Sensitivity(
            String measure,
            int rank,
            String input,
            boolean uncertain,
            double netBenefitAtLow,
            double netBenefitAtHigh,
            double swing) {}

    /**
     * An asset's individual risk if one threat had a known frequency: for {@code settings.lifeRiskAssets} assets, and
     * the three threats that matter most to each.
     *
     * @param frequency events a year
     * @param individualRisk the mean yearly chance that one occupant dies
     */
    public record LifeRiskPoint(
            String asset,
            String threat,
            double frequency,
            double individualRisk,
            double individualRiskP05,
            double individualRiskP05Error,
            double individualRiskP95,
            double individualRiskP95Error) {}

    /**
     * The frequency of one threat below which an asset's individual risk is negligible with 95% confidence.
     *
     * @param frequency with the other threats as they are; NaN if they alone rule it out
     * @param frequencyAlone if there were no other threat
     */
    public record NegligibleFrequency(
            String asset,
            String threat,
            double frequency,
            double frequencyError,
            double frequencyAlone,
            double frequencyAloneError) {}
}
