import { expect, test, vi } from 'vitest';
import type { Inputs } from '../app/api/messages';
import { wholeOf } from '../app/map/selection';
import { Snapshot } from '../app/state/snapshot';
import { AT, inputs, snapshotOf, stubGateway, summary, whatIf } from './gateway';

const link = (id: string, name?: string) => ({ id, name });

test.each<[string, Inputs, string[], number]>([
  ['closes a link', inputs({}, { links: null, closedLinks: ['old'] }), ['old'], 0],
  ['adds an asset', inputs({ assets: [{ id: 'depot' }] }, { links: null }), ['old'], 1],
  ['alters the network', inputs({}, { network: 'other', links: [link('new')] }), ['new'], 1],
])('a what-if that %s fetches only the links and geometry that differ', async (_, answer, links, fetches) => {
  const base = await snapshotOf({ network: { links: [link('old')] } });
  await vi.waitFor(() => expect(base.geometry).toBeDefined());
  const calls = stubGateway(({ path }) => ({ '/results': summary(), '/inputs': answer })[path]);
  const tried = await Snapshot.load('town', 1, whatIf('w'), base);
  await tried.prefetchReadsOf(base);
  expect(calls.find(({ path }) => path === '/inputs')?.query).toEqual({ whatIf: 'w', knownNetwork: 'digest' });
  expect([...tried.links.keys()]).toEqual(links);
  expect(tried.geometry).toBeDefined();
  expect(calls.filter(({ path }) => path === '/drawing')).toHaveLength(fetches);
});

test('a new revision takes only the chunks that moved, and keeps its rows if none did', async () => {
  const chunk = (key: string, link?: string) => ({ key, columns: link ? { link: [link] } : null });
  let snapshot = await snapshotOf({});
  const rowsAfter = async (...chunks: object[]) => {
    const answers = { '/results': summary(), '/inputs': inputs({}), '/columns/links': chunks };
    const calls = stubGateway(({ path }) => answers[path as keyof typeof answers]);
    snapshot = await Snapshot.load('town', 1, undefined, snapshot);
    await vi.waitFor(() => expect(snapshot.columns('links', ['link'])).toBeDefined());
    return { rows: snapshot.columns('links', ['link']), known: calls.at(-1)?.query.known };
  };
  const first = await rowsAfter(chunk('1', 'a'), chunk('2', 'b'));
  const second = await rowsAfter(chunk('1'), chunk('2'));
  expect(second.known).toBe('1.2');
  expect(second.rows).toBe(first.rows);
  expect((await rowsAfter(chunk('3', 'c'), chunk('2'))).rows).toEqual([{ link: 'c' }, { link: 'b' }]);
});

test('every link of a structure leads to its asset', async () => {
  const snapshot = await snapshotOf(
    {
      network: { links: [link('a'), link('b', 'Viaduct'), link('c', 'Viaduct'), link('d', 'Quay'), link('e', 'Quay')] },
    },
    {},
    { assetLinks: { 'link:a': ['a', 'b', 'c'], listed: ['e'] } },
  );
  expect(['a', 'c', 'd', 'e'].map((id) => wholeOf(snapshot, { kind: 'link', id }).id)).toEqual([
    'link:a',
    'link:a',
    'd',
    'listed',
  ]);
  expect([snapshot.name('asset', 'link:a'), snapshot.name('link', 'b'), snapshot.name('asset', 'link:d')]).toEqual([
    'Viaduct',
    'Viaduct (b)',
    'Quay (d)',
  ]);
});

test('a road closure holds from its start until just before its end', async () => {
  const snapshot = await snapshotOf(
    {
      roadClosures: [
        { id: 1, links: [7], validFrom: AT },
        { id: 2, links: ['over'], validUntil: AT },
        { id: 3, links: ['later'], validFrom: '2031-01-01T00:00:00Z' },
      ],
    },
    {},
    { closedLinks: ['shut'] },
  );
  expect([...snapshot.closedLinks]).toEqual(['shut', '7']);
});
