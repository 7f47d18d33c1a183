/**
 * Iterative refinement. Forming K squares the conditioning of B, so a slender tower's first solution may have
 * few good digits although it balances its loads well. The unbalanced loads are worked out from the member forces,
 * which never pass through K, and solved for again until the correction is negligible.
 */
import { addBalancedLoads, elongation } from './compatibility.ts';
import { findSelfWeight } from './self-weight.ts';
import type { Solver } from './solver.ts';
import type { Structure } from './structure.ts';
import { addScaled, largestMagnitude } from './vectors.ts';

/** The last correction over the largest displacement: an estimate of the error that was left before it. */
const SETTLED = 1e-10;
const PASSES = 30;

/** Improves the solver's last solution in place. False if it does not settle, and so cannot be trusted. */
export function refine(
  structure: Structure,
  solver: Solver,
  area: Float64Array,
  weight: Float64Array,
): boolean {
  const { dofCount, memberCount, stiffness, group, B, loadings } = structure;
  const ownWeight = new Float64Array(dofCount);
  findSelfWeight(structure, weight, ownWeight);
  return loadings.every(({ force: applied, selfWeight, freeElongation }, c) => {
    const u = solver.displacement.subarray(c * dofCount, (c + 1) * dofCount);
    const force = solver.force.subarray(c * memberCount, (c + 1) * memberCount);
    // Evenly heated members between supports may move nothing, and leave only round-off in u.
    const imposed = freeElongation ? largestMagnitude(freeElongation) : 0;
    for (let pass = 0; pass < PASSES; pass++) {
      const correction = applied.map((load, d) => load + selfWeight * ownWeight[d]);
      for (let m = 0; m < memberCount; m++) addBalancedLoads(B, m, -force[m], correction);
      solver.backSolve(correction, 1);
      addScaled(u, 1, correction);
      for (let m = 0; m < memberCount; m++)
        force[m] += stiffness[m] * area[group[m]] * elongation(B, m, correction);
      if (largestMagnitude(correction) <= SETTLED * Math.max(imposed, largestMagnitude(u))) return true;
    }
    return false;
  });
}
