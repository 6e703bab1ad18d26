import { html, nothing } from 'lit';
import { addButton, editButton, editColumn } from '../actions/items';
import { setBudget } from '../actions/measure';
import type { Row } from '../api/tables';
import type { Snapshot } from '../state/snapshot';
import { store } from '../state/store';
import { chart, line, points, verticalLines } from '../ui/chart';
import { count, index, percent } from '../ui/format';
import { badge, card, chooser, empty, figure, whenLoaded, type Content } from '../ui/parts';
import { figures, names, table } from '../ui/table';
import { colour } from '../ui/theme';
import { standingNote, standingRisk } from './horizons';
import { frequencyCard, histogram } from './measure';
import { allResponses } from './responses';

const BARS = 12;

function ranking(snapshot: Snapshot, ranked: Row<'measures'>[]): Content {
  const { short } = snapshot.money;
  const shown = ranked.slice(0, BARS);
  return chart('Measures by net benefit; the table of measures has the figures', {
    height: Math.max(320, 26 * shown.length + 60),
    x: { title: 'Net benefit a year', format: short },
    y: { categories: shown.map((row) => snapshot.name('measure', row.measure)) },
    series: [
      {
        type: 'bar',
        barMaxWidth: 18,
        data: shown.map((row) => ({
          value: row.netBenefit ?? 0,
          itemStyle: { color: colour((row.netBenefit ?? 0) > 0 ? 'accent' : 'second') },
          tip: [
            snapshot.name('measure', row.measure),
            `Net benefit: ${short(row.netBenefit)} a year`,
            `Chance that it pays: ${percent(row.probabilityPositive)}`,
          ],
        })),
      },
    ],
  });
}

function budgetCurve(snapshot: Snapshot, rows: Row<'budgetCurve'>[]): Content {
  const { short } = snapshot.money;
  const { budget } = snapshot.study.settings ?? {};
  const data = points(
    rows,
    (row) => [row.budget, row.netBenefit],
    (row) => [
      `A budget of ${short(row.budget)}`,
      `Net benefit: ${short(row.netBenefit)} a year`,
      ...row.measures.slice(0, BARS).map((id) => `· ${snapshot.name('measure', id)}`),
    ],
  );
  const [last = 0, best = 0] = (data.at(-1)?.value ?? []) as number[];
  if (!best) return empty('No measure pays for itself, whatever the budget.');
  return chart('The best plan’s net benefit against the budget', {
    height: Math.max(320, 26 * Math.min(BARS, snapshot.summary.measures.length) + 60),
    x: { title: 'Budget a year', format: short },
    y: { title: 'Net benefit a year', format: short },
    series: [
      line('Best plan', [...data, { value: [Math.max(budget ?? 1.1 * last, last), best] }], 'accent', {
        step: 'end',
        areaStyle: { opacity: 0.08 },
        markLine: verticalLines(['Budget', budget]),
      }),
    ],
  });
}

export function measureTable(snapshot: Snapshot, ranked: Row<'measures'>[], planned: string[]): Content {
  const { short } = snapshot.money;
  const ifAny = (title: string, field: 'travelBenefit' | 'coBenefit' | 'displacedRisk') =>
    ranked.some((row) => row[field]) ? [figures<Row<'measures'>>(title, field, short)] : [];
  return table('measures', ranked, [
    names('Measure', snapshot, 'measure', (row) => row.measure),
    {
      title: 'Plan',
      value: (row) => planned.includes(row.measure),
      show: (row) => (planned.includes(row.measure) ? badge('Chosen', 'good') : ''),
    },
    figures('Risk removed', 'benefit', short),
    ...ifAny('Travel benefit', 'travelBenefit'),
    ...ifAny('Co-benefit', 'coBenefit'),
    figures('Cost', 'annualCost', short),
    figures('Net benefit', 'netBenefit', short),
    figures('Low (5%)', 'netBenefitP05', short),
    figures('High (95%)', 'netBenefitP95', short),
    figures('Chance it pays', 'probabilityPositive', percent),
    figures('Benefit ÷ cost', 'benefitCostRatio', index),
    figures('Cost per life saved', 'costPerLifeSaved', short),
    ...ifAny('Risk moved elsewhere', 'displacedRisk'),
    ...editColumn<Row<'measures'>>(snapshot, 'measures', (row) => row.measure),
  ]);
}

const displacement = ({ money }: Snapshot, { displacedRisk }: Row<'measures'>): string =>
  (displacedRisk ?? 0) > 0
    ? ` That is after the ${money.short(displacedRisk)} a year of risk that it moves to other assets.`
    : '';

export function decisions(snapshot: Snapshot): Content {
  const {
    money: { short },
    summary: {
      plan: [plan],
      measures,
    },
  } = snapshot;
  const { budget } = snapshot.study.settings ?? {};
  const ranked = [...measures].sort((a, b) => (b.netBenefit ?? 0) - (a.netBenefit ?? 0));
  const chosen = ranked.find((row) => row.measure === store.route.measure) ?? ranked[0];
  const add: Content = [
    addButton(snapshot, 'measures'),
    addButton(snapshot, 'measures', { kind: 'response' }, 'response'),
  ];
  if (!chosen || !plan)
    return [
      allResponses(snapshot),
      card('Measures', empty('The study has no lasting measures yet. Add one to see whether it pays.'), {
        span: 12,
        tools: add,
      }),
    ];
  const { measure } = chosen;
  return html` ${allResponses(snapshot)}
    <div class="toolbar note">
      The plan and the measures below are judged on the years ahead. ${standingNote(snapshot)}
    </div>
    <div class="figures">
      ${standingRisk(snapshot)}
      ${figure('Recommended plan', String(plan.measures.length), `of ${count(measures.length, 'measure')}`, plan.optimal ? 'Proven best within the budget' : 'The best found; not proven best')}
      ${figure('It costs', short(plan.annualCost), 'a year', budget === undefined ? 'No budget is set' : `Of a budget of ${short(budget)}`)}
      ${figure('Its net benefit', short(plan.netBenefit), 'a year', 'After costs; no loss is saved twice')}
    </div>
    ${card('Measures ranked', ranking(snapshot, ranked), { note: ranked.length > BARS ? `The best ${BARS}, each taken alone` : 'Each taken alone', tools: add })}
    ${card(
      'The plan against the budget',
      whenLoaded(snapshot.rows('budgetCurve', { sort: 'budget' }), (rows) => budgetCurve(snapshot, rows)),
      {
        note: 'What the best plan earns as more can be spent',
        tools: store.may('settings')
          ? html`<button @click=${() => setBudget(snapshot)}>Set the budget</button>`
          : nothing,
      },
    )}
    <div class="toolbar">
      ${chooser(
        'Measure',
        'measure',
        ranked.map((row) => [row.measure, snapshot.name('measure', row.measure)]),
        measure,
      )}
      <span
        >Net benefit ${short(chosen.netBenefit)} a year, with a ${percent(chosen.probabilityPositive)} chance that it
        pays.${displacement(snapshot, chosen)}</span
      >
      ${editButton(snapshot, 'measures', measure)}
    </div>
    ${frequencyCard(snapshot, measure)}
    ${card(
      'How sure is the net benefit?',
      whenLoaded(snapshot.rows('netBenefitHistogram', { measure }), (rows) => histogram(snapshot, rows)),
      {
        note:
          chosen.netBenefitP05 === chosen.netBenefitP95
            ? ''
            : `Nine times in ten it lies between ${short(chosen.netBenefitP05)} and ${short(chosen.netBenefitP95)}`,
      },
    )}
    ${card('All measures', measureTable(snapshot, ranked, plan.measures), { span: 12, note: 'Amounts are a year. The net benefit is the benefits less the cost; risk removed is net of any that is moved' })}`;
}
