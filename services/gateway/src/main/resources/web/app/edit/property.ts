/** One editable value of an item: how it is written as text, and how typed text becomes part of a change. */

import { meanOf, withMean, type Distribution, type Uncertain } from '../api/study';
import { parseNumber } from '../ui/format';

export type Json = Record<string, unknown>;
export type Path = string[];

/** An item of a list. A change names the id in `own`. */
export interface Item {
  id: string;
  /** As it is written. */
  own: Json;
  /** For an asset: with what it inherits. */
  resolved?: Json | null;
}

export interface Property {
  path: Path;
  label: string;
  /** Text, if none is given. `pick` is text with suggestions; `several` and `ids` are lists. */
  kind?: 'number' | 'uncertain' | 'flag' | 'date' | 'choice' | 'pick' | 'several' | 'ids' | 'curve';
  /** What holds if it is neither given nor inherited. */
  fallback?: string | number | boolean;
  options?: string[][];
  hint?: string;
  /** The folded part of a form that it is in. */
  group?: string;
  /** The unit rates that give it, if it is not written. */
  rates?: string[];
  required?: boolean;
  money?: boolean;
  /** A share that is typed in percent. */
  percent?: boolean;
}

/** A new value for a path. Null takes the value away. */
export type Edit = [path: Path, value: unknown];

export const keyOf = ({ path }: Property): string => path.join('.');

export const isNumeric = ({ kind }: Property): boolean => kind === 'number' || kind === 'uncertain';

const isObject = (value: unknown): value is Json => typeof value === 'object' && value !== null;

export const at = (item: unknown, path: Path): unknown =>
  path.reduce((part, key) => (isObject(part) && Object.hasOwn(part, key) ? (part[key] ?? undefined) : undefined), item);

/** A copy of the item with one value set. */
export function put(item: unknown, [key, ...rest]: Path, value: unknown): Json {
  const object = isObject(item) ? item : {};
  return key === undefined ? object : { ...object, [key]: rest.length ? put(at(object, [key]), rest, value) : value };
}

/** These mean something even when they are empty, so they go with their last value. */
const NEVER_EMPTY = ['location', 'condition', 'fragility'];

/** The edits as part of a change to an item. */
export function patchOf(own: Json, edits: Edit[]): Json {
  const patch = edits.reduce<Json>((all, [path, value]) => put(all, path, value), {});
  return edits.reduce((all, [path]) => {
    const parent = path.slice(0, -1);
    const parts = Object.values({ ...(at(own, parent) as Json), ...(at(patch, parent) as Json) });
    return NEVER_EMPTY.includes(parent[0] ?? '') && parts.every((part) => part === null) ? put(all, parent, null) : all;
  }, patch);
}

/** The whole item after the edits, for those that a change replaces whole. */
export function rewritten(own: Json, edits: Edit[]): Json {
  const prune = (object: Json): Json =>
    Object.fromEntries(
      Object.entries(object).flatMap(([key, value]) => {
        const kept = isObject(value) && !Array.isArray(value) ? prune(value) : value;
        const empty = isObject(kept) && !Array.isArray(kept) && !Object.keys(kept).length;
        return kept === undefined || empty ? [] : [[key, kept]];
      }),
    );
  return prune(edits.reduce((all, [path, value]) => put(all, path, value ?? undefined), own));
}

const tidy = (value: number): number => Number(value.toPrecision(12));

const ALL_DIGITS = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 12 });

/** Unrounded, unlike a result, since it may be typed back. */
export const exact = (value: number): string =>
  value !== 0 && Math.abs(value) < 1e-4 ? tidy(value).toExponential() : ALL_DIGITS.format(value);

export const isDistribution = (value: unknown): value is Distribution => isObject(value) && 'dist' in value;

/** A distribution is written as its mean. */
export function textOf({ kind, percent }: Property, value: unknown): string {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (kind === 'curve' && Array.isArray(value)) return (value as number[][]).map((pair) => pair.join(' ')).join('; ');
  if (Array.isArray(value)) return value.join('; ');
  if (isDistribution(value) && value.mean === undefined)
    return exact(Number((meanOf(value) * (percent ? 100 : 1)).toPrecision(6)));
  if (isDistribution(value) || (typeof value === 'number' && (kind === 'number' || kind === 'uncertain')))
    return exact(meanOf(value) * (percent ? 100 : 1));
  return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
}

export const textAt = (item: unknown, path: Path): string => textOf({ path, label: '' }, at(item, path));

/** How uncertain a value is, in words; nothing if it is a plain number. */
export function spreadOf(property: Property, value: unknown): string {
  if (!isDistribution(value)) return '';
  const { dist, cov, sd, min, max } = value;
  if (min !== undefined && max !== undefined) return `${dist}, ${textOf(property, min)} to ${textOf(property, max)}`;
  if (cov !== undefined) return `${dist}, ± ${exact(100 * cov)}%`;
  return sd === undefined ? dist : `${dist}, ± ${textOf(property, sd)}`;
}

/** What is wrong with typed text. */
export class Refusal extends Error {}

function numberIn(text: string, { percent }: Property): number {
  const value = parseNumber(text);
  if (value === undefined) throw new Refusal('Write a number, such as 0.02, 6.3e-6 or 1,200,000.');
  if (!percent) return text.endsWith('%') ? tidy(value) : value;
  const share = tidy(text.endsWith('%') ? value : value / 100);
  if (share < 0 || share > 1) throw new Refusal('Must be between 0 and 100.');
  return share;
}

const WITH_SPREAD = ['normal', 'lognormal', 'weibull', 'gumbel'];

/** Splits "200 ± 30%" and "5 to 45" into a number, the word between, and a number. */
export const SPREAD = /\s*(±|\+\/?-|\bto\b)\s*/;

function uncertainIn(text: string, property: Property, current: unknown): Uncertain {
  const [first = '', word, second = '', ...more] = text.split(SPREAD);
  const mean = numberIn(more.length ? '' : first, property);
  if (!word) return isDistribution(current) ? withMean(current, mean) : mean;
  if (word === 'to') return { dist: 'uniform', min: mean, max: numberIn(second, property) };
  const relative = second.endsWith('%') && !first.endsWith('%') && !property.percent;
  const spread = numberIn(second, property);
  const dist = isDistribution(current) && WITH_SPREAD.includes(current.dist) ? current.dist : 'lognormal';
  return spread === 0 ? mean : { dist, mean, [relative ? 'cov' : 'sd']: spread };
}

function curveIn(text: string, property: Property): number[][] {
  const points = text.split(';').map((point) => point.trim().split(/\s+/));
  if (points.some((point) => point.length !== 2)) throw new Refusal('Write pairs of numbers, such as 0 0; 1.5 0.2.');
  return points.map((point) => point.map((part) => numberIn(part, property)));
}

function choiceIn(text: string, options: string[][]): unknown {
  const same = (word: string) => word.toLowerCase() === text.toLowerCase();
  const [id] = options.find(([each]) => each === text) ?? options.find((option) => option.some(same)) ?? [];
  if (id !== undefined) return id;
  const some = options.slice(0, 12).map(([each]) => each);
  throw new Refusal(
    some.length ? `Must be one of ${some.join(', ')}${options.length > 12 ? '…' : '.'}` : 'The study has none.',
  );
}

/**
 * The value that text stands for; null if it is empty. A plain number keeps the shape of the `current` distribution.
 *
 * @throws Refusal
 */
export function valueIn(typed: string, property: Property, current?: unknown): unknown {
  const text = typed.trim();
  if (!text) {
    if (property.required) throw new Refusal('Fill this in.');
    return null;
  }
  switch (property.kind) {
    case 'number':
      return numberIn(text, property);
    case 'uncertain':
      return uncertainIn(text, property, current);
    case 'curve':
      return curveIn(text, property);
    case 'flag':
      if (!/^(yes|true|1|no|false|0)$/i.test(text)) throw new Refusal('Write yes or no.');
      return /^(yes|true|1)$/i.test(text);
    case 'date':
      // 01/02/2027 is January to some and February to others.
      if (!/^\d{4}-\d\d-\d\d(T|$)/.test(text)) throw new Refusal('Write the year first, as in 2027-03-01.');
      return text;
    case 'choice':
      return choiceIn(text, property.options ?? []);
    case 'several':
    case 'ids':
      return text
        .split(text.includes(';') ? ';' : ',')
        .map((id) => id.trim())
        .filter(Boolean);
    default:
      return text;
  }
}

/** The result of reading, or why it was refused. */
export function attempt<T>(read: () => T): T | Refusal {
  try {
    return read();
  } catch (failure) {
    if (failure instanceof Refusal) return failure;
    throw failure;
  }
}
