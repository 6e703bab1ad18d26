import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { addButton, editSettings } from '../actions/items';
import { LISTS, mayEdit, type ListName } from '../edit/lists';
import { inputTable } from '../edit/table';
import { viewOf } from '../state/route';
import type { Snapshot } from '../state/snapshot';
import { store } from '../state/store';
import { card, type Content } from '../ui/parts';

const NAMES = Object.keys(LISTS) as ListName[];

/** The study's own figures, as tables that edit in place. */
export function inputs(snapshot: Snapshot): Content {
  const list = NAMES.find((name) => name === store.route.table) ?? 'assets';
  const how = mayEdit(list)
    ? 'Type in a cell, or paste from a spreadsheet: a block at the selected cell, or rows under headings that include Id.'
    : '';
  const currency = snapshot.study.settings?.currency ?? 'USD';
  return html`<div class="toolbar lists">
      ${NAMES.map((name) => html`<a class="button" href=${viewOf('inputs', { table: name })} aria-current=${name === list}>${LISTS[name].title}</a>`)}
      <span class="spacer"></span>
      ${store.may('settings') ? html`<button @click=${() => editSettings(snapshot)}>Settings</button>` : nothing}
    </div>
    ${card(LISTS[list].title, html`${keyed(list, inputTable(snapshot, list))}`, {
      span: 12,
      note: `${how} Values in italics are inherited, and ~ marks the mean of an uncertain one. Amounts are in ${currency}.`,
      tools: addButton(snapshot, list),
    })}`;
}
