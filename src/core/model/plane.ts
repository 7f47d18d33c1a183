import { type Vector, cross, dot, norm, normalise, subtract, UNIT_VECTORS } from './vector.ts';

/** Offsets below this share of the model's size are round-off in a drawing, not geometry. */
export const PLANE_TOLERANCE = 1e-6;

/** The unit normal of the plane that holds every point, if there is one. A line takes a vertical plane. */
export function planeNormal(points: readonly Vector[]): Vector | undefined {
  if (points.length < 2) return undefined;
  const offsets = points.map((point) => subtract(point, points[0]));
  const longest = (vectors: Vector[]): Vector => vectors.reduce((a, b) => (dot(b, b) > dot(a, a) ? b : a));
  const span = longest(offsets);
  const slack = PLANE_TOLERANCE * norm(span);
  const holdsAll = (normal: Vector): boolean =>
    offsets.every((offset) => Math.abs(dot(offset, normal)) <= slack);

  const alongAxis = [UNIT_VECTORS[1], UNIT_VECTORS[0], UNIT_VECTORS[2]].find(holdsAll);
  if (alongAxis) return alongAxis;
  return [cross(span, UNIT_VECTORS[2]), longest(offsets.map((offset) => cross(span, offset)))]
    .filter((normal) => norm(normal) > 0)
    .map(normalise)
    .find(holdsAll);
}
