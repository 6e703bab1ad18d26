import { beforeEach, expect, test } from 'vitest';
import { addItem, editItem } from '../app/actions/items';
import { crossesItself } from '../app/actions/reach';
import { editThreat } from '../app/actions/threat';
import { particularProperties } from '../app/edit/assets';
import { LISTS, property, SETTINGS } from '../app/edit/lists';
import { at, keyOf, patchOf, valueIn, type Json, type Property } from '../app/edit/property';
import { store } from '../app/state/store';
import schema from '../study.json';
import { snapshotOf, stubGateway } from './gateway';
import { press, rendered, submit, texts } from './page';

beforeEach(() => {
  document.body.replaceChildren();
  store.route = { study: 'town' };
});

const cost = { dist: 'gumbel', mean: 100, sd: 10 };

test.each([
  ['200', { dist: 'gumbel', mean: 200, sd: 20 }],
  ['200 ± 30%', { dist: 'gumbel', mean: 200, cov: 0.3 }],
  ['200 +/- 5', { dist: 'gumbel', mean: 200, sd: 5 }],
  ['200 ± 0', 200],
  ['1,000 to 3,000', { dist: 'uniform', min: 1000, max: 3000 }],
  [' ', null],
])('%s typed over a distribution', (typed, value) => {
  expect(valueIn(typed, property('cost', 'Cost', 'uncertain'), cost)).toEqual(value);
});

test('a location goes with its last coordinate', () => {
  const edits = ['lon', 'lat'].map((key): [string[], null] => [['location', key], null]);
  expect(patchOf({ location: { lon: 1, lat: 2 } }, edits)).toEqual({ location: null });
});

test('every property is a key of the study format, with its default', async () => {
  const snapshot = await snapshotOf({
    threats: [{ id: 'flood', maps: [{ returnPeriod: 10 }] }],
    structures: [{ id: 'deck', members: [] }],
  });
  const resolved = (node: unknown): Json => {
    const reference = (at(node, ['$ref']) ?? at(node, ['anyOf', '0', '$ref'])) as string | undefined;
    return (reference ? at(schema, reference.split('/').slice(1)) : node) as Json;
  };
  const check = (item: unknown, each: Property) => {
    const step = (node: unknown, key: string) =>
      at(resolved(node), ['properties', key]) ?? at(resolved(node), ['additionalProperties']);
    const key = each.path.reduce(step, item);
    expect(key, keyOf(each)).toBeTruthy();
    if (!['susceptibility', 'protection'].includes(each.path[0] ?? ''))
      expect(at(key, ['default']), keyOf(each)).toBe(each.fallback);
  };
  for (const [name, list] of Object.entries(LISTS)) {
    const item = name === 'links' ? schema.$defs.Link : at(schema, ['properties', name, 'items']);
    list.properties(snapshot).forEach((each) => check(item, each));
  }
  particularProperties(snapshot, { id: '', own: {} }).forEach((each) => check(schema.$defs.Asset, each));
  SETTINGS.forEach((each) => check(schema.$defs.Settings, each));
});

test("an asset's form shows what it inherits and what is a placeholder, and sends only what changed", async () => {
  const type = { id: 'bridge', occupants: 4, damage: { cost } };
  const snapshot = await snapshotOf({ assetTypes: [type] });
  const own = { id: 'link:b', occupants: 9 };
  stubGateway(() => ({
    items: [{ id: 'link:a', own, resolved: { ...type, ...own, type: 'bridge' } }],
    marks: { 'damage.cost': { basis: 'placeholder', note: 'Made up' } },
  }));
  await editItem(snapshot, 'assets', 'link:a');
  await new Promise((done) => setTimeout(done));
  store.redraw();
  await rendered();
  expect(texts('[id="about-damage.cost"]')[0]).toMatch(/Placeholder.*Uncertain: gumbel, ± 10. From the type bridge/);
  expect(await submit({})).toBeUndefined();
  expect(await submit({ occupants: '', 'damage.closedDays': '3' })).toEqual({
    assets: [{ id: 'link:b', occupants: null, damage: { closedDays: 3 } }],
  });
});

test("a measure's change is sent whole, with all that the form does not show", async () => {
  const change = {
    assetTypes: [{ id: 'bridge', occupants: 1, byLevel: { big: { damage: { cost: null } } } }],
    settings: { seed: 2 },
  };
  const measure = { id: 'wall', change };
  await editItem(await snapshotOf({ assetTypes: [{ id: 'bridge' }], measures: [measure] }), 'measures', 'wall');
  const type = { id: 'bridge', byLevel: change.assetTypes[0]?.byLevel, damage: { cost: 5 } };
  expect(await submit({ 'change-occupants': '', 'change-damage.cost': '5' })).toEqual({
    measures: [{ id: 'wall', change: { ...change, assetTypes: [type] } }],
  });
});

test('editing one reduction keeps the others', async () => {
  const measure = { id: 'wall', reduces: [{ by: { dist: 'uniform', min: 0.1, max: 0.3 }, level: 'big' }, { by: 0.5 }] };
  await editItem(await snapshotOf({ measures: [measure] }), 'measures', 'wall');
  expect(await submit({ 'reduces-1-by': '60' })).toEqual({
    measures: [{ id: 'wall', reduces: [measure.reduces[0], { by: 0.6 }] }],
  });
});

test("a sensor's limits are changed and removed by name", async () => {
  const limits = ['low', 'mid', 'high'].map((id, above) => ({ id, above }));
  await editItem(await snapshotOf({ sensors: [{ id: 'gauge', limits }] }), 'sensors', 'gauge');
  await rendered();
  await press('Remove limit low');
  expect(await submit({ 'limits-2-closes': 'yes' })).toEqual({
    sensors: [
      {
        id: 'gauge',
        limits: [
          { id: 'high', closes: true },
          { id: 'low', remove: true },
        ],
      },
    ],
  });
});

test('a new item never takes the id of another', async () => {
  addItem(await snapshotOf({ assetTypes: [{ id: 'bridge' }] }), 'assetTypes');
  expect(await submit({ name: 'Bridge', id: 'bridge' })).toBeUndefined();
  expect(await submit({ id: '' })).toEqual({ assetTypes: [{ id: 'bridge-2', name: 'Bridge' }] });
});

test("a threat's area is sent only if it was changed, and may not cross itself", async () => {
  const ring = [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 0],
  ];
  const snapshot = await snapshotOf({
    threats: [{ id: 'flood', frequency: 1, appliesTo: { area: { type: 'Polygon', coordinates: [ring] } } }],
  });
  editThreat(snapshot, 'flood');
  expect(await submit({ corners: '0 0\n1 1\n1 0\n0 1' })).toBeUndefined();
  expect(await submit({ corners: '0, 0\n1, 0\n1, 1', frequency: '2' })).toEqual({
    threats: [{ id: 'flood', frequency: 2 }],
  });
  expect(
    crossesItself([
      [0, 0],
      [2, 0],
      [1, 1],
      [2, 2],
      [0, 2],
    ]),
  ).toBe(false);
});
