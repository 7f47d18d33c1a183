import type { Structure } from '../structure.ts';
import { SparseMatrix } from './matrix.ts';

/** K = Bᵀ diag(k) B as a fixed linear map from the members' stiffnesses to the entries of a sparse matrix. */
export class StiffnessMatrix extends SparseMatrix {
  /** Member m adds k[m] × product[e] at slots[e], for e from entryStart[m] to entryStart[m + 1] − 1. */
  private readonly entryStart: Int32Array;
  private readonly slots: Int32Array;
  private readonly products: Float64Array;

  constructor(structure: Structure) {
    super(structure);
    const { memberCount, B } = structure;
    const entryStart = (this.entryStart = new Int32Array(memberCount + 1));
    for (let m = 0; m < memberCount; m++) {
      const count = B.start[m + 1] - B.start[m];
      entryStart[m + 1] = entryStart[m] + (count * (count + 1)) / 2;
    }
    this.slots = new Int32Array(entryStart[memberCount]);
    this.products = new Float64Array(entryStart[memberCount]);
    for (let m = 0, e = 0; m < memberCount; m++) {
      for (let p = B.start[m]; p < B.start[m + 1]; p++) {
        for (let q = B.start[m]; q <= p; q++, e++) {
          this.slots[e] = this.slot(B.dof[p], B.dof[q]);
          this.products[e] = B.coefficient[p] * B.coefficient[q];
        }
      }
    }
  }

  assemble(k: Float64Array): void {
    const { values, entryStart, slots, products } = this;
    values.fill(0);
    for (let m = 0, e = 0; m < k.length; m++) {
      const stiffness = k[m];
      for (const end = entryStart[m + 1]; e < end; e++) values[slots[e]] += stiffness * products[e];
    }
  }
}

const spares = new WeakMap<Structure, StiffnessMatrix>();

/** A matrix for the caller's sole use: the one handed back for this structure, if any, which saves its set-up. */
export function takeStiffness(structure: Structure): StiffnessMatrix {
  const spare = spares.get(structure);
  spares.delete(structure);
  return spare ?? new StiffnessMatrix(structure);
}

export function handBackStiffness(structure: Structure, matrix: StiffnessMatrix): void {
  spares.set(structure, matrix);
}
