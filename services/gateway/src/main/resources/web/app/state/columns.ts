import { get, type Query } from '../api/client';

interface Chunk {
  key: string;
  /** Null if the request named the key. */
  columns: Record<string, unknown[]> | null;
}

/** The gateway takes an address of up to 4,096 characters. */
const MOST_KNOWN = 250;

/** Some fields of a table, kept by chunk. */
export interface HeldRows {
  chunks: Map<string, object[]>;
  rows: object[];
}

function rowsOf(columns: Record<string, unknown[]>): object[] {
  const rows = (Object.values(columns)[0] ?? []).map((): Record<string, unknown> => ({}));
  for (const [field, cells] of Object.entries(columns)) rows.forEach((row, position) => (row[field] = cells[position]));
  return rows;
}

/** Fetches only the chunks that are not held. If none differs, the answer is what was held. */
export async function fetchColumns(path: string, query: Query, held: HeldRows | undefined): Promise<HeldRows> {
  const keys = [...(held?.chunks.keys() ?? [])];
  const answer = await get<Chunk[]>(path, { ...query, known: keys.slice(0, MOST_KNOWN).join('.') || undefined });
  if (held && keys.join() === answer.map(({ key }) => key).join()) return held;
  const chunks = new Map(answer.map(({ key, columns }) => [key, held?.chunks.get(key) ?? rowsOf(columns ?? {})]));
  return { chunks, rows: ([] as object[]).concat(...chunks.values()) };
}
