import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { badge } from '../ui/parts';
import type { Field, Values } from './form';

const SUGGESTIONS = 50;

type Setter = (value: Values[string]) => void;

/** A name may come from a study, and an element's id cannot have spaces. */
const idOf = ({ name }: Field): string => name.replace(/\s/g, '_');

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

function suggestions(field: Field, typed: string): TemplateResult {
  const { options = [] } = field;
  const sought = typed.toLowerCase();
  const matching = options
    .filter((option) => option.some((text) => text.toLowerCase().includes(sought)))
    .slice(0, SUGGESTIONS);
  return html`<datalist id="options-${idOf(field)}">
    ${matching.map(([id, label]) => html`<option value=${id ?? ''}>${label}</option>`)}
  </datalist>`;
}

function control(field: Field, value: Values[string], invalid: boolean, set: Setter): TemplateResult {
  const { kind, options = [] } = field;
  const text = typeof value === 'string' ? value : '';
  const target = (event: Event) => event.target as HTMLInputElement;
  if (kind === 'choice') {
    return html`<select
      id="field-${idOf(field)}"
      aria-invalid=${invalid}
      aria-describedby="about-${idOf(field)}"
      @change=${(event: Event) => set(target(event).value)}
    >
      ${options.map(([id, label]) => html`<option value=${id ?? ''} .selected=${live(id === text)}>${label}</option>`)}
    </select>`;
  }
  if (kind === 'lines') {
    return html`<textarea
      id="field-${idOf(field)}"
      rows="3"
      aria-invalid=${invalid}
      aria-describedby="about-${idOf(field)}"
      .value=${live(text)}
      @input=${(event: Event) => set(target(event).value)}
    ></textarea>`;
  }
  if (kind === 'files') {
    return html`<input
      id="field-${idOf(field)}"
      type="file"
      multiple
      aria-invalid=${invalid}
      aria-describedby="about-${idOf(field)}"
      @change=${(event: Event) => set([...(target(event).files ?? [])])}
    />`;
  }
  return html`<input
      id="field-${idOf(field)}"
      type=${kind === 'time' ? 'datetime-local' : kind === 'date' ? 'date' : 'text'}
      placeholder=${field.placeholder || nothing}
      autocomplete="off"
      list=${kind === 'pick' ? `options-${idOf(field)}` : nothing}
      aria-invalid=${invalid}
      aria-describedby="about-${idOf(field)}"
      .value=${live(text)}
      @input=${(event: Event) => set(target(event).value)}
    />
    ${kind === 'pick' ? suggestions(field, text) : nothing}`;
}

/** A field with its label, its hint and whatever is wrong with it. */
export function labelled(
  field: Field,
  values: Values,
  faults: string[],
  setAll: (values: Values) => void,
): TemplateResult {
  const value = values[field.name] ?? field.initial;
  const set: Setter = (next) => setAll({ [field.name]: next, ...(typeof next === 'string' && field.then?.(next)) });
  const about = html`<div id="about-${idOf(field)}" class="about">
    ${faults.map((fault) => html`<p class="fault" role="alert">${fault}</p>`)}
    ${field.mark && (values[field.name] ?? field.initial) === field.initial ? html`<p class="note">${field.mark.basis === 'placeholder' ? badge('Placeholder', 'warn') : badge('Published')} ${field.mark.note}</p>` : nothing}
    ${field.hint ? html`<p class="note">${field.hint}</p>` : nothing}
  </div>`;
  if (field.draw) return html`<div class="field ${field.half ? 'half' : ''}">${field.draw(setAll)}${about}</div>`;
  return field.kind === 'several'
    ? html`<fieldset class="field">
        <legend>${field.label}</legend>
        ${checkboxes(field, (value ?? []) as string[], set)}${about}
      </fieldset>`
    : html`<div class="field ${field.half ? 'half' : ''}">
        <label for="field-${idOf(field)}">${field.label}</label>${control(field, value, faults.length > 0, set)}${about}
      </div>`;
}
