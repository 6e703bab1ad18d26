import { html, nothing } from 'lit';
import { figureOf, mayReview, reviewInput } from '../actions/input';
import { meanOf } from '../api/study';
import type { Row } from '../api/tables';
import { viewOf } from '../state/route';
import { loaded, type Snapshot } from '../state/snapshot';
import { compact, count, number, percent } from '../ui/format';
import { badge, card, empty, figure, someNamed, whenLoaded, type Content } from '../ui/parts';

type Input = Row<'inputRanking'>;

export const riskBasis = (snapshot: Snapshot): Row<'riskBasis'> | undefined => loaded(snapshot.rows('riskBasis'))?.[0];

export const notJudged = (text = 'Not judged'): Content => badge(text);

/** The placeholders that a verdict waits for, and the way to replace them. */
export function waitsFor(inputs: string[] | undefined): Content {
  return inputs?.length
    ? html`<p class="note paths">
        Waits for ${inputs.join(', ')}. <a href=${viewOf('sources')}>Replace or confirm</a>
      </p>`
    : nothing;
}

/** For the overview, if any of the risk or any verdict rests on a placeholder. */
export function placeholderNotice(snapshot: Snapshot): Content {
  const basis = riskBasis(snapshot);
  if (!basis || !(basis.placeholderShare || basis.assetsNotJudged)) return nothing;
  const withheld = basis.assetsNotJudged ? ` Safety is not judged for ${count(basis.assetsNotJudged, 'asset')}.` : '';
  return html`<p class="card notice span-12" role="note" aria-label="Placeholders">
    ${badge(percent(basis.placeholderShare ?? 0), 'warn')}
    <span>of the risk rests on ${count(basis.placeholders, 'placeholder')}.${withheld}</span>
    <a href=${viewOf('sources')}>What to find out next</a>
  </p>`;
}

function about(input: Input): Content {
  const value = figureOf(input);
  const basis = { user: 'Yours', published: 'Published', placeholder: 'Placeholder' }[input.basis];
  const range = input.low === null ? '' : `, tried from ${compact(input.low)} to ${compact(input.high)}`;
  return html`<span class="input">
    <b title=${input.input}>${input.label}</b>
    <span class="note" title=${input.note ?? ''}>
      ${badge(input.builtIn ? `${basis} default` : basis, input.basis === 'placeholder' ? 'warn' : 'plain')}
      ${value === undefined ? '' : compact(meanOf(value))}${range}
    </span>
  </span>`;
}

const review = (snapshot: Snapshot, input: Input): Content =>
  mayReview(input)
    ? html`<button class="small" aria-label="Review ${input.label}" @click=${() => reviewInput(snapshot, input)}>
        Review
      </button>`
    : nothing;

function tornado(snapshot: Snapshot, inputs: Input[]): Content {
  const { short } = snapshot.money;
  const risk = snapshot.summary.risk[0]?.standingTotal ?? 0;
  const rows = inputs.filter(({ swing }) => swing).sort((a, b) => (b.swing ?? 0) - (a.swing ?? 0));
  if (!rows.length) return empty('No input moves the risk.');
  const ends = rows.flatMap(({ riskAtLow, riskAtHigh }) => [riskAtLow ?? risk, riskAtHigh ?? risk]);
  const [least, most] = [Math.min(risk, ...ends), Math.max(risk, ...ends)];
  const at = (amount: number) => (100 * (amount - least)) / (most - least);
  const side = (kind: string, end: number | null) =>
    html`<i
      class=${kind}
      style="left: ${at(Math.min(risk, end ?? risk))}%; right: ${100 - at(Math.max(risk, end ?? risk))}%"
    ></i>`;
  return html`<ul class="inputs">
    ${rows.map((input) => {
      const { riskAtLow: low, riskAtHigh: high } = input;
      return html`<li>
        ${about(input)}
        <span class="swing" aria-hidden="true"
          >${side('low', low)}${side('high', high)}<u style="left: ${at(risk)}%"></u
        ></span>
        <span class="amount">${input.exact ? '' : 'about '}${short(low)} to ${short(high)}</span>
        ${review(snapshot, input)}
      </li>`;
    })}
  </ul>`;
}

function forThePlan(snapshot: Snapshot, inputs: Input[]): Content {
  const rows = inputs.filter(({ changesPlan, informationValue }) => changesPlan && informationValue);
  const untried = inputs.filter(({ changesPlan }) => changesPlan === null).length;
  const none = snapshot.summary.measures.length
    ? 'No placeholder or uncertain input was found to change the plan.'
    : 'The study has no lasting measures yet.';
  return html`${
    rows.length
      ? html`<ul class="inputs feed" tabindex="0" aria-label="Inputs that can change the plan">
          ${rows.map(
            (input) =>
              html`<li>
                ${about(input)}
                <span class="amount"
                  >${snapshot.money.short(input.informationValue)} <span class="note">a year</span></span
                >
                ${review(snapshot, input)}
                <span class="note whole">At stake: ${someNamed(snapshot, 'measure', input.measures, 3)}</span>
              </li>`,
          )}
        </ul>`
      : empty(none)
  }
  ${untried ? html`<p class="note">With so many measures, ${count(untried, 'input')} could not be tried.</p>` : nothing}`;
}

function forVerdicts(snapshot: Snapshot, inputs: Input[]): Content {
  const society = snapshot.summary.societalAcceptance[0]?.waitsFor ?? [];
  const rows = inputs
    .filter(({ input, assetsWaiting }) => assetsWaiting || society.includes(input))
    .sort((a, b) => b.assetsWaiting - a.assetsWaiting);
  return rows.length
    ? html`<ul class="inputs feed" tabindex="0" aria-label="Inputs that verdicts wait for">
        ${rows.map(
          (input) =>
            html`<li>
              ${about(input)}
              <span class="amount"
                >${input.assetsWaiting ? count(input.assetsWaiting, 'asset') : 'Societal limit'}</span
              >
              ${review(snapshot, input)}
            </li>`,
        )}
      </ul>`
    : society.length
      ? html`<p class="note paths">The societal verdict waits for ${society.join(', ')}.</p>`
      : empty('No safety verdict waits for a placeholder.');
}

function keyFigures(snapshot: Snapshot): Content {
  const basis = riskBasis(snapshot);
  if (!basis) return nothing;
  const { placeholderShare: share, assetsNotJudged: waiting } = basis;
  return html`<div class="figures">
    ${figure('Rests on placeholders', percent(share), 'of the risk', `${snapshot.money.short(basis.placeholderRisk)} a year, in the years ahead`, share ? 'warn' : 'plain')}
    ${figure('Placeholders', number(basis.placeholders), '', 'Made-up figures and notional defaults that the risk is computed from')}
    ${figure('Safety not judged', number(waiting), waiting === 1 ? 'asset' : 'assets', 'No verdict is given that would rest on a placeholder', waiting ? 'warn' : 'plain')}
  </div>`;
}

export function sources(snapshot: Snapshot): Content {
  const ranked = snapshot.rows('inputRanking', { sort: 'rank' });
  const drawn = (draw: typeof tornado) => whenLoaded(ranked, (inputs) => draw(snapshot, inputs));
  return [
    keyFigures(snapshot),
    card('Find out before you decide', drawn(forThePlan), {
      note: 'Each can change the plan. The amount is what knowing it exactly would be worth',
    }),
    card('Safety verdicts wait for these', drawn(forVerdicts), {
      note: 'More may appear as you replace or confirm them',
    }),
    card('What moves the risk', drawn(tornado), {
      span: 12,
      note: html`The yearly risk with one input <span class="key low"></span> low and
        <span class="key high"></span> high: a distribution's 5% and 95% points, a third and three times a placeholder,
        or a tenth either way of any other number`,
    }),
  ];
}
