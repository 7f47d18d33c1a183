/** The papers' steps, on cases small enough to work by hand. */
import { describe, expect, test } from 'vitest';
import { Coordinates } from '../../src/core/search/coordinates.ts';
import { cross, mutate } from '../../src/core/search/ga/chromosome.ts';
import { ranked, sampleUniversally } from '../../src/core/search/ga/selection.ts';
import { Archive } from '../../src/core/search/ispaes/archive.ts';
import { Box } from '../../src/core/search/ispaes/box.ts';
import { Grid } from '../../src/core/search/ispaes/grid.ts';
import { planOf } from '../../src/core/search/ispaes/plan.ts';
import { select } from '../../src/core/search/ispaes/select.ts';
import { Random } from '../../src/core/search/random.ts';

const real = (min, max) => ({ kind: 'real', min, max });

function archiveOf(objectiveCount, rows, capacity = 100) {
  const problem = { variables: [], objectiveCount, constraintCount: rows[0].length - objectiveCount };
  const archive = new Archive(problem, capacity, new Grid(problem, 1, false));
  for (const row of rows) {
    const member = archive.blank();
    member.values.set(row);
    member.appraise(objectiveCount);
    archive.admit(member);
  }
  return archive;
}
const firstObjectives = ({ members }) => members.map(({ values }) => values[0]).sort((a, b) => a - b);

describe('IS-PAES', () => {
  test('a met constraint drops out of dominance, and a violated one counts', () => {
    const rows = [
      [5, -0.9, -0.9],
      [4, -0.1, 0],
      [3, 0.2, -1],
      [2, -1, 0.5],
      [2.5, 0.1, 0.5],
    ];
    expect(firstObjectives(archiveOf(1, rows))).toEqual([2, 3, 4]);
  });

  test('select removes the worst violator of each constraint in turn, down to 15%', () => {
    const rows = [
      [9, 0, 0],
      [1, 3, 0],
      [2, 2, 0],
      [3, 1, 0],
      [4, 0, 30],
      [5, 0, 20],
    ];
    const archive = archiveOf(1, rows, 20);
    select(archive, 1);
    expect(firstObjectives(archive)).toEqual([3, 5, 9]);
  });

  test('the most crowded cell gives up a member, but never the best in an objective', () => {
    const archive = archiveOf(2, [
      [0, 10],
      [1, 9],
      [4, 4],
      [10, 0],
    ]);
    archive.regrid();
    const newcomer = archive.members[2];
    for (let seed = 0; seed < 10; seed++)
      expect(archive.mostCrowded(new Random(seed), newcomer).values[0]).toBe(1);
  });

  test('trim keeps β of each side around the members, and stays inside the bounds', () => {
    const box = new Box(
      new Coordinates([real(0, 10), real(0, 10), real(0, 10), { kind: 'integer', min: 0, max: 10 }], true),
    );
    box.trim([{ position: [4, 0, 1, 1] }, { position: [6, 1, 9, 3] }], 0.5, 2, 0);
    expect([...box.low]).toEqual([2.5, 0, 0.6, 1].map((value) => expect.closeTo(value)));
    expect([...box.high]).toEqual([7.5, 5, 9.4, 8].map((value) => expect.closeTo(value)));
  });

  test('the shrink rate follows from the budget, or literally from α = 0.9', () => {
    const problem = { variables: [real(0, 1), real(0, 1)], objectiveCount: 1 };
    const { beta, shrinkInterval } = planOf(problem, 50_000, {});
    expect(beta ** (50_000 / shrinkInterval)).toBeCloseTo(1e-5, 10);
    expect(planOf(problem, 5000, { literal: true })).toMatchObject({
      beta: Math.sqrt(0.9),
      shrinkInterval: 200,
      strideShare: 0,
    });
  });
});

describe('the genetic algorithm', () => {
  test('ranks the feasible first, then by the number of violations, then by their sum', () => {
    const order = [
      [7, -1, -1],
      [9, 0, -1],
      [3, 50, -1],
      [2, -1, 60],
      [1, 0.1, 0.1],
    ];
    const population = order.toReversed().map((values) => ({ values }));
    expect(ranked(population, 1).map(({ values }) => values)).toEqual(order);
  });

  test('universal sampling gives each rank its expected number of children, to within one', () => {
    const parents = new Int32Array(4);
    for (let seed = 0; seed < 20; seed++) {
      sampleUniversally(parents, new Random(seed));
      // 4 × (1, 1/2, 1/3, 1/4) ÷ 25/12.
      [1.92, 0.96, 0.64, 0.48].forEach((expected, place) =>
        expect(Math.abs(parents.filter((parent) => parent === place).length - expected)).toBeLessThan(1),
      );
    }
  });

  test('crossover blends two parents, rates included, at the mean of their own rates', () => {
    const [a, b] = [Float64Array.of(0, 0.2, 1), Float64Array.of(8, 0.6, 0)];
    cross(a, b, { uniform: () => 0.45 });
    expect([...a]).toEqual([0, 0.2, 1]);
    cross(a, b, { uniform: () => 0.25 });
    expect([...a, ...b]).toEqual([2, 0.3, 0.75, 6, 0.5, 0.25].map((value) => expect.closeTo(value)));
  });

  test('mutation narrows with age as equation 9 says', () => {
    const stepAt = (age) => {
      const genes = Float64Array.of(2, 1, 1);
      mutate(genes, [0, 0, 0], [10, 1, 1], age, { uniform: () => 0.25 });
      return genes[0] - 2;
    };
    expect(stepAt(0)).toBeCloseTo(8 * 0.75);
    expect(stepAt(0.5)).toBeCloseTo(8 * (1 - 0.25 ** (1 / 32)));
  });
});
