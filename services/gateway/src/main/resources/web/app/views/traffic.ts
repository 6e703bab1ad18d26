import { html, nothing } from 'lit';
import type { Closure, FlowChange } from '../api/messages';
import type { Figure, Row } from '../api/tables';
import { newestFlows, vehiclesOn } from '../state/flows';
import { loaded, type Snapshot } from '../state/snapshot';
import { store } from '../state/store';
import { basisMeaning, basisName, dailyVehicles, isDoubtful, takingTraffic, type Basis } from '../state/traffic';
import { count, index, number } from '../ui/format';
import { badge, facts, figure, someNamed, type Content } from '../ui/parts';
import { figures, names, table } from '../ui/table';

/** The style sheet shows this only while the page is behind the study, so that a status need not redraw the views. */
export const outdatedMark = html`<span class="outdated-mark">${badge('May be out of date', 'warn')}</span>`;

export const basisBadge = (basis: Basis): Content =>
  html`<span title=${basisMeaning(basis)}>${badge(basisName(basis), isDoubtful(basis) ? 'warn' : 'plain')}</span>`;

/** The daily cost of a closure, which is never shown without its basis. */
export const price = ({ money }: Snapshot, dailyCost: Figure, basis: Basis): Content =>
  html`${money.short(dailyCost)} a day ${basisBadge(basis)} ${outdatedMark}`;

const vehicles = (snapshot: Snapshot, flow: number) => Math.round(dailyVehicles(snapshot, flow));

/** Says which revision a figure of today's traffic is of, if not the one on screen, and whether that is the latest. */
function ageMark(revision: number | undefined): Content {
  const overtaken = html`<span class="overtaken-mark">${badge('May be out of date', 'warn')}</span>`;
  return revision ? html`${badge(`Revision ${revision}`, 'plain')} ${overtaken}` : outdatedMark;
}

/** The cost of today's closures and the trips that they strand. These come before the rest of a revision's results. */
export function todaysFigures(snapshot: Snapshot, risk: Row<'risk'>): Content {
  const { money, closedLinks, traffic } = snapshot;
  const newer = store.newerTraffic;
  const { closureCostPerDay: cost, strandedTrips: stranded } = newer ?? risk;
  const closed = closedLinks.size
    ? html`Closed: ${someNamed(snapshot, 'link', [...closedLinks], 2)} ${traffic ? basisBadge(traffic.basis) : nothing}`
    : 'Every link is open';
  const routes = stranded ? 'These have no route today' : 'Every trip has a route';
  return [
    figure(
      "Today's closures",
      money.short(cost),
      'a day',
      html`${newer ? basisBadge(newer.basis) : closed} ${ageMark(newer?.revision)}`,
      (newer ? cost : closedLinks.size) ? 'warn' : 'plain',
    ),
    figure(
      'Stranded trips',
      number(stranded),
      'a day',
      newer ? html`${routes} ${ageMark(newer.revision)}` : routes,
      stranded ? 'bad' : 'plain',
    ),
  ];
}

export function linkTraffic(snapshot: Snapshot, link: string): Content {
  const flows = loaded(newestFlows(snapshot, link));
  const row = flows?.linkFlows.find((each) => each.link === link);
  if (!flows || !row || !snapshot.traffic) return nothing;
  const ratio = row.volumeCapacityRatio;
  const daily = count(Math.round(vehiclesOn(row, flows)), 'vehicle');
  const { basis } = store.newerTraffic ?? snapshot.traffic;
  const rows: [string, Content][] = [['Traffic today', html`${daily} ${basisBadge(basis)} ${ageMark(flows.revision)}`]];
  if (ratio !== null) rows.push(['Volume ÷ capacity', ratio > 1 ? badge(index(ratio), 'bad') : index(ratio)]);
  return facts(rows);
}

export function divertedTraffic(snapshot: Snapshot, { flowChanges }: Closure): Content {
  const taking = takingTraffic(flowChanges);
  if (!taking.length) return nothing;
  const overloaded = taking.filter((change) => change.overloaded).length;
  const hasCapacity = taking.some((change) => change.volumeCapacityRatio !== null);
  const verdict = overloaded
    ? badge(`It overloads ${count(overloaded, 'link')}`, 'bad')
    : hasCapacity
      ? 'It overloads no link that has a capacity.'
      : 'These links have no capacity in the study, so overloads are not known.';
  return html`<h3>Where its traffic goes</h3>
    <p class="note">${verdict}</p>
    ${table<FlowChange>(
      'diverted-traffic',
      taking,
      [
        names('Link', snapshot, 'link', (row) => row.link),
        {
          title: 'More vehicles a day',
          numeric: true,
          value: (row) => vehicles(snapshot, row.addedFlow),
          show: (row) => number(vehicles(snapshot, row.addedFlow)),
        },
        ...(hasCapacity
          ? [
              {
                ...figures<FlowChange>('Volume ÷ capacity', 'volumeCapacityRatio'),
                show: ({ volumeCapacityRatio: ratio, overloaded }: FlowChange) =>
                  overloaded ? badge(index(ratio), 'bad') : index(ratio),
              },
            ]
          : []),
      ],
      5,
    )}`;
}
