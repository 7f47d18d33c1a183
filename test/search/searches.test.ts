/** Both searches on trusses. The statistics over 30 seeds are in bench/. */
import { describe, expect, test } from 'vitest';
import { createGa } from '../../src/core/search/ga/index.ts';
import { createIspaes } from '../../src/core/search/ispaes/index.ts';
import { Evaluator } from '../../src/core/sizing/evaluator.ts';
import { sizingProblem } from '../../src/core/sizing/problem.ts';
import { DesignSpace } from '../../src/core/sizing/space.ts';
import { benchmark } from '../support/benchmarks.ts';
import { sizingS } from '../support/models.ts';

const POUND = 0.45359237;

function problemOf(project, objectiveCount) {
  const space = new DesignSpace(project, { goal: 'lightest', objective: project.search.objective });
  return sizingProblem(space, new Evaluator(space, objectiveCount));
}

function run(create, problem, evaluations, options = {}) {
  const search = create(problem, { seed: 1, evaluations, ...options });
  search.advance(evaluations);
  return search;
}

function hypervolume(front, [mass, displacement]) {
  const inside = front.map(({ values }) => values).filter(([m, d]) => m < mass && d < displacement);
  return inside.reduce((sum, [m, d], k) => sum + ((inside[k + 1]?.[0] ?? mass) - m) * (displacement - d), 0);
}

const tower = benchmark('tower-25-metric');
const towerFront = () => problemOf(tower.project, 2);

describe.each([
  ['IS-PAES', createIspaes],
  ['the genetic algorithm', createGa],
])('%s', (_, create) => {
  test('finds exactly the seven points of sizing S, as worked by hand', () => {
    const front = run(create, problemOf(sizingS(), 2), 600).front();
    expect(front.map(({ values }) => `${values[0].toFixed(2)} ${(1000 * values[1]).toFixed(3)}`)).toEqual([
      '70.65 6.300',
      '102.05 5.233',
      '109.90 4.217',
      '141.30 3.150',
      '204.10 2.617',
      '219.80 2.108',
      '282.60 1.575',
    ]);
  });

  test('with nothing feasible, gives the nearest design and no front', () => {
    const displacementLimits = [{ nodes: ['C'], directions: ['z'], limit: 1e-3 }];
    const search = run(create, problemOf(sizingS({ displacementLimits }), 2), 600);
    expect(search.front()).toEqual([]);
    expect(search.best().feasible).toBe(false);
    expect(search.best().values[1]).toBeCloseTo(1.575e-3, 9);
  });

  test('repeats for a seed, however its evaluations are split, and differs for another', () => {
    const whole = run(create, towerFront(), 4000).front();
    const split = create(towerFront(), { seed: 1, evaluations: 4000 });
    for (const step of [1, 1, 777, 1221, 2000]) split.advance(step);
    expect(split.evaluations).toBe(4000);
    expect(split.front()).toEqual(whole);
    expect(run(create, towerFront(), 4000, { seed: 2 }).front()).not.toEqual(whole);
  });

  test('never loses hypervolume, with an archive of 10 or past its budget', () => {
    const search = create(towerFront(), { seed: 3, evaluations: 3000, parameters: { archiveSize: 10 } });
    const volumes = Array.from({ length: 60 }, () => {
      search.advance(100);
      return hypervolume(search.front(), [70_000, 0.01]);
    });
    expect(volumes).toEqual(volumes.toSorted((a, b) => a - b));
    expect(volumes[59]).toBeGreaterThan(volumes[29]);
  });

  test('reports only points that a fresh evaluation confirms', () => {
    const judge = towerFront();
    for (const { x, values } of run(create, towerFront(), 1000).front()) {
      const fresh = new Float64Array(values.length);
      judge.evaluate(x, fresh);
      expect(fresh[0]).toBeCloseTo(values[0], 6);
      expect(fresh[1]).toBeCloseTo(values[1], 12);
      expect(Math.max(...fresh.subarray(2))).toBeLessThan(1e-9);
    }
  });

  test('keeps a point that it is offered, and searches on from it', () => {
    const problem = problemOf(tower.project, 1);
    const { areas } = tower.file.designs.find(({ id }) => id === tower.file.best.design);
    const x = Float64Array.from(areas, (area) => 1.02e-4 * area);
    const values = new Float64Array(1 + problem.constraintCount);
    problem.evaluate(x, values);
    const search = create(problem, { seed: 1, evaluations: 500 });
    search.offer(x, values);
    expect(search.best()).toEqual({ x, values, feasible: true });
    search.advance(500);
    expect(search.best().values[0]).toBeLessThan(values[0]);
  });
});

test('IS-PAES comes within 0.3% of the optimum, and its literal setting does not', () => {
  const excess = (parameters) =>
    run(createIspaes, problemOf(tower.project, 1), 20_000, { parameters }).best().values[0] /
      tower.file.best.weight -
    1;
  expect(excess({})).toSatisfy((value) => value > -1e-5 && value < 0.003);
  expect(excess({ literal: true })).toBeGreaterThan(0.01);
});

test('IS-PAES finds the optimum of a list of areas', () => {
  const { file, project } = benchmark('tower-25-discrete');
  expect(run(createIspaes, problemOf(project, 1), 20_000).best().values[0] / POUND).toBeCloseTo(
    file.best.weight,
    3,
  );
});

test("the genetic algorithm beats Coello's mean of 482.5 lb on the 25-bar tower, at his budget", () => {
  const { values, feasible } = run(createGa, problemOf(benchmark('tower-25').project, 1), 30_000).best();
  expect(feasible).toBe(true);
  expect(values[0] / POUND).toBeLessThan(482.5);
});
