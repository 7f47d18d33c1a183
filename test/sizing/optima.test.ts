// The optima and fronts in test/data/benchmarks were computed apart from this code, with SciPy's SLSQP.
import { expect, test } from 'vitest';
import { UNIT_FACTORS } from '../../src/core/model/units.ts';
import { BENCHMARKS, benchmark } from '../support/benchmarks.ts';
import { optimise, reanalyse, startRun } from '../support/sizing.ts';

test.each(BENCHMARKS)('within its default budget the hybrid reaches the optimum of %s', (name) => {
  const { file, project } = benchmark(name);
  const optimum = file.best.weight * UNIT_FACTORS.mass[file.units.weight];
  const run = startRun(project, { goal: 'lightest' });
  const reached = ({ best }) => best?.feasible && best.mass <= optimum * 1.0001;
  while (!run.done && !reached(run.report())) run.step();

  const { best, quickSizeMass } = run.report();
  expect(best.mass / optimum).toBeLessThanOrEqual(1.0001);
  expect(best.mass / optimum).toBeGreaterThan(1 - 1e-5);
  expect(best.mass).toBeLessThanOrEqual(quickSizeMass);
  expect(reanalyse(project, best.sizes).passes).toBe(true);
});

test.each(['plane-10-metric', 'tower-25-metric'])('the front of %s is the reference front', (name) => {
  const { file, project } = benchmark(name);
  const objective = { node: String(file.front.node) };
  const { front } = optimise(project, { goal: 'front', objective, evaluations: 6000 });
  const reference = file.front.points.map(({ weight, displacement }) => ({
    mass: weight,
    displacement: displacement / 100,
  }));

  expect(front.length).toBeGreaterThanOrEqual(50);
  for (const end of [0, -1]) {
    expect(Math.abs(front.at(end).mass / reference.at(end).mass - 1)).toBeLessThan(0.01);
    expect(Math.abs(front.at(end).displacement / reference.at(end).displacement - 1)).toBeLessThan(0.01);
  }
  const range = Math.log(reference[0].displacement / reference.at(-1).displacement);
  front.forEach((point, k) => {
    if (k > 0) expect(Math.log(front[k - 1].displacement / point.displacement) / range).toBeLessThan(0.05);
    expect(reanalyse(project, point.sizes, objective)).toEqual({
      passes: true,
      mass: expect.closeTo(point.mass, 6),
      displacement: expect.closeTo(point.displacement, 10),
    });
  });
  // Ours is the denser front, so it is the one to interpolate.
  for (const { mass, displacement } of reference.slice(1, -1)) {
    const k = front.findIndex((point) => point.displacement < displacement);
    const [a, b] = [front[k - 1], front[k]];
    const share = Math.log(displacement / a.displacement) / Math.log(b.displacement / a.displacement);
    expect(Math.abs((a.mass * (b.mass / a.mass) ** share) / mass - 1)).toBeLessThan(0.005);
  }
});
