import { expect, test, vi } from 'vitest';
import type { Row } from '../app/api/tables';
import { refreshPolled } from '../app/state/polled';
import { store } from '../app/state/store';
import { live } from '../app/ui/live';
import { whenLoaded } from '../app/ui/parts';
import { inspectionsOf, targetMissed } from '../app/views/asset';
import { bySoonestMiss, monitoring } from '../app/views/monitoring';
import { readingsPlot, sensorTable } from '../app/views/sensors';
import { AT, problem, settled, snapshotOf, stubGateway } from './gateway';
import { show, texts } from './page';

test('a target that is missed now comes before one missed later, and never comes last', async () => {
  const snapshot = await snapshotOf({});
  const rows = [null, 12, 0].map((targetMissedIn) => ({ targetMissedIn }) as Row<'condition'>);
  expect(bySoonestMiss(rows).map((row) => targetMissed(snapshot, row.targetMissedIn))).toEqual([
    'Now',
    'By 2042',
    'Not in the outlook',
  ]);
});

test('an inspection of any link of a structure is on its page, latest first', async () => {
  const observations = [
    { id: 'first', asset: 'link:a', at: '2010-01-01' },
    { id: 'second', asset: 'link:b', at: '2020-01-01' },
    { id: 'elsewhere', asset: 'link:c', at: '2021-01-01' },
    { id: 'proof' },
  ];
  const snapshot = await snapshotOf({ observations }, {}, { assetLinks: { 'link:a': ['a', 'b'] } });
  expect(inspectionsOf(snapshot, 'link:a').map(({ id }) => id)).toEqual(['second', 'first']);
});

test('a brief peak shows beside the mean, against a limit of 0 too', () => {
  const points = [{ time: AT, value: 2, min: 1, max: 9, count: 50 }];
  const limits = [
    { id: 'shut', above: 102.35, closes: true },
    { id: 'ice', below: 0 },
  ];
  const { series } = readingsPlot({ unit: 'm', count: 50, points }, limits);
  expect(series.map(({ name, data }) => [name, (data as { value: number[] }[])[0]?.value[1]])).toEqual([
    ['Reading', 2],
    ['Least to greatest', 9],
    ['ice: below 0 m', 0],
    ['shut: above 102.35 m, closes the road', 102.35],
  ]);
});

test('a silent sensor is never shown as within its limits, and the latest reading replaces the stored one', async () => {
  const snapshot = await snapshotOf({});
  stubGateway(() => [{ sensor: 'calm', time: AT, value: 2.6 }]);
  const calm = { sensor: 'calm', asset: 'a', limit: null, closes: false, silent: false, value: 1, unit: 'm', at: AT };
  await show(sensorTable(snapshot, [calm, { ...calm, sensor: 'dead', silent: true }]));
  await vi.waitFor(() => expect(texts('td.numeric')).toEqual(['1 m', '2.6 m']));
  expect(texts('.badge')).toEqual(['▲Silent', '✓Within limits']);
});

test('a sensor that cannot be found silent is not counted as heard', async () => {
  const snapshot = await snapshotOf({ sensors: [{ id: 'a', silentMinutes: 60 }, { id: 'b' }] });
  const sensors = ['a', 'b'].map((sensor) => ({ sensor, asset: 'x', limit: null, silent: false, value: null }));
  await show(await settled({ sensors }, () => monitoring(snapshot)));
  expect(texts('[aria-label=Silent] .value')).toEqual(['0 of 1 sensor']);
  expect(texts('[aria-label=Silent] .note')[0]).toMatch(/^1 more/);
});

test('live readings give way to a failure, and are not asked for once they leave the page', async () => {
  // Earlier tests' reads leave the page.
  store.redraw();
  refreshPolled();
  vi.useFakeTimers();
  const answers = ['2.5', problem(503, { detail: 'The database is down.' })];
  const calls = stubGateway(() => answers.shift());
  await show(live<string>('/readings', {}, (answer) => whenLoaded(answer, (value) => value)));
  await vi.waitFor(() => expect(texts('sp-live')).toEqual(['2.5']));
  await vi.advanceTimersByTimeAsync(5000);
  await vi.waitFor(() => expect(texts('sp-live')).toEqual(['The database is down.']));
  await show('');
  store.redraw();
  await vi.advanceTimersByTimeAsync(20_000);
  expect(calls).toHaveLength(2);
  vi.useRealTimers();
});

test('the events that a sensor’s limit adds belong to their threat', async () => {
  const snapshot = await snapshotOf({
    threats: [{ id: 'flood', name: 'Flood' }],
    capRules: [{ id: 'warning', threat: 'flood' }],
  });
  expect(['flood@x2.5', 'flood@warning@x10', 'flood@warning'].map((id) => snapshot.name('threat', id))).toEqual([
    'Flood (sensor limit)',
    'Flood (sensor limit)',
    'Flood (agency alert)',
  ]);
});
