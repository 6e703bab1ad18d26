/** The lists of a study that can be edited, and the properties of their items. */

import { send, type Query } from '../api/client';
import type { Mark } from '../api/messages';
import type { Named } from '../api/study';
import type { Kind, Snapshot } from '../state/snapshot';
import { store } from '../state/store';
import { assetOptions, assetProperties, inGroup, lossProperties, methodsOf, NAME, RATES, same, SHARE } from './assets';
import type { Item, Json, Property } from './property';

interface List {
  title: string;
  noun: string;
  /** How its items are named on screen. */
  kind?: Kind;
  properties: (snapshot: Snapshot) => Property[];
}

export const property = (path: string, label: string, kind?: Property['kind'], more?: Partial<Property>): Property => ({
  path: path.split('.'),
  label,
  kind,
  ...more,
});

const assetOf = (snapshot: Snapshot): Property =>
  property('asset', 'Asset', 'pick', {
    required: true,
    options: assetOptions(snapshot),
    hint: 'Type part of its name or id.',
  });

const ENDS = [
  property('from', 'From', undefined, { required: true }),
  property('to', 'To', undefined, { required: true }),
];

const links = ({ study }: Snapshot): Property[] => [
  NAME,
  property('kind', 'Kind', 'pick', {
    fallback: 'road',
    options: same(['road', ...(study.assetTypes ?? []).map(({ id }) => String(id))]),
    hint: 'If a type has this id, the link is an asset of that type.',
  }),
  property('minutes', 'Minutes', 'number', { fallback: 1 }),
  property('twoWay', 'Two-way', 'flag', { fallback: true }),
  property('dailyTraffic', 'Vehicles a day', 'number', { hint: 'Counted, in both directions together.' }),

  property('capacity', 'Capacity', 'number', { hint: 'Each way, in one period of the demand.' }),
  property('lanes', 'Lanes', 'number', { hint: 'In both directions together.' }),
  property('roadClass', 'Road class', 'pick', {
    options: same(['motorway', 'trunk', 'primary', 'secondary', 'tertiary', 'residential']),
  }),
  property('partOf', 'Part of', undefined, { hint: 'Links with one label here are one structure.' }),
  ...ENDS,
];

const threats = (): Property[] => [
  NAME,
  property('frequency', 'Events a year', 'uncertain', { fallback: 1 }),
  property('perKm', 'For each km', 'flag', { fallback: false }),
  property('method', 'Method'),
  property('together', 'Strikes all at once', 'flag', { fallback: false }),
  property('source', 'Source'),
];

const journeys = (): Property[] => [
  NAME,
  property('trips', 'Trips a day', 'number', { fallback: 0 }),
  ...ENDS,
  property('maxIsolationRate', 'Most times cut off a year', 'number', { hint: 'Above this, an alert is raised.' }),
];

const measures = (): Property[] => [
  NAME,
  property('cost.capital', 'Capital cost', 'uncertain', { money: true, fallback: 0 }),
  property('cost.years', 'Years it lasts', 'number'),
  property('cost.annual', 'Cost a year', 'uncertain', { money: true, fallback: 0 }),
  property('coBenefit', 'Other benefits a year', 'uncertain', { money: true, fallback: 0 }),
  property('cost.daily', 'Cost a day', 'uncertain', { money: true }),
  property('group', 'Group', undefined, { hint: 'The plan takes at most one measure of a group.' }),
];

const sensors = (snapshot: Snapshot): Property[] => [
  NAME,
  assetOf(snapshot),
  property('unit', 'Unit'),
  property('silentMinutes', 'Silent after (minutes)', 'number'),
  ...inGroup('Readings', [
    property('channel', 'Channel', undefined, { hint: 'What files call it, besides its id.' }),
    property('timeZone', 'Time zone', undefined, { hint: 'For times with no offset: -05:00, or America/Chicago.' }),
    property('measures', 'It measures', 'choice', { options: [['load', 'The load on its structure']] }),
    property('scale', 'Load for each unit read', 'number', { fallback: 1 }),
  ]),
];

const inspections = (snapshot: Snapshot): Property[] => [
  NAME,
  assetOf(snapshot),
  property('at', 'Date', 'date', { required: true }),
  property('strength', 'Strength found', 'number', {
    required: true,
    hint: 'A share of the design strength: 0.93, or 93%.',
  }),
  property('sd', 'Its error', 'number', { required: true, hint: 'One standard deviation, such as 0.03.' }),
];

const policies = ({ study }: Snapshot): Property[] => [
  NAME,
  property('active', 'Active', 'flag', { fallback: false }),
  property('days', 'Days it lasts', 'number', { fallback: 1 }),
  property('radiusMetres', 'Closes links within (metres)', 'number'),
  property('hops', 'Closes links within (junctions)', 'number', { fallback: 0 }),
  property('alwaysClose', 'Always closes the links', 'ids'),
  property('methods', 'After (all, if none is given)', 'several', { options: same(methodsOf(study)) }),
];

export const LISTS = {
  assets: { title: 'Assets', noun: 'asset', kind: 'asset', properties: assetProperties },
  assetTypes: { title: 'Types', noun: 'type', properties: (snapshot) => [NAME, ...RATES, ...lossProperties(snapshot)] },
  links: { title: 'Links', noun: 'link', kind: 'link', properties: links },
  threats: { title: 'Threats', noun: 'threat', kind: 'threat', properties: threats },
  journeys: { title: 'Journeys', noun: 'journey', kind: 'journey', properties: journeys },
  measures: { title: 'Measures', noun: 'measure', kind: 'measure', properties: measures },
  sensors: { title: 'Sensors', noun: 'sensor', kind: 'sensor', properties: sensors },
  observations: { title: 'Inspections', noun: 'inspection', properties: inspections },
  policies: { title: 'Policies', noun: 'policy', kind: 'policy', properties: policies },
} satisfies Record<string, List>;

export type ListName = keyof typeof LISTS;

export const SETTINGS: Property[] = [
  property('currency', 'Currency', undefined, { fallback: 'USD', hint: 'A label. No amount is converted.' }),
  property('budget', 'Budget a year', 'number', { money: true }),
  property('valueOfLife', 'Value of a life', 'number', { money: true, fallback: 6.3e6 }),
  property('valueOfTime', 'Value of an hour on a trip', 'number', { money: true, fallback: 20 }),
  property('lostTripCost', 'Cost of a trip with no route', 'number', { money: true, fallback: 200 }),
  property('discountRate', 'Discount rate', 'number', { fallback: 0.04, hint: SHARE }),
  property('years', 'Years that capital lasts', 'number', { fallback: 25 }),
  property('traffic', 'Traffic', 'choice', {
    fallback: 'fixed',
    options: [
      ['fixed', 'Fixed travel times'],
      ['equilibrium', 'Congestion, at equilibrium'],
    ],
  }),
  ...inGroup('Safety limits, a year', [
    property('lifeSafety.unacceptable', 'Unacceptable risk to a life', 'number', { fallback: 1e-3 }),
    property('lifeSafety.negligible', 'Negligible risk to a life', 'number', { fallback: 1e-6 }),
    property('targetCollapseRate.warningAndReserve', 'Collapses with warning and reserve', 'number', {
      fallback: 1e-5,
    }),
    property('targetCollapseRate.warning', 'Collapses with warning', 'number', { fallback: 1e-6 }),
    property('targetCollapseRate.sudden', 'Sudden collapses', 'number', { fallback: 1e-7 }),
  ]),
];

export const mayEdit = (list: ListName): boolean => store.may(list === 'links' ? 'network' : list);

export const changeTo = (list: ListName, items: Json[]): object =>
  list === 'links' ? { network: { links: items } } : { [list]: items };

/** How the gateway's faults name an item. */
export const placeOf = (list: ListName): string => (list === 'links' ? 'network.links' : list);

export const listed = ({ study, links }: Snapshot, list: ListName): Named[] =>
  list === 'links' ? [...links.values()] : (study[list] ?? []);

export function nameOf(snapshot: Snapshot, list: ListName, { id, own }: Item): string {
  const { kind }: List = LISTS[list];
  return kind ? snapshot.name(kind, id) : ((own.name as string | undefined) ?? id);
}

export interface ItemPage {
  total: number;
  items: Item[];
  /** With one item: its values that are not the user's, by path. */
  marks?: Record<string, Mark>;
}

export const readItems = (snapshot: Snapshot, list: ListName, query: Query): Promise<ItemPage> =>
  send('GET', snapshot.address(`/inputs/${list}`, query));
