import { html, nothing } from 'lit';
import type { Changes } from '../api/messages';
import { meanOf, returnPeriods, validAt, type Threat } from '../api/study';
import { editThreat } from '../actions/threat';
import { hasPositions, mapPanel } from '../map/panel';
import { viewOf } from '../state/route';
import { loaded, type Snapshot } from '../state/snapshot';
import { store } from '../state/store';
import { count, howOften, number, percent, recent } from '../ui/format';
import { badge, bar, card, empty, figure, named, whenLoaded, type Content } from '../ui/parts';
import { alertsCard } from './alerts';
import { attention } from './attention';
import { bothRisks } from './horizons';
import { journeyList } from './journey';
import { causeText, crossingItem, largestMovements, movementArrow, movementFormat, movementLabel } from './movements';
import { payingResponses } from './responses';
import { notJudged, placeholderNotice, riskBasis } from './sources';
import { todaysFigures } from './traffic';

const FEW = 6;

const unacceptable = (snapshot: Snapshot) => snapshot.page('acceptance', { lifeSafety: 'unacceptable', limit: FEW });
const offTarget = (snapshot: Snapshot) =>
  snapshot.page('acceptance', { meetsTarget: 'false', filter: 'targetWithheld!=true', limit: FEW });

function keyFigures(snapshot: Snapshot): Content {
  const {
    summary: {
      risk: [risk],
    },
  } = snapshot;
  if (!risk || !(snapshot.study.assets?.length || snapshot.links.size)) {
    return card(
      'No risk is assessed',
      empty(
        html`The study has no assets and no network. Any structures and limit states that it has are under
          <a href=${viewOf('structures')}>Structures</a>.`,
      ),
      { span: 12 },
    );
  }
  const unsafe = loaded(unacceptable(snapshot))?.total;
  const waiting = riskBasis(snapshot)?.assetsNotJudged;
  return html`<div class="figures">
    ${bothRisks(snapshot)}
    ${figure(
      'Robustness',
      number(risk.robustness),
      'of 1',
      risk.robustness === null ? 'No loss is expected' : `Collapse and disruption: ${percent(1 - risk.robustness)}`,
    )}
    ${todaysFigures(snapshot, risk)}
    ${figure(
      'Unacceptable risk to life',
      waiting && !unsafe ? 'Not judged' : number(unsafe),
      waiting && !unsafe ? '' : unsafe === 1 ? 'asset' : 'assets',
      waiting
        ? `Verdicts on ${count(waiting, 'asset')} wait for placeholders`
        : `In the years ahead; ${number(loaded(offTarget(snapshot))?.total)} above their target collapse rate`,
      unsafe ? 'bad' : 'plain',
    )}
  </div>`;
}

function lastChange(snapshot: Snapshot): Content {
  const {
    whatIf,
    revision,
    summary: { cause },
  } = snapshot;
  const moved = ({ movements, crossings }: Changes) =>
    movements.length
      ? html`<ul class="rows">
          ${largestMovements(snapshot, movements)
            .slice(0, FEW - 1 - (whatIf ? 0 : Math.min(2, crossings.length)))
            .map((movement) => {
              const format = movementFormat(snapshot, movement);
              return html`<li>
                <span title=${movementLabel(snapshot, movement)}>${movementLabel(snapshot, movement)}</span>
                <span class="amount"
                  ><span class="note">${format(movement.before)} →</span> ${format(movement.after)}</span
                >
                ${movementArrow(movement, movements)}
              </li>`;
            })}
          ${crossings.slice(0, whatIf ? FEW : 2).map((crossing) => crossingItem(snapshot, crossing))}
        </ul>`
      : empty('No figure moved.');
  return card(
    whatIf ? 'What this would move' : 'What the last change moved',
    revision > 1 || whatIf
      ? whenLoaded(snapshot.read<Changes>('/changes'), moved)
      : empty('Nothing has changed since the study was loaded.'),
    {
      note: whatIf ? whatIf.title : `${causeText(cause)} · ${cause.author}, ${recent(cause.time)}`,
      tools: html`<a href=${viewOf('history')}>Details</a>`,
    },
  );
}

function riskiest(snapshot: Snapshot, span: number): Content {
  const body = whenLoaded(snapshot.rows('assetRisk', { sort: '-total', filter: 'total>0', limit: FEW }), (rows) =>
    rows.length
      ? html`<ul class="rows">
          ${rows.map(
            ({ asset, total }) =>
              html`<li>
                <span>${named(snapshot, 'asset', asset)}</span>${bar((total ?? 0) / (rows[0]?.total ?? 1))}
                <span class="amount fixed">${snapshot.money.short(total)}</span>
              </li>`,
          )}
        </ul>`
      : empty('No asset has an expected loss.'),
  );
  return card('Where the risk is', body, { span, note: 'Expected loss a year, if all year were like today' });
}

function journeys(snapshot: Snapshot): Content {
  const body = snapshot.study.journeys?.length ? journeyList(snapshot, FEW) : empty('The study watches no journeys.');
  return card('Least reliable journeys', body, { span: 4, note: 'How often each is cut off; ▲ is above its limit' });
}

function plan(snapshot: Snapshot): Content {
  const {
    money,
    summary: {
      plan: [best],
      measures,
    },
  } = snapshot;
  if (!best?.measures.length) {
    return card(
      'Recommended plan',
      empty(
        measures.length ? 'No measure within the budget pays for itself.' : 'The study has no lasting measures yet.',
      ),
      { span: 4 },
    );
  }
  const chosen = measures
    .filter(({ measure }) => best.measures.includes(measure))
    .sort((a, b) => (b.netBenefit ?? 0) - (a.netBenefit ?? 0));
  return card(
    'Recommended plan',
    html`<ul class="rows feed">
      ${chosen.map(
        ({ measure, annualCost }) =>
          html`<li>
            <span>${named(snapshot, 'measure', measure)}</span
            ><span class="amount">${money.short(annualCost)} <span class="note">a year</span></span>
          </li>`,
      )}
    </ul>`,
    {
      span: 4,
      note: `For the years ahead. Costs ${money.short(best.annualCost)} a year, for a net benefit of ${money.short(best.netBenefit)}${best.optimal ? '' : ' (not proven best)'}`,
    },
  );
}

function safety(snapshot: Snapshot): Content {
  const list = (page: ReturnType<typeof offTarget>, verdict: Content) =>
    whenLoaded(
      page,
      ({ rows, total }) =>
        html` ${rows.map(({ asset }) => html`<li><span>${named(snapshot, 'asset', asset)}</span>${verdict}</li>`)}
        ${total > rows.length ? html`<li><a href=${viewOf('tables', { table: 'acceptance' })}>and ${number(total - rows.length)} more</a></li>` : nothing}`,
    );
  const [life, target] = [unacceptable(snapshot), offTarget(snapshot)];
  const [society] = snapshot.summary.societalAcceptance;
  const societal = society?.meetsLimit === false && !society.withheld;
  const waiting = riskBasis(snapshot)?.assetsNotJudged;
  const withheld = (what: string) =>
    html`<li>
      <span><a href=${viewOf('sources')}>${what}</a></span
      >${notJudged('Not judged: rests on placeholders')}
    </li>`;
  const body =
    loaded(life)?.total === 0 && loaded(target)?.total === 0 && !societal && !waiting && !society?.withheld
      ? empty('No asset is beyond a safety limit.')
      : html`<ul class="rows">
          ${list(life, badge('Unacceptable risk to life', 'bad'))}
          ${list(target, badge('Above its target collapse rate', 'warn'))}
          ${societal ? html`<li><a href=${viewOf('losses')}>The network as a whole</a>${badge('Above the societal limit', 'warn')}</li>` : nothing}
          ${waiting ? withheld(count(waiting, 'asset')) : nothing}
          ${society?.withheld ? withheld('The network as a whole') : nothing}
        </ul>`;
  return card('Beyond safety limits', body, { note: 'In the years ahead, without alerts or short-lived threats' });
}

function frequencyOf(threat: Threat): Content {
  const years = returnPeriods(threat);
  if (years.length) return `maps of once in ${years.map((each) => number(each)).join(' / ')} years`;
  return threat.frequency === undefined
    ? badge('No frequency: taken as once a year', 'warn')
    : howOften(meanOf(threat.frequency));
}

function threats(snapshot: Snapshot): Content {
  const { threats: listed = [], policies = [] } = snapshot.study;
  const active = policies.filter((policy) => policy.active).map(({ id }) => snapshot.name('policy', String(id)));
  const body = html`<ul class="rows feed">
    ${listed.map((threat) => {
      const name = snapshot.name('threat', String(threat.id));
      return html`<li>
        <span>${name} ${validAt(threat, snapshot.summary.at) ? nothing : badge('Not in force')}</span>
        <span class="amount">${frequencyOf(threat)}</span>
        ${store.may('threats') ? html`<button class="small" aria-label="Update ${name}" @click=${() => editThreat(snapshot, String(threat.id))}>Update</button>` : nothing}
      </li>`;
    })}
  </ul>`;
  return card('Threats', listed.length ? body : empty('The study has no threats yet.'), {
    note: `${active.length ? `Policy in force: ${active.join(', ')}` : 'No policy is in force'}${snapshot.study.capAlerts?.length ? '. Agency alerts in force multiply these frequencies in their areas.' : ''}`,
  });
}

function warnings({ summary }: Snapshot): Content {
  return summary.warnings.length
    ? html`<details class="card warnings span-12">
        <summary>
          ${badge(count(summary.warnings.length, 'warning'), 'warn')} <span>${summary.warnings[0]}</span>
        </summary>
        <ul>
          ${summary.warnings.map((warning) => html`<li>${warning}</li>`)}
        </ul>
      </details>`
    : nothing;
}

export function overview(snapshot: Snapshot): Content {
  const mapped = hasPositions(snapshot);
  return html`${keyFigures(snapshot)} ${placeholderNotice(snapshot)} ${attention(snapshot)} ${warnings(snapshot)}
  ${payingResponses(snapshot)}
  ${
    mapped
      ? html`<section class="card map-card span-8" aria-label="Map">${mapPanel(snapshot, { inset: true })}</section>
          <div class="stack span-4">${lastChange(snapshot)} ${alertsCard()}</div>`
      : [lastChange(snapshot), alertsCard()]
  }
  ${riskiest(snapshot, 4)} ${journeys(snapshot)} ${plan(snapshot)} ${safety(snapshot)} ${threats(snapshot)}`;
}
