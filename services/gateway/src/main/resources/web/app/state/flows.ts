import { Problem } from '../api/client';
import type { TodaysTraffic } from '../api/messages';
import type { Row } from '../api/tables';
import type { Lazy, Snapshot } from './snapshot';
import { store } from './store';

const FIELDS = ['link', 'flow', 'reverseFlow', 'volumeCapacityRatio'] as const;

type LinkFlow = Pick<Row<'linkFlows'>, (typeof FIELDS)[number]>;

export interface Flows {
  linkFlows: LinkFlow[];
  periodsPerDay: number;
  /** Only if they are of a newer revision than the snapshot. */
  revision?: number;
}

/** The newest flows that are known. Given a link, they may be those of that link alone. */
export function newestFlows(snapshot: Snapshot, link?: string): Lazy<Flows> {
  const newer = store.newerTraffic;
  if (newer) return snapshot.read<TodaysTraffic & Flows>('/traffic', { atLeast: newer.revision });
  const rows = link === undefined ? snapshot.columns('linkFlows', [...FIELDS]) : snapshot.rows('linkFlows', { link });
  return rows === undefined || rows instanceof Problem
    ? rows
    : { linkFlows: rows, periodsPerDay: snapshot.traffic?.periodsPerDay ?? 1 };
}

/** In a day, both directions together. */
export const vehiclesOn = ({ flow, reverseFlow }: LinkFlow, { periodsPerDay }: Flows): number =>
  periodsPerDay * ((flow ?? 0) + (reverseFlow ?? 0));
