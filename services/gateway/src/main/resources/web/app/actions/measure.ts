import { byId } from '../api/study';
import { assetOptions, lossProperties, methodsOf, particularProperties, same, typeOptions } from '../edit/assets';
import { defaults, type Inheritance } from '../edit/inherited';
import { LISTS, property, type ItemPage } from '../edit/lists';
import { at, keyOf, rewritten, textAt, type Edit, type Item, type Json } from '../edit/property';
import { loaded, type Snapshot } from '../state/snapshot';
import { openForm } from './dialog';
import type { Field, Values } from './form';
import { NEW, openItemForm, UNCERTAIN_HELP } from './item-form';
import { joined, listPart, propertiesPart, shownOnly, type Part } from './parts';

const TARGETS = ['assets', 'assetTypes'] as const;

const LASTING = ['cost.capital', 'cost.years', 'cost.annual', 'coBenefit', 'group'];

const KIND: Field = {
  name: 'kind',
  label: 'Kind',
  kind: 'choice',
  half: true,
  options: [
    ['', 'A lasting measure'],
    ['response', 'A response, paid by the day'],
  ],
};

const kindOf = (own: Json): string => (at(own, ['cost', 'daily']) === undefined ? '' : 'response');

/** The costs of the other kind go when the kind is changed. */
function costPart(snapshot: Snapshot, own: Json, values: Values): Part {
  const [name, ...costs] = LISTS.measures.properties();
  const offered = costs.filter((cost) => LASTING.includes(keyOf(cost)) !== (values.kind === 'response'));
  const switched = values.kind !== kindOf(own);
  const dropped = costs.filter((cost) => switched && !offered.includes(cost) && at(own, cost.path) !== undefined);
  const daily = values.kind === 'response';
  return joined([
    propertiesPart(snapshot, name ? [name] : [], values, { own }),
    { fields: [KIND], edits: () => dropped.map(({ path }): Edit => [path, null]) },
    propertiesPart(
      snapshot,
      offered.map((cost) => ({ ...cost, required: daily })),
      values,
      { own: daily && switched ? {} : own },
    ),
  ]);
}

function reductionPart(snapshot: Snapshot, own: Json, values: Values): Part {
  const { study } = snapshot;
  const methods = [...methodsOf(study), ...(study.structures?.length ? ['overload'] : [])];
  const losses = [
    ['cost', 'Repair and other costs'],
    ['fatalities', 'Deaths'],
    ['disruption', 'Disruption'],
  ];
  const properties = [
    property('by', 'By how many percent', 'uncertain', { percent: true, required: true }),
    property('loss', 'Only these losses', 'choice', { options: losses }),
    property('appliesTo.assets', 'At these assets', 'ids', {
      options: assetOptions(snapshot),
      hint: 'Put ; between ids.',
    }),
    property('appliesTo.types', 'Or at these types (everywhere, if neither is given)', 'several', {
      options: typeOptions(study),
    }),
    property('methods', 'Against (all, if none is ticked)', 'several', { options: same(methods) }),
  ];
  return listPart(
    snapshot,
    { key: 'reduces', noun: 'reduction', properties, named: false, required: true },
    own,
    values,
  );
}

/** The asset or type as it is without the measure. */
function targetOf(snapshot: Snapshot, list: (typeof TARGETS)[number], id: string): Item {
  const resolved =
    list === 'assetTypes'
      ? (byId(snapshot.study.assetTypes, id) as Json | undefined)
      : loaded(snapshot.read<ItemPage>('/inputs/assets', { item: id }))?.items[0]?.resolved;
  return { id, own: {}, resolved };
}

/** A measure's change is replaced whole, so all of it is sent, with the first asset or type in it edited. */
function changePart(snapshot: Snapshot, list: (typeof TARGETS)[number], own: Json, values: Values): Part {
  const change = (effectOf(own) === list ? own.change : {}) as Json;
  const [first = {}, ...others] = (change[list] ?? []) as Json[];
  const written = textAt(first, ['id']);
  const id = ((values[list] ?? written) as string).trim();
  const options =
    list === 'assets' ? assetOptions(snapshot) : same((snapshot.study.assetTypes ?? []).map((type) => String(type.id)));
  const known = Boolean(id) && (id === written || options.some(([each]) => each === id));
  const target = known ? targetOf(snapshot, list, id) : NEW;
  const inherits: Inheritance = (each) => {
    const value = at(target.resolved, each.path);
    return value === undefined ? defaults(each) : { value, from: 'Without the measure' };
  };
  const properties = known ? [...lossProperties(snapshot), ...particularProperties(snapshot, target)] : [];
  const part = propertiesPart(snapshot, properties, values, {
    own: first,
    inherits,
    prefix: 'change-',
    place: `change.${list}[${id}].`,
  });
  const { noun } = LISTS[list];
  const which: Field = {
    name: list,
    label: `The ${noun} that it changes`,
    kind: 'pick',
    half: true,
    options,
    initial: written,
    path: 'change',
    hint: known ? 'Fill in the values that it has once the measure is taken.' : 'Type part of its name or id.',
  };
  return {
    fields: [which, ...part.fields],
    edits: (entries) => {
      const edits = part.edits(entries);
      const changed = { ...rewritten(first, edits), id };
      if (!known) entries.refuse(list, `Choose one of the study's ${LISTS[list].title.toLowerCase()}.`);
      else if (Object.keys(changed).length < 2) entries.refuse(list, `Change at least one value of this ${noun}.`);
      return edits.length || id !== written ? [[['change'], { ...change, [list]: [changed, ...others] }]] : [];
    },
  };
}

function effectOf(own: Json): string {
  if (at(own, ['reduces', '0']) || !own.id) return 'reduces';
  return TARGETS.find((list) => at(own, ['change', list, '0'])) ?? 'other';
}

function effectPart(snapshot: Snapshot, own: Json, values: Values): Part {
  const before = effectOf(own);
  const choice: Field = {
    name: 'effect',
    label: 'What it does',
    kind: 'choice',
    half: true,
    options: [
      ['reduces', 'Reduces losses by a share'],
      ['assets', 'Changes an asset'],
      ['assetTypes', 'Changes a type of asset'],
      ...(before === 'other' ? [['other', 'The same as now']] : []),
    ],
    hint:
      own.change && before === 'reduces' && values.effect === before
        ? 'It also makes a change to the study, which is kept.'
        : own.id && values.effect !== before
          ? 'This replaces what it does now.'
          : undefined,
  };
  const target = TARGETS.find((list) => list === values.effect);
  const dropped = own.id && values.effect !== before ? [target ? 'reduces' : 'change'] : [];
  return joined([
    { fields: [choice], edits: () => dropped.map((key): Edit => [[key], null]) },
    target
      ? changePart(snapshot, target, own, values)
      : values.effect === 'reduces'
        ? reductionPart(snapshot, own, values)
        : shownOnly(),
  ]);
}

export function editMeasure(snapshot: Snapshot, item: Item = NEW, preset: Values = {}): void {
  const { own } = item;
  openItemForm(snapshot, 'measures', item, {
    intro: UNCERTAIN_HELP,
    initial: { kind: kindOf(own), effect: effectOf(own), ...preset },
    noun: ({ kind }) => (kind === 'response' ? 'response' : 'measure'),
    part: (values) => joined([costPart(snapshot, own, values), effectPart(snapshot, own, values)]),
  });
}

export function setBudget({ study, money }: Snapshot): void {
  openForm({
    title: 'Set the budget',
    initial: { budget: String(study.settings?.budget ?? '') },
    fields: () => [
      { name: 'budget', label: 'Budget a year', hint: 'Leave it empty for no limit.', pointer: '/settings/budget' },
    ],
    verb: () => 'Set it',
    propose: (entries) => {
      const budget = entries.optionalNumber('budget') ?? null;
      return {
        title: budget === null ? 'Lift the budget' : `Set the budget to ${money.full(budget)}`,
        body: { settings: { budget } },
      };
    },
  });
}
