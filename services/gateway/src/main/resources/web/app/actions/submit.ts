import { html, nothing } from 'lit';
import { address, asProblem, send, studyPath } from '../api/client';
import type { Accepted } from '../api/messages';
import type { WhatIf } from '../state/snapshot';
import { store } from '../state/store';
import { badge, type Content } from '../ui/parts';
import type { Proposal } from './form';

const path = (rest = '') => studyPath(store.route.study ?? '', rest);

export async function apply({ title, body }: Proposal, reason: string): Promise<Accepted> {
  const accepted = await send<Accepted>(
    'PATCH',
    address(path(), { reason: reason ? `${title}: ${reason}` : title }),
    body,
  );
  store.notify(`Saved as revision ${accepted.revision}.`, 'good');
  return accepted;
}

export async function tryOut({ title, body }: Proposal, reason: string): Promise<Accepted> {
  const started = await send<Accepted & { whatIf: string }>('POST', address(path('/what-if')), body);
  store.showWhatIf({ id: started.whatIf, revision: started.revision, title, body, reason });
  return started;
}

const complain = (failure: unknown) => store.notify(asProblem(failure).message, 'bad');

export async function applyWhatIf(whatIf: WhatIf): Promise<void> {
  // Leaving the what-if first takes its button away, so that it cannot be applied twice.
  store.showWhatIf(undefined);
  await apply(whatIf, whatIf.reason).catch((failure: unknown) => {
    store.showWhatIf(whatIf);
    complain(failure);
  });
}

export async function retryWhatIf(whatIf: WhatIf): Promise<void> {
  await tryOut(whatIf, whatIf.reason).catch(complain);
}

/** How the gateway read an upload, and what it left out. */
export function understood({ notes = [], warnings }: Accepted, lead: Content = nothing): Content {
  return html`${lead}
    <ul class="understood">
      ${notes.map((note) => html`<li>${note}</li>`)}
      ${warnings.map((warning) => html`<li>${badge('Warning', 'warn')} ${warning}</li>`)}
    </ul>`;
}
