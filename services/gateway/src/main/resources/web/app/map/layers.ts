import { circleMarker, divIcon, marker, polygon, polyline, type Layer, type PolylineOptions } from 'leaflet';
import { colour } from '../ui/theme';
import { middleOf, type FeatureIndex, type Shape } from './features';
import { HIGHLIGHTS, type Highlights, type Selection } from './selection';

/** Links of one style are drawn as a few long paths: one path a link is slow to manage, and one for all is slow to paint. */
const LINKS_A_PATH = 200;
const MOST_CLOSED_SIGNS = 200;

function polylines(shapes: Shape[], style: PolylineOptions): Layer[] {
  const paths: Layer[] = [];
  for (let start = 0; start < shapes.length; start += LINKS_A_PATH) {
    paths.push(
      polyline(
        shapes.slice(start, start + LINKS_A_PATH).flatMap((shape) => shape.lines),
        { interactive: false, ...style },
      ),
    );
  }
  return paths;
}

const circles = (shapes: Shape[], radius: number, style: PolylineOptions): Layer[] =>
  shapes
    .flatMap((shape) => shape.lines.flat())
    .map((position) => circleMarker(position, { interactive: false, radius, fillOpacity: 1, ...style }));

function closedSign(link: Shape): Layer[] {
  const at = middleOf(link);
  const icon = divIcon({ className: 'closed-sign', iconSize: [16, 16] });
  return at ? [marker(at, { icon, interactive: false, keyboard: false })] : [];
}

export const areaLayers = (areas: Shape[]): Layer[] =>
  areas.map((area) =>
    polygon(area.lines, {
      pane: 'areas',
      interactive: false,
      color: colour(area.layer === 'alert' ? 'bad' : 'accent'),
      weight: 1.5,
      dashArray: '5 4',
      fillOpacity: 0.1,
    }),
  );

/** Closed links are painted over the network, so that a closure does not repaint it. */
export const closureLayers = (closed: Shape[]): Layer[] => [
  ...polylines(closed, { pane: 'highlights', color: colour('ground'), weight: 6, lineCap: 'butt' }),
  ...polylines(closed, { pane: 'highlights', color: colour('text'), weight: 3, dashArray: '2 6' }),
  ...closed.slice(0, MOST_CLOSED_SIGNS).flatMap(closedSign),
];

const HIGHLIGHT_STYLES: Record<keyof Highlights, PolylineOptions> = {
  gaining: { weight: 12, opacity: 0.55 },
  detour: { weight: 6 },
  overloaded: { weight: 6 },
  route: { weight: 3, dashArray: '1 6' },
  checkpoint: { weight: 6, dashArray: '1 9' },
  cordon: { weight: 5, dashArray: '7 4', lineCap: 'butt' },
  cut: { weight: 7 },
  damaged: { weight: 8 },
};

/** The selected feature, and the links that are highlighted with it. */
export function overlay(features: FeatureIndex, selection: Selection | undefined, highlights: Highlights): Layer[] {
  const pane = 'highlights';
  const chosen = selection ? features.some(selection.kind, [selection.id]) : [];
  const ring = { pane, color: colour('text'), weight: 3, fillColor: colour('accent') };
  return [
    ...(Object.keys(HIGHLIGHTS) as (keyof Highlights)[]).flatMap((mark) =>
      polylines(features.some('link', highlights[mark]), {
        pane,
        color: colour(`mark-${mark}`),
        ...HIGHLIGHT_STYLES[mark],
      }),
    ),
    ...(selection?.kind === 'journey'
      ? [
          ...polylines(chosen, { pane, color: colour('accent'), weight: 2, dashArray: '6 6' }),
          ...circles(chosen, 8, ring),
        ]
      : circles(
          chosen.filter((shape) => shape.isPoint),
          10,
          ring,
        )),
  ];
}
