import { html, nothing } from 'lit';
import type { StudyMap } from '../api/messages';
import { go } from '../state/route';
import { loaded, type Snapshot } from '../state/snapshot';
import { store } from '../state/store';
import { chooser, whenLoaded, type Content } from '../ui/parts';
import { isDark } from '../ui/theme';
import { Atlas, type Shape } from './atlas';
import './element';
import type { MapElement, Scene } from './element';
import { legendOf } from './scale';
import { addressOf, MARKS, marksOf, selected, type Marks } from './selection';
import { chosenMetric, METRICS, shadingOf, type Shading } from './shading';

/** The map stays up, faded, while a newer revision's features are on their way. */
let lastAtlas: { study: string; atlas: Atlas } | undefined;

export const hasPositions = (snapshot: Snapshot): boolean => loaded(snapshot.read<StudyMap>('/map'))?.frame !== 'none';

export function metricChoosers(snapshot: Snapshot): Content {
  const threats = (snapshot.study.threats ?? []).map(({ id }) => [String(id), snapshot.name('threat', String(id))]);
  return [
    chooser('Colour by', 'colour', Object.entries(METRICS), chosenMetric()),
    chosenMetric() === 'likelihood' && threats.length > 1
      ? chooser('Threat', 'threat', [['', 'All threats'], ...threats])
      : nothing,
  ];
}

function legend(atlas: Atlas, shading: Shading, marks: Marks): Content {
  const key = (style: string, label: string, shown = true) =>
    shown ? html`<li><i class=${style}></i>${label}</li>` : nothing;
  return html`<strong>${shading.title} <span class="note">${shading.unit}</span></strong>
    <ul>
      ${legendOf(shading.scale, shading.format).map(({ grade, label }) => key(`grade-${grade}`, chosenMetric() === 'detour' && label.endsWith('more') ? `${label}, or no way round` : label))}
      ${key('road', 'none')}
      ${key(
        'asset',
        'Asset',
        atlas.all('asset').some((asset) => asset.isPoint),
      )}
      ${key(
        'closed-sign',
        'Closed today',
        atlas.all('link').some((link) => link.closed),
      )}
      ${key('area', 'Threat area', atlas.all('threat').length > 0)}
      ${key('area alerted', 'Agency alert', atlas.all('alert').length > 0)}
      ${Object.entries(MARKS).map(([mark, label]) => key(`mark-${mark}`, label, Boolean(marks[mark as keyof Marks]?.length)))}
    </ul>`;
}

export function mapPicture(snapshot: Snapshot, { inset }: { inset: boolean }): Content {
  const features = snapshot.read<StudyMap>('/map');
  const shading = shadingOf(snapshot);
  const ready = loaded(features);
  if (ready) lastAtlas = { study: snapshot.id, atlas: snapshot.memo('atlas', () => new Atlas(ready)) };
  if (lastAtlas?.study !== snapshot.id) return whenLoaded(features, () => nothing);
  const { atlas } = lastAtlas;
  const selection = inset ? undefined : selected();
  const kindOf = (shape: Shape) => (shape.layer === 'link' ? 'link' : 'asset');
  const scene: Scene = {
    atlas,
    selection,
    inset,
    shading: ready && loaded(shading),
    marks: marksOf(snapshot, selection),
    tiles: (!atlas.crs.infinite && store.session?.tiles) || undefined,
    dark: isDark(),
    describe: (shape) => {
      const by = scene.shading;
      const figure = by?.[kindOf(shape)].get(shape.id);
      const lines =
        by && figure !== undefined
          ? [`${by.title}: ${by.format(figure)} ${Number.isFinite(figure) ? by.unit : ''}`]
          : [];
      return [snapshot.name(kindOf(shape), shape.id), ...lines, ...(shape.closed ? ['Closed today'] : [])];
    },
    pick: (shape) => {
      if (shape ?? !inset) go(addressOf(shape && { kind: kindOf(shape), id: shape.id }));
    },
  };
  return html`<div class="map">
    <sp-map role="application" aria-label="Map. Arrow keys pan; plus and minus zoom." .scene=${scene}></sp-map>
    <div class="map-tools">
      ${metricChoosers(snapshot)}
      <button @click=${() => document.querySelector<MapElement>('sp-map')?.showAll()}>Show all</button>
    </div>
    <div class="legend" role="group" aria-label="Legend">
      ${whenLoaded(features, () => whenLoaded(shading, (by) => legend(atlas, by, scene.marks)))}
    </div>
    ${scene.tiles ? html`<p class="credit">${scene.tiles.attribution}</p>` : nothing}
  </div>`;
}
