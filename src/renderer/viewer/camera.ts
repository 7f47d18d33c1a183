/** The viewpoint as plain data, with Z up. Screen points are in CSS pixels from the top left corner. */
import { type Vector, add, cross, dot, scale, subtract } from '../../core/model/vector.ts';
import { boundsOf } from './wireframe.ts';

export interface Direction {
  /** Radians about Z, from the front (the eye at −Y) toward the right (the eye at +X). */
  azimuth: number;
  elevation: number;
}

export interface Camera extends Direction {
  target: Vector;
  /** How much the view spans from bottom to top at the target, m. */
  height: number;
  perspective: boolean;
  /** The target and height follow the model, until the user moves the view. */
  fitted: boolean;
}

export interface Size {
  width: number;
  height: number;
}

/** `depth` is the distance beyond the target. A point behind the eye has NaN for x and y. */
export interface ScreenPoint {
  x: number;
  y: number;
  depth: number;
}

export const DIRECTIONS = {
  iso: { azimuth: 0.44, elevation: 0.48 },
  front: { azimuth: 0, elevation: 0 },
  side: { azimuth: Math.PI / 2, elevation: 0 },
  top: { azimuth: 0, elevation: Math.PI / 2 },
} as const satisfies Record<string, Direction>;

/** The view that looks along each axis. */
export const VIEW_ALONG = [DIRECTIONS.side, DIRECTIONS.front, DIRECTIONS.top] as const;

/** Distance from the eye to the target, in view heights: a field of view of 25°. */
export const EYE_DISTANCE = 2.25;
const HEIGHTS = { least: 1e-3, most: 1e7, empty: 12 };

export function axesOf({ azimuth, elevation }: Direction): { right: Vector; up: Vector; back: Vector } {
  const [sin, cos, level] = [Math.sin(azimuth), Math.cos(azimuth), Math.cos(elevation)];
  const right: Vector = [cos, sin, 0];
  const back: Vector = [sin * level, -cos * level, Math.sin(elevation)];
  return { right, up: cross(back, right), back };
}

/** The axis that a unit vector runs along, if any. */
export function axisAlong(direction: Vector | undefined): number | undefined {
  const axis = direction?.findIndex((part) => Math.abs(part) > 1 - 1e-9) ?? -1;
  return axis < 0 ? undefined : axis;
}

/** A plane model seen square on, and any other in perspective. */
export function homeCamera(normal: Vector | undefined): Camera {
  const axis = axisAlong(normal);
  const direction = axis === undefined ? DIRECTIONS.iso : VIEW_ALONG[axis];
  return {
    ...direction,
    target: [0, 0, 0],
    height: HEIGHTS.empty,
    perspective: axis === undefined,
    fitted: true,
  };
}

export function projector(camera: Camera, size: Size): (point: Vector) => ScreenPoint {
  const { right, up, back } = axesOf(camera);
  const eye = EYE_DISTANCE * camera.height;
  return (point) => {
    const offset = subtract(point, camera.target);
    const depth = -dot(offset, back);
    const nearness = camera.perspective ? (depth > -eye ? eye / (eye + depth) : NaN) : 1;
    const pixels = (nearness * size.height) / camera.height;
    return {
      x: size.width / 2 + pixels * dot(offset, right),
      y: size.height / 2 - pixels * dot(offset, up),
      depth,
    };
  };
}

/** The point that is seen at a place on the screen, at the given depth. */
export function unproject(camera: Camera, size: Size, { x, y, depth }: ScreenPoint): Vector {
  const { right, up, back } = axesOf(camera);
  const metres = (camera.height + (camera.perspective ? depth / EYE_DISTANCE : 0)) / size.height;
  const across = add(scale(right, (x - size.width / 2) * metres), scale(up, (size.height / 2 - y) * metres));
  return add(camera.target, subtract(across, scale(back, depth)));
}

export function orbit(camera: Camera, azimuth: number, elevation: number): Camera {
  return {
    ...camera,
    azimuth: camera.azimuth + azimuth,
    elevation: Math.max(-Math.PI / 2, Math.min(Math.PI / 2, camera.elevation + elevation)),
    fitted: false,
  };
}

/** Drags the model by some pixels. */
export function pan(camera: Camera, size: Size, dx: number, dy: number): Camera {
  const target = unproject(camera, size, { x: size.width / 2 - dx, y: size.height / 2 - dy, depth: 0 });
  return { ...camera, target, fitted: false };
}

/** Shows `factor` times as much, with `anchor` staying where it is on the screen. */
export function zoom(camera: Camera, factor: number, anchor: Vector = camera.target): Camera {
  const height = Math.max(HEIGHTS.least, Math.min(HEIGHTS.most, camera.height * factor));
  const target = add(anchor, scale(subtract(camera.target, anchor), height / camera.height));
  return { ...camera, target, height, fitted: false };
}

/** Frames the points, leaving `margin` metres and a rim for labels and controls around them. */
export function fit(camera: Camera, size: Size, points: readonly Vector[], margin: number): Camera {
  const { centre, low, high } = boundsOf(points);
  const { right, up, back } = axesOf(camera);
  if (low.every((value, a) => value === high[a])) {
    // Room to draw, up and to the right of the origin or of the first node.
    const room = add(scale(right, HEIGHTS.empty / 2), scale(up, HEIGHTS.empty / 4));
    return { ...camera, target: add(centre, room), height: HEIGHTS.empty };
  }
  const local = points.map((point): Vector => {
    const offset = subtract(point, centre);
    return [dot(offset, right), dot(offset, up), camera.perspective ? dot(offset, back) / EYE_DISTANCE : 0];
  });
  /** The least height, and the shift along one screen axis, at which every point is within `reach` heights. */
  const frame = (a: number, reach: number): { height: number; shift: number } => {
    const side = (sign: number): number =>
      local.reduce((most, point) => Math.max(most, sign * point[a] + margin + reach * point[2]), -Infinity);
    return { height: (side(1) + side(-1)) / (2 * reach), shift: (side(1) - side(-1)) / 2 };
  };
  const reach = (pixels: number, rim: number): number =>
    Math.max(pixels / 2 - rim, 0.36 * pixels) / size.height;
  const [across, upright] = [frame(0, reach(size.width, 28)), frame(1, reach(size.height, 18))];
  return {
    ...camera,
    target: add(centre, add(scale(right, across.shift), scale(up, upright.shift))),
    height: Math.max(across.height, upright.height, HEIGHTS.least),
  };
}

/** Closes in on a part, unless the whole model would be shown as large. */
export function fitPart(
  camera: Camera,
  size: Size,
  part: readonly Vector[],
  whole: readonly Vector[],
  margin: number,
): Camera {
  const near = fit(camera, size, [...part, add(part[0], [0, 0, margin / 100])], margin);
  return near.height < fit(camera, size, whole, 0).height
    ? { ...near, fitted: false }
    : { ...camera, fitted: true };
}
