import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { classicProblems, createRun, optimize, study } from '../../src/core/search/library.ts';
import { armadura } from '../support/cli.ts';
import { twoBarVolume } from '../support/two-bar-front.ts';

const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));
const square = (min, max) => [
  { min, max },
  { min, max },
];

describe('the classic problems', () => {
  test("the welded beam reproduces Deb's column of Coello's Table 4", () => {
    expect(classicProblems['welded-beam'].evaluate([0.2489, 6.173, 8.1789, 0.2533])).toEqual({
      objectives: near([2.433116], 5),
      inequalities: near([-5758.603777, -255.576901, -0.0044, -2.982866, -0.1239, -0.23416, -4465.270928], 5),
    });
  });

  test("the pressure vessel reproduces GeneAS's column of Table 5", () => {
    expect(classicProblems['pressure-vessel'].evaluate([15, 8, 48.329, 112.679])).toEqual({
      objectives: near([6410.3811], 3),
      inequalities: near([-0.00475, -0.038941, -3652.877, -127.321], 2),
    });
  });

  // Optima by SLSQP from 100 starts, and by enumerating the plates.
  test.each([
    ['welded-beam', 1.724852],
    ['pressure-vessel', 6059.714],
  ])('IS-PAES solves the %s to 0.1%', (name, optimum) => {
    const { statistics } = study(classicProblems[name], { runs: 3, evaluations: 20_000 });
    expect(statistics.feasible).toBe(3);
    expect(statistics.best / optimum - 1).toSatisfy((excess) => excess > -1e-6 && excess < 1e-3);
  });

  test("IS-PAES covers the two-bar truss's exact front from end to end", () => {
    const front = optimize(classicProblems['two-bar-truss']).front.map(({ objectives }) => objectives);
    const excess = front.map(([volume, stress]) => volume / twoBarVolume(stress) - 1).sort((a, b) => a - b);
    expect(excess[0]).toBeGreaterThan(-1e-9);
    expect(excess[excess.length >> 1]).toBeLessThan(0.01);
    expect(front[0][0]).toBeLessThan(1.01 * 0.004);
    expect(front.at(-1)[1]).toBeLessThan(1.001 * 8432.7404);
    expect(Math.max(...front.slice(1).map(([volume], k) => volume / front[k][0]))).toBeLessThan(1.05);
  });
});

describe('general problems', () => {
  test("an equality: the parabola's nearest point to (0, 1) is at x = ±1/√2", () => {
    const result = optimize(
      {
        variables: square(-1, 1),
        evaluate: ([x, y]) => ({ objectives: [x ** 2 + (y - 1) ** 2], equalities: [y - x ** 2] }),
      },
      { evaluations: 20_000 },
    );
    expect(result.feasible).toBe(true);
    expect(Math.abs(result.x[0])).toBeCloseTo(Math.SQRT1_2, 2);
    expect(result.objectives[0]).toBeCloseTo(0.75, 3);
    expect(result.equalities[0]).toBeCloseTo(result.x[1] - result.x[0] ** 2, 12);
  });

  test("the manual's example: by hand, 3 plates would be too thick, 4 cost 14.25 and 5 cost 14", () => {
    const result = optimize({
      variables: [
        { kind: 'integer', min: 1, max: 12 },
        { min: 0.5, max: 6 },
      ],
      evaluate: ([count, thickness]) => ({
        objectives: [2 * count + thickness ** 2],
        inequalities: [thickness - 3],
        equalities: [count * thickness - 10],
      }),
    });
    expect(result.x).toEqual(near([5, 2], 3));
    expect(result.objectives).toEqual(near([14], 2));
  });

  test('points where the problem is not finite are ruled out', () => {
    const evaluate = ([x, y]) => ({ objectives: [Math.sqrt(x) + (y < 0.5 ? -Infinity : y)] });
    for (const method of ['ispaes', 'ga']) {
      const result = optimize({ variables: square(-1, 1), evaluate }, { method, evaluations: 4000 });
      expect(result).toMatchObject({ feasible: true, objectives: near([0.5], 1) });
    }
    expect(
      optimize({ variables: square(0, 1), evaluate: () => ({ objectives: [NaN] }) }, { evaluations: 500 }),
    ).toMatchObject({ feasible: false, objectives: [NaN], front: [] });
  });

  test('every point evaluated is within its bounds and whole where it must be, whatever the settings', () => {
    const variable = fc
      .tuple(fc.constantFrom('real', 'integer'), fc.integer({ min: -5, max: 5 }), fc.nat(6), fc.boolean())
      .map(([kind, min, width, log]) => ({ kind, min, max: min + width, logarithmic: log && min > 0 }));
    const parameters = fc.record(
      {
        literal: fc.boolean(),
        archiveSize: fc.integer({ min: 4, max: 20 }),
        gridDepth: fc.integer({ min: 1, max: 16 }),
        alpha: fc.constantFrom(1e-9, 0.5, 1),
        parentInterval: fc.integer({ min: 1, max: 50 }),
        shrinkInterval: fc.integer({ min: 1, max: 50 }),
        theta: fc.integer({ min: 1, max: 9 }),
        eta: fc.nat(9),
      },
      { requiredKeys: [] },
    );
    const options = fc.record({
      method: fc.constantFrom('ispaes', 'ga'),
      evaluations: fc.integer({ min: 1, max: 400 }),
      parameters,
    });
    fc.assert(
      fc.property(
        fc.array(variable, { minLength: 1, maxLength: 4 }),
        fc.integer({ min: 1, max: 5 }),
        options,
        (variables, count, settings) => {
          let valid = true;
          const evaluate = (x) => {
            valid &&= variables.every(
              ({ kind, min, max }, i) =>
                x[i] >= min && x[i] <= max && (kind === 'real' || Number.isInteger(x[i])),
            );
            return {
              objectives: Array.from({ length: count }, (_, k) => Math.sin(k + x[k % x.length])),
              inequalities: [x[0] - 1],
            };
          };
          createRun({ variables, evaluate }, settings).advance(500);
          return valid;
        },
      ),
    );
  });

  test('a mistake in the problem or the options is named', () => {
    const evaluate = ([x]) => ({ objectives: [x] });
    const fails = (problem, options = {}) =>
      expect(() => optimize({ variables: square(0, 1), evaluate, ...problem }, options));
    fails({
      variables: [
        { min: 0, max: 1 },
        { min: 2, max: 1 },
      ],
    }).toThrow('variables[1]: min (2) exceeds max (1)');
    fails({ variables: [{ kind: 'integer', min: 0.5, max: 3 }] }).toThrow('whole numbers');
    fails({ variables: [{ min: 0, max: 1, logarithmic: true }] }).toThrow('positive min');
    fails({ evaluate: ([x]) => x }).toThrow('at least one objective');
    fails({ evaluate: ([x]) => ({ objectives: [x], inequalities: x < 0.4 ? [x] : [] }) }).toThrow(
      'changed its number',
    );
    fails({}, { evaluations: 0 }).toThrow('evaluations');
  });
});

describe('armadura optimize', () => {
  test("runs a classic problem, with the library's results for seed + k", () => {
    const { status, json } = armadura(
      'optimize',
      'welded-beam',
      '--method',
      'ga',
      '--seed',
      5,
      '--runs',
      2,
      '--evaluations',
      1000,
      '--json',
    );
    const { runs, statistics } = study(classicProblems['welded-beam'], {
      method: 'ga',
      seed: 5,
      runs: 2,
      evaluations: 1000,
    });
    expect(status).toBe(0);
    expect(json.runs.map(({ seed, x }) => [seed, x])).toEqual(runs.map(({ x }, k) => [5 + k, x]));
    expect(json.statistics).toEqual(statistics);
  });

  test('refuses a method that needs a structure', () => {
    expect(armadura('optimize', 'pressure-vessel', '--method', 'hybrid')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('ispaes or ga'),
    });
  });
});
