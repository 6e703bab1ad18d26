/** Cells of a table that were typed or pasted, and are not saved yet. */

import type { Fault } from '../api/messages';
import { isUnder, sentence, type Proposal } from '../actions/form';
import type { Snapshot } from '../state/snapshot';
import { count } from '../ui/format';
import { inheritanceOf } from './inherited';
import { changeTo, LISTS, nameOf, placeOf, type ListName } from './lists';
import type { Pasted } from './paste';
import {
  at,
  attempt,
  keyOf,
  patchOf,
  Refusal,
  SPREAD,
  textOf,
  valueIn,
  type Edit,
  type Item,
  type Property,
} from './property';

interface Draft {
  item: Item;
  property: Property;
  text: string;
  fault?: string;
}

const cellKey = ({ id }: Item, property: Property): string => `${id}\n${keyOf(property)}`;

export class Drafts {
  private readonly cells = new Map<string, Draft>();
  /** Saved cells stay on screen until the revision that has them does. */
  private readonly saved = new Map<string, { text: string; revision: number }>();

  constructor(private readonly list: ListName) {}

  get size(): number {
    return this.cells.size;
  }

  draftOf(item: Item, property: Property): Draft | undefined {
    return this.cells.get(cellKey(item, property));
  }

  /** The item's own value, without any draft. */
  written(item: Item, property: Property): string {
    return this.saved.get(cellKey(item, property))?.text ?? textOf(property, at(item.own, property.path));
  }

  set(item: Item, property: Property, text: string): void {
    if (text === this.written(item, property)) this.cells.delete(cellKey(item, property));
    else this.cells.set(cellKey(item, property), { item, property, text });
  }

  clear(): void {
    this.cells.clear();
  }

  markSaved(revision: number): void {
    this.cells.forEach(({ text }, key) => this.saved.set(key, { text, revision }));
    this.clear();
  }

  /** Forgets the saved cells that this revision has. */
  reached(revision: number): void {
    this.saved.forEach((cell, key) => cell.revision <= revision && this.saved.delete(key));
  }

  /**
   * Drafts the pasted cells that differ from what holds, so that an inherited value that is pasted back stays
   * inherited. An empty cell changes nothing. Returns the faults, and with any drafts nothing.
   */
  paste(snapshot: Snapshot, cells: Pasted[], items: Item[]): string[] {
    const byId = new Map(items.flatMap((item) => [item.id, String(item.own.id)].map((id) => [id, item] as const)));
    const itemOf = ({ id, row }: Pasted) => (id === undefined ? items[row - 1] : byId.get(id));
    const { noun } = LISTS[this.list];
    const faults = cells
      .filter((cell) => !itemOf(cell))
      .map(({ id, row }) =>
        id === undefined
          ? 'The paste has more rows than the table has from this cell on.'
          : `Row ${row}: no ${noun} has the id ${id}.`,
      );
    if (faults.length) return [...new Set(faults)];
    for (const cell of cells) {
      const [item, { property, text }] = [itemOf(cell), cell];
      if (!item || !text) continue;
      const written = this.written(item, property);
      const holds = written || textOf(property, inheritanceOf(snapshot, item)(property)?.value);
      const spread = property.kind === 'uncertain' && SPREAD.test(text);
      const same = !spread && textOf(property, valueIn(text, property)) === holds;
      this.set(item, property, same ? written : text);
    }
    return [];
  }

  /** One change with every draft; none if a cell is faulty. */
  propose(snapshot: Snapshot): Proposal | undefined {
    const edits = new Map<string, { item: Item; edits: Edit[] }>();
    for (const draft of this.cells.values()) {
      const { item, property, text } = draft;
      const current = at(item.own, property.path) ?? inheritanceOf(snapshot, item)(property)?.value;
      const value = attempt(() => valueIn(text, property, current));
      draft.fault = value instanceof Refusal ? value.message : undefined;
      const ofItem = edits.get(item.id) ?? { item, edits: [] };
      ofItem.edits.push([property.path, value]);
      edits.set(item.id, ofItem);
    }
    const [first] = this.cells.values();
    if (!first || this.faults(snapshot).length) return undefined;
    const name = nameOf(snapshot, this.list, first.item);
    return {
      title:
        this.size === 1
          ? `Set “${first.property.label}” of ${name} to ${first.text.trim() || 'nothing'}`
          : `Edit ${count(this.size, 'value')} of ${edits.size === 1 ? name : `the ${LISTS[this.list].title.toLowerCase()}`}`,
      body: changeTo(
        this.list,
        [...edits.values()].map(({ item, edits: own }) => ({ id: item.own.id, ...patchOf(item.own, own) })),
      ),
    };
  }

  /** Gives each of the gateway's faults to its cell, and returns those that have none. */
  assign(faults: Fault[]): string[] {
    const drafts = [...this.cells.values()];
    return faults.flatMap(({ field, message }) => {
      const draft = drafts.find(({ item, property }) =>
        isUnder(field, `${placeOf(this.list)}[${String(item.own.id)}].${keyOf(property)}`),
      );
      if (!draft) return [field, message].filter(Boolean).join(': ');
      draft.fault = sentence(message);
      return [];
    });
  }

  /** In words, since the cells may be on other pages. */
  faults(snapshot: Snapshot): string[] {
    return [...this.cells.values()].flatMap(({ item, property, fault }) =>
      fault ? `${nameOf(snapshot, this.list, item)}, ${property.label}: ${fault}` : [],
    );
  }
}
