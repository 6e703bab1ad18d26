import {
  circle,
  circleMarker,
  latLng,
  layerGroup,
  polygon,
  polyline,
  type LatLng,
  type Map as LeafletMap,
} from 'leaflet';
import { html, nothing, type TemplateResult } from 'lit';
import type { Position } from '../api/messages';
import { loaded, type Snapshot } from '../state/snapshot';
import { store } from '../state/store';
import { PageElement } from '../ui/element';
import { whenLoaded, type Content } from '../ui/parts';
import { colour, isDark } from '../ui/theme';
import './element';
import type { MapState } from './element';
import { featuresOf } from './features';

/** What a form has drawn so far, and what it does with the next click. */
export interface Sketch {
  points: Position[];
  shape?: 'line' | 'polygon' | 'circle';
  radiusMetres?: number;
  prompt: string;
  /** The distance is from the first point, if there is one. */
  add: (position: Position, metres: number) => void;
  tools?: Content;
}

const toLatLng = ([x, y]: Position): LatLng => latLng(y, x);

/** A map inside a form. Enter stands for a click at its centre. */
class Picker extends PageElement {
  static override properties = { snapshot: {}, sketch: {} };

  declare snapshot: Snapshot;
  declare sketch: Sketch;
  private map: LeafletMap | undefined;
  private state: MapState | undefined;
  private readonly drawn = layerGroup();

  private add(clicked: LatLng): void {
    const { map, sketch } = this;
    if (!map) return;
    const { lng, lat } = map.wrapLatLng(clicked);
    // A tenth of a metre, on a plane and in degrees.
    const round = (value: number) => Number(value.toFixed(map.options.crs?.infinite ? 1 : 6));
    const [first] = sketch.points;
    sketch.add([round(lng), round(lat)], first ? Math.round(map.distance(toLatLng(first), clicked)) : 0);
  }

  private opened(map: LeafletMap): void {
    this.map = map.addLayer(this.drawn);
    map.doubleClickZoom.disable();
    map.on('click', ({ latlng }) => this.add(latlng));
    map.on('focus', () => map.scrollWheelZoom.enable());
    map.on('blur', () => map.scrollWheelZoom.disable());
  }

  private onKey(event: KeyboardEvent): void {
    if (event.key === 'Enter' && event.target === this.map?.getContainer()) this.add(this.map.getCenter());
  }

  protected override updated(): void {
    const { points, shape, radiusMetres } = this.sketch;
    const corners = points.map(toLatLng);
    const style = { pane: 'highlights', interactive: false, color: colour('accent'), weight: 2, fillOpacity: 0.15 };
    this.drawn.clearLayers();
    if (shape === 'polygon') this.drawn.addLayer(polygon(corners, style));
    if (shape === 'line') this.drawn.addLayer(polyline(corners, { ...style, dashArray: '6 6' }));
    if (corners[0] && radiusMetres) this.drawn.addLayer(circle(corners[0], { ...style, radius: radiusMetres }));
    corners.forEach((corner) => this.drawn.addLayer(circleMarker(corner, { ...style, radius: 5, fillOpacity: 1 })));
  }

  protected override render(): Content {
    const { snapshot, sketch } = this;
    const drawing = loaded(snapshot.geometry);
    if (!drawing) return whenLoaded(snapshot.geometry, () => nothing);
    const state = (this.state ??= {
      features: featuresOf(drawing),
      areas: [],
      closed: new Set(),
      shading: undefined,
      selection: undefined,
      highlights: {},
      tiles: (drawing.frame === 'degrees' && store.session?.tiles) || undefined,
      picture: undefined,
      dark: isDark(),
      inset: true,
      describe: ({ layer, id }) => [snapshot.name(layer === 'link' ? 'link' : 'asset', id)],
      pick: () => undefined,
      opened: (map) => this.opened(map),
    });
    const credits = [drawing.attribution && `Map data ${drawing.attribution}`, state.tiles?.attribution].filter(
      Boolean,
    );
    return html`<div class="toolbar">
        <strong role="status">${sketch.prompt}</strong><span class="spacer"></span>${sketch.tools}
      </div>
      <div class="picking" @keydown=${(event: KeyboardEvent) => this.onKey(event)}>
        <sp-map
          role="application"
          aria-label="Map to pick from. Arrow keys pan, plus and minus zoom, and Enter picks its centre."
          .state=${state}
        ></sp-map>
      </div>
      <p class="note">By keyboard, the arrows move the map and Enter picks its centre. ${credits.join(' · ')}</p>`;
  }
}

customElements.define('sp-picker', Picker);

export const picker = (snapshot: Snapshot, sketch: Sketch): TemplateResult =>
  html`<sp-picker .snapshot=${snapshot} .sketch=${sketch}></sp-picker>`;
