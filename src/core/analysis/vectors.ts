/** Operations on vectors along the unknowns. */

export function inner(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let d = 0; d < a.length; d++) sum += a[d] * b[d];
  return sum;
}

/** target += factor × source */
export function addScaled(target: Float64Array, factor: number, source: Float64Array): void {
  for (let d = 0; d < target.length; d++) target[d] += factor * source[d];
}

export function largestMagnitude(values: Float64Array): number {
  let largest = 0;
  for (let d = 0; d < values.length; d++) largest = Math.max(largest, Math.abs(values[d]));
  return largest;
}

/** Fixed values in (−1, 1) with no symmetry, so that an iteration started from them misses no mode. */
export function irregularVector(length: number, variant: number = 0): Float64Array {
  const values = new Float64Array(length);
  for (let d = 0; d < length; d++) {
    let bits = Math.imul(d + 1 + variant * length, 0x9e3779b1);
    bits = Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
    values[d] = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35) / 2 ** 31;
  }
  return values;
}
