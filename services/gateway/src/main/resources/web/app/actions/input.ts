import { meanOf, withMean, type Uncertain } from '../api/study';
import type { Row } from '../api/tables';
import type { Snapshot } from '../state/snapshot';
import { store } from '../state/store';
import { number } from '../ui/format';
import { openForm } from './dialog';
import type { Entries, Proposal } from './form';

type Input = Row<'inputRanking'>;

const STEP = /\[(.+?)](?=$|[.[])|([^.[\]]+)/g;
/** Their items have no ids, so a change gives them whole. */
const BY_POSITION = ['reduces', 'maps', 'capabilityFor', 'rows'];
/** A key of one of these is in brackets if it has a dot. Any other brackets name an item of a list. */
const BY_KEY = ['impact', 'susceptibility', 'protection', 'otherCosts', 'byLevel', 'fragility', 'variables', 'intent'];
const LONGEST_ID = 200;

interface Step {
  name: string;
  isItem: boolean;
}

function stepsOf(path: string): Step[] {
  const found = [...path.matchAll(STEP)].map(([, item, key]) => ({ name: item ?? key ?? '', isItem: !!item }));
  return found.map(({ name, isItem }, at) => ({ name, isItem: isItem && !BY_KEY.includes(found[at - 1]?.name ?? '') }));
}

const child = (node: unknown, { name, isItem }: Step): unknown =>
  isItem && Array.isArray(node)
    ? node.find((item: { id?: string | number }) => String(item.id) === name)
    : (node as Record<string, unknown> | undefined)?.[name];

function replaced(node: unknown, [step, ...rest]: Step[], value: unknown): unknown {
  if (!step) return value;
  if (!Array.isArray(node)) return { ...(node as object), [step.name]: replaced(child(node, step), rest, value) };
  const named = child(node, step) ?? (node[Number(step.name)] as unknown);
  return node.map((item: unknown) => (item === named ? replaced(item, rest, value) : item));
}

function change(node: unknown, [step, ...rest]: Step[], value: unknown): unknown {
  if (!step) return value;
  const below = child(node, step);
  const inner =
    BY_POSITION.includes(step.name) && !step.isItem ? replaced(below, rest, value) : change(below, rest, value);
  return step.isItem ? [{ id: step.name, ...(inner as object) }] : { [step.name]: inner };
}

/** The change that sets one input of a study. */
export const changeAt = (study: object, path: string, value: unknown): object =>
  change(study, stepsOf(path), value) as object;

const valueOf = ({ value }: Input): unknown => (value === null ? undefined : JSON.parse(value));

/** Its number or distribution; none for a curve or a group of inputs. */
export function figureOf(input: Input): Uncertain | undefined {
  const value = valueOf(input);
  return typeof value === 'number' || (typeof value === 'object' && value !== null && 'dist' in value)
    ? (value as Uncertain)
    : undefined;
}

const mayReplace = (input: Input) => figureOf(input) !== undefined && store.may(stepsOf(input.input)[0]?.name ?? '');

export const mayReview = (input: Input): boolean => mayReplace(input) || store.may('sources');

function proposal(snapshot: Snapshot, input: Input, entries: Entries): Proposal {
  const replacing = entries.text('action') === 'replace';
  const figure = figureOf(input);
  let value = valueOf(input);
  if (replacing && figure !== undefined) {
    const mean = entries.number('value');
    value = entries.text('spread') === 'keep' ? withMean(figure, mean) : mean;
  }
  const basis = entries.text('basis') || 'user';
  const note = basis === 'published' ? entries.required('note', 'Name the source.') : entries.text('note');
  const mark = {
    id: input.input.slice(-LONGEST_ID),
    basis,
    note: note || null,
    ...(value === undefined ? { covers: [input.input] } : { inputs: { [input.input]: value } }),
  };
  // A default is written out, so that it stays as it was confirmed.
  const written = replacing || (input.builtIn && mayReplace(input));
  return {
    title: `${replacing ? 'Replace' : 'Confirm'} “${input.label}”`,
    body: {
      ...(written && changeAt(snapshot.study, input.input, value)),
      ...(store.may('sources') && { sources: [mark] }),
    },
  };
}

export function reviewInput(snapshot: Snapshot, input: Input): void {
  const figure = figureOf(input);
  const uncertain = typeof figure === 'object';
  const now = figure === undefined ? '' : `It is ${number(meanOf(figure))}${uncertain ? ' on average' : ''}. `;
  const actions = [
    ...(mayReplace(input) ? [['replace', 'I have a better figure']] : []),
    ...(store.may('sources') ? [['confirm', 'It is right as it stands']] : []),
  ];
  openForm({
    title: input.label,
    intro: `${now}${input.note ? `${input.note.replace(/\.$/, '')}. ` : ''}In the study it is ${input.input}.`,
    initial: { action: actions[0]?.[0], basis: 'user', spread: uncertain ? 'keep' : 'none' },
    fields: ({ action, basis }) => [
      { name: 'action', label: 'What you found', kind: 'choice', options: actions },
      action === 'replace' && {
        name: 'value',
        label: uncertain ? 'New mean' : 'New value',
        pointer: `/${stepsOf(input.input)[0]?.name}`,
        half: uncertain,
      },
      action === 'replace' &&
        uncertain && {
          name: 'spread',
          label: 'Its spread',
          kind: 'choice',
          half: true,
          options: [
            ['keep', 'As before, in proportion'],
            ['none', 'None: it is known'],
          ],
        },
      store.may('sources') && {
        name: 'basis',
        label: 'Where it comes from',
        kind: 'choice',
        options: [
          ['user', 'Our own records or judgement'],
          ['published', 'A published source'],
        ],
      },
      store.may('sources') && { name: 'note', label: basis === 'published' ? 'The source' : 'Note (optional)' },
    ],
    verb: ({ action }) => (action === 'replace' ? 'Replace' : 'Confirm'),
    propose: (entries) => proposal(snapshot, input, entries),
  });
}
