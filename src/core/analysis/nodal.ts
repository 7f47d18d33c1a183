import type { Structure } from './structure.ts';

/** Values along the unknowns, beginning at `from`, as x, y, z per node. */
export function toNodal(
  { nodeCount, dofStart, dofDirection }: Structure,
  values: Float64Array,
  from: number = 0,
): Float64Array {
  const nodal = new Float64Array(3 * nodeCount);
  for (let n = 0; n < nodeCount; n++) {
    for (let d = dofStart[n]; d < dofStart[n + 1]; d++) {
      for (let a = 0; a < 3; a++) nodal[3 * n + a] += dofDirection[3 * d + a] * values[from + d];
    }
  }
  return nodal;
}
