/** The equations of structure.ts on the supernodal factorisation: the path for a model of any size. */
import { addBalancedLoads, elongation } from '../compatibility.ts';
import { findSelfWeight } from '../self-weight.ts';
import type { Solver } from '../solver.ts';
import type { Structure } from '../structure.ts';
import { type StiffnessMatrix, takeStiffness } from './stiffness.ts';

export class SparseSolver implements Solver {
  readonly displacement: Float64Array;
  readonly force: Float64Array;
  private readonly structure: Structure;
  private readonly matrix: StiffnessMatrix;
  private readonly k: Float64Array;
  private readonly ownWeight: Float64Array;
  private readonly hasSelfWeight: boolean;

  constructor(structure: Structure) {
    const { memberCount, dofCount, loadings } = structure;
    this.displacement = new Float64Array(loadings.length * dofCount);
    this.force = new Float64Array(loadings.length * memberCount);
    this.structure = structure;
    this.matrix = takeStiffness(structure);
    this.k = new Float64Array(memberCount);
    this.ownWeight = new Float64Array(dofCount);
    this.hasSelfWeight = loadings.some(({ selfWeight }) => selfWeight !== 0);
  }

  solve(area: Float64Array, weight: Float64Array): boolean {
    const { k, matrix, ownWeight, displacement: u, force } = this;
    const { memberCount, dofCount, group, stiffness, B, loadings } = this.structure;
    for (let m = 0; m < memberCount; m++) k[m] = stiffness[m] * area[group[m]];
    matrix.assemble(k);
    if (matrix.factor() > 0) return false;

    if (this.hasSelfWeight) findSelfWeight(this.structure, weight, ownWeight);
    for (let c = 0, at = 0; c < loadings.length; c++, at += dofCount) {
      const { force: applied, selfWeight, freeElongation } = loadings[c];
      for (let d = 0; d < dofCount; d++) u[at + d] = applied[d] + selfWeight * ownWeight[d];
      for (let m = 0; freeElongation && m < memberCount; m++)
        addBalancedLoads(B, m, k[m] * freeElongation[m], u, at);
    }
    matrix.solve(u, loadings.length);
    for (let c = 0; c < loadings.length; c++) {
      const { freeElongation } = loadings[c];
      for (let m = 0; m < memberCount; m++)
        force[c * memberCount + m] =
          k[m] * (elongation(B, m, u, c * dofCount) - (freeElongation ? freeElongation[m] : 0));
    }
    return true;
  }

  backSolve(vectors: Float64Array, count: number): void {
    this.matrix.solve(vectors, count);
  }
}
