import { html, nothing } from 'lit';
import { editButton } from '../actions/items';
import { byId } from '../api/study';
import type { Row } from '../api/tables';
import { highlightsOf, shownPolicy } from '../map/selection';
import { isolationRates, type JourneyIsolation } from '../state/journeys';
import type { Snapshot } from '../state/snapshot';
import { count, howOften, number } from '../ui/format';
import { badge, chooser, empty, facts, named, someNamed, whenLoaded, type Content } from '../ui/parts';

function journeyVerdict({ rate, limit }: JourneyIsolation): Content {
  if (rate === null) return badge('No route today', 'bad');
  return limit !== null && rate > limit ? badge(howOften(rate), 'bad') : howOften(rate);
}

/** How often each journey is cut off, worst first: the first few, or all in a list that scrolls. */
export function journeyList(snapshot: Snapshot, most?: number): Content {
  return whenLoaded(
    snapshot.rows('connectivity', { inForce: 'true' }),
    (rows) =>
      html`<ul class="rows ${most ? '' : 'feed'}">
        ${isolationRates(snapshot.study.journeys ?? [], rows)
          .slice(0, most)
          .map(
            (isolation) =>
              html`<li>
                <span>${named(snapshot, 'journey', isolation.journey)}</span
                ><span class="amount">${journeyVerdict(isolation)}</span>
              </li>`,
          )}
      </ul>`,
  );
}

function sideBySide(snapshot: Snapshot, rows: Row<'connectivity'>[], policies: string[]): Content {
  const cell = (threat: string, policy: string) => {
    const row = rows.find((each) => each.threat === threat && each.policy === policy);
    return row
      ? html`<td class="numeric ${row.inForce ? 'in-force' : ''}">
          ${number(row.isolationRate)}<br /><span class="note">${count(row.cutBy.length, 'link')}</span>
        </td>`
      : html`<td class="numeric" title="The policy does not cover this threat">–</td>`;
  };
  return html`<div class="scroll">
      <table aria-label="Policies side by side">
        <thead>
          <tr>
            <th scope="col">Threat</th>
            ${policies.map((policy) => html`<th scope="col" class="numeric">${snapshot.name('policy', policy)}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${[...new Set(rows.map((row) => row.threat))].map(
            (threat) =>
              html`<tr>
                <td>${snapshot.name('threat', threat)}</td>
                ${policies.map((policy) => cell(threat, policy))}
              </tr>`,
          )}
        </tbody>
      </table>
    </div>
    <p class="note">Times a year that it is cut off, and how many links cut it alone. Shaded: the policy in force.</p>`;
}

export function journeyPanel(snapshot: Snapshot, id: string): Content {
  const journey = byId(snapshot.study.journeys, id);
  if (!journey) return empty('This revision has no such journey.');
  return whenLoaded(snapshot.rows('connectivity', { journey: id }), (rows) => {
    const policies = [...new Set(['none', ...rows.map((row) => row.policy)])];
    const cutting = new Set(rows.filter((row) => row.isolationRate !== 0).map((row) => row.threat));
    const { cut = [] } = highlightsOf(snapshot, { kind: 'journey', id });
    return html`<div class="toolbar">${editButton(snapshot, 'journeys', id)}</div>
      ${facts([
        ['Cut off', isolationRates([journey], rows).map(journeyVerdict)],
        ['Its limit', journey.maxIsolationRate === undefined ? 'None is set' : howOften(journey.maxIsolationRate)],
        ['Trips a day', number(journey.trips ?? 0)],
      ])}
      ${
        cutting.size
          ? html`<h3>Policies side by side</h3>
              ${sideBySide(
                snapshot,
                rows.filter((row) => cutting.has(row.threat)),
                policies,
              )}`
          : nothing
      }
      <h3>Links whose damage cuts it</h3>
      ${
        policies.length > 1
          ? chooser(
              'Under the policy',
              'policy',
              policies.map((policy) => [policy, snapshot.name('policy', policy)]),
              shownPolicy(snapshot),
            )
          : nothing
      }
      <p>${cut.length ? someNamed(snapshot, 'link', cut, 30) : 'No single link does.'}</p>`;
  });
}
