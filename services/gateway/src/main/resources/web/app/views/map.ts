import { html, nothing } from 'lit';
import { addButton } from '../actions/items';
import { LINK_ASSET } from '../api/study';
import { hasPositions, mapPanel, metricChoosers } from '../map/panel';
import { addressOf, selected, wholeOf } from '../map/selection';
import { chosenMetric, isOfLinks, shadingOf, type Shading } from '../map/shading';
import type { Snapshot } from '../state/snapshot';
import { number } from '../ui/format';
import { badge, card, someNamed, whenLoaded, type Content } from '../ui/parts';
import { table } from '../ui/table';
import { journeyList, journeyPanel } from './journey';
import { placePanel } from './place';
import { outdatedMark } from './traffic';

interface Place {
  kind: 'link' | 'asset';
  id: string;
  figure: number | null;
}

/** Every link and asset, worst first. It gives keyboard access to the map, and replaces it if there are no coordinates. */
function ranking(snapshot: Snapshot, shading: Shading, pageSize: number): Content {
  const rows = snapshot.shared('places', [shading], () => {
    const place = (kind: Place['kind']) => (id: string) => ({ kind, id, figure: shading[kind].get(id) ?? null });
    const { linkAssets } = snapshot;
    // A structure is listed once, or its risk would seem to count once for each link.
    const asWhole = (link: string) => !isOfLinks(chosenMetric(snapshot)) && linkAssets.isPart(link);
    const links = [...snapshot.links.keys()];
    const assets = new Set([
      ...(snapshot.study.assets ?? []).map(({ id }) => String(id)).filter((id) => !id.startsWith(LINK_ASSET)),
      ...links.filter(asWhole).map((link) => linkAssets.assetOf(link)),
    ]);
    const concern = ({ figure }: Place) =>
      figure === null ? -Number.MAX_VALUE : shading.scale.lowIsWorse ? -figure : Math.min(figure, Number.MAX_VALUE);
    return [...[...assets].map(place('asset')), ...links.filter((link) => !asWhole(link)).map(place('link'))].sort(
      (a, b) => concern(b) - concern(a),
    );
  });
  return table<Place>(
    'places',
    rows,
    [
      {
        title: 'Link or asset',
        value: ({ kind, id }) => snapshot.name(kind, id),
        show: ({ kind, id }) =>
          html`<a href=${addressOf({ kind, id })} title=${id}>${snapshot.name(kind, id)}</a>
            ${(kind === 'link' ? [id] : snapshot.linkAssets.linksOf(id)).some((link) => snapshot.closedLinks.has(link)) ? badge('Closed', 'warn') : nothing}`,
      },
      { title: shading.title, numeric: true, value: (row) => row.figure, show: (row) => shading.format(row.figure) },
      ...(shading.bases ? [{ title: 'Basis', value: ({ kind, id }: Place) => shading.bases?.[kind].get(id) }] : []),
    ],
    pageSize,
  );
}

function watched(snapshot: Snapshot): Content {
  const { journeys = [] } = snapshot.study;
  const closed = [...snapshot.closedLinks];
  return html` ${
    closed.length
      ? html`<h3>Closed today (${number(closed.length)})</h3>
          <p>${someNamed(snapshot, 'link', closed, 20)}</p>`
      : nothing
  }
  ${
    journeys.length
      ? html`<h3>Journeys, and how often each is cut off</h3>
          ${journeyList(snapshot)}`
      : nothing
  }`;
}

export function mapView(snapshot: Snapshot): Content {
  const selection = selected();
  const mapped = hasPositions(snapshot);
  const places = (pageSize: number) =>
    whenLoaded(shadingOf(snapshot), (shading) => [
      shading.bases ? outdatedMark : nothing,
      ranking(snapshot, shading, pageSize),
    ]);
  const whole = selection && wholeOf(snapshot, selection);
  const panel =
    selection && whole
      ? card(
          snapshot.name(whole.kind, whole.id),
          selection.kind === 'journey' ? journeyPanel(snapshot, selection.id) : placePanel(snapshot, selection),
          { tools: html`<a class="button quiet" href=${addressOf()} aria-label="Clear the selection">✕</a>` },
        )
      : card(
          'Links and assets',
          [
            mapped ? places(8) : nothing,
            watched(snapshot),
            html`<div class="toolbar edits">${addButton(snapshot, 'assets')} ${addButton(snapshot, 'journeys')}</div>`,
          ],
          {
            note: 'Select one to see its risk, its cordon and the way round.',
          },
        );
  return html` ${
      mapped
        ? html`<section class="card map-card" aria-label="Map">${mapPanel(snapshot, { inset: false })}</section>`
        : card('The network', places(14), {
            note: 'This study has no coordinates, so there is no map. Give its nodes positions, or a nodes file, to get one.',
            tools: metricChoosers(snapshot),
          })
    }
    <aside tabindex="-1">${panel}</aside>`;
}
