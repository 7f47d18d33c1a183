import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyse } from '../../src/core/analysis/analyse.ts';
import { findMechanisms } from '../../src/core/analysis/mechanism.ts';
import { buildStructure } from '../../src/core/analysis/structure.ts';
import { unwrap } from '../../src/core/outcome.ts';
import { createSizingRun } from '../../src/core/sizing/run.ts';
import { doubleLayerGrid, lattice, mast } from '../support/lattices.ts';
import { modelT, pin, sizingS } from '../support/models.ts';
import { randomTruss } from '../support/random-truss.ts';

const countOf = (project) => findMechanisms(buildStructure(project))?.count ?? 0;
const without = (project, gone) => ({ ...project, members: project.members.filter((_, m) => !gone(m)) });
const stiffer = (project, factor) => ({
  ...project,
  materials: project.materials.map((each) => ({ ...each, E: each.E * factor })),
});

function turnedSquare(side) {
  const [c, s] = [side * Math.cos(Math.PI / 6), side * Math.sin(Math.PI / 6)];
  return lattice(
    [
      [0, 0, 0],
      [c, 0, s],
      [c - s, 0, s + c],
      [-s, 0, c],
    ],
    [
      [0, 1],
      [1, 2],
      [2, 3],
      [3, 0],
    ],
    { supports: ['0', '1'].map(pin) },
  );
}

test.each([
  [4, 1],
  [4, 1e6],
  [4, 1e-6],
  [4000, 1],
  [0.004, 1],
])('an unbraced square of side %f with E × %f is one mechanism, and T still solves', (side, factor) => {
  const square = stiffer(turnedSquare(side), factor);
  const [problem] = analyse(square).problems;
  expect(problem).toMatchObject({ code: 'mechanism', nodes: ['2', '3'] });
  expect(problem.message.en).toContain('2 (X, Z), 3 (X, Z). Add a member');
  // The free side slides along the pinned one.
  expect(problem.motion[8] / problem.motion[6]).toBeCloseTo(Math.tan(Math.PI / 6), 9);
  expect(countOf(square)).toBe(1);
  expect(unwrap(analyse(stiffer(modelT(), factor))).combinations[0].forces[0]).toBeCloseTo(40e3, 5);
});

test('a plane truss without supports has three mechanisms, and the optimiser refuses to start', () => {
  const project = sizingS({ supports: [] });
  const [problem] = createSizingRun(project, project.search).problems;
  expect(problem).toMatchObject({ code: 'mechanism', nodes: ['A', 'B', 'C'] });
  expect(problem.message.en).toContain('3 independent ways');
});

test('a node on a straight chord is named, with the one direction in which it moves', () => {
  const { nodes, members } = modelT();
  const split = [
    ['A', 'D'],
    ['D', 'B'],
  ].map(([i, j]) => ({ id: i + j, i, j, group: 'tie' }));
  const [problem] = analyse(
    modelT({ nodes: [...nodes, { id: 'D', x: 4, y: 0, z: 0 }], members: [...members.slice(1), ...split] }),
  ).problems;
  expect(problem.message.en).toContain('freely: D (Z).');
});

test('a free truss has the rigid-body movements and no others', () => {
  fc.assert(
    fc.property(randomTruss({ maxNodes: 30, strains: false }), (truss) => {
      const plane = truss.nodes.every(({ y }) => y === 0);
      const base = (plane ? ['01'] : ['01', '02', '12']).map(([i, j]) => ({
        id: `base${i}${j}`,
        i,
        j,
        group: '0',
      }));
      expect(countOf(truss)).toBe(0);
      expect(countOf({ ...truss, members: [...truss.members, ...base], supports: [] })).toBe(plane ? 3 : 6);
    }),
    { numRuns: 50 },
  );
});

test('a mast 2,000 times as tall as it is wide is accepted, and its sway matches virtual work', () => {
  const bays = 2000;
  // Under a unit load the chords of bay k from the top carry k and k − 1, its strut 1 and its diagonal √2.
  let sum = bays * (1 + 2 * Math.SQRT2);
  for (let k = 1; k <= bays; k++) sum += k ** 2 + (k - 1) ** 2;
  const [{ displacements }] = unwrap(analyse(mast(bays))).combinations;
  expect(displacements[6 * bays] / (sum / 200e6)).toBeCloseTo(1, 9);
});

test('one missing diagonal is found in a slender mast, and only the nodes above it are named', () => {
  const project = without(mast(500), (m) => m === 4 * 490 + 3);
  expect(analyse(project).problems[0].nodes).toEqual(project.nodes.slice(2 * 491).map(({ id }) => id));
  expect(countOf(project)).toBe(1);
});

test('thousands of mechanisms are counted', () => {
  expect(countOf(without(mast(3000), (m) => m % 4 === 3))).toBe(3000);
  // The square-on-square grid can also twist when it is free.
  expect(countOf({ ...doubleLayerGrid(20), supports: [] })).toBe(7);
});
