import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { benchmark } from '../support/benchmarks.ts';
import { randomTruss } from '../support/random-truss.ts';
import { example, finish, optimise, reanalyse, startRun } from '../support/sizing.ts';
import { expectConfirmed } from './confirmed.ts';

describe.each(['tower-25', 'tower-25-discrete'])('on %s', (name) => {
  const { project } = benchmark(name);

  test.each(['hybrid', 'ispaes', 'ga'])(
    'a seed of %s gives the same front however often it is looked at',
    (method) => {
      const settings = { method, seed: 7, evaluations: 1500 };
      const watched = startRun(project, settings);
      let previous = [];
      while (!watched.done) {
        watched.step();
        const { front } = watched.report();
        const lost = previous.filter(
          (old) =>
            !front.some(
              ({ mass, displacement }) =>
                mass <= old.mass * (1 + 1e-9) && displacement <= old.displacement * (1 + 1e-9),
            ),
        );
        expect(lost).toEqual([]);
        previous = front;
      }
      expect(watched.report()).toEqual(optimise(project, settings));
      expect(watched.report().evaluations).toBeLessThanOrEqual(1500);
    },
  );

  test('2000 evaluations of the hybrid, then 2000 more, are the same as 4000', () => {
    const run = startRun(project, { evaluations: 2000 });
    const { evaluations } = finish(run);
    run.extend(2000);
    expect(finish(run)).toEqual(optimise(project, { evaluations: 4000 }));
    expect(run.report().evaluations).toBeGreaterThan(evaluations);
  });
});

test('with temperature, settlement and self-weight the hybrid passes the checks and is never heavier than Quick size', () => {
  const listed = { type: 'areas', areas: Array.from({ length: 40 }, (_, k) => 50e-6 * 1.15 ** k) };
  let feasible = 0;
  fc.assert(
    fc.property(randomTruss({ maxGroups: 6 }), fc.nat(63), (truss, mask) => {
      const groups = truss.groups.map((group, g) => (mask & (1 << g) ? { ...group, sizing: listed } : group));
      const project = {
        ...truss,
        groups,
        displacementLimits: [{ nodes: 'all', directions: ['z'], limit: 0.05 }],
      };
      const quick = optimise(project, { method: 'quick' }).best;
      const { best } = optimise(project, { goal: 'lightest', evaluations: 300 });
      expect(reanalyse(project, best.sizes).passes).toBe(best.feasible);
      if (!quick.feasible) return;
      expect(best.feasible).toBe(true);
      expect(best.mass).toBeLessThanOrEqual(quick.mass);
      feasible++;
    }),
    { numRuns: 16 },
  );
  expect(feasible).toBeGreaterThan(6);
});

test('every point of a catalog front survives a fresh analysis', () => {
  const project = example('roof-truss');
  const { front } = optimise(project, { evaluations: 400 });
  expect(front.length).toBeGreaterThan(20);
  expectConfirmed(project, front);
});
