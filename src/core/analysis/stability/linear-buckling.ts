/**
 * Linear buckling: the load factors λ at which K + λ K_G is singular, with K_G from the forces of the linear
 * analysis on the geometry as drawn. Members stay straight: their own buckling is the design code's concern.
 * Factorisations first bracket the lowest factor, so it cannot be missed. With σ just below it, the factors are
 * λ = σ + 1/θ for the largest θ of −K_G v = θ (K + σ K_G) v, which stand well apart.
 */
import type { Structure } from '../structure.ts';
import { inner } from '../vectors.ts';
import { largestEigenpairs } from './lanczos.ts';
import { dotAt } from './member-ends.ts';
import { areaSensitivities, modeParts } from './sensitivity.ts';
import type { TangentMatrix } from './tangent.ts';

export interface Mode {
  factor: number;
  /** Along the unknowns. */
  vector: Float64Array;
}

/** Beyond this the forces that would buckle the structure are the round-off of zeros. */
const LARGEST_FACTOR = 1e10;
const BRACKET_GROWTH = 8;
const BRACKET_RATIO = 1.1;
/** Keeps K + σ K_G well conditioned when the bracket's lower end all but equals the factor. */
const CLEARANCE = 0.98;

export class LinearBuckling {
  private readonly structure: Structure;
  private readonly matrix: TangentMatrix;
  private readonly k: Float64Array;
  /** N / L. */
  private readonly taut: Float64Array;

  constructor(structure: Structure, matrix: TangentMatrix, k: Float64Array, force: Float64Array) {
    this.structure = structure;
    this.matrix = matrix;
    this.k = k;
    this.taut = force.map((N, m) => N / structure.length[m]);
  }

  /** True if every buckling factor is above this one. */
  isStableAt(factor: number): boolean {
    return this.matrix.isStable(this.structure.cosines, this.k, this.taut, factor);
  }

  /** The lowest modes. Those above `required` that would need a member to change its length by 100% are left out. */
  modes(count: number, required: number): Mode[] {
    const strain = this.taut.reduce((most, taut, m) => Math.max(most, Math.abs(taut) / this.k[m]), 0);
    const ceiling = Math.max(2 * required, Math.min(LARGEST_FACTOR, 1 / strain));
    if (this.isStableAt(ceiling)) return [];
    let [stable, unstable] = [Math.min(1, ceiling / 2), ceiling];
    while (stable > 0 && !this.isStableAt(stable)) [stable, unstable] = [stable / BRACKET_GROWTH, stable];
    while (stable > 0 && unstable > BRACKET_RATIO * stable) {
      const middle = Math.min(BRACKET_GROWTH * stable, Math.sqrt(stable * unstable));
      if (this.isStableAt(middle)) stable = middle;
      else unstable = middle;
    }
    const shift = CLEARANCE * stable;
    this.isStableAt(shift);
    const pencil = {
      size: this.structure.dofCount,
      multiply: (v: Float64Array) => this.destabilisingLoads(v),
      solve: (r: Float64Array) => this.matrix.solve(r, 1),
    };
    const pairs = largestEigenpairs(pencil, count, 1 / (BRACKET_RATIO * ceiling - shift));
    return pairs.map(({ value, vector }) => ({ factor: shift + 1 / value, vector }));
  }

  /** ∂ ln λ / ∂ ln A by member. Only the member forces depend on the displacements. */
  sensitivities({ factor, vector }: Mode): Float64Array {
    const { matrix, k } = this;
    const { cosines: n, length } = this.structure;
    const state = { matrix, n, k, length, taut: this.taut.map((taut) => factor * taut) };
    const parts = modeParts(state, vector);
    const gradient = n.map((cosine, at) => {
      const m = Math.floor(at / 3);
      return (cosine * k[m] * parts.acrossSquared[m]) / length[m];
    });
    this.isStableAt(0);
    return areaSensitivities(state, parts, gradient, inner(state.taut, parts.acrossSquared));
  }

  /** −K_G v. */
  private destabilisingLoads(v: Float64Array): Float64Array {
    const { cosines, memberCount } = this.structure;
    const vectors = new Float64Array(3 * memberCount);
    this.matrix.ends.relative(v, vectors);
    for (let m = 0; m < memberCount; m++) {
      const along = dotAt(vectors, m, cosines, m);
      for (let at = 3 * m; at < 3 * m + 3; at++)
        vectors[at] = -this.taut[m] * (vectors[at] - along * cosines[at]);
    }
    const loads = new Float64Array(v.length);
    this.matrix.ends.addLoads(vectors, loads);
    return loads;
  }
}
