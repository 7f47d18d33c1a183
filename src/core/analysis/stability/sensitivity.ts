/**
 * How a critical factor λ changes with each member's area, at fixed loads. The stiffness of the critical mode φ,
 *
 *     μ = φᵀ K_T φ = Σ k a² + (N / l) p²,
 *
 * with a and p the parts of the ends' relative movement along and across a member, stays zero. A larger member
 * adds its own term to μ, and also moves the structure, by −K_T⁻¹ of the forces that it exerts. One solve,
 * v = K_T⁻¹ ∂μ/∂u, prices that second effect for every member, which at a limit point is the whole of it.
 */
import { dotAt } from './member-ends.ts';
import type { TangentMatrix } from './tangent.ts';

/** The members at the critical point, with `matrix` factored as the stiffness that governs their movement. */
export interface CriticalState {
  matrix: TangentMatrix;
  n: Float64Array;
  k: Float64Array;
  /** N / l. */
  taut: Float64Array;
  length: Float64Array;
}

export interface ModeParts {
  /** x, y, z per member. */
  movement: Float64Array;
  along: Float64Array;
  acrossSquared: Float64Array;
}

export function modeParts({ matrix, n, k }: CriticalState, mode: Float64Array): ModeParts {
  const movement = new Float64Array(n.length);
  matrix.ends.relative(mode, movement);
  const along = k.map((_, m) => dotAt(n, m, movement, m));
  return { movement, along, acrossSquared: along.map((a, m) => dotAt(movement, m, movement, m) - a * a) };
}

/** ∂ ln λ / ∂ ln A by member, from ∂μ/∂(relative movement) of each member as x, y, z, and from dμ / d ln λ. */
export function areaSensitivities(
  { matrix, n, k, taut, length }: CriticalState,
  { along, acrossSquared }: ModeParts,
  gradient: Float64Array,
  softening: number,
): Float64Array {
  const v = new Float64Array(matrix.size);
  matrix.ends.addLoads(gradient, v);
  matrix.solve(v, 1);
  const movement = new Float64Array(n.length);
  matrix.ends.relative(v, movement);
  return k.map((stiffness, m) => {
    const own = stiffness * along[m] ** 2 + taut[m] * acrossSquared[m];
    return (taut[m] * length[m] * dotAt(n, m, movement, m) - own) / softening;
  });
}
