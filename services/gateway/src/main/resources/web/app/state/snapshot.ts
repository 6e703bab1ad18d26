import { address, asProblem, get, Problem, studyPath, type Query } from '../api/client';
import type { Alert, Cause, Revision } from '../api/messages';
import { LINK_ASSET, merged, validAt, type Link, type Named, type Study } from '../api/study';
import type { Page, Row, Tables } from '../api/tables';
import { moneyIn, type Money } from '../ui/format';

/** A change that was assessed without becoming a revision. */
export interface WhatIf {
  id: string;
  revision: number;
  title: string;
  body: object;
  reason: string;
}

const SMALL = ['risk', 'plan', 'measures', 'structures', 'tail', 'societalAcceptance', 'lossCurve'] as const;

type Summary = { [Name in (typeof SMALL)[number]]: Row<Name>[] } & {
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
} as const;

export type Kind = keyof typeof LISTS | 'link';

export const isKind = (word: string): word is Kind => word === 'link' || word in LISTS;

/** One revision, or one what-if: its inputs, its results, and whatever a view asks for later. It never mixes two. */
export class Snapshot {
  readonly revision: number;
  readonly money: Money;
  /** Called when something that a view asked for has arrived. */
  onArrival = (): void => undefined;
  private readonly values = new Map<string, unknown>();
  private readonly asked = new Map<string, Query & { path: string }>();

  private constructor(
    readonly id: string,
    readonly summary: Summary,
    readonly study: Study,
    readonly alerts: Alert[],
    readonly whatIf?: WhatIf,
  ) {
    this.revision = summary.revision;
    this.money = moneyIn(study.settings?.currency ?? 'USD');
  }

  static async load(id: string, revision: number, whatIf?: WhatIf, previous?: Snapshot): Promise<Snapshot> {
    const network = await previous?.networkAt(revision);
    const [summary, study, alerts] = await Promise.all([
      get<Summary>(studyPath(id, '/results'), {
        ...(whatIf ? { whatIf: whatIf.id } : { revision }),
        tables: SMALL.join(),
      }),
      get<Study>(studyPath(id), { revision, omit: network ? 'network,demand' : 'demand' }),
      get<Alert[]>(studyPath(id, '/alerts'), { limit: 200 }),
    ]);
    study.network ??= network;
    const inputs = whatIf && !(whatIf.body instanceof FormData) ? (merged(study, whatIf.body) as Study) : study;
    return new Snapshot(
      id,
      summary,
      inputs,
      alerts.filter((alert) => alert.revision <= revision),
      whatIf,
    );
  }

  /** This snapshot's network, if a later revision still has it: that saves fetching megabytes for each change. */
  private async networkAt(revision: number): Promise<Study['network']> {
    if (this.whatIf || revision < this.revision) return undefined;
    const since = await get<Revision[]>(studyPath(this.id, '/revisions'), {
      before: revision + 1,
      limit: revision - this.revision + 1,
    });
    const sameLine = since.pop()?.cause.time === this.summary.cause.time;
    return sameLine && since.every(({ cause }) => !cause.sections.includes('network')) ? this.study.network : undefined;
  }

  /** Reads a route under the study, for these results. */
  read<T>(path: string, query: Query = {}): Lazy<T> {
    const key = JSON.stringify([path, query]);
    this.asked.set(key, { ...query, path });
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

  address(path: string, query: Query = {}): string {
    return address(studyPath(this.id, path), { ...this.selector(path), ...query });
  }

  private selector(path: string): Query {
    if (path === '/revisions') return {};
    return this.whatIf ? { whatIf: this.whatIf.id } : { [path === '/changes' ? 'to' : 'revision']: this.revision };
  }

  private async fetch(key: string, path: string, query: Query): Promise<void> {
    this.values.set(key, undefined);
    this.values.set(key, await get(studyPath(this.id, path), { ...this.selector(path), ...query }).catch(asProblem));
    this.onArrival();
  }

  /** Fetches what the screen shows of another snapshot, so that it can change from one to the other at a stroke. */
  async prefetchLike(other: Snapshot): Promise<void> {
    await Promise.all([...other.asked].map(([key, { path, ...query }]) => this.fetch(key, path, query)));
  }

  forgetAsked(): void {
    this.asked.clear();
  }

  /** Has reads that found the gateway down tried again. Returns whether there were any. */
  retry(): boolean {
    const failed = [...this.values].filter(
      ([, value]) => value instanceof Problem && [0, 502, 503, 504].includes(value.status),
    );
    failed.forEach(([key]) => this.values.delete(key));
    return failed.length > 0;
  }

  /** Keeps something derived from this snapshot. */
  memo<T>(key: string, derive: () => T): T {
    if (!this.values.has(key)) this.values.set(key, derive());
    return this.values.get(key) as T;
  }

  get links(): Map<string, Link> {
    return this.index('link') as Map<string, Link>;
  }

  /** Closed by hand, or by a road closure that is in force. */
  get closedLinks(): Set<string> {
    return this.memo('closed', () => {
      const byHand = [...this.links.values()].filter((link) => link.closed).map((link) => link.id);
      const works = (this.study.roadClosures ?? []).filter((closure) => validAt(closure, this.summary.at));
      return new Set([...byHand, ...works.flatMap((closure) => closure.links)].map(String));
    });
  }

  /** What people call a thing: its name, with its id if that is needed to tell it from another. */
  name(kind: Kind, id: string): string {
    const name = this.index(kind).get(id)?.name;
    if (name) return this.namesakes(kind).has(name) ? `${name} (${id})` : String(name);
    if (kind === 'asset' && id.startsWith(LINK_ASSET)) return this.name('link', id.slice(LINK_ASSET.length));
    if (kind === 'link') return `Link ${id}`;
    if (kind === 'policy' && id === 'none') return 'No policy';
    const raised = kind === 'threat' ? this.raisedThreat(id) : undefined;
    if (raised !== undefined) return `${this.name('threat', raised)} (agency alert)`;
    return kind === 'threat' && id === 'overload' ? 'Overload' : id;
  }

  /** The events that an alert adds to a `together` threat are a threat of their own, THREAT@RULE. This gives THREAT. */
  raisedThreat(id: string): string | undefined {
    return this.study.capRules
      ?.filter((rule) => id === `${rule.threat}@${rule.id}`)
      .map((rule) => String(rule.threat))[0];
  }

  private namesakes(kind: Kind): Set<string> {
    return this.memo(`namesakes ${kind}`, () => {
      const [seen, shared] = [new Set<string>(), new Set<string>()];
      this.index(kind).forEach(({ name = '' }) => (seen.has(name) ? shared : seen).add(name));
      return shared;
    });
  }

  private index(kind: Kind): Map<string, Named> {
    return this.memo(`index ${kind}`, () => {
      const items: Named[] | undefined = kind === 'link' ? this.study.network?.links : this.study[LISTS[kind]];
      return new Map(items?.map((item) => [String(item.id), item]));
    });
  }
}
