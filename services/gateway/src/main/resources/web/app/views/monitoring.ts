import { html, nothing } from 'lit';
import { addButton } from '../actions/items';
import type { Row } from '../api/tables';
import { loaded, type Snapshot } from '../state/snapshot';
import { store } from '../state/store';
import { count, index, number, percent } from '../ui/format';
import { badge, card, empty, figure, someNamed, whenLoaded, type Content } from '../ui/parts';
import { figures, table } from '../ui/table';
import { assetPage, ofDesign, targetMissed } from './asset';
import { assetColumn, assetPageLink, sensorTable } from './sensors';
import { notJudged } from './sources';

type Condition = Row<'condition'>;

/** Those that miss their target soonest come first, and then those likeliest to fail. */
export const bySoonestMiss = (rows: Condition[]): Condition[] =>
  [...rows].sort(
    (a, b) =>
      (a.targetMissedIn ?? Infinity) - (b.targetMissedIn ?? Infinity) ||
      (b.failureProbability ?? 0) - (a.failureProbability ?? 0),
  );

function sensorFigures({ study }: Snapshot, sensors: Row<'sensors'>[]): Content {
  if (!sensors.length) return nothing;
  const [passed, silent] = [sensors.filter((row) => row.limit !== null), sensors.filter((row) => row.silent)];
  const closing = passed.filter((row) => row.closes).length;
  const watched = study.sensors?.filter((sensor) => sensor.silentMinutes).length ?? 0;
  const unwatched = sensors.length - watched;
  const all = `of ${count(sensors.length, 'sensor')}`;
  return [
    figure(
      'Past a limit',
      number(passed.length),
      all,
      closing ? `Closing a road: ${number(closing)}` : 'None closes a road',
      closing ? 'bad' : passed.length ? 'warn' : 'plain',
    ),
    figure(
      'Silent',
      number(watched ? silent.length : null),
      watched ? `of ${count(watched, 'sensor')}` : '',
      silent.length
        ? 'Their last state holds, and may be wrong'
        : unwatched
          ? `${number(unwatched)}${watched ? ' more' : ''} would fail unnoticed: give each a silentMinutes`
          : 'All are reporting',
      silent.length ? 'bad' : 'plain',
    ),
  ];
}

function conditionFigures(snapshot: Snapshot, rows: Condition[], [best]: Row<'inspections'>[]): Content {
  const [first] = rows;
  const waiting = rows.filter((row) => row.targetWithheld).length;
  if (!first) return nothing;
  const ahead = first.targetMissedIn;
  return [
    figure(
      'First monitored asset to miss its target',
      ahead === null && waiting ? 'Not judged' : targetMissed(snapshot, ahead),
      '',
      ahead === null
        ? waiting
          ? `Verdicts on ${count(waiting, 'asset')} wait for placeholders`
          : 'No monitored asset misses it'
        : assetPageLink(snapshot, first.asset),
      ahead === 0 ? 'bad' : 'plain',
    ),
    figure(
      'Inspection worth most',
      snapshot.money.short(best?.value ?? 0),
      'a year',
      best?.value ? assetPageLink(snapshot, best.asset) : 'No result would change which measures are best',
    ),
  ];
}

const conditionTable = (snapshot: Snapshot, rows: Condition[]): Content =>
  table('condition', rows, [
    assetColumn(snapshot),
    {
      ...figures<Condition>('Misses its target', 'targetMissedIn'),
      show: ({ targetMissedIn: ahead, targetWithheld }) =>
        targetWithheld ? notJudged() : ahead === 0 ? badge('Now', 'bad') : targetMissed(snapshot, ahead),
    },
    figures('Strength', 'strength', ofDesign),
    figures('Chance of failure', 'failureProbability'),
    figures('β', 'beta', index),
    figures('Inspections', 'observations'),
  ]);

const worthTable = (snapshot: Snapshot, rows: Row<'inspections'>[]): Content =>
  rows.length
    ? table('inspection-values', rows, [
        assetColumn(snapshot),
        figures('Worth a year', 'value', snapshot.money.short),
        figures('Chance it changes the choice', 'probabilityOfChange', percent),
        {
          title: 'Measures at stake',
          value: (row) => row.measures.map((id) => snapshot.name('measure', id)),
          show: (row) => someNamed(snapshot, 'measure', row.measures, 3),
        },
      ])
    : empty('No measure depends on an inspection.');

export function monitoring(snapshot: Snapshot): Content {
  if (store.route.asset) return assetPage(snapshot, store.route.asset);
  const sensors = snapshot.rows('sensors');
  const conditions = snapshot.rows('condition');
  const worth = snapshot.rows('inspections', { sort: '-value' });
  if (loaded(sensors)?.length === 0 && loaded(conditions)?.length === 0) {
    return card('Monitoring', empty('The study has no sensors, and no asset has a condition or an inspection.'), {
      span: 12,
      tools: addButton(snapshot, 'sensors'),
    });
  }
  return html`<div class="figures">
      ${sensorFigures(snapshot, loaded(sensors) ?? [])}
      ${loaded(worth) ? conditionFigures(snapshot, bySoonestMiss(loaded(conditions) ?? []), loaded(worth) ?? []) : nothing}
    </div>
    ${whenLoaded(sensors, (rows) =>
      rows.length
        ? card('Sensors', sensorTable(snapshot, rows), {
            span: 12,
            note: 'Open an asset to see its readings',
            tools: addButton(snapshot, 'sensors'),
          })
        : nothing,
    )}
    ${whenLoaded(conditions, (rows) =>
      rows.length
        ? [
            card('Condition', conditionTable(snapshot, bySoonestMiss(rows)), {
              note: 'When each collapse rate passes its target, with nothing done',
            }),
            card(
              'Which inspection is worth most',
              whenLoaded(worth, (values) => worthTable(snapshot, values)),
              {
                note: 'What better choices gain once its result is known, before its own cost',
              },
            ),
          ]
        : nothing,
    )}`;
}
