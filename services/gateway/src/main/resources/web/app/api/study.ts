/** The parts of a study's document that the dashboard reads. Ids may have been written as numbers. */

export type Id = string | number;
export interface Named {
  id: Id;
  name?: string;
}

export interface Distribution {
  dist: string;
  mean?: number;
  sd?: number;
  cov?: number;
  min?: number;
  mode?: number;
  max?: number;
  shape?: number;
}
export type Uncertain = number | Distribution;

export interface Selector {
  assets?: Id[];
  types?: string[];
  area?: {
    lon?: number;
    lat?: number;
    x?: number;
    y?: number;
    radiusMetres?: number;
    type?: string;
    coordinates?: number[][][];
  };
}
export interface Link extends Named {
  kind?: string;
}
export interface Asset extends Named {
  type?: string;
  links?: Id[];
  structure?: Id;
  impact?: Record<string, number>;
}
export interface Journey extends Named {
  from: Id;
  to: Id;
  trips?: number;
  maxIsolationRate?: number;
}
export interface Member {
  id?: Id;
  behaviour: string;
  count?: number;
  lost?: number;
  strengthFactor?: number;
}
export interface Structure extends Named {
  loadRate?: number;
  members: Member[];
}
export interface Policy extends Named {
  active?: boolean;
  methods?: string[];
  days?: number;
}

export interface Timed {
  validFrom?: string;
  validUntil?: string;
}
export interface RoadClosure extends Named, Timed {
  links: Id[];
}
export interface Threat extends Named, Timed {
  method?: string;
  frequency?: Uncertain;
  appliesTo?: Selector;
  together?: boolean;
  intent?: object;
  adaptive?: number;
  source?: string;
  unit?: string;
  maps?: { returnPeriod: number; file?: string }[];
}
export interface HazardEvent extends Named {
  at?: string;
  version?: number;
  file?: string;
}

export interface SensorLimit {
  id: Id;
  above?: number;
  below?: number;
  closes?: boolean;
}
export interface Sensor extends Named {
  silentMinutes?: number;
  limits?: SensorLimit[];
}
export interface Observation extends Named {
  asset?: Id;
  at?: string;
  strength?: number;
  sd?: number;
}

export interface Study {
  name?: string;
  settings?: {
    currency?: string;
    budget?: number;
    deMinimis?: number;
    temporaryDays?: number;
    societalLimit?: { rate?: number; slope?: number; from?: number };
  };
  network?: { links?: Link[] };
  journeys?: Journey[];
  assetTypes?: Asset[];
  assets?: Asset[];
  structures?: Structure[];
  threats?: Threat[];
  events?: HazardEvent[];
  sensors?: Sensor[];
  observations?: Observation[];
  policies?: Policy[];
  measures?: Named[];
  roadClosures?: RoadClosure[];
  capRules?: { id: Id; threat: Id }[];
  capAlerts?: Named[];
}

/** The start of the id of an asset that stands for a link. */
export const LINK_ASSET = 'link:';

export const temporaryDays = (study: Study): number => study.settings?.temporaryDays ?? 365;

export const isDeliberate = (threat: Threat | undefined): boolean => Object.keys(threat?.intent ?? {}).length > 0;

/** Those of its maps, commonest first. A threat with maps takes its frequency from them. */
export const returnPeriods = (threat: Threat | undefined): number[] =>
  (threat?.maps ?? []).map((map) => map.returnPeriod).sort((a, b) => a - b);

export const memberId = (member: Member): string => String(member.id ?? member.behaviour);

export const methodOf = (threat: Threat): string => threat.method ?? String(threat.id);

export const byId = <T extends Named>(items: T[] | undefined, id: string | undefined): T | undefined =>
  items?.find((item) => String(item.id) === id);

export function validAt(item: Timed, time: string): boolean {
  const now = Date.parse(time);
  return (
    !(item.validFrom && now < Date.parse(item.validFrom)) && !(item.validUntil && now >= Date.parse(item.validUntil))
  );
}

/** The mean as the study states it, before any clipping. */
export function meanOf(value: Uncertain): number {
  if (typeof value === 'number') return value;
  const { min = 0, mode = 0, max = 0, shape = 0 } = value;
  switch (value.dist) {
    case 'uniform':
      return (min + max) / 2;
    case 'triangular':
      return (min + mode + max) / 3;
    case 'pareto':
      return shape > 1 ? (min * shape) / (shape - 1) : Infinity;
    default:
      return value.mean ?? 0;
  }
}

/** The same shape of distribution, stretched to another mean. */
export function withMean(value: Uncertain, mean: number): Uncertain {
  const factor = mean / meanOf(value);
  if (typeof value === 'number' || !(factor > 0 && Number.isFinite(factor))) return mean;
  const stretched = { ...value };
  for (const key of ['mean', 'sd', 'min', 'mode', 'max'] as const) {
    if (value[key] !== undefined) stretched[key] = Number((value[key] * factor).toPrecision(12));
  }
  return stretched;
}
