/** Reads cells that were copied from a spreadsheet. */

import { attempt, exact, isNumeric, keyOf, Refusal, SPREAD, valueIn, type Property } from './property';

export const MOST_CELLS = 500_000;

export type DecimalMark = '.' | ',';

/** A quoted cell ends at a tab or a line's end. Any other quote is part of the text, as in 12" pipe. */
function quotedEnd(text: string, start: number): number {
  if (text[start] !== '"') return -1;
  let quote = text.indexOf('"', start + 1);
  while (quote > 0 && text[quote + 1] === '"') quote = text.indexOf('"', quote + 2);
  return quote > 0 && '\t\n'.includes(text.charAt(quote + 1)) ? quote : -1;
}

/** Rows of tab-separated cells. A cell with a tab, a line break or a quote in it is in quotes. */
export function cellsOf(pasted: string): string[][] {
  const text = pasted.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
  const rows: string[][] = [];
  const separator = /[\t\n]|$/g;
  for (let start = 0, row: string[] = []; start <= text.length; start = separator.lastIndex + 1) {
    const quote = quotedEnd(text, start);
    separator.lastIndex = Math.max(start, quote);
    const end = separator.exec(text)?.index ?? text.length;
    row.push((quote < 0 ? text.slice(start, end) : text.slice(start + 1, quote).replaceAll('""', '"')).trim());
    separator.lastIndex = end;
    if (text[end] !== '\t') {
      rows.push(row);
      row = [];
    }
  }
  while (rows.at(-1)?.every((cell) => !cell)) rows.pop();
  return rows;
}

const NUMBERS: Record<DecimalMark, RegExp> = {
  '.': /^([-+]?(?:[1-9]\d{0,2}([, '])\d{3}(?:\2\d{3})*|\d+|(?=\.\d)))(?:\.(\d*))?(e[-+]?\d+)? ?(%?)$/i,
  ',': /^([-+]?(?:[1-9]\d{0,2}([. '])\d{3}(?:\2\d{3})*|\d+|(?=,\d)))(?:,(\d*))?(e[-+]?\d+)? ?(%?)$/i,
};

/** The number as a form would take it, if the text is one under that decimal mark. */
function numberUnder(mark: DecimalMark, text: string): string | undefined {
  const [all, whole = '', , decimals = '', power = '', percent] = NUMBERS[mark].exec(text) ?? [];
  const value = Number(`${whole.replace(/[,. ']/g, '')}.${decimals}0${power}`);
  return all && Number.isFinite(value) ? `${exact(value)}${percent}` : undefined;
}

/** The numbers in a cell and the words between them, without the study's own currency. */
function partsOf(cell: string, currency: string[]): string[] {
  const plain = cell.replace(/\s/g, ' ').replaceAll('’', "'").replaceAll('−', '-');
  return plain.split(SPREAD).map((part) => currency.reduce((rest, sign) => rest.replace(sign, ''), part).trim());
}

/** A cell of the paste. Its row counts from 1, as the user sees it. */
export interface Pasted {
  row: number;
  /** With a header row, the id in its row. Without, the item is found by position. */
  id?: string;
  property: Property;
  text: string;
}

export interface Paste {
  cells: Pasted[];
  faults: string[];
  /** A number such as 1,200, when nothing else in the paste shows which mark is the decimal one. */
  ambiguous?: string;
}

/** Headings match whatever their case and punctuation, and with or without a unit in brackets. */
const plain = (heading: string): string => heading.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

function columnOf(heading: string, properties: Property[], currency: string[]): Property | undefined {
  const sought = plain(currency.reduce((rest, sign) => rest.replace(`(${sign})`, ''), heading));
  return (
    properties.find(({ label }) => plain(label) === sought) ?? properties.find((each) => plain(keyOf(each)) === sought)
  );
}

function byHeader(
  [header = [], ...rows]: string[][],
  first: number,
  properties: Property[],
  currency: string[],
): Paste {
  const idColumn = header.findIndex((heading) => plain(heading) === 'id');
  const columns = header.map((heading) => columnOf(heading, properties, currency));
  const faults = header.flatMap((heading, position) => {
    if (position === idColumn || !heading) return [];
    if (!columns[position]) return `This table has no column “${heading}”.`;
    return columns.indexOf(columns[position]) < position ? `The column “${heading}” is there twice.` : [];
  });
  const seen = new Set<string>();
  const cells = rows.flatMap((texts, position) => {
    const [row, id] = [first + position + 1, texts[idColumn] ?? ''];
    if (!texts.some(Boolean)) return [];
    if (!id || seen.has(id)) faults.push(`Row ${row} has ${id ? `the id ${id} again` : 'no id'}.`);
    if (texts.some((text, column) => text && !header[column])) faults.push(`Row ${row} has a cell with no heading.`);
    seen.add(id);
    return columns.flatMap((property, column) => (property ? [{ row, id, property, text: texts[column] ?? '' }] : []));
  });
  return { cells, faults };
}

function atCursor(rows: string[][], properties: Property[], cursor: number | undefined, currency: string[]): Paste {
  const refused = (fault: string) => ({ cells: [], faults: [fault] });
  const headings = rows[0]?.filter(Boolean) ?? [];
  if (rows.length > 1 && headings.length && headings.every((heading) => columnOf(heading, properties, currency)))
    return refused('The first row has headings, so one of them must be Id. Or copy the cells without it.');
  if (cursor === undefined) return refused('Select the cell to start from, or paste a header row with an Id column.');
  if (rows.some((row) => row.slice(properties.length - cursor).some(Boolean)))
    return refused('The paste is wider than the columns from this cell on.');
  const cells = rows.flatMap((texts, row) =>
    properties
      .slice(cursor, cursor + texts.length)
      .map((property, column) => ({ row: row + 1, property, text: texts[column] ?? '' })),
  );
  return { cells, faults: [] };
}

/** The mark that the paste's own numbers show, if they show one and not both. */
function evidentMark(numbers: string[]): DecimalMark | undefined {
  const only = (mark: DecimalMark, other: DecimalMark) =>
    numbers.some((text) => numberUnder(mark, text) && !numberUnder(other, text));
  const [point, comma] = [only('.', ','), only(',', '.')];
  return point === comma ? undefined : point ? '.' : ',';
}

export interface PasteOptions {
  /** The column of the selected cell. */
  cursor?: number;
  /** The study's currency, as a code and as a symbol. */
  currency?: string[];
  mark?: DecimalMark;
}

/** Each cell's text as it would be typed. A paste with any fault, or an ambiguous number, must not be used. */
export function readPaste(text: string, properties: Property[], { cursor, currency = [], mark }: PasteOptions): Paste {
  const rows = cellsOf(text);
  if (rows.reduce((sum, row) => sum + row.length, 0) > MOST_CELLS)
    return { cells: [], faults: [`A paste may have ${exact(MOST_CELLS)} cells. Upload a file instead.`] };
  const header = rows.slice(0, 10).findIndex((row) => row.some((heading) => plain(heading) === 'id'));
  const paste =
    header < 0
      ? atCursor(rows, properties, cursor, currency)
      : byHeader(rows.slice(header), header + 1, properties, currency);
  const numeric = paste.cells.filter(({ property }) => isNumeric(property));
  const decimal = mark ?? evidentMark(numeric.flatMap((cell) => partsOf(cell.text, currency)));
  const read = (part: string) => {
    const [point, comma] = [numberUnder('.', part), numberUnder(',', part)];
    if (!point || !comma || point === comma) return point ?? comma ?? part;
    if (!decimal) paste.ambiguous ??= part;
    return decimal === ',' ? comma : point;
  };
  for (const cell of paste.cells) {
    const given = cell.text;
    // An export guards text that starts like a formula with an apostrophe.
    cell.text = isNumeric(cell.property)
      ? partsOf(given, currency).map(read).join(' ')
      : given.replace(/^'(?=\s*[=+\-@])/, '');
    const value = cell.text && attempt(() => valueIn(cell.text, cell.property));
    if (value instanceof Refusal)
      paste.faults.push(`Row ${cell.row}, ${cell.property.label}: “${given.slice(0, 60)}”. ${value.message}`);
  }
  return paste;
}
