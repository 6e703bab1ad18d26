import { byId, memberId, validAt } from '../api/study';
import type { Snapshot } from '../state/snapshot';
import { count } from '../ui/format';
import { openForm } from './dialog';
import type { Proposal, Values } from './form';

/** A link that road works close reopens only when it is taken out of them. */
function reopening({ study, summary, links }: Snapshot, id: string): object {
  const works = (study.roadClosures ?? [])
    .filter((closure) => validAt(closure, summary.at) && closure.links.map(String).includes(id))
    .map((closure) => {
      const others = closure.links.filter((link) => String(link) !== id);
      return others.length ? { id: closure.id, links: others } : { id: closure.id, remove: true };
    });
  return {
    network: links.get(id)?.closed ? { links: [{ id, closed: false }] } : undefined,
    roadClosures: works.length ? works : undefined,
  };
}

export function switchLink(snapshot: Snapshot, link = ''): void {
  const { links, closedLinks } = snapshot;
  const options = [...new Set([...closedLinks, ...links.keys()])].map((id) => [
    id,
    snapshot.name('link', id) + (closedLinks.has(id) ? ' (closed)' : ''),
  ]);
  const idOf = (values: Values) => (values.link as string).trim();
  openForm({
    title: 'Close or reopen a link',
    initial: { link },
    fields: (values) => {
      const id = idOf(values);
      const hint = links.has(id)
        ? `${snapshot.name('link', id)} is ${closedLinks.has(id) ? 'closed' : 'open'} now. A closure holds in both directions.`
        : 'Type part of its name or id, or select it on the map.';
      return [{ name: 'link', label: 'Link', kind: 'pick', options, hint, pointer: '/network/links/0' }];
    },
    verb: (values) => (closedLinks.has(idOf(values)) ? 'Reopen the link' : 'Close the link'),
    propose: (entries): Proposal => {
      const id = entries.required('link');
      if (id && !links.has(id)) entries.refuse('link', 'No link has this id. Choose one from the list.');
      return closedLinks.has(id)
        ? { title: `Reopen ${snapshot.name('link', id)}`, body: reopening(snapshot, id) }
        : { title: `Close ${snapshot.name('link', id)}`, body: { network: { links: [{ id, closed: true }] } } };
    },
  });
}

export function reportLostMember(snapshot: Snapshot, first?: string): void {
  const { structures = [] } = snapshot.study;
  const membersOf = (structure: unknown) => byId(structures, String(structure))?.members ?? [];
  const valuesOf = (structure: string, group?: string): Values => {
    const member = membersOf(structure).find((each) => memberId(each) === group) ?? membersOf(structure)[0];
    return {
      structure,
      group: member && memberId(member),
      lost: String(Math.min(member?.count ?? 1, (member?.lost ?? 0) + 1)),
    };
  };
  openForm({
    title: 'Report a lost member',
    initial: valuesOf(first ?? String(structures[0]?.id)),
    fields: ({ structure }) => [
      {
        name: 'structure',
        label: 'Structure',
        kind: 'choice',
        then: valuesOf,
        options: structures.map(({ id }) => [String(id), snapshot.name('structure', String(id))]),
      },
      {
        name: 'group',
        label: 'Members',
        kind: 'choice',
        half: true,
        then: (group) => valuesOf(structure as string, group),
        options: membersOf(structure).map((member) => [
          memberId(member),
          `${memberId(member)}: ${member.lost ?? 0} of ${member.count ?? 1} lost`,
        ]),
      },
      {
        name: 'lost',
        label: 'Out of service in all',
        half: true,
        hint: 'Enter 0 once they are replaced.',
        pointer: '/structures/0/members/0',
      },
    ],
    verb: () => 'Report it',
    propose: (entries) => {
      const [id, group, lost] = [entries.text('structure'), entries.text('group'), entries.number('lost')];
      return {
        title: `${snapshot.name('structure', id)} with ${count(lost, `${group} member`)} lost`,
        body: { structures: [{ id, members: [{ id: group, lost }] }] },
      };
    },
  });
}
