/**
 * Finds the members that the structure's symmetries carry onto one another. It looks for mirrors in
 * vertical planes and for turns about the vertical, both through the centroid of the nodes: gravity allows
 * no others. Only geometry takes part, so a truss on a pin and a roller still counts as symmetric.
 */
import { type Transform, reflection, rotation } from './edits/transform.ts';
import { endsKey } from './part.ts';
import type { Project } from './project.ts';
import { JOINT_TOLERANCE, SpatialHash } from './spatial-hash.ts';
import { type Vector, add, positionOf, scale } from './vector.ts';

type Geometry = Pick<Project, 'nodes' | 'members'>;

/** Two points that were each rounded to a joint's tolerance may differ by twice as much. */
const TOLERANCE = 2 * JOINT_TOLERANCE;

/** A symmetry takes the node farthest from the axis to one as far and as high: a turn and a mirror for each. */
function candidates(points: Vector[]): { turns: Transform[]; mirrors: Transform[] } {
  const centre = scale(points.reduce(add), 1 / points.length);
  const radius = (point: Vector): number => Math.hypot(point[0] - centre[0], point[1] - centre[1]);
  const bearing = (point: Vector): number => Math.atan2(point[1] - centre[1], point[0] - centre[0]);
  const farthest = points.reduce((a, b) => (radius(b) > radius(a) ? b : a));
  const angles = points
    .filter((point) => Math.hypot(radius(point) - radius(farthest), point[2] - farthest[2]) <= TOLERANCE)
    .map((point) => (bearing(point) - bearing(farthest) + 2 * Math.PI) % (2 * Math.PI))
    .sort((a, b) => a - b);
  return {
    turns: angles.slice(1).map((angle) => rotation(centre, [0, 0, 1], angle)),
    mirrors: angles
      .map((angle) => bearing(farthest) + angle / 2)
      .map((along) => reflection(centre, [-Math.sin(along), Math.cos(along), 0])),
  };
}

/** A class number for each member, equal for members that are images of one another. */
export function symmetryClasses({ nodes, members }: Geometry): number[] {
  const classes = members.map((_, m) => m);
  const ends = new Set(members.flatMap(({ i, j }) => [i, j]));
  const joints = nodes.filter(({ id }) => ends.has(id));
  if (joints.length === 0) return classes;
  const hash = new SpatialHash<string>(TOLERANCE);
  for (const node of joints) hash.add(positionOf(node), node.id);
  const memberAt = new Map(members.map((member, m) => [endsKey(member), m]));

  /** Where a transform takes each member, if it takes the structure onto itself. */
  const images = ({ apply }: Transform): number[] | undefined => {
    const image = new Map<string, string>();
    for (const node of joints) {
      const id = hash.find(apply(positionOf(node)));
      if (id === undefined) return undefined;
      image.set(node.id, id);
    }
    const mapped: number[] = [];
    for (const { i, j } of members) {
      const m = memberAt.get(endsKey({ i: image.get(i) ?? i, j: image.get(j) ?? j }));
      if (m === undefined) return undefined;
      mapped.push(m);
    }
    return mapped;
  };
  const root = (m: number): number => {
    while (classes[m] !== m) m = classes[m] = classes[classes[m]];
    return m;
  };
  // The smallest turn and any one mirror generate every other symmetry.
  for (const transforms of Object.values(candidates(joints.map(positionOf)))) {
    for (const transform of transforms) {
      const mapped = images(transform);
      mapped?.forEach((image, m) => {
        const [a, b] = [root(image), root(m)];
        classes[Math.max(a, b)] = Math.min(a, b);
      });
      if (mapped) break;
    }
  }
  return members.map((_, m) => root(m));
}
