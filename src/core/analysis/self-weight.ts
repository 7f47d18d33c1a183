import type { Structure } from './structure.ts';

/** Writes self-weight along each unknown, from each group's weight per length. Half of a member's goes to each end. */
export function findSelfWeight(structure: Structure, weight: Float64Array, loads: Float64Array): void {
  const { ends, group, length, dofStart, dofDirection } = structure;
  loads.fill(0);
  for (let end = 0; end < ends.length; end++) {
    const half = 0.5 * weight[group[end >> 1]] * length[end >> 1];
    const node = ends[end];
    for (let d = dofStart[node]; d < dofStart[node + 1]; d++) loads[d] -= half * dofDirection[3 * d + 2];
  }
}
