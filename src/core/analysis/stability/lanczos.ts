/**
 * The largest eigenvalue θ of G v = θ M v, for symmetric G and positive definite M, by the Lanczos method with
 * full reorthogonalisation (Parlett, The Symmetric Eigenvalue Problem, ch. 13 and 15). Each further eigenvalue is
 * found by a fresh run kept orthogonal to those before, so the equal pairs of a symmetric dome are all seen.
 */
import { addScaled, inner, irregularVector } from '../vectors.ts';

export interface Pencil {
  size: number;
  /** G v, as a new vector. */
  multiply(v: Float64Array): Float64Array;
  /** Overwrites r with M⁻¹ r. */
  solve(r: Float64Array): void;
}

/** A vector with vᵀ M v = 1, and M v. */
interface Direction {
  vector: Float64Array;
  image: Float64Array;
}

export interface Eigenpair extends Direction {
  value: number;
}

/** Residual over eigenvalue at which a pair is taken. The eigenvalue's own error is about its square. */
const CONVERGED = 1e-7;
/** A run restarts from its best vector after this many steps, which bounds the memory. */
const STEPS = 50;
const RESTARTS = 8;

/** The pivots of x I − T, for the tridiagonal T with diagonal α and β beside it, from the last row up. */
function pivotsAt(x: number, alpha: number[], beta: number[]): number[] {
  const pivots = alpha.map((value) => x - value);
  for (let i = alpha.length - 2; i >= 0; i--) pivots[i] -= beta[i] ** 2 / pivots[i + 1];
  return pivots;
}

/** The largest eigenvalue of T by bisection, and its unit vector by inverse iteration. */
function topOfTridiagonal(alpha: number[], beta: number[]): { value: number; weights: number[] } {
  const bound = 4 * Math.max(Number.MIN_VALUE ** 0.5, ...alpha.map(Math.abs), ...beta);
  let [below, above] = [-bound, bound];
  while (above - below > 1e-15 * bound) {
    const middle = (below + above) / 2;
    if (pivotsAt(middle, alpha, beta).every((pivot) => pivot > 0)) above = middle;
    else below = middle;
  }
  const pivots = pivotsAt(above + 1e-14 * bound, alpha, beta);
  let weights = alpha.map(() => 1);
  for (let pass = 0; pass < 2; pass++) {
    for (let i = alpha.length - 2; i >= 0; i--) weights[i] += (beta[i] / pivots[i + 1]) * weights[i + 1];
    for (let i = 0; i < alpha.length; i++)
      weights[i] = (bound * weights[i] + (i > 0 ? beta[i - 1] * weights[i - 1] : 0)) / pivots[i];
    const length = Math.hypot(...weights);
    weights = weights.map((weight) => weight / length);
  }
  return { value: above, weights };
}

/** Turns an image into the next direction, orthogonal to the known ones. Its length is 0 if none is left. */
function nextDirection(
  pencil: Pencil,
  image: Float64Array,
  known: Direction[],
): Direction & { length: number } {
  for (let pass = 0; pass < 2; pass++)
    for (const other of known) addScaled(image, -inner(other.vector, image), other.image);
  const vector = image.slice();
  pencil.solve(vector);
  const length = known.length < pencil.size ? Math.sqrt(Math.max(0, inner(vector, image))) : 0;
  return {
    vector: vector.map((value) => value / length),
    image: image.map((value) => value / length),
    length,
  };
}

function run(
  pencil: Pencil,
  start: Float64Array,
  found: Direction[],
  negligible: number,
): Eigenpair & { converged: boolean } {
  const basis: Direction[] = [nextDirection(pencil, start, found)];
  const alpha: number[] = [];
  const beta: number[] = [];
  for (;;) {
    const { vector } = basis[basis.length - 1];
    const product = pencil.multiply(vector);
    alpha.push(inner(vector, product));
    const next = nextDirection(pencil, product, [...found, ...basis]);
    const { value, weights } = topOfTridiagonal(alpha, beta);
    const converged = !(
      next.length * Math.abs(weights[weights.length - 1]) >
      CONVERGED * Math.max(value, negligible)
    );
    if (converged || basis.length === STEPS) {
      const pair = {
        value,
        converged,
        vector: new Float64Array(pencil.size),
        image: new Float64Array(pencil.size),
      };
      basis.forEach(({ vector, image }, j) => {
        addScaled(pair.vector, weights[j], vector);
        addScaled(pair.image, weights[j], image);
      });
      return pair;
    }
    beta.push(next.length);
    basis.push(next);
  }
}

/** Up to `count` pairs with θ above `least`, which is positive, from the largest down. */
export function largestEigenpairs(pencil: Pencil, count: number, least: number): Eigenpair[] {
  const found: Eigenpair[] = [];
  while (found.length < Math.min(count, pencil.size)) {
    let pair = run(pencil, irregularVector(pencil.size, found.length), found, least);
    for (let restart = 0; !pair.converged && restart < RESTARTS; restart++)
      pair = run(pencil, pair.image, found, least);
    if (!(pair.value > least)) break;
    found.push(pair);
  }
  return found;
}
