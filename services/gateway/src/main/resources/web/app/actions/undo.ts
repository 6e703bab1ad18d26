import { address, send, studyPath } from '../api/client';
import type { Accepted } from '../api/messages';
import { store } from '../state/store';
import { openForm } from './dialog';
import type { Entries } from './form';

export interface Undoable {
  study: string;
  revision: number;
  title: string;
}

/** The changes made in this tab and not undone, oldest first. */
let own: Undoable[] = [];

export const lastChange = (study: string): Undoable | undefined => own.findLast((change) => change.study === study);

/** Says that a change was saved, and offers to take it back. */
export function announce(change: Undoable): void {
  own.push(change);
  store.notify(`Saved as revision ${change.revision}.`, 'good', { label: 'Undo', run: () => undo(change) });
}

export function undo({ study, revision, title }: Undoable): void {
  const run = async (entries: Entries) => {
    const reason = [`Undo revision ${revision}`, title.slice(0, 200), entries.text('reason')]
      .filter(Boolean)
      .join(': ');
    const accepted = await send<Accepted>('POST', address(studyPath(study, `/revisions/${revision}/undo`), { reason }));
    own = own.filter((change) => change.study !== study || change.revision !== revision);
    store.warned = store.warned.filter((warned) => warned.title !== title);
    store.notify(`Revision ${revision} is undone, as revision ${accepted.revision}.`, 'good');
    return undefined;
  };
  openForm({
    title: `Undo revision ${revision}`,
    intro: `This takes back “${title}”, and keeps every change made since.`,
    initial: {},
    fields: () => [{ name: 'reason', label: 'Why (optional)' }],
    verb: () => 'Undo it',
    run,
  });
}
