/**
 * What an order of the nodes implies for the factor L, by the elimination tree (Liu, SIAM J. Matrix Anal.
 * Appl. 11, 1990): row i of L is nonzero along the paths from i's earlier neighbours up to i.
 */
import type { NodeGraph } from './graph.ts';

/** A node's step is its position in `order`. */
export interface EliminationTree {
  order: Int32Array;
  /** By node. */
  step: Int32Array;
  /** By step: the first later step that it updates, or −1. */
  parent: Int32Array;
  /** By step: the rows of L below its own unknowns. */
  below: Int32Array;
  /** Multiplications in a factorisation, about. */
  work: number;
}

export function eliminationTree({ size, start, neighbours }: NodeGraph, order: Int32Array): EliminationTree {
  const step = new Int32Array(size.length);
  for (let i = 0; i < order.length; i++) step[order[i]] = i;
  const parent = new Int32Array(order.length).fill(-1);
  const below = new Int32Array(order.length);
  const reachedBy = new Int32Array(order.length);
  for (let i = 0; i < order.length; i++) {
    const node = order[i];
    reachedBy[i] = i;
    for (let p = start[node]; p < start[node + 1]; p++) {
      for (let j = step[neighbours[p]]; j < i && reachedBy[j] !== i; j = parent[j]) {
        reachedBy[j] = i;
        below[j] += size[node];
        if (parent[j] < 0) parent[j] = i;
      }
    }
  }
  let work = 0;
  for (let i = 0; i < order.length; i++) work += 0.5 * size[order[i]] * (below[i] + size[order[i]]) ** 2;
  return { order, step, parent, below, work };
}

/** An order with the same fill in which each subtree is contiguous, and its fullest child comes last. */
export function postorder({ order, parent, below }: EliminationTree): Int32Array {
  const count = order.length;
  const subtree = new Int32Array(count).fill(1);
  const fullestChild = new Int32Array(count).fill(-1);
  for (let j = 0; j < count; j++) {
    const up = parent[j];
    if (up < 0) continue;
    subtree[up] += subtree[j];
    if (fullestChild[up] < 0 || below[j] >= below[fullestChild[up]]) fullestChild[up] = j;
  }
  // Parents hand out places from the end of their range, having kept the last ones for the fullest child.
  const place = new Int32Array(count);
  const free = new Int32Array(count);
  const result = new Int32Array(count);
  let freeForRoots = count;
  for (let j = count - 1; j >= 0; j--) {
    const up = parent[j];
    if (up < 0) place[j] = (freeForRoots -= subtree[j]) + subtree[j] - 1;
    else if (fullestChild[up] === j) place[j] = place[up] - 1;
    else place[j] = (free[up] -= subtree[j]) + subtree[j] - 1;
    free[j] = place[j] - (fullestChild[j] < 0 ? 0 : subtree[fullestChild[j]]);
    result[place[j]] = order[j];
  }
  return result;
}
