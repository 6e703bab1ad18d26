/** The parts that forms of items are made of. Each shows some fields, and says which values they change. */

import { html } from 'lit';
import { defaults, type Inheritance } from '../edit/inherited';
import { at, attempt, keyOf, patchOf, Refusal, rewritten, spreadOf, textAt, textOf, valueIn } from '../edit/property';
import type { Edit, Json, Property } from '../edit/property';
import type { Snapshot } from '../state/snapshot';
import type { Entries, Field, Values } from './form';

export interface Part {
  fields: Field[];
  edits: (entries: Entries) => Edit[];
}

interface Context {
  /** The item as it is written, which is empty if it is new. */
  own: Json;
  inherits?: Inheritance;
  /** Tells these fields from those of another item in the same form. */
  prefix?: string;
  /** The path to the item, as the gateway's faults end it. */
  place?: string;
}

const FLAGS = [
  ['yes', 'Yes'],
  ['no', 'No'],
];

const CONTROLS: Partial<Record<NonNullable<Property['kind']>, Field['kind']>> = {
  flag: 'choice',
  choice: 'choice',
  date: 'date',
  pick: 'pick',
  ids: 'pick',
  several: 'several',
};

function initialOf(property: Property, own: Json): string | string[] {
  const value = at(own, property.path);
  if (property.kind === 'several') return ((value ?? []) as unknown[]).map(String);
  return textOf(property, value).slice(0, property.kind === 'date' ? 10 : undefined);
}

function fieldOf({ study }: Snapshot, property: Property, values: Values, context: Context): Field {
  const { own, inherits = defaults, prefix = '', place = '' } = context;
  const { kind, label, money, group } = property;
  const [name, initial, inherited] = [prefix + keyOf(property), initialOf(property, own), inherits(property)];
  const empty = !(values[name] ?? initial).length;
  const placeholder = textOf(property, inherited?.value);
  const spread = spreadOf(property, empty ? inherited?.value : (at(own, property.path) ?? inherited?.value));
  const options = kind === 'flag' ? FLAGS : (property.options ?? []);
  const control = kind && CONTROLS[kind];
  const shown = options.find(([id]) => id === placeholder)?.[1] ?? placeholder;
  const origin = inherited && inherited.from !== defaults(property)?.from ? inherited.from : '';
  return {
    name,
    initial,
    group,
    placeholder,
    kind: control,
    label: money ? `${label} (${study.settings?.currency ?? 'USD'})` : label,
    half: kind !== 'several' && kind !== 'curve',
    options: control === 'choice' ? [['', inherited ? `${inherited.from}: ${shown}` : 'Not set'], ...options] : options,
    path: place + keyOf(property),
    hint: [
      kind === 'pick' &&
        property.required &&
        options.find(([id]) => id === (values[name] ?? initial))?.[1]?.concat('.'),
      spread && `Uncertain: ${spread}.`,
      origin &&
        control !== 'choice' &&
        (empty || placeholder) &&
        ((empty && control !== 'date') || !placeholder ? `${origin}.` : `${origin}: ${placeholder}.`),
      property.hint,
    ]
      .filter(Boolean)
      .join(' '),
  };
}

/** A field for each property. Only those whose text was changed are edits, so that the others stay as they are written. */
export function propertiesPart(snapshot: Snapshot, properties: Property[], values: Values, context: Context): Part {
  const { own, inherits = defaults, prefix = '' } = context;
  const edit = (entries: Entries, property: Property): Edit[] => {
    const [name, initial] = [prefix + keyOf(property), initialOf(property, own)];
    const typed = (values[name] ?? initial) as string | string[];
    const untouched = String(typed).trim() === String(initial).trim();
    if (untouched && (!property.required || Object.keys(own).length)) return [];
    if (typeof typed !== 'string') return [[property.path, typed.length ? typed : null]];
    const value = attempt(() => valueIn(typed, property, at(own, property.path) ?? inherits(property)?.value));
    if (value instanceof Refusal) entries.refuse(name, value.message);
    return [[property.path, value]];
  };
  return {
    fields: properties.map((property) => fieldOf(snapshot, property, values, context)),
    edits: (entries) => properties.flatMap((property) => edit(entries, property)),
  };
}

export const joined = (parts: Part[]): Part => ({
  fields: parts.flatMap((part) => part.fields),
  edits: (entries) => parts.flatMap((part) => part.edits(entries)),
});

export const shownOnly = (...fields: Field[]): Part => ({ fields, edits: () => [] });

export interface InnerList {
  key: string;
  noun: string;
  properties: Property[];
  /** Its items have ids, so that a change merges them. Any other list is replaced whole. */
  named: boolean;
  /** It may not be empty. */
  required?: boolean;
  group?: string;
  prefix?: string;
}

const ID: Property = { path: ['id'], label: 'Name', required: true };

/** A list inside an item, such as a sensor's limits, with buttons that add to it and remove from it. */
export function listPart(snapshot: Snapshot, list: InnerList, own: Json, values: Values): Part {
  const { key, noun, named, group, prefix = '' } = list;
  const items = (at(own, [key]) ?? []) as Json[];
  const name = prefix + key;
  const slots = (values[name] ??
    (items.length || !list.required ? items.map((_, slot) => String(slot)) : ['0'])) as string[];
  const rows = slots.map((slot, position) => {
    const item = items[Number(slot)];
    const id = item ? textAt(item, ['id']) : textAt(values, [`${name}-${slot}-id`]).trim();
    const title = `${noun} ${named && item ? id : position + 1}`;
    const properties = [...(named && !item ? [ID] : []), ...list.properties].map((property) => ({
      ...property,
      group,
      label: named || position ? `${property.label} (${title})` : property.label,
    }));
    const place = `${key}[${named ? id : position}].`;
    const part = propertiesPart(snapshot, properties, values, { own: item ?? {}, prefix: `${name}-${slot}-`, place });
    const remove: Field = {
      name: `${name}-${slot}`,
      label: '',
      group,
      path: place.slice(0, -1),
      draw: (set) =>
        html`<button
          type="button"
          class="small"
          @click=${() => set({ [name]: slots.filter((other) => other !== slot) })}
        >
          Remove ${title}
        </button>`,
    };
    return { slot, item, id, part, fields: [...part.fields, ...(list.required && slots.length < 2 ? [] : [remove])] };
  });
  const next = String(Math.max(items.length, ...slots.map((slot) => Number(slot) + 1)));
  const add: Field = {
    name,
    label: '',
    group,
    path: key,
    draw: (set) =>
      html`<button type="button" class="small" @click=${() => set({ [name]: [...slots, next] })}>
        Add a ${noun}
      </button>`,
  };
  const edits = (entries: Entries): Edit[] => {
    const edited = rows.map((row) => ({ ...row, edits: row.part.edits(entries) }));
    const removed = items.filter((item) => !rows.some((row) => row.item === item));
    if (!removed.length && edited.every((row) => !row.edits.length)) return [];
    if (!rows.length) return [[[key], null]];
    if (!named) return [[[key], edited.map((row) => rewritten(row.item ?? {}, row.edits))]];
    for (const { slot, item, id } of rows) {
      if (!item && items.some((other) => String(other.id) === id))
        entries.refuse(`${name}-${slot}-id`, 'That name is taken.');
    }
    const changed = edited
      .filter((row) => row.edits.length)
      .map((row) => ({ id: row.id, ...patchOf(row.item ?? {}, row.edits) }));
    return [[[key], [...changed, ...removed.map(({ id }) => ({ id, remove: true }))]]];
  };
  return { fields: [...rows.flatMap((row) => row.fields), add], edits };
}
