import { asProblem, get, Problem, studyPath, type Query } from '../api/client';
import type { Lazy } from './snapshot';
import { store } from './store';

const EVERY_MS = 3000;

interface Entry {
  path: string;
  query: Query;
  value: Lazy<unknown>;
  text: string;
  version: number;
  busy: boolean;
  outlastsOutage: boolean;
}

const entries = new Map<string, Entry>();
let timer: number | undefined;

async function load(entry: Entry): Promise<void> {
  if (entry.busy) return;
  entry.busy = true;
  const value = await get(entry.path, entry.query).catch(asProblem);
  entry.busy = false;
  // An alert stays in sight while the gateway is away; the header says that the connection is lost.
  const outage = value instanceof Problem && (value.status === 0 || value.status >= 500);
  if (outage && entry.value && entry.outlastsOutage) return;
  const text = value instanceof Problem ? value.message : JSON.stringify(value);
  if (text === entry.text) return;
  Object.assign(entry, { value, text });
  if (['overview', 'alerts', 'trends'].includes(store.route.view ?? 'overview')) store.redraw();
  else store.dispatchEvent(new Event('change'));
}

/** Asks again for all that is on screen, and forgets the rest. */
export function refreshPolled(): void {
  for (const [key, entry] of entries) {
    if (entry.version !== store.version) entries.delete(key);
    else if (!document.hidden) void load(entry);
  }
  if (!entries.size) clearInterval(timer);
}

/** Reads a route that belongs to no revision, by default the study's, and keeps it fresh for as long as it is drawn. */
export function polled<T>(rest: string, query: Query = {}, { outlastsOutage = true, ofStudy = true } = {}): Lazy<T> {
  const path = ofStudy ? studyPath(store.route.study ?? '', rest) : rest;
  const key = JSON.stringify([store.session?.name, path, query]);
  const entry = entries.get(key) ?? {
    path,
    query,
    value: undefined,
    text: '',
    version: 0,
    busy: false,
    outlastsOutage,
  };
  entry.version = store.version;
  if (!entries.has(key)) {
    if (!entries.size) timer = window.setInterval(refreshPolled, EVERY_MS);
    entries.set(key, entry);
    void load(entry);
  }
  return entry.value as Lazy<T>;
}
