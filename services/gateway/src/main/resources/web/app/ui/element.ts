import { LitElement } from 'lit';

/** An element that draws into the page itself, so that one style sheet serves all. */
export class PageElement extends LitElement {
  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}

/** Lines for a tooltip. Both libraries take a string as HTML, so users' text goes to them only as elements. */
export function tip(title: string, ...lines: string[]): HTMLElement {
  const box = document.createElement('div');
  box.className = 'tip';
  [title, ...lines].forEach((line, position) => {
    box.appendChild(document.createElement(position ? 'span' : 'strong')).textContent = line;
  });
  return box;
}
