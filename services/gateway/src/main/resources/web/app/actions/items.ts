/** The form of each kind of item, and the buttons that open them. */

import { html, nothing } from 'lit';
import { asProblem } from '../api/client';
import { byId, LINK_ASSET } from '../api/study';
import { assetProperties, particularProperties } from '../edit/assets';
import { inheritanceOf } from '../edit/inherited';
import { listed, LISTS, mayEdit, nameOf, property, readItems, SETTINGS, type ListName } from '../edit/lists';
import { keyOf, patchOf, type Item, type Json } from '../edit/property';
import type { Snapshot } from '../state/snapshot';
import { store } from '../state/store';
import type { Content } from '../ui/parts';
import type { Column } from '../ui/table';
import { openForm } from './dialog';
import type { Values } from './form';
import { NEW, openItemForm, UNCERTAIN_HELP, withArticle, type ItemForm } from './item-form';
import { editMeasure } from './measure';
import { joined, listPart, propertiesPart, shownOnly, type Part } from './parts';
import { endsPart, locationMap } from './positions';
import { editThreat } from './threat';

function assetForm(snapshot: Snapshot, item: Item): ItemForm {
  // A new asset needs placing. One that has a place rarely moves.
  const group = item.id ? 'Where it is' : undefined;
  const part = (values: Values): Part => {
    const inherits = inheritanceOf(snapshot, { ...item, resolved: item.resolved ?? {} }, values.type as string);
    const all = [...assetProperties(snapshot), ...particularProperties(snapshot, item)];
    const of = (...keys: string[]) => all.filter(({ path }) => keys.includes(path[0] ?? ''));
    const [first, place] = [of('name', 'type'), of('location', 'links')];
    const fields = (properties: typeof all) =>
      propertiesPart(snapshot, properties, values, { own: item.own, inherits });
    return joined([
      fields(first),
      item.id.startsWith(LINK_ASSET) && !item.own.location
        ? shownOnly()
        : joined([
            shownOnly(locationMap(snapshot, item, values, group)),
            fields(place.map((each) => ({ ...each, group: each.path[0] === 'links' ? (group ?? each.group) : group }))),
          ]),
      fields(all.filter((each) => !first.includes(each) && !place.includes(each))),
    ]);
  };
  return { part, intro: `An empty field takes the value in italics. ${UNCERTAIN_HELP}` };
}

function limitsPart(snapshot: Snapshot, own: Json, values: Values): Part {
  const threats = (snapshot.study.threats ?? []).map(({ id }) => [String(id), snapshot.name('threat', String(id))]);
  const properties = [
    property('closes', 'Closes the road', 'flag', { fallback: false }),
    property('above', 'Above', 'number'),
    property('below', 'Or below', 'number'),
    property('threat', 'Raises the threat', 'choice', { options: threats }),
    property('factor', 'By the factor', 'number'),
  ];
  return listPart(snapshot, { key: 'limits', noun: 'limit', properties, named: true }, own, values);
}

function formOf(snapshot: Snapshot, list: ListName, item: Item): ItemForm {
  const { own } = item;
  const all = LISTS[list].properties(snapshot);
  const plain = (values: Values, properties = all) => propertiesPart(snapshot, properties, values, { own });
  switch (list) {
    case 'assets':
      return assetForm(snapshot, item);
    case 'assetTypes':
      return {
        part: (values) =>
          propertiesPart(snapshot, [...all, ...particularProperties(snapshot, item)], values, {
            own,
            inherits: inheritanceOf(snapshot, item),
          }),
        intro: `Its assets take these values, unless they have their own. ${UNCERTAIN_HELP}`,
        idHint: 'Links of this kind become assets.',
      };
    case 'journeys': {
      const others = all.filter((each) => !['from', 'to'].includes(keyOf(each)));
      return {
        part: (values) =>
          joined([plain(values, others.slice(0, 2)), endsPart(snapshot, item, values), plain(values, others.slice(2))]),
      };
    }
    case 'sensors':
      return {
        part: (values) => joined([plain(values), limitsPart(snapshot, own, values)]),
        idHint: 'Its readings are sent under this id.',
      };
    case 'observations':
      return { part: plain, stem: (entries) => `inspection ${entries.text('at')}` };
    default:
      return { part: plain };
  }
}

function open(snapshot: Snapshot, list: ListName, item: Item, initial: Values = {}): void {
  if (list === 'threats') editThreat(snapshot, item.id);
  else if (list === 'measures') editMeasure(snapshot, item, initial);
  else openItemForm(snapshot, list, item, { ...formOf(snapshot, list, item), initial });
}

export const addItem = (snapshot: Snapshot, list: ListName, initial?: Values): void =>
  open(snapshot, list, NEW, initial);

/** The gateway has the links, and knows what an asset inherits. The snapshot has every other item. */
export async function editItem(snapshot: Snapshot, list: ListName, id: string): Promise<void> {
  if (list !== 'assets' && list !== 'links') {
    return open(snapshot, list, { id, own: { ...byId(listed(snapshot, list), id) } });
  }
  try {
    const { items } = await readItems(snapshot, list, { item: id });
    // A link that is no asset yet becomes one when it is given values.
    open(snapshot, list, items[0] ?? { id, own: { id }, resolved: {} });
  } catch (failure) {
    store.notify(asProblem(failure).message, 'bad');
  }
}

export function editSettings(snapshot: Snapshot): void {
  const own: Json = snapshot.study.settings ?? {};
  const part = (values: Values) => propertiesPart(snapshot, SETTINGS, values, { own, place: 'settings.' });
  openForm({
    title: 'Settings',
    intro: 'An empty field takes the value in italics.',
    initial: {},
    fields: (values) => part(values).fields,
    verb: () => 'Save',
    propose: (entries) => {
      const edits = part(entries.values).edits(entries);
      if (!edits.length) entries.refuse('', 'Nothing has been changed.');
      return { title: 'Edit the settings', body: { settings: patchOf(own, edits) } };
    },
  });
}

export const addButton = (
  snapshot: Snapshot,
  list: ListName,
  initial?: Values,
  noun: string = LISTS[list].noun,
): Content =>
  mayEdit(list)
    ? html`<button @click=${() => addItem(snapshot, list, initial)}>Add ${withArticle(noun)}</button>`
    : nothing;

/** A table's column of Edit buttons, if the role may edit the list. */
export function editColumn<R>(snapshot: Snapshot, list: ListName, id: (row: R) => string): Column<R>[] {
  const name = (row: R) => nameOf(snapshot, list, { id: id(row), own: { ...byId(listed(snapshot, list), id(row)) } });
  return mayEdit(list)
    ? [{ title: 'Actions', value: () => '', show: (row) => editButton(snapshot, list, id(row), name(row)) }]
    : [];
}

/** With a name, it is the small button of a table's row. */
export function editButton(snapshot: Snapshot, list: ListName, id: string, name?: string): Content {
  const edit = () => void editItem(snapshot, list, id);
  if (!mayEdit(list)) return nothing;
  return name === undefined
    ? html`<button @click=${edit}>Edit the ${LISTS[list].noun}</button>`
    : html`<button class="small" aria-label="Edit ${name}" @click=${edit}>Edit</button>`;
}
