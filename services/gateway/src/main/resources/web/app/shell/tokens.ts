import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { openForm } from '../actions/dialog';
import { address, send } from '../api/client';
import type { Token } from '../api/organisation';
import { polled, refreshPolled } from '../state/polled';
import { store } from '../state/store';
import { moment, words } from '../ui/format';
import { badge, card, empty, whenLoaded, type Content } from '../ui/parts';

const ROLES = [
  ['viewer', 'Viewer: reads'],
  ['operator', 'Operator: changes roads, assets and measures'],
  ['agency', 'Agency: changes threats and policies'],
  ['sensor', 'Sensor: only sends readings'],
  ['admin', 'Admin: changes anything'],
];
const LIFETIMES = [
  ['1d', 'In a day'],
  ['30d', 'In 30 days'],
  ['90d', 'In 90 days'],
  ['365d', 'In a year'],
  ['at', 'At a time that I give'],
  ['', 'Never'],
];
const SOON_MS = 7 * 24 * 3600 * 1000;

export const managesTokens = (): boolean => store.session?.role === 'admin' && store.session.studies === null;

const millisLeft = ({ expiresAt }: Token) => (expiresAt ? Date.parse(expiresAt) - Date.now() : Infinity);
const holds = (token: Token) => !token.revokedAt && millisLeft(token) > 0;

function shownOnce(token: string, expiresAt: string | null): TemplateResult {
  const copy = async ({ target }: Event) => {
    let outcome = 'Copied';
    try {
      await navigator.clipboard.writeText(token);
    } catch {
      outcome = 'Select the token and copy it yourself';
    }
    (target as HTMLElement).textContent = outcome;
  };
  return html`<p>
      Copy it now, as it is shown only once. It ${expiresAt ? `expires on ${moment(expiresAt)}` : 'never expires'}.
    </p>
    <p class="secret"><code>${token}</code></p>
    <p><button aria-live="polite" @click=${(event: Event) => void copy(event)}>Copy the token</button></p>`;
}

async function makeToken(): Promise<void> {
  await store.listStudies().catch(() => undefined);
  openForm({
    title: 'Make a token',
    outcomeTitle: 'The new token',
    initial: { role: 'viewer', scope: 'some', lifetime: '90d' },
    fields: ({ scope, lifetime }) => [
      { name: 'name', label: 'Name', hint: 'Whose it is. The history shows it as the author.' },
      { name: 'role', label: 'Role', kind: 'choice', options: ROLES },
      {
        name: 'scope',
        label: 'For',
        kind: 'choice',
        options: [
          ['some', 'Some studies'],
          ['all', 'All studies, and those to come'],
        ],
      },
      scope === 'some' && {
        name: 'studies',
        label: 'Studies',
        kind: 'several',
        options: store.studies.map(({ id, name }) => [id, name && name !== id ? `${name} (${id})` : id]),
      },
      { name: 'lifetime', label: 'Expires', kind: 'choice', options: LIFETIMES },
      lifetime === 'at' && { name: 'expires', label: 'Time', kind: 'time' },
    ],
    verb: () => 'Make the token',
    run: async (entries) => {
      const name = entries.required('name');
      const studies = entries.text('scope') === 'some' ? entries.list<string>('studies') : undefined;
      if (studies?.length === 0) entries.refuse('studies', 'Choose at least one study.');
      const lifetime = entries.text('lifetime');
      const time = lifetime === 'at' ? entries.required('expires') : '';
      if (entries.faults.size) return undefined;
      const expires = time ? new Date(time).toISOString() : lifetime || undefined;
      const request = { name, role: entries.text('role'), studies, expires };
      const made = await send<{ token: string; expiresAt: string | null }>('POST', address('/tokens'), request);
      refreshPolled();
      return shownOnce(made.token, made.expiresAt);
    },
  });
}

function revoke({ id, name }: Token): void {
  const own = name === store.session?.name ? ' You are signed in with a token of this name.' : '';
  openForm({
    title: `Revoke the token of ${name}`,
    intro: `It stops working at once, and cannot be brought back.${own}`,
    initial: {},
    fields: () => [],
    verb: () => 'Revoke it',
    run: async () => {
      await send('DELETE', address(`/tokens/${encodeURIComponent(id)}`));
      refreshPolled();
      return undefined;
    },
  });
}

function standing(token: Token): TemplateResult {
  const { revokedAt, expiresAt } = token;
  const left = millisLeft(token);
  const [state, note] = revokedAt
    ? [badge('Revoked'), `On ${moment(revokedAt)}`]
    : !expiresAt
      ? [badge('Active', 'good'), 'Never expires']
      : left <= 0
        ? [badge('Expired'), `On ${moment(expiresAt)}`]
        : [left < SOON_MS ? badge('Expires soon', 'warn') : badge('Active', 'good'), `Until ${moment(expiresAt)}`];
  return html`${state} <span class="note">${note}</span>`;
}

const row = (token: Token): TemplateResult =>
  html`<li aria-label=${token.name}>
    <div class="name">
      <h3>${token.name}</h3>
      <span class="note">${token.id}, made ${moment(token.madeAt)}</span>
    </div>
    <div>${words(token.role)}<span class="note">${token.studies?.join(', ') ?? 'All studies'}</span></div>
    <div>${standing(token)}</div>
    <div>
      ${holds(token) ? html`<button class="small" aria-label="Revoke ${token.name} (${token.id})" @click=${() => revoke(token)}>Revoke</button>` : nothing}
    </div>
  </li>`;

/** Those that hold come first, and then the newest. */
export function tokenList(tokens: Token[]): TemplateResult {
  const ordered = [...tokens].reverse().sort((first, second) => Number(holds(second)) - Number(holds(first)));
  return html`<ul class="listing tokens">
    ${repeat(ordered, ({ id }) => id, row)}
  </ul>`;
}

export const tokensPage = (): Content =>
  managesTokens()
    ? card('Tokens', whenLoaded(polled<Token[]>('/tokens', {}, { ofStudy: false, outlastsOutage: false }), tokenList), {
        span: 12,
        note: 'For people, programs and sensors. Accounts at an identity provider are managed there.',
        tools: html`<button class="primary" @click=${() => void makeToken()}>New token</button>`,
      })
    : empty('Only an admin of all studies may manage tokens.');
