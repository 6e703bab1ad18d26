import { html, nothing } from 'lit';
import { editButton } from '../actions/items';
import { switchLink } from '../actions/network';
import type { Closure } from '../api/messages';
import { byId, LINK_ASSET, returnPeriods } from '../api/study';
import type { Row } from '../api/tables';
import { closuresOf, shownPolicy, wholeOf, type Selection } from '../map/selection';
import { chosenMetric, isOfLinks, shadingOf } from '../map/shading';
import { viewOf } from '../state/route';
import { loaded, type Snapshot } from '../state/snapshot';
import { store } from '../state/store';
import { count, howOften, moment, number, words } from '../ui/format';
import { badge, bar, chooser, empty, facts, named, someNamed, whenLoaded, type Content } from '../ui/parts';
import { divertedTraffic, linkTraffic, price } from './traffic';
import { notJudged, waitsFor } from './sources';

function reopens(snapshot: Snapshot, link: string): string {
  const ends = snapshot.roadClosuresOn(link).map(({ validUntil }) => (validUntil ? Date.parse(validUntil) : Infinity));
  const last = snapshot.isMarkedClosed(link) ? Infinity : Math.max(...ends);
  return Number.isFinite(last) ? moment(new Date(last).toISOString()) : 'No date is set';
}

function linkPart(snapshot: Snapshot, id: string): Content {
  const link = snapshot.links.get(id);
  if (!link) return empty('This revision has no such link.');
  const closed = snapshot.closedLinks.has(id);
  const damage = loaded(snapshot.rows('linkDamage', { link: id, sort: '-likelihood' })) ?? [];
  const detour = loaded(snapshot.rows('links', { link: id }))?.[0]?.detourMinutes;
  const parts = snapshot.linkAssets.linksOf(snapshot.linkAssets.assetOf(id));
  return html` <div class="toolbar">
      ${closed ? badge('Closed today', 'warn') : badge('Open', 'good')}
      <span class="note">${words(link.kind ?? 'road')} ${id}</span><span class="spacer"></span>
      ${store.may('network') ? html`<button @click=${() => switchLink(snapshot, id)}>${closed ? 'Reopen it' : 'Close this link'}</button>` : nothing}
    </div>
    ${
      parts.length > 1
        ? html`<details class="note">
            <summary>One structure of ${count(parts.length, 'link')}. Damage blocks them all.</summary>
            ${someNamed(snapshot, 'link', parts, parts.length)}
          </details>`
        : nothing
    }
    ${closed ? facts([['Reopens', reopens(snapshot, id)]]) : closedParts(snapshot, snapshot.linkAssets.assetOf(id))}
    ${linkTraffic(snapshot, id)}
    ${facts([['Quickest way without this link', detour === null ? 'There is none' : `${number(detour)} minutes`]])}
    ${
      damage.length
        ? html`<h3>Damage likelihood a year</h3>
            ${facts(damage.map((row) => [snapshot.name('threat', row.threat), number(row.likelihood)]))}`
        : nothing
    }`;
}

function verdicts({ lifeSafety, meetsTarget, targetWithheld, waitsFor: waiting }: Row<'acceptance'>): Content {
  const tone = { negligible: 'good', tolerable: 'plain', unacceptable: 'bad', 'not-judged': 'plain' } as const;
  return html`<h3>Safety in the years ahead</h3>
    ${facts([
      ['Risk to life', badge(words(lifeSafety), tone[lifeSafety])],
      [
        'Collapse rate',
        targetWithheld ? notJudged() : meetsTarget ? badge('Meets its target', 'good') : badge('Above target', 'warn'),
      ],
    ])}
    ${waitsFor(waiting)}`;
}

function levelName(snapshot: Snapshot, { threat, level }: Row<'assetBreakdown'>): string {
  const mapped = returnPeriods(byId(snapshot.study.threats, snapshot.raisedThreat(threat) ?? threat)).length > 0;
  return level === 'default' ? '' : `, ${level}${mapped ? '-year' : ''}`;
}

function monitoringLink(snapshot: Snapshot, asset: string): Content {
  const monitored = (['sensors', 'condition'] as const).some((name) => loaded(snapshot.page(name, { asset }))?.total);
  return monitored
    ? html`<a href=${viewOf('monitoring', { asset })}>Its readings, inspections and outlook</a>`
    : nothing;
}

function assetPart(snapshot: Snapshot, asset: string): Content {
  const { short } = snapshot.money;
  const verdict = loaded(snapshot.rows('acceptance', { asset }))?.[0];
  const parts = loaded(snapshot.rows('assetBreakdown', { asset, sort: '-total' })) ?? [];
  const structure = byId(snapshot.study.assets, asset)?.structure;
  return whenLoaded(snapshot.rows('assetRisk', { asset }), ([risk]) =>
    risk
      ? html` <h3>Risk today</h3>
          ${facts([
            ['Expected loss', `${short(risk.total)} a year`],
            ['Direct, indirect', `${short(risk.direct)}, ${short(risk.indirect)}`],
            ['Closure priced at', price(snapshot, risk.dailyCost, risk.basis)],
            ...(risk.togetherEstimated ? [['Closed with others', 'Estimated, not solved'] as [string, Content]] : []),
            ['Robustness', number(risk.robustness)],
            ['Yearly risk to a life', number(risk.individualRisk)],
            ['Collapse', howOften(risk.collapseRate)],
            ...(structure === undefined
              ? []
              : [['Structure', named(snapshot, 'structure', String(structure))] as [string, Content]]),
          ])}
          ${verdict ? verdicts(verdict) : nothing}
          ${
            parts.length
              ? html`<h3>Expected loss by threat</h3>
                  <ul class="rows">
                    ${parts.map(
                      (part) =>
                        html` <li
                          title="Cost ${short(part.cost)}, deaths ${short(part.fatalityCost)}, disruption ${short(part.disruption)}"
                        >
                          <span>${snapshot.name('threat', part.threat)}${levelName(snapshot, part)}</span>
                          ${bar((part.total ?? 0) / (risk.total || 1))}<span class="amount fixed"
                            >${short(part.total)}</span
                          >
                        </li>`,
                    )}
                  </ul>`
              : nothing
          }`
      : nothing,
  );
}

function closurePart(snapshot: Snapshot, closures: Closure[]): Content {
  const closure = closures.find(({ policy }) => policy === shownPolicy(snapshot)) ?? closures[0];
  if (!closure?.links.length) return html`<p class="note">Damage to it blocks no link.</p>`;
  const { diversion, cordon, checkpoints, isolatedJourneys } = closure;
  const links = (ids: string[]) => (ids.length > 3 ? count(ids.length, 'link') : someNamed(snapshot, 'link', ids));
  const rows: [string, Content | false][] = [
    ['Blocks', links(closure.links)],
    ['Cordon', cordon.length ? links(cordon) : 'None'],
    ['Checkpoints', checkpoints.length > 0 && links(checkpoints)],
    ['Cost of disruption', price(snapshot, closure.dailyCost, closure.basis)],
    ['Stranded trips', `${number(closure.strandedTrips)} a day`],
    ['Cuts off', isolatedJourneys.length > 0 && someNamed(snapshot, 'journey', isolatedJourneys)],
    [
      'Costliest diversion',
      diversion !== null &&
        `${number(diversion.trips)} trips, ${diversion.addedMinutes === null ? 'with no route' : `${number(diversion.addedMinutes)} minutes longer${closure.basis === 'equilibrium' ? ' at free flow' : ''}`}`,
    ],
  ];
  return [
    closures.length > 1
      ? chooser(
          'Under the policy',
          'policy',
          closures.map(({ policy }) => [policy, snapshot.name('policy', policy)]),
          closure.policy,
        )
      : nothing,
    facts(rows.filter((row): row is [string, Content] => row[1] !== false)),
    divertedTraffic(snapshot, closure),
  ];
}

/** The figure that the list beside the map gives it, with any other assets that count towards it. */
function shadedFigure(snapshot: Snapshot, selection: Selection): Content {
  const shading = loaded(shadingOf(snapshot));
  if (!shading) return nothing;
  const metric = chosenMetric(snapshot);
  const { kind, id } = isOfLinks(metric) ? selection : wholeOf(snapshot, selection);
  const figure = shading[kind === 'link' ? 'link' : 'asset'].get(id);
  const sharing = (kind === 'link' && !isOfLinks(metric) ? (snapshot.study.assets ?? []) : [])
    .filter((asset) => asset.id !== LINK_ASSET + id && asset.links?.some((link) => String(link) === id))
    .map((asset) => String(asset.id));
  const text =
    figure === undefined
      ? (shading.absent ?? 'none')
      : `${shading.format(figure)} ${Number.isFinite(figure) ? shading.unit : ''}`;
  return html`<p class="shaded">
    ${shading.title}:
    <strong>${text}</strong>
    ${sharing.length ? html`<span class="note">with ${someNamed(snapshot, 'asset', sharing, 3)}, whose damage blocks it</span>` : nothing}
  </p>`;
}

/** A structure is listed as closed if any of its links is. */
function closedParts(snapshot: Snapshot, asset: string): Content {
  const closed = snapshot.linkAssets.linksOf(asset).filter((link) => snapshot.closedLinks.has(link));
  return closed.length ? html`<p>${badge('Closed today', 'warn')} ${someNamed(snapshot, 'link', closed)}</p>` : nothing;
}

function editButtons(snapshot: Snapshot, { kind, id }: Selection, asset: string): Content {
  const { assets, assetTypes } = snapshot.study;
  const own = byId(assets, asset);
  const type = byId(assetTypes, own?.type ?? (kind === 'link' ? (snapshot.links.get(id)?.kind ?? 'road') : undefined));
  return html`<div class="toolbar edits">
    ${own || type ? editButton(snapshot, 'assets', asset) : nothing}
    ${type ? editButton(snapshot, 'assetTypes', String(type.id)) : nothing}
    ${kind === 'link' && snapshot.links.has(id) ? editButton(snapshot, 'links', id) : nothing}
  </div>`;
}

/** A link or an asset: its risk, and what its damage would close. */
export function placePanel(snapshot: Snapshot, selection: Selection): Content {
  const { kind, id } = selection;
  const asset = kind === 'link' ? snapshot.linkAssets.assetOf(id) : id;
  return html`${shadedFigure(snapshot, selection)}
    ${kind === 'link' ? linkPart(snapshot, id) : closedParts(snapshot, id)} ${editButtons(snapshot, selection, asset)}
    ${monitoringLink(snapshot, asset)}

    <h3>If it is damaged</h3>
    ${whenLoaded(closuresOf(snapshot, selection), (closures) => closurePart(snapshot, closures))}
    ${assetPart(snapshot, asset)}`;
}
