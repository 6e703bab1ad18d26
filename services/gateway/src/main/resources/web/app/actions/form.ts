import type { Fault, Mark } from '../api/messages';
import { parseNumber } from '../ui/format';
import type { Content } from '../ui/parts';

export type Values = Record<string, string | string[] | File[] | undefined>;

export interface Field {
  name: string;
  label: string;
  /** `pick` is text with suggestions, for lists too long to choose from. */
  kind?: 'text' | 'time' | 'choice' | 'date' | 'lines' | 'several' | 'pick' | 'files';
  hint?: string;
  options?: string[][];
  /** The gateway's faults at or under this pointer are shown beside the field. */
  pointer?: string;
  /** So are those at or under this path in an item, such as `damage.cost`. */
  path?: string;
  half?: boolean;
  /** What it shows until it is edited. */
  initial?: string | string[];
  placeholder?: string;
  /** Where its value comes from, if not from the user. */
  mark?: Mark;
  /** The title of the folded part that it is in. */
  group?: string;
  /** Draws a control of its own, which may set any values. */
  draw?: (set: (values: Values) => void) => Content;
  /** Other values that follow from a new value of this field. */
  then?: (value: string) => Values;
}

/** A change to the study, with a title that describes it. */
export interface Proposal {
  title: string;
  body: object;
}

export interface Form {
  title: string;
  intro?: string;
  initial: Values;
  fields: (values: Values) => (Field | false)[];
  /** The first button's label. */
  verb: (values: Values) => string;
  /** For a form that is a change, and so can be tried as a what-if. */
  propose?: (entries: Entries) => Proposal;
  /** The title above what `run` returns. */
  outcomeTitle?: string;
  /** For any other form. What it returns is shown in place of the fields. */
  run?: (entries: Entries) => Promise<Content | undefined>;
  /** Opens the form that removes the item. */
  remove?: () => void;
}

/** Whether a fault's field is at or under a path, which may start at the study or at any item. */
export const isUnder = (field: string, path: string): boolean =>
  ['.', '['].some((next) => `].${field}.`.includes(`].${path}${next}`));

export const sentence = (message: string): string =>
  `${message.charAt(0).toUpperCase()}${message.slice(1)}${/[.?]$/.test(message) ? '' : '.'}`;

/** Reads a form's values, and collects what is wrong with them by field. */
export class Entries {
  readonly faults = new Map<string, string[]>();

  constructor(readonly values: Values) {}

  refuse(name: string, message: string): void {
    this.faults.set(name, [...(this.faults.get(name) ?? []), message]);
  }

  text(name: string): string {
    const value = this.values[name];
    return typeof value === 'string' ? value.trim() : '';
  }

  required(name: string, message = 'Fill this in.'): string {
    if (!this.text(name)) this.refuse(name, message);
    return this.text(name);
  }

  optionalNumber(name: string): number | undefined {
    const number = parseNumber(this.text(name));
    if (number === undefined && this.text(name))
      this.refuse(name, 'Write a number, such as 0.02, 6.3e-6 or 1,200,000.');
    return number;
  }

  number(name: string, ifMissing?: string): number {
    this.required(name, ifMissing);
    return this.optionalNumber(name) ?? 0;
  }

  list<T extends string | File>(name: string): T[] {
    const value = this.values[name];
    return Array.isArray(value) ? (value as T[]) : [];
  }

  /** Assigns each of the gateway's faults to its field; those that have none go under the name ''. */
  assignFaults(faults: Fault[], fields: Field[]): void {
    const upload = fields.find((field) => field.kind === 'files');
    const deepestFirst = [...fields].sort((a, b) => (b.path?.length ?? 0) - (a.path?.length ?? 0));
    for (const { file, line, field: path, pointer, message } of faults) {
      const field =
        deepestFirst.find((each) => each.path && isUnder(path, each.path)) ??
        fields.find((each) => each.name === path || (each.pointer && `${pointer}/`.startsWith(`${each.pointer}/`)));
      const place = [upload && file && `${file}${line ? `, line ${line}` : ''}`, path].filter(Boolean);
      // A message may name another field, by its key in a study.
      const plain = message.replace(
        /\b[a-z]+[A-Z]\w+/g,
        (key) => fields.find(({ name }) => name === key)?.label.replace(/([^(]*?)( \(.*)?$/, '“$1”') ?? key,
      );
      if (field) this.refuse(field.name, sentence(plain));
      else this.refuse(upload?.name ?? '', [...place, message].join(': '));
    }
  }
}

/** An id made from a name, unlike those in use. */
export function freshId(name: string, taken: { id: string | number }[] = []): string {
  const stem =
    name
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .replace(/[^a-z0-9]+/g, '-')
      .replace(/^-|-$/g, '')
      .slice(0, 60) || 'item';
  let id = stem;
  for (let copy = 2; taken.some((item) => String(item.id) === id); copy++) id = `${stem}-${copy}`;
  return id;
}
