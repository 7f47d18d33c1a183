/** Small cases worked by hand. Model T is described in test/support/models.ts. */
import { describe, expect, test } from 'vitest';
import { analyse } from '../../src/core/analysis/analyse.ts';
import { withSizes } from '../../src/core/model/profile.ts';
import { UNIT_SYSTEMS, withUnit } from '../../src/core/model/units.ts';
import { unwrap } from '../../src/core/outcome.ts';
import { lattice, loadCase } from '../support/lattices.ts';
import { force, modelT, pin } from '../support/models.ts';
import { expectNear } from '../support/near.ts';

const solved = (project) => unwrap(analyse(project)).combinations[0];
const reversed = (project) => ({
  ...project,
  members: project.members.map((bar) => ({ ...bar, i: bar.j, j: bar.i })),
});
const combination = (factor, selfWeight) => [
  { id: 'U', name: 'U', use: 'both', terms: [{ loadCase: 'P', factor }], selfWeight },
];
const inPlaneSupports = [
  { node: 'A', x: true, y: false, z: true },
  { node: 'B', x: false, y: false, z: true },
];

describe('model T', () => {
  test.each([
    ['as drawn', modelT()],
    ['with every bar reversed', reversed(modelT())],
    ['with no restraint out of its plane', modelT({ supports: inPlaneSupports })],
  ])('%s: tension is positive and reactions point up', (_, project) => {
    const { mass, planar, combinations } = unwrap(analyse(project));
    const [{ forces, reactions, displacements }] = combinations;
    expectNear(forces, [40e3, -50e3, -50e3]);
    expectNear(reactions, [0, 0, 30e3, 0, 0, 30e3, 0, 0, 0]);
    expectNear(displacements, [0, 0, 0, 1.6e-3, 0, 0, 0.8e-3, 0, -3.15e-3]);
    expect([mass, planar]).toEqual([expect.closeTo(141.3, 9), true]);
  });

  test('a load out of its plane is refused by node and direction', () => {
    const [problem] = analyse(
      modelT({ supports: inPlaneSupports, loadCases: loadCase([force('C', 0, 1e3, -60e3)]) }),
    ).problems;
    expect(problem).toMatchObject({ code: 'out-of-plane-load', nodes: ['C'] });
    expect(problem.message.en).toContain('node C in Y');
  });

  test("a factored load along the roller's free direction reaches the pin", () => {
    const { forces, reactions } = solved(
      modelT({ loadCases: loadCase([force('B', 10e3, 0, 0)]), combinations: combination(1.4, 0) }),
    );
    expectNear(forces, [14e3, 0, 0]);
    expectNear(reactions, [-14e3, 0, 0, 0, 0, 0, 0, 0, 0]);
  });

  test('heat and settlement move it and stress nothing', () => {
    const { materials, loadCases } = modelT();
    const strains = {
      temperature: [{ members: ['AB', 'AC', 'BC'], change: 50 }],
      settlements: [{ node: 'B', ux: 0, uy: 0, uz: -0.008 }],
    };
    const { forces, displacements } = solved(
      modelT({
        materials: [{ ...materials[0], thermalExpansion: 12e-6 }],
        loadCases: [{ ...loadCases[0], nodal: [], ...strains }],
      }),
    );
    // It grows by 0.6 mm/m, and B's net drop of 8 mm turns it by 1 mrad.
    expectNear(displacements.subarray(6), [2.4e-3 + 3e-3, 0, 1.8e-3 - 4e-3]);
    for (const N of forces) expect(N).toBeCloseTo(0, 6);
  });
});

describe('self-weight of model T', () => {
  const alone = modelT({ selfWeight: true, loadCases: [] });
  const totalReaction = (project) => solved(project).reactions.reduce((sum, part) => sum + part);

  test.each([alone, reversed(alone)])('goes half to each end, however the bars are drawn', (project) => {
    const { forces, reactions } = solved(project);
    expectNear(forces, [256.6, -320.8, -320.8], 2e-4);
    expectNear(reactions, [0, 0, 692.8, 0, 0, 692.8, 0, 0, 0], 1e-4);
  });

  test('is the same force in any units', () => {
    expect(withUnit(totalReaction(alone), 'force', UNIT_SYSTEMS.SI, 5)).toBe('1.3857 kN');
    expect(withUnit(totalReaction({ ...alone, units: UNIT_SYSTEMS.US }), 'force', UNIT_SYSTEMS.US)).toBe(
      '0.3115 kip',
    );
  });

  test('takes its own factor', () => {
    expect(
      solved(modelT({ selfWeight: true, combinations: combination(1.5, 1.35) })).reactions[2],
    ).toBeCloseTo(45_935, 0);
  });

  test('follows the current sizes', () => {
    expect(totalReaction(withSizes(alone, [{ area: 500e-6 }, { area: 500e-6 }]))).toBeCloseTo(692.8, 1);
  });
});

test('a bar held at both ends and heated carries −E A α ΔT', () => {
  const loadCases = [{ id: 'T', name: 'T', temperature: [{ members: ['0'], change: 50 }] }];
  expectNear(
    solved(
      lattice(
        [
          [0, 0, 0],
          [3, 0, 0],
        ],
        [[0, 1]],
        { supports: ['0', '1'].map(pin), loadCases },
      ),
    ).forces,
    [-120e3],
  );
});

test('areas too far apart for double precision are refused', () => {
  expect(analyse(withSizes(modelT(), [{ area: 1 }, { area: 1e-19 }])).problems[0].code).toBe(
    'ill-conditioned',
  );
});
