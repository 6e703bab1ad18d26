/** The rows of the result tables, as far as the views read them. An undefined or infinite figure is null. */

export type Figure = number | null;
type Figures<Names extends string> = Record<Names, Figure>;

export interface Tables {
  assetThreats: { asset: string; threat: string; rate: number };
  linkDamage: { link: string; threat: string; likelihood: number };
  structures: { structure: string; method: string } & Figures<
    | 'damageProbability'
    | 'failureProbability'
    | 'betaStar'
    | 'pi'
    | 'betaSystem'
    | 'robustness'
    | 'vulnerability'
    | 'damageTolerance'
  >;
  damageStates: { structure: string; brittle: number; ductile: number; meetsDeMinimis: boolean | null } & Figures<
    'probability' | 'failureProbability' | 'betaStar' | 'pi'
  >;
  memberLoss: { structure: string; lost: number; attacker: 'informed' | 'uninformed' } & Figures<
    'failureProbability' | 'robustness' | 'brittle' | 'ductile'
  >;
  limitStates: { limitState: string; method: string } & Figures<
    'failureProbability' | 'failureProbabilityError' | 'beta' | 'formBeta'
  >;
  links: { link: string; detourMinutes: Figure };
  connectivity: {
    journey: string;
    threat: string;
    policy: string;
    inForce: boolean;
    cutBy: string[];
    isolationRate: Figure;
  };
  assetRisk: { asset: string } & Figures<
    | 'direct'
    | 'indirect'
    | 'total'
    | 'robustness'
    | 'individualRisk'
    | 'collapseRate'
    | 'dailyDisruption'
    | 'strandedTrips'
  >;
  risk: Figures<'direct' | 'indirect' | 'total' | 'fatalities' | 'robustness' | 'closureCostPerDay' | 'strandedTrips'>;
  lossCurve: { returnPeriod: number } & Figures<'loss' | 'lossError' | 'tailMean' | 'independentLoss'>;
  tail: { verdict: 'contained' | 'proportional' | 'runaway' | null } & Figures<
    'threshold' | 'heaviness' | 'heavinessError' | 'fellerRatio'
  >;
  lPlot: Figures<'minusLogExceedance' | 'loss'>;
  tailAssets: { asset: string } & Figures<'share' | 'meanLoss'>;
  tailThreats: { threat: string } & Figures<'share' | 'meanLoss'>;
  fnCurve: { fatalities: number; rate: number };
  acceptance: { asset: string; lifeSafety: 'negligible' | 'tolerable' | 'unacceptable'; meetsTarget: boolean };
  societalAcceptance: { meetsLimit: boolean } & Figures<'ratio' | 'fatalities'>;
  measures: { measure: string } & Figures<
    | 'annualCost'
    | 'benefit'
    | 'netBenefit'
    | 'netBenefitP05'
    | 'netBenefitP95'
    | 'probabilityPositive'
    | 'benefitCostRatio'
    | 'costPerLifeSaved'
    | 'breakEvenFactor'
  >;
  plan: { measures: string[]; optimal: boolean } & Figures<'annualCost' | 'netBenefit'>;
  budgetCurve: { budget: Figure } & Tables['plan'];
  assetBreakdown: { asset: string; threat: string; level: string } & Figures<
    'cost' | 'fatalityCost' | 'disruption' | 'total'
  >;
  breakEven: { measure: string; threat: string } & Figures<'benefit' | 'frequency'>;
  netBenefitHistogram: { probability: number } & Figures<'from' | 'to'>;
  netBenefitCurve: { threat: string; frequency: number } & Figures<'netBenefit' | 'netBenefitP05' | 'netBenefitP95'>;
  sensitivity: { input: string } & Figures<'netBenefitAtLow' | 'netBenefitAtHigh' | 'swing'>;
}

export type Row<Name extends keyof Tables> = Tables[Name];

export interface Page<R> {
  total: number;
  fields: string[];
  rows: R[];
}
