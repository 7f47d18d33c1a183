/** A model's geometry numbered for drawing and picking. It tolerates what the analysis refuses. */
import type { Part } from '../../core/model/part.ts';
import { planeNormal } from '../../core/model/plane.ts';
import type { Member, Node } from '../../core/model/project.ts';
import {
  UNIT_VECTORS,
  type Vector,
  add,
  norm,
  positionOf,
  scale,
  subtract,
} from '../../core/model/vector.ts';

interface Bounds {
  low: Vector;
  high: Vector;
  centre: Vector;
  radius: number;
}

export interface Wireframe extends Bounds {
  nodes: readonly Node[];
  members: readonly Member[];
  points: Vector[];
  /** Node numbers of i and j per member; −1 for a node that does not exist. */
  ends: Int32Array;
  nodeNumbers: Map<string, number>;
  memberNumbers: Map<string, number>;
  /** Set when the nodes lie in one plane. An empty model is taken to be in XZ. */
  normal: Vector | undefined;
  meanLength: number;
  /** A length for supports and arrows that suits both the model and its members. */
  symbolSize: number;
}

/** The nodes and members that are not hidden, by number. */
export interface Visible {
  nodes: number[];
  members: number[];
  hasNode: (n: number) => boolean;
  hasMember: (m: number) => boolean;
}

export function boundsOf(points: readonly Vector[]): Bounds {
  const extreme = (pick: (a: number, b: number) => number): Vector => {
    const along = (a: number): number => points.reduce((most, p) => pick(most, p[a]), points[0]?.[a] ?? 0);
    return [along(0), along(1), along(2)];
  };
  const [low, high] = [extreme(Math.min), extreme(Math.max)];
  return { low, high, centre: scale(add(low, high), 0.5), radius: norm(subtract(high, low)) / 2 || 5 };
}

function numbered(items: readonly { id: string }[]): Map<string, number> {
  const numbers = new Map<string, number>();
  items.forEach(({ id }, k) => numbers.set(id, k));
  return numbers;
}

const built = new WeakMap<readonly Member[], Wireframe>();

/** Views of the same nodes and members share one wireframe. */
export function wireframeOf(nodes: readonly Node[], members: readonly Member[]): Wireframe {
  const known = built.get(members);
  if (known?.nodes === nodes) return known;
  const points = nodes.map(positionOf);
  const nodeNumbers = numbered(nodes);
  const ends = new Int32Array(2 * members.length);
  let totalLength = 0;
  members.forEach((member, m) => {
    const i = (ends[2 * m] = nodeNumbers.get(member.i) ?? -1);
    const j = (ends[2 * m + 1] = nodeNumbers.get(member.j) ?? -1);
    if (i >= 0 && j >= 0) totalLength += norm(subtract(points[j], points[i]));
  });
  const bounds = boundsOf(points);
  const meanLength = totalLength / members.length || bounds.radius;
  const wireframe: Wireframe = {
    ...bounds,
    nodes,
    members,
    points,
    ends,
    nodeNumbers,
    memberNumbers: numbered(members),
    normal: points.length < 2 ? UNIT_VECTORS[1] : planeNormal(points),
    meanLength,
    symbolSize: Math.min(0.05 * bounds.radius, 0.3 * meanLength),
  };
  built.set(members, wireframe);
  return wireframe;
}

export function numbersOf(ids: Iterable<string>, numbers: Map<string, number>): number[] {
  return Array.from(ids, (id) => numbers.get(id) ?? -1).filter((k) => k >= 0);
}

export function visibleOf(
  { nodes, members, ends, nodeNumbers, memberNumbers }: Wireframe,
  hidden: Part,
): Visible {
  const nodeShown = new Uint8Array(nodes.length).fill(1);
  const memberShown = new Uint8Array(members.length).map((_, m) =>
    Number(ends[2 * m] >= 0 && ends[2 * m + 1] >= 0),
  );
  for (const n of numbersOf(hidden.nodes, nodeNumbers)) nodeShown[n] = 0;
  for (const m of numbersOf(hidden.members, memberNumbers)) memberShown[m] = 0;
  const hasNode = (n: number): boolean => nodeShown[n] === 1;
  const hasMember = (m: number): boolean => memberShown[m] === 1;
  return {
    nodes: nodes.map((_, n) => n).filter(hasNode),
    members: members.map((_, m) => m).filter(hasMember),
    hasNode,
    hasMember,
  };
}

/** Where a member starts and ends, given where the nodes are. */
export function lineOf<P>({ ends }: Wireframe, points: readonly P[], m: number): [P, P] {
  return [points[ends[2 * m]], points[ends[2 * m + 1]]];
}
