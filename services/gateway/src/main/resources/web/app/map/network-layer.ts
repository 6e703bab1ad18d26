import { DomUtil, Layer, type LatLng, type LeafletEventHandlerFnMap, type Map as LeafletMap } from 'leaflet';
import { colour } from '../ui/theme';
import type { FeatureIndex, Shape } from './features';
import { gradeOf, GRADES } from './scale';
import type { Shading } from './shading';

/** A stroke for each link is slow to issue, and one for them all is slow to paint. */
const LINKS_A_STROKE = 200;
const DENSE_LINKS = 3000;
const DENSE_POINTS = 200;
/** How long a dense network waits for its figures, which saves painting it in grey first. */
const GREY_AFTER_MS = 500;
/** How far the canvas reaches beyond the map, as a share of its size, so that a drag shows no blank edge at once. */
const MARGIN = 0.1;

/** Turns pixels at zoom 0 into the canvas's. */
interface View {
  scale: number;
  left: number;
  top: number;
  width: number;
  height: number;
}

/** Each shape's grade plus 1, or 0 if it has no figure. */
function levelsOf(shapes: Shape[], shading: Shading | undefined, kind: 'link' | 'asset'): number[] {
  return shapes.map(({ id }) => {
    const figure = shading?.[kind].get(id);
    return shading && figure !== undefined ? gradeOf(shading.scale, figure) + 1 : 0;
  });
}

const same = (first: number[], second: number[]) => first.every((level, position) => level === second[position]);

/** Adds the parts of a link that may be in view to the path, and returns whether there were any. */
function trace(pen: CanvasRenderingContext2D, { projected: [course = []] }: Shape, view: View): boolean {
  let traced = false;
  let joined = false;
  for (let to = 2; to < course.length; to += 2) {
    const fromX = (course[to - 2] ?? 0) * view.scale - view.left;
    const fromY = (course[to - 1] ?? 0) * view.scale - view.top;
    const x = (course[to] ?? 0) * view.scale - view.left;
    const y = (course[to + 1] ?? 0) * view.scale - view.top;
    if (
      Math.max(fromX, x) < 0 ||
      Math.max(fromY, y) < 0 ||
      Math.min(fromX, x) > view.width ||
      Math.min(fromY, y) > view.height
    ) {
      joined = false;
    } else {
      if (!joined) pen.moveTo(fromX, fromY);
      pen.lineTo(x, y);
      traced = joined = true;
    }
  }
  return traced;
}

/** All links and point assets on one canvas. Worse grades are wider too, so that they can be told apart without colour. */
export class NetworkLayer extends Layer {
  private readonly canvas = DomUtil.create('canvas', 'network leaflet-zoom-animated');
  private map: LeafletMap | undefined;
  private painted: { corner: LatLng; zoom: number } | undefined;
  private levels: Record<'link' | 'asset', number[]>;
  private readonly waits: boolean;

  constructor(
    private readonly features: FeatureIndex,
    shading?: Shading,
  ) {
    super();
    this.levels = this.graded(shading);
    this.waits = !shading && features.links.length > DENSE_LINKS;
  }

  override onAdd(map: LeafletMap): this {
    this.map = map;
    map.getPanes().overlayPane.prepend(this.canvas);
    if (this.waits) setTimeout(() => this.painted ?? this.paint(), GREY_AFTER_MS);
    else this.paint();
    return this;
  }

  override onRemove(): this {
    this.canvas.remove();
    this.map = undefined;
    return this;
  }

  override getEvents(): Record<string, () => void> & LeafletEventHandlerFnMap {
    return { moveend: () => this.paint(), zoom: () => this.stretch() };
  }

  /** Repaints only if a link or an asset changes its colour. */
  shade(shading: Shading): void {
    const [before, after] = [this.levels, this.graded(shading)];
    this.levels = after;
    if (!this.painted || !same(before.link, after.link) || !same(before.asset, after.asset)) this.paint();
  }

  private graded(shading: Shading | undefined) {
    const { links, points } = this.features;
    return { link: levelsOf(links, shading, 'link'), asset: levelsOf(points, shading, 'asset') };
  }

  /** During a pinch, the last picture follows the fingers. */
  private stretch(): void {
    const { map, painted } = this;
    if (!map || !painted) return;
    const scale = map.getZoomScale(map.getZoom(), painted.zoom);
    DomUtil.setTransform(this.canvas, map.latLngToLayerPoint(painted.corner), scale);
  }

  private paint(): void {
    const { map, canvas } = this;
    const pen = canvas.getContext('2d');
    if (!map || !pen) return;
    const corner = map.containerPointToLayerPoint(map.getSize().multiplyBy(-MARGIN)).round();
    const { x: width, y: height } = map
      .getSize()
      .multiplyBy(1 + 2 * MARGIN)
      .round();
    const { x: left, y: top } = corner.add(map.getPixelOrigin());
    const view = { scale: 2 ** map.getZoom(), left, top, width, height };
    this.painted = { corner: map.layerPointToLatLng(corner), zoom: map.getZoom() };
    DomUtil.setPosition(canvas, corner);
    Object.assign(canvas, { width: width * devicePixelRatio, height: height * devicePixelRatio });
    Object.assign(canvas.style, { width: `${width}px`, height: `${height}px` });
    pen.scale(devicePixelRatio, devicePixelRatio);
    const tones = Array.from({ length: GRADES + 1 }, (_, level) => colour(level ? `grade-${level - 1}` : 'road'));
    tones.forEach((tone, level) => this.paintLinks(pen, view, level, tone));
    tones.forEach((tone, level) => this.paintPoints(pen, view, level, tone));
  }

  private paintLinks(pen: CanvasRenderingContext2D, view: View, level: number, tone: string): void {
    const { links } = this.features;
    // Round ends cost most of the painting, and cannot be seen where a link is a few pixels long.
    const small = links.length > DENSE_LINKS;
    pen.strokeStyle = tone;
    pen.lineWidth = small ? Math.max(1, 0.7 * (level - 1)) : 1.4 + 0.75 * level;
    pen.lineCap = small ? 'butt' : 'round';
    pen.lineJoin = small ? 'bevel' : 'round';
    pen.beginPath();
    let traced = 0;
    links.forEach((link, position) => {
      if (this.levels.link[position] === level && trace(pen, link, view) && ++traced % LINKS_A_STROKE === 0) {
        pen.stroke();
        pen.beginPath();
      }
    });
    pen.stroke();
  }

  private paintPoints(pen: CanvasRenderingContext2D, view: View, level: number, tone: string): void {
    const { points } = this.features;
    const size = points.length > DENSE_POINTS ? 0.55 : 1;
    pen.fillStyle = tone;
    pen.strokeStyle = colour('text');
    pen.lineWidth = 1.5 * size;
    points.forEach(({ projected: [[x = 0, y = 0] = []] }, position) => {
      if (this.levels.asset[position] !== level) return;
      pen.beginPath();
      pen.arc(x * view.scale - view.left, y * view.scale - view.top, size * (5 + 0.7 * level), 0, 2 * Math.PI);
      pen.fill();
      pen.stroke();
    });
  }
}
