import { html, nothing } from 'lit';
import { Problem } from '../api/client';
import type { Drawing, HazardPicture } from '../api/messages';
import { chosenHazard, hazardsOf, pictureOf } from '../state/hazards';
import { go } from '../state/route';
import { loaded, type Snapshot } from '../state/snapshot';
import { store } from '../state/store';
import { basisName } from '../state/traffic';
import { number } from '../ui/format';
import { chooser, whenLoaded, type Content } from '../ui/parts';
import { isDark } from '../ui/theme';
import { featuresOf, shapesOf, type Shape } from './features';
import './element';
import type { MapElement, MapState } from './element';
import { legendOf } from './scale';
import { addressOf, HIGHLIGHTS, highlightsOf, selected, wholeOf, type Highlights } from './selection';
import { chosenMetric, offeredMetrics, shadingOf, type Shading } from './shading';

/** The map stays up, faded, while a newer revision's features are on their way. */
let last: { study: string; drawing: Drawing } | undefined;

export const hasPositions = (snapshot: Snapshot): boolean => loaded(snapshot.geometry)?.frame !== 'none';

export function metricChoosers(snapshot: Snapshot): Content {
  const threats = (snapshot.study.threats ?? []).map(({ id }) => [String(id), snapshot.name('threat', String(id))]);
  const hazards = hazardsOf(snapshot).map(({ key, name }) => [key, name]);
  const metric = chosenMetric(snapshot);
  return [
    chooser('Colour by', 'colour', offeredMetrics(snapshot), metric),
    hazards.length && store.route.view === 'map'
      ? chooser('Hazard layer', 'hazard', [['', 'No hazard layer'], ...hazards])
      : nothing,
    metric === 'likelihood' && threats.length > 1
      ? chooser('Threat', 'threat', [['', 'All threats'], ...threats])
      : nothing,
  ];
}

/** A strip of the hazard's colours, each marked with the intensity at which it starts. */
function hazardLegend(name: string, picture: HazardPicture | Problem): Content {
  if (picture instanceof Problem) return html`<p class="fault">The hazard is not drawn. ${picture.message}</p>`;
  const { unit, legend: bands } = picture;
  return html`<strong>${name} <span class="note">${unit ? `in ${unit}` : ''}</span></strong>
    <ol class="bands">
      ${bands.map(({ from, colour }) => html`<li><i style="--key: ${colour}"></i>${number(from)}</li>`)}
    </ol>`;
}

function legend(snapshot: Snapshot, { features, areas, closed, highlights }: MapState, shading: Shading): Content {
  const metric = chosenMetric(snapshot);
  const basis = ['flow', 'congestion', 'disruption'].includes(metric) && snapshot.traffic?.basis;
  const key = (style: string, label: string, shown = true) =>
    shown ? html`<li><i class=${style}></i>${label}</li>` : nothing;
  return html`<strong>${shading.title} <span class="note">${shading.unit}</span></strong>
    ${basis ? html`<p class="note">Basis: ${basisName(basis).toLowerCase()}</p>` : nothing}
    <ul>
      ${legendOf(shading.scale, shading.format).map(({ grade, label }) => key(`grade-${grade}`, metric === 'detour' && label.endsWith('more') ? `${label}, or no way round` : label))}
      ${key('road', shading.absent ?? 'none')} ${key('asset', 'Asset', features.points.length > 0)}
      ${key('closed-sign', 'Closed today', closed.size > 0)}
      ${key(
        'area',
        'Threat area',
        areas.some(({ layer }) => layer === 'threat'),
      )}
      ${key(
        'area alerted',
        'Agency alert',
        areas.some(({ layer }) => layer === 'alert'),
      )}
      ${Object.entries(HIGHLIGHTS).map(([mark, label]) => key(`mark-${mark}`, label, Boolean(highlights[mark as keyof Highlights]?.length)))}
    </ul>`;
}

export function mapPanel(snapshot: Snapshot, { inset }: { inset: boolean }): Content {
  const geometry = snapshot.geometry;
  const shading = shadingOf(snapshot);
  const ready = loaded(geometry);
  if (ready) last = { study: snapshot.id, drawing: ready };
  if (last?.study !== snapshot.id) return whenLoaded(geometry, () => nothing);
  const { drawing } = last;
  const features = featuresOf(drawing);
  const { areas, closedLinks } = snapshot;
  const selection = inset ? undefined : selected();
  const kindOf = (shape: Shape) => (shape.layer === 'link' ? 'link' : 'asset');
  const hazard = chosenHazard(snapshot);
  const picture = features.crs.infinite ? undefined : pictureOf(snapshot, hazard);
  const state: MapState = {
    features,
    areas: areas ? snapshot.memo('areas', () => shapesOf(areas)) : [],
    closed: closedLinks,
    selection,
    inset,
    shading: ready && loaded(shading),
    highlights: highlightsOf(snapshot, selection),
    tiles: (!features.crs.infinite && store.session?.tiles) || undefined,
    picture: loaded(picture),
    dark: isDark(),
    describe: (shape) => {
      const by = state.shading;
      const figure = by?.[kindOf(shape)].get(shape.id);
      const lines =
        by && figure !== undefined
          ? [`${by.title}: ${by.format(figure)} ${Number.isFinite(figure) ? by.unit : ''}`]
          : [];
      const whole = wholeOf(snapshot, { kind: kindOf(shape), id: shape.id });
      return [
        snapshot.name(whole.kind, whole.id),
        ...lines,
        ...(lines.length ? [by?.bases?.[kindOf(shape)].get(shape.id) ?? []].flat() : []),
        ...(shape.layer === 'link' && closedLinks.has(shape.id) ? ['Closed today'] : []),
      ];
    },
    pick: (shape) => {
      if (shape ?? !inset) go(addressOf(shape && { kind: kindOf(shape), id: shape.id }));
    },
  };
  const credits = [drawing.attribution && `Map data ${drawing.attribution}`, state.tiles?.attribution].filter(Boolean);
  return html`<div class="map">
      <sp-map role="application" aria-label="Map. Arrow keys pan; plus and minus zoom." .state=${state}></sp-map>
      <div class="map-tools">
        ${metricChoosers(snapshot)}
        <button @click=${() => document.querySelector<MapElement>('sp-map')?.showAll()}>Show all</button>
      </div>
      <div class="legend" role="group" aria-label="Legend">
        ${hazard && picture ? hazardLegend(hazard.name, picture) : nothing}
        ${whenLoaded(geometry, () => whenLoaded(shading, (by) => legend(snapshot, state, by)))}
      </div>
    </div>
    ${credits.length ? html`<p class="credit">${credits.join(' · ')}</p>` : nothing}`;
}
