import { circleMarker, divIcon, marker, polygon, polyline, type Layer, type PolylineOptions } from 'leaflet';
import { colour } from '../ui/theme';
import { middleOf, type Atlas, type Shape } from './atlas';
import { gradeOf, GRADES } from './scale';
import { MARKS, type Marks, type Selection } from './selection';
import type { Shading } from './shading';

/** Links of one style are drawn as a few long paths: one path a link is slow to manage, and one for all is slow to paint. */
const LINKS_A_PATH = 200;
const MOST_CLOSED_SIGNS = 200;
const DENSE_LINKS = 3000;

function strokes(shapes: Shape[], style: PolylineOptions): Layer[] {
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

const dots = (shapes: Shape[], radius: number, style: PolylineOptions): Layer[] =>
  shapes
    .flatMap((shape) => shape.lines.flat())
    .map((position) => circleMarker(position, { interactive: false, radius, fillOpacity: 1, ...style }));

function closedSign(link: Shape): Layer[] {
  const at = middleOf(link);
  const icon = divIcon({ className: 'closed-sign', iconSize: [16, 16] });
  return at ? [marker(at, { icon, interactive: false, keyboard: false })] : [];
}

/** The network in its colours. Worse grades are wider too, so that they can be told apart without colour. */
export function network(atlas: Atlas, shading: Shading | undefined): Layer[] {
  const links = atlas.all('link');
  const closed = links.filter((link) => link.closed);
  const width = (level: number) => (links.length > DENSE_LINKS ? Math.max(1, 0.7 * (level - 1)) : 1.4 + 0.75 * level);
  const graded = (shapes: Shape[], figures: Map<string, number> | undefined) => {
    const groups = Array.from({ length: GRADES + 1 }, (): Shape[] => []);
    for (const shape of shapes) {
      const figure = figures?.get(shape.id);
      groups[shading && figure !== undefined ? gradeOf(shading.scale, figure) + 1 : 0]?.push(shape);
    }
    return groups;
  };
  const tone = (level: number) => colour(level ? `grade-${level - 1}` : 'road');
  const assets = atlas.all('asset').filter((asset) => asset.isPoint);
  const size = assets.length > 200 ? 0.55 : 1;
  return [
    ...atlas.all('threat', 'alert').map((area) =>
      polygon(area.lines, {
        interactive: false,
        color: colour(area.layer === 'alert' ? 'bad' : 'accent'),
        weight: 1.5,
        dashArray: '5 4',
        fillOpacity: 0.1,
      }),
    ),
    ...graded(
      links.filter((link) => !link.closed),
      shading?.link,
    ).flatMap((group, level) => strokes(group, { color: tone(level), weight: width(level) })),
    ...strokes(closed, { color: colour('text'), weight: 3, dashArray: '2 6' }),
    ...graded(assets, shading?.asset).flatMap((group, level) =>
      dots(group, size * (5 + 0.7 * level), { fillColor: tone(level), color: colour('text'), weight: 1.5 * size }),
    ),
    ...closed.slice(0, MOST_CLOSED_SIGNS).flatMap(closedSign),
  ];
}

const MARK_STYLES: Record<keyof Marks, PolylineOptions> = {
  detour: { weight: 6 },
  route: { weight: 3, dashArray: '1 6' },
  checkpoint: { weight: 6, dashArray: '1 9' },
  cordon: { weight: 5, dashArray: '7 4', lineCap: 'butt' },
  cut: { weight: 7 },
  damaged: { weight: 8 },
};

/** What a selection brings with it. */
export function overlay(atlas: Atlas, selection: Selection | undefined, marks: Marks): Layer[] {
  const pane = 'marks';
  const chosen = selection ? atlas.some(selection.kind, [selection.id]) : [];
  const ring = { pane, color: colour('text'), weight: 3, fillColor: colour('accent') };
  return [
    ...(Object.keys(MARKS) as (keyof Marks)[]).flatMap((mark) =>
      strokes(atlas.some('link', marks[mark]), { pane, color: colour(`mark-${mark}`), ...MARK_STYLES[mark] }),
    ),
    ...(selection?.kind === 'journey'
      ? [...strokes(chosen, { pane, color: colour('accent'), weight: 2, dashArray: '6 6' }), ...dots(chosen, 8, ring)]
      : dots(
          chosen.filter((shape) => shape.isPoint),
          10,
          ring,
        )),
  ];
}
