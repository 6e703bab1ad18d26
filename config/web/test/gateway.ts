import { vi } from 'vitest';
import type { Inputs } from '../app/api/messages';
import { Snapshot, type WhatIf } from '../app/state/snapshot';

export interface Call {
  method: string;
  path: string;
  query: Record<string, string>;
  body: unknown;
}

/** Replaces fetch. The answer is a Response, or a value to send as JSON. Returns the calls, as they are made. */
export function stubGateway(answer: (call: Call) => unknown): Call[] {
  const calls: Call[] = [];
  vi.stubGlobal('fetch', (url: string, { method = 'GET', body }: RequestInit) => {
    const { pathname, searchParams } = new URL(url, 'http://localhost');
    const call: Call = {
      method,
      path: pathname.replace('/api/studies/town', ''),
      query: Object.fromEntries(searchParams),
      body: typeof body === 'string' ? JSON.parse(body) : body,
    };
    calls.push(call);
    const reply = answer(call);
    return Promise.resolve(reply instanceof Response ? reply : Response.json(reply ?? []));
  });
  return calls;
}

export const problem = (status: number, body: object): Response =>
  new Response(JSON.stringify(body), { status, headers: { 'Content-Type': 'application/problem+json' } });

export const AT = '2030-01-01T00:00:00Z';

export const summary = (more: object = {}): object => ({
  revision: 1,
  at: AT,
  cause: { time: AT, sections: [] },
  warnings: [],
  risk: [],
  plan: [],
  measures: [],
  responses: [],
  traffic: [],
  ...more,
});

export const whatIf = (id: string): WhatIf => ({
  study: 'town',
  id,
  revision: 1,
  title: 'A trial',
  body: {},
  reason: '',
});

export const inputs = (study: Inputs['study'], more: Partial<Inputs> = {}): Inputs => ({
  study,
  network: 'digest',
  links: [],
  closedLinks: [],
  assetLinks: {},
  ...more,
});

/** Revision 1 of the study "town". */
export function snapshotOf(
  study: Inputs['study'],
  results: object = {},
  more: Partial<Inputs> = {},
): Promise<Snapshot> {
  const answers = {
    '/results': summary(results),
    '/drawing': { frame: 'none' },
    '/inputs': inputs(study, { links: study.network?.links ?? [], ...more }),
  };
  stubGateway(({ path }) => answers[path as keyof typeof answers]);
  return Snapshot.load('town', 1);
}

/** Draws something once to ask for its tables, and again when they have come. The answers are by table, or by path. */
export async function settled<T>(answers: Record<string, object>, draw: () => T): Promise<T> {
  stubGateway(({ path, query }) => {
    const [, route, table = ''] = path.split('/');
    if (!table || (route !== 'results' && route !== 'columns')) return answers[path];
    const rows = (answers[table] ?? []) as Record<string, unknown>[];
    if (route === 'columns') {
      const columns = query.fields?.split(',').map((field) => [field, rows.map((row) => row[field])] as const);
      return [{ key: JSON.stringify(rows), columns: Object.fromEntries(columns ?? []) }];
    }
    return { total: rows.length, fields: Object.keys(rows[0] ?? {}), rows };
  });
  draw();
  await new Promise((done) => setTimeout(done));
  return draw();
}
