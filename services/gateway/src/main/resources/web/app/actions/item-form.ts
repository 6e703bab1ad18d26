import type { Mark } from '../api/messages';
import { LINK_ASSET } from '../api/study';
import { changeTo, listed, LISTS, nameOf, type ItemPage, type ListName } from '../edit/lists';
import { at, patchOf, type Item } from '../edit/property';

import { loaded, type Snapshot } from '../state/snapshot';
import { openForm } from './dialog';
import { freshId, type Entries, type Field, type Proposal, type Values } from './form';
import type { Part } from './parts';

/** The item of a form that adds one. */
export const NEW: Item = { id: '', own: {} };

export const UNCERTAIN_HELP =
  'For an uncertain figure, write 200 ± 30% or 100 to 300. A plain number keeps the spread that it has, and ± 0 drops it.';

export const withArticle = (noun: string): string => `${/^[aeiou]/.test(noun) ? 'an' : 'a'} ${noun}`;

export interface ItemForm {
  part: (values: Values) => Part;
  intro?: string;
  initial?: Values;
  /** Where it is not the list's own. */
  noun?: (values: Values) => string;
  /** For a new item whose id matters to its user: what the id is for. */
  idHint?: string;
  /** For a new item that needs no name: what its id is made from. */
  stem?: (entries: Entries) => string;
}

/** The marks of an item's values, once they have come. */
export function marksOf(snapshot: Snapshot, list: ListName, id: string): Partial<Record<string, Mark>> {
  return (id && loaded(snapshot.read<ItemPage>(`/inputs/${list}`, { item: id }))?.marks) || {};
}

function removal(snapshot: Snapshot, list: ListName, item: Item, noun: string): void {
  const name = nameOf(snapshot, list, item);
  const override = String(item.own.id).startsWith(LINK_ASSET) && list === 'assets';
  openForm({
    title: override ? `Drop the values of ${name}` : `Remove ${name}`,
    intro: override
      ? 'It keeps only what it inherits. This can be undone.'
      : list === 'assetTypes'
        ? 'Its assets lose what they inherit from it, and links of this kind are no longer assets. This can be undone.'
        : `If anything else names this ${noun}, that must be changed first. This can be undone.`,
    initial: {},
    fields: () => [],
    verb: () => (override ? 'Drop them' : `Remove the ${noun}`),
    propose: () => ({
      title: override ? `Drop the values of ${name}` : `Remove ${name}`,
      body: changeTo(list, [{ id: item.own.id, remove: true }]),
    }),
  });
}

function newId(snapshot: Snapshot, list: ListName, { stem }: ItemForm, entries: Entries): string {
  const [given, taken] = [entries.text('id'), listed(snapshot, list)];
  if (taken.some(({ id }) => String(id) === given)) entries.refuse('id', 'That id is taken.');
  return given || freshId(entries.text('name') || (stem ? stem(entries) : entries.required('name')), taken);
}

/** Opens the form that adds an item, or edits or removes one. */
export function openItemForm(snapshot: Snapshot, list: ListName, item: Item, form: ItemForm): void {
  const { part, intro, initial = {}, idHint, noun = () => LISTS[list].noun } = form;
  const isNew = !item.id;
  const name = nameOf(snapshot, list, item);
  const id: Field = { name: 'id', label: 'Id (optional)', hint: idHint, path: 'id', half: true };
  const propose = (entries: Entries): Proposal => {
    const edits = part(entries.values).edits(entries);
    const patch = patchOf(item.own, edits);
    if (!isNew && !edits.length && !entries.faults.size) entries.refuse('', 'Nothing has been changed.');
    const own = isNew ? newId(snapshot, list, form, entries) : item.own.id;
    return {
      title: isNew ? `Add the ${noun(entries.values)} ${String(at(patch, ['name']) ?? own)}` : `Edit ${name}`,
      body: changeTo(list, [{ id: own, ...patch }]),
    };
  };
  const removable = !isNew && listed(snapshot, list).some((each) => String(each.id) === String(item.own.id));
  openForm({
    title: isNew ? `Add ${withArticle(noun(initial))}` : `Edit ${name}`,
    intro,
    initial,
    fields: (values) => {
      const marks = marksOf(snapshot, list, item.id);
      const [first, ...rest] = part(values).fields.map((field) => ({ ...field, mark: marks[field.path ?? ''] }));
      return [first ?? false, isNew && idHint !== undefined && id, ...rest];
    },
    verb: (values) => (isNew ? `Add the ${noun(values)}` : 'Save'),
    propose,
    remove: removable ? () => removal(snapshot, list, item, noun(initial)) : undefined,
  });
}
