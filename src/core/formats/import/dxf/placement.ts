/** Coordinate systems of a drawing, as the DXF Reference defines them. */
import { type Vector, add, cross, norm, normalise, scale, UNIT_VECTORS } from '../../../model/vector.ts';

/** Takes local x, y, z to origin + x axes[0] + y axes[1] + z axes[2]. */
export interface Placement {
  origin: Vector;
  axes: readonly Vector[];
}

export const WORLD: Placement = { origin: [0, 0, 0], axes: UNIT_VECTORS };

function turned({ axes }: Placement, [x, y, z]: Vector): Vector {
  return add(add(scale(axes[0], x), scale(axes[1], y)), scale(axes[2], z));
}

export function placed(placement: Placement, point: Vector): Vector {
  return placement === WORLD ? point : add(placement.origin, turned(placement, point));
}

export function nested(outer: Placement, inner: Placement): Placement {
  return { origin: placed(outer, inner.origin), axes: inner.axes.map((axis) => turned(outer, axis)) };
}

/** The object coordinate system of an extrusion direction, by the "arbitrary axis algorithm". */
export function objectSystem(extrusion: Vector): Placement {
  if (norm(extrusion) === 0) return WORLD;
  const z = normalise(extrusion);
  const nearPole = Math.abs(z[0]) < 1 / 64 && Math.abs(z[1]) < 1 / 64;
  const x = normalise(cross(UNIT_VECTORS[nearPole ? 1 : 2], z));
  return { origin: WORLD.origin, axes: [x, cross(z, x), z] };
}

/** A turn about z. Quarter turns are exact, so that a plane drawing stays plane. */
export function rotated(origin: Vector, degrees: number): Placement {
  const exact = degrees % 90 === 0 ? Math.round : Number;
  const [c, s] = [exact(Math.cos((degrees * Math.PI) / 180)), exact(Math.sin((degrees * Math.PI) / 180))];
  return { origin, axes: [[c, s, 0], [-s, c, 0], UNIT_VECTORS[2]] };
}
