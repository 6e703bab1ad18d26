import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { asProblem } from '../api/client';
import { store } from '../state/store';
import { PageElement } from '../ui/element';
import type { Content } from '../ui/parts';
import { labelled } from './controls';
import { Entries, type Field, type Form, type Values } from './form';
import { apply, tryOut, uploadNotes } from './submit';

const REASON: Field = { name: 'reason', label: 'Why (optional)', hint: 'It is kept in the history.' };

/** Shows a form, sends it, and shows each fault beside its field. */
class FormDialog extends PageElement {
  static override properties = { values: {}, faults: {}, busy: {}, outcome: {} };

  declare private values: Values;
  declare private faults: Map<string, string[]>;
  declare private busy: boolean;
  declare private outcome: Content | undefined;

  private readonly unfolded = new Set<string>();
  /** What the fields asked for, such as the map, may arrive while the form is open. */
  private readonly redraw = () => this.requestUpdate();

  constructor(private readonly form: Form) {
    super();
    this.values = form.initial;
    this.faults = new Map();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    store.addEventListener('change', this.redraw);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    store.removeEventListener('change', this.redraw);
  }

  protected override firstUpdated(): void {
    this.querySelector('dialog')?.showModal();
  }

  private close(): void {
    this.querySelector('dialog')?.close();
  }

  private fields(): Field[] {
    return [...this.form.fields(this.values), ...(this.form.propose ? [REASON] : [])].filter(
      (field) => field !== false,
    );
  }

  private set(values: Values): void {
    this.values = { ...this.values, ...values };
    ['', ...Object.keys(values)].forEach((name) => this.faults.delete(name));
  }

  private async send(entries: Entries, asWhatIf: boolean): Promise<Content | undefined> {
    const proposal = this.form.propose?.(entries);
    if (!proposal) return this.form.run?.(entries);
    if (entries.faults.size) return undefined;
    const accepted = await (asWhatIf ? tryOut : apply)(proposal, entries.text('reason'));
    return accepted.notes?.length ? uploadNotes(accepted) : undefined;
  }

  private async submit(event: Event, asWhatIf: boolean): Promise<void> {
    event.preventDefault();
    if (this.busy) return;
    const entries = new Entries(this.values);
    this.busy = true;
    this.faults = new Map();
    try {
      this.outcome = await this.send(entries, asWhatIf);
    } catch (failure) {
      const problem = asProblem(failure);
      if (problem.faults.length) entries.assignFaults(problem.faults, this.fields());
      else entries.refuse('', problem.message);
    }
    this.busy = false;
    this.faults = entries.faults;
    if (!entries.faults.size && !this.outcome) return this.close();
    this.forgetFaultyFiles();
    await this.updateComplete;
    this.querySelectorAll('details .fault').forEach((fault) => fault.closest('details')?.setAttribute('open', ''));
    this.querySelector('.fault')?.scrollIntoView({ block: 'nearest' });
    this.querySelector<HTMLElement>(this.outcome ? '.primary' : '[aria-invalid="true"]')?.focus();
  }

  /** A browser will not send a file that was edited after it was chosen, so it has to be chosen again. */
  private forgetFaultyFiles(): void {
    const input = this.querySelector<HTMLInputElement>('input[type="file"]');
    const field = this.fields().find(({ kind }) => kind === 'files');
    if (input && field && (this.faults.has(field.name) || this.faults.has(''))) {
      input.value = '';
      this.values = { ...this.values, [field.name]: [] };
    }
  }

  private controls(fields: Field[]): unknown {
    return repeat(
      fields,
      ({ name }) => name,
      (field) => labelled(field, this.values, this.faults.get(field.name) ?? [], (values) => this.set(values)),
    );
  }

  /** Its fields are drawn once it is opened, since a map among them is dear. A fault opens it. */
  private folded(title: string, fields: Field[]): TemplateResult {
    if (fields.some(({ name }) => this.faults.has(name))) this.unfolded.add(title);
    const toggle = (event: Event) => {
      if ((event.target as HTMLDetailsElement).open) this.unfolded.add(title);
      this.requestUpdate();
    };
    return html`<details @toggle=${toggle}>
      <summary>${title}</summary>
      <div class="fields">${this.unfolded.has(title) ? this.controls(fields) : nothing}</div>
    </details>`;
  }

  private removeItem(): void {
    this.close();
    this.form.remove?.();
  }

  private entry(): TemplateResult {
    const { form, values, faults, busy } = this;
    const fields = this.fields();
    const groups = new Set(fields.flatMap(({ group }) => group ?? []));
    return html`<form @submit=${(event: Event) => void this.submit(event, false)} aria-busy=${busy ? 'true' : 'false'}>
      <div class="fields">
        ${form.intro ? html`<p class=${fields.length > 3 ? 'note' : ''}>${form.intro}</p>` : nothing}
        ${this.controls(fields.filter((field) => !field.group && field !== REASON))}
        ${repeat(
          groups,
          (title) => title,
          (title) =>
            this.folded(
              title,
              fields.filter(({ group }) => group === title),
            ),
        )}
        ${this.controls(fields.filter((field) => field === REASON))}
      </div>
      ${faults.get('')?.map((fault) => html`<p class="fault general" role="alert">${fault}</p>`)}
      <footer>
        <button type="button" class="quiet" @click=${() => this.close()}>Cancel</button>
        ${form.remove ? html`<button type="button" class="quiet" @click=${() => this.removeItem()}>Remove…</button>` : nothing}
        <span class="spacer">${busy ? html`<span class="note loading">Sending…</span>` : nothing}</span>
        ${form.propose ? html`<button type="button" @click=${(event: Event) => void this.submit(event, true)}>Try as a what-if</button>` : nothing}
        <button class="primary">${form.verb(values)}</button>
      </footer>
    </form>`;
  }

  protected override render(): TemplateResult {
    return html`<dialog aria-labelledby="dialog-title" @close=${() => this.remove()}>
      <h2 id="dialog-title">${this.outcome ? (this.form.outcomeTitle ?? 'What was understood') : this.form.title}</h2>
      ${
        this.outcome
          ? html`<div class="fields">${this.outcome}</div>
              <footer>
                <span class="spacer"></span><button class="primary" @click=${() => this.close()}>Done</button>
              </footer>`
          : this.entry()
      }
    </dialog>`;
  }
}

customElements.define('sp-form', FormDialog);

export function openForm(form: Form): void {
  document.body.append(new FormDialog(form));
}
