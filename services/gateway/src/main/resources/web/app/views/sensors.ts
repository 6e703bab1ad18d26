import { html, nothing } from 'lit';
import { editButton } from '../actions/items';
import type { LatestReading, ReadingSeries } from '../api/messages';
import { byId, type SensorLimit } from '../api/study';
import type { Figure, Row } from '../api/tables';
import { viewOf } from '../state/route';
import { loaded, type Snapshot } from '../state/snapshot';
import { store } from '../state/store';
import { band, chart, DASHED, line, type Plot } from '../ui/chart';
import { count, moment, recent } from '../ui/format';
import { live } from '../ui/live';
import { badge, card, chooser, empty, whenLoaded, type Content } from '../ui/parts';
import { table, type Column } from '../ui/table';

type Sensor = Row<'sensors'>;

const DAY_MS = 86_400_000;
const SPANS = [
  ['1', 'A day'],
  ['', 'A week'],
  ['30', '30 days'],
  ['365', 'A year'],
];
const LIMIT_TONES = ['grade-0', 'second', 'aside'];

export const assetPageLink = (snapshot: Snapshot, asset: string): Content =>
  html`<a href=${viewOf('monitoring', { asset })} title=${asset}>${snapshot.name('asset', asset)}</a>`;

export const assetColumn = <R extends { asset: string }>(snapshot: Snapshot): Column<R> => ({
  title: 'Asset',
  value: (row) => snapshot.name('asset', row.asset),
  show: (row) => assetPageLink(snapshot, row.asset),
});

/** A gauge at 102.35 m with a limit at 102.4 m needs more than the usual three digits. */
const reading = (value: Figure | undefined, unit?: string | null): string =>
  value === null || value === undefined ? '–' : `${Number(value.toPrecision(6))} ${unit ?? ''}`.trim();

/** A silent sensor's last state holds, so it can be both silent and past a limit. It is never shown as within them. */
function states({ limit, closes, silent, value }: Sensor): [string, 'good' | 'warn' | 'bad' | 'plain'][] {
  const found: ReturnType<typeof states> = [];
  if (limit !== null) found.push(closes ? [`Past “${limit}”: road closed`, 'bad'] : [`Past “${limit}”`, 'warn']);
  if (silent) found.push(['Silent', 'bad']);
  return found.length ? found : [value === null ? ['No reading yet', 'plain'] : ['Within limits', 'good']];
}

const stateBadges = (sensor: Sensor): Content => states(sensor).map(([text, tone]) => html`${badge(text, tone)} `);

const concern = ({ closes, silent, limit }: Sensor) => 4 * Number(closes) + 2 * Number(silent) + Number(limit !== null);

/** Readings belong to no revision, so they are set beside a sensor's state only where that is live too. */
const isLive = (snapshot: Snapshot) => !snapshot.whatIf && !store.route.revision;

export function sensorTable(snapshot: Snapshot, sensors: Sensor[]): Content {
  const ranked = [...sensors].sort((a, b) => concern(b) - concern(a));
  const draw = (latest: LatestReading[] | undefined) => {
    const bySensor = new Map(latest?.map((each) => [each.sensor, each]));
    const value = (row: Sensor) => bySensor.get(row.sensor)?.value ?? row.value;
    const time = (row: Sensor) => bySensor.get(row.sensor)?.time ?? row.at;
    return table('sensors', ranked, [
      { title: 'Sensor', value: (row) => snapshot.name('sensor', row.sensor) },
      assetColumn(snapshot),
      { title: 'State', value: (row) => states(row).map(([text]) => text), show: stateBadges },
      {
        title: latest ? 'Latest reading' : 'Reading that set its state',
        numeric: true,
        value,
        show: (row) => reading(value(row), row.unit),
      },
      { title: 'At', value: time, show: (row) => [time(row)].map((at) => (at ? recent(at) : '–')) },
    ]);
  };
  return isLive(snapshot)
    ? live<LatestReading[]>('/readings/latest', {}, (latest) => draw(loaded(latest)))
    : draw(undefined);
}

const levelOf = ({ above, below }: SensorLimit) => above ?? below ?? 0;

const limitName = (limit: SensorLimit, unit: string | null) =>
  `${limit.id}: ${typeof limit.above === 'number' ? 'above' : 'below'} ${reading(levelOf(limit), unit)}${limit.closes ? ', closes the road' : ''}`;

/** Each point is the mean of a stretch of time. The band keeps its extremes, so that a brief peak past a limit shows. */
export function readingsPlot({ unit, points }: ReadingSeries, limits: SensorLimit[]): Plot {
  const curve = (field: 'value' | 'min' | 'max') =>
    points.map((point) => ({
      value: [Date.parse(point.time), point[field]],
      tip: [
        reading(point.value, unit),
        moment(point.time),
        ...(point.count > 1 ? [`Mean of ${point.count}, from ${reading(point.min)} to ${reading(point.max)}`] : []),
      ],
    }));
  const means = curve('value');
  const ends = [means[0], means.at(-1)].map((point) => point?.value[0] ?? 0);
  return {
    x: { time: true },
    y: { title: unit ?? 'Reading', fitted: true, format: reading },
    series: [
      line('Reading', means, 'accent', { symbolSize: points.length > 60 ? 2 : 5 }),
      ...(points.some((point) => point.count > 1) ? [band('Least to greatest', curve('min'), curve('max'))] : []),
      ...[...limits]
        .sort((a, b) => levelOf(a) - levelOf(b))
        .map((limit, position) =>
          line(
            limitName(limit, unit),
            ends.map((time) => ({ value: [time, levelOf(limit)] })),
            limit.closes ? 'bad' : (LIMIT_TONES[position % LIMIT_TONES.length] ?? 'second'),
            { ...DASHED, silent: true, ...(points.length === 1 && { symbol: 'rect', symbolSize: [40, 2] }) },
          ),
        ),
    ],
  };
}

export function readingsCard(snapshot: Snapshot, sensor: Sensor): Content {
  const limits = byId(snapshot.study.sensors, sensor.sensor)?.limits ?? [];
  const days = Number(SPANS.find(([span]) => span === store.route.days)?.[0]);
  // Rounded to the hour, so that a redraw asks for the same thing.
  const from = days
    ? new Date(3_600_000 * Math.floor((Date.now() - days * DAY_MS) / 3_600_000)).toISOString()
    : undefined;
  const draw = (series: ReadingSeries): Content => {
    const last = series.points.at(-1);
    if (!last) {
      return empty(
        `No readings${days ? ' in this time' : ' have come'}. ${limits.length ? `Its limits are ${limits.map((limit) => limitName(limit, sensor.unit)).join('; ')}.` : ''}`,
      );
    }
    return html`${chart('The readings against their limits', readingsPlot(series, limits))}
      <p class="note">${count(series.count, 'reading')}, up to ${moment(last.time)}</p>`;
  };
  return card(
    snapshot.name('sensor', sensor.sensor),
    live<ReadingSeries>('/readings', { sensor: sensor.sensor, from }, (series) => whenLoaded(series, draw)),
    {
      span: 12,
      note: html`${stateBadges(sensor)}
      ${isLive(snapshot) ? nothing : 'The readings are live, and not of what is on screen.'}`,
      tools: [chooser('Readings of', 'days', SPANS), editButton(snapshot, 'sensors', sensor.sensor)],
    },
  );
}
