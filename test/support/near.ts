import { expect } from 'vitest';

/** Two lists of numbers agree within `tolerance` of the largest expected one. */
export function expectNear(actual, expected, tolerance = 1e-9) {
  expect(actual.length).toBe(expected.length);
  let [largest, difference] = [0, 0];
  expected.forEach((value, k) => {
    largest = Math.max(largest, Math.abs(value));
    difference = Math.max(difference, Math.abs(actual[k] - value));
  });
  expect(difference).toBeLessThanOrEqual(tolerance * largest);
}
