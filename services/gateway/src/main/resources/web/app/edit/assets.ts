/** The properties of assets and their types. */

import { LINK_ASSET, methodOf, type Study } from '../api/study';
import { loaded, type Snapshot } from '../state/snapshot';
import { at, type Item, type Property } from './property';

export const SHARE = 'From 0 to 1, or in percent with %.';

export const NAME: Property = { path: ['name'], label: 'Name' };

export const same = (words: Iterable<string>): string[][] => [...new Set(words)].map((word) => [word, word]);

export const typeOptions = ({ assetTypes = [], assets = [] }: Study): string[][] =>
  same([...assetTypes.map(({ id }) => String(id)), ...assets.flatMap(({ type }) => type ?? [])]);

export const methodsOf = ({ threats = [] }: Study): string[] => [...new Set(threats.map(methodOf))];

export const impactsOf = ({ assetTypes = [], assets = [] }: Study): string[] => [
  ...new Set([...assetTypes, ...assets].flatMap((asset) => Object.keys(asset.impact ?? {}))),
];

/** The listed assets, and those that links are by their kind. */
export function assetOptions(snapshot: Snapshot): string[][] {
  return snapshot.memo('asset options', () => {
    const { assets = [], assetTypes = [] } = snapshot.study;
    const types = new Set(assetTypes.map(({ id }) => String(id)));
    const own = (id: string) =>
      id.startsWith(LINK_ASSET) ? snapshot.linkAssets.assetOf(id.slice(LINK_ASSET.length)) : id;
    const ofLinks = [...snapshot.links]
      .filter(([, { kind = 'road' }]) => types.has(kind))
      .map(([id]) => LINK_ASSET + id);
    const ids = new Set([...assets.map(({ id }) => String(id)), ...ofLinks].map(own));
    return [...ids].map((id) => [id, snapshot.name('asset', id)]);
  });
}

/** The keys of a position in this study, with their labels. */
export const axesOf = (snapshot: Snapshot): [key: string, label: string][] =>
  loaded(snapshot.geometry)?.frame === 'plane'
    ? [
        ['x', 'x (metres)'],
        ['y', 'y (metres)'],
      ]
    : [
        ['lon', 'Longitude'],
        ['lat', 'Latitude'],
      ];

export const locationOf = (snapshot: Snapshot): Property[] =>
  axesOf(snapshot).map(([key, label]) => ({ path: ['location', key], label, kind: 'number' }));

const uncertain = (path: string, label: string, more: Partial<Property> = {}): Property => ({
  path: path.split('.'),
  label,
  kind: 'uncertain',
  ...more,
});

export const inGroup = (group: string, properties: Property[]): Property[] =>
  properties.map((property) => ({ ...property, group }));

const LOSSES: Property[] = [
  uncertain('damage.cost', 'Repair cost', { rates: ['repairPerSquareMetre'], money: true, fallback: 0 }),
  uncertain('damage.closedDays', 'Days closed by damage', { fallback: 0 }),
  uncertain('occupants', 'People present', { rates: ['occupantsPerSquareMetre', 'occupantsPerVehicle'], fallback: 0 }),
  uncertain('damage.fatalityRate', 'Share killed by damage', { fallback: 0, hint: SHARE }),
  ...inGroup('Collapse', [
    uncertain('collapse.probability', 'Chance of collapse', { hint: 'Once it is damaged, if it has no structure.' }),
    uncertain('collapse.cost', 'Collapse cost', {
      rates: ['costPerSquareMetre'],
      money: true,
      fallback: 0,
      hint: 'On top of the repair.',
    }),
    uncertain('collapse.closedDays', 'Days closed by collapse', { rates: ['rebuildDays'], fallback: 0 }),
    uncertain('collapse.fatalityRate', 'Share killed by collapse', { fallback: 0, hint: SHARE }),
    {
      path: ['failureMode'],
      label: 'Failure mode',
      kind: 'choice',
      fallback: 'warning',
      options: [
        ['warning-and-reserve', 'With warning and reserve'],
        ['warning', 'With warning'],
        ['sudden', 'Sudden'],
      ],
    },
  ]),
];

const VALUE: Property[] = inGroup('Size and value', [
  { path: ['metres'], label: 'Length (m)', kind: 'number' },
  { path: ['squareMetres'], label: 'Area (m²)', kind: 'number', hint: 'Of its deck or its floors.' },
  uncertain('value', 'Replacement value', { rates: ['costPerSquareMetre'], money: true }),
  uncertain('valuePerKm', 'Value per km', { money: true, hint: 'In place of a value.' }),
  { path: ['dailyTraffic'], label: 'Vehicles a day', kind: 'number' },
]);

/** A type's figures for each unit of its assets' size. */
export const RATES: Property[] = [
  uncertain('rates.costPerSquareMetre', 'Rebuilding cost per m²', { money: true }),
  uncertain('rates.repairPerSquareMetre', 'Repair cost per m²', { money: true }),
  uncertain('rates.rebuildDays', 'Days to rebuild 1,000 m²'),
  uncertain('rates.occupantsPerSquareMetre', 'People per m²'),
  uncertain('rates.occupantsPerVehicle', 'Or people per vehicle'),
];

const CONDITION: Property[] = [
  uncertain('condition.strength', 'Share of design strength', { fallback: 1 }),
  uncertain('condition.lossPerYear', 'Strength lost a year', { fallback: 0, hint: SHARE }),
  { path: ['condition', 'since'], label: 'Date of that strength', kind: 'date' },
];

function exposure(study: Study): Property[] {
  const share = (key: string, method: string, label: string, fallback: number): Property => ({
    path: [key, method],
    label: `${label} ${method}`,
    kind: 'number',
    fallback,
  });
  return inGroup('Susceptibility, protection and impact', [
    ...methodsOf(study).flatMap((method) => [
      share('susceptibility', method, 'Susceptibility to', 1),
      share('protection', method, 'Protection against', 0),
    ]),
    ...impactsOf(study).map((key): Property => ({ path: ['impact', key], label: `Impact: ${key}`, kind: 'number' })),
  ]);
}

/** What an asset, a type and a measure's change to either have in common. */
export function lossProperties(snapshot: Snapshot): Property[] {
  const { study } = snapshot;
  const structures = (study.structures ?? []).map(({ id }) => [String(id), snapshot.name('structure', String(id))]);
  const structure: Property = { path: ['structure'], label: 'Structure', kind: 'choice', options: structures };
  return [
    ...LOSSES,
    ...VALUE,
    ...exposure(study),
    ...inGroup('Structure and condition', structures.length ? [structure, ...CONDITION] : []),
  ];
}

function fragilityTo(method: string, fragility: unknown): Property[] {
  const property = (key: string, label: string, kind: Property['kind'], hint?: string): Property => ({
    path: ['fragility', method, key],
    label: `${label} (${method})`,
    kind,
    hint,
  });
  if (at(fragility, ['model']) === 'hazus-bridge')
    return [property('hazusClass', 'Hazus class', 'number'), property('seismicDesign', 'Seismic design', 'flag')];
  return at(fragility, ['states'])
    ? []
    : [
        property('curve', 'Loss curve', 'curve', 'An intensity and the share of the value lost, as in 0 0; 1.5 0.2.'),
        property('closesAt', 'Closes at the intensity', 'number'),
        property('closedDays', 'Days closed', 'uncertain'),
      ];
}

/** Those that differ from item to item, and so are in its form and not in the table. */
export function particularProperties({ study }: Snapshot, { own, resolved }: Item): Property[] {
  const keys = (...path: string[]) => Object.keys(at(resolved ?? own, path) ?? {});
  const mapped = (study.threats ?? []).filter(({ maps }) => maps?.length).map(methodOf);
  const costs = (part: string) =>
    keys(part, 'otherCosts').map((name): Property => ({
      path: [part, 'otherCosts', name],
      label: `${name} (${part})`,
      kind: 'uncertain',
      money: true,
    }));
  return [
    ...inGroup('Other costs', [...costs('damage'), ...costs('collapse')]),
    ...inGroup(
      'Fragility',
      [...new Set([...keys('fragility'), ...mapped])].flatMap((method) =>
        fragilityTo(method, at(resolved ?? own, ['fragility', method])),
      ),
    ),
  ];
}

export const assetProperties = (snapshot: Snapshot): Property[] => [
  NAME,
  { path: ['type'], label: 'Type', kind: 'choice', options: typeOptions(snapshot.study) },
  ...lossProperties(snapshot),
  ...locationOf(snapshot),
  {
    path: ['links'],
    label: 'Links that it blocks',
    kind: 'ids',
    group: 'Links',
    hint: 'Ids with ; between them. With none, it blocks the links near it.',
  },
];
