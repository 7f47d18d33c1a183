import { expect, test } from 'vitest';
import { studyStatistics } from '../../src/core/search/statistics.ts';

test('the figures are those of the feasible runs', () => {
  const runs = [9, 2, 4, 4, 5, 5, 7, 4].map((value) => ({ feasible: true, value }));
  // By hand: the mean is 5 and the squared deviations sum to 32.
  expect(studyStatistics([...runs, { feasible: false, value: 1 }])).toEqual({
    runs: 9,
    feasible: 8,
    best: 2,
    worst: 9,
    mean: 5,
    median: 4.5,
    deviation: Math.sqrt(32 / 7),
  });
});

test('a study with no feasible run has no figures', () => {
  expect(studyStatistics([{ feasible: false, value: 1 }])).toMatchObject({
    feasible: 0,
    best: null,
    mean: null,
  });
});
