import { html, nothing } from 'lit';
import { byId } from '../api/study';
import type { Row } from '../api/tables';
import { hasPositions, mapPanel } from '../map/panel';
import { chosenHazard, hazardsOf, mapKey, pictureOf, type Hazard } from '../state/hazards';
import { adjusted } from '../state/route';
import { loaded, type Snapshot } from '../state/snapshot';
import { count, moment, number, percent, words } from '../ui/format';
import { badge, card, chooser, empty, figure, named, whenLoaded, type Content } from '../ui/parts';
import { figures, names, table } from '../ui/table';
import { basisBadge, outdatedMark } from './traffic';

/** A journey is "probably cut" from this chance up, as in the alert. */
export const PROBABLE = 0.5;

const FIRST_ASSETS = 8;

const sum = <R>(rows: R[], part: (row: R) => number | null) => rows.reduce((total, row) => total + (part(row) ?? 0), 0);

/** The card beside the map, which takes its place in a study that has none. */
function besideMap(snapshot: Snapshot, cards: Content[]): Content {
  return hasPositions(snapshot)
    ? html`<section class="card map-card span-8" aria-label="Map">${mapPanel(snapshot, { inset: true })}</section>
        <div class="stack span-4">${cards}</div>`
    : cards;
}

function intensityTitle(snapshot: Snapshot, hazard: Hazard): string {
  const unit = loaded(pictureOf(snapshot, hazard))?.unit ?? byId(snapshot.study.threats, hazard.threat)?.unit;
  return unit ? `Intensity (${unit})` : 'Intensity';
}

function journeyFate({ isolationProbability: chance, addedMinutes }: Row<'eventJourneys'>): Content {
  if (chance === null) return badge('No route today', 'bad');
  if (chance >= PROBABLE) return badge(`Probably cut: ${percent(chance)}`, 'bad');
  const delay = Math.round(addedMinutes ?? 0);
  return html`${delay > 0 ? html`<span class="note">+${number(delay)} min</span>` : nothing} ${percent(chance)}`;
}

function eventJourneys(snapshot: Snapshot, rows: Row<'eventJourneys'>[]): Content {
  if (!rows.length) return empty('The study watches no journeys.');
  return html`<ul class="rows feed">
    ${[...rows]
      .sort((a, b) => (b.isolationProbability ?? 2) - (a.isolationProbability ?? 2))
      .map(
        (row) =>
          html`<li>
            <span>${named(snapshot, 'journey', row.journey)}</span><span class="amount">${journeyFate(row)}</span>
          </li>`,
      )}
  </ul>`;
}

const NO_ASSET = 'No asset with a fragility lies under it. That is not an all-clear: see the warnings on the overview.';

function inspectFirst(snapshot: Snapshot, rows: Row<'eventDamage'>[]): Content {
  if (!rows.length) return empty(NO_ASSET);
  return html`<ul class="rows">
    ${rows.slice(0, FIRST_ASSETS).map(
      (row) =>
        html`<li>
          <span>${row.priority}. ${named(snapshot, 'asset', row.asset)}</span>
          <span class="amount">${percent(row.collapseProbability)}</span>
        </li>`,
    )}
  </ul>`;
}

function eventFigures(snapshot: Snapshot, damage: Row<'eventDamage'>[], journeys?: Row<'eventJourneys'>[]): Content {
  const cut = journeys?.filter((row) => (row.isolationProbability ?? 0) >= PROBABLE).length;
  const expected = (part: (row: Row<'eventDamage'>) => number | null) => number(Number(sum(damage, part).toFixed(1)));
  return html`<div class="figures">
    ${figure(
      'Assets damaged',
      expected((row) => row.damageProbability),
      'expected',
      `However slightly, of ${count(damage.length, 'asset')} assessed`,
    )}
    ${figure(
      'Assets closed',
      expected((row) => row.closureProbability),
      'expected',
      'Links stay open in the study until you close them',
    )}
    ${figure('Cost of repair', snapshot.money.short(sum(damage, (row) => row.loss)), 'expected', 'An event adds nothing to the yearly risk')}
    ${figure('Journeys probably cut', number(cut), `of ${number(journeys?.length)}`, 'As likely as not, or more', cut ? 'bad' : 'plain')}
  </div>`;
}

function eventView(snapshot: Snapshot, hazard: Hazard, event: string): Content {
  const damage = snapshot.rows('eventDamage', { event, sort: 'priority' });
  const journeys = snapshot.rows('eventJourneys', { event });
  const list = (rows: Row<'eventDamage'>[]) =>
    table('inspection-list', rows, [
      { title: 'Priority', value: (row) => row.priority },
      names('Asset', snapshot, 'asset', (row) => row.asset),
      figures(intensityTitle(snapshot, hazard), 'intensity'),
      { title: 'Likeliest single state', value: (row) => words(row.likeliestState) },
      figures('Chance of damage', 'damageProbability', percent),
      figures('Chance it is closed', 'closureProbability', percent),
      figures('Chance of collapse', 'collapseProbability', percent),
      figures('Expected repair', 'loss', snapshot.money.short),
    ]);
  return [
    whenLoaded(damage, (rows) => (rows.length ? eventFigures(snapshot, rows, loaded(journeys)) : nothing)),
    besideMap(snapshot, [
      card(
        'Inspect first',
        whenLoaded(damage, (rows) => inspectFirst(snapshot, rows)),
        {
          note: 'By the chances of closure and collapse; the figure is of collapse',
        },
      ),
      card(
        'Journeys after it',
        whenLoaded(journeys, (rows) => eventJourneys(snapshot, rows)),
        {
          note: 'The chance that each is cut, and its delay if it is not',
        },
      ),
    ]),
    card('Inspection list', whenLoaded(damage, list), {
      span: 12,
      note: 'Estimated from fragility curves. Only an inspection can say that an asset is safe.',
    }),
  ];
}

const wholeLoss = (row: Row<'hazardLosses'>) => (row.direct ?? 0) + (row.indirect ?? 0);

function byReturnPeriod(snapshot: Snapshot, rows: Row<'hazardLosses'>[], shown: number): Content {
  const { short } = snapshot.money;
  return table('hazard-losses', rows, [
    {
      title: 'Once in (years)',
      value: (row) => row.returnPeriod,
      show: ({ threat, returnPeriod: years }) =>
        years === shown
          ? html`<strong>${number(years)}</strong>`
          : html`<a href=${adjusted({ hazard: mapKey(threat, years) })}>${number(years)}</a>`,
    },
    figures('Direct', 'direct', short),
    figures('Indirect', 'indirect', short),
    figures('Assets closed', 'assetsClosed'),
  ]);
}

function mapFigures(snapshot: Snapshot, rows: Row<'hazardLosses'>[], returnPeriod: number): Content {
  const { short } = snapshot.money;
  const shown = rows.find((row) => row.returnPeriod === returnPeriod);
  if (!shown) return html`<div class="toolbar">${badge('This threat is not in force', 'warn')}</div>`;
  const { traffic } = snapshot;
  return html`<div class="figures">
    ${figure('Expected yearly loss', short(sum(rows, (row) => (row.rate ?? 0) * wholeLoss(row))), 'a year', 'Over all its maps, as the network is today')}
    ${figure(`Direct loss, ${number(returnPeriod)}-year`, short(shown.direct), 'if it comes', 'The cost of damage')}
    ${figure(
      `Indirect loss, ${number(returnPeriod)}-year`,
      short(shown.indirect),
      shown.indirectError ? `± ${short(shown.indirectError)}` : 'if it comes',
      html`Collapse and disruption${snapshot.closedLinks.size ? ', on top of today’s closures' : ''}
      ${traffic ? basisBadge(traffic.basis) : nothing} ${outdatedMark}`,
    )}
    ${figure('Assets closed', number(shown.assetsClosed), 'expected', 'All at the same time')}
  </div>`;
}

function dearestAssets(snapshot: Snapshot, rows: Row<'assetBreakdown'>[]): Content {
  const totals = new Map<string, number>();
  rows.forEach(({ asset, total }) => totals.set(asset, (totals.get(asset) ?? 0) + (total ?? 0)));
  const dearest = [...totals].filter(([, total]) => total > 0).sort(([, a], [, b]) => b - a);
  if (!dearest.length) return empty('No asset has an expected loss from it.');
  return html`<ul class="rows feed">
    ${dearest
      .slice(0, 50)
      .map(
        ([asset, total]) =>
          html`<li>
            <span>${named(snapshot, 'asset', asset)}</span><span class="amount">${snapshot.money.short(total)}</span>
          </li>`,
      )}
  </ul>`;
}

function mapView(snapshot: Snapshot, hazard: Hazard, threat: string, returnPeriod: number): Content {
  const losses = snapshot.rows('hazardLosses', { threat, sort: 'returnPeriod' });
  const exposed = (rows: Row<'assetHazard'>[]) =>
    rows.length
      ? table('exposed-assets', rows, [
          names('Asset', snapshot, 'asset', (row) => row.asset),
          figures(intensityTitle(snapshot, hazard), 'intensity'),
          figures('Length exposed (m)', 'exposedMetres', (metres) => number(metres || null)),
          figures('Chance it is closed', 'closureProbability', percent),
          figures('Expected repair', 'loss', snapshot.money.short),
        ])
      : empty(NO_ASSET);
  return [
    whenLoaded(losses, (rows) => mapFigures(snapshot, rows, returnPeriod)),
    besideMap(snapshot, [
      card(
        'Loss by return period',
        whenLoaded(losses, (rows) => byReturnPeriod(snapshot, rows, returnPeriod)),
        {
          note: 'What one such event is expected to cost',
        },
      ),
      card(
        'Assets by expected yearly loss',
        whenLoaded(snapshot.rows('assetBreakdown', { threat }), (rows) => dearestAssets(snapshot, rows)),
      ),
    ]),
    card(
      'Assets under this map',
      whenLoaded(snapshot.rows('assetHazard', { threat, returnPeriod, sort: '-loss' }), exposed),
      { span: 12, note: 'The intensity is the largest on each asset' },
    ),
  ];
}

export function hazards(snapshot: Snapshot): Content {
  const hazard = chosenHazard(snapshot);
  if (!hazard) {
    const advice =
      'The study has no hazard maps and no events. Upload a ShakeMap, or a threat with maps by return period.';
    return card('Hazards', empty(advice), { span: 12 });
  }
  const { at, version } = byId(snapshot.study.events, hazard.event) ?? {};
  const about = [
    at && moment(at),
    version !== undefined && `ShakeMap version ${version}`,
    hazard.hasFile ? loaded(pictureOf(snapshot, hazard))?.description : 'One intensity everywhere',
  ];
  return html`<div class="toolbar">
      ${chooser(
        'Event or hazard map',
        'hazard',
        hazardsOf(snapshot).map(({ key, name }) => [key, name]),
        hazard.key,
      )}
      <span class="note">${about.filter(Boolean).join(' · ')}</span>
    </div>
    ${hazard.event === undefined ? mapView(snapshot, hazard, hazard.threat, hazard.returnPeriod) : eventView(snapshot, hazard, hazard.event)}`;
}
