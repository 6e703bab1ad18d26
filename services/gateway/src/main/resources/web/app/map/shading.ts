import { Problem } from '../api/client';
import { LINK_ASSET } from '../api/study';
import type { Figure, Row } from '../api/tables';
import { newestFlows, vehiclesOn } from '../state/flows';
import { chosenHazard, type Hazard } from '../state/hazards';
import { loaded, type Lazy, type Snapshot } from '../state/snapshot';
import { store } from '../state/store';
import { basisName } from '../state/traffic';
import { compact, index, number, percent, type Format } from '../ui/format';
import { CAPACITY, CHANCES, geometric, RANKS, SHARES, type Scale } from './scale';

type ByPlace<T> = Record<'link' | 'asset', Map<string, T>>;

/** The figure that colours the map. A link or asset is absent if its figure is undefined or 0. */
export interface Shading extends ByPlace<number> {
  title: string;
  unit: string;
  format: Format;
  scale: Scale;
  /** What it means to have no figure. */
  absent?: string;
  /** Where each price comes from. */
  bases?: ByPlace<string>;
}

const METRICS = {
  priority: 'Inspection priority',
  hazardRisk: 'Expected yearly loss',
  closure: 'Chance it is closed',
  likelihood: 'Damage likelihood',
  disruption: 'Disruption cost',
  robustness: 'Robustness',
  risk: 'Risk today',
  detour: 'Detour',
  flow: 'Traffic',
  congestion: 'Volume ÷ capacity',
};

type Metric = keyof typeof METRICS;

/** Those that mean something for this study and the hazard on screen. The first is the default. */
export function offeredMetrics(snapshot: Snapshot): [Metric, string][] {
  const hazard = chosenHazard(snapshot);
  const basis = snapshot.traffic?.basis ?? 'none';
  const offered: Partial<Record<Metric, boolean>> = {
    priority: hazard?.event !== undefined,
    hazardRisk: hazard?.threat !== undefined,
    closure: hazard !== undefined,
    flow: basis !== 'none',
    congestion: basis !== 'none',
  };
  return (Object.entries(METRICS) as [Metric, string][]).filter(([metric]) => offered[metric] ?? true);
}

export function chosenMetric(snapshot: Snapshot): Metric {
  const metrics = offeredMetrics(snapshot).map(([metric]) => metric);
  return metrics.find((metric) => metric === store.route.colour) ?? metrics[0] ?? 'likelihood';
}

/** Whether its figures are those of single links, and not of the assets that they are part of. */
export const isOfLinks = (metric: Metric): boolean => ['detour', 'flow', 'congestion'].includes(metric);

type Entry = readonly [id: string, figure: Figure];

function combinedById(entries: Entry[], join = (a: number, b: number) => a + b, keepZero = false): Map<string, number> {
  const figures = new Map<string, number>();
  for (const [id, figure] of entries) {
    const known = figures.get(id);
    if (figure !== null && (figure > 0 || keepZero))
      figures.set(id, known === undefined ? figure : join(known, figure));
  }
  return figures;
}

/** Gives each asset's value to the links that it stands for or lists. */
function onLinks<T>(snapshot: Snapshot, entries: (readonly [asset: string, value: T])[]): [link: string, value: T][] {
  const listed = new Map(snapshot.study.assets?.map((asset) => [String(asset.id), asset.links?.map(String)]));
  return entries.flatMap(([asset, value]) => {
    const [given, mapped] = [listed.get(asset), snapshot.linkAssets.linksOf(asset)];
    const links = asset.startsWith(LINK_ASSET) ? (given ?? mapped) : [...new Set([...(given ?? []), ...mapped])];
    return links.map((link): [string, T] => [link, value]);
  });
}

function ofAssets(
  snapshot: Snapshot,
  entries: Entry[],
  join?: (a: number, b: number) => number,
  keepZero = false,
): ByPlace<number> {
  return {
    asset: combinedById(entries, join, keepZero),
    link: combinedById(onLinks(snapshot, entries), join, keepZero),
  };
}

const ofLinks = (entries: Entry[]): ByPlace<number> => ({ link: combinedById(entries), asset: new Map() });

/** A link shows the dearest of its assets' prices, so that one's basis is set last. */
function basesOf(
  snapshot: Snapshot,
  rows: Pick<Row<'assetRisk'>, 'asset' | 'dailyDisruption' | 'basis'>[],
): ByPlace<string> {
  const entries = [...rows]
    .sort((first, second) => (first.dailyDisruption ?? 0) - (second.dailyDisruption ?? 0))
    .map((row) => [row.asset, basisName(row.basis)] as const);
  return { asset: new Map(entries), link: new Map(onLinks(snapshot, entries)) };
}

type Figures = ByPlace<number> & Partial<Shading>;

/** Figures are worked out only when their rows are new, so the rows and the work on them are given apart. */
interface Recipe {
  rows: unknown[];
  figures: () => Figures;
}

function from<T>(rows: Lazy<T>, figures: (rows: T) => Figures, ...more: unknown[]): Lazy<Recipe> {
  if (rows === undefined || rows instanceof Problem) return rows as Problem | undefined;
  return { rows: [rows, ...more], figures: () => figures(rows) };
}

function likelihoods(snapshot: Snapshot, threat: string | undefined): Lazy<Recipe> {
  const links = snapshot.columns('linkDamage', ['link', 'threat', 'likelihood']);
  const assets = snapshot.columns('assetThreats', ['asset', 'threat', 'rate']);
  const counts = (row: { threat: string }) => !threat || (snapshot.raisedThreat(row.threat) ?? row.threat) === threat;
  const figures = (rates: { asset: string; threat: string; rate: Figure }[]): Figures => ({
    unit: 'a year',
    link: combinedById(
      (loaded(links) ?? []).filter(counts).map((row) => [row.link, row.likelihood]),
      (a, b) => Math.min(1, a + b),
    ),
    asset: combinedById(rates.filter(counts).map((row) => [row.asset, row.rate])),
  });
  return from(loaded(links) ? assets : (links as Problem | undefined), figures, links);
}

function hazardFigures(snapshot: Snapshot, metric: Metric, hazard: Hazard): Lazy<Recipe> {
  const { event, threat, returnPeriod } = hazard;
  if (metric === 'hazardRisk') {
    return from(snapshot.columns('assetBreakdown', ['asset', 'total'], { threat }), (rows) => ({
      ...ofAssets(
        snapshot,
        rows.map((row) => [row.asset, row.total]),
      ),
      unit: 'from this threat',
      format: snapshot.money.short,
    }));
  }
  if (metric === 'priority') {
    return from(snapshot.columns('eventDamage', ['asset', 'priority', 'damageProbability'], { event }), (rows) => ({
      ...ofAssets(
        snapshot,
        rows.map((row) => [row.asset, row.damageProbability ? row.priority : null]),
        Math.min,
      ),
      scale: RANKS,
    }));
  }
  const damage: Lazy<{ asset: string; closureProbability: Figure }[]> =
    event === undefined
      ? snapshot.columns('assetHazard', ['asset', 'closureProbability'], { threat, returnPeriod })
      : snapshot.columns('eventDamage', ['asset', 'closureProbability'], { event });
  return from(damage, (rows) => ({
    ...ofAssets(
      snapshot,
      rows.map((row) => [row.asset, row.closureProbability]),
      Math.max,
    ),
    format: percent,
    scale: CHANCES,
  }));
}

function trafficFigures(snapshot: Snapshot, metric: Metric): Lazy<Recipe> {
  const counted = snapshot.traffic?.basis === 'counts';
  const flows = newestFlows(snapshot);
  if (flows === undefined || flows instanceof Problem) return flows;
  return from(flows.linkFlows, () => ({
    title: METRICS[metric] + (flows.revision ? `, revision ${flows.revision}` : ''),
    ...(metric === 'flow'
      ? {
          ...ofLinks(flows.linkFlows.map((row) => [row.link, vehiclesOn(row, flows)])),
          unit: 'vehicles a day',
          format: (vehicles) => compact(vehicles && Math.round(vehicles)),
          absent: counted ? 'not counted' : undefined,
        }
      : {
          ...ofLinks(flows.linkFlows.map((row) => [row.link, row.volumeCapacityRatio])),
          format: index,
          scale: CAPACITY,
          absent: 'no traffic, or no capacity given',
        }),
  }));
}

function riskFigures(snapshot: Snapshot, metric: Metric): Lazy<Recipe> {
  const { short } = snapshot.money;
  if (metric === 'disruption') {
    return from(snapshot.columns('assetRisk', ['asset', 'dailyDisruption', 'basis']), (rows) => ({
      ...ofAssets(
        snapshot,
        rows.map((row) => [row.asset, row.dailyDisruption]),
        Math.max,
      ),
      unit: 'a day closed',
      format: short,
      bases: basesOf(snapshot, rows),
    }));
  }
  const field = metric === 'robustness' ? 'robustness' : 'total';
  return from(snapshot.columns('assetRisk', ['asset', field]), (rows): Figures => {
    const entries = rows.map((row): Entry => [row.asset, row[field]]);
    return metric === 'robustness'
      ? { ...ofAssets(snapshot, entries, Math.min, true), unit: 'of 1', scale: SHARES }
      : { ...ofAssets(snapshot, entries), unit: 'a year', format: short };
  });
}

function figuresOf(snapshot: Snapshot, metric: Metric, hazard: Hazard | undefined): Lazy<Recipe> {
  switch (metric) {
    case 'priority':
    case 'hazardRisk':
    case 'closure':
      return hazard && hazardFigures(snapshot, metric, hazard);
    case 'likelihood':
      return likelihoods(snapshot, store.route.threat);
    case 'flow':
    case 'congestion':
      return trafficFigures(snapshot, metric);
    case 'detour':
      return from(snapshot.columns('links', ['link', 'detourMinutes']), (rows) => ({
        ...ofLinks(rows.map((row) => [row.link, row.detourMinutes ?? Infinity])),
        unit: 'minutes',
        format: (minutes) => (minutes === Infinity ? 'no way round' : number(minutes)),
      }));
    default:
      return riskFigures(snapshot, metric);
  }
}

export function shadingOf(snapshot: Snapshot): Lazy<Shading> {
  const [metric, hazard] = [chosenMetric(snapshot), chosenHazard(snapshot)];
  const recipe = figuresOf(snapshot, metric, hazard);
  if (recipe === undefined || recipe instanceof Problem) return recipe;
  const { layout, traffic, study } = snapshot;
  const units = [study.settings?.currency, traffic?.basis, traffic?.periodsPerDay];
  return snapshot.shared('shading', [metric, store.route.threat, layout, ...units, ...recipe.rows], () => {
    const figures = recipe.figures();
    const scale = figures.scale ?? geometric([...figures.link.values(), ...figures.asset.values()]);
    return { title: METRICS[metric], unit: '', format: number, ...figures, scale };
  });
}
