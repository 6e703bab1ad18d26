import { html, nothing } from 'lit';
import { reportLostMember } from '../actions/network';
import { byId, memberId } from '../api/study';
import type { Row } from '../api/tables';
import type { Snapshot } from '../state/snapshot';
import { store } from '../state/store';
import { chart, line, points } from '../ui/chart';
import { count, howOften, index, number, words } from '../ui/format';
import { badge, card, chooser, empty, figure, whenLoaded, type Content } from '../ui/parts';
import { figures, names, table } from '../ui/table';
import { betaPi } from './beta-pi';

function memberLoss(rows: Row<'memberLoss'>[]): Content {
  const curve = (attacker: string) =>
    points(
      rows.filter((row) => row.attacker === attacker),
      (row) => [row.lost, row.failureProbability],
      (row) => [
        `${count(row.lost, 'member')} lost, ${attacker}`,
        `Chance of collapse: ${number(row.failureProbability)}`,
        `Robustness: ${number(row.robustness)}`,
        ...(row.brittle === null ? [] : [`Takes ${row.brittle} brittle and ${row.ductile} ductile`]),
      ],
      'y',
    );
  const [informed, uninformed] = [curve('informed'), curve('uninformed')];
  if (!informed.length) return empty('No loss of members that was assessed can bring it down.');
  return chart('Chance of collapse against members lost, for informed and uninformed loss', {
    height: 400,
    x: { title: 'Members lost', min: 1, format: (value) => (Number.isInteger(value) ? number(value) : '') },
    y: { title: 'Chance of collapse', log: true },
    series: [
      line('Informed: the members that matter most', informed, 'second', { symbol: 'triangle', symbolSize: 11 }),
      line('Uninformed: any members', uninformed, 'accent', { lineStyle: { type: 'dashed' } }),
    ],
  });
}

const stateTable = (rows: Row<'damageStates'>[]): Content =>
  table(
    'damage-states',
    rows,
    [
      figures('Brittle damaged', 'brittle'),
      figures('Ductile damaged', 'ductile'),
      figures('Chance of the state', 'probability'),
      figures('Chance of collapse in it', 'failureProbability'),
      figures('β*', 'betaStar', index),
      figures('π', 'pi', index),
      {
        title: 'De minimis',
        value: (row) => row.meetsDeMinimis,
        show: ({ meetsDeMinimis: meets }) =>
          meets === null ? '–' : meets ? badge('Met', 'good') : badge('Missed', 'bad'),
      },
    ],
    8,
  );

function oneStructure(snapshot: Snapshot, row: Row<'structures'>): Content {
  const { structure } = row;
  const states = snapshot.rows('damageStates', { structure });
  const { loadRate = 1, members: groups = [] } = byId(snapshot.study.structures, structure) ?? {};
  const members = groups.map(
    (member) =>
      html` ${badge(`${member.count ?? 1} ${memberId(member)}${member.id ? ` (${member.behaviour})` : ''}`)}
      ${member.lost ? badge(`${member.lost} lost`, 'bad') : nothing}`,
  );
  const options = snapshot.summary.structures.map((each) => [
    each.structure,
    snapshot.name('structure', each.structure),
  ]);
  return html` <div class="toolbar">
      ${chooser('Structure', 'structure', options, structure)} ${members}<span class="spacer"></span>
      ${store.may('structures') ? html`<button @click=${() => reportLostMember(snapshot, structure)}>Report a lost member</button>` : nothing}
    </div>
    <div class="figures">
      ${figure('Chance of failure', number(row.failureProbability), '', `When its load comes; in all, ${howOften(row.failureProbability && row.failureProbability * loadRate)}`)}
      ${figure('Reliability β*', index(row.betaStar), '', 'Higher means damage is rarer')}
      ${figure('Redundancy π', index(row.pi), '', 'Higher means it survives damage')}
      ${figure('Robustness', number(row.robustness), 'of 1', 'The share of its risk that is direct')}
    </div>
    ${card(
      'Reliability and redundancy (β–π)',
      whenLoaded(states, (rows) => betaPi(row, rows, snapshot.study.settings?.deMinimis ?? 1e-7)),
      { note: 'Each line joins equal yearly chances of collapse. Up and to the right is safer.' },
    )}
    ${card(
      'Informed against uninformed loss',
      whenLoaded(snapshot.rows('memberLoss', { structure, sort: 'lost' }), memberLoss),
      { note: 'The gap between the lines is what knowledge of the structure is worth.' },
    )}
    ${card('Damage states', whenLoaded(states, stateTable), { span: 12 })}`;
}

export function structures(snapshot: Snapshot): Content {
  const all = [...snapshot.summary.structures].sort(
    (a, b) => (b.failureProbability ?? 0) - (a.failureProbability ?? 0),
  );
  const chosen = all.find((row) => row.structure === store.route.structure) ?? all[0];
  const limitStates = whenLoaded(snapshot.rows('limitStates'), (rows) =>
    rows.length
      ? card(
          'Limit states',
          table('limit-states', rows, [
            { title: 'Limit state', value: (row) => row.limitState },
            figures('Chance of failure', 'failureProbability'),
            figures('Standard error', 'failureProbabilityError'),
            figures('β', 'beta', index),
            figures('β by FORM', 'formBeta', index),
            { title: 'Method', value: (row) => words(row.method) },
          ]),
          { span: 12 },
        )
      : nothing,
  );
  if (!chosen) {
    return [
      card(
        'Structures',
        empty(
          'The study describes no structure member by member, so each asset collapses with the probability that it is given.',
        ),
        { span: 12 },
      ),
      limitStates,
    ];
  }
  return [
    oneStructure(snapshot, chosen),
    card(
      'All structures',
      table('structures', all, [
        names('Structure', snapshot, 'structure', (row) => row.structure),
        figures('Chance of damage', 'damageProbability'),
        figures('Chance of failure', 'failureProbability'),
        figures('β*', 'betaStar', index),
        figures('π', 'pi', index),
        figures('β of the system', 'betaSystem', index),
        figures('Robustness', 'robustness'),
        figures('Damage tolerance', 'damageTolerance'),
        { title: 'Method', value: (row) => words(row.method) },
      ]),
      { span: 12 },
    ),
    limitStates,
  ];
}
