/**
 * Minimises ½ dᵀH d + gᵀd subject to rows · d ≤ limits and lower ≤ d ≤ upper, for a positive definite H,
 * by the dual active-set method of Goldfarb and Idnani (Mathematical Programming 27, 1983).
 * Matrices are dense and stored by rows. Each change of the active set costs O(n² + mn).
 */
export interface QuadraticProgram {
  hessian: Float64Array;
  gradient: number[];
  rows: Float64Array;
  limits: number[];
  lower: number[];
  upper: number[];
}

export interface QuadraticSolution {
  step: Float64Array;
  /** One per row. */
  multipliers: number[];
  /** Changes of the active set. */
  pivots: number;
}

const VIOLATED = 1e-11;
/** A broken bound goes before a row that is broken about as much, often because of it, and would be dropped again. */
const BOUND_WEIGHT = 2;
/** A normal with less than this share outside the span of the active ones depends on them. */
const DEPENDENT = 1e-20;

/** L⁻¹ for H = L Lᵀ. Its rows are the columns of the paper's J. */
function inverseFactor(H: Float64Array, n: number): Float64Array | undefined {
  const L = new Float64Array(n * n);
  const inverse = new Float64Array(n * n);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++) {
      let sum = H[i * n + j];
      for (let k = 0; k < j; k++) sum -= L[i * n + k] * L[j * n + k];
      if (i === j && !(sum > 0)) return undefined;
      L[i * n + j] = i === j ? Math.sqrt(sum) : sum / L[j * n + j];
    }
    inverse[i * n + i] = 1;
    for (let k = 0; k < i; k++)
      for (let j = 0; j <= k; j++) inverse[i * n + j] -= L[i * n + k] * inverse[k * n + j];
    for (let j = 0; j <= i; j++) inverse[i * n + j] /= L[i * n + i];
  }
  return inverse;
}

function dotRow(matrix: Float64Array, row: number, vector: Float64Array): number {
  const n = vector.length;
  let sum = 0;
  for (let k = 0; k < n; k++) sum += matrix[row * n + k] * vector[k];
  return sum;
}

function addRow(vector: Float64Array, factor: number, matrix: Float64Array, row: number): void {
  const n = vector.length;
  for (let k = 0; k < n; k++) vector[k] += factor * matrix[row * n + k];
}

/** The Givens rotation of rows `row` and `row + 1` that takes (a, b) to (√(a² + b²), 0). */
function rotate(matrix: Float64Array, n: number, row: number, a: number, b: number): void {
  const length = Math.sqrt(a * a + b * b);
  const cos = a / length;
  const sin = b / length;
  for (let k = row * n; k < (row + 1) * n; k++) {
    const upper = matrix[k];
    matrix[k] = cos * upper + sin * matrix[k + n];
    matrix[k + n] = cos * matrix[k + n] - sin * upper;
  }
}

/** Constraints are numbered: the m rows, then n upper bounds, then n lower bounds. */
function excessOf({ rows, limits, lower, upper }: QuadraticProgram, p: number, d: Float64Array): number {
  const k = p - limits.length;
  if (k < 0) return dotRow(rows, p, d) - limits[p];
  return k < d.length ? d[k] - upper[k] : lower[k - d.length] - d[k - d.length];
}

/** Undefined if H is not positive definite, the constraints conflict, or round-off makes the method cycle. */
export function solveQuadratic(program: QuadraticProgram): QuadraticSolution | undefined {
  const { hessian, gradient, rows, limits } = program;
  const n = gradient.length;
  const m = limits.length;
  const J = inverseFactor(hessian, n);
  if (!J) return undefined;
  const step = new Float64Array(n);
  const normal = new Float64Array(gradient);
  for (let i = 0; i < n; i++) addRow(step, -dotRow(J, i, normal), J, i);

  const R = new Float64Array(n * n);
  const active: number[] = [];
  const isActive = new Uint8Array(m + 2 * n);
  const u: number[] = [];
  const d = new Float64Array(n);
  const r = new Float64Array(n);
  let pivots = 0;

  const drop = (position: number): void => {
    isActive[active.splice(position, 1)[0]] = 0;
    u.splice(position, 1);
    for (let i = 0; i <= active.length; i++)
      for (let k = i * n + position; k < (i + 1) * n - 1; k++) R[k] = R[k + 1];
    for (let i = position; i < active.length; i++) {
      const a = R[i * n + i];
      const b = R[(i + 1) * n + i];
      rotate(R, n, i, a, b);
      rotate(J, n, i, a, b);
    }
  };

  for (;;) {
    let p = -1;
    let worst = VIOLATED;
    for (let k = 0; k < isActive.length; k++) {
      const amount = isActive[k] ? 0 : excessOf(program, k, step) * (k < m ? 1 : BOUND_WEIGHT);
      if (amount > worst) {
        p = k;
        worst = amount;
      }
    }
    if (p < 0) break;
    let excess = excessOf(program, p, step);
    normal.fill(0);
    if (p < m) addRow(normal, -1, rows, p);
    else normal[(p - m) % n] = p - m < n ? -1 : 1;

    for (let multiplier = 0; !isActive[p];) {
      if (++pivots > 10 * (m + n) + 100) return undefined;
      const q = active.length;
      let inside = 0;
      let outside = 0;
      for (let i = 0; i < n; i++) {
        d[i] = dotRow(J, i, normal);
        if (i < q) inside += d[i] * d[i];
        else outside += d[i] * d[i];
      }
      let partial = Infinity;
      let blocking = -1;
      for (let i = q - 1; i >= 0; i--) {
        let sum = d[i];
        for (let k = i + 1; k < q; k++) sum -= R[i * n + k] * r[k];
        r[i] = sum / R[i * n + i];
        if (r[i] > 0 && u[i] / r[i] < partial) {
          partial = u[i] / r[i];
          blocking = i;
        }
      }
      const full = outside > DEPENDENT * inside ? excess / outside : Infinity;
      const t = Math.min(partial, full);
      if (!(t < Infinity)) return undefined;

      for (let i = 0; i < q; i++) u[i] -= t * r[i];
      multiplier += t;
      if (full < Infinity) {
        for (let i = q; i < n; i++) addRow(step, t * d[i], J, i);
        excess -= t * outside;
      }
      if (partial < full) {
        drop(blocking);
        continue;
      }
      for (let i = n - 2; i >= q; i--) {
        if (d[i + 1] === 0) continue;
        rotate(J, n, i, d[i], d[i + 1]);
        d[i] = Math.sqrt(d[i] * d[i] + d[i + 1] * d[i + 1]);
      }
      for (let i = 0; i < n; i++) R[i * n + q] = i <= q ? d[i] : 0;
      active.push(p);
      u.push(multiplier);
      isActive[p] = 1;
    }
  }
  const multipliers = limits.map(() => 0);
  active.forEach((p, i) => p < m && (multipliers[p] = u[i]));
  return { step, multipliers, pivots };
}
