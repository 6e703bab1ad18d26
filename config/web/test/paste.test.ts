import { expect, test } from 'vitest';
import { Drafts } from '../app/edit/drafts';
import { property } from '../app/edit/lists';
import { cellsOf, readPaste, type PasteOptions } from '../app/edit/paste';
import { snapshotOf } from './gateway';

const COLUMNS = [
  property('name', 'Name'),
  property('damage.cost', 'Repair cost', 'uncertain'),
  property('occupants', 'People present', 'uncertain'),
  property('at', 'Date', 'date'),
];

const read = (text: string, options: PasteOptions = { cursor: 1 }) =>
  readPaste(text, COLUMNS, { currency: ['EUR', '€'], ...options });
const texts = (text: string, options?: PasteOptions) => read(text, options).cells.map((cell) => cell.text);

test('cells may be quoted, empty, or have quotes of their own', () => {
  expect(cellsOf('\ufeffa\t"b\tc"\r\n"d\r\n""e"""\t\t12" pipe\r\n"Old" Mill\t""\r\n\t\r\n')).toEqual([
    ['a', 'b\tc'],
    ['d\n"e"', '', '12" pipe'],
    ['"Old" Mill', ''],
  ]);
  expect(cellsOf('')).toEqual([]);
});

test('any cells come back as a spreadsheet would copy them', () => {
  let seed = 1;
  const below = (limit: number) => (seed = (seed * 48271) % 2147483647) % limit;
  const some = <T>(make: () => T) => Array.from({ length: 1 + below(4) }, make);
  for (let round = 0; round < 300; round++) {
    const rows = some(() => some(() => `${['a', '"'][below(2)]}${some(() => 'b"\t\n ,'[below(6)]).join('')}z`));
    const quoted = (cell: string) => (/["\t\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
    expect(cellsOf(rows.map((row) => `${row.map(quoted).join('\t')}\r\n`).join(''))).toEqual(rows);
  }
});

test.each([
  ['1,200,000', '1,200,000'],
  ['1.200.000,5', '1,200,000.5'],
  ['1\u202f200,5', '1,200.5'],
  ['1’200.5', '1,200.5'],
  ['0,125', '0.125'],
  ['1234,567', '1,234.567'],
  ['6,3E-06', '6.3e-6'],
  ['7,5 %', '7.5%'],
  ['1.200,00 €', '1,200'],
  ['2,5 ± 30%', '2.5 ± 30%'],
])('%s can mean only %s', (pasted, typed) => {
  expect(read(pasted)).toEqual({ cells: [expect.objectContaining({ text: typed })], faults: [] });
});

test.each(['1,20,000', '1.2.3', '1 20', '$5', '5k', '(5)', '#N/A', '1e999', '-'])('%s is refused', (pasted) => {
  expect(read(pasted).faults).toEqual([expect.stringContaining(`Row 1, Repair cost: “${pasted}”. Write a number`)]);
});

test('1,200 is read as the other numbers show, and else is asked about', () => {
  expect(texts('1,200\t0.5')).toEqual(['1,200', '0.5']);
  expect(texts('1,200\t0,5')).toEqual(['1.2', '0.5']);
  expect(read('1,200\t7').ambiguous).toBe('1,200');
  expect(read('1.200\t0.5\n0,5').ambiguous).toBe('1.200');
  expect(texts('1.200', { cursor: 1, mark: ',' })).toEqual(['1,200']);
});

test('a header row names columns by label or key, in any order and below a title', () => {
  const { cells, faults } = read("Costs\n\nREPAIR COST (EUR)\tid\tname\toccupants\n5\ta\t'=Mill\t\n\n", {});
  expect(faults).toEqual([]);
  expect(cells.map(({ row, id, text }) => [row, id, text])).toEqual([
    [4, 'a', '5'],
    [4, 'a', '=Mill'],
    [4, 'a', ''],
  ]);
});

test.each([
  ['id\tRepair cots\na\t5', 'no column “Repair cots”'],
  ['id\tname\tName\na\tb\tc', 'there twice'],
  ['id\tname\na\tb\na\tc', 'Row 3 has the id a again'],
  ['id\tname\n\tb', 'Row 2 has no id'],
  ['id\tname\na\tb\tc', 'no heading'],
  ['id\tdate\na\t01/02/2027', 'year first'],
  ['Repair cost\n5', 'must be Id'],
  ['1\t2\t2027-01-01\t4', 'wider'],
])('%j is refused', (pasted, fault) => {
  expect(read(pasted).faults).toEqual([expect.stringContaining(fault)]);
});

const cost = { dist: 'lognormal', mean: 100, cov: 0.5 };
const ITEMS = ['a', 'b'].map((id) => ({ id, own: { id }, resolved: { damage: { cost }, occupants: 3 } }));

test('a paste sends only what differs, and keeps the shape of a distribution', async () => {
  const [snapshot, drafts] = [await snapshotOf({}), new Drafts('assets')];
  expect(drafts.paste(snapshot, read('100\t3\n200\t').cells, ITEMS)).toEqual([]);
  expect(drafts.propose(snapshot)?.body).toEqual({ assets: [{ id: 'b', damage: { cost: { ...cost, mean: 200 } } }] });
});

test('an unknown id, or a block longer than the table, drafts nothing', async () => {
  const [snapshot, drafts] = [await snapshotOf({}), new Drafts('assets')];
  expect(drafts.paste(snapshot, read('id\tname\na\tMill\nc\tShed').cells, ITEMS)).toEqual([
    'Row 3: no asset has the id c.',
  ]);
  expect(drafts.paste(snapshot, read('1\n2\n3').cells, ITEMS)).toEqual([expect.stringContaining('more rows')]);
  expect(drafts.size).toBe(0);
});
