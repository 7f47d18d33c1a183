import { expect, test } from 'vitest';
import { analyse } from '../../src/core/analysis/analyse.ts';
import { addMembers } from '../../src/core/model/edits/add.ts';
import { mergeCoincident } from '../../src/core/model/edits/merge.ts';
import { unwrap } from '../../src/core/outcome.ts';
import { force, modelT, pin } from '../support/models.ts';

const T = modelT();
/** Model T with B entered twice, and AB drawn again backwards to the copy. */
const doubled = (changes) =>
  modelT({
    nodes: [...T.nodes, { id: 'B2', x: 8, y: 0, z: 0.0004 }],
    members: [...T.members, { id: 'BA', i: 'B2', j: 'A', group: 'tie' }],
    ...changes,
  });

test('a roller and a load that were only on the copy survive: 30 + 5 kN at B', () => {
  const merged = mergeCoincident(
    doubled({
      supports: [pin('A'), { node: 'B2', x: false, y: true, z: true }],
      loadCases: [{ id: 'P', name: 'P', nodal: [force('C', 0, 0, -60e3), force('B2', 0, 0, -5e3)] }],
    }),
  );
  expect(merged.project.nodes).toEqual(T.nodes);
  expect(merged.project.members).toEqual(T.members);
  expect(merged.notes.map(({ code }) => code)).toEqual(['merged-nodes', 'merged-members']);
  expect(merged.notes[0].message.en).toContain('B2 → B');
  expect(unwrap(analyse(merged.project)).combinations[0].reactions[5]).toBeCloseTo(35e3, 6);
});

test('restraints unite, and limits, the objective, faces and line loads follow', () => {
  const { project } = mergeCoincident(
    doubled({
      supports: [
        { node: 'B', x: true, y: false, z: false },
        { node: 'B2', x: false, y: false, z: true },
      ],
      displacementLimits: [{ nodes: ['B', 'B2'], directions: ['x'], limit: 0.01 }],
      search: { objective: { node: 'B2', direction: 'x' } },
      loadCases: [
        {
          id: 'P',
          name: 'P',
          area: [
            {
              faces: [
                ['A', 'B', 'B2', 'C'],
                ['A', 'B', 'B2'],
              ],
              pressure: 1,
              basis: 'normal',
            },
          ],
          line: [{ members: ['AB', 'BA', 'AC'], intensity: 2, basis: 'plan' }],
        },
      ],
    }),
  );
  expect(project.supports).toEqual([{ node: 'B', x: true, y: false, z: true }]);
  expect(project.displacementLimits[0].nodes).toEqual(['B']);
  expect(project.search.objective).toEqual({ node: 'B', direction: 'x' });
  expect(project.loadCases[0].area[0].faces).toEqual([['A', 'B', 'C']]);
  expect(project.loadCases[0].line.map(({ members }) => members)).toEqual([['AB', 'AC'], ['AB']]);
});

test.each([
  ['equal ones are not doubled', -0.01, 30, []],
  ['unequal ones keep the first and warn', -0.02, 40, ['merged-states']],
])('settlements and temperatures: %s', (_, uz, change, warnings) => {
  const settlements = [
    { node: 'B2', ux: 0, uy: 0, uz },
    { node: 'B', ux: 0, uy: 0, uz: -0.01 },
  ];
  const temperature = [
    { members: ['BA'], change },
    { members: ['AB'], change: 30 },
  ];
  const { project, notes } = mergeCoincident(
    doubled({ loadCases: [{ id: 'P', name: 'P', settlements, temperature }] }),
  );
  expect(project.loadCases[0].settlements).toEqual([settlements[1]]);
  expect(project.loadCases[0].temperature).toEqual([temperature[1]]);
  expect(notes.filter(({ severity }) => severity === 'warning').map(({ code }) => code)).toEqual(warnings);
});

test('a member between coincident nodes goes, and a clean model is returned untouched', () => {
  const merged = mergeCoincident(
    doubled({ members: [...T.members, { id: 'z', i: 'B', j: 'B2', group: 'tie' }] }),
  );
  expect(merged.zeroLengthMembers).toEqual(['z']);
  expect(mergeCoincident(T).project).toBe(T);
});

test('a square with both diagonals has 4 nodes and 6 members: crossing is not joining', () => {
  const corners = [
    [0, 0, 0],
    [4, 0, 0],
    [4, 0, 4],
    [0, 0, 4],
  ];
  const lines = corners.flatMap((from) => corners.map((to) => [from, to]));
  const { project } = addMembers(
    modelT({ nodes: [], members: [], supports: [], loadCases: [] }),
    lines,
    'tie',
  );
  expect([project.nodes.length, project.members.length]).toEqual([4, 6]);
});
