import { SparseMatrix } from '../sparse/matrix.ts';
import type { Structure } from '../structure.ts';
import { MemberEnds, dotAt } from './member-ends.ts';

/**
 * The tangent stiffness of a truss. A member along the unit vector n, of length l and tension N, resists
 * relative movement of its ends with k n nᵀ along itself and (N / l)(I − n nᵀ) across, as a taut string does.
 */
export class TangentMatrix extends SparseMatrix {
  readonly ends: MemberEnds;
  /** For each pair of a member's entries in `ends`: where it goes, and the product of their directions. */
  private readonly slots: Int32Array;
  private readonly overlaps: Float64Array;
  private readonly along = new Float64Array(6);

  constructor(structure: Structure) {
    super(structure);
    const { start, dof, direction } = (this.ends = new MemberEnds(structure));
    this.slots = new Int32Array(21 * structure.memberCount);
    this.overlaps = new Float64Array(21 * structure.memberCount);
    for (let m = 0, e = 0; m < structure.memberCount; m++) {
      for (let p = start[m]; p < start[m + 1]; p++) {
        for (let q = start[m]; q <= p; q++, e++) {
          this.slots[e] = this.slot(dof[p], dof[q]);
          this.overlaps[e] = dotAt(direction, p, direction, q);
        }
      }
    }
  }

  /** Assembles and factors it, given n, k and `factor` × `taut` = N / l for each member. True if it is positive definite. */
  isStable(n: Float64Array, k: Float64Array, taut: Float64Array, factor: number = 1): boolean {
    const { values, slots, overlaps, along } = this;
    const { start, direction } = this.ends;
    values.fill(0);
    for (let m = 0, e = 0; m < k.length; m++) {
      const across = factor * taut[m];
      for (let p = 0, first = start[m], count = start[m + 1] - first; p < count; p++) {
        along[p] = dotAt(direction, first + p, n, m);
        const axial = (k[m] - across) * along[p];
        for (let q = 0; q <= p; q++, e++) values[slots[e]] += axial * along[q] + across * overlaps[e];
      }
    }
    return this.factor() === 0;
  }
}
