import { bounds, divIcon, marker, type Bounds, type Layer, type Map as LeafletMap } from 'leaflet';
import { middleOf, Shape, type FeatureIndex } from './features';
import { gradeOf, RANKS } from './scale';
import type { Shading } from './shading';

const MOST_LABELS = 14;
const CANDIDATES = 400;
const LONGEST = 28;
const LETTER_PIXELS = 6.5;

/** The named places that have a figure, those of most concern first. */
export function labelCandidates(features: FeatureIndex, shading: Shading | undefined, closed: Set<string>): Shape[] {
  const figure = (shape: Shape) => shading?.[shape.layer === 'link' ? 'link' : 'asset'].get(shape.id);
  const isClosed = (shape: Shape) => shape.layer === 'link' && closed.has(shape.id);
  const concern = (shape: Shape) =>
    isClosed(shape) ? Infinity : (figure(shape) ?? 0) * (shading?.scale.lowIsWorse ? -1 : 1);
  const standsOut = (shape: Shape) =>
    shading &&
    shading.scale.cuts.length > 0 &&
    figure(shape) !== undefined &&
    gradeOf(shading.scale, figure(shape) ?? 0) > 0;
  return [...features.all('asset'), ...features.some('link', [...closed])]
    .filter(
      (shape) =>
        shape.name &&
        (isClosed(shape) ||
          (shape.isPoint ? figure(shape) !== undefined : shape.layer === 'asset' && standsOut(shape))),
    )
    .sort((first, second) => concern(second) - concern(first) || 0)
    .slice(0, CANDIDATES)
    .map((shape) =>
      shading?.scale === RANKS && figure(shape)
        ? new Shape(shape.layer, shape.id, `${figure(shape)}. ${shape.name}`, shape.courses)
        : shape,
    );
}

/** Names for as many of those places as are in view and have room. */
export function labels(map: LeafletMap, places: Shape[]): Layer[] {
  const taken = new Map<string, Bounds>();
  const view = map.getBounds();
  return places.flatMap((place) => {
    const at = middleOf(place);
    const name = place.name ?? '';
    if (!at || taken.size >= MOST_LABELS || taken.has(name) || !view.contains(at)) return [];
    const text = name.length > LONGEST ? `${name.slice(0, LONGEST - 1)}…` : name;
    const spot = map.latLngToContainerPoint(at);
    const reach = 4 + (LETTER_PIXELS * text.length) / 2;
    const box = bounds(spot.add([-reach, -24]), spot.add([reach, 2]));
    if ([...taken.values()].some((other) => other.intersects(box))) return [];
    taken.set(name, box);
    const html = document.createElement('span');
    html.textContent = text;
    return marker(at, {
      icon: divIcon({ className: 'place-name', html, iconSize: [0, 0] }),
      interactive: false,
      keyboard: false,
    });
  });
}
