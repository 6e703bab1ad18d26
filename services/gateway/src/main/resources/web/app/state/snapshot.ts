import { address, asProblem, get, Problem, studyPath, type Query } from '../api/client';
import type { Cause, Drawing, Inputs, StudyMap } from '../api/messages';
import { LINK_ASSET, validAt, type Link, type Named, type RoadClosure, type Study } from '../api/study';
import type { Page, Row, Tables } from '../api/tables';
import { moneyIn, type Money } from '../ui/format';
import { fetchColumns, type HeldRows } from './columns';
import { LinkAssets } from './link-assets';

/** A change that was assessed without becoming a revision. */
export interface WhatIf {
  study: string;
  id: string;
  revision: number;
  title: string;
  body: object;
  reason: string;
}

const SUMMARY_TABLES = [
  'risk',
  'plan',
  'measures',
  'responses',
  'structures',
  'tail',
  'societalAcceptance',
  'lossCurve',
  'traffic',
] as const;

type Summary = { [Name in (typeof SUMMARY_TABLES)[number]]: Row<Name>[] } & {
  revision: number;
  at: string;
  cause: Cause;
  warnings: string[];
};

/** Undefined while it loads. */
export type Lazy<T> = T | Problem | undefined;

export const loaded = <T>(value: Lazy<T>): T | undefined => (value instanceof Problem ? undefined : value);

const LISTS = {
  asset: 'assets',
  journey: 'journeys',
  threat: 'threats',
  policy: 'policies',
  measure: 'measures',
  structure: 'structures',
  event: 'events',
  sensor: 'sensors',
} as const;

export type Kind = keyof typeof LISTS | 'link';

export const isKind = (word: string): word is Kind => word === 'link' || word in LISTS;

const SENSOR_FACTOR = /@x[\d.]+$/;

const DRAWING = '/drawing';
const COLUMNS = '/columns/';

/** What a study's snapshots hand on, so that a new revision costs only what moved. */
interface Kept {
  tables: Map<string, HeldRows>;
  derived: Map<string, { sources: unknown[]; value: unknown }>;
}

const keyOf = (path: string, query: Query): string => JSON.stringify([path, query]);

const byIds = <T extends Named>(items: T[] | null | undefined): Map<string, T> =>
  new Map(items?.map((item) => [String(item.id), item]));

/** One revision, or one what-if: its inputs, its results, and whatever a view asks for later. It never mixes two. */
export class Snapshot {
  readonly revision: number;
  readonly study: Study;
  readonly linkAssets: LinkAssets;
  readonly money: Money;
  /** It is the same while the network, the assets and the journeys are. */
  readonly layout: string;
  /** Called when something that a view asked for has arrived. */
  onLoaded = (): void => undefined;
  private readonly values = new Map<string, unknown>();
  private readonly requested = new Map<string, Query & { path: string }>();

  private constructor(
    readonly id: string,
    readonly summary: Summary,
    private readonly inputs: Inputs,
    readonly links: Map<string, Link>,
    private readonly kept: Kept,
    readonly whatIf?: WhatIf,
  ) {
    this.revision = summary.revision;
    this.study = inputs.study;
    const { assets, assetTypes, journeys } = this.study;
    this.layout = JSON.stringify([inputs.network, assets, assetTypes?.map(({ id }) => id), journeys]);
    this.linkAssets = this.shared('link assets', [this.layout], () => new LinkAssets(inputs.assetLinks));
    this.money = moneyIn(this.study.settings?.currency ?? 'USD');
  }

  /**
   * Takes the links and the geometry from the previous snapshot if they are unchanged, since they can be megabytes.
   * With none, the geometry is asked for at once: it takes longest, and the first view is usually a map.
   */
  static async load(id: string, revision: number, whatIf?: WhatIf, previous?: Snapshot): Promise<Snapshot> {
    const selector = whatIf ? { whatIf: whatIf.id } : { revision };
    const early = previous ? undefined : get(studyPath(id, DRAWING), selector).catch(asProblem);
    const [summary, inputs] = await Promise.all([
      get<Summary>(studyPath(id, '/results'), { ...selector, tables: SUMMARY_TABLES.join() }),
      get<Inputs>(studyPath(id, '/inputs'), { ...selector, knownNetwork: previous?.inputs.network }),
    ]);
    const links = (!inputs.links && previous?.links) || byIds(inputs.links);
    const kept: Kept = previous?.kept ?? { tables: new Map(), derived: new Map() };
    const snapshot = new Snapshot(id, summary, inputs, links, kept, whatIf);
    const key = keyOf(DRAWING, {});
    const geometry = loaded(previous?.values.get(key));
    if (geometry && previous?.layout === snapshot.layout) snapshot.values.set(key, geometry);
    if (early) void snapshot.receive(key, early);
    return snapshot;
  }

  get traffic(): Row<'traffic'> | undefined {
    return this.summary.traffic[0];
  }

  /** Where the links, assets and journeys are. */
  get geometry(): Lazy<Drawing> {
    return this.read(DRAWING);
  }

  /** The areas of the threats and agency alerts in force. */
  get areas(): StudyMap | undefined {
    const { threats, capAlerts } = this.study;
    return capAlerts?.length || threats?.some(({ appliesTo }) => appliesTo?.area)
      ? loaded(this.read<StudyMap>('/map', { layers: 'threat,alert' }))
      : undefined;
  }

  /** Reads a route under the study, for these results. */
  read<T>(path: string, query: Query = {}): Lazy<T> {
    const key = keyOf(path, query);
    this.requested.set(key, { ...query, path });
    if (!this.values.has(key)) void this.fetch(key, path, query);
    return this.values.get(key) as Lazy<T>;
  }

  page<Name extends keyof Tables>(table: Name, query?: Query): Lazy<Page<Row<Name>>> {
    return this.read(`/results/${table}`, query);
  }

  rows<Name extends keyof Tables>(table: Name, query?: Query): Lazy<Row<Name>[]> {
    const page = this.page(table, query);
    return page instanceof Problem ? page : page?.rows;
  }

  /** Some fields of a whole table. It is the same array for as long as no revision changes the table. */
  columns<Name extends keyof Tables, Field extends keyof Row<Name> & string>(
    table: Name,
    fields: Field[],
    filter: Query = {},
  ): Lazy<Pick<Row<Name>, Field>[]> {
    return this.read(COLUMNS + table, { ...filter, fields: fields.join() });
  }

  address(path: string, query: Query = {}): string {
    return address(studyPath(this.id, path), { ...this.selector(path), ...query });
  }

  private selector(path: string): Query {
    if (path === '/revisions' || path === '/traffic') return {};
    if (path === '/hazard-maps') return { revision: this.revision };
    return this.whatIf ? { whatIf: this.whatIf.id } : { [path === '/changes' ? 'to' : 'revision']: this.revision };
  }

  private fetch(key: string, path: string, query: Query): Promise<void> {
    const [route, selected] = [studyPath(this.id, path), { ...this.selector(path), ...query }];
    const answer = path.startsWith(COLUMNS) ? this.fetchRows(key, route, selected) : get(route, selected);
    return this.receive(key, answer.catch(asProblem));
  }

  private async fetchRows(key: string, route: string, query: Query): Promise<object[]> {
    const held = await fetchColumns(route, query, this.kept.tables.get(key));
    this.kept.tables.set(key, held);
    return held.rows;
  }

  private async receive(key: string, answer: Promise<unknown>): Promise<void> {
    this.values.set(key, undefined);
    this.values.set(key, await answer);
    this.onLoaded();
  }

  /** Repeats another snapshot's reads, so that the views can switch to this one without showing "Loading". */
  async prefetchReadsOf(other: Snapshot): Promise<void> {
    const missing = [...other.requested].filter(([key]) => !this.values.has(key));
    await Promise.all(missing.map(([key, { path, ...query }]) => this.fetch(key, path, query)));
  }

  clearRequested(): void {
    this.requested.clear();
  }

  /** Forgets the reads that failed because the gateway was down, so that they are repeated. Returns whether there were any. */
  retry(): boolean {
    const failed = [...this.values].filter(
      ([, value]) => value instanceof Problem && [0, 502, 503, 504].includes(value.status),
    );
    failed.forEach(([key]) => this.values.delete(key));
    return failed.length > 0;
  }

  /** Caches a value derived from this snapshot. */
  memo<T>(key: string, derive: () => T): T {
    if (!this.values.has(key)) this.values.set(key, derive());
    return this.values.get(key) as T;
  }

  /** Caches a value for this snapshot and later ones, while its sources are the very same. */
  shared<T>(key: string, sources: unknown[], derive: () => T): T {
    const known = this.kept.derived.get(key);
    if (known?.sources.length === sources.length && known.sources.every((source, at) => source === sources[at]))
      return known.value as T;
    const value = derive();
    this.kept.derived.set(key, { sources, value });
    return value;
  }

  /** The road closures in force on a link. */
  roadClosuresOn(link: string): RoadClosure[] {
    return this.roadClosures.filter(({ links }) => links.some((each) => String(each) === link));
  }

  private get roadClosures(): RoadClosure[] {
    return (this.study.roadClosures ?? []).filter((closure) => validAt(closure, this.summary.at));
  }

  /** Whether the link itself has `closed: true`. */
  isMarkedClosed(link: string): boolean {
    return this.inputs.closedLinks.includes(link);
  }

  /** Marked as closed, or in a road closure that is in force. */
  get closedLinks(): Set<string> {
    return this.memo(
      'closed',
      () => new Set([...this.inputs.closedLinks, ...this.roadClosures.flatMap(({ links }) => links.map(String))]),
    );
  }

  /** An item's display name, with its id if another item has the same name. */
  name(kind: Kind, id: string): string {
    const name = this.index(kind).get(id)?.name;
    if (name) return this.duplicateNames(kind).has(name) ? `${name} (${id})` : String(name);
    if (kind === 'asset' && id.startsWith(LINK_ASSET)) return this.linkAssetName(id);
    if (kind === 'link') return `Link ${id}`;
    if (kind === 'policy' && id === 'none') return 'No policy';
    const raised = kind === 'threat' ? this.raisedThreat(id) : undefined;
    if (raised !== undefined)
      return `${this.name('threat', raised)} (${SENSOR_FACTOR.test(id) ? 'sensor limit' : 'agency alert'})`;
    return kind === 'threat' && id === 'overload' ? 'Overload' : id;
  }

  /** A structure has the name of its first named link. Its other links share that name, and do not count as duplicates. */
  private linkAssetName(asset: string): string {
    const own = asset.slice(LINK_ASSET.length);
    const name = [own, ...this.linkAssets.linksOf(asset)].map((id) => this.links.get(id)?.name).find(Boolean);
    if (!name) return this.name('link', own);
    const assetsByName = this.shared('assets by link name', [this.layout], () => {
      const assets = new Map<string | undefined, Set<string>>();
      this.links.forEach((link, id) =>
        assets.set(link.name, (assets.get(link.name) ?? new Set<string>()).add(this.linkAssets.assetOf(id))),
      );
      return assets;
    });
    return (assetsByName.get(name)?.size ?? 0) > 1 ? `${name} (${own})` : String(name);
  }

  /**
   * The events that an alert or a sensor's limit adds to a `together` threat are a threat of their own, THREAT@RULE or
   * THREAT@x10. This gives THREAT.
   */
  raisedThreat(id: string): string | undefined {
    if (this.index('threat').has(id)) return undefined;
    const base = id.replace(SENSOR_FACTOR, '');
    const rule = this.study.capRules?.find((each) => base === `${each.threat}@${each.id}`);
    return rule ? String(rule.threat) : base === id ? undefined : base;
  }

  private duplicateNames(kind: Kind): Set<string> {
    return this.shared(`duplicateNames ${kind}`, [this.index(kind)], () => {
      const [seen, shared] = [new Set<string>(), new Set<string>()];
      this.index(kind).forEach(({ name = '' }) => (seen.has(name) ? shared : seen).add(name));
      return shared;
    });
  }

  private index(kind: Kind): Map<string, Named> {
    return kind === 'link' ? this.links : this.memo(`index ${kind}`, () => byIds<Named>(this.study[LISTS[kind]]));
  }
}
