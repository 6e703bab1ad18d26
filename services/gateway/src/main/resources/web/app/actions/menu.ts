import { html, nothing } from 'lit';
import type { Snapshot } from '../state/snapshot';
import { store } from '../state/store';
import type { Content } from '../ui/parts';
import { addMeasure } from './measure';
import { reportLostMember, switchLink } from './network';
import { switchPolicy } from './policy';
import { editThreat } from './threat';
import { startStudy, uploadChange } from './upload';

/** A whole study has sections of every role's, so only an admin can load one. */
export const newStudyButton = (): Content =>
  store.session?.role === 'admin' ? html`<button class="quiet" @click=${startStudy}>New study</button>` : nothing;

/** The changes that the role may make, and that the study has something for. */
export function changeMenu(snapshot: Snapshot): Content {
  const { structures, policies } = snapshot.study;
  const actions: [offered: boolean, label: string, open: (snapshot: Snapshot) => void][] = [
    [store.may('threats'), 'Add or update a threat', editThreat],
    [store.may('network') && snapshot.links.size > 0, 'Close or reopen a link', switchLink],
    [store.may('structures') && Boolean(structures?.length), 'Report a lost member', reportLostMember],
    [store.may('measures'), 'Add a measure', addMeasure],
    [store.may('policies') && Boolean(policies?.length), 'Switch policy', switchPolicy],
    [store.may('threats') || store.may('network'), 'Upload a file', uploadChange],
  ];
  const offered = actions.filter(([may]) => may);
  return offered.length
    ? html`<button class="primary" popovertarget="changes">Make a change ▾</button>
        <div id="changes" class="menu" popover>
          ${offered.map(([, label, open]) => html`<button popovertarget="changes" popovertargetaction="hide" @click=${() => open(snapshot)}>${label}</button>`)}
        </div>`
    : nothing;
}
