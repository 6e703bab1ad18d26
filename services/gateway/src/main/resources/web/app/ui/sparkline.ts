import { html, type TemplateResult } from 'lit';

const WIDTH = 110;
const HEIGHT = 28;
const MARGIN = 3;

/** Values that each hold until the next. The scale spans a tenth of the largest at least, so a small move looks small. */
export function sparkline(values: number[]): TemplateResult {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const span = Math.max(most - least, most / 10) || 1;
  const y = (value: number) => (HEIGHT / 2 - ((value - (least + most) / 2) / span) * (HEIGHT - 2 * MARGIN)).toFixed(1);
  const x = (place: number) => (MARGIN + ((place + 1) / values.length) * (WIDTH - 2 * MARGIN)).toFixed(1);
  const steps = values.map((value, place) => `${place ? 'V' : `M${MARGIN} `}${y(value)}H${x(place)}`).join('');
  return html`<svg
    class="sparkline"
    viewBox="0 0 ${WIDTH} ${HEIGHT}"
    width=${WIDTH}
    height=${HEIGHT}
    aria-hidden="true"
  >
    <path d=${steps} />
    <circle cx=${WIDTH - MARGIN} cy=${y(values.at(-1) ?? 0)} r="2.5" />
  </svg>`;
}
