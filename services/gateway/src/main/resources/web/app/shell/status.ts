import { html, nothing, type TemplateResult } from 'lit';
import { applyWhatIf, discardWhatIf, retryWhatIf } from '../actions/submit';
import type { Status } from '../api/messages';
import { adjusted } from '../state/route';
import type { WhatIf } from '../state/snapshot';
import { store, type ChangeWarnings } from '../state/store';
import { recent, moment, percent } from '../ui/format';
import type { Content } from '../ui/parts';

/** A change is normally through in a second; only a longer wait is worth a banner. */
const LATE_MS = 4000;

function where({ waitingFor, progress }: Status): string {
  const place = !waitingFor || waitingFor === 'gateway' ? 'the gateway' : `the ${waitingFor} stage`;
  return progress?.total ? `${place} (${progress.task}, ${percent(progress.done / progress.total)})` : place;
}

function state(): [tone: string, text: string] {
  const { connection, status, snapshot, whatIf, route } = store;
  if (connection === 'lost') return ['bad', store.problem && !status ? 'Not available' : 'Connection lost'];
  if (connection === 'connecting' || !status) return ['busy', 'Connecting'];
  if (whatIf) return snapshot?.whatIf === whatIf ? ['aside', 'What-if'] : ['busy', 'Computing the what-if'];
  if (route.revision) return ['aside', 'Not live'];
  if (status.failure) return ['bad', `Revision ${status.failure.revision} failed`];
  if (status.behind) return ['busy', `Computing revision ${status.revision}`];
  return snapshot?.revision === status.revision && !snapshot.whatIf
    ? ['good', 'Live']
    : ['busy', `Loading revision ${status.revision}`];
}

/** Always on screen: which revision is shown, and whether it is the current one. */
export function statusLight(): TemplateResult {
  const [tone, text] = state();
  const { snapshot } = store;
  return html`<div class="status" role="status" aria-label="Status">
    <span class="light ${tone}">${text}</span>
    ${
      snapshot
        ? html`<span class="shown" title=${moment(snapshot.summary.cause.time)}>
            ${snapshot.whatIf ? 'On revision' : 'Revision'} ${snapshot.revision}<span class="note">
              · ${recent(snapshot.summary.cause.time)}</span
            >
          </span>`
        : nothing
    }
  </div>`;
}

const banner = (tone: string, lead: string, text: string, tools: Content = nothing): TemplateResult =>
  html`<div class="banner ${tone}" role="alert">
    <p><strong>${lead}</strong> ${text}</p>
    <div class="tools">${tools}</div>
  </div>`;

function whatIfBanner(whatIf: WhatIf): TemplateResult {
  const ready = store.snapshot?.whatIf === whatIf;
  const outdated = (store.status?.revision ?? 0) > whatIf.revision;
  const text = !ready
    ? 'It is being computed; the figures below are still without it.'
    : outdated
      ? `It was tried on revision ${whatIf.revision}, and the study has changed since.`
      : 'Only you see these figures. Nothing has changed yet.';
  return banner(
    'aside',
    `What if: ${whatIf.title}.`,
    text,
    html` ${outdated ? html`<button @click=${() => void retryWhatIf(whatIf)}>Try it again</button>` : nothing}
      <button class="primary" @click=${() => void applyWhatIf(whatIf)}>Apply</button>
      <button @click=${() => discardWhatIf(whatIf)}>Discard</button>`,
  );
}

function warningsBanner(warned: ChangeWarnings): TemplateResult {
  return html`<div class="banner warn" role="alert">
    <div class="warned" tabindex="0">
      <p><strong>Check your change:</strong> ${warned.title}</p>
      <ul>
        ${warned.warnings.map((warning) => html`<li>${warning}</li>`)}
      </ul>
    </div>
    <div class="tools"><button @click=${() => store.dismiss(warned)}>Dismiss</button></div>
  </div>`;
}

function newerTraffic(): string {
  const { newerTraffic: today, snapshot } = store;
  return today && snapshot
    ? ` In revision ${today.revision}, today's closures cost ${snapshot.money.short(today.closureCostPerDay)} a day; the other prices are out of date.`
    : '';
}

function delay(status: Status): Content {
  const shown = status.resultsRevision ? ` The latest results are those of revision ${status.resultsRevision}.` : '';
  if (status.failure) {
    const { revision, stage, cause } = status.failure;
    return banner(
      'bad',
      `Revision ${revision} could not be assessed.`,
      `The ${stage} stage says: ${cause.replace(/\.?$/, '.')}${shown}`,
    );
  }
  const { behindSince } = status;
  return status.behind && behindSince && (status.progress || Math.abs(Date.now() - Date.parse(behindSince)) > LATE_MS)
    ? banner(
        'warn',
        `Results are behind, since ${recent(behindSince)}.`,
        `Revision ${status.revision} is waiting for ${where(status)}.${shown}${newerTraffic()}`,
      )
    : nothing;
}

export function banners(): Content {
  const { connection, status, problem, whatIf, route, lastStatusAt } = store;
  const lost = connection === 'lost' && (!problem || status);
  return [
    lost
      ? banner(
          'bad',
          'The connection is lost.',
          `${lastStatusAt ? `Nothing has been heard since ${recent(lastStatusAt)}, so these figures may be out of date. ` : ''}${store.outage || 'Trying again…'}`,
        )
      : nothing,
    problem && !lost ? banner('bad', 'The results could not be loaded.', problem.message) : nothing,
    status && !lost ? delay(status) : nothing,
    status?.warnings.map((warning) => banner('warn', 'Feed:', warning)) ?? nothing,
    whatIf ? whatIfBanner(whatIf) : nothing,
    store.warned.map(warningsBanner),
    route.revision
      ? banner(
          'aside',
          `You have chosen revision ${route.revision}.`,
          'The page stays on it as the study changes.',
          html`<a class="button" href=${adjusted({ revision: undefined })}>Back to live</a>`,
        )
      : nothing,
  ];
}
