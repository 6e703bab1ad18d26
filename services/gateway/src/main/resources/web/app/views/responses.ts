import { nothing } from 'lit';
import { editColumn } from '../actions/items';
import type { Row } from '../api/tables';
import type { Snapshot } from '../state/snapshot';
import { badge, card, type Content } from '../ui/parts';
import { figures, names, table } from '../ui/table';

const pays = (row: Row<'responses'>): boolean => (row.dailyNetBenefit ?? 0) > 0;

function responseCard(snapshot: Snapshot, title: string, rows: Row<'responses'>[]): Content {
  if (!rows.length) return nothing;
  const { short } = snapshot.money;
  const ranked = [...rows].sort((a, b) => (b.dailyNetBenefit ?? -Infinity) - (a.dailyNetBenefit ?? -Infinity) || 0);
  return card(
    title,
    table(
      'responses',
      ranked,
      [
        names('Response', snapshot, 'measure', (row) => row.measure),
        { title: 'Today', value: pays, show: (row) => (pays(row) ? badge('Pays today', 'good') : 'Does not pay') },
        figures('Cost a day', 'dailyCost', short),
        figures('Benefit a day', 'dailyBenefit', short),
        figures('Net benefit a day', 'dailyNetBenefit', short),
        ...editColumn<Row<'responses'>>(snapshot, 'measures', (row) => row.measure),
      ],
      6,
    ),
    { span: 12, note: 'Paid for by the day, and judged on the risk today. They are never in the plan.' },
  );
}

/** Every response, with those that pay today first. */
export const allResponses = (snapshot: Snapshot): Content =>
  responseCard(snapshot, 'Responses', snapshot.summary.responses);

export const payingResponses = (snapshot: Snapshot): Content =>
  responseCard(snapshot, 'Responses that pay today', snapshot.summary.responses.filter(pays));
