import { expect, test } from 'vitest';
import { changeAt } from '../app/actions/input';

const study = { measures: [{ id: 7, reduces: [{ by: 0.1 }, { by: 0.2, loss: 'cost' }] }] };

test.each<[string, object]>([
  ['settings.valueOfTime', { settings: { valueOfTime: 5 } }],
  ['assets[link:a.1].damage.cost', { assets: [{ id: 'link:a.1', damage: { cost: 5 } }] }],
  [
    'assetTypes[road].susceptibility[flood.river]',
    { assetTypes: [{ id: 'road', susceptibility: { 'flood.river': 5 } }] },
  ],
  ['measures[7].reduces[1].by', { measures: [{ id: '7', reduces: [{ by: 0.1 }, { by: 5, loss: 'cost' }] }] }],
])('a change sets %s and nothing else', (path, change) => {
  expect(changeAt(study, path, 5)).toEqual(change);
});
