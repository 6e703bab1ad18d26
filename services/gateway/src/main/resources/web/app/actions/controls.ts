import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Field, Values } from './form';

const SUGGESTIONS = 50;

type Setter = (value: Values[string]) => void;

function checkboxes({ options = [] }: Field, chosen: string[], set: Setter): TemplateResult {
  const toggle = (id: string) => set(chosen.includes(id) ? chosen.filter((other) => other !== id) : [...chosen, id]);
  return html`<div class="several">
    ${options.map(
      ([id = '', name]) =>
        html`<label
          ><input type="checkbox" .checked=${live(chosen.includes(id))} @change=${() => toggle(id)} />${name}</label
        >`,
    )}
  </div>`;
}

function suggestions({ name, options = [] }: Field, typed: string): TemplateResult {
  const sought = typed.toLowerCase();
  const matching = options
    .filter((option) => option.some((text) => text.toLowerCase().includes(sought)))
    .slice(0, SUGGESTIONS);
  return html`<datalist id="options-${name}">
    ${matching.map(([id, label]) => html`<option value=${id ?? ''}>${label}</option>`)}
  </datalist>`;
}

function control(field: Field, value: Values[string], invalid: boolean, set: Setter): TemplateResult {
  const { name, kind, options = [] } = field;
  const text = typeof value === 'string' ? value : '';
  const target = (event: Event) => event.target as HTMLInputElement;
  if (kind === 'choice') {
    return html`<select
      id="field-${name}"
      aria-invalid=${invalid}
      aria-describedby="about-${name}"
      @change=${(event: Event) => set(target(event).value)}
    >
      ${options.map(([id, label]) => html`<option value=${id ?? ''} .selected=${live(id === text)}>${label}</option>`)}
    </select>`;
  }
  if (kind === 'files') {
    return html`<input
      id="field-${name}"
      type="file"
      multiple
      aria-invalid=${invalid}
      aria-describedby="about-${name}"
      @change=${(event: Event) => set([...(target(event).files ?? [])])}
    />`;
  }
  return html`<input
      id="field-${name}"
      type=${kind === 'time' ? 'datetime-local' : 'text'}
      autocomplete="off"
      list=${kind === 'pick' ? `options-${name}` : nothing}
      aria-invalid=${invalid}
      aria-describedby="about-${name}"
      .value=${live(text)}
      @input=${(event: Event) => set(target(event).value)}
    />
    ${kind === 'pick' ? suggestions(field, text) : nothing}`;
}

/** A field with its label, its hint and whatever is wrong with it. */
export function labelled(field: Field, value: Values[string], faults: string[], set: Setter): TemplateResult {
  const about = html`<div id="about-${field.name}" class="about">
    ${faults.map((fault) => html`<p class="fault" role="alert">${fault}</p>`)}
    ${field.hint ? html`<p class="note">${field.hint}</p>` : nothing}
  </div>`;
  return field.kind === 'several'
    ? html`<fieldset class="field">
        <legend>${field.label}</legend>
        ${checkboxes(field, (value ?? []) as string[], set)}${about}
      </fieldset>`
    : html`<div class="field ${field.half ? 'half' : ''}">
        <label for="field-${field.name}">${field.label}</label>${control(field, value, faults.length > 0, set)}${about}
      </div>`;
}
