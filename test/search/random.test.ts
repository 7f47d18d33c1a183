import { expect, test } from 'vitest';
import { Random } from '../../src/core/search/random.ts';

const draws = (count, draw) => Array.from({ length: count }, draw);

test('a seed repeats its stream, and seeds that differ only above 32 bits do not share one', () => {
  const stream = (seed) => {
    const random = new Random(seed);
    return draws(5, () => random.uniform());
  };
  expect(stream(7)).toEqual(stream(7));
  expect(new Set([7, 8, 7 + 2 ** 32].flatMap(stream)).size).toBe(15);
});

test('integers are evenly spread over their range', () => {
  const random = new Random(1);
  const counts = draws(10, () => 0);
  for (let k = 0; k < 50_000; k++) counts[random.integer(10)]++;
  expect(counts).toHaveLength(10);
  // The 99.9% point of χ² with 9 degrees of freedom.
  expect(counts.reduce((sum, count) => sum + (count - 5000) ** 2 / 5000, 0)).toBeLessThan(27.88);
});

test("normal draws follow the tabulated distribution, the ziggurat's tail included", () => {
  const random = new Random(1);
  const n = 400_000;
  const sample = draws(n, () => random.normal());
  for (const [z, share] of [
    [-3.6, 0.000159],
    [-2, 0.02275],
    [-0.2, 0.42074],
    [0, 0.5],
    [1, 0.841345],
    [3.6, 0.999841],
  ]) {
    const error = sample.filter((value) => value < z).length / n - share;
    expect(Math.abs(error)).toBeLessThan(4 * Math.sqrt((share * (1 - share)) / n));
  }
});
