import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Severity } from '../api/alerts';
import { Problem } from '../api/client';
import type { AlertHeadline, StudyOverview } from '../api/organisation';
import { polled } from '../state/polled';
import { studyAddress } from '../state/route';
import type { Lazy } from '../state/snapshot';
import { store } from '../state/store';
import { count, moneyIn, number, percent, recent, words } from '../ui/format';
import { badge, card, empty, figure, type Content, type Tone } from '../ui/parts';
import { sparkline } from '../ui/sparkline';

const TONES: Record<Severity, Tone> = { critical: 'bad', warning: 'warn', info: 'plain' };
const RANKS: Record<Severity, number> = { critical: 3, warning: 2, info: 1 };
const ALERTS_SHOWN = 2;
const SEARCH_FROM = 8;

let search = '';

const nameOf = ({ id, name }: StudyOverview) => name || id;

/** A study that is computing does not move, or the list would jump at each change. */
function urgency({ alerts: [worst], status }: StudyOverview): number {
  const ofAlerts = worst ? 2 * RANKS[worst.severity] + Number(!worst.acknowledged) : 0;
  return Math.max(ofAlerts, status.failure ? 2 * RANKS.warning + 1 : 0);
}

function sizeOf(change: number): string {
  if (change >= 9) return `${number(1 + change)}-fold`;
  return percent(change > 0.99 ? Math.max(1, change) : Math.abs(change));
}

function trend({ trend: points }: StudyOverview): Content {
  const [first, last] = [points[0], points.at(-1)];
  if (!first || !last) return nothing;
  const change = last.risk === first.risk ? 0 : (last.risk - first.risk) / first.risk;
  const text = !change ? 'Unchanged' : first.risk ? `${change > 0 ? 'Up' : 'Down'} ${sizeOf(change)}` : 'Up from none';
  const since = new Date(first.time);
  const today = since.toDateString() === new Date().toDateString();
  // A closure lowers the risk of losing that road, so a fall is not shown as good.
  return html`${sparkline(points.map(({ risk }) => risk))}
    <span>
      <b class="change ${change > 0 ? 'bad' : 'plain'}">${text}</b>
      <span class="note"
        >since
        ${today ? since.toLocaleTimeString('en-GB', { timeStyle: 'short' }) : since.toLocaleDateString('en-GB', { day: 'numeric', month: 'short' })}</span
      >
    </span>`;
}

function alerts({ id, alerts: active, risk }: StudyOverview): Content {
  if (!active.length) return risk === null ? nothing : html`<span class="note">No active alert</span>`;
  const address = studyAddress(id, 'alerts');
  const line = ({ severity, title, subject, count: items, acknowledged }: AlertHeadline) =>
    html`<p>
      ${badge(words(severity), TONES[severity])}
      <a href=${address}
        >${title}: ${subject}${items > 1 ? ` and ${items - 1} more` : ''}${acknowledged ? ' (acknowledged)' : ''}</a
      >
    </p>`;
  const others = active.length - ALERTS_SHOWN;
  return [
    active.slice(0, ALERTS_SHOWN).map(line),
    others > 0 ? html`<p><a href=${address}>${count(others, 'more alert')}</a></p>` : nothing,
  ];
}

function standing({ current, status }: StudyOverview): TemplateResult {
  const { revision, failure, behindSince, warnings } = status;
  const [text, tone, note]: [string, Tone, string] = failure
    ? ['Failed', 'bad', `Revision ${failure.revision} could not be assessed`]
    : !current
      ? ['Behind', 'warn', `Computing revision ${revision}${behindSince ? ` since ${recent(behindSince)}` : ''}`]
      : warnings.length
        ? ['Check a feed', 'warn', warnings.join(' ')]
        : ['Current', 'good', `Revision ${revision}`];
  return html`${badge(text, tone)} <span class="note">${note}</span>`;
}

function row(study: StudyOverview): TemplateResult {
  const { id, risk, currency, placeholderShare } = study;
  const money = moneyIn(currency);
  return html`<li aria-label=${id}>
    <div class="name">
      <h3><a href=${studyAddress(id)}>${nameOf(study)}</a></h3>
      <span class="note">${id}</span>
    </div>
    <div class="risk">
      ${risk === null ? html`<span class="note">No results yet</span>` : html`<span><b title=${money.full(risk)}>${money.short(risk)}</b> a year</span>`}
      ${placeholderShare ? badge(`${percent(placeholderShare)} on placeholders`, 'warn') : nothing}
    </div>
    <div class="trend">${trend(study)}</div>
    <div class="alerts">${alerts(study)}</div>
    <div class="standing">${standing(study)}</div>
  </li>`;
}

function headlines(studies: StudyOverview[]): TemplateResult {
  const alerted = studies.filter((study) => study.alerts.length);
  const critical = alerted.filter((study) => study.alerts[0]?.severity === 'critical').length;
  const behind = studies.filter((study) => !study.current).length;
  const failed = studies.filter((study) => study.status.failure).length;
  const outOf = `of ${studies.length}`;
  return html`<div class="figures">
    ${figure('With active alerts', number(alerted.length), outOf, `${critical || 'None'} with a critical alert`, critical ? 'bad' : alerted.length ? 'warn' : 'plain')}
    ${figure('Current', number(studies.length - behind), outOf, behind ? `${behind - failed} being computed, ${failed} failed` : 'Each shows its latest revision', failed ? 'bad' : 'plain')}
  </div>`;
}

function searchBox(): TemplateResult {
  const find = (event: Event) => {
    search = (event.target as HTMLInputElement).value;
    store.redraw();
  };
  return html`<input
    type="search"
    placeholder="Search"
    aria-label="Search the studies"
    .value=${search}
    @input=${find}
  />`;
}

export function studyList(studies: Lazy<StudyOverview[]>): Content {
  if (studies === undefined) return html`<p class="empty loading">Loading…</p>`;
  if (studies instanceof Problem) {
    return html`<div class="blank" role="alert">
      <h2>The studies could not be loaded</h2>
      <p>${studies.message} Trying again…</p>
    </div>`;
  }
  if (!studies.length) {
    return html`<div class="blank">
      <h2>There is no study yet</h2>
      <p>
        ${store.session?.role === 'admin' ? 'Upload a study, or just a road network and your assets, to start one.' : 'Ask an admin to load one.'}
      </p>
    </div>`;
  }
  const sought = search.trim().toLowerCase();
  const shown = studies
    .filter(({ id, name }) => `${id} ${name}`.toLowerCase().includes(sought))
    .sort((first, second) => urgency(second) - urgency(first) || nameOf(first).localeCompare(nameOf(second)));
  const list = html`<ul class="listing studies">
    ${repeat(shown, ({ id }) => id, row)}
  </ul>`;
  return [
    headlines(studies),
    card('Studies', shown.length ? list : empty('No study matches.'), {
      span: 12,
      note: 'Risk today, and its trend over the last 30 days. The worst alerts come first.',
      tools: studies.length >= SEARCH_FROM || search ? searchBox() : undefined,
    }),
  ];
}

export const studiesPage = (): Content =>
  studyList(polled<StudyOverview[]>('/overview', {}, { ofStudy: false, outlastsOutage: false }));
