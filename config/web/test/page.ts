import { render, type LitElement } from 'lit';
import { expect, vi } from 'vitest';
import type { Content } from '../app/ui/parts';
import { stubGateway } from './gateway';

/** Waits for every element on the page to finish rendering. */
export async function rendered(): Promise<void> {
  await Promise.all([...document.querySelectorAll<LitElement>('sp-table, sp-form')].map((each) => each.updateComplete));
}

/** Replaces the page with some content. */
export async function show(content: Content): Promise<void> {
  const root = document.createElement('div');
  document.body.replaceChildren(root);
  render(content, root);
  await rendered();
}

const textOf = (element: Element) => element.textContent.replace(/\s+/g, ' ').trim();

export const texts = (selector: string): string[] => [...document.querySelectorAll(selector)].map(textOf);

export async function press(label: string): Promise<void> {
  const button = [...document.querySelectorAll('button')].find((each) => textOf(each) === label);
  if (!button) throw new Error(`There is no button ${label}`);
  button.click();
  await rendered();
}

export async function fill(selector: string, value: string): Promise<void> {
  const field = document.querySelector<HTMLInputElement>(selector);
  if (!field) throw new Error(`There is no field ${selector}`);
  field.value = value;
  field.dispatchEvent(new Event(field.tagName === 'SELECT' ? 'change' : 'input'));
  await rendered();
}

/** Fills in the open form and submits it. Returns the change that was sent, if any. */
export async function submit(values: Record<string, string>): Promise<unknown> {
  await rendered();
  for (const [name, value] of Object.entries(values)) await fill(`[id="field-${name}"]`, value);
  const calls = stubGateway(() => ({ revision: 2, warnings: [] }));
  document.querySelector('form')?.dispatchEvent(new Event('submit'));
  await rendered();
  await vi.waitFor(() => expect(texts('dialog[open] .loading')).toEqual([]));
  return calls.find(({ method }) => method !== 'GET')?.body;
}
