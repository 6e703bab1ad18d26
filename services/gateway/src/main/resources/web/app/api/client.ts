import type { Fault } from './messages';

/** A request that failed. Status 0 means that the gateway did not answer. */
export class Problem extends Error {
  constructor(
    readonly status: number,
    detail: string,
    readonly faults: Fault[] = [],
  ) {
    super(detail);
  }
}

/** Raised on the window when the gateway no longer knows the session. */
export const SIGNED_OUT = 'spandrel-signed-out';

export type Query = Record<string, string | number | undefined>;

export function address(path: string, query: Query = {}): string {
  const given = Object.entries(query).flatMap(([name, value]) =>
    value === undefined ? [] : [`${name}=${encodeURIComponent(value)}`],
  );
  return `/api${path}${given.length ? '?' : ''}${given.join('&')}`;
}

export const studyPath = (study: string, rest = ''): string => `/studies/${encodeURIComponent(study)}${rest}`;

export async function send<T>(
  method: string,
  url: string,
  body?: object,
  extra: Record<string, string> = {},
): Promise<T> {
  const json = body !== undefined && !(body instanceof FormData);
  const headers = { 'X-Requested-With': 'dashboard', ...(json && { 'Content-Type': 'application/json' }), ...extra };
  let response: Response;
  let text: string;
  try {
    // A DELETE is carried out even if the page closes, as when that cancels a what-if.
    response = await fetch(url, {
      method,
      headers,
      body: json ? JSON.stringify(body) : body,
      keepalive: method === 'DELETE',
    });
    text = await response.text();
  } catch {
    throw new Problem(
      0,
      `The gateway does not answer${body instanceof FormData ? ', or a file has changed since it was chosen' : ''}.`,
    );
  }
  if (response.status === 401 && !extra.Authorization) dispatchEvent(new Event(SIGNED_OUT));
  if (!response.ok) {
    throw problemOf(response, text);
  }
  return (text ? JSON.parse(text) : undefined) as T;
}

export const get = <T>(path: string, query?: Query): Promise<T> => send<T>('GET', address(path, query));

export const asProblem = (failure: unknown): Problem =>
  failure instanceof Problem ? failure : new Problem(500, String(failure));

/** For refusals with no explanation of their own, such as a proxy's. */
const REFUSALS: Partial<Record<number, string>> = {
  413: 'The upload is too large.',
  429: 'There are too many requests just now. Try again in a moment.',
};

function problemOf(response: Response, text: string): Problem {
  if (response.headers.get('Content-Type')?.includes('problem+json')) {
    const { detail, faults } = JSON.parse(text) as { detail: string; faults?: Fault[] };
    return new Problem(response.status, detail, faults);
  }
  return new Problem(response.status, REFUSALS[response.status] ?? `The gateway answered ${response.status}.`);
}
