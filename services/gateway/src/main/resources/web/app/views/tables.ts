import { html, nothing } from 'lit';
import { address, studyPath } from '../api/client';
import { TABLE_NAMES } from '../api/results.generated';
import type { Figure, Page, Tables } from '../api/tables';
import { isKind, loaded, type Snapshot } from '../state/snapshot';
import { store } from '../state/store';
import type { Cell } from '../ui/csv';
import { number, words } from '../ui/format';
import { card, chooser, whenLoaded, type Content } from '../ui/parts';
import { names, table, type Column } from '../ui/table';
import { standingNote } from './horizons';
import { outdatedMark } from './traffic';

type AnyRow = Record<string, Cell | Record<string, Figure>>;

/** An object, such as the chances of damage states, becomes a list. */
const cellOf = (value: AnyRow[string]): Cell =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
    ? Object.entries(value).map(([key, figure]) => `${key} ${number(figure)}`)
    : value;

const TITLES: Partial<Record<keyof Tables, string>> = {
  assetRisk: 'Risk by asset',
  assetBreakdown: 'Risk by asset, threat and level',
  assetThreats: 'Damage rates of assets',
  acceptance: 'Safety verdicts',
  linkDamage: 'Damage likelihood of links',
  links: 'Detours',
  connectivity: 'Connectivity of journeys',
  risk: 'Total risk',
  otherCosts: 'Named costs',
  structures: 'Structures',
  damageStates: 'Damage states',
  damageCounts: 'Damage states by count',
  memberLoss: 'Loss of members',
  attackerKnowledge: 'Informed against uninformed loss',
  eventTree: 'Event trees',
  limitStates: 'Limit states',
  designPoints: 'Design points',
  lossCurve: 'Loss by return period',
  tail: 'Tail',
  tailProfile: 'Tail by threshold',
  lPlot: 'L-plot',
  tailAssets: 'Assets in the tail',
  tailThreats: 'Threats in the tail',
  fnCurve: 'F-N curve',
  societalAcceptance: 'Societal verdict',
  responses: 'Responses',
  measures: 'Measures',
  measureSafety: 'Safety with each measure',
  measureAcceptance: 'Assets with each measure',
  measureBreakdown: 'Benefit by threat and level',
  breakEven: 'Break-even frequencies',
  sensitivity: 'Sensitivity of net benefits',
  netBenefitCurve: 'Net benefit by frequency',
  netBenefitHistogram: 'Net benefit histograms',
  plan: 'Plan',
  budgetCurve: 'Plans by budget',
  lifeRiskCurve: 'Risk to life by frequency',
  negligibleFrequency: 'Negligible frequencies',
  assetHazard: 'Assets under hazard maps',
  hazardLosses: 'Hazard losses by return period',
  eventDamage: 'Inspection lists of events',
  eventJourneys: 'Journeys after events',
  traffic: 'Traffic as a whole',
  linkFlows: 'Traffic on links',
  diversions: 'Traffic diverted by closures',
  sensors: 'Sensors',
  condition: 'Condition of assets',
  outlook: 'Outlook by year',
  inspections: 'Value of inspections',
  riskBasis: 'Risk that rests on placeholders',
  inputRanking: 'What to find out next',
};

const NOTES: Partial<Record<keyof Tables, string>> = {
  assetRisk: 'The basis says where the daily cost of a closure comes from.',
  assetHazard: 'The loss is the repair after one such event, not a year’s. A missing row is zero.',
  hazardLosses: 'All but the rate are of one such event, not of a year.',
  eventDamage: 'The loss is the repair after that event, not a year’s. Priority 1 is first.',
  eventJourneys: 'Added minutes are given that a route is left. A journey with no route today has no figures.',
  traffic: 'Vehicle minutes are of one period of the demand.',
  linkFlows: 'Flows are the vehicles of one period of the demand, or of a day for counts.',
  diversions: 'The 50 dearest closures, at equilibrium only. Flows are of one period of the demand.',
  sensors: 'The value is the reading that last changed the sensor’s state. Monitoring has the latest.',
  condition: 'Strength is a share of the design strength. The target is missed in so many years; 0 is now.',
  outlook: 'Years count from today, with nothing done. The target is on the collapse rate.',
  inspections: 'The value is that of one more inspection, before its own cost.',
};

const titleOf = (table: keyof Tables): string => TITLES[table] ?? words(table);

const OF_THE_STANDING_STUDY: (keyof Tables)[] = [
  'acceptance',
  'societalAcceptance',
  'measures',
  'measureSafety',
  'measureAcceptance',
  'measureBreakdown',
  'breakEven',
  'sensitivity',
  'netBenefitCurve',
  'netBenefitHistogram',
  'plan',
  'budgetCurve',
  'lifeRiskCurve',
  'negligibleFrequency',
  'outlook',
  'inspections',
  'riskBasis',
  'inputRanking',
];

function horizonNote(snapshot: Snapshot, table: keyof Tables): string {
  if (OF_THE_STANDING_STUDY.includes(table)) return `It is of the years ahead. ${standingNote(snapshot)}`;
  if (table === 'risk') return 'The standing total is of the years ahead; the rest is of today.';
  return table in TITLES ? 'It is of today.' : '';
}

/** The flag that says that a field holds no verdict. */
const WITHHELD_BY: Record<string, string | undefined> = { meetsTarget: 'targetWithheld', meetsLimit: 'withheld' };

function columnOf(snapshot: Snapshot, field: string, rows: AnyRow[]): Column<AnyRow> {
  const title = words(field);
  if (isKind(field)) return names(title, snapshot, field, (row) => String(cellOf(row[field])));
  const flag = WITHHELD_BY[field];
  if (flag) return { title, value: (row) => (row[flag] ? 'not judged' : cellOf(row[field])) };
  const numeric = rows.every((row) => row[field] === null || typeof row[field] === 'number');
  return {
    title,
    numeric,
    value: (row) => cellOf(row[field]),
    show: numeric ? (row) => number(row[field] as Figure) : undefined,
  };
}

/** A view of any result table, with all its rows and fields. */
export function tables(snapshot: Snapshot): Content {
  const name = TABLE_NAMES.find((each) => each === store.route.table) ?? 'assetRisk';
  const titles = { ...TITLES, ...Object.fromEntries(TABLE_NAMES.map((each) => [each, titleOf(each)])) };
  const path = `/results/${name}`;
  const page = snapshot.read<Page<AnyRow>>(path, name === 'assetRisk' ? { sort: '-total' } : {});
  const placed =
    ['asset', 'link', 'journey'].includes(loaded(page)?.fields[0] ?? '') &&
    loaded(snapshot.geometry)?.frame === 'degrees';
  const study = address(studyPath(snapshot.id), { revision: snapshot.revision });
  return html` <div class="toolbar">
      ${chooser('Table', 'table', Object.entries(titles), name)}<span class="spacer"></span>
      <a class="button" href=${snapshot.address(path, { format: 'csv' })} download>CSV with ids</a>
      ${placed ? html`<a class="button" href=${snapshot.address(path, { format: 'geojson' })} download>GeoJSON</a>` : nothing}
      ${loaded(snapshot.geometry)?.frame === 'degrees' ? html`<a class="button" href=${snapshot.address('/geopackage')} download>All as a GeoPackage</a>` : nothing}
      ${snapshot.whatIf ? nothing : html`<a class="button" href=${study} download="${snapshot.id}-${snapshot.revision}.json">The study</a>`}
    </div>
    ${card(
      titleOf(name),
      whenLoaded(page, ({ rows, fields }) =>
        table(
          name,
          rows,
          fields.map((field) => columnOf(snapshot, field, rows)),
          18,
        ),
      ),
      {
        span: 12,
        note: html`The table <code>${name}</code>. Money is in ${snapshot.study.settings?.currency ?? 'USD'}; money and
          rates are a year unless named daily. ${horizonNote(snapshot, name)} ${NOTES[name] ?? ''} ${outdatedMark}`,
      },
    )}`;
}
