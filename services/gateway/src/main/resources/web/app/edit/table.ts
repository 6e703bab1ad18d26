import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { editItem } from '../actions/items';
import { apply, tryOut } from '../actions/submit';
import { asProblem, type Query } from '../api/client';
import type { Snapshot } from '../state/snapshot';
import { downloadCsv } from '../ui/csv';
import { PageElement } from '../ui/element';
import { count } from '../ui/format';
import { empty, type Content } from '../ui/parts';
import { pager, searchBox, sortHeading } from '../ui/table';
import { Drafts } from './drafts';
import { inheritanceOf } from './inherited';
import { LISTS, mayEdit, nameOf, readItems, type ItemPage, type ListName } from './lists';
import { cellsOf, readPaste, type DecimalMark } from './paste';
import { at, isNumeric, keyOf, spreadOf, textOf, type Item, type Property } from './property';

const PAGE = 20;
const MOST_FAULTS = 8;
const TYPING_MS = 250;

/** By study and list, so that drafts outlast a look at another view. */
const allDrafts = new Map<string, Drafts>();

interface Cursor {
  row: number;
  column: number;
}

function cursorOf({ target }: Event): Cursor | undefined {
  const { row, column } = (target as HTMLElement).dataset;
  return row && column ? { row: Number(row), column: Number(column) } : undefined;
}

/** A list of inputs whose cells can be typed in and pasted over. The gateway searches, sorts and pages it. */
class InputTable extends PageElement {
  static override properties = {
    snapshot: {},
    list: {},
    editable: {},
    query: {},
    shown: {},
    faults: {},
    question: {},
    busy: {},
  };

  declare snapshot: Snapshot;
  declare list: ListName;
  declare editable: boolean;
  declare private query: { search: string; sort?: string; offset: number };
  /** The page on screen, with the query that it answers. It stays until the next has come. */
  declare private shown: (ItemPage & { query: InputTable['query'] }) | undefined;
  declare private faults: string[];
  declare private question: { number: string; answer: (mark: DecimalMark) => void } | undefined;
  declare private busy: boolean;
  private typing: number | undefined;
  private loading = false;

  constructor() {
    super();
    this.query = { search: '', offset: 0 };
    this.faults = [];
  }

  private get drafts(): Drafts {
    const key = `${this.snapshot.id}/${this.list}`;
    const drafts = allDrafts.get(key) ?? new Drafts(this.list);
    allDrafts.set(key, drafts);
    return drafts;
  }

  private get columns(): Property[] {
    return LISTS[this.list].properties(this.snapshot);
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('snapshot') || changed.has('query')) void this.load();
  }

  private async load(): Promise<void> {
    const { snapshot, query } = this;
    this.loading = true;
    const page = await this.read({ ...query, limit: PAGE }, this.columns);
    if (snapshot !== this.snapshot || query !== this.query) return;
    this.loading = false;
    if (!page) return this.requestUpdate();
    if (query.offset && !page.items.length) this.query = { ...query, offset: 0 };
    this.drafts.reached(snapshot.revision);
    this.shown = { ...page, query };
  }

  private async read(query: Query, columns: Property[]): Promise<ItemPage | undefined> {
    const keys = [...new Set(['name', 'type', ...columns.map(({ path }) => path[0])])].join();
    try {
      return await readItems(this.snapshot, this.list, { ...query, keys });
    } catch (failure) {
      this.faults = [asProblem(failure).message];
      return undefined;
    }
  }

  private onPaste(event: ClipboardEvent): void {
    const [text, cursor] = [event.clipboardData?.getData('text/plain') ?? '', cursorOf(event)];
    const column = cursor && this.columns[cursor.column];
    // One cell is pasted as into any field, unless it is a number, whose separators need reading.
    if (!this.editable || (cellsOf(text).flat().length < 2 && !(column && isNumeric(column)))) return;
    event.preventDefault();
    void this.paste(text, cursor);
  }

  private async paste(text: string, cursor?: Cursor, mark?: DecimalMark): Promise<void> {
    const { snapshot, shown } = this;
    const currency = [snapshot.study.settings?.currency ?? 'USD', snapshot.money.full(0).replace('0', '').trim()];
    const { cells, faults, ambiguous } = readPaste(text, this.columns, { cursor: cursor?.column, currency, mark });
    const refuse = (reasons: string[]) => (this.faults = reasons.length ? ['Nothing was pasted.', ...reasons] : []);
    refuse(faults);
    this.question =
      ambiguous && !faults.length
        ? { number: ambiguous, answer: (chosen) => void this.paste(text, cursor, chosen) }
        : undefined;
    if (faults.length || ambiguous || !shown) return;
    const block = { ...shown.query, offset: shown.query.offset + (cursor?.row ?? 0), limit: cells.at(-1)?.row ?? 0 };
    const columns = [...new Set(cells.map(({ property }) => property))];
    const page = await this.read(cells[0]?.id === undefined ? block : {}, columns);
    if (!page) return;
    refuse(this.drafts.paste(snapshot, cells, page.items));
    if (!this.faults.length && !this.drafts.size) this.faults = ['The paste changes no value.'];
  }

  private onKey(event: KeyboardEvent): void {
    const cursor = cursorOf(event);
    const [item, property] = cursor ? [this.shown?.items[cursor.row], this.columns[cursor.column]] : [];
    if (!cursor || !item || !property || event.isComposing) return;
    const step = event.key === 'ArrowUp' ? -1 : ['ArrowDown', 'Enter'].includes(event.key) ? 1 : 0;
    if (event.key === 'Escape') this.type(item, property, this.drafts.written(item, property));
    if (!step) return;
    event.preventDefault();
    const next = this.querySelector<HTMLInputElement>(
      `[data-row="${cursor.row + step}"][data-column="${cursor.column}"]`,
    );
    next?.focus();
    next?.select();
  }

  private type(item: Item, property: Property, text: string): void {
    this.drafts.set(item, property, text);
    this.faults = [];
  }

  private async save(asWhatIf: boolean): Promise<void> {
    const { drafts } = this;
    const proposal = drafts.propose(this.snapshot);
    this.faults = [];
    if (!proposal || this.busy) return;
    this.busy = true;
    try {
      const { revision } = await (asWhatIf ? tryOut : apply)(proposal, '');
      if (asWhatIf) drafts.clear();
      else drafts.markSaved(revision);
    } catch (failure) {
      const problem = asProblem(failure);
      this.faults = problem.faults.length ? drafts.assign(problem.faults) : [problem.message];
    }
    this.busy = false;
  }

  private discard(): void {
    this.drafts.clear();
    this.faults = [];
  }

  private async export(): Promise<void> {
    const { snapshot, columns } = this;
    const page = await this.read({ ...this.query, offset: 0 }, columns);
    const rowOf = (item: Item) => {
      const inherited = inheritanceOf(snapshot, item);
      return columns.map((property) => {
        const text = textOf(property, at(item.own, property.path) ?? inherited(property)?.value);
        return text && isNumeric(property) ? Number(text.replaceAll(',', '')) : text;
      });
    };
    if (page)
      downloadCsv(`${snapshot.id}-${snapshot.revision}-${this.list}`, [
        ['Id', ...columns.map(({ label }) => label)],
        ...page.items.map((item) => [item.id, ...rowOf(item)]),
      ]);
  }

  private cell(item: Item, name: string, property: Property, { row, column }: Cursor): TemplateResult {
    const own = at(item.own, property.path);
    const inherited = inheritanceOf(this.snapshot, item)(property);
    const draft = this.editable ? this.drafts.draftOf(item, property) : undefined;
    const text = this.editable ? (draft?.text ?? this.drafts.written(item, property)) : textOf(property, own);
    const spread = spreadOf(property, own ?? inherited?.value);
    return html`<td
      class="${isNumeric(property) ? 'numeric' : ''} ${draft ? 'draft' : ''} ${spread ? 'uncertain' : ''}"
    >
      <input
        aria-label="${property.label} of ${name}"
        aria-invalid=${Boolean(draft?.fault)}
        title=${[draft?.fault, !text && inherited?.from, spread].filter(Boolean).join('; ') || nothing}
        placeholder=${textOf(property, inherited?.value)}
        autocomplete="off"
        data-row=${row}
        data-column=${column}
        ?readonly=${!this.editable || this.busy}
        .value=${live(text)}
        @input=${(event: Event) => this.type(item, property, (event.target as HTMLInputElement).value)}
      />
    </td>`;
  }

  private row(item: Item, row: number, columns: Property[]): TemplateResult {
    const name = nameOf(this.snapshot, this.list, item);
    return html`<tr>
      <th scope="row">
        ${this.editable ? html`<button class="small" aria-label="Edit ${name}" @click=${() => void editItem(this.snapshot, this.list, item.id)}>Edit</button>` : nothing}
        <span title=${item.id}>${item.id}</span>
      </th>
      ${columns.map((property, column) => this.cell(item, name, property, { row, column }))}
    </tr>`;
  }

  private heading(label: string, key: string, numeric: boolean): TemplateResult {
    const { sort } = this.query;
    const sign = sort === key ? 1 : sort === `-${key}` ? -1 : 0;
    const down = sign ? sign > 0 : numeric;
    return sortHeading(
      label,
      numeric,
      sign,
      () => (this.query = { ...this.query, sort: down ? `-${key}` : key, offset: 0 }),
    );
  }

  private messages(): Content {
    const { question, drafts } = this;
    const faults = [...this.faults, ...(this.editable ? drafts.faults(this.snapshot) : [])];
    const more = faults.length - MOST_FAULTS;
    const reading = (mark: DecimalMark, number: string) => {
      const digits = number.replace(mark === '.' ? ',' : '.', '').replace(',', '.');
      return html`<button @click=${() => question?.answer(mark)}>
        It is ${digits.replace(/\.?0+$/, (zeros) => (digits.includes('.') ? '' : zeros))}
      </button>`;
    };
    return html`<div role="alert">
        ${faults.slice(0, MOST_FAULTS).map((fault) => html`<p class="fault">${fault}</p>`)}
        ${more > 0 ? html`<p class="fault">And ${count(more, 'more fault')}.</p>` : nothing}
        ${question ? html`<p class="toolbar">What is ${question.number} in your spreadsheet? ${reading('.', question.number)} ${reading(',', question.number)}</p>` : nothing}
      </div>
      ${
        this.editable && drafts.size
          ? html`<div class="toolbar unsaved">
              <strong role="status">${count(drafts.size, 'value')} changed</strong><span class="spacer"></span>
              <button class="quiet" @click=${() => this.discard()}>Discard</button>
              <button @click=${() => void this.save(true)}>Try as a what-if</button>
              <button class="primary" @click=${() => void this.save(false)}>Save</button>
            </div>`
          : nothing
      }`;
  }

  private search(search: string): void {
    clearTimeout(this.typing);
    this.typing = window.setTimeout(
      () => (this.query = { ...this.query, search: search.trim(), offset: 0 }),
      TYPING_MS,
    );
  }

  protected override render(): TemplateResult {
    const { shown, columns, query } = this;
    const { items = [], total = 0 } = shown ?? {};
    return html`<div @paste=${(event: ClipboardEvent) => this.onPaste(event)} aria-busy=${this.loading}>
      <div class="scroll">
        <table aria-label=${LISTS[this.list].title} @keydown=${(event: KeyboardEvent) => this.onKey(event)}>
          <thead>
            <tr>
              ${this.heading('Id', 'id', false)}
              ${columns.map((property) => this.heading(property.label, keyOf(property), isNumeric(property)))}
            </tr>
          </thead>
          <tbody>
            ${repeat(
              items,
              ({ id }) => id,
              (item, row) => this.row(item, row, columns),
            )}
          </tbody>
        </table>
      </div>
      ${!shown && this.loading ? html`<p class="empty loading">Loading…</p>` : nothing}
      ${shown && !total ? empty(query.search ? 'No row matches.' : 'There are none yet.') : nothing}
      <footer>
        ${searchBox('', false, (search) => this.search(search))}
        ${pager(shown?.query.offset ?? 0, PAGE, total, (offset) => (this.query = { ...query, offset }))}
        <button @click=${() => void this.export()}>Export CSV</button>
      </footer>
      <div class="table-messages">${this.messages()}</div>
    </div>`;
  }
}

customElements.define('sp-inputs', InputTable);

export const inputTable = (snapshot: Snapshot, list: ListName): TemplateResult =>
  html`<sp-inputs .snapshot=${snapshot} .list=${list} .editable=${mayEdit(list) && !snapshot.whatIf}></sp-inputs>`;
