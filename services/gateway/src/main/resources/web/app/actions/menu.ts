import { html, nothing } from 'lit';
import type { ListName } from '../edit/lists';
import type { Snapshot } from '../state/snapshot';
import { store } from '../state/store';
import type { Content } from '../ui/parts';
import { addItem, editSettings } from './items';
import { reportLostMember, switchLink } from './network';
import { switchPolicy } from './policy';
import { editThreat } from './threat';
import { lastChange, undo } from './undo';
import { startStudy, uploadChange } from './upload';

/** A whole study has sections of every role's, so only an admin can load one. */
export const newStudyButton = (): Content =>
  store.session?.role === 'admin' ? html`<button class="quiet" @click=${startStudy}>New study</button>` : nothing;

/** The changes that the role may make, and that the study has something for. */
export function changeMenu(snapshot: Snapshot): Content {
  const { structures, policies } = snapshot.study;
  const last = lastChange(snapshot.id);
  const adding = (list: ListName) => () => addItem(snapshot, list);
  const actions: [offered: boolean, label: string, open: (snapshot: Snapshot) => void][] = [
    [store.may('threats'), 'Add or update a threat', editThreat],
    [store.may('network') && snapshot.links.size > 0, 'Close or reopen a link', switchLink],
    [store.may('structures') && Boolean(structures?.length), 'Report a lost member', reportLostMember],
    [store.may('assets'), 'Add an asset', adding('assets')],
    [store.may('journeys') && snapshot.links.size > 0, 'Add a journey', adding('journeys')],
    [store.may('measures'), 'Add a measure', adding('measures')],
    [store.may('observations') && Boolean(structures?.length), 'Add an inspection', adding('observations')],
    [store.may('sensors'), 'Add a sensor', adding('sensors')],
    [store.may('settings'), 'Edit the settings', editSettings],
    [store.may('policies') && Boolean(policies?.length), 'Switch policy', switchPolicy],
    [store.may('threats') || store.may('network'), 'Upload a file', uploadChange],
    [Boolean(last) && !store.whatIf && !store.route.revision, 'Undo my last change', () => last && undo(last)],
  ];
  const offered = actions.filter(([may]) => may);
  return offered.length
    ? html`<button class="primary" popovertarget="changes">Make a change ▾</button>
        <div id="changes" class="menu" popover>
          ${offered.map(([, label, open]) => html`<button popovertarget="changes" popovertargetaction="hide" @click=${() => open(snapshot)}>${label}</button>`)}
        </div>`
    : nothing;
}
