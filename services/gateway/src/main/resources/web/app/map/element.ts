import {
  control,
  layerGroup,
  map as leafletMap,
  tileLayer,
  tooltip,
  type LatLngBounds,
  type LeafletMouseEvent,
  type Map as LeafletMap,
} from 'leaflet';
import type { Tiles } from '../api/messages';
import { tip } from '../ui/element';
import { boundsOf, type Atlas, type Shape } from './atlas';
import { network, overlay } from './drawing';
import { labels, notable } from './labels';
import type { Marks, Selection } from './selection';
import type { Shading } from './shading';

const REACH_PIXELS = 10;

export interface Scene {
  atlas: Atlas;
  shading: Shading | undefined;
  selection: Selection | undefined;
  marks: Marks;
  tiles: Tiles | undefined;
  dark: boolean;
  /** In a page that scrolls, the wheel belongs to the page. */
  inset: boolean;
  describe: (shape: Shape) => [title: string, ...lines: string[]];
  pick: (shape: Shape | undefined) => void;
}

/** The Leaflet map. It keeps its viewpoint while scenes come and go. */
class MapElement extends HTMLElement {
  private map: LeafletMap | undefined;
  private wanted: Scene | undefined;
  private drawn: Scene | undefined;
  private readonly base = layerGroup();
  private readonly marks = layerGroup();
  private readonly names = layerGroup();
  private places: Shape[] = [];
  private readonly label = tooltip({ direction: 'top', offset: [0, -8], opacity: 1 });
  private readonly sizes = new ResizeObserver(() => {
    this.map?.invalidateSize();
    this.draw();
  });

  set scene(scene: Scene) {
    this.wanted = scene;
    this.draw();
  }

  connectedCallback(): void {
    this.sizes.observe(this);
  }

  disconnectedCallback(): void {
    this.sizes.disconnect();
    this.close();
  }

  showAll(): void {
    const shapes = this.wanted?.atlas.all('link', 'asset') ?? [];
    const bounds = boundsOf(shapes.length ? shapes : (this.wanted?.atlas.all('journey', 'threat', 'alert') ?? []));
    // The legend lies to the left, and the choices above.
    this.map?.fitBounds(bounds, {
      paddingTopLeft: [this.clientWidth > 600 ? 170 : 20, 40],
      paddingBottomRight: [50, 16],
      animate: false,
    });
  }

  private close(): void {
    this.map?.remove();
    this.map = this.drawn = undefined;
  }

  private open({ atlas, tiles, inset }: Scene): LeafletMap {
    const map = leafletMap(this, {
      crs: atlas.crs,
      preferCanvas: true,
      zoomSnap: 0,
      minZoom: atlas.crs.infinite ? -24 : 1,
      maxZoom: atlas.crs.infinite ? 16 : 19,
      zoomControl: false,
      attributionControl: false,
      scrollWheelZoom: !inset,
      wheelPxPerZoomLevel: 40,
    });
    this.map = map;
    map.createPane('marks').style.zIndex = '450';
    control.zoom({ position: 'bottomright' }).addTo(map);
    if (tiles) tileLayer(tiles.url, { maxZoom: 19 }).addTo(map);
    this.showAll();
    const under = ({ latlng }: LeafletMouseEvent) => this.wanted?.atlas.nearest(latlng, map.getZoom(), REACH_PIXELS);
    map.on('click', (event) => this.wanted?.pick(under(event)));
    map.on('moveend', () => this.name(map));
    map.on('mouseout movestart', () => this.label.close());
    map.on('mousemove', (event) => {
      const shape = event.originalEvent.buttons ? undefined : under(event);
      this.classList.toggle('pointing', shape !== undefined);
      if (shape && this.wanted)
        this.label
          .setLatLng(event.latlng)
          .setContent(tip(...this.wanted.describe(shape)))
          .openOn(map);
      else this.label.close();
    });
    return map.addLayer(this.base.clearLayers()).addLayer(this.marks.clearLayers()).addLayer(this.names);
  }

  private name(map: LeafletMap): void {
    this.names.clearLayers();
    labels(map, this.places).forEach((layer) => this.names.addLayer(layer));
  }

  private draw(): void {
    const scene = this.wanted;
    if (!scene || scene === this.drawn || !this.clientHeight) return;
    if (this.drawn && this.drawn.atlas.crs !== scene.atlas.crs) this.close();
    const map = this.map ?? this.open(scene);
    const { atlas, shading, selection, marks } = scene;
    const before = this.drawn;
    this.drawn = scene;
    if (before?.atlas !== atlas || before.shading !== shading || before.dark !== scene.dark) {
      this.base.clearLayers();
      network(atlas, shading).forEach((layer) => this.base.addLayer(layer));
      this.places = notable(atlas, shading);
      this.name(map);
    }
    this.marks.clearLayers();
    overlay(atlas, selection, marks).forEach((layer) => this.marks.addLayer(layer));
    this.classList.toggle('selecting', selection !== undefined);
    if (selection && JSON.stringify(selection) !== JSON.stringify(before?.selection)) {
      reveal(map, boundsOf(atlas.some(selection.kind, [selection.id])));
    }
  }
}

/** Moves the map only if what was selected is out of sight, or too small to see. */
function reveal(map: LeafletMap, bounds: LatLngBounds): void {
  if (!bounds.isValid()) return;
  const pixels = map.project(bounds.getNorthEast()).distanceTo(map.project(bounds.getSouthWest()));
  if (pixels > 0 && pixels < 16)
    map.setView(bounds.getCenter(), map.getZoom() + Math.log2(40 / pixels), { animate: false });
  else if (!map.getBounds().contains(bounds))
    map.fitBounds(bounds, { padding: [60, 60], maxZoom: map.getZoom(), animate: false });
}

customElements.define('sp-map', MapElement);

export type { MapElement };
