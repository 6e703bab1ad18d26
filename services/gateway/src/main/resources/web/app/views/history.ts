import { html, nothing } from 'lit';
import { restore } from '../actions/restore';
import { undo } from '../actions/undo';
import type { Changes, Revision } from '../api/messages';
import { adjusted, viewOf } from '../state/route';
import type { Snapshot } from '../state/snapshot';
import { store } from '../state/store';
import { moment } from '../ui/format';
import { badge, card, chooser, empty, whenLoaded, type Content } from '../ui/parts';
import { table, type Column } from '../ui/table';
import {
  causeText,
  crossingItem,
  largestMovements,
  movementArrow,
  movementFormat,
  movementLabel,
  sectionName,
} from './movements';

const shown = (value: unknown): string =>
  value === null ? '–' : typeof value === 'string' ? value : JSON.stringify(value, null, 1);

function comparison(snapshot: Snapshot, { inputs, movements, crossings }: Changes): Content {
  const first = largestMovements(snapshot, movements);
  const side = (title: string, key: 'before' | 'after'): Column<Changes['movements'][number]> => ({
    title,
    numeric: true,
    value: (row) => row[key],
    show: (row) => movementFormat(snapshot, row)(row[key]),
  });
  return [
    card(
      'Figures that moved most',
      movements.length
        ? table(
            'movements',
            [...first, ...movements.filter((row) => !first.includes(row))],
            [
              { title: 'Figure', value: (row) => movementLabel(snapshot, row) },
              side('Before', 'before'),
              side('After', 'after'),
              {
                title: 'Change',
                numeric: true,
                value: ({ before, after }) => (before && after !== null ? (after - before) / Math.abs(before) : null),
                show: (row) => movementArrow(row, movements),
              },
            ],
            8,
          )
        : empty('No figure moved.'),
    ),
    card('Inputs that differ', [
      inputs.length
        ? table(
            'inputs',
            inputs,
            [
              { title: 'Input', value: (row) => row.path },
              { title: 'Before', value: (row) => shown(row.before) },
              { title: 'After', value: (row) => shown(row.after) },
            ],
            8,
          )
        : empty('The inputs are the same.'),
      crossings.length
        ? html`<h3>Limits crossed</h3>
            <ul class="rows feed" tabindex="0">
              ${crossings.slice(0, 100).map((each) => crossingItem(snapshot, each))}
            </ul>`
        : nothing,
    ]),
  ];
}

const mayUndo = (revision: number, { kind, sections }: Revision['cause']): boolean =>
  revision > 1 &&
  kind !== 'readings' &&
  sections.length > 0 &&
  !store.whatIf &&
  sections.every((section) => store.session?.role === 'admin' || store.session?.writes.includes(section));

function revisionTable(snapshot: Snapshot, revisions: Revision[]): Content {
  const latest = revisions[0]?.revision;
  const mayRestore = (revision: number) =>
    revision !== latest &&
    !store.whatIf &&
    revisions.every(
      (later) =>
        later.revision <= revision ||
        later.cause.sections.every(
          (section) => store.session?.role === 'admin' || store.session?.writes.includes(section),
        ),
    ) &&
    store.session?.role !== 'viewer';
  return table(
    'revisions',
    revisions,
    [
      {
        title: 'Revision',
        value: (row) => row.revision,
        show: ({ revision }) =>
          html`<span class="amount">${revision} ${revision === snapshot.revision ? badge('Shown') : nothing}</span>`,
      },
      {
        title: 'When',
        value: (row) => row.cause.time,
        show: (row) => html`<time class="amount">${moment(row.cause.time)}</time>`,
      },
      { title: 'Who', value: (row) => row.cause.author },
      { title: 'Why', value: (row) => causeText(row.cause) },
      {
        title: 'What',
        value: (row) => (row.cause.kind === 'load' ? 'whole study' : row.cause.sections.map(sectionName)),
      },
      {
        title: 'Actions',
        value: () => '',
        show: ({ revision, cause }) =>
          html`<span class="tools">
            <a
              class="button small"
              aria-label="View revision ${revision}"
              href=${viewOf('overview', { revision: String(revision) })}
              >View</a
            >
            ${revision > 1 && !store.whatIf ? html`<a class="button small" aria-label="Changes in revision ${revision}" @click=${() => document.querySelector('#compare')?.scrollIntoView()} href=${adjusted({ from: String(revision - 1), to: String(revision) })}>Changes</a>` : nothing}
            ${mayUndo(revision, cause) ? html`<button class="small" aria-label="Undo revision ${revision}" @click=${() => undo({ study: snapshot.id, revision, title: causeText(cause) })}>Undo</button>` : nothing}
            ${mayRestore(revision) ? html`<button class="small" aria-label="Restore revision ${revision}" @click=${() => restore(snapshot, revision)}>Restore</button>` : nothing}
          </span>`,
      },
    ],
    8,
  );
}

export function history(snapshot: Snapshot): Content {
  const latest = Math.max(store.status?.revision ?? 0, snapshot.revision);
  const { whatIf, revision } = snapshot;
  const { from = String(whatIf ? revision : Math.max(1, revision - 1)), to = String(revision) } = store.route;
  return whenLoaded(snapshot.read<Revision[]>('/revisions', { before: latest + 1 }), (revisions) => {
    const options = revisions.map((row) => [
      String(row.revision),
      `Revision ${row.revision}: ${causeText(row.cause).slice(0, 50)}`,
    ]);
    return html` ${card('Revisions', revisionTable(snapshot, revisions), { span: 12, note: 'Every change is kept, with who made it, when and why' })}
    ${
      revisions.length > 1 || whatIf
        ? html` <div class="toolbar" id="compare">
              Compare ${chooser('Compare from', 'from', options, from)} with
              ${whatIf ? 'the what-if' : chooser('Compare to', 'to', options, to)}
            </div>
            ${whenLoaded(snapshot.read<Changes>('/changes', whatIf ? { from } : { from, to }), (changes) => comparison(snapshot, changes))}`
        : nothing
    }`;
  });
}
