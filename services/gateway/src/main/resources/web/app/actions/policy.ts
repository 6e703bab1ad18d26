import { byId, type Policy } from '../api/study';
import type { Snapshot } from '../state/snapshot';
import { count } from '../ui/format';
import { openForm } from './dialog';

const overlap = ({ methods: first }: Policy, { methods: second }: Policy) =>
  !first || !second || first.some((method) => second.includes(method));

export function switchPolicy(snapshot: Snapshot): void {
  const { policies = [] } = snapshot.study;
  const nameOf = ({ id }: Policy) => snapshot.name('policy', String(id));
  const replaced = (chosen: Policy | undefined) =>
    policies.filter((other) => other.active && other !== chosen && (!chosen || overlap(chosen, other)));
  openForm({
    title: 'Switch policy',
    intro: 'A policy says what is closed after an event.',
    initial: { policy: String(policies.find((policy) => !policy.active)?.id ?? 'none') },
    fields: (values) => {
      const chosen = byId(policies, values.policy as string);
      const ended = replaced(chosen).map(nameOf).join(', ');
      return [
        {
          name: 'policy',
          label: 'Policy to put in force',
          kind: 'choice',
          pointer: '/policies',
          options: [
            ...policies.map((policy) => [String(policy.id), nameOf(policy) + (policy.active ? ' (in force)' : '')]),
            ['none', 'No policy'],
          ],
          hint:
            (chosen
              ? `It lasts ${count(chosen.days ?? 1, 'day')} and covers ${chosen.methods?.join(', ') ?? 'every method'}. `
              : '') + (ended && `This ends ${ended}.`),
        },
      ];
    },
    verb: () => 'Switch',
    propose: (entries) => {
      const chosen = byId(policies, entries.text('policy'));
      const ended = replaced(chosen);
      const active = (policy: Policy) => policy === chosen || (policy.active === true && !ended.includes(policy));
      const changed = policies.filter((policy) => active(policy) !== (policy.active ?? false));
      if (!changed.length) entries.refuse('policy', 'That is already so.');
      return {
        title: chosen ? `Switch to the policy “${nameOf(chosen)}”` : 'Switch to no policy',
        body: { policies: changed.map((policy) => ({ id: policy.id, active: active(policy) })) },
      };
    },
  });
}
