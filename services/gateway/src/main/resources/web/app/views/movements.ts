import { html, type TemplateResult } from 'lit';
import type { Cause, Crossing, Movement } from '../api/messages';
import { isKind, type Kind, type Snapshot } from '../state/snapshot';
import { number, percent, words, type Format } from '../ui/format';

/** Each figure that is compared: its wording, whether it is money, and whether more of it is better. */
const FIGURES: Record<string, [label: string, money: boolean, moreIsBetter: boolean]> = {
  'risk.closureCostPerDay': ['Daily cost of closures', true, false],
  'risk.strandedTrips': ['Stranded trips a day', false, false],
  'risk.total': ['Risk today', true, false],
  'risk.standingTotal': ['Risk in the years ahead', true, false],
  'responses.dailyNetBenefit': ['Net benefit a day', true, true],
  'risk.fatalities': ['Expected deaths a year', false, false],
  'risk.robustness': ['Robustness', false, true],
  'plan.netBenefit': ['Net benefit of the plan', true, true],
  'assetRisk.total': ['Risk today', true, false],
  'linkDamage.likelihood': ['Damage likelihood', false, false],
  'structures.robustness': ['Robustness', false, true],
  'measures.netBenefit': ['Net benefit', true, true],
  'connectivity.reliability': ['Reliability', false, true],
  'assetRisk.robustness': ['Robustness', false, true],
};

const figureOf = ({ table, field }: Movement) =>
  FIGURES[`${table}.${field}`] ?? ([words(field), false, false] as const);

export function movementLabel(snapshot: Snapshot, movement: Movement): string {
  const subjects = Object.entries(movement.key).map(([kind, id]) => (isKind(kind) ? snapshot.name(kind, id) : id));
  return figureOf(movement)[0] + (subjects.length ? `: ${subjects.join(', ')}` : '');
}

export const movementFormat = (snapshot: Snapshot, movement: Movement): Format =>
  figureOf(movement)[1] ? snapshot.money.short : number;

const TODAY = ['closureCostPerDay', 'strandedTrips'];

/** Closing a link lowers the risk of losing it, so a fall that comes with a closure is not shown as better. */
export function movementArrow(movement: Movement, all: Movement[]): TemplateResult {
  const { before, after } = movement;
  if (before === null || after === null) return html`<span class="move">${before === null ? 'new' : 'gone'}</span>`;
  const ratio = after / before;
  const better = after > before === figureOf(movement)[2];
  const size = !(ratio > 0 && Number.isFinite(ratio))
    ? ''
    : ratio >= 2
      ? `×${number(ratio)}`
      : percent(Math.abs(ratio - 1));
  const closing = all.some((other) => TODAY.includes(other.field) && (other.after ?? 0) > (other.before ?? 0));
  // A net benefit rises when the risk does, so it is shown as neither better nor worse.
  const [tone, title] =
    ['netBenefit', 'dailyNetBenefit'].includes(movement.field) || (better && closing)
      ? ['plain', '']
      : better
        ? ['good', 'Better']
        : ['bad', 'Worse'];
  return html`<span class="move ${tone}" title=${title}>${after > before ? '↑' : '↓'} ${size}</span>`;
}

/** The largest movement of each figure, whole-study figures first. Those too small to show in the digits come last. */
export function largestMovements(snapshot: Snapshot, movements: Movement[]): Movement[] {
  const slight = (movement: Movement) =>
    Number(new Set([movement.before, movement.after].map(movementFormat(snapshot, movement))).size === 1);
  return Object.keys(FIGURES)
    .flatMap((figure) => movements.find(({ table, field }) => `${table}.${field}` === figure) ?? [])
    .sort((first, second) => slight(first) - slight(second));
}

export const sectionName = (key: string): string => words(key).toLowerCase().replace('cap ', 'CAP ');

export function causeText({ kind, reason, sections }: Cause): string {
  if (reason) return reason;
  if (kind === 'load') return 'Study loaded';
  return sections.length ? `Changed ${sections.map(sectionName).join(', ')}` : 'No input changed';
}

const SUBJECTS: Record<string, Kind> = {
  'life-safety': 'asset',
  target: 'asset',
  isolation: 'journey',
  measure: 'measure',
  response: 'measure',
};

/** A crossing, with the id in its message replaced by the item's name. */
export function crossingItem(snapshot: Snapshot, { kind, subject, message, worse }: Crossing): TemplateResult {
  const of = SUBJECTS[kind];
  const text = of ? message.replace(` ${subject} is now `, () => ` “${snapshot.name(of, subject)}” is now `) : message;
  return html`<li class="alert ${worse ? 'bad' : 'good'}">
    <i role="img" aria-label=${worse ? 'Worse' : 'Better'}>${worse ? '▲' : '✓'}</i>
    <span>${text}</span>
  </li>`;
}
