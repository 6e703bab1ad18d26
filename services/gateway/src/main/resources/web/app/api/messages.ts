/** What the gateway sends, other than studies and result tables. */

import type { Link, Study } from './study';
import type { Row } from './tables';

export interface Fault {
  file: string | null;
  line: number | null;
  field: string;
  pointer: string | null;
  message: string;
}
export interface Tiles {
  url: string;
  attribution: string;
}
export interface Session {
  name: string;
  role: 'viewer' | 'operator' | 'agency' | 'admin';
  /** Null for all. */
  studies?: string[] | null;
  writes: string[];
  tiles: Tiles | null;
}
export interface Cause {
  kind: string;
  author: string;
  time: string;
  reason: string;
  sections: string[];
}
export interface Revision {
  revision: number;
  cause: Cause;
}

/** A revision's traffic at equilibrium, which is known before the prices of its closures. */
export interface TodaysTraffic {
  revision: number;
  basis: Row<'traffic'>['basis'];
  periodsPerDay: number;
  closureCostPerDay: number | null;
  strandedTrips: number | null;
}

export interface Status {
  revision: number;
  resultsRevision: number;
  behind: boolean;
  behindSince: string | null;
  waitingFor: string | null;
  progress: { task: string; done: number; total: number } | null;
  failure: { revision: number; stage: string; cause: string } | null;
  warnings: string[];
  today?: TodaysTraffic | null;
}

export interface Inputs {
  /** Without the network and the demand. */
  study: Study;
  /** A digest, which closing a link does not change. */
  network: string;
  /** Null if the request named that digest. */
  links: Link[] | null;
  /** Those that have `closed: true`. */
  closedLinks: string[];
  /** The links of each asset that stands for several, or stands in for a link's own asset. */
  assetLinks: Record<string, string[]>;
}

export interface Mark {
  basis: 'published' | 'placeholder';
  note: string | null;
}

export interface Listed {
  id: string;
  name: string;
}
export interface Accepted {
  revision: number;
  warnings: string[];
  notes?: string[];
}

/** A verdict that changed, such as a limit that is now missed or a measure that now pays. */
export interface Crossing {
  kind: string;
  subject: string;
  worse: boolean;
  message: string;
}
export interface Movement {
  table: string;
  field: string;
  key: Record<string, string>;
  before: number | null;
  after: number | null;
}
export interface Difference {
  path: string;
  before: unknown;
  after: unknown;
}
export interface Changes {
  from: number;
  to: number;
  inputs: Difference[];
  movements: Movement[];
  crossings: Crossing[];
}

export interface FlowChange {
  link: string;
  /** In one period of the demand; negative where traffic leaves. */
  addedFlow: number;
  volumeCapacityRatio: number | null;
  overloaded: boolean;
}

export interface Closure {
  basis: Row<'traffic'>['basis'];
  flowChanges: FlowChange[];
  policy: string;
  links: string[];
  cordon: string[];
  checkpoints: string[];
  detour: string[];
  dailyCost: number | null;
  strandedTrips: number;
  isolatedJourneys: string[];
  diversion: {
    journey: string | null;
    from: string;
    to: string;
    trips: number;
    addedMinutes: number | null;
    route: string[];
  } | null;
}

/** A threat's map or an event's, as tiles. */
export interface HazardPicture {
  /** It changes with whatever changes a tile. */
  key: string;
  threat: string | null;
  returnPeriod: number | null;
  event: string | null;
  unit: string | null;
  description: string;
  legend: { from: number; to: number | null; colour: string }[];
  tiles: string;
}

export interface LatestReading {
  sensor: string;
  time: string;
  value: number;
}
export interface ReadingSeries {
  unit: string | null;
  count: number;
  points: { time: string; value: number; min: number; max: number; count: number }[];
}

export type Position = [x: number, y: number];

export type Geometry =
  | { type: 'Point'; coordinates: Position }
  | { type: 'LineString'; coordinates: Position[] }
  | { type: 'MultiLineString' | 'Polygon'; coordinates: Position[][] }
  | { type: 'MultiPolygon'; coordinates: Position[][][] };

export interface Feature {
  geometry: Geometry;
  properties: {
    layer: 'link' | 'asset' | 'journey' | 'threat' | 'alert';
    id: string;
    name: string | null;
  };
}

/** x, y, x, y and so on. */
export type Course = number[];

export interface Lines {
  ids: string[];
  names: (string | null)[];
  courses: Course[];
}

/** Where the links, assets and journeys are. An asset is at a point, or else along the links at these positions. */
export interface Drawing {
  frame: StudyMap['frame'];
  attribution: string | null;
  links: Lines;
  assets: { id: string; name: string | null; point: Course | null; links: number[] }[];
  journeys: Lines;
}

export interface StudyMap {
  frame: 'degrees' | 'plane' | 'none';
  attribution?: string;
  features: Feature[];
}
