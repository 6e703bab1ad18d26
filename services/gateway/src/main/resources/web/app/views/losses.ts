import { html, nothing } from 'lit';
import type { Row } from '../api/tables';
import type { Kind, Snapshot } from '../state/snapshot';
import { chart, DASHED, line, points, verticalLines } from '../ui/chart';
import { compact, howOften, index, number, percent, words } from '../ui/format';
import { badge, bar, card, empty, figure, named, whenLoaded, type Content } from '../ui/parts';
import { figures, table } from '../ui/table';
import { basisBadge, outdatedMark } from './traffic';
import { standingRisk } from './horizons';
import { notJudged } from './sources';

const VERDICTS = {
  contained: 'Losses level off: there is a worst case',
  proportional: 'Rarer years are worse in proportion',
  runaway: 'Rare years are out of all proportion',
};

function keyFigures(snapshot: Snapshot): Content {
  const { money, summary } = snapshot;
  const {
    tail: [tail],
    risk: [risk],
  } = summary;
  const today =
    risk?.closureCostPerDay || risk?.strandedTrips
      ? html`Closures add ${money.short(risk.closureCostPerDay)} a day; ${number(risk.strandedTrips)} trips are stranded
        ${snapshot.traffic ? basisBadge(snapshot.traffic.basis) : nothing} ${outdatedMark}`
      : 'The average loss, if all year were like today';
  const level = (years: number) => {
    const row = summary.lossCurve.find((each) => each.returnPeriod === years);
    return figure(
      `Worst year in ${number(years)}`,
      money.short(row?.loss),
      'or more',
      `As things are today; such years average ${money.short(row?.tailMean)}`,
    );
  };
  const first =
    [100, 1e3, 1e4, 1e5].find((years) => summary.lossCurve.some((row) => row.returnPeriod === years && row.loss)) ??
    100;
  const heaviness = `${index(tail?.heaviness)}${(tail?.heavinessError ?? 0) >= 0.005 ? ` ± ${index(tail?.heavinessError)}` : ''}`;
  return html`<div class="figures">
    ${figure('Risk today', money.short(risk?.total), 'a year', today, risk?.closureCostPerDay ? 'warn' : 'plain')}
    ${standingRisk(snapshot)} ${level(first)} ${level(10 * first)}
    ${figure(
      'Tail',
      words(tail?.verdict ?? 'no verdict'),
      tail?.verdict ? `H = ${heaviness}` : '',
      tail?.verdict ? VERDICTS[tail.verdict] : 'The losses have no tail to judge',
      tail?.verdict === 'runaway' ? 'warn' : 'plain',
    )}
  </div>`;
}

function exceedance({ money, summary }: Snapshot): Content {
  const curve = (key: 'loss' | 'independentLoss') =>
    points(
      summary.lossCurve,
      (row) => [row[key], 1 / row.returnPeriod],
      (row) => [`Once in ${number(row.returnPeriod)} years`, `A loss above ${money.short(row[key])}`],
      'xy',
    );
  if (!curve('loss').length) return empty('No loss is expected, even once in a million years.');
  return chart('The chance that a year’s loss exceeds each amount', {
    x: { title: 'Loss in a year', log: true, format: money.short },
    y: { title: 'Yearly chance of more', log: true },
    series: [
      line('Loss', curve('loss'), 'accent'),
      line('Without common causes', curve('independentLoss'), 'second', DASHED),
    ],
  });
}

function lPlot({ money, summary }: Snapshot, rows: Row<'lPlot'>[]): Content {
  const data = points(
    rows,
    (row) => [row.loss, row.minusLogExceedance],
    (row) => [money.short(row.loss), `L = ${index(row.minusLogExceedance)}`],
  );
  if (!data.length) return empty('There are no losses to plot.');
  return chart('The L-plot of yearly losses', {
    x: { title: 'Loss in a year', format: money.short },
    y: { title: 'L = −ln(chance of more)' },
    series: [
      line('L', data, 'accent', {
        symbolSize: 4,
        markLine: verticalLines(undefined, ['Tail starts', summary.tail[0]?.threshold]),
      }),
    ],
  });
}

function fnCurve({ study }: Snapshot, rows: Row<'fnCurve'>[]): Content {
  const data = points(
    rows,
    (row) => [row.fatalities, row.rate],
    (row) => [`${number(row.fatalities)} or more deaths`, words(howOften(row.rate))],
    'xy',
  );
  if (!data.length) return empty('No event is expected to kill anyone.');
  const { rate = 0.1, slope = 2, from = 10 } = study.settings?.societalLimit ?? {};
  const limit = [from, Math.max(10 * from, ...rows.map((row) => row.fatalities))].map((deaths) => ({
    value: [deaths, rate / deaths ** slope],
  }));
  return chart('The yearly rate of events against the deaths in them', {
    x: { title: 'Deaths in one event, N', log: true, format: compact },
    y: { title: 'Events a year with N or more', log: true },
    series: [line('This study', data, 'accent', { symbolSize: 4 }), line('Societal limit', limit, 'second', DASHED)],
  });
}

function shares(snapshot: Snapshot, kind: Kind, rows: [string, number | null][]): Content {
  return html`<h3>By ${kind}</h3>
    ${
      rows.length
        ? html`<ul class="rows">
            ${rows.map(
              ([id, share]) =>
                html`<li>
                  <span>${named(snapshot, kind, id)}</span>${bar(share ?? 0)}<span class="amount fixed"
                    >${percent(share)}</span
                  >
                </li>`,
            )}
          </ul>`
        : empty('There are none.')
    }`;
}

export function losses(snapshot: Snapshot): Content {
  const { money, summary } = snapshot;
  const [societal] = summary.societalAcceptance;
  const top = { sort: '-share', limit: 4 };
  return [
    keyFigures(snapshot),
    card('Exceedance curve', exceedance(snapshot), {
      note: 'How likely a year like today is to cost more than each amount',
    }),
    card(
      'L-plot',
      whenLoaded(snapshot.rows('lPlot'), (rows) => lPlot(snapshot, rows)),
      { note: 'Bending up is contained (H < 0), straight is proportional, flattening is runaway (H > 0)' },
    ),
    card(
      'F-N curve',
      whenLoaded(snapshot.rows('fnCurve'), (rows) => fnCurve(snapshot, rows)),
      {
        note: 'How often one event kills many, as things are today',
        tools:
          societal &&
          (societal.withheld
            ? notJudged('Not judged: rests on placeholders')
            : societal.meetsLimit
              ? badge('Years ahead: within the limit', 'good')
              : badge(`Years ahead: ${number(societal.ratio)} times the limit`, 'bad')),
      },
    ),
    card(
      'What makes the worst years',
      [
        whenLoaded(snapshot.rows('tailThreats', top), (rows) =>
          shares(
            snapshot,
            'threat',
            rows.map((row) => [row.threat, row.share]),
          ),
        ),
        whenLoaded(snapshot.rows('tailAssets', top), (rows) =>
          shares(
            snapshot,
            'asset',
            rows.map((row) => [row.asset, row.share]),
          ),
        ),
      ],
      { note: 'Shares of the losses in the tail' },
    ),
    card(
      'Loss by return period',
      table(
        'loss-curve',
        summary.lossCurve.filter((row) => row.loss !== 0),
        [
          figures('Once in (years)', 'returnPeriod'),
          figures('Loss exceeded', 'loss', money.full),
          ...(summary.lossCurve.some((row) => row.lossError)
            ? [figures<Row<'lossCurve'>>('Standard error', 'lossError', money.full)]
            : []),
          figures('Mean of those years', 'tailMean', money.full),
          figures('Loss without common causes', 'independentLoss', money.full),
        ],
        9,
      ),
      { span: 12 },
    ),
  ];
}
