// Sizing S and model T, worked by hand: see test/support/models.ts.
import { describe, expect, test } from 'vitest';
import { createSizingRun } from '../../src/core/sizing/run.ts';
import { modelT, sizingS } from '../support/models.ts';
import { optimise, reanalyse } from '../support/sizing.ts';

const METHODS = ['hybrid', 'ispaes', 'ga', 'quick'];
const squareMillimetres = ({ sizes }) => sizes.map(({ area }) => Math.round(area * 1e6));
const limit = (millimetres) => [{ nodes: ['C'], directions: ['z'], limit: millimetres / 1000 }];
const lightest = (project, method) => optimise(project, { method, goal: 'lightest', evaluations: 1000 });

describe.each(['hybrid', 'ispaes'])('the front by %s', (method) => {
  test('is exactly the seven points of S, with the two that weighted sums miss', () => {
    const { front } = optimise(sizingS(), { method, evaluations: 2000 });
    expect(
      front.map((point) => [
        squareMillimetres(point).join('/'),
        point.mass.toFixed(2),
        (point.displacement * 1000).toFixed(3),
      ]),
    ).toEqual([
      ['500/500', '70.65', '6.300'],
      ['500/1000', '102.05', '5.233'],
      ['1000/500', '109.90', '4.217'],
      ['1000/1000', '141.30', '3.150'],
      ['1000/2000', '204.10', '2.617'],
      ['2000/1000', '219.80', '2.108'],
      ['2000/2000', '282.60', '1.575'],
    ]);
  });
});

describe.each(METHODS)('%s', (method) => {
  test('refuses a mechanism before the first evaluation', () => {
    const project = sizingS({ supports: [] });
    const outcome = createSizingRun(project, { ...project.search, method });
    expect(outcome.problems.map(({ code }) => code)).toEqual([expect.stringMatching(/mechanism|support/)]);
  });

  test('names the groups that no size can save', () => {
    const { best, front, violations } = lightest(sizingS({}, [250]), method);
    expect([best.feasible, front]).toEqual([false, []]);
    expect(violations.map(({ group, ratio }) => [group, ratio.toFixed(2)])).toEqual([
      ['rafters', '1.33'],
      ['tie', '1.07'],
    ]);
  });

  test('shows the nearest design to a displacement limit that none meets', () => {
    const { best, violations } = lightest(sizingS({ displacementLimits: limit(1) }), method);
    expect(best.feasible).toBe(false);
    expect(best.displacement).toBeCloseTo(1.575e-3, 9);
    expect(violations).toMatchObject([{ node: 'C', ratio: expect.closeTo(1.575, 6) }]);
  });

  test('reports a project with nothing to choose as it stands', () => {
    expect(lightest(modelT(), method).best).toMatchObject({ feasible: true, mass: expect.closeTo(141.3, 9) });
  });

  test('uses K in buckling', () => {
    // With r = A^½ × 1, I = A². Euler gives 78.96 kN at 1000 mm² for K = 1; K = 2 needs 2000 mm² for the 50 kN.
    const euler = (k) => {
      const project = sizingS({ design: { code: 'euler' } });
      const groups = project.groups.map((group) => ({
        ...group,
        gyration: { a: 1, b: 0.5 },
        buckling: { k },
      }));
      return squareMillimetres(lightest({ ...project, groups }, method).best);
    };
    expect([euler(1), euler(2)]).toEqual([
      [1000, 500],
      [2000, 500],
    ]);
  });
});

test.each(['hybrid', 'ispaes', 'ga'])(
  '%s keeps a strength factor out of the displacement limit',
  (method) => {
    const combination = (use, factor) => ({
      id: use,
      name: use,
      use,
      terms: [{ loadCase: 'P', factor }],
      selfWeight: 0,
    });
    const project = sizingS({
      combinations: [combination('strength', 1.6), combination('service', 1)],
      displacementLimits: limit(4.5),
    });
    const { best } = lightest(project, method);
    expect(squareMillimetres(best)).toEqual([1000, 500]);
    expect(best.mass).toBeCloseTo(109.9, 9);
  },
);

test('self-weight follows the design, and the front and the analysis agree on its mass', () => {
  const project = sizingS({ loadCases: [], selfWeight: true }, [500, 1000]);
  const [first] = optimise(project).front;
  expect(first.mass).toBeCloseTo(70.65, 9);
  expect(reanalyse(project, first.sizes)).toMatchObject({
    mass: expect.closeTo(70.65, 9),
    displacement: expect.closeTo(first.displacement, 12),
  });
});

describe('continuous areas', () => {
  const range = { type: 'range', min: 10e-6, max: 0.01 };

  test('are fully stressed when only stress is limited', () => {
    // 50 kN and 40 kN at 150 MPa.
    const { best } = lightest(modelT({}, range), 'hybrid');
    expect(best.sizes.map(({ area }) => area * 1e6)).toEqual([
      expect.closeTo(1000 / 3, 3),
      expect.closeTo(800 / 3, 3),
    ]);
  });

  test('meet a displacement limit with the least volume, (Σ √(N n) L)² / (E δ)', () => {
    const volume = (2 * 50e3 * 5 + 40e3 * 8) ** 2 / 60e3 / (200e9 * 2e-3);
    const { best } = lightest(modelT({ displacementLimits: limit(2) }, range), 'hybrid');
    expect(best.mass / (7850 * volume)).toBeCloseTo(1, 6);
  });

  test('are sized together with listed ones', () => {
    // The tie adds 1.0667 mm at 1000 mm², which leaves 0.9333 mm for rafters that add 2.0833 mm at 1000 mm².
    const project = modelT({ displacementLimits: limit(2) }, range);
    project.groups[1].sizing = { type: 'areas', areas: [500e-6, 1000e-6, 4000e-6] };
    expect(squareMillimetres(lightest(project, 'hybrid').best)).toEqual([2232, 1000]);
  });
});
