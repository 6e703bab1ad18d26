/** Which assets a threat reaches: all, some types, some assets, or those in an area drawn on the map. */

import { html } from 'lit';
import type { Position } from '../api/messages';
import type { Selector, Threat } from '../api/study';
import { assetOptions, axesOf, typeOptions } from '../edit/assets';
import { valueIn } from '../edit/property';
import type { Snapshot } from '../state/snapshot';
import { parseNumber } from '../ui/format';
import type { Entries, Field, Values } from './form';
import { axisNames, mapField, positionIn } from './positions';

const MOST_CORNERS = 500;

/** A selector that the form cannot show, such as one of several parts, is left as it is until another is chosen. */
export function reachValues(threat: Threat | undefined): Values {
  const { assets = [], types = [], area } = threat?.appliesTo ?? {};
  const ring = area?.type === 'Polygon' && area.coordinates?.length === 1 ? (area.coordinates[0] ?? []) : [];
  const drawn =
    area?.radiusMetres !== undefined ? 'area' : ring.length && ring.length <= MOST_CORNERS ? 'polygon' : 'same';
  const parts = [assets.length && 'asset', types.length && 'types', area && drawn].filter(Boolean) as string[];
  const text = (value: number | undefined) => String(value ?? '');
  return {
    reach: !threat?.appliesTo ? 'all' : parts.length === 1 ? parts[0] : 'same',
    types,
    asset: assets.join('; '),
    east: text(area?.lon ?? area?.x),
    north: text(area?.lat ?? area?.y),
    radiusMetres: text(area?.radiusMetres),
    corners: ring
      .slice(0, -1)
      .map((corner) => corner.slice(0, 2).join(', '))
      .join('\n'),
  };
}

const linesOf = (corners: Values[string]): string[] => (corners as string).split('\n').filter((line) => line.trim());

function circleFields(snapshot: Snapshot, { east, north, radiusMetres }: Values): Field[] {
  const centre = positionIn(`${east as string} ${north as string}`);
  const radius = parseNumber(radiusMetres as string);
  const edge = centre && !radiusMetres;
  return [
    mapField(snapshot, (set) => ({
      points: centre ? [centre] : [],
      radiusMetres: radius && Math.max(0, radius),
      prompt: edge ? 'Click its edge.' : centre ? 'Click a new centre to start again.' : 'Click its centre.',
      add: ([x, y], metres) =>
        set(edge ? { radiusMetres: String(metres) } : { east: String(x), north: String(y), radiusMetres: '' }),
    })),
    ...axesOf(snapshot).map(([key, label], axis) => ({
      name: axis ? 'north' : 'east',
      label,
      half: true,
      path: `appliesTo.area.${key}`,
    })),
    { name: 'radiusMetres', label: 'Radius in metres', half: true, path: 'appliesTo.area' },
  ];
}

function polygonFields(snapshot: Snapshot, { corners }: Values): Field[] {
  const lines = linesOf(corners);
  return [
    mapField(snapshot, (set) => ({
      points: lines.map(positionIn).filter((corner) => corner !== undefined),
      shape: 'polygon',
      prompt: 'Click each corner in turn.',
      add: (corner) => set({ corners: [...lines, corner.join(', ')].join('\n') }),
      tools: html`<button type="button" class="small" @click=${() => set({ corners: lines.slice(0, -1).join('\n') })}>
          Take one back
        </button>
        <button type="button" class="small" @click=${() => set({ corners: '' })}>Start again</button>`,
    })),
    {
      name: 'corners',
      label: 'Corners',
      kind: 'lines',
      path: 'appliesTo.area',
      hint: `One a line: ${axisNames(snapshot)}.`,
    },
  ];
}

export const reachChoice = (threat: Threat | undefined): Field => ({
  name: 'reach',
  label: 'It reaches',
  kind: 'choice',
  half: true,
  options: [
    ...(reachValues(threat).reach === 'same' ? [['same', 'The same assets as now']] : []),
    ['all', 'Every asset'],
    ['types', 'Some types of asset'],
    ['asset', 'Some assets'],
    ['area', 'The assets in a circle'],
    ['polygon', 'The assets in a polygon'],
  ],
});

export function reachFields(snapshot: Snapshot, values: Values): Field[] {
  switch (values.reach) {
    case 'types':
      return [{ name: 'types', label: 'Types', kind: 'several', options: typeOptions(snapshot.study) }];
    case 'asset':
      return [
        {
          name: 'asset',
          label: 'Assets',
          kind: 'pick',
          options: assetOptions(snapshot),
          path: 'appliesTo.assets',
          hint: 'Type part of a name or id. Put ; between ids.',
        },
      ];
    case 'area':
      return circleFields(snapshot, values);
    case 'polygon':
      return polygonFields(snapshot, values);
    default:
      return [];
  }
}

/** Which side of the line from a to b the point c is on. */
const side = (a: Position, b: Position, c: Position): number =>
  Math.sign((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]));

export function crossesItself(corners: Position[]): boolean {
  const edges = corners.map((corner, step) => [corners.at(step - 1) ?? corner, corner] as const);
  return edges.some(([a, b]) =>
    edges.some(([c, d]) => side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0),
  );
}

function polygonOf(entries: Entries): object {
  const lines = linesOf(entries.values.corners);
  const corners = lines.map(positionIn).filter((corner) => corner !== undefined);
  const unread = lines.find((line) => !positionIn(line));
  if (unread) entries.refuse('corners', `“${unread}” is not two numbers.`);
  else if (corners.length < 3 || corners.length > MOST_CORNERS)
    entries.refuse('corners', `Give from 3 to ${MOST_CORNERS} corners.`);
  else if (crossesItself(corners))
    entries.refuse('corners', 'Its outline crosses itself. Give the corners in their order round it.');
  return { type: 'Polygon', coordinates: [[...corners, corners[0]]] };
}

/** Undefined if it is as it was. Selectors merge key by key, so the parts that no longer apply are removed by name. */
export function reachOf(
  snapshot: Snapshot,
  threat: Threat | undefined,
  entries: Entries,
): Record<keyof Selector, unknown> | null | undefined {
  const before = reachValues(threat);
  const names = ['reach', ...reachFields(snapshot, entries.values).map(({ name }) => name)];
  if (names.every((name) => JSON.stringify(entries.values[name]) === JSON.stringify(before[name]))) return undefined;
  const none = { assets: null, types: null, area: null };
  switch (entries.text('reach')) {
    case 'types':
      if (!entries.list('types').length) entries.refuse('types', 'Choose at least one.');
      return { ...none, types: entries.list('types') };
    case 'asset':
      return { ...none, assets: valueIn(entries.required('asset'), { path: [], label: '', kind: 'ids' }) };
    case 'area': {
      const centre = axesOf(snapshot).map(([key], axis) => [key, entries.number(axis ? 'north' : 'east')] as const);
      return { ...none, area: { ...Object.fromEntries(centre), radiusMetres: entries.number('radiusMetres') } };
    }
    case 'polygon':
      return { ...none, area: polygonOf(entries) };
    default:
      return null;
  }
}
