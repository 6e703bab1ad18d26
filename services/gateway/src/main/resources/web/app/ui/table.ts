import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import type { Figure } from '../api/tables';
import type { Kind, Snapshot } from '../state/snapshot';
import { store } from '../state/store';
import { downloadCsv, type Cell } from './csv';
import { PageElement } from './element';
import { number, type Format } from './format';
import { empty, named, type Content } from './parts';

/** The value is what is sorted, searched and exported; `show` only formats it. */
export interface Column<R> {
  title: string;
  value: (row: R) => Cell;
  show?: (row: R) => Content;
  numeric?: boolean;
}

type FigureKey<R> = { [Key in keyof R]: R[Key] extends Figure | undefined ? Key : never }[keyof R];

export function figures<R>(title: string, key: FigureKey<R>, format: Format = number): Column<R> {
  return { title, numeric: true, value: (row) => row[key] as Figure, show: (row) => format(row[key] as Figure) };
}

export function names<R>(title: string, snapshot: Snapshot, kind: Kind, id: (row: R) => string): Column<R> {
  return { title, value: (row) => snapshot.name(kind, id(row)), show: (row) => named(snapshot, kind, id(row)) };
}

export function table<R>(name: string, rows: R[], columns: Column<R>[], pageSize = 12): TemplateResult {
  return html`<sp-table .name=${name} .rows=${rows} .columns=${columns} .pageSize=${pageSize}></sp-table>`;
}

/** The sign is 1 if the table is sorted upwards by this column, and -1 if downwards. */
export const sortHeading = (title: string, numeric: boolean, sign: number, sort: () => void): TemplateResult =>
  html`<th
    scope="col"
    class=${numeric ? 'numeric' : ''}
    aria-sort=${sign ? (sign > 0 ? 'ascending' : 'descending') : 'none'}
  >
    <button @click=${sort}>${title}</button>
  </th>`;

export const searchBox = (text: string, hidden: boolean, search: (text: string) => void): TemplateResult =>
  html`<input
    type="search"
    ?hidden=${hidden}
    placeholder="Search"
    aria-label="Search the table"
    .value=${text}
    @input=${(event: Event) => search((event.target as HTMLInputElement).value)}
  />`;

export function pager(start: number, size: number, total: number, turn: (start: number) => void): TemplateResult {
  const end = Math.min(total, start + size);
  return total > size
    ? html`<span class="note">${number(start + 1)}–${number(end)} of ${number(total)}</span>
        <button aria-label="Previous page" ?disabled=${start === 0} @click=${() => turn(start - size)}>‹</button>
        <button aria-label="Next page" ?disabled=${end === total} @click=${() => turn(end)}>›</button>`
    : html`<span class="note"></span>`;
}

const COLLATOR = new Intl.Collator('en', { numeric: true });

function text(cell: Cell): string {
  if (typeof cell === 'boolean') return cell ? 'yes' : 'no';
  return Array.isArray(cell) ? cell.join(', ') : String(cell ?? '–');
}

/** A table that sorts, searches, pages and exports. */
class DataTable extends PageElement {
  static override properties = { name: {}, rows: {}, columns: {}, pageSize: {}, search: {}, order: {}, page: {} };

  declare name: string;
  declare rows: unknown[];
  declare columns: Column<unknown>[];
  declare pageSize: number;
  declare private search: string;
  declare private order: { column: number; sign: number } | undefined;
  declare private page: number;
  private matching: unknown[] = [];

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('name')) {
      this.search = '';
      this.order = undefined;
      this.page = 0;
    }
    if (changed.size > 1 || !changed.has('page')) this.matching = this.arrange();
    this.page = Math.max(0, Math.min(this.page, Math.ceil(this.matching.length / this.pageSize) - 1));
  }

  private arrange(): unknown[] {
    const sought = this.search.trim().toLowerCase();

    const rows = sought
      ? this.rows.filter((row) => this.columns.some((column) => text(column.value(row)).toLowerCase().includes(sought)))
      : this.rows;
    const column = this.order && this.columns[this.order.column];
    if (!column) return rows;
    const sign = this.order?.sign ?? 1;
    const absent = (cell: Cell) => Number(cell === null || cell === undefined);
    return rows
      .map((row) => ({ row, cell: column.value(row) }))
      .sort(
        ({ cell: first }, { cell: second }) =>
          absent(first) - absent(second) ||
          sign * (column.numeric ? Number(first) - Number(second) : COLLATOR.compare(text(first), text(second))),
      )
      .map(({ row }) => row);
  }

  private sortBy(column: number): void {
    const first = this.columns[column]?.numeric ? -1 : 1;
    this.order = { column, sign: this.order?.column === column ? -this.order.sign : first };
    this.page = 0;
  }

  private export(): void {
    const { id, revision, whatIf } = store.snapshot ?? {};
    const cells = this.matching.map((row) => this.columns.map((column) => column.value(row)));
    downloadCsv(`${id}-${revision}${whatIf ? '-what-if' : ''}-${this.name}`, [
      this.columns.map((column) => column.title),
      ...cells,
    ]);
  }

  private heading(column: Column<unknown>, position: number): TemplateResult {
    const sign = this.order?.column === position ? this.order.sign : 0;
    return sortHeading(column.title, column.numeric ?? false, sign, () => this.sortBy(position));
  }

  protected override render(): TemplateResult {
    const total = this.matching.length;
    const start = this.page * this.pageSize;
    const shown = this.matching.slice(start, start + this.pageSize);
    const cell = (row: unknown, column: Column<unknown>) =>
      html`<td class=${column.numeric ? 'numeric' : ''}>${column.show?.(row) ?? text(column.value(row))}</td>`;
    return html` <div class="scroll">
        <table>
          <thead>
            <tr>
              ${this.columns.map((column, position) => this.heading(column, position))}
            </tr>
          </thead>
          <tbody>
            ${shown.map(
              (row) =>
                html`<tr>
                  ${this.columns.map((column) => cell(row, column))}
                </tr>`,
            )}
          </tbody>
        </table>
      </div>
      ${total ? nothing : empty(this.search ? 'No row matches.' : 'There are no rows.')}
      <footer>
        ${searchBox(this.search, this.rows.length < 4 && !this.search, (search) => {
          this.search = search;
          this.page = 0;
        })}
        ${pager(start, this.pageSize, total, (next) => (this.page = next / this.pageSize))}
        <button @click=${() => this.export()}>Export CSV</button>
      </footer>`;
  }
}

customElements.define('sp-table', DataTable);
