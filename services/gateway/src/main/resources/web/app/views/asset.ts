import { html, nothing } from 'lit';
import { addButton, editButton, editColumn } from '../actions/items';
import { LINK_ASSET, type Observation } from '../api/study';
import type { Figure, Row } from '../api/tables';
import { viewOf } from '../state/route';
import { loaded, type Snapshot } from '../state/snapshot';
import { band, chart, DASHED, line, points, type Axis, type Plot } from '../ui/chart';
import { count, day, index, number, type Format } from '../ui/format';
import { card, empty, figure, someNamed, whenLoaded, type Content } from '../ui/parts';
import { figures, table } from '../ui/table';
import { colour } from '../ui/theme';
import { readingsCard } from './sensors';
import { waitsFor } from './sources';

type Outlook = Row<'outlook'>;

const YEAR_MS = 365.25 * 86_400_000;

/** Small losses of strength matter, so this keeps a decimal that `percent` drops. */
export const ofDesign: Format = (share) =>
  share === null || share === undefined ? '–' : `${Number((100 * share).toFixed(1))}%`;

/** The outlook's year 0 is the day of the results. */
export const calendarYear = ({ summary }: Snapshot, ahead: number): number =>
  new Date(summary.at).getUTCFullYear() + ahead;

export const targetMissed = (snapshot: Snapshot, ahead: number | null): string =>
  ahead === null ? 'Not in the outlook' : ahead === 0 ? 'Now' : `By ${calendarYear(snapshot, ahead)}`;

/** Latest first. An inspection may name any link of a structure. */
export function inspectionsOf({ study, linkAssets }: Snapshot, asset: string): Observation[] {
  const owner = (id: string) => (id.startsWith(LINK_ASSET) ? linkAssets.assetOf(id.slice(LINK_ASSET.length)) : id);
  return (study.observations ?? [])
    .filter((each) => each.asset !== undefined && owner(String(each.asset)) === asset)
    .sort((first, second) => Date.parse(second.at ?? '') - Date.parse(first.at ?? ''));
}

const YEARS: Axis = { time: true };

function curve(snapshot: Snapshot, rows: Outlook[], field: Exclude<keyof Outlook, 'asset'>, format: Format, log = '') {
  return points(
    rows,
    (row): [Figure, Figure] => [Date.parse(snapshot.summary.at) + row.year * YEAR_MS, row[field]],
    (row) => [String(calendarYear(snapshot, row.year)), format(row[field])],
    log,
  );
}

export function strengthPlot(snapshot: Snapshot, rows: Outlook[], inspections: Observation[]): Plot {
  const strength = (field: 'strength' | 'strengthP05' | 'strengthP95') => curve(snapshot, rows, field, ofDesign);
  return {
    x: YEARS,
    y: { title: 'Share of the design strength', format: ofDesign, fitted: true },
    series: [
      line('Expected', strength('strength'), 'accent', { symbolSize: 3 }),
      band('5% to 95%', strength('strengthP05'), strength('strengthP95')),
      {
        type: 'scatter',
        name: inspections.length ? 'Inspection' : '',
        symbol: 'diamond',
        symbolSize: 12,
        color: colour('second'),
        data: points(
          inspections,
          (each) => [Date.parse(each.at ?? ''), each.strength ?? null],
          (each) => [each.name ?? String(each.id), day(each.at), `${ofDesign(each.strength)} ± ${ofDesign(each.sd)}`],
        ),
      },
    ],
  };
}

function outlookCards(snapshot: Snapshot, rows: Outlook[], inspections: Observation[]): Content {
  if (!rows.length) return nothing;
  const chance = (field: Exclude<keyof Outlook, 'asset'>, of = rows) => curve(snapshot, of, field, number, 'y');
  // A logarithmic axis has no place for 0, and a band needs both its edges.
  const banded = rows.filter((row) => row.failureProbabilityP05);
  return [
    card('Strength', chart('Strength by year, with its uncertainty', strengthPlot(snapshot, rows, inspections)), {
      span: 4,
      note: 'With nothing done, given its inspections',
    }),
    card(
      'Chance of failure',
      chart('The chance of failure by year, with its uncertainty', {
        x: YEARS,
        y: { title: 'When its load comes', log: true },
        series: [
          line('Expected', chance('failureProbability'), 'accent', { symbolSize: 3 }),
          band('5% to 95%', chance('failureProbabilityP05', banded), chance('failureProbabilityP95', banded)),
        ],
      }),
      { span: 4, note: 'Rare weak cases can lift the mean above the band' },
    ),
    card(
      'Collapse rate against its target',
      chart('The collapse rate by year, against its target', {
        x: YEARS,
        y: { title: 'Collapses a year', log: true },
        series: [
          line('Collapse rate', chance('collapseRate'), 'accent', { symbolSize: 3 }),
          line('Target', chance('target'), 'bad', DASHED),
        ],
      }),
      { span: 4, note: 'From overload and the lasting threats' },
    ),
  ];
}

function keyFigures(snapshot: Snapshot, condition: Row<'condition'>, worth?: Row<'inspections'>): Content {
  const { targetMissedIn: ahead, measuredDays } = condition;
  const load = measuredDays ? `its load as measured on ${count(measuredDays, 'day')}` : 'its design load';
  return html`<div class="figures">
    ${figure('Strength today', ofDesign(condition.strength), `± ${ofDesign(condition.strengthSd)}`, `Of its design strength, given ${count(condition.observations, 'inspection')}`)}
    ${figure('Chance of failure', number(condition.failureProbability), `β = ${index(condition.beta)}`, `Under ${load}`)}
    ${figure('Misses its target', condition.targetWithheld ? 'Not judged' : targetMissed(snapshot, ahead), '', condition.targetWithheld ? waitsFor(condition.waitsFor) : 'Its collapse rate, with nothing done', ahead === 0 ? 'bad' : ahead === null ? 'plain' : 'warn')}
    ${
      worth
        ? figure(
            'One more inspection',
            snapshot.money.short(worth.value),
            'a year',
            worth.measures.length
              ? html`Its worth in deciding on ${someNamed(snapshot, 'measure', worth.measures, 2)}`
              : 'No measure depends on its result',
          )
        : nothing
    }
  </div>`;
}

const inspectionTable = (snapshot: Snapshot, inspections: Observation[]): Content =>
  inspections.length
    ? table('inspections', inspections, [
        { title: 'Date', value: (row) => row.at, show: (row) => day(row.at) },
        { title: 'Inspection', value: (row) => row.name ?? String(row.id) },
        figures('Strength found', 'strength', ofDesign),
        figures('Its error (standard deviation)', 'sd', ofDesign),
        ...editColumn<Observation>(snapshot, 'observations', (row) => String(row.id)),
      ])
    : empty('The study has no inspection of it.');

/** One asset: its readings against their limits, its outlook and its inspections. */
export function assetPage(snapshot: Snapshot, asset: string): Content {
  const inspections = inspectionsOf(snapshot, asset);
  const condition = loaded(snapshot.rows('condition', { asset }))?.[0];
  const worth = loaded(snapshot.rows('inspections', { asset }))?.[0];
  return html`<div class="toolbar">
      <a href=${viewOf('monitoring')}>All monitored assets</a> ›
      <h2>${snapshot.name('asset', asset)}</h2>
      <span class="spacer"></span>
      <a class="button" href=${viewOf('map', { asset })}>Its risk, on the map</a>
      <a class="button" href=${viewOf('trends', { asset })}>Its trends</a>
      ${editButton(snapshot, 'assets', asset)} ${addButton(snapshot, 'sensors', { asset })}
    </div>
    ${condition ? keyFigures(snapshot, condition, worth) : nothing}
    ${whenLoaded(snapshot.rows('sensors', { asset }), (sensors) => sensors.map((each) => readingsCard(snapshot, each)))}
    ${whenLoaded(snapshot.rows('outlook', { asset, sort: 'year' }), (rows) => outlookCards(snapshot, rows, inspections))}
    ${card('Inspections', inspectionTable(snapshot, inspections), { span: 12, tools: addButton(snapshot, 'observations', { asset }) })}`;
}
