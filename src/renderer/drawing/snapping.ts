/** Where a click would draw: at a node, on a member, or on the grid, in that order. */
import { meanPoint } from '../../core/model/loads/tributary.ts';
import { JOINT_TOLERANCE } from '../../core/model/spatial-hash.ts';
import { type Vector, add, cross, dot, norm, scale, subtract } from '../../core/model/vector.ts';
import { type Camera, EYE_DISTANCE, type Size, projector, unproject } from '../viewer/camera.ts';
import type { Grid } from '../viewer/grid.ts';
import type { Hit, Pixel } from '../viewer/picking.ts';
import { type Wireframe, lineOf } from '../viewer/wireframe.ts';
import type { Spot } from './tool-store.ts';

export interface Snap extends Spot {
  kind: 'node' | 'midpoint' | 'member' | 'plane';
}

export interface Snapping {
  camera: Camera;
  size: Size;
  wireframe: Wireframe;
  grid: Grid;
  toGrid: boolean;
  /** Every point stays in the grid's plane. */
  flat: boolean;
}

const MIDPOINT_PIXELS = 10;

function onPlane(
  { axis, offset }: Grid,
  point: Vector,
  round: (value: number) => number = (value) => value,
): Vector {
  const [x, y, z] = point.map((value, a) => (a === axis ? offset : round(value)));
  return [x, y, z];
}

/** Nothing where the plane is seen edge on, or lies behind the eye. */
function planePoint({ camera, size, grid, toGrid }: Snapping, at: Pixel): Vector | undefined {
  const [near, far] = [0, camera.height].map((depth) => unproject(camera, size, { ...at, depth }));
  const ray = subtract(far, near);
  const along = (grid.offset - near[grid.axis]) / ray[grid.axis];
  if (Math.abs(ray[grid.axis]) < 0.02 * norm(ray) || (camera.perspective && along < -EYE_DISTANCE))
    return undefined;
  const step = toGrid ? grid.step : JOINT_TOLERANCE;
  return onPlane(grid, add(near, scale(ray, along)), (value) =>
    Number((Math.round(value / step) * step).toPrecision(13)),
  );
}

export function snapAt(snapping: Snapping, at: Pixel, hit: Hit | undefined): Snap | undefined {
  const { camera, size, wireframe, grid, flat } = snapping;
  if (hit?.kind === 'node') {
    const point = wireframe.points[hit.index];
    return { kind: 'node', point: flat ? onPlane(grid, point) : point };
  }
  const point = planePoint(snapping, at);
  if (hit) {
    const member = wireframe.members[hit.index].id;
    const [from, to] = lineOf(wireframe, wireframe.points, hit.index);
    const middle = meanPoint([from, to]);
    const seen = projector(camera, size)(middle);
    const reachable = !flat || Math.abs(middle[grid.axis] - grid.offset) <= JOINT_TOLERANCE;
    if (reachable && Math.hypot(seen.x - at.x, seen.y - at.y) <= MIDPOINT_PIXELS)
      return { kind: 'midpoint', point: middle, member };
    if (point) {
      const [a, b] = [subtract(from, point), subtract(to, point)];
      if (dot(a, b) < 0 && norm(cross(a, b)) <= JOINT_TOLERANCE * norm(subtract(to, from)))
        return { kind: 'member', point, member };
    }
  }
  return point && { kind: 'plane', point };
}
