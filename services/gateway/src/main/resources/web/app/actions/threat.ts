import {
  byId,
  isDeliberate,
  meanOf,
  returnPeriods,
  temporaryDays,
  withMean,
  type Study,
  type Threat,
} from '../api/study';
import { impactsOf } from '../edit/assets';
import { property } from '../edit/lists';
import { patchOf } from '../edit/property';
import type { Snapshot } from '../state/snapshot';
import { count, howOften, number, parseNumber } from '../ui/format';
import { openForm } from './dialog';
import { freshId, type Entries, type Field, type Proposal, type Values } from './form';
import { marksOf } from './item-form';
import { joined, listPart, propertiesPart, shownOnly, type Part } from './parts';
import { reachChoice, reachFields, reachOf, reachValues } from './reach';

const AT = '/threats/0';

function localTime(time: string | undefined): string {
  if (!time) return '';
  const date = new Date(time);
  return new Date(date.getTime() - 60_000 * date.getTimezoneOffset()).toISOString().slice(0, 16);
}

/** Its maps set its frequency, and make it strike all assets at once. */
const hasMaps = (threat: Threat | undefined) => returnPeriods(threat).length > 0;

const valuesOf = (threat: Threat | undefined): Values => ({
  threat: String(threat?.id ?? ''),
  action: 'update',
  name: threat ? (threat.name ?? String(threat.id)) : '',
  frequency: threat?.frequency === undefined ? '' : String(Number(meanOf(threat.frequency).toPrecision(12))),
  adaptive: String(threat?.adaptive ?? ''),
  ...reachValues(threat),
  together: threat?.together ? 'yes' : '',
  validFrom: localTime(threat?.validFrom),
  validUntil: localTime(threat?.validUntil),
});

const PER_KM = property('perKm', 'The frequency is for each km', 'flag', { fallback: false });

const LEVEL = [
  property('share', 'Share of events', 'number', { required: true, hint: 'The levels’ shares add up to 1.' }),
  property('membersLost', 'Members lost', 'number', { fallback: 1 }),
];

/** Its levels and the like, which need no more than plain fields. */
function otherPart(snapshot: Snapshot, values: Values): Part {
  const known = byId(snapshot.study.threats, values.threat as string);
  const [own, prefix] = [{ ...known }, `${values.threat as string}:`];
  const levels = { key: 'levels', noun: 'level', properties: LEVEL, named: true, group: 'Levels of severity', prefix };
  return joined([
    propertiesPart(
      snapshot,
      [...(hasMaps(known) ? [] : [PER_KM]), property('source', 'Source of its figures')],
      values,
      { own, prefix },
    ),
    hasMaps(known) ? shownOnly() : listPart(snapshot, levels, own, values),
  ]);
}

const TOGETHER: Field = {
  name: 'together',
  label: 'One event strikes',
  kind: 'choice',
  half: true,
  options: [
    ['', 'One asset'],
    ['yes', 'All of them at once'],
  ],
};

function frequencyHint(known: Threat | undefined, typed: string): string {
  const rate = parseNumber(typed);
  if (rate && rate > 0)
    return `That is ${howOften(rate)}.${typeof known?.frequency === 'object' ? ' Its uncertainty keeps its shape.' : ''}`;
  const missing = known && known.frequency === undefined ? 'The study gives none, so it counts as once a year. ' : '';
  return `${missing}0.02 is once in 50 years.`;
}

function periodFields(study: Study): Field[] {
  return [
    { name: 'validFrom', label: 'From (optional)', kind: 'time', half: true, pointer: `${AT}/validFrom` },
    {
      name: 'validUntil',
      label: 'Until (optional)',
      kind: 'time',
      half: true,
      pointer: `${AT}/validUntil`,
      hint: `A threat that lasts ${count(temporaryDays(study), 'day')} or less counts today, and not in the years ahead.`,
    },
  ];
}

function fields(snapshot: Snapshot, values: Values): (Field | false)[] {
  const { threats = [] } = snapshot.study;
  const known = byId(threats, values.threat as string);
  const which: (Field | false)[] = [
    {
      name: 'threat',
      label: 'Threat',
      kind: 'choice',
      half: known !== undefined,
      then: (id) => valuesOf(byId(threats, id)),
      options: [['', 'A new threat'], ...threats.map(({ id }) => [String(id), snapshot.name('threat', String(id))])],
    },
    known !== undefined && {
      name: 'action',
      label: 'Action',
      kind: 'choice',
      half: true,
      options: [
        ['update', 'Update it'],
        ['remove', 'Remove it'],
      ],
    },
  ];
  return values.action === 'remove'
    ? which
    : [
        ...which,
        { name: 'name', label: 'Name', half: true, pointer: `${AT}/name` },
        !hasMaps(known) && {
          name: 'frequency',
          label: 'Events a year',
          half: true,
          pointer: `${AT}/frequency`,
          initial: valuesOf(known).frequency as string,
          mark: marksOf(snapshot, 'threats', values.threat as string).frequency,
          hint: frequencyHint(known, values.frequency as string),
        },
        reachChoice(known),
        !hasMaps(known) && TOGETHER,
        ...reachFields(snapshot, values),
        !known && {
          name: 'impact',
          label: 'Kind',
          kind: 'choice',
          half: true,
          options: [['', 'A hazard'], ...impactsOf(snapshot.study).map((key) => [key, `Deliberate, seeking ${key}`])],
        },
        !known && {
          name: 'method',
          label: 'Method (optional)',
          half: true,
          pointer: `${AT}/method`,
          hint: 'What protections, policies and measures know it by.',
        },
        !known &&
          Boolean(values.impact) && {
            name: 'scale',
            label: 'Impact at which an asset is fully attractive',
            pointer: `${AT}/intent`,
          },
        ((Boolean(values.impact) && !known) || isDeliberate(known)) && {
          name: 'adaptive',
          label: 'How far it turns to softer targets (optional)',
          pointer: `${AT}/adaptive`,
          hint: 'At 0 it ignores protection. At 1 it chooses targets in proportion to its chance of success.',
        },
        ...periodFields(snapshot.study),
        ...otherPart(snapshot, values).fields,
      ];
}

function propose(snapshot: Snapshot, entries: Entries): Proposal {
  const { study } = snapshot;
  const known = byId(study.threats, entries.text('threat'));
  const name = entries.required('name');
  if (known && entries.text('action') === 'remove')
    return { title: `Remove ${name}`, body: { threats: [{ id: known.id, remove: true }] } };
  // Only what was edited is sent, so that a colleague's change to another field stands.
  const edited = <T>(field: string, value: T) => (entries.text(field) === valuesOf(known)[field] ? undefined : value);
  const time = (field: string) =>
    edited(field, entries.text(field) ? new Date(entries.text(field)).toISOString() : null);
  const rate = hasMaps(known)
    ? 0
    : entries.number('frequency', 'Say how often it happens: its risk is in proportion to this.');
  const impact = known ? '' : entries.text('impact');
  const adaptive =
    impact || isDeliberate(known) ? edited('adaptive', entries.optionalNumber('adaptive') ?? null) : undefined;
  const threat = {
    id: known?.id ?? freshId(name, study.threats),
    name: edited('name', name),
    method: (!known && entries.text('method')) || undefined,
    frequency: hasMaps(known) ? undefined : edited('frequency', withMean(known?.frequency ?? 1, rate)),
    appliesTo: reachOf(snapshot, known, entries),
    together: edited('together', entries.text('together') === 'yes'),
    intent: impact ? { [impact]: { scale: entries.number('scale') } } : undefined,
    adaptive,
    validFrom: time('validFrom'),
    validUntil: time('validUntil'),
    ...patchOf({ ...known }, otherPart(snapshot, entries.values).edits(entries)),
  };
  const title = !known
    ? `Add the threat ${name}`
    : threat.frequency === undefined
      ? `Update ${name}`
      : `Set ${name} to ${number(rate)} a year`;
  return { title, body: { threats: [threat] } };
}

export function editThreat(snapshot: Snapshot, id?: string): void {
  openForm({
    title: 'Add or update a threat',
    initial: valuesOf(byId(snapshot.study.threats, id)),
    fields: (values) => fields(snapshot, values),
    verb: ({ threat, action }) =>
      !threat ? 'Add the threat' : action === 'remove' ? 'Remove the threat' : 'Update the threat',
    propose: (entries) => propose(snapshot, entries),
  });
}
