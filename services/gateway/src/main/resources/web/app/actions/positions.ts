/** The fields that are filled in by pointing at a map. Each can be typed too. */

import { nothing } from 'lit';
import type { Position } from '../api/messages';
import { axesOf, locationOf } from '../edit/assets';
import { keyOf, textAt, type Edit, type Item } from '../edit/property';
import { featuresOf } from '../map/features';
import { picker, type Sketch } from '../map/picking';
import { loaded, type Snapshot } from '../state/snapshot';
import type { Field, Values } from './form';
import type { Part } from './parts';

type Setter = (values: Values) => void;

/** Reads "7.42, 43.73". Thousands separators are not allowed here, since the comma parts the two. */
export function positionIn(text: string): Position | undefined {
  const parts = text.trim().split(/\s*[,;]\s*|\s+/);
  const [x = NaN, y = NaN] = parts.map((part) => (/^[-+]?\d+(\.\d+)?$/.test(part) ? Number(part) : NaN));
  return parts.length === 2 && Number.isFinite(x + y) ? [x, y] : undefined;
}

export const positionOf = (snapshot: Snapshot, position: Position): Record<string, number | undefined> =>
  Object.fromEntries(axesOf(snapshot).map(([key], axis) => [key, position[axis]]));

export const axisNames = (snapshot: Snapshot): string =>
  axesOf(snapshot)
    .map(([, label]) => label.toLowerCase())
    .join(', ');

export const mapField = (snapshot: Snapshot, sketch: (set: Setter) => Sketch, more: Partial<Field> = {}): Field => ({
  name: 'map',
  label: '',
  draw: (set) => (loaded(snapshot.geometry)?.frame === 'none' ? nothing : picker(snapshot, sketch(set))),
  ...more,
});

/** The map on which an asset is placed. Its coordinates are properties of the asset. */
export function locationMap(snapshot: Snapshot, { own }: Item, values: Values, group?: string): Field {
  const axes = locationOf(snapshot);
  const typed = axes.map((axis) => ((values[keyOf(axis)] ?? textAt(own, axis.path)) as string).replaceAll(',', ''));
  const point = positionIn(typed.join(' '));
  return mapField(
    snapshot,
    (set) => ({
      points: point ? [point] : [],
      prompt: point ? 'Click the map to move it.' : 'Click the map to place it.',
      add: (position) => set(Object.fromEntries(axes.map((axis, step) => [keyOf(axis), String(position[step])]))),
    }),
    { group, path: 'location' },
  );
}

const ENDS = ['from', 'to'] as const;

/** A journey's ends: two clicks, or a place, a node or a position that is typed. The gateway finds the nearest nodes. */
export function endsPart(snapshot: Snapshot, { id, own }: Item, values: Values): Part {
  const drawing = loaded(snapshot.geometry);
  const features = drawing && featuresOf(drawing);
  const route = features?.some('journey', [id])[0]?.lines.flat() ?? [];
  const places = snapshot.memo(`places by name ${Boolean(features)}`, () =>
    (features?.points ?? []).map(({ id: asset, courses }) => [
      courses.flat().join(', '),
      snapshot.name('asset', asset),
    ]),
  );
  const written = (end: string) => textAt(own, [end]);
  const typed = (end: string) => ((values[end] ?? written(end)) as string).trim();
  const pointOf = (end: string): Position[] => {
    const node = route.at(end === 'from' ? 0 : -1);
    const point: Position | undefined =
      typed(end) === written(end) ? node && [node.lng, node.lat] : positionIn(typed(end));
    return point ? [point] : [];
  };
  const next = typed('from') && !typed('to') ? 'to' : 'from';
  const both = Boolean(typed('from') && typed('to'));
  const map = mapField(snapshot, (set) => ({
    points: ENDS.flatMap(pointOf),
    shape: 'line',
    prompt: both ? 'Click the map to start again.' : `Click where it ${next === 'from' ? 'starts' : 'ends'}.`,
    add: (position) => set({ [next]: position.join(', '), ...(both && { to: '' }) }),
  }));
  const field = (end: string): Field => ({
    name: end,
    label: end === 'from' ? 'From' : 'To',
    kind: 'pick',
    half: true,
    options: places,
    initial: written(end),
    path: end,
    hint:
      drawing?.frame === 'none'
        ? 'The id of a node.'
        : `Choose an asset by name, or type a node or ${axisNames(snapshot)}.`,
  });
  return {
    fields: [map, ...ENDS.map(field)],
    edits: (entries) =>
      ENDS.flatMap((end): Edit[] => {
        const position = positionIn(typed(end));
        if (!typed(end)) entries.refuse(end, 'Fill this in.');
        return typed(end) === written(end) ? [] : [[[end], position ? positionOf(snapshot, position) : typed(end)]];
      }),
  };
}
