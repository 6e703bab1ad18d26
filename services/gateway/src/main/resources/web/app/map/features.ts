import { CRS, latLng, latLngBounds, type LatLng, type LatLngBounds } from 'leaflet';
import type { Course, Drawing, Feature, Geometry, Lines, Position, StudyMap } from '../api/messages';

export type Layer = Feature['properties']['layer'];

/** A feature of the map. Leaflet's own points are made only for the few shapes that Leaflet draws. */
export class Shape {
  constructor(
    readonly layer: Layer,
    readonly id: string,
    readonly name: string | null,
    readonly courses: Course[],
    /** Its courses as pixels at zoom 0, if it is a link or a point. */
    readonly projected: Course[] = [],
  ) {}

  get isPoint(): boolean {
    return this.courses[0]?.length === 2;
  }

  get lines(): LatLng[][] {
    return this.courses.map((course) =>
      Array.from({ length: course.length / 2 }, (_, step) => latLng(course[2 * step + 1] ?? 0, course[2 * step] ?? 0)),
    );
  }
}

function linesOf(geometry: Geometry): Position[][] {
  switch (geometry.type) {
    case 'Point':
      return [[geometry.coordinates]];
    case 'LineString':
      return [geometry.coordinates];
    case 'MultiPolygon':
      return geometry.coordinates.flat();
    default:
      return geometry.coordinates;
  }
}

export const shapesOf = ({ features }: StudyMap): Shape[] =>
  features.map(
    ({ geometry, properties: { layer, id, name } }) =>
      new Shape(
        layer,
        id,
        name,
        linesOf(geometry).map((line) => line.flat()),
      ),
  );

function squaredDistance(x: number, y: number, course: Course): number {
  let least = Infinity;
  for (let to = 0; to < course.length; to += 2) {
    const from = Math.max(0, to - 2);
    const fromX = course[from] ?? 0;
    const fromY = course[from + 1] ?? 0;
    const dx = (course[to] ?? 0) - fromX;
    const dy = (course[to + 1] ?? 0) - fromY;
    const along = Math.max(0, Math.min(1, ((x - fromX) * dx + (y - fromY) * dy) / (dx * dx + dy * dy) || 0));
    least = Math.min(least, (fromX + along * dx - x) ** 2 + (fromY + along * dy - y) ** 2);
  }
  return least;
}

export function middleOf({ lines: [line = []] }: Shape): LatLng | undefined {
  const [before, after] = [line[Math.floor((line.length - 1) / 2)], line[Math.ceil((line.length - 1) / 2)]];
  return before && after && latLng((before.lat + after.lat) / 2, (before.lng + after.lng) / 2);
}

export function boundsOf(shapes: Shape[]): LatLngBounds {
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { courses } of shapes) {
    for (const course of courses) {
      for (let step = 0; step < course.length; step += 2) {
        west = Math.min(west, course[step] ?? 0);
        east = Math.max(east, course[step] ?? 0);
        south = Math.min(south, course[step + 1] ?? 0);
        north = Math.max(north, course[step + 1] ?? 0);
      }
    }
  }
  return latLngBounds(west <= east ? [latLng(south, west), latLng(north, east)] : []);
}

/** A study's links, assets and journeys, looked up by id or by position. */
export class FeatureIndex {
  readonly crs: CRS;
  readonly links: Shape[];
  /** The assets that are at a point, and not along links. */
  readonly points: Shape[];
  private readonly layers: Partial<Record<Layer, Shape[]>>;
  private readonly byId = new Map<Layer, Map<string, Shape>>();

  constructor({ frame, links, assets, journeys }: Drawing) {
    this.crs = frame === 'plane' ? CRS.Simple : CRS.EPSG3857;
    const shapes = (layer: Layer, { ids, names, courses }: Lines) =>
      courses.map((course, at) => new Shape(layer, ids[at] ?? '', names[at] ?? null, [course], [this.project(course)]));
    const sites = assets.map(({ id, name, point, links: along }) =>
      point
        ? new Shape('asset', id, name, [point], [this.project(point)])
        : new Shape(
            'asset',
            id,
            name,
            along.map((position) => links.courses[position] ?? []),
          ),
    );
    this.links = shapes('link', links);
    this.points = sites.filter(({ isPoint }) => isPoint);
    this.layers = { link: this.links, asset: sites, journey: shapes('journey', journeys) };
  }

  private project(course: Course): Course {
    const pixels: Course = [];
    for (let step = 0; step < course.length; step += 2) {
      const { x, y } = this.crs.latLngToPoint(latLng(course[step + 1] ?? 0, course[step] ?? 0), 0);
      pixels.push(x, y);
    }
    return pixels;
  }

  all(...layers: Layer[]): Shape[] {
    return ([] as Shape[]).concat(...layers.map((layer) => this.layers[layer] ?? []));
  }

  some(layer: Layer, ids: string[] = []): Shape[] {
    if (ids.length && !this.byId.has(layer))
      this.byId.set(layer, new Map(this.layers[layer]?.map((shape) => [shape.id, shape])));
    return ids.flatMap((id) => this.byId.get(layer)?.get(id) ?? []);
  }

  /** The asset or link within so many pixels. Assets lie on top. A plain scan is quick enough to follow the pointer. */
  nearest(position: LatLng, zoom: number, pixels: number): Shape | undefined {
    const { x, y } = this.crs.latLngToPoint(position, 0);
    let least = (pixels / 2 ** zoom) ** 2;
    let found: Shape | undefined;
    for (const shapes of [this.points, this.links]) {
      for (const shape of shapes) {
        const distance = squaredDistance(x, y, shape.projected[0] ?? []);
        if (distance < least) [least, found] = [distance, shape];
      }
      if (found) return found;
    }
    return undefined;
  }
}

const indexes = new WeakMap<Drawing, FeatureIndex>();

/** Revisions share a drawing until something in it moves, and so share its index. */
export function featuresOf(drawing: Drawing): FeatureIndex {
  const features = indexes.get(drawing) ?? new FeatureIndex(drawing);
  indexes.set(drawing, features);
  return features;
}
