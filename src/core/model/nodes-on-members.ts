/**
 * Finds nodes that lie on a member without being joined to it. Nodes go into a tree of boxes, each halved
 * across its longest side, and a member opens only the boxes that it passes through: about log n each,
 * whatever the mix of long and short members.
 */
import { nodePositions } from './part.ts';
import type { Project } from './project.ts';
import { JOINT_TOLERANCE } from './spatial-hash.ts';
import { type Vector, dot, norm, scale, subtract } from './vector.ts';

type Entry = [id: string, point: Vector];

interface Box {
  low: number[];
  high: number[];
  entries: Entry[];
  halves: Box[];
}

const LEAF_SIZE = 6;

function boxAround(entries: Entry[]): Box {
  const low = [Infinity, Infinity, Infinity];
  const high = [-Infinity, -Infinity, -Infinity];
  for (const entry of entries) {
    for (let a = 0; a < 3; a++) {
      low[a] = Math.min(low[a], entry[1][a] - JOINT_TOLERANCE);
      high[a] = Math.max(high[a], entry[1][a] + JOINT_TOLERANCE);
    }
  }
  if (entries.length <= LEAF_SIZE) return { low, high, entries, halves: [] };
  const sides = high.map((value, a) => value - low[a]);
  const across = sides.indexOf(Math.max(...sides));
  entries.sort((p, q) => p[1][across] - q[1][across]);
  const half = entries.length >> 1;
  return {
    low,
    high,
    entries: [],
    halves: [boxAround(entries.slice(0, half)), boxAround(entries.slice(half))],
  };
}

/** Whether from + t span, for some t in [0, 1], is inside the box. */
function passesThrough({ low, high }: Box, from: Vector, span: Vector): boolean {
  let enters = 0;
  let leaves = 1;
  for (let a = 0; a < 3; a++) {
    if (span[a] === 0) {
      if (from[a] < low[a] || from[a] > high[a]) return false;
      continue;
    }
    const [p, q] = [(low[a] - from[a]) / span[a], (high[a] - from[a]) / span[a]];
    enters = Math.max(enters, Math.min(p, q));
    leaves = Math.min(leaves, Math.max(p, q));
  }
  return enters <= leaves;
}

/** For each member that has any, the nodes strictly between its ends, in order from i to j. */
export function nodesOnMembers(model: Pick<Project, 'nodes' | 'members'>): Map<string, string[]> {
  const positions = nodePositions(model);
  const root = boxAround([...positions]);
  const found = new Map<string, string[]>();
  for (const { id, i, j } of model.members) {
    const [from, to] = [positions.get(i), positions.get(j)];
    if (!from || !to) continue;
    const span = subtract(to, from);
    const length = norm(span);
    const hits: { node: string; along: number }[] = [];
    const open = [root];
    for (let box = open.pop(); box; box = open.pop()) {
      if (!passesThrough(box, from, span)) continue;
      for (const half of box.halves) open.push(half);
      for (const [node, point] of box.entries) {
        const offset = subtract(point, from);
        const along = dot(offset, span) / length;
        if (!(along > JOINT_TOLERANCE && along < length - JOINT_TOLERANCE)) continue;
        if (norm(subtract(offset, scale(span, along / length))) <= JOINT_TOLERANCE)
          hits.push({ node, along });
      }
    }
    if (hits.length > 0)
      found.set(
        id,
        hits.sort((p, q) => p.along - q.along).map(({ node }) => node),
      );
  }
  return found;
}
