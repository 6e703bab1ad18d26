import {
  control,
  layerGroup,
  map as leafletMap,
  tileLayer,
  tooltip,
  type LatLngBounds,
  type LeafletMouseEvent,
  type Map as LeafletMap,
  type TileLayer,
} from 'leaflet';
import type { HazardPicture, Tiles } from '../api/messages';
import { tip } from '../ui/element';
import { boundsOf, type FeatureIndex, type Shape } from './features';
import { areaLayers, closureLayers, overlay } from './layers';
import { labels, labelCandidates } from './labels';
import { NetworkLayer } from './network-layer';
import type { Highlights, Selection } from './selection';
import type { Shading } from './shading';

const REACH_PIXELS = 10;

export interface MapState {
  features: FeatureIndex;
  areas: Shape[];
  closed: Set<string>;
  shading: Shading | undefined;
  selection: Selection | undefined;
  highlights: Highlights;
  tiles: Tiles | undefined;
  picture: HazardPicture | undefined;
  dark: boolean;
  /** A map inside a scrolling page does not zoom with the wheel. */
  inset: boolean;
  describe: (shape: Shape) => [title: string, ...lines: string[]];
  pick: (shape: Shape | undefined) => void;
  /** Lets a form draw on the map. */
  opened?: (map: LeafletMap) => void;
}

/** The Leaflet map. It keeps its centre and zoom when its state is replaced. */
class MapElement extends HTMLElement {
  private map: LeafletMap | undefined;
  private wanted: MapState | undefined;
  private drawn: MapState | undefined;
  private network: NetworkLayer | undefined;
  private readonly highlights = layerGroup();
  private readonly names = layerGroup();
  private hazard: { key: string; layer: TileLayer } | undefined;

  private places: Shape[] = [];
  private readonly label = tooltip({ direction: 'top', offset: [0, -8], opacity: 1 });
  private readonly sizes = new ResizeObserver(() => {
    this.map?.invalidateSize();
    this.draw();
  });

  set state(state: MapState) {
    this.wanted = state;
    this.draw();
  }

  connectedCallback(): void {
    this.sizes.observe(this);
  }

  disconnectedCallback(): void {
    this.sizes.disconnect();
    // Leaflet can have a repaint pending that it does not cancel, and that fails once the map is removed.
    requestAnimationFrame(() => this.isConnected || this.close());
  }

  showAll(): void {
    const shapes = this.wanted?.features.all('link', 'asset') ?? [];
    const bounds = boundsOf(shapes.length ? shapes : (this.wanted?.features.all('journey') ?? []));
    // The padding keeps the network clear of the legend and the selectors.
    this.map?.fitBounds(bounds, {
      paddingTopLeft: [this.clientWidth > 600 ? 230 : 20, 40],
      paddingBottomRight: [50, 16],
      animate: false,
    });
  }

  private close(): void {
    this.map?.remove();
    this.map = this.drawn = this.network = this.hazard = undefined;
  }

  private open({ features, tiles, inset, opened }: MapState): LeafletMap {
    const map = leafletMap(this, {
      crs: features.crs,
      preferCanvas: true,
      zoomSnap: 0,
      // A zoom animation ends on a timer, which fails if the map was removed meanwhile.
      zoomAnimation: false,
      minZoom: features.crs.infinite ? -24 : 1,
      maxZoom: features.crs.infinite ? 16 : 19,
      zoomControl: false,
      attributionControl: false,
      scrollWheelZoom: !inset,
      wheelPxPerZoomLevel: 40,
    });
    this.map = map;
    map.createPane('hazard').style.zIndex = '300';
    map.createPane('areas').style.zIndex = '350';
    map.createPane('highlights').style.zIndex = '450';
    control.zoom({ position: 'bottomright' }).addTo(map);
    if (tiles) tileLayer(tiles.url, { maxZoom: 19 }).addTo(map);
    this.showAll();
    const under = ({ latlng }: LeafletMouseEvent) => this.wanted?.features.nearest(latlng, map.getZoom(), REACH_PIXELS);
    map.on('click', (event) => this.wanted?.pick(under(event)));
    // After the window is resized this comes on a timer, by when the map may have been removed.
    map.on('moveend', () => this.map === map && this.name(map));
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
    opened?.(map);
    return map.addLayer(this.highlights.clearLayers()).addLayer(this.names);
  }

  private name(map: LeafletMap): void {
    this.names.clearLayers();
    labels(map, this.places).forEach((layer) => this.names.addLayer(layer));
  }

  /** Each revision has an address of its own for the same tiles, so those on screen are kept. */
  private showHazard(map: LeafletMap, picture: HazardPicture | undefined): void {
    if (picture && picture.key === this.hazard?.key) {
      this.hazard.layer.setUrl(picture.tiles, true);
      return;
    }
    this.hazard?.layer.remove();
    this.hazard = picture && {
      key: picture.key,
      layer: tileLayer(picture.tiles, { pane: 'hazard', maxZoom: 19 }).addTo(map),
    };
  }

  private draw(): void {
    const state = this.wanted;
    if (!state || state === this.drawn || !this.clientHeight) return;
    if (this.drawn && this.drawn.features.crs !== state.features.crs) this.close();
    const map = this.map ?? this.open(state);
    const { features, areas, closed, shading, selection, highlights } = state;
    const before = this.drawn;
    this.drawn = state;
    const fresh = before?.features !== features || before.dark !== state.dark;
    // The old colours stay, faded, until the new figures arrive.
    if (fresh) {
      this.network?.remove();
      this.network = new NetworkLayer(features, shading).addTo(map);
    } else if (shading && shading !== before.shading) this.network?.shade(shading);
    this.classList.toggle('waiting', !shading);
    if (fresh || shading !== before.shading || closed !== before.closed) {
      this.places = labelCandidates(features, shading, closed);
      this.name(map);
    }
    this.showHazard(map, state.picture);
    this.highlights.clearLayers();
    [
      ...areaLayers(areas),
      ...closureLayers(features.some('link', [...closed])),
      ...overlay(features, selection, highlights),
    ].forEach((layer) => this.highlights.addLayer(layer));
    this.classList.toggle('selecting', selection !== undefined);
    if (selection && JSON.stringify(selection) !== JSON.stringify(before?.selection)) {
      reveal(map, boundsOf(features.some(selection.kind, [selection.id])));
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
