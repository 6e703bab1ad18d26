// Generated from contracts/schemas/results.json by .ci/check-web --fix. Do not edit.

/**
 * Spandrel's result tables. An undefined or infinite figure is null.
 */
export interface Results {
  assetThreats?: AssetThreat[];
  linkDamage?: LinkDamage[];
  sensors?: SensorRow[];
  assetHazard?: AssetHazard[];
  eventDamage?: EventDamage[];
  structures?: StructureRow[];
  damageStates?: DamageState[];
  damageCounts?: DamageCount[];
  memberLoss?: MemberLoss[];
  attackerKnowledge?: AttackerKnowledge[];
  eventTree?: Branch[];
  limitStates?: LimitStateRow[];
  designPoints?: DesignPoint[];
  condition?: ConditionRow[];
  outlook?: OutlookYear[];
  links?: LinkDetour[];
  connectivity?: Connectivity[];
  assetRisk?: AssetRisk[];
  risk?: Risk[];
  otherCosts?: OtherCost[];
  traffic?: Traffic[];
  linkFlows?: LinkFlow[];
  diversions?: DivertedFlow[];
  lossCurve?: LossLevel[];
  tail?: Tail[];
  tailProfile?: Tail[];
  lPlot?: LPoint[];
  tailAssets?: TailAsset[];
  tailThreats?: TailThreat[];
  fnCurve?: FnPoint[];
  hazardLosses?: HazardLoss[];
  eventJourneys?: EventJourney[];
  acceptance?: Acceptance[];
  societalAcceptance?: SocietalAcceptance[];
  measures?: Appraisal[];
  measureSafety?: MeasureSafety[];
  measureAcceptance?: MeasureAcceptance[];
  responses?: Response[];
  plan?: Plan[];
  budgetCurve?: BudgetStep[];
  assetBreakdown?: AssetBreakdown[];
  measureBreakdown?: MeasureBreakdown[];
  breakEven?: BreakEven[];
  netBenefitHistogram?: NetBenefitBin[];
  netBenefitCurve?: NetBenefitPoint[];
  sensitivity?: Sensitivity[];
  lifeRiskCurve?: LifeRiskPoint[];
  negligibleFrequency?: NegligibleFrequency[];
  inspections?: InspectionValue[];
  riskBasis?: RiskBasis[];
  inputRanking?: RankedInput[];
  warnings?: string[];
}
/**
 * How often a threat damages an asset. A missing row means zero.
 */
export interface AssetThreat {
  /**
   * The asset's id.
   */
  asset: string;
  /**
   * The threat's id.
   */
  threat: string;
  /**
   * The share of the threat's events that aim at it; 1 for a hazard.
   */
  attractiveness: number | null;
  /**
   * The chance that such an event damages it.
   */
  success: number | null;
  /**
   * The factor from CAP alerts and passed sensor limits.
   */
  alertFactor: number | null;
  /**
   * A year: frequency x attractiveness x success x alertFactor.
   */
  rate: number | null;
}
/**
 * How likely a threat is to block a link. A missing row means zero.
 */
export interface LinkDamage {
  /**
   * The link's id.
   */
  link: string;
  /**
   * The threat's id.
   */
  threat: string;
  /**
   * The sum of the yearly rates of the assets that block it, at most 1.
   */
  likelihood: number | null;
}
/**
 * A sensor, and the reading by which its limits were judged.
 */
export interface SensorRow {
  /**
   * The sensor's id.
   */
  sensor: string;
  /**
   * The asset's id.
   */
  asset: string;
  /**
   * The furthest that is passed.
   */
  limit: string | null;
  /**
   * Whether a passed limit closes the asset's links.
   */
  closes: boolean;
  /**
   * Whether it has fallen silent.
   */
  silent: boolean;
  /**
   * The reading. On the platform it is the one that last changed the sensor's state.
   */
  value: (number | null) | null;
  /**
   * Of the reading.
   */
  unit: string | null;
  /**
   * Its time.
   */
  at: string | null;
}
/**
 * What one map does to one asset. A missing row means zero.
 */
export interface AssetHazard {
  /**
   * The asset's id.
   */
  asset: string;
  /**
   * The threat's id.
   */
  threat: string;
  /**
   * The map's, in years.
   */
  returnPeriod: number;
  /**
   * The largest on the asset.
   */
  intensity: number | null;
  /**
   * Its length with an intensity above 0.
   */
  exposedMetres: number | null;
  /**
   * The expected cost of repair.
   */
  loss: number | null;
  /**
   * The chance that it closes.
   */
  closureProbability: number | null;
}
/**
 * What an event probably did to one asset.
 */
export interface EventDamage {
  /**
   * The event's id.
   */
  event: string;
  /**
   * The asset's id.
   */
  asset: string;
  /**
   * The largest on the asset.
   */
  intensity: number | null;
  /**
   * The chance of any damage.
   */
  damageProbability: number | null;
  /**
   * The chance of collapse.
   */
  collapseProbability: number | null;
  /**
   * The probability of each damage state, by id; empty for an asset with a curve.
   */
  states: {
    [k: string]: number | null;
  };
  /**
   * A state's id or `none`, which can be the likeliest even where some damage is more likely than not; for a curve `none`, `damaged` or `closed`.
   */
  likeliestState: string;
  /**
   * The expected cost of repair.
   */
  loss: number | null;
  /**
   * The chance that it is closed.
   */
  closureProbability: number | null;
  /**
   * For inspection; 1 is first. By the chance of closure plus ten times that of collapse, then by the chance of damage, then by loss.
   */
  priority: number;
}
/**
 * A structure as designed, less its lost members. Risks are in the units of its `consequences`. An index is null where its probability is 0, or 1 or more.
 */
export interface StructureRow {
  /**
   * The structure's id.
   */
  structure: string;
  /**
   * P(D): the chance that the load damages any member.
   */
  damageProbability: number | null;
  /**
   * P(F): the chance that it fails.
   */
  failureProbability: number | null;
  /**
   * 0 for `recursion`, estimated from the last lattices for `convolution`, the standard error for sampling, and null for `upper-bound`.
   */
  failureProbabilityError: number | null;
  /**
   * The reliability index of `loadRate` x P(D).
   */
  betaStar: number | null;
  /**
   * The redundancy index, that of P(F) / P(D). With `betaStar` it is the system performance point.
   */
  pi: number | null;
  /**
   * The reliability index of P(F).
   */
  betaSystem: number | null;
  /**
   * Direct risk over direct plus indirect risk.
   */
  robustness: number | null;
  /**
   * `loadRate` x the expected damaged members / the members in service.
   */
  vulnerability: number | null;
  /**
   * P(F) / the largest P(F) with one member gone (Lind).
   */
  damageTolerance: number | null;
  /**
   * `member` x the expected damaged members.
   */
  directRisk: number | null;
  /**
   * `system` x P(F) + `local` x the expected members that fail while it stands. A yielding member has failed; a `lost` one is not counted.
   */
  indirectRisk: number | null;
  /**
   * How P(F) was found. With `upper-bound` no sample failed, and the figure is a bound.
   */
  method:
    'exact' | 'recursion' | 'convolution' | 'monte-carlo' | 'importance-sampling' | 'subset-simulation' | 'upper-bound';
}
/**
 * A structure with so many members damaged. One with more than 10,201 such states has none listed.
 */
export interface DamageState {
  /**
   * The structure's id.
   */
  structure: string;
  /**
   * The brittle members that are damaged.
   */
  brittle: number;
  /**
   * The ductile members that are damaged.
   */
  ductile: number;
  /**
   * The chance of this state.
   */
  probability: number | null;
  /**
   * Given the state; null in a sampled structure if few failing samples reach it.
   */
  failureProbability: number | null;
  /**
   * The standard error of `failureProbability`.
   */
  failureProbabilityError: number | null;
  /**
   * The reliability index of `loadRate` x `probability`.
   */
  betaStar: number | null;
  /**
   * The redundancy index, that of `failureProbability`.
   */
  pi: number | null;
  /**
   * Whether `loadRate` x both probabilities is below `settings.deMinimis`.
   */
  meetsDeMinimis: boolean | null;
  /**
   * Given the state.
   */
  directRisk: number | null;
  /**
   * Given the state.
   */
  indirectRisk: number | null;
  /**
   * Given the state.
   */
  robustness: number | null;
}
/**
 * All of a structure's states with one number of damaged members: a point of the beta-pi diagram.
 */
export interface DamageCount {
  /**
   * The structure's id.
   */
  structure: string;
  /**
   * That number.
   */
  damaged: number;
  /**
   * The chance of these states.
   */
  probability: number | null;
  /**
   * Given one of them.
   */
  failureProbability: number | null;
  /**
   * The reliability index of `loadRate` x `probability`.
   */
  betaStar: number | null;
  /**
   * The redundancy index, that of `failureProbability`.
   */
  pi: number | null;
  /**
   * Whether `loadRate` x both probabilities is below `settings.deMinimis`.
   */
  meetsDeMinimis: boolean | null;
}
/**
 * A structure after it has lost 1 to 4 members, or any number that a threat names.
 */
export interface MemberLoss {
  /**
   * The structure's id.
   */
  structure: string;
  /**
   * How many.
   */
  lost: number;
  /**
   * An informed one takes the members that give the largest chance of failure; an uninformed one takes any.
   */
  attacker: 'none' | 'informed' | 'uninformed';
  /**
   * The chance of further damage. It can be below that of failure, when the loss alone leaves too few.
   */
  damageProbability: number | null;
  /**
   * The chance that it then fails.
   */
  failureProbability: number | null;
  /**
   * The standard error of `failureProbability`.
   */
  failureProbabilityError: number | null;
  /**
   * The reliability index of further damage.
   */
  betaStar: number | null;
  /**
   * The redundancy index of failure, given that damage.
   */
  pi: number | null;
  /**
   * Conditional on the loss, whose cost is the direct risk.
   */
  robustness: number | null;
  /**
   * The brittle members that an informed attacker takes.
   */
  brittle: number | null;
  /**
   * The ductile ones.
   */
  ductile: number | null;
}
/**
 * What knowing the structure is worth to an attacker: the informed figures against the uninformed.
 */
export interface AttackerKnowledge {
  /**
   * The structure's id.
   */
  structure: string;
  /**
   * How many members are taken.
   */
  lost: number;
  /**
   * The difference in the chance of failure.
   */
  addedFailureProbability: number | null;
  /**
   * The ratio of those chances.
   */
  failureRatio: number | null;
  /**
   * The fall in the redundancy index.
   */
  piDrop: number | null;
  /**
   * The fall in robustness.
   */
  robustnessDrop: number | null;
}
/**
 * One branch of Baker's event tree. Over a tree, probabilities sum to 1 and risks to those behind its robustness.
 */
export interface Branch {
  /**
   * The structure's id.
   */
  structure: string;
  /**
   * The members taken; 0 for the structure as it stands.
   */
  lost: number;
  /**
   * Who chose them; `none` for the structure as it stands.
   */
  attacker: 'none' | 'informed' | 'uninformed';
  /**
   * How the path ends.
   */
  branch: 'undamaged' | 'stands' | 'fails' | 'detected-stands' | 'detected-fails';
  /**
   * Its chance.
   */
  probability: number | null;
  /**
   * Its part of the direct risk.
   */
  directRisk: number | null;
  /**
   * Its part of the indirect risk.
   */
  indirectRisk: number | null;
}
/**
 * The chance that a limit state fails, given its observations.
 */
export interface LimitStateRow {
  /**
   * The limit state's id.
   */
  limitState: string;
  /**
   * The chance that `g < 0`.
   */
  failureProbability: number | null;
  /**
   * The standard error of `failureProbability`.
   */
  failureProbabilityError: number | null;
  /**
   * The reliability index of that chance.
   */
  beta: number | null;
  /**
   * How it was found. With `upper-bound` no sample failed, and the figure is a bound.
   */
  method:
    'exact' | 'recursion' | 'convolution' | 'monte-carlo' | 'importance-sampling' | 'subset-simulation' | 'upper-bound';
  /**
   * How often g was evaluated.
   */
  evaluations: number;
  /**
   * The first-order (FORM) estimate, for comparison only. null with observations, or where the design point is a corner of g.
   */
  formFailureProbability: number | null;
  /**
   * The index of that estimate.
   */
  formBeta: number | null;
}
/**
 * A variable at the likeliest point of failure that was found.
 */
export interface DesignPoint {
  /**
   * The limit state's id.
   */
  limitState: string;
  /**
   * Its name.
   */
  variable: string;
  /**
   * Its value there.
   */
  value: number | null;
  /**
   * The same as a standard normal score.
   */
  score: number | null;
  /**
   * Its importance factor; those of a limit state sum to 1.
   */
  importance: number | null;
}
/**
 * An asset's structure at today's strength, under its measured load if it has one.
 */
export interface ConditionRow {
  /**
   * The asset's id.
   */
  asset: string;
  /**
   * The mean share of its design strength that is left.
   */
  strength: number | null;
  /**
   * The standard deviation of that share.
   */
  strengthSd: number | null;
  /**
   * The chance that the load damages any member.
   */
  damageProbability: number | null;
  /**
   * The chance that it fails under the load.
   */
  failureProbability: number | null;
  /**
   * The reliability index of that failure.
   */
  beta: number | null;
  /**
   * Direct risk over direct plus indirect risk.
   */
  robustness: number | null;
  /**
   * The first year of the outlook in which its collapse rate is above its target; 0 is today, and null is none.
   */
  targetMissedIn: number | null;
  /**
   * How many inspections count.
   */
  observations: number;
  /**
   * How many daily maxima its load comes from; 0 for the design load.
   */
  measuredDays: number;
  /**
   * Whether its collapse rate rests on a placeholder; `targetMissedIn` is then left empty.
   */
  targetWithheld: boolean;
  /**
   * The placeholders that keep it from being judged; at most 8.
   */
  waitsFor: string[];
}
/**
 * An asset so many years from today, with nothing done. The percentiles are over what is not known of its strength.
 */
export interface OutlookYear {
  /**
   * The asset's id.
   */
  asset: string;
  /**
   * From 0 to `settings.years`, and at most 200.
   */
  year: number;
  /**
   * The mean share of its design strength that is left.
   */
  strength: number | null;
  /**
   * The 5% point of `strength`.
   */
  strengthP05: number | null;
  /**
   * The 95% point of `strength`.
   */
  strengthP95: number | null;
  /**
   * The mean chance that it fails under its load. It can lie above its 95% point, since the weakest few percent govern it.
   */
  failureProbability: number | null;
  /**
   * The 5% point of `failureProbability`.
   */
  failureProbabilityP05: number | null;
  /**
   * The 95% point of `failureProbability`.
   */
  failureProbabilityP95: number | null;
  /**
   * The reliability index of that failure.
   */
  beta: number | null;
  /**
   * From overload and from the standing study's threats.
   */
  collapseRate: number | null;
  /**
   * The highest collapse rate that its failure mode allows.
   */
  target: number | null;
}
/**
 * The way round a link.
 */
export interface LinkDetour {
  /**
   * The link's id.
   */
  link: string;
  /**
   * The quickest way today from its start to its end without it; null if there is none.
   */
  detourMinutes: number | null;
}
/**
 * How often a threat leaves a journey no route: with no policy, and under each that covers its method, active or not.
 */
export interface Connectivity {
  /**
   * The journey's id.
   */
  journey: string;
  /**
   * The threat's id.
   */
  threat: string;
  /**
   * The policy's id, or `none`.
   */
  policy: string;
  /**
   * Whether this is the policy in force for the threat; that is `none` if no other is.
   */
  inForce: boolean;
  /**
   * 1 - `unreliability`.
   */
  reliability: number | null;
  /**
   * Murray-Tuite's figure: the sum of the damage likelihoods of `cutBy`, at most 1. It takes links one at a time, so it misses an asset that blocks two parallel roads.
   */
  unreliability: number | null;
  /**
   * The links that can be damaged and whose closure, with the policy's, leaves no route.
   */
  cutBy: string[];
  /**
   * How often a year damage leaves no route; null if there is none today. It takes whole assets, and is the one to watch.
   */
  isolationRate: number | null;
  /**
   * The standard error of `isolationRate`.
   */
  isolationRateError: number | null;
}
/**
 * One asset's expected losses today.
 */
export interface AssetRisk {
  /**
   * The asset's id.
   */
  asset: string;
  /**
   * The yearly cost and fatalities of damage, in money.
   */
  direct: number | null;
  /**
   * Yearly disruption, and the cost and fatalities of collapse.
   */
  indirect: number | null;
  /**
   * Their sum.
   */
  total: number | null;
  /**
   * `direct` over `total`.
   */
  robustness: number | null;
  /**
   * Deaths a year.
   */
  fatalities: number | null;
  /**
   * The yearly chance that one occupant dies.
   */
  individualRisk: number | null;
  /**
   * Collapses a year.
   */
  collapseRate: number | null;
  /**
   * The daily cost of closing its links alone.
   */
  dailyDisruption: number | null;
  /**
   * The daily trips that lose their route when they close.
   */
  strandedTrips: number | null;
  /**
   * As `dailyDisruption`, but negative where the closure helps traffic as a whole.
   */
  dailyCost: number | null;
  /**
   * Where that cost comes from. `equilibrium`: User equilibrium, with and without the links. `estimated`: Rerouting at today's congested times, scaled to the equilibria that were solved. `routes`: Quickest routes at fixed times. `counts`: A count, times the detour. `generated`: Trips that a gravity model estimated. `none`: The study has no trips, and no count here.
   */
  basis: 'equilibrium' | 'estimated' | 'routes' | 'counts' | 'generated' | 'none';
  /**
   * Whether a threat closes it with others in sets that are estimated, not solved at equilibrium.
   */
  togetherEstimated: boolean;
}
/**
 * The whole study's expected losses today.
 */
export interface Risk {
  /**
   * The yearly cost and fatalities of damage, in money.
   */
  direct: number | null;
  /**
   * Yearly disruption, and the cost and fatalities of collapse.
   */
  indirect: number | null;
  /**
   * The standard error of `indirect`.
   */
  indirectError: number | null;
  /**
   * Their sum.
   */
  total: number | null;
  /**
   * The standard error of `total`.
   */
  totalError: number | null;
  /**
   * Deaths a year.
   */
  fatalities: number | null;
  /**
   * `direct` over `total`.
   */
  robustness: number | null;
  /**
   * The daily cost of today's closures, against a network with all links open.
   */
  closureCostPerDay: number | null;
  /**
   * The daily trips with no route today.
   */
  strandedTrips: number | null;
  /**
   * The total without what is temporary; measures are judged against it.
   */
  standingTotal: number | null;
  /**
   * The standard error of `standingTotal`.
   */
  standingTotalError: number | null;
}
/**
 * The part of the risk that is one of the assets' `otherCosts`.
 */
export interface OtherCost {
  /**
   * The cost's name.
   */
  name: string;
  /**
   * A year, from damage.
   */
  direct: number | null;
  /**
   * A year, from collapse.
   */
  indirect: number | null;
  /**
   * Their sum.
   */
  total: number | null;
}
/**
 * Today's traffic as a whole.
 */
export interface Traffic {
  /**
   * Where the flows come from. `equilibrium`: User equilibrium, with and without the links. `estimated`: Rerouting at today's congested times, scaled to the equilibria that were solved. `routes`: Quickest routes at fixed times. `counts`: A count, times the detour. `generated`: Trips that a gravity model estimated. `none`: The study has no trips, and no count here.
   */
  basis: 'equilibrium' | 'estimated' | 'routes' | 'counts' | 'generated' | 'none';
  /**
   * The sum of flow x time in one period.
   */
  vehicleMinutes: number | null;
  /**
   * Null unless an equilibrium was solved.
   */
  relativeGap: number | null;
  /**
   * The factor from flows to vehicles a day.
   */
  periodsPerDay: number | null;
  /**
   * All trips in a day.
   */
  dailyTrips: number | null;
  /**
   * The mean length of a trip.
   */
  meanMinutes: number | null;
  /**
   * How many assets have the basis `estimated`.
   */
  estimatedClosures: number;
}
/**
 * One link's traffic today. A direction that is closed, or that the link lacks, has no flow and null minutes.
 */
export interface LinkFlow {
  /**
   * The link's id.
   */
  link: string;
  /**
   * Vehicles from `from` to `to` in one period of the demand, or in a day if they are counted.
   */
  flow: number | null;
  /**
   * The same for the way back.
   */
  reverseFlow: number | null;
  /**
   * Its travel time at that flow.
   */
  minutes: number | null;
  /**
   * The same for the way back.
   */
  reverseMinutes: number | null;
  /**
   * The larger direction's; null if it has no capacity.
   */
  volumeCapacityRatio: number | null;
}
/**
 * A road that takes traffic when an asset closes. For the 50 dearest closures at equilibrium: the 10 links that gain most, and the 10 most overloaded.
 */
export interface DivertedFlow {
  /**
   * The asset's id.
   */
  asset: string;
  /**
   * The link's id.
   */
  link: string;
  /**
   * Both directions together.
   */
  addedFlow: number | null;
  /**
   * With the asset closed.
   */
  volumeCapacityRatio: number | null;
  /**
   * Whether the closure takes it past its capacity, or further past.
   */
  overloaded: boolean;
}
/**
 * The loss of a bad year.
 */
export interface LossLevel {
  /**
   * In years: 2, 5, 10 and so on to a million.
   */
  returnPeriod: number;
  /**
   * The annual loss that is exceeded once in so many years.
   */
  loss: number | null;
  /**
   * The standard error of `loss`.
   */
  lossError: number | null;
  /**
   * The mean loss of those worst years.
   */
  tailMean: number | null;
  /**
   * The standard error of `tailMean`.
   */
  tailMeanError: number | null;
  /**
   * `loss` with every frequency, and the common factor, fixed at its mean.
   */
  independentLoss: number | null;
  /**
   * `tailMean` on the same terms.
   */
  independentTailMean: number | null;
}
/**
 * The shape of the annual losses above a threshold. `tail` has it for `settings.tailFrom`, and `tailProfile` for rising thresholds, each exceeded about a third as often as the last.
 */
export interface Tail {
  /**
   * Where the tail starts.
   */
  threshold: number | null;
  /**
   * The chance that a year's loss, or a recorded one, is above the threshold.
   */
  exceedance: number | null;
  /**
   * Maes's H: the shape of the generalised Pareto distribution that fits them. It stops at -1, which means a hard limit.
   */
  heaviness: number | null;
  /**
   * The sampling error, joined with the change in H at a coarser resolution.
   */
  heavinessError: number | null;
  /**
   * The chance of twice the threshold, given the threshold. If it does not fall towards 0 as thresholds rise, losses are not contained.
   */
  fellerRatio: number | null;
  /**
   * The standard error of `fellerRatio`.
   */
  fellerRatioError: number | null;
  /**
   * Whether losses level off, keep in proportion or run away.
   */
  verdict: ('contained' | 'proportional' | 'runaway') | null;
  /**
   * Of that distribution.
   */
  scale: number | null;
  /**
   * The recorded losses above the threshold; none for a study.
   */
  count: number | null;
}
/**
 * A point of Maes's L-plot, which bends up if losses are contained and flattens if they run away.
 */
export interface LPoint {
  /**
   * The chance that a year's loss is above `loss`.
   */
  exceedance: number | null;
  /**
   * L = -ln(exceedance).
   */
  minusLogExceedance: number | null;
  /**
   * The annual loss.
   */
  loss: number | null;
  /**
   * The standard error of `loss`.
   */
  lossError: number | null;
  /**
   * The same with every frequency, and the common factor, fixed at its mean.
   */
  independentLoss: number | null;
}
/**
 * An asset's part in the tail's years. A missing row means zero.
 */
export interface TailAsset {
  /**
   * The asset's id.
   */
  asset: string;
  /**
   * Of their losses.
   */
  share: number | null;
  /**
   * The standard error of `share`.
   */
  shareError: number | null;
  /**
   * Its mean loss in such a year.
   */
  meanLoss: number | null;
}
/**
 * A threat's part in the tail's years. A missing row means zero.
 */
export interface TailThreat {
  /**
   * The threat's id.
   */
  threat: string;
  /**
   * Of their losses.
   */
  share: number | null;
  /**
   * The standard error of `share`.
   */
  shareError: number | null;
  /**
   * Its mean loss in such a year.
   */
  meanLoss: number | null;
}
/**
 * A point of the F-N curve. A `together` event counts once, with the fatalities of all its assets.
 */
export interface FnPoint {
  /**
   * 1, 2, 5, 10 and so on.
   */
  fatalities: number;
  /**
   * How often a year an event kills at least so many.
   */
  rate: number | null;
}
/**
 * What is expected of one map's event.
 */
export interface HazardLoss {
  /**
   * The threat's id.
   */
  threat: string;
  /**
   * The map's, in years.
   */
  returnPeriod: number;
  /**
   * How often a year its event happens.
   */
  rate: number | null;
  /**
   * The direct loss, given the event.
   */
  direct: number | null;
  /**
   * The indirect loss, given the event.
   */
  indirect: number | null;
  /**
   * The standard error of `indirect`.
   */
  indirectError: number | null;
  /**
   * How many assets it is expected to close.
   */
  assetsClosed: number | null;
  /**
   * Whether the sets of links that it closes are estimated, not solved at equilibrium.
   */
  togetherEstimated: boolean;
}
/**
 * What an event probably did to one journey. All its figures are null if the journey has no route today anyway.
 */
export interface EventJourney {
  /**
   * The event's id.
   */
  event: string;
  /**
   * The journey's id.
   */
  journey: string;
  /**
   * The chance that it has no route.
   */
  isolationProbability: number | null;
  /**
   * The standard error of `isolationProbability`.
   */
  isolationProbabilityError: number | null;
  /**
   * Expected, given that it has a route.
   */
  addedMinutes: number | null;
  /**
   * The standard error of `addedMinutes`.
   */
  addedMinutesError: number | null;
}
/**
 * Whether an asset is safe enough for those in it, and as a structure.
 */
export interface Acceptance {
  /**
   * The asset's id.
   */
  asset: string;
  /**
   * Its individual risk against `settings.lifeSafety`. `not-judged`: It would rest on a placeholder.
   */
  lifeSafety: 'negligible' | 'tolerable' | 'unacceptable' | 'not-judged';
  /**
   * Whether its collapse rate is at most the target for its `failureMode`.
   */
  meetsTarget: boolean;
  /**
   * Whether its collapse rate rests on a placeholder. `meetsTarget` is then false, and no verdict.
   */
  targetWithheld: boolean;
  /**
   * The placeholders that keep it from being judged; at most 8.
   */
  waitsFor: string[];
}
/**
 * The point at which the F-N curve is highest against `settings.societalLimit`.
 */
export interface SocietalAcceptance {
  /**
   * Whether the curve stays within the limit.
   */
  meetsLimit: boolean;
  /**
   * `rate` over `limit`. The curve is tested at steps of 5%, so with a slope of 2 a peak between steps can be 10% higher.
   */
  ratio: number | null;
  /**
   * The toll at that point.
   */
  fatalities: number | null;
  /**
   * How often a year an event kills at least so many.
   */
  rate: number | null;
  /**
   * How often it may.
   */
  limit: number | null;
  /**
   * Whether the curve rests on a placeholder. `meetsLimit` is then false, and no verdict.
   */
  withheld: boolean;
  /**
   * The placeholders that keep it from being judged; at most 8.
   */
  waitsFor: string[];
}
/**
 * What one measure alone costs and earns a year, on the standing study. Flows fall at each year's end.
 */
export interface Appraisal {
  /**
   * The measure's id.
   */
  measure: string;
  /**
   * Its annual cost, plus its capital over the annuity (1 - (1 + r)^-years) / r at the discount rate r.
   */
  annualCost: number | null;
  /**
   * The risk that it saves; below 0 if it makes things worse.
   */
  benefit: number | null;
  /**
   * 365 times the everyday travel cost that its change to the network saves.
   */
  travelBenefit: number | null;
  /**
   * As the study gives it.
   */
  coBenefit: number | null;
  /**
   * Those three benefits less `annualCost`.
   */
  netBenefit: number | null;
  /**
   * The 5% point of `netBenefit`.
   */
  netBenefitP05: number | null;
  /**
   * The standard error of `netBenefitP05`.
   */
  netBenefitP05Error: number | null;
  /**
   * The 95% point of `netBenefit`.
   */
  netBenefitP95: number | null;
  /**
   * The standard error of `netBenefitP95`.
   */
  netBenefitP95Error: number | null;
  /**
   * The chance that the net benefit is above 0.
   */
  probabilityPositive: number | null;
  /**
   * The standard error of `probabilityPositive`.
   */
  probabilityPositiveError: number | null;
  /**
   * The three benefits over `annualCost`; null for a free measure.
   */
  benefitCostRatio: number | null;
  /**
   * Lives saved a year.
   */
  fatalitiesAverted: number | null;
  /**
   * `annualCost` over those lives; null unless they are more than 1e-12.
   */
  costPerLifeSaved: number | null;
  /**
   * `benefit` times the annuity.
   */
  presentBenefit: number | null;
  /**
   * The factor on all scenario rates at which the net benefit is 0; null if no positive factor does that.
   */
  breakEvenFactor: number | null;
  /**
   * That factor times the threat's frequency, if the benefit comes from one threat.
   */
  breakEvenFrequency: number | null;
  /**
   * `benefit` as a share of the standing risk.
   */
  riskReduction: number | null;
  /**
   * The study's direct risk over its total risk. It falls if a measure removes mostly direct risk.
   */
  robustnessBefore: number | null;
  /**
   * The same with the measure.
   */
  robustnessAfter: number | null;
  /**
   * The rise in risk, summed over the assets whose risk rises; the benefit is net of it.
   */
  displacedRisk: number | null;
}
/**
 * The acceptance tests without and with one measure, for judged assets. No row if the societal verdict is withheld.
 */
export interface MeasureSafety {
  /**
   * The measure's id.
   */
  measure: string;
  /**
   * How many assets have an unacceptable individual risk.
   */
  unacceptableBefore: number;
  /**
   * The same with the measure.
   */
  unacceptableAfter: number;
  /**
   * How many miss their target collapse rate.
   */
  missingTargetBefore: number;
  /**
   * The same with the measure.
   */
  missingTargetAfter: number;
  /**
   * The F-N curve's highest ratio to its limit.
   */
  societalRatioBefore: number | null;
  /**
   * The same with the measure.
   */
  societalRatioAfter: number | null;
  /**
   * Whether it stays within the limit.
   */
  meetsSocietalLimitBefore: boolean;
  /**
   * The same with the measure.
   */
  meetsSocietalLimitAfter: boolean;
}
/**
 * One asset without and with a measure: each asset whose verdict changes, and the 50 that the measure moves most. No row if the verdict on its collapse rate is withheld.
 */
export interface MeasureAcceptance {
  /**
   * The measure's id.
   */
  measure: string;
  /**
   * The asset's id.
   */
  asset: string;
  /**
   * The yearly risk that the measure saves at this asset.
   */
  benefit: number | null;
  /**
   * The yearly chance that one occupant dies.
   */
  individualRiskBefore: number | null;
  /**
   * The same with the measure.
   */
  individualRiskAfter: number | null;
  /**
   * The verdict on that risk. `not-judged`: It would rest on a placeholder.
   */
  lifeSafetyBefore: 'negligible' | 'tolerable' | 'unacceptable' | 'not-judged';
  /**
   * The same with the measure. `not-judged`: It would rest on a placeholder.
   */
  lifeSafetyAfter: 'negligible' | 'tolerable' | 'unacceptable' | 'not-judged';
  /**
   * Collapses a year.
   */
  collapseRateBefore: number | null;
  /**
   * The same with the measure.
   */
  collapseRateAfter: number | null;
  /**
   * Whether that rate meets its target.
   */
  meetsTargetBefore: boolean;
  /**
   * The same with the measure.
   */
  meetsTargetAfter: boolean;
  /**
   * Direct risk over total risk.
   */
  robustnessBefore: number | null;
  /**
   * The same with the measure.
   */
  robustnessAfter: number | null;
}
/**
 * What one response alone costs and earns in a day like today.
 */
export interface Response {
  /**
   * The measure's id.
   */
  measure: string;
  /**
   * Its daily cost, plus a 365th of any annual and capital cost.
   */
  dailyCost: number | null;
  /**
   * A 365th of today's risk that it saves, less the travel cost that it adds in a day.
   */
  dailyBenefit: number | null;
  /**
   * The difference, plus a 365th of any co-benefit.
   */
  dailyNetBenefit: number | null;
}
/**
 * The measures with the largest joint net benefit within `settings.budget`.
 */
export interface Plan {
  /**
   * Their ids.
   */
  measures: string[];
  /**
   * Their cost a year.
   */
  annualCost: number | null;
  /**
   * Their joint net benefit a year.
   */
  netBenefit: number | null;
  /**
   * Whether it is proven that no plan is better by one part in a billion.
   */
  optimal: boolean;
}
/**
 * The plan for one budget. With up to 24 measures and 48 different plans there is a row wherever the plan changes, and otherwise 21 even steps. The study's own budget has a row too.
 */
export interface BudgetStep {
  /**
   * A year, from 0 to the cost of the plan that has no budget.
   */
  budget: number | null;
  /**
   * Their ids.
   */
  measures: string[];
  /**
   * Their cost a year.
   */
  annualCost: number | null;
  /**
   * Their joint net benefit a year.
   */
  netBenefit: number | null;
  /**
   * Whether it is proven that no plan is better by one part in a billion.
   */
  optimal: boolean;
}
/**
 * An asset's yearly risk today from one threat at one level, in money. A missing row means zero.
 */
export interface AssetBreakdown {
  /**
   * The asset's id.
   */
  asset: string;
  /**
   * The threat's id.
   */
  threat: string;
  /**
   * The level's id.
   */
  level: string;
  /**
   * Of repair and rebuilding.
   */
  cost: number | null;
  /**
   * Of lives.
   */
  fatalityCost: number | null;
  /**
   * Of delays and lost trips.
   */
  disruption: number | null;
  /**
   * Their sum.
   */
  total: number | null;
}
/**
 * A measure's yearly benefit from one threat at one level, in money. A missing row means zero.
 */
export interface MeasureBreakdown {
  /**
   * The measure's id.
   */
  measure: string;
  /**
   * The threat's id.
   */
  threat: string;
  /**
   * The level's id.
   */
  level: string;
  /**
   * Of repair and rebuilding.
   */
  cost: number | null;
  /**
   * Of lives.
   */
  fatalityCost: number | null;
  /**
   * Of delays and lost trips.
   */
  disruption: number | null;
  /**
   * Their sum.
   */
  total: number | null;
}
/**
 * How frequent one threat must be for a measure to pay.
 */
export interface BreakEven {
  /**
   * The measure's id.
   */
  measure: string;
  /**
   * The threat's id.
   */
  threat: string;
  /**
   * The measure's yearly benefit from this threat.
   */
  benefit: number | null;
  /**
   * At which its net benefit is 0, with the other threats as they are.
   */
  frequency: number | null;
}
/**
 * How a measure's net benefit is spread: 24 even bins and two open ones for the tails, or one bin if it is certain.
 */
export interface NetBenefitBin {
  /**
   * The measure's id.
   */
  measure: string;
  /**
   * Its place in the order.
   */
  bin: number;
  /**
   * Its lower end.
   */
  from: number | null;
  /**
   * Its upper end.
   */
  to: number | null;
  /**
   * The chance that the net benefit lies in it.
   */
  probability: number | null;
  /**
   * The standard error of `probability`.
   */
  probabilityError: number | null;
}
/**
 * A measure's net benefit if one threat had a known frequency: for the 50 best measures, and the three threats that matter most to each.
 */
export interface NetBenefitPoint {
  /**
   * The measure's id.
   */
  measure: string;
  /**
   * The threat's id.
   */
  threat: string;
  /**
   * Events a year. The points include today's and the break-even.
   */
  frequency: number | null;
  /**
   * The mean.
   */
  netBenefit: number | null;
  /**
   * The 5% point of `netBenefit`.
   */
  netBenefitP05: number | null;
  /**
   * The standard error of `netBenefitP05`.
   */
  netBenefitP05Error: number | null;
  /**
   * The 95% point of `netBenefit`.
   */
  netBenefitP95: number | null;
  /**
   * The standard error of `netBenefitP95`.
   */
  netBenefitP95Error: number | null;
  /**
   * The chance that it is above 0.
   */
  probabilityPositive: number | null;
  /**
   * The standard error of `probabilityPositive`.
   */
  probabilityPositiveError: number | null;
}
/**
 * The ten inputs that move a measure's net benefit most, each with all others at their means.
 */
export interface Sensitivity {
  /**
   * The measure's id.
   */
  measure: string;
  /**
   * By `swing`, largest first.
   */
  rank: number;
  /**
   * Its path in the study.
   */
  input: string;
  /**
   * Whether low and high are the input's 5% and 95% points; a plain number moves by a tenth.
   */
  uncertain: boolean;
  /**
   * With the input low.
   */
  netBenefitAtLow: number | null;
  /**
   * With the input high.
   */
  netBenefitAtHigh: number | null;
  /**
   * The gap between them.
   */
  swing: number | null;
}
/**
 * An asset's individual risk if one threat had a known frequency: for `settings.lifeRiskAssets` assets, and the three threats that matter most to each.
 */
export interface LifeRiskPoint {
  /**
   * The asset's id.
   */
  asset: string;
  /**
   * The threat's id.
   */
  threat: string;
  /**
   * Events a year.
   */
  frequency: number | null;
  /**
   * The mean yearly chance that one occupant dies.
   */
  individualRisk: number | null;
  /**
   * The 5% point of `individualRisk`.
   */
  individualRiskP05: number | null;
  /**
   * The standard error of `individualRiskP05`.
   */
  individualRiskP05Error: number | null;
  /**
   * The 95% point of `individualRisk`.
   */
  individualRiskP95: number | null;
  /**
   * The standard error of `individualRiskP95`.
   */
  individualRiskP95Error: number | null;
}
/**
 * The frequency of one threat below which an asset's individual risk is negligible with 95% confidence.
 */
export interface NegligibleFrequency {
  /**
   * The asset's id.
   */
  asset: string;
  /**
   * The threat's id.
   */
  threat: string;
  /**
   * With the other threats as they are; null if they alone rule it out.
   */
  frequency: number | null;
  /**
   * The standard error of `frequency`.
   */
  frequencyError: number | null;
  /**
   * If there were no other threat.
   */
  frequencyAlone: number | null;
  /**
   * The standard error of `frequencyAlone`.
   */
  frequencyAloneError: number | null;
}
/**
 * What one more inspection of an asset is worth.
 */
export interface InspectionValue {
  /**
   * The asset's id.
   */
  asset: string;
  /**
   * The yearly net benefit of the best measures once its result is known, less that of the best now.
   */
  value: number | null;
  /**
   * The chance that its result changes which of the asset's measures are best.
   */
  probabilityOfChange: number | null;
  /**
   * Those that the choice is among.
   */
  measures: string[];
}
/**
 * How much of the standing risk rests on placeholders. A loss does if any input that it is computed from is one.
 */
export interface RiskBasis {
  /**
   * That part of the risk, in money a year.
   */
  placeholderRisk: number | null;
  /**
   * The same as a share of the risk.
   */
  placeholderShare: number | null;
  /**
   * How many placeholders the risk rests on, defaults included.
   */
  placeholders: number;
  /**
   * How many assets have a verdict withheld.
   */
  assetsNotJudged: number;
}
/**
 * What to find out next: how one input moves the standing risk and the plan, with all others as they are.
 */
export interface RankedInput {
  /**
   * Its path in the study.
   */
  input: string;
  /**
   * 1 is the first to look into.
   */
  rank: number;
  /**
   * The input in plain words.
   */
  label: string;
  /**
   * Whose it is.
   */
  basis: 'user' | 'published' | 'placeholder';
  /**
   * Its source's citation or note.
   */
  note: string | null;
  /**
   * Whether it is a default or a shipped model.
   */
  builtIn: boolean;
  /**
   * What the study holds, as JSON; none for a group of inputs.
   */
  value: string | null;
  /**
   * The share of the risk that rests on it.
   */
  share: number | null;
  /**
   * Whether low and high are its own 5% and 95% points. Otherwise a placeholder moves by a factor of 3 (a travel time by 1.5), and any other number by a tenth.
   */
  uncertain: boolean;
  /**
   * The low value that was tried.
   */
  low: number | null;
  /**
   * The high value that was tried.
   */
  high: number | null;
  /**
   * The risk with the low value, in money a year.
   */
  riskAtLow: number | null;
  /**
   * The risk with the high value.
   */
  riskAtHigh: number | null;
  /**
   * The difference between those two.
   */
  swing: number | null;
  /**
   * Whether the risk is linear in it, short of the caps on closed days and deaths. If not, the losses that rest on it are taken to be in proportion.
   */
  exact: boolean;
  /**
   * Whether another plan is better at the low or the high value; none if the study is too large to tell.
   */
  changesPlan: boolean | null;
  /**
   * Those that were found to enter or leave the plan then.
   */
  measures: string[];
  /**
   * What knowing it exactly before choosing the plan is worth a year; none for a known number.
   */
  informationValue: number | null;
  /**
   * How many assets' verdicts wait for it.
   */
  assetsWaiting: number;
}

export const TABLE_NAMES = [
  'assetThreats',
  'linkDamage',
  'sensors',
  'assetHazard',
  'eventDamage',
  'structures',
  'damageStates',
  'damageCounts',
  'memberLoss',
  'attackerKnowledge',
  'eventTree',
  'limitStates',
  'designPoints',
  'condition',
  'outlook',
  'links',
  'connectivity',
  'assetRisk',
  'risk',
  'otherCosts',
  'traffic',
  'linkFlows',
  'diversions',
  'lossCurve',
  'tail',
  'tailProfile',
  'lPlot',
  'tailAssets',
  'tailThreats',
  'fnCurve',
  'hazardLosses',
  'eventJourneys',
  'acceptance',
  'societalAcceptance',
  'measures',
  'measureSafety',
  'measureAcceptance',
  'responses',
  'plan',
  'budgetCurve',
  'assetBreakdown',
  'measureBreakdown',
  'breakEven',
  'netBenefitHistogram',
  'netBenefitCurve',
  'sensitivity',
  'lifeRiskCurve',
  'negligibleFrequency',
  'inspections',
  'riskBasis',
  'inputRanking',
] as const;
