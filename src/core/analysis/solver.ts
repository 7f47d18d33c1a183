/** The interface that the sparse solver shares with the plain one that it is held to. */
import { SparseSolver } from './sparse/solver.ts';
import type { Structure } from './structure.ts';

/** Built once per structure. The arrays belong to the solver, and each `solve` overwrites them. */
export interface Solver {
  /** Along each unknown, loading after loading. Settlements are not in it. */
  readonly displacement: Float64Array;
  /** Axial force of each member, loading after loading. */
  readonly force: Float64Array;
  /**
   * Factors K and solves every loading, given each group's area and its weight per length (N/m).
   * False if K is not positive definite in floating point.
   */
  solve(area: Float64Array, weight: Float64Array): boolean;
  /** Overwrites `count` right-hand sides, laid one after another, with K⁻¹ of each, by the last factor. */
  backSolve(vectors: Float64Array, count: number): void;
}

/** For a model of any size. A small one that is analysed many times is faster still in compiled/pair-solver.ts. */
export function createSolver(structure: Structure): Solver {
  return new SparseSolver(structure);
}
