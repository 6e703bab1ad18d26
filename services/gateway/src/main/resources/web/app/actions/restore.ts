import { address, send, studyPath } from '../api/client';
import type { Accepted } from '../api/messages';
import type { Snapshot } from '../state/snapshot';
import { store } from '../state/store';
import { openForm } from './dialog';
import { announce } from './undo';

export function restore({ id }: Snapshot, revision: number): void {
  openForm({
    title: `Restore revision ${revision}`,
    intro: `This makes a new revision with the inputs of revision ${revision}. The revisions since then stay in the history.`,
    initial: {},
    fields: () => [{ name: 'reason', label: 'Why (optional)' }],
    verb: () => 'Restore it',
    run: async (entries) => {
      const reason = [`Back to revision ${revision}`, entries.text('reason')].filter(Boolean).join(': ');
      const accepted = await send<Accepted>(
        'POST',
        address(studyPath(id, `/revisions/${revision}/restore`), { reason }),
      );
      announce({ study: id, revision: accepted.revision, title: reason });
      store.warn(`Restore revision ${revision}`, accepted.warnings);
      return undefined;
    },
  });
}
