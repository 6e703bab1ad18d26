import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import {
  acknowledge,
  addDestination,
  assign,
  clear,
  editThresholds,
  removeDestination,
  testDestination,
  THRESHOLDS,
} from '../actions/alerts';
import type {
  ActiveAlert,
  AlertItem,
  AlertList,
  AlertStep,
  Delivery,
  Destination,
  Severity,
  Thresholds,
} from '../api/alerts';
import { Problem } from '../api/client';
import { polled } from '../state/polled';
import { viewOf } from '../state/route';
import { store } from '../state/store';
import { count, moment, recent, words } from '../ui/format';
import { badge, card, empty, facts, whenLoaded, type Content, type Tone } from '../ui/parts';
import { table } from '../ui/table';

const TONES: Record<Severity, Tone> = { critical: 'bad', warning: 'warn', info: 'plain' };
const STATES: Record<Delivery['state'], Tone> = { delivered: 'good', pending: 'warn', failed: 'bad' };
const SHOWN = 5;

const hasRole = (...roles: string[]) => roles.includes(store.session?.role ?? '');
const severityBadge = (severity: Severity) => badge(words(severity), TONES[severity]);
const subjects = ({ items, count: all }: ActiveAlert) => `${items[0]?.name}${all > 1 ? ` and ${all - 1} more` : ''}`;

/** In the header of every view, for as long as any alert is active. */
export function worstAlert(): Content {
  const list = polled<AlertList>('/active-alerts');
  const [worst, ...others] = !list || list instanceof Problem ? [] : list.alerts;
  if (!worst) return nothing;
  return html`<section class="banner worst-alert ${TONES[worst.severity]}" aria-label="Worst alert" aria-live="polite">
    <p>
      ${severityBadge(worst.severity)}
      <strong>${worst.title}:</strong> ${subjects(worst)}${worst.acknowledged ? ' (acknowledged)' : ''}
    </p>
    <a class="button small" href=${viewOf('alerts')}>${count(others.length + 1, 'active alert')}</a>
  </section>`;
}

function item({ type, id, name, asset, text }: AlertItem): TemplateResult {
  const place = asset ? { asset } : type === 'journey' ? { journey: id } : undefined;
  return html`<li>${place ? html`<a href=${viewOf('map', place)}>${name}</a>` : name}: ${text}</li>`;
}

const stepText = ({ type, by, time, revision, note }: AlertStep): string =>
  `${words(type)}${by ? ` by ${revision ? `revision ${revision} (${by})` : by}` : ''}, ${recent(time)}${note ? `: ${note}` : ''}`;

function actions(alert: ActiveAlert): Content {
  const button = (label: string, act: (alert: ActiveAlert) => void) =>
    html`<button class="small" @click=${() => act(alert)}>${label}</button>`;
  return hasRole('viewer')
    ? nothing
    : [
        alert.acknowledged ? nothing : button('Acknowledge', acknowledge),
        button('Assign', assign),
        hasRole('operator', 'admin') && !['feed', 'behind'].includes(alert.kind) ? button('Clear', clear) : nothing,
      ];
}

function activeAlert(alert: ActiveAlert): TemplateResult {
  const rest = alert.items.slice(SHOWN);
  const unlisted = alert.count - alert.items.length;
  return html`<article class="active-alert ${TONES[alert.severity]}">
    <header>
      ${severityBadge(alert.severity)} <strong>#${alert.number} ${alert.title}</strong>
      ${alert.assignee ? badge(`Assigned to ${alert.assignee}`) : nothing}
      <span class="spacer"></span>${actions(alert)}
    </header>
    <ul>
      ${alert.items.slice(0, SHOWN).map(item)}
    </ul>
    ${
      rest.length
        ? html`<details>
            <summary>${alert.count - SHOWN} more</summary>
            <ul>
              ${rest.map(item)}${unlisted ? html`<li>and ${unlisted} that are less severe</li>` : nothing}
            </ul>
          </details>`
        : nothing
    }
    ${alert.history.filter((_, place, all) => place === 0 || place >= all.length - SHOWN).map((step) => html`<p class="note">${stepText(step)}</p>`)}
  </article>`;
}

const nothingActive = (revision: number) =>
  empty(revision ? `No alert is active, as of revision ${revision}.` : 'No results have been judged yet.');

/** The overview's short list. */
export function alertsCard(): Content {
  const brief = (alert: ActiveAlert) =>
    html`<li class="alert">
      ${severityBadge(alert.severity)}
      <span><strong>${alert.title}:</strong> ${subjects(alert)}${alert.acknowledged ? ' (acknowledged)' : ''}</span>
    </li>`;
  return card(
    'Alerts',
    whenLoaded(polled<AlertList>('/active-alerts'), ({ alerts, revision }) =>
      alerts.length
        ? html`<ul class="rows feed" tabindex="0">
            ${alerts.map(brief)}
          </ul>`
        : nothingActive(revision),
    ),
    {
      note: store.whatIf || store.route.revision ? 'Of the live study, and not of what is on screen' : undefined,
      tools: html`<a href=${viewOf('alerts')}>All alerts</a>`,
    },
  );
}

function clearedAlerts(cleared: ActiveAlert[]): Content {
  return cleared.length
    ? table(
        'cleared-alerts',
        cleared,
        [
          { title: 'Alert', value: (row) => `#${row.number} ${row.title}: ${subjects(row)}` },
          { title: 'At worst', value: (row) => row.peak, show: (row) => severityBadge(row.peak) },
          {
            title: 'Raised',
            value: (row) => row.history[0]?.time ?? null,
            show: (row) => moment(row.history[0]?.time ?? ''),
          },
          { title: 'End', value: (row) => (row.cleared ? stepText(row.cleared) : null) },
        ],
        6,
      )
    : empty('No alert has cleared yet.');
}

function thresholds(): Content {
  const limits = polled<Thresholds>('/alert-thresholds');
  const tools =
    limits && !(limits instanceof Problem) && hasRole('operator', 'admin')
      ? html`<button class="small" aria-label="Edit the thresholds" @click=${() => editThresholds(limits)}>
          Edit
        </button>`
      : undefined;
  return card(
    'Thresholds',
    whenLoaded(limits, (known) =>
      facts([
        ...THRESHOLDS.map(([key, label]): [string, Content] => [label, String(known[key])]),
        ['Switched off', known.off.join(', ') || 'nothing'],
      ]),
    ),
    { span: 4, tools },
  );
}

function destination(each: Destination): TemplateResult {
  return html`<li>
    <span>${each.name}<br /><span class="note">${each.host ?? each.to.join(', ')} · from ${each.severity}</span></span>
    ${each.disabled ? badge('Disabled', 'bad') : nothing}
    <button class="small" aria-label="Test ${each.name}" @click=${() => testDestination(each)}>Test</button>
    <button class="small" aria-label="Remove ${each.name}" @click=${() => removeDestination(each)}>Remove</button>
  </li>`;
}

function delivery(): Content {
  return [
    card(
      'Destinations',
      whenLoaded(polled<Destination[]>('/destinations'), (all) =>
        all.length
          ? html`<ul class="rows">
              ${all.map(destination)}
            </ul>`
          : empty('Alerts are sent to no one.'),
      ),
      {
        span: 4,
        tools: html`<button class="small" aria-label="Add a destination" @click=${addDestination}>Add</button>`,
      },
    ),
    card(
      'Deliveries',
      whenLoaded(polled<Delivery[]>('/deliveries'), (log) =>
        log.length
          ? table(
              'deliveries',
              log,
              [
                { title: 'When', value: (row) => row.madeAt, show: (row) => recent(row.madeAt) },
                { title: 'To', value: (row) => row.destination },
                {
                  title: 'What',
                  value: (row) => (row.alert ? `#${row.alert} ${row.type.replace('alert.', '')}` : 'Test'),
                },
                {
                  title: 'State',
                  value: (row) => row.state,
                  show: (row) => badge(words(row.state), STATES[row.state]),
                },
                { title: 'Attempts', value: (row) => row.attempts, numeric: true },
                { title: 'Answer', value: (row) => row.answer },
              ],
              6,
            )
          : empty('Nothing has been sent.'),
      ),
      { span: 8 },
    ),
  ];
}

export function alertsView(): Content {
  return [
    card(
      'Active alerts',
      whenLoaded(polled<AlertList>('/active-alerts'), ({ alerts, revision }) =>
        alerts.length ? html`${repeat(alerts, ({ number }) => number, activeAlert)}` : nothingActive(revision),
      ),
      { span: 12, note: 'What has got worse in the live study, the worst first' },
    ),
    card('Cleared alerts', whenLoaded(polled<ActiveAlert[]>('/cleared-alerts', { limit: 24 }), clearedAlerts), {
      span: 8,
    }),
    thresholds(),
    hasRole('admin') ? delivery() : nothing,
  ];
}
