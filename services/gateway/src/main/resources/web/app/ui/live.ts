import { html, type TemplateResult } from 'lit';
import type { Query } from '../api/client';
import { polled } from '../state/polled';
import type { Lazy } from '../state/snapshot';
import { store } from '../state/store';
import { PageElement } from './element';
import type { Content } from './parts';

/** Draws a polled route, such as a sensor's readings. A new answer redraws this alone, and not the view around it. */
export const live = <T>(rest: string, query: Query, draw: (answer: Lazy<T>) => Content): TemplateResult =>
  html`<sp-live .read=${() => polled(rest, query, { outlastsOutage: false })} .draw=${draw}></sp-live>`;

class LiveRead extends PageElement {
  static override properties = { read: {}, draw: {} };

  declare read: () => unknown;
  declare draw: (answer: unknown) => Content;
  private drawn: unknown;

  // Redrawing for nothing would close a tooltip that is being read.
  private readonly check = () =>
    queueMicrotask(() => this.isConnected && this.read() !== this.drawn && this.requestUpdate());

  override connectedCallback(): void {
    super.connectedCallback();
    store.addEventListener('change', this.check);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    store.removeEventListener('change', this.check);
  }

  protected override render(): Content {
    this.drawn = this.read();
    return this.draw(this.drawn);
  }
}

customElements.define('sp-live', LiveRead);
