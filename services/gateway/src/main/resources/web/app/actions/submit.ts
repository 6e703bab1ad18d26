import { html, nothing } from 'lit';
import { address, asProblem, Problem, send, studyPath } from '../api/client';
import type { Accepted } from '../api/messages';
import type { WhatIf } from '../state/snapshot';
import { store } from '../state/store';
import { badge, type Content } from '../ui/parts';
import type { Proposal } from './form';
import { announce } from './undo';

const TITLE_LENGTH = 300;

const path = (rest = '') => studyPath(store.route.study ?? '', rest);

export async function apply({ title, body }: Proposal, reason: string): Promise<Accepted> {
  const study = store.route.study ?? '';
  const brief = title.slice(0, TITLE_LENGTH);
  const accepted = await send<Accepted>(
    'PATCH',
    address(path(), { reason: reason ? `${brief}: ${reason}` : brief }),
    body,
  );
  announce({ study, revision: accepted.revision, title });
  store.warn(title, accepted.warnings);
  return accepted;
}

const TOO_MANY_WHAT_IFS =
  'Too many what-ifs of this study are being computed just now, so yours was not started. Try again in a moment.';

export async function tryOut({ title, body }: Proposal, reason: string): Promise<Accepted> {
  const study = store.route.study ?? '';
  const started = await send<Accepted & { whatIf: string }>('POST', address(path('/what-if')), body).catch(
    (failure: unknown) => {
      throw asProblem(failure).status === 429 ? new Problem(429, TOO_MANY_WHAT_IFS) : failure;
    },
  );
  store.replaceWhatIf({ study, id: started.whatIf, revision: started.revision, title, body, reason });
  store.warn(title, started.warnings);
  return started;
}

const showFailure = (failure: unknown) => store.notify(asProblem(failure).message, 'bad');

export async function applyWhatIf(whatIf: WhatIf): Promise<void> {
  // Leaving the what-if first takes its button away, so that it cannot be applied twice.
  store.showWhatIf(undefined);
  try {
    await apply(whatIf, whatIf.reason);
    await store.cancel(whatIf);
  } catch (failure) {
    store.showWhatIf(whatIf);
    showFailure(failure);
  }
}

/** Its warnings go with it, since nothing was changed. */
export function discardWhatIf({ title }: WhatIf): void {
  store.warned = store.warned.filter((warned) => warned.title !== title);
  store.replaceWhatIf(undefined);
}

export async function retryWhatIf(whatIf: WhatIf): Promise<void> {
  await tryOut(whatIf, whatIf.reason).catch(showFailure);
}

/** How the gateway read an upload, and what it left out. */
export function uploadNotes({ notes = [], warnings }: Accepted, lead: Content = nothing): Content {
  return html`${lead}
    <ul class="understood">
      ${notes.map((note) => html`<li>${note}</li>`)}
      ${warnings.map((warning) => html`<li>${badge('Warning', 'warn')} ${warning}</li>`)}
    </ul>`;
}
