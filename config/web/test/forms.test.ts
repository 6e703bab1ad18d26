import { beforeEach, expect, test } from 'vitest';
import { Entries, freshId } from '../app/actions/form';
import { editMeasure } from '../app/actions/measure';
import { switchLink } from '../app/actions/network';
import { editThreat } from '../app/actions/threat';
import { store } from '../app/state/store';
import { snapshotOf } from './gateway';
import { submit, texts } from './page';

beforeEach(() => {
  document.body.replaceChildren();
  store.route = { study: 'town' };
});

test.each([undefined, 'fire'])('the threat %s cannot be saved without a frequency', async (id) => {
  editThreat(await snapshotOf({ threats: [{ id: 'fire' }] }), id);
  expect(await submit({ name: 'Fire' })).toBeUndefined();
  expect(texts('#about-frequency .fault')).toEqual([expect.stringContaining('Say how often')]);
  expect(await submit({ frequency: '1' })).toMatchObject({ threats: [{ frequency: 1 }] });
});

test('only the edited fields of a threat are sent', async () => {
  editThreat(await snapshotOf({ threats: [{ id: 'raid', frequency: 0.1, intent: { people: {} } }] }), 'raid');
  expect(await submit({ adaptive: '1' })).toEqual({ threats: [{ id: 'raid', adaptive: 1 }] });
});

test('a response has a daily cost, and not the costs that were typed before its kind was chosen', async () => {
  editMeasure(await snapshotOf({}));
  expect(
    await submit({
      name: 'Patrol',
      'cost.capital': '9',
      kind: 'response',
      'cost.daily': '1,500',
      'reduces-0-by': '20',
    }),
  ).toEqual({
    measures: [{ id: 'patrol', name: 'Patrol', cost: { daily: 1500 }, reduces: [{ by: 0.2 }] }],
  });
});

test('closing a link asks until when, and never overwrites an earlier closure', async () => {
  const roadClosures = [{ id: 'closure-a', links: ['a'], validUntil: '2020-01-01T00:00:00Z' }];
  const snapshot = await snapshotOf({ network: { links: [{ id: 'a' }] }, roadClosures });
  switchLink(snapshot, 'a');
  expect(await submit({})).toBeUndefined();
  expect(texts('#about-until .fault')).toEqual(['Say when it is expected to reopen.']);
  expect(await submit({ until: '2020-06-01T08:00' })).toBeUndefined();
  expect(texts('#about-until .fault')).toEqual(['Must be in the future.']);
  expect(await submit({ until: '2999-06-01T08:00' })).toEqual({
    roadClosures: [{ id: 'closure-a-2', links: ['a'], validUntil: new Date(2999, 5, 1, 8).toISOString() }],
  });

  document.body.replaceChildren();
  switchLink(snapshot, 'a');
  expect(await submit({ until: '2999-06-01T08:00', lasts: 'always' })).toEqual({
    roadClosures: [{ id: 'closure-a-2', links: ['a'] }],
  });
});

test('reopening a link takes it out of the road closures', async () => {
  const roadClosures = [
    { id: 'one', links: ['a'] },
    { id: 'two', links: ['a', 'b'] },
  ];
  switchLink(await snapshotOf({ network: { links: [{ id: 'a' }] }, roadClosures }), 'a');
  expect(await submit({})).toEqual({
    roadClosures: [
      { id: 'one', remove: true },
      { id: 'two', links: ['b'] },
    ],
  });
});

test('a link that a sensor has closed cannot be reopened', async () => {
  const roadClosures = [{ id: 'sensors:limits', links: ['a'] }];
  switchLink(await snapshotOf({ network: { links: [{ id: 'a' }] }, roadClosures }), 'a');
  expect(await submit({})).toBeUndefined();
  expect(texts('#about-link .fault')).toEqual([expect.stringContaining('A sensor past its limit')]);
});

test('a fault goes to the field that its pointer is under, or else to the form', () => {
  const entries = new Entries({});
  const fault = (pointer: string) => ({ file: null, line: null, field: 'x', pointer, message: 'is wrong' });
  entries.assignFaults([fault('/cost/mean'), fault('/costly')], [{ name: 'cost', label: 'Cost', pointer: '/cost' }]);
  expect(Object.fromEntries(entries.faults)).toEqual({ cost: ['Is wrong.'], '': ['x: is wrong'] });
});

test('a new id never overwrites an item', () => {
  expect(freshId('Pont d’Évry', [{ id: 'pont-d-evry' }])).toBe('pont-d-evry-2');
  expect(freshId('橋')).toBe('item');
});
