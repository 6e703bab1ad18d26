import { afterEach, expect, test } from 'vitest';
import type { Row } from '../app/api/tables';
import { shadingOf, type Shading } from '../app/map/shading';
import { store } from '../app/state/store';
import { takingTraffic, trafficCautions } from '../app/state/traffic';
import { measureTable } from '../app/views/decisions';
import { settled, snapshotOf } from './gateway';
import { show, texts } from './page';

const town = (traffic: Partial<Row<'traffic'>>) =>
  snapshotOf({ network: { links: [{ id: 'a' }] }, assets: [{ id: 'span', links: ['a'] }] }, { traffic: [traffic] });

afterEach(() => {
  store.route = {};
});

test('the map shows the vehicles of a whole day, in both directions', async () => {
  store.route = { colour: 'flow' };
  const snapshot = await town({ basis: 'equilibrium', periodsPerDay: 10 });
  const linkFlows = [{ link: 'a', flow: 100, reverseFlow: 20 }];
  expect(((await settled({ linkFlows }, () => shadingOf(snapshot))) as Shading).link.get('a')).toBe(1200);
});

test('a link has the basis of the price that it shows', async () => {
  store.route = { colour: 'disruption' };
  const snapshot = await town({ basis: 'equilibrium' });
  const assetRisk = [
    { asset: 'span', dailyDisruption: 900, basis: 'estimated' },
    { asset: 'link:a', dailyDisruption: 500, basis: 'equilibrium' },
  ];
  const { link, bases } = (await settled({ assetRisk }, () => shadingOf(snapshot))) as Shading;
  expect([link.get('a'), bases?.link.get('a')]).toEqual([900, 'Estimated price']);
});

test('an overloaded link is listed first however little it gains, and a link that loses traffic is not', () => {
  const changes = Object.entries({ closed: -900, main: 800, side: 80, trickle: 79, jammed: 5 }).map(
    ([link, addedFlow]) => ({ link, addedFlow, volumeCapacityRatio: null, overloaded: link === 'jammed' }),
  );
  expect(takingTraffic(changes).map(({ link }) => link)).toEqual(['jammed', 'main', 'side']);
});

test('generated demand and estimated prices are both said', async () => {
  expect(trafficCautions(await town({ basis: 'generated', estimatedClosures: 3 })).join()).toMatch(
    /Demand is generated.*3 closures is estimated/,
  );
  expect(trafficCautions(await town({ basis: 'routes', estimatedClosures: 0 }))).toEqual([]);
});

test('prices are out of date once the study has moved on, unless a past revision was chosen', async () => {
  store.snapshot = await town({});
  store.status = { revision: 1 } as typeof store.status;
  expect(store.outdated).toBe(false);
  store.status = { revision: 2 } as typeof store.status;
  expect(store.outdated).toBe(true);
  store.route = { revision: '1' };
  expect(store.outdated).toBe(false);
});

test('a measure’s row adds up', async () => {
  const row = { measure: 'wall', benefit: 700, travelBenefit: 0, coBenefit: 60, annualCost: 10, netBenefit: 750 };
  await show(measureTable(await town({}), [row as Row<'measures'>], []));
  expect(texts('th').slice(2, 6)).toEqual(['Risk removed', 'Co-benefit', 'Cost', 'Net benefit']);
  expect(texts('td').slice(2, 6)).toEqual(['$700', '$60', '$10', '$750']);
});

test('the map takes the flows of a newer revision as soon as they are known, and names it', async () => {
  store.route = { colour: 'flow' };
  const snapshot = (store.snapshot = await town({ basis: 'equilibrium', periodsPerDay: 10 }));
  const today = { revision: 2, periodsPerDay: 10 };
  Object.assign(store, { status: { revision: 2 }, today });
  const answers = {
    '/traffic': { ...today, linkFlows: [{ link: 'a', flow: 7 }] },
    linkFlows: [{ link: 'a', flow: 1 }],
  };
  const { link, title } = (await settled(answers, () => shadingOf(snapshot))) as Shading;
  expect([link.get('a'), title, store.trafficOvertaken]).toEqual([70, 'Traffic, revision 2', false]);
  store.route = { colour: 'flow', revision: '1' };
  expect(((await settled(answers, () => shadingOf(snapshot))) as Shading).link.get('a')).toBe(10);
});
